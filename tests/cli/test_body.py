"""The command body."""

import json
from pathlib import Path

import numpy as np
import pytest

from dumps import dump
from support import ROOT


def test_a_doublet_in_the_files_unit_and_in_si(cli):
    Path("two.bod").write_text("SPHERE 0 0 0 3\nSPHERE 6 0 0 3\nHUNITS 1 nm\n")
    found = json.loads(
        cli("body two.bod --format json --temperature 300 --viscosity 1e-3").out
    )
    radius, volume = 3 * 1.39212, 3.4494 * 8 / 3 * np.pi * 27
    for name, true in ("hydrodynamic_radius", radius), ("viscous_volume", volume):
        assert abs(found[name]["value"] / true - 1) < found[name]["error"] <= 0.01
    einstein = 1.380649e-23 * 300 / (6 * np.pi * 1e-3 * radius * 1e-9)
    tensor, times = (
        np.array(found[x]["si"]) for x in ("diffusion", "relaxation_times")
    )
    for mean in found["translational_diffusion"]["si"], np.trace(tensor[:3, :3]) / 3:
        assert mean == pytest.approx(einstein, rel=0.005, abs=0)
    assert times[0] == pytest.approx(1 / (6 * tensor[4, 4]), rel=0.01, abs=0)
    text = cli("body two.bod --temperature 300 --viscosity 1e-3 --unit um").out
    assert "hydrodynamic radius" in text and "e-06  m\n" in text
    assert "in SI" not in cli("body two.bod").out


def test_a_body_that_the_box_has_cut_is_made_whole(cli):
    head = dump(box=("pp pp pp", [(0, 9)] * 3)).split("ITEM: ATOMS")[0]
    Path("cut.dump").write_text(
        f"{head}ITEM: ATOMS x y z radius\n0.5 1 1 1\n7.5 1 1 1\n"
    )
    found = json.loads(cli("body cut.dump --format json").out)
    assert found["hydrodynamic_radius"]["value"] == pytest.approx(1.392, rel=0.005)
    Path("ring.txt").write_text("0 0 0 1\n2 0 0 1\n4 0 0 1\n")
    assert "no finite body" in cli("body ring.txt --cell 6").err


@pytest.mark.parametrize(
    "flags, words",
    [
        ("--temperature 300", "--viscosity and --unit"),
        ("--temperature 300 --viscosity 1 --unit furlong", "--unit = furlong"),
        ("--tolerance 0.9", "tolerance <= 0.5"),
        ("--max-memory 1e6", "--max-memory"),
        ("--cell 1 2", "--cell has 2 numbers"),
        ("--radius 2", "--radius 2.0 was given"),
    ],
)
def test_bad_flags(cli, flags, words):
    Path("one.txt").write_text("0 0 0 1\n")
    status, out, err = cli(f"body one.txt {flags}")
    assert (status, out, err.count("\n")) == (2, "", 1) and words in err


SAMPLES = ROOT / "tests/data/spheres"


@pytest.mark.parametrize(
    "name, flags, radius, kind, warning",
    [
        ("numeric_types.xyz", "--radius 1", 1.728, "an XYZ file", ""),
        ("two_frames.csv", "--radius 1", 1.392, "a table of z, y, x, frame", ""),
        ("comment_after_first_row.txt", "", 1.728, "a table of x, y, z, radius", ""),
        ("radius_first.csv", "--columns radius,x,y,z", 1.392, "a table", ""),
        ("unknown_titles.txt", "--columns x,y,z,diameter", 1.392, "a table", ""),
        ("other_titles.csv", "--columns x,y,z,,,,,,,diameter", 1.392, "a table", ""),
        ("five_columns.txt", "--columns x,y,z,radius,_", 1.392, "a table", ""),
        ("five_columns.txt", "--columns x,y,z,radius", 1.392, "a table", ""),
        ("image_flags.data", "", 1.435, "a LAMMPS data file", ""),
        ("image_flags.dump", "", 1.435, "a LAMMPS dump", ""),
        ("image_flags.dump", "--unwrap none", 1.893, "a LAMMPS dump", ""),
        ("wrapped_and_unwrapped.dump", "", 1.435, "a LAMMPS dump", ""),
        ("closed_box.data", "", 1.593, "a LAMMPS data file", "give --unwrap box"),
        ("closed_box.data", "--unwrap box", 1.421, "a LAMMPS data file", ""),
        ("units_and_solvent.bod", "", 1.392, "ZENO", ""),
        ("commas.grpy", "", 1.392, "GRPY", ""),
        ("title_like_zeno.grpy", "", 1.392, "GRPY", ""),
    ],
)
def test_files_as_other_programs_write_them(cli, name, flags, radius, kind, warning):
    status, out, err = cli(f"body --format json {flags}", SAMPLES / name)
    found = json.loads(out)
    assert found["hydrodynamic_radius"]["value"] == pytest.approx(radius, abs=0.004)
    assert kind in found["format"] and found["radii"] == [1, 1]
    assert status == 0 and warning in err and bool(err) == bool(warning)


@pytest.mark.parametrize(
    "name, words",
    [
        ("numeric_types.xyz", "--radius R"),
        ("count_and_box_lines.dat", "line 1: 1 2 1 seems to count the spheres"),
        ("radius_first.csv", 'the header \'"radius","Points:0"'),
        ("unknown_titles.txt", "the header 'X_nm Y_nm Z_nm D_nm' is not understood"),
        ("numbered_columns.csv", "may be the numbers of the columns"),
        ("other_titles.csv", "--columns x,y,z,diameter"),
        ("five_columns.txt", "--columns x,y,z,diameter"),
        ("more_atoms_than_stated.data", "counts 2 atoms, but there are more"),
        ("hydro_with_a_spare_row.dat", "counts 2 beads, but there are more"),
    ],
)
def test_a_file_that_is_in_doubt_is_refused(cli, name, words):
    status, out, err = cli("body", SAMPLES / name)
    assert (status, out) == (2, "") and words in err


def test_a_body_that_is_joined_through_the_box_is_said_to_be(cli):
    Path("a.data").write_text(
        (SAMPLES / "closed_box.data").read_text().replace(" 3 3 0 0 0", " 3 3")
    )
    _, out, err = cli("body a.data")
    assert "2 spheres of radius 1, read as a LAMMPS data file" in out
    assert " 1.42" in out and "give --unwrap none" in err
    _, out, err = cli("body a.data --unwrap none")
    assert " 1.59" in out and not err


def test_a_degree_alone_gives_no_estimate(cli):
    Path("two.txt").write_text("0 0 0 1\n2 0 0 1\n")
    assert "(error unknown, degree 5)" in cli("body two.txt --degree 5").out
    assert "%, degree 5)" in cli("body two.txt --degree 5 --tolerance 0.1").out
    assert (
        "give a lower --degree" in cli("body two.txt --degree 40 --max-memory 1e8").err
    )

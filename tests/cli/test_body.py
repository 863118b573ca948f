"""The command body."""

import json
from pathlib import Path

import numpy as np
import pytest

from dumps import dump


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

"""The command suspension."""

import json
from pathlib import Path

import numpy as np
import pytest

import twosphere
from dumps import CELL, CENTRES, RADII, dump


@pytest.mark.parametrize(
    "text, words",
    [
        (dump("id x y z"), "lack radius or diameter"),
        (dump("id x y radius"), "lack x y z"),
        (dump().replace("pp pp pp", "pp ff pp"), "'pp ff pp', but it must be periodic"),
        (dump().rsplit("\n", 2)[0] + "\n", "only 1 of 2 lines"),
        (dump()[:-7], "cut off"),
        (dump()[:-2], "cut off"),
        (dump() + "ITEM: TIMESTEP\n8\n", "cut off"),
        ("", "cut off"),
        (dump().replace("1.4\n", "nan\n"), "line 10: the atoms: 'nan'"),
        (dump().replace("1.4\n", "0\n"), "radius 0"),
        ("x,y\n1,2\n", "LAMMPS text dump"),
        (dump().replace("1.4\n", "2.2\n"), "step 7: spheres 0 and 1 .*--min-gap"),
    ],
    ids=range(12),
)
def test_a_bad_dump_gets_one_clear_line(cli, text, words):
    Path("bad.dump").write_text(text)
    status, out, err = cli("suspension bad.dump")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert all(x in err for x in words.split(" .*"))


@pytest.mark.parametrize(
    "flag", ["--tolerance 2", "--tolerance x", "--min-gap -1", "--frame 1"]
)
def test_bad_flags(cli, flag):
    Path("a.dump").write_text(dump())
    status, _, err = cli(f"suspension a.dump {flag}")
    assert status == 2 and "valid range" in err


def test_the_command_in_si_units(cli):
    Path("a.dump").write_text(dump(step=1) + dump(unit=1e-6))
    lines = cli("suspension a.dump --format json --frame all --max-memory inf").out
    plain, found = map(json.loads, lines.splitlines())
    true = twosphere.Suspension(CENTRES, RADII, 1, CELL, 10)
    assert found["volume_fraction"] == pytest.approx(4 / 3 * np.pi * 3.744 / 165)
    for result, value in (
        (found["relative_viscosity"], true.relative_viscosity()),
        (found["permeability"], true.permeability() * 1e-12),
        (plain["permeability"], true.permeability()),
        *zip(found["settling"], true.settling()),
    ):
        assert abs(result["value"] / value - 1) < max(result["error"], 1e-3) <= 0.02
    text = cli("suspension a.dump").out
    assert text.startswith("step 7: 2 spheres") and "settling, radius 1.4e-06" in text


EMPTY = (
    dump().split("ITEM: ATOMS")[0].replace("ATOMS\n2", "ATOMS\n0")
    + "ITEM: ATOMS x y z radius\n"
)


def test_only_the_frame_that_is_asked_for_need_be_sound(cli):
    Path("a.dump").write_text(EMPTY + dump(step=9) + dump()[:-9])
    alone, every = (cli(f"suspension a.dump --frame {x}") for x in ("1", "all"))
    assert alone.out == every.out and alone.out.startswith("step 9") and not alone.err
    assert every.err.count("left out") == 2
    assert "such as -2" in cli("suspension a.dump").err
    assert "no spheres" in cli("suspension a.dump --frame 0").err


def test_a_two_dimensional_dump_needs_a_depth(cli):
    head = dump(box=("pp pp pp", [(0, 7), (0, 7), (-0.5, 0.5)])).split("ITEM: ATOMS")[0]
    Path("flat.dump").write_text(
        f"{head}ITEM: ATOMS x y z radius\n1 1 0 .45\n3 3 0 .45\n"
    )
    done = cli("suspension flat.dump")
    assert done.status == 2 and "two-dimensional" in done.err
    found = json.loads(
        cli(f"suspension flat.dump --format json {done.err.split('such as')[1]}").out
    )
    einstein = 2.5 * found["volume_fraction"]
    assert found["relative_viscosity"]["value"] - 1 == pytest.approx(einstein, rel=0.02)


def test_flags_supply_what_a_file_lacks(cli):
    np.savetxt("centres.txt", CENTRES)
    assert "--radius R" in cli("suspension centres.txt --cell 7").err
    assert "--cell SIDE" in cli("suspension centres.txt --radius 1").err
    found = json.loads(
        cli(
            "suspension centres.txt --radius 1 --format json --cell 6,0,0 1.5,5.5,0",
            " -1,-2,5",
        ).out
    )
    true = twosphere.Suspension(CENTRES, 1, 1, CELL, 8).permeability()
    assert found["permeability"]["value"] == pytest.approx(true, rel=0.02)


def test_an_error_that_is_not_known_is_not_printed(cli):
    Path("one.txt").write_text("0 0 0 1\n")
    done = cli("suspension one.txt --cell 1.92 --min-gap 0.001")
    viscosity, permeability = done.out.splitlines()[2:4]
    assert "unknown" in viscosity and "%" in permeability
    assert done.err.count("does not converge") == 1

"""LAMMPS dumps: twosphere.read_dump, and the command suspension."""

import gzip
import json
from pathlib import Path

import numpy as np
import pytest

import twosphere

CELL = np.array([[6, 0, 0], [1.5, 5.5, 0], [-1, -2, 5]])
ORIGIN, RADII = np.array([-1, 2, 0.5]), np.array([1, 1.4])
SHARES = np.array([[0.1, 0.2, 0.3], [0.6, 0.3, 0.35]])
CENTRES = ORIGIN + SHARES @ CELL
TILTED = "xy xz yz pp pp pp", [(-2, 6.5, 1.5), (0, 7.5, -1), (0.5, 5.5, -2)]
GENERAL = "abc origin pp pp pp", np.c_[CELL, ORIGIN]


def dump(names="id x y z radius", box=TILTED, step=7, unit=1.0):
    lengths = {"radius": RADII, "diameter": 2 * RADII}
    lengths |= {a + b: x for a, x in zip("xyz", CENTRES.T) for b in ("", "u")}
    columns = {name: x * unit for name, x in lengths.items()}
    columns |= {a + b: x for a, x in zip("xyz", SHARES.T) for b in ("s", "su")}
    columns |= {"id": [1, 2], "element": ["Si", "O"]}
    atoms = list(zip(*(columns[x] for x in names.split())))
    rows = [np.multiply(box[1], unit), atoms[:: -1 if "id" in names else 1]]
    bounds, spheres = ("".join(" ".join(map(str, x)) + "\n" for x in y) for y in rows)
    return (
        f"ITEM: TIMESTEP\n{step}\nITEM: NUMBER OF ATOMS\n2\n"
        f"ITEM: BOX BOUNDS {box[0]}\n{bounds}ITEM: ATOMS {names}\n{spheres}"
    )


@pytest.mark.parametrize(
    "content",
    [
        dump().encode(),
        dump("diameter element zu id xu yu").encode(),
        dump("xs ys zs radius").encode(),
        dump("id xsu ysu zsu radius", GENERAL).encode(),
        ("ITEM: UNITS\nsi\nITEM: TIME\n0.5\n" + dump() + "\n").encode(),
        dump().replace("\n", " \r\n").encode("utf-8-sig"),
        dump().encode("utf-16"),
        gzip.compress(dump(step=1).encode(), mtime=0)
        + gzip.compress(dump().encode(), mtime=0),
    ],
    ids=range(8),
)
def test_forms_of_one_snapshot(tmp_path, content):
    (tmp_path / "file").write_bytes(content)
    last = twosphere.read_dump(tmp_path / "file")[-1]
    assert isinstance(last, twosphere.Snapshot) and last.step == 7
    for found, true in zip(last, (CENTRES, RADII, CELL)):
        assert found == pytest.approx(true)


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
        ("x,y,z\n1,2,3\n", "LAMMPS text dump"),
        (dump().replace("1.4\n", "2.2\n"), "step 7: spheres 0 and 1 .*--min-gap"),
    ],
    ids=range(12),
)
def test_a_bad_dump_gets_one_clear_line(cli, text, words):
    Path("bad.dump").write_text(text)
    status, out, err = cli("suspension bad.dump")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert all(x in err for x in words.split(" .*"))


def test_a_cut_off_gzip_file(tmp_path):
    (tmp_path / "a.gz").write_bytes(gzip.compress(dump().encode())[:-12])
    with pytest.raises(ValueError, match="gzip file is damaged"):
        twosphere.read_dump(tmp_path / "a.gz")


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

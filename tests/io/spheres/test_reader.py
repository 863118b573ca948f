"""twosphere.read_spheres, on one arrangement in every format."""

import gzip

import numpy as np
import pytest

from dumps import CELL, CENTRES, RADII, dump
from support import ROOT, external
from twosphere import Arrangement, read_spheres


def rows(pattern):
    named = (
        dict(x=x, y=y, z=z, a=a, d=2 * a, n=n)
        for n, (x, y, z, a) in enumerate(np.c_[CENTRES, RADII].tolist(), 1)
    )
    return "".join(pattern.format(**x) + "\n" for x in named)


BOX = "-1 5 xlo xhi\n2 7.5 ylo yhi\n0.5 5.5 zlo zhi\n1.5 -1 -2 xy xz yz\n"
DATA = f"title\n\n2 atoms\n1 atom types\n{BOX}\nAtoms # sphere\n\n" + rows(
    "{n} 1 {d} 2.5 {x} {y} {z} 0 1 0"
)
LATTICE = " ".join(map(str, CELL.ravel()))
XYZ = f'2\nLattice="{LATTICE}" Properties=species:S:1:pos:R:3:Radius:R:1\n' + rows(
    "big {x} {y} {z} {a}"
)
GRPY = (
    "model  Title\n20.  T\n0.01\n158.E+3  weight\n0.76\n1.0\n1.E-7  Unit\n2  Number of beads\n"
    + rows("{x} {y} {z} {a}")
)
SOMO = (
    "2\t0.718\n"
    + rows("{x}\t{y}\t{z}\t{a}\t16.0\t6\tLYS.PB\t0")
    + "\nModel scale (10^-x m), where x is : 10\n"
)


def read(tmp_path, content, *given, **options):
    (tmp_path / "file").write_bytes(
        content if isinstance(content, bytes) else content.encode()
    )
    return read_spheres(tmp_path / "file", *given, **options)


@pytest.mark.parametrize(
    "content, is_periodic, unit",
    [
        ("ITEM: UNITS\nmicro\n" + dump(step=1) + dump(), True, 1e-6),
        (dump().replace("pp pp pp", "ss ss fm"), False, None),
        (DATA + "\nVelocities\n\n1 0 0 0 0 0 0\n2 0 0 0 0 0 0\n", True, None),
        (XYZ.replace("big", "small").replace("1.4", "9") + XYZ, True, None),
        (XYZ.replace("Prop", 'pbc="T T F" Prop'), False, None),
        (rows("SPHERE {x} {y} {z} {a}") + "hunits 10 A\ntemp 20 C\n", False, 1e-9),
        (GRPY.replace("\n", "\r\n"), False, 1e-9),
        (SOMO, False, 1e-10),
        (SOMO.replace("Model", "Current model").replace(": 10", ": 9"), False, 1e-9),
        (
            "1.E-08, !Unit, cm (10 A)\n2,\t!beads\n" + rows("{x},{y},{z},{a}"),
            False,
            1e-10,
        ),
        ("units A\nsolvent water\n" + rows("s {x} {y} {z} {a}"), False, 1e-10),
        (
            DATA.replace("title", "via write_data, timestep = 0, units = nano"),
            True,
            1e-9,
        ),
        (XYZ.replace("Lattice=", "it's pbc=[T, T, T] lattice = "), True, None),
        ("A floc\n" + rows("{x} {y} {z} {a} # bead {n}"), False, None),
        ("frame,x,y,z,r\n" + rows("7,{x},{y},{z},{a}\n3,0,0,{n},1"), False, None),
        ("# seed: 5\n#  - 7.5\n" + rows(" {x:e}  {y:e}  {z:e}  {a:e}"), False, None),
        (rows("{x},{y},{z},{a}"), False, None),
        (
            "Floc 7\nid;Diameter (µm);Z (µm);Y (µm);X (µm)\n"
            + rows("{n};{d};{z};{y};{x}").replace(".", ","),
            False,
            1e-6,
        ),
        (("x\ty\tz\tr\n" + rows("{x}\t{y}\t{z}\t{a}")).encode("utf-16"), False, None),
        (gzip.compress(DATA.encode(), mtime=0), True, None),
    ],
    ids=range(20),
)
def test_one_arrangement_in_every_format(tmp_path, content, is_periodic, unit):
    found = read(tmp_path, content)
    assert isinstance(found, Arrangement) and found.unit == pytest.approx(unit, abs=0)
    assert np.c_[found.centres, found.radii] == pytest.approx(np.c_[CENTRES, RADII])
    assert found.cell == pytest.approx(CELL) if is_periodic else found.cell is None


@pytest.mark.parametrize(
    "content",
    [
        "2\n\n" + rows("C {x} {y} {z}"),
        dump("id x y z"),
        f"title\n2 atoms\n{BOX}Atoms # full\n" + rows("{n} 1 1 0.5 {x} {y} {z}"),
        rows("{x} {y} {z}"),
    ],
    ids=range(4),
)
def test_a_radius_and_a_cell_are_supplied(tmp_path, content):
    with pytest.raises(ValueError, match="radius = R"):
        read(tmp_path, content)
    found = read(tmp_path, content, radius=0.5, cell=9)
    assert found.centres == pytest.approx(CENTRES) and found.radii.tolist() == [
        0.5,
        0.5,
    ]
    assert found.cell == pytest.approx(9 * np.eye(3))


@pytest.mark.parametrize(
    "content, words",
    [
        (
            rows("SPHERE {x} {y} {z} {a}") + "CUBE 0 0 0 1\n",
            "line 3: 'CUBE' is no SPHERE",
        ),
        (DATA.replace("1 atom types", "2 ellipsoids"), "holds ellipsoids"),
        (DATA.replace(" # sphere", ""), "atom style is not stated"),
        (DATA.replace("2 atoms", "3 atoms"), "only 2 of 3"),
        (XYZ.replace("Radius:R:1", "aspherical_shape:R:1"), "other shapes"),
        ("2\n\n" + rows("C {x} {y} {z} {a}"), "no Properties say"),
        (GRPY.replace("2  Number", "1  Number"), "counts 1 beads, but there are more"),
        (rows("{n} {x} {y} {z} {a}"), "which of these 5 columns"),
        ("# position and diameter\n" + rows("{x} {y} {z} {d}"), "put a header"),
        ("x (nm),y (nm),z (nm),r (um)\n" + rows("{x},{y},{z},{a}"), "same unit"),
        ("x,y,z,r,d\n" + rows("{x},{y},{z},{a},{a}"), "not twice the radius"),
        ("x,y,z,r\n1,2,3,4\n1,2,n/a,4\n", "line 3: z = 'n/a'"),
        ("x;y;z;r\n1.000;2;3;4\n", "ambiguous"),
        ("id,x,y,z,r\n1,1,2,3,4\nTotal,1,2,3,4\n", "'Total' sums up"),
        ("1 2 3 -4\n", "radius of sphere 0 = -4"),
        ("x,y,z,r\n", "no spheres"),
        ("Dear colleague,\n", "this is no LAMMPS"),
        ("2\n" + rows("{x} {y} {z} {a}"), "line 1: '2' starts with a number"),
        ("0 0 n/a 1\n" + rows("{x} {y} {z} {a}"), "line 1: .* starts with a number"),
        (
            "n/a 0 0 1\n" + rows("{x} {y} {z} {a}"),
            "the header 'n/a 0 0 1' is not understood",
        ),
        ("# px py pz size\n" + rows("{x} {y} {z} {d}"), "the header 'px py pz size'"),
        (
            "1.5 2 3\n" + rows("{x} {y} {z} {a}"),
            "line 2: it has 4 values, but line 1 has 3",
        ),
        ("units A\nhunits 1 nm\n" + rows("s {x} {y} {z} {a}"), "this unit differs"),
        (XYZ.replace('Lattice="', 'Lattice="1 '), "line 2: .* 9 numbers for Lattice"),
        (DATA.replace("2 atoms", "1000000 atoms"), "spheres = 1000000 .* 1 to 100000"),
        ("0 0 0 1\n" * 102_000, "more rows than the limit of 100000"),
        (b"PK\x03\x04", "workbook"),
    ],
    ids=range(27),
)
def test_what_is_ambiguous_or_no_sphere_is_named(tmp_path, content, words):
    with pytest.raises(ValueError, match=words):
        read(tmp_path, content)


def test_a_radius_never_replaces_the_files_own(tmp_path):
    with pytest.raises(ValueError, match="file has radii"):
        read(tmp_path, dump(), radius=2)


def test_frames_before_a_damaged_end_are_read(tmp_path):
    packed = gzip.compress(dump(step=1).encode()) + gzip.compress(dump().encode())[:-30]
    assert read(tmp_path, packed, 0).step == 1
    with pytest.raises(ValueError, match="damaged or cut off"):
        read(tmp_path, packed)
    with pytest.raises(ValueError, match="frame = 2 .* from -2 to 1"):
        read(tmp_path, dump() * 2, 2)


@pytest.mark.parametrize(
    "name, count, unit",
    [
        ("1LYD.bod", 164, 1e-10),
        ("IgE.grpy", 15, 1e-9),
        ("1a4v-touching.bead_model", 252, 1e-10),
        ("fracval_48.dat", 48, None),
    ],
)
def test_real_files(name, count, unit):
    found = read_spheres(external("beads") / name)
    assert (len(found.radii), found.unit) == (count, unit)


def test_a_body_is_made_whole_only_when_that_is_asked_for():
    path = ROOT / "tests/data/spheres/image_flags.dump"
    assert read_spheres(path).centres[:, 0] == pytest.approx([19, 1.3])
    assert read_spheres(path, unwrap=True).centres[:, 0] == pytest.approx([19, 21.3])


def test_a_body_is_joined_through_the_sides_that_are_periodic(tmp_path):
    head = (
        dump(box=("pp pp ff", [(0, 9)] * 3)).split("ITEM: ATOMS")[0]
        + "ITEM: ATOMS x y z radius\n"
    )
    with pytest.warns(UserWarning, match="moved together"):
        found = read(tmp_path, head + "0.5 1 1 1\n7.5 1 1 1\n", unwrap=True)
    assert found.centres[:, 0] == pytest.approx([0.5, -1.5])
    found = read(tmp_path, head + "1 1 1 1\n1 1 8 1\n", unwrap=True)
    assert found.centres[:, 2] == pytest.approx([1, 8])


def test_a_lattice_in_lower_case():
    found = read_spheres(ROOT / "tests/data/spheres/lower_case_lattice.xyz")
    assert found.cell.tolist() == [[10, 0, 0], [2, 11, 0], [1, 3, 12]]

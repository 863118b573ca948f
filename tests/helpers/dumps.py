"""One small snapshot, and its text as a LAMMPS dump."""

import numpy as np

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

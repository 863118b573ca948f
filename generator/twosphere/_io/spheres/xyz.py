"""XYZ files. An extended one names its columns and its cell in each frame's second line."""

from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from twosphere._io.spheres.frame import Frame
from twosphere._io.spheres.words import Numbered, Words, number_in

_SIZES = {"radius": 1.0, "radii": 1.0, "diameter": 0.5, "diameters": 0.5}


def is_xyz(start: list[str]) -> bool:
    """Without a name before each row's numbers, it must say what its columns are."""
    if len(start) < 3 or not start[0].strip().isdigit():
        return False
    return "properties=" in start[1].lower() or np.isnan(
        number_in("".join(start[2].split()[:1]))
    )


def split(lines: Iterable[Numbered]) -> Iterator[list[Numbered]]:
    lines = iter(lines)
    for first in (x for x in lines if x[1].strip()):
        count = int(first[1]) if first[1].strip().isdigit() else 0
        yield [first, *islice(lines, count + 1)]


def _header(lines: Words, text: str) -> tuple[dict[str, object], list[str]]:
    """Its keys in lower case, and a name for each column."""
    from ase.io.extxyz import key_val_str_to_dict

    try:
        given = key_val_str_to_dict(text) if "=" in text else {}  # type: ignore[no-untyped-call]
        keys = {name.lower(): x for name, x in given.items()}
        parts = str(keys.get("properties", "species:S:1:pos:R:3")).lower().split(":")
        widths = zip(parts[::3], map(int, parts[2::3]), strict=True)
        return keys, [name for name, width in widths for _ in range(width)]
    except (IndexError, ValueError) as error:
        raise lines.fault(
            f"the line after the count is not that of extended XYZ: {error}"
        ) from None


def read(frame: list[Numbered]) -> Frame:
    lines = Words(frame[:1] + frame[2:])
    count = lines.integer("the number of atoms")
    keys, names = _header(lines, "".join(x for _, x in frame[1:2]).strip())
    if names.count("pos") != 3:
        raise lines.fault("the Properties lack pos:R:3")
    if shapes := [x for x in names if "shape" in x]:
        raise lines.fault(
            f"the property {shapes[0]} belongs to other shapes than spheres"
        )
    width = len(frame[2][1].split()) if frame[2:] else 0
    if "properties" not in keys and width > 4:
        raise lines.fault(
            f"the rows have {width} values, but no Properties say what those after z are: "
            "put such as Properties=species:S:1:pos:R:3:radius:R:1 on the second line"
        )
    sizes = [x for x in _SIZES if x in names][:1]
    columns = [
        *(n for n, x in enumerate(names) if x == "pos"),
        *map(names.index, sizes),
    ]
    rows = lines.numbers(count, [len(names)], columns, "the atoms")
    radii = rows[:, 3] * _SIZES[sizes[0]] if sizes else None
    box = (
        np.transpose(np.asarray(keys["lattice"], float)) if "lattice" in keys else None
    )
    flags = np.resize(np.asarray(keys.get("pbc", True), bool), 3)
    boundaries = tuple("pp" if x else "ff" for x in flags)
    return Frame(
        rows[:, :3],
        radii,
        box,
        boundaries,
        sizeless="the file has no property radius or diameter",
    )

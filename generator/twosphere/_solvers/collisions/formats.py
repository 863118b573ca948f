"""A table of collision rates as csv, json, npz or NetCDF, each with its units and settings."""

import io
import json
from collections.abc import Mapping

import numpy as np
import orjson
from scipy.io import netcdf_file

from twosphere._io.tables.formats import npz_pieces
from twosphere._solvers.collisions.survey import UNITS, Survey
from twosphere._types import Array
from twosphere._version import __version__

FORMAT_VERSION = 1
_UNITS = {"radius": "m", "efficiency": "1", "kernel": "m3 s-1"}

About = Mapping[str, float | str | bool]
Arrays = Mapping[str, Array]


def _csv(about: About, units: About, arrays: Arrays) -> bytes:
    lines = [
        f"# {name}: {x} {units.get(name, '')}".rstrip() for name, x in about.items()
    ]
    lines += [
        f"# units: {', '.join(str(units[x]) for x in ('radius', *_UNITS))}",
        "r1,r2,efficiency,kernel",
    ]
    radii, efficiency, kernel = arrays.values()
    columns = *np.meshgrid(radii, radii, indexing="ij"), efficiency, kernel
    rows = np.column_stack([x.ravel() for x in columns]).tolist()
    return "".join(
        f"{x}\n" for x in [*lines, *(",".join(map(repr, x)) for x in rows)]
    ).encode()


def _json(about: About, units: About, arrays: Arrays) -> bytes:
    """An efficiency that is not finite is null."""
    listed = {name: x.tolist() for name, x in arrays.items()}
    return orjson.dumps({**about, "units": units, **listed}) + b"\n"


def _npz(about: About, units: About, arrays: Arrays) -> bytes:
    return b"".join(npz_pieces({"units": json.dumps(units), **about, **arrays}))


def _netcdf(about: About, units: About, arrays: Arrays) -> bytes:
    with netcdf_file(buffer := io.BytesIO(), "w") as file:
        for name, x in about.items():
            setattr(file, name, x if isinstance(x, str | int) else np.float64(x))
            if name in units:
                setattr(file, f"{name}_units", units[name])
        axes = "r1", "r2"
        for axis in axes:
            file.createDimension(axis, len(arrays["radius"]))
        for name in (*axes, "efficiency", "kernel"):
            kind = "radius" if name in axes else name
            variable = file.createVariable(name, "d", (name,) if name in axes else axes)
            variable[:], variable.units = arrays[kind], units[kind]
        file.flush()
        return buffer.getvalue()


ENCODERS = {"csv": _csv, "json": _json, "npz": _npz, "nc": _netcdf}


def encode(survey: Survey, radii: Array, rates: Array, form: str) -> bytes:
    """`wake_pairs` lists those that the model misjudges, if there are any."""
    kind: dict[str, float | str | bool] = {
        "format": "twosphere collisions",
        "format_version": FORMAT_VERSION,
    }
    about = {**kind, "version": __version__, **survey.settings.recorded}
    if pairs := survey.in_wake(radii.tolist()):
        about["wake_pairs"] = "; ".join(f"{x!r} {y!r}" for x, y in pairs)
    units = _UNITS | {name: x for name, x in UNITS.items() if name in about}
    return ENCODERS[form](about, units, dict(zip(_UNITS, (radii, *rates))))

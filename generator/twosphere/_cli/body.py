"""The command body: the drag and the diffusion of spheres that are joined rigidly."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from twosphere._cli import sphere_files
from twosphere._cli.arguments import Arguments, Commands, add_command
from twosphere._inputs import read_above

if TYPE_CHECKING:
    from twosphere._io.spheres.frame import Arrangement
    from twosphere._solvers.bodies.body import Body
    from twosphere._types import Array

_LOWEST_DEGREE = 2


class _Result(NamedTuple):
    name: str
    value: float | Array
    error: float | None
    degree: int
    # Its unit in SI, in which it is this many times as large.
    unit: str
    factor: float | Array


class _Scales(NamedTuple):
    """In SI: the file's unit of length, and kT over the viscosity."""

    length: float
    agitation: float


def _scales(arguments: Arguments, stated: float | None) -> _Scales | None:
    from scipy.constants import Boltzmann

    from twosphere._io.spheres.frame import UNITS

    given = {x: getattr(arguments, x) for x in ("temperature", "viscosity", "unit")}
    if set(given.values()) == {None}:
        return None
    given["unit"] = UNITS.get(str(given["unit"]).lower(), given["unit"]) or stated
    if missing := [f"--{name}" for name, x in given.items() if x is None]:
        raise ValueError(f"results in SI also need {' and '.join(missing)}")
    temperature, viscosity, unit = (
        float(read_above(x, f"--{name}")) for name, x in given.items()
    )
    return _Scales(unit, Boltzmann * temperature / viscosity)


def _results(body: Body, scales: _Scales) -> Iterator[_Result]:
    import numpy as np

    length, agitation = scales
    arms = np.repeat([1, length], 3)
    tensor = agitation / length / np.outer(arms, arms)
    asked: dict[str, tuple[Callable[[], float | Array], str, float | Array]] = {
        "hydrodynamic_radius": (body.hydrodynamic_radius, "m", length),
        "rotational_radius": (body.rotational_radius, "m", length),
        "viscous_volume": (body.viscous_volume, "m3", length**3),
        "viscous_volume_high_frequency": (
            partial(body.viscous_volume, True),
            "m3",
            length**3,
        ),
        "centre": (body.centre, "m", length),
        "relaxation_times": (
            partial(body.relaxation_times, 1),
            "s",
            length**3 / agitation,
        ),
        "translational_diffusion": (
            lambda: 1 / (6 * np.pi * body.hydrodynamic_radius()),
            "m2/s",
            tensor[0, 0],
        ),
        "diffusion": (partial(body.diffusion, 1), "m2/s, m/s and 1/s", tensor),
    }
    for name, (ask, unit, factor) in asked.items():
        yield _Result(name, ask(), body.estimated_error, body.degree, unit, factor)


def _rows(title: str, value: float | Array, end: str) -> Iterator[str]:
    import numpy as np

    for n, row in enumerate(np.atleast_2d(value)):
        numbers = "".join(f"{x:>12.5g}" for x in row)
        yield f"{title.replace('_', ' ') * (not n):<30}{numbers}  {end * (not n)}".rstrip()


def _text(spheres: Arrangement, results: list[_Result], in_si: bool) -> Iterator[str]:
    yield f"{len(spheres.radii)} spheres, in the file's unit of length, with kT = viscosity = 1"
    for x in results:
        yield from _rows(x.name, x.value, f"(error {x.error:.2%}, degree {x.degree})")
    if in_si:
        yield "\nin SI"
        for x in results:
            yield from _rows(x.name, x.value * x.factor, x.unit)


def _json(spheres: Arrangement, results: list[_Result], in_si: bool) -> Iterator[str]:
    import numpy as np

    found: dict[str, object] = {"step": spheres.step, "spheres": len(spheres.radii)}
    for x in results:
        value, scaled = (np.multiply(x.value, y).tolist() for y in (1, x.factor))
        si = {"si": scaled, "si_unit": x.unit} if in_si else {}
        found[x.name] = {"value": value, "error": x.error, "degree": x.degree, **si}
    yield json.dumps(found)


def _body(arguments: Arguments) -> None:
    """Print the drag and the diffusion of spheres that are joined into one rigid body.

    They may overlap. A periodic box only serves to put together a body that it has cut.
    Each result comes with its estimated relative error:

    hydrodynamic radius  that of the sphere which diffuses as fast
    rotational radius    that of the sphere which turns as fast
    viscous volume       n bodies in a unit of volume raise the viscosity by the share n times this
    centre               the point that diffuses least
    relaxation times     the five in which the body forgets its orientation
    diffusion            its mean, and the 6 x 6 tensor about the centre
    """
    from twosphere._io.spheres.reader import completed
    from twosphere._solvers.bodies.body import Body
    from twosphere._solvers.bodies.unwrap import unwrapped

    tolerance, memory = sphere_files.read_limits(arguments)
    cell, radius = sphere_files.read_supplied(arguments)
    for frame in sphere_files.read_frames(arguments):
        scales = _scales(arguments, frame.unit)
        with sphere_files.with_flags():
            spheres = completed(frame._replace(box=None), cell, radius)
            x, a, box = (
                spheres.centres,
                spheres.radii,
                frame.cell if cell is None else spheres.cell,
            )
            x = x if box is None else unwrapped(x, a, box)
            body = Body(x, a, 1, _LOWEST_DEGREE, tolerance=tolerance, max_memory=memory)
            results = list(_results(body, scales or _Scales(1, 1)))
        show = _json if arguments.format == "json" else _text
        print(*show(spheres, results, scales is not None), sep="\n", flush=True)


def register(commands: Commands) -> None:
    example = "body floc.csv --temperature 293 --viscosity 1e-3 --unit nm"
    parser = add_command(commands, "body", _body, example)
    sphere_files.add_flags(parser, "0.01")
    add = parser.add_argument
    add(
        "--temperature",
        metavar="T",
        help="in K. With a viscosity and a unit, results are also in SI",
    )
    add("--viscosity", metavar="MU", help="of the fluid, in Pa s")
    add(
        "--unit",
        metavar="U",
        help="the file's length: m, um, nm, angstrom or a number of metres (default: as the file states)",
    )

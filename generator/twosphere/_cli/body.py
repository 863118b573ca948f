"""The command body: the drag and the diffusion of spheres that are joined rigidly."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from twosphere._catalog import UNWRAPPINGS
from twosphere._cli import sphere_files
from twosphere._cli.arguments import Arguments, Commands, add_choice, add_command
from twosphere._inputs import read_above

if TYPE_CHECKING:
    from twosphere._io.spheres.arrangement import Arrangement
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

    from twosphere._io.spheres.arrangement import UNITS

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


def _text(source: str, results: list[_Result], in_si: bool) -> Iterator[str]:
    yield f"{source}\nin the file's unit of length, with kT = viscosity = 1"
    for x in results:
        yield from _rows(
            x.name,
            x.value,
            f"(error {sphere_files.percent(x.error)}, degree {x.degree})",
        )
    if in_si:
        yield "\nin SI"
        for x in results:
            yield from _rows(x.name, x.value * x.factor, x.unit)


def _json(
    spheres: Arrangement, source: dict[str, object], results: list[_Result], in_si: bool
) -> Iterator[str]:
    import numpy as np

    found = {"step": spheres.step, "spheres": len(spheres.radii), **source}
    for x in results:
        value, scaled = (np.multiply(x.value, y).tolist() for y in (1, x.factor))
        si = {"si": scaled, "si_unit": x.unit} if in_si else {}
        found[x.name] = {"value": value, "error": x.error, "degree": x.degree, **si}
    yield json.dumps(found)


def _body(arguments: Arguments) -> None:
    """Print the drag and the diffusion of spheres that are joined into one rigid body.

    They may overlap. The fluid must be a continuum, as air is only around bodies of several
    micrometres. A periodic box only serves to put together a body that it has cut.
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

    degree, tolerance, memory = sphere_files.read_limits(arguments)
    supplied = sphere_files.read_supplied(arguments)
    for found in sphere_files.read_frames(arguments):
        spheres = completed(found, *supplied, arguments.unwrap)
        scales, (words, fields) = _scales(arguments, spheres.unit), sphere_files.source(
            found, spheres
        )
        body = Body(
            spheres.centres,
            spheres.radii,
            1,
            degree or _LOWEST_DEGREE,
            tolerance=tolerance,
            max_memory=memory,
        )
        results, in_si = (
            list(_results(body, scales or _Scales(1, 1))),
            scales is not None,
        )
        lines = (
            _json(spheres, fields, results, in_si)
            if arguments.format == "json"
            else _text(words, results, in_si)
        )
        print(*lines, sep="\n", flush=True)


def register(commands: Commands) -> None:
    example = "body floc.csv --temperature 293 --viscosity 1e-3 --unit nm"
    parser = add_command(commands, "body", _body, example)
    sphere_files.add_flags(parser, "0.01")
    add_choice(
        parser,
        "--unwrap",
        UNWRAPPINGS,
        "how to make a body whole that a periodic box has cut. auto takes the file's image flags or unwrapped positions, or else joins spheres that touch through the box. box always joins them, and none leaves them",
    )
    add = parser.add_argument
    add(
        "--temperature",
        metavar="T",
        help="the temperature, in K. With a viscosity and a unit, results are also in SI",
    )
    add("--viscosity", metavar="MU", help="the viscosity of the fluid, in Pa s")
    add(
        "--unit",
        metavar="U",
        help="the file's length: m, um, nm, angstrom or a number of metres (default: as the file states)",
    )

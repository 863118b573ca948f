"""The command collisions."""

import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from twosphere._cli.arguments import Arguments, Commands, add_command, file_path
from twosphere._cli.collision_flags import add_flags, read_settings
from twosphere._cli.lists import LIST_HELP, read_list
from twosphere._cli.streams import announce, report, warn
from twosphere._compiler.registry import LANGUAGES
from twosphere._files import Content, write_files
from twosphere._inputs import out_of_range, read_above, read_integer
from twosphere._theory.ideal import CAUSES

if TYPE_CHECKING:
    from twosphere._solvers.collisions.survey import Survey
    from twosphere._types import Array

_FORMATS = {"csv": "csv", "json": "json", "npz": "npz", "nc": "nc", "netcdf": "nc"}
_MOST_RADII, _GOOD_ENOUGH = 300, 0.02
# In metres. No drop in air is larger.
_LARGEST_DROP = 5e-3
_WAKE_PAIRS = ". The table lists such pairs as wake_pairs"


def _radii(arguments: Arguments) -> list[float]:
    from twosphere._values.surfaces import WIDEST_RATIO

    given = read_list(arguments.radii, lambda x: read_above(x, "--radii"))
    radii = sorted(set(map(float, given)))
    read_integer(len(radii), "the number of radii", 1, _MOST_RADII)
    if arguments.water_in_air and radii[-1] > _LARGEST_DROP:
        valid = f"0 < radius <= {_LARGEST_DROP} of --water-in-air, in metres: for microns, write {radii[-1]:g}e-6"
        raise out_of_range("a radius", f"{radii[-1]:g}", valid)
    least, ratio = 1.01 if arguments.language else 1, radii[-1] / radii[0]
    if not least <= float(f"{ratio:.15g}") <= WIDEST_RATIO:
        valid = f"from {least} to {WIDEST_RATIO}"
        raise out_of_range(
            "the largest radius over the smallest", f"{ratio:.6g}", valid
        )
    return radii


def _data_format(path: Path | None, stated: str | None) -> str:
    suffix = path.suffix[1:].lower() if path else ""
    if path and not (stated or suffix in _FORMATS):
        raise ValueError(
            f"--out {path} names no format: end it in .csv, .json, .npz or .nc, or give "
            "--format. For a source file, give --language"
        )
    form = _FORMATS[stated or suffix or "csv"]
    if _FORMATS.get(suffix, form) != form:
        raise ValueError(f"--format {stated} conflicts with the suffix of {path}")
    if not path and form in ("npz", "nc") and sys.stdout.isatty():
        raise ValueError(f"{form} is binary: name a file with --out")
    return form


def _check_writable(path: Path) -> None:
    """Now, and not after minutes of work."""
    existing = next(x for x in (path, *path.absolute().parents) if x.exists())
    if existing.is_dir() == (existing == path) or not os.access(existing, os.W_OK):
        raise ValueError(f"{path} cannot be written, because of {existing}")


def _plot(radii: list[float], efficiency: "Array", cause: str, form: str) -> bytes:
    import numpy as np

    from twosphere._validate import plots

    figure = plots.new_figure(6.4, 4.2)
    panel, sizes = figure.subplots(), np.array(radii)
    for n in range(len(radii) - 1, len(radii) // 2 - 1, -max(len(radii) // 10, 1)):
        label = f"{1e6 * radii[n]:.3g} µm"
        panel.plot(sizes[: n + 1] / sizes[n], efficiency[n, : n + 1], ".-", label=label)
    scale = "log" if (efficiency > 0).all() else "linear"
    panel.set(
        xlabel="smaller radius over larger", ylabel=f"efficiency, {cause}", yscale=scale
    )
    panel.legend(title="larger radius")
    return plots.encode(figure, form)


def _sources(
    arguments: Arguments, survey: "Survey", radii: list[float]
) -> dict[Path, str]:
    from twosphere._compiler.render import files_of
    from twosphere._solvers.collisions.spline import tabulated

    unit, error = tabulated(survey, radii[0], radii[-1], len(radii))
    report(f"twosphere: the largest error of interpolation is {error:.2%}")
    if error > _GOOD_ENOUGH:
        warn(f"that is above {_GOOD_ENOUGH:.0%}: give more radii, or a narrower range")
    files = files_of(unit, list(dict.fromkeys(arguments.language)), arguments.prefix)
    return {arguments.folder / name: text for name, text in files.items()}


def _work_folder(arguments: Arguments) -> Path | None:
    from platformdirs import user_cache_path

    if arguments.no_work:
        return None
    folder: Path = arguments.work or user_cache_path("twosphere") / "collisions"
    return folder


def _write(files: Mapping[Path, Content]) -> None:
    write_files(files)
    announce(*files)


def _collisions(arguments: Arguments) -> None:
    """Tabulate how often spheres meet, for every pair of some radii. All units are SI.

    The kernel times a number density gives one sphere's collisions a second. The efficiency
    is the kernel over that of spheres which do not disturb the fluid.

    --out writes the table as csv, json, npz or NetCDF, with every setting. --language writes a
    source file with efficiency(r1, r2) and kernel(r1, r2), for any radii that covers(r1, r2) accepts.
    A pair of drops takes about a second, and a source file solves some pairs of its own.
    Solved pairs are kept, so the same command resumes, and another language takes seconds.
    """
    import numpy as np

    from twosphere._compiler.render import check_prefix
    from twosphere._solvers.collisions import formats
    from twosphere._solvers.collisions.doubts import Kind
    from twosphere._solvers.collisions.survey import Survey

    radii, settings = _radii(arguments), read_settings(arguments)
    out, picture = (x and file_path(x) for x in (arguments.out, arguments.plot))
    form = _data_format(out, arguments.format)
    check_prefix(arguments.prefix)
    for path in filter(
        None, (out, picture, arguments.language and arguments.folder / "source")
    ):
        _check_writable(path)
    if picture:
        from twosphere._validate import plots

        image_format, _ = plots.image_format(picture), plots.new_figure(1, 1)
    survey = Survey(settings, _work_folder(arguments))
    files: dict[Path, Content] = {}
    if out or picture or not arguments.language:
        rates = survey.grid(radii)
        table = formats.encode(survey, np.array(radii), rates, form)
        files |= {out: table} if out else {}
        if picture:
            files[picture] = _plot(radii, rates[0], arguments.cause, image_format)
        if not (files or arguments.language):
            sys.stdout.buffer.write(table)
        # Now, since a source file takes many times as long.
        _write(files)
    if arguments.language:
        _write(_sources(arguments, survey, radii))
    for doubt in survey.doubts:
        is_listed = doubt.kind is Kind.WAKE and (out or not arguments.language)
        warn(doubt.text + (_WAKE_PAIRS if is_listed else ""))
    if survey.failure_to_save:
        warn(
            f"the solved pairs were not kept, so give another --work: {survey.failure_to_save}"
        )


def register(commands: Commands) -> None:
    examples = """collisions settling --radii 1e-6:30e-6:30 --water-in-air \\
      --pressure 80000 --temperature 283 --out drops.nc --language fortran   # cloud drops
  twosphere collisions shear --radii 0.2e-6:2e-6:10 --viscosity 1e-3 --rate 10 \\
      --hamaker 1e-20 --wavelength 1e-7 --out latex.csv   # colloids in water"""
    parser = add_command(commands, "collisions", _collisions, examples)
    parser.add_argument(
        "cause", type=str.lower, choices=CAUSES, metavar="CAUSE", help=", ".join(CAUSES)
    )
    parser.add_argument(
        "--radii",
        nargs="+",
        required=True,
        metavar="LOW:HIGH:COUNT",
        help=f"the radii, in m: {LIST_HELP}",
    )
    add_flags(parser)
    parser.add_argument(
        "--out",
        metavar="PATH",
        help="a .csv, .json, .npz or .nc file (default: standard output)",
    )
    parser.add_argument(
        "--format",
        type=str.lower,
        choices=tuple(_FORMATS),
        help="the file's format (default: by the ending of --out, or else csv)",
    )
    parser.add_argument(
        "--language",
        nargs="+",
        type=str.lower,
        choices=LANGUAGES,
        metavar="LANGUAGE",
        help=f"any of {', '.join(LANGUAGES)}",
    )
    parser.add_argument(
        "--folder",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="the folder for source files (default: the current one)",
    )
    parser.add_argument(
        "--prefix",
        default="twosphere",
        metavar="P",
        help="the start of their file names and symbols (default: %(default)s)",
    )
    keeping = parser.add_mutually_exclusive_group()
    keeping.add_argument(
        "--work",
        type=Path,
        metavar="DIR",
        help="where solved pairs are kept (default: your cache folder)",
    )
    keeping.add_argument(
        "--no-work",
        action="store_true",
        help="neither keep solved pairs nor reuse them",
    )
    parser.add_argument(
        "--plot",
        nargs="?",
        const="collisions.png",
        metavar="PATH",
        help="draw the efficiency against the size ratio (default: %(const)s)",
    )

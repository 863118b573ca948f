"""The commands verify, plot and accuracy."""

from twosphere._cli.arguments import (
    Arguments,
    Commands,
    add_command,
    add_folder,
    add_ratio,
    file_path,
    write_and_list,
)
from twosphere._cli.streams import announce
from twosphere._files import write_files
from twosphere._inputs import read_ratio


def _verify(arguments: Arguments) -> int:
    """Check the derivations and the generated Python against the exact solver.

    The exit status is 1 if any error exceeds its limit.
    """
    from twosphere._validate.checks import run

    announce(f"{'check':<55}{'error':>9}{'limit':>8}  {'result':<8}worst")
    results = []
    for check in run(arguments.full, arguments.seed):
        results.append(check.passed)
        verdict = "ok" if check.passed else "FAILED"
        worst = check.worst if check.error else ""
        row = (
            f"{check.name:<55}{check.error:>9.2g}{check.limit:>8g}  {verdict:<8}{worst}"
        )
        announce(row.rstrip())
    announce(f"{sum(results)} of {len(results)} checks hold")
    return 0 if all(results) else 1


def _plot(arguments: Arguments) -> None:
    """Draw the near-field forms and the expansion against the exact solution.

    A dotted line marks xi = min(lambda, 1/lambda), well below which the forms hold.
    It needs matplotlib.
    """
    from twosphere._validate import plots

    lam = float(read_ratio(arguments.lam))
    path = file_path(arguments.out or f"nearfield-{lam:g}.png")
    file_format = plots.image_format(path)
    draw = plots.error_figure if arguments.error else plots.near_field_figure
    write_files({path: plots.encode(draw(lam), file_format)})
    announce(path)


def _accuracy(arguments: Arguments) -> None:
    """Measure the errors, and write the pages on them. Needs matplotlib, and minutes.

    If a check fails, it writes nothing, and the exit status is not 0.
    """
    from twosphere._validate.report import accuracy_files

    write_and_list(arguments.out, accuracy_files())


def register(commands: Commands) -> None:
    parser = add_command(commands, "verify", _verify, "verify --full")
    parser.add_argument(
        "--full",
        action="store_true",
        help="thousands of random points; takes minutes and 4 GB",
    )
    parser.add_argument(
        "--seed", type=int, default=0, help="chooses the random points (default: 0)"
    )

    parser = add_command(commands, "plot", _plot, "plot --lambda 0.1 --out forms.pdf")
    add_ratio(parser, required=True)
    parser.add_argument(
        "--error", action="store_true", help="draw each order's error, on log axes"
    )
    parser.add_argument(
        "--out",
        metavar="PATH",
        help="a png, pdf or svg file (default: nearfield-LAMBDA.png)",
    )

    parser = add_command(commands, "accuracy", _accuracy, "accuracy --out docs")
    add_folder(parser)

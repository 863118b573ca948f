"""Sets of solver samples: what each holds, and its checked-in text file."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import gmpy2
from gmpy2 import mpfr

from twosphere._catalog import NAMES
from twosphere._compiler.fitting.interpolation import Grid, table
from twosphere._theory.solver.solve import solve

DATA = Path(__file__).parents[2] / "data"


class Point(NamedTuple):
    """A configuration. The decimal text is exact, and is what the solver is given."""

    xi: str
    lam: str


def decimal(number: mpfr, digits: int) -> str:
    mantissa, exponent, _ = number.digits(10, digits)
    point = 2 if number < 0 else 1
    return f"{mantissa[:point]}.{mantissa[point:]}e{exponent - 1}"


def solver_values(point: Point, digits: int) -> Iterable[mpfr]:
    return solve(Fraction(point.xi), Fraction(point.lam), digits)


@dataclass(frozen=True)
class SampleSet:
    name: str
    parameters: str
    digits: int
    points: Callable[[], list[Point]]
    compute: Callable[[Point, int], Iterable[mpfr]] = solver_values
    columns: tuple[str, ...] = ("xi", "lambda", *NAMES)
    # Samples from a solver in doubles may differ in their last digit on another machine.
    is_exact: bool = True

    @property
    def filename(self) -> str:
        return f"{self.name}.csv"

    def header(self) -> list[str]:
        return [
            "# twosphere samples, format 1. Written by `make samples`; do not edit.",
            f"# {self.parameters}; digits: {self.digits}",
            ",".join(self.columns),
        ]

    def line(self, point: Point) -> str:
        values = self.compute(point, self.digits)
        return ",".join((*point, *(decimal(x, self.digits) for x in values)))

    def valid_lines(self, path: Path) -> list[str]:
        """The file's whole rows, as far as they follow this set's parameters."""
        text = (
            path.read_text(encoding="ascii", errors="replace") if path.exists() else ""
        )
        lines = text.split("\n")[:-1]
        header = self.header()
        if lines[: len(header)] != header:
            return []
        valid = []
        for point, line in zip(self.points(), lines[len(header) :]):
            cells = line.split(",")
            if tuple(cells[:2]) != point or len(cells) != len(self.columns):
                break
            valid.append(line)
        return valid

    def load(self, folder: Path = DATA) -> Grid:
        """values[point, scalar]."""
        lines = self.valid_lines(folder / self.filename)
        if len(lines) != len(self.points()):
            raise ValueError(
                f"{folder / self.filename} is missing or does not match its "
                "parameters: recompute it with `make samples`"
            )
        return table([[gmpy2.mpfr(x) for x in line.split(",")[2:]] for line in lines])

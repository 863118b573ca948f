"""Tables of polynomials. A kernel looks one up with `k.call`, and each back end sums it.

A `Table` is only the signature. Its `Coefficients` come with the unit, from a fit or from
a run, and `Layout` reads every size off them. A `Curve` is a table in one variable that the
generated code fills itself, with a `Filled`.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import accumulate, chain
from typing import NamedTuple

from twosphere._compiler.form.kernel import Kernel, Routine, Scope
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import Shape, Vector

Row = Sequence[float]
Terms = Mapping[tuple[int, int], Row]
# For a first axis that has as many pieces as the coefficients bring.
OPEN = 0
_SINGLE_ROUNDING = 2.0**-24


def lanes_for(width: int) -> int:
    """Wide rows are padded to whole vectors of four."""
    return width if width < 8 else -(-width // 4) * 4


def piece_of(
    k: Scope, name: str, position: Scalar, count: int
) -> tuple[Scalar, Scalar]:
    """Which of `count` unit intervals holds the position, and where in it, from -1 to 1."""
    piece = k.let(name, k.whole(position, count - 1))
    return piece, k.let(f"in_{name}", 2 * k.let(f"past_{name}", position - piece) - 1)


class Table(Kernel[Vector, *tuple[Scalar, ...]]):
    """It takes a piece along each of `axes`, then one or two variables, and gives its columns.

    The last `spares` pieces are alternatives, of which a call uses only one for all its
    points. It then ends with that one's number, from 0, which lets arrays leave the others out.
    """

    kind = "table"

    def __init__(
        self, name: str, axes: Shape, variables: int, columns: int, spares: int = 0
    ) -> None:
        self.axes, self.columns, self.spares = axes, columns, spares
        self.places = tuple(f"piece{n}" for n in range(len(axes)))
        self.variables = ("x", "y")[:variables]
        spare = ("spare",) * bool(spares)
        given = *self.places, *self.variables, *spare
        super().__init__(name, given, None, {f"{name}_sums": (columns,)}, spare)

    @property
    def strides(self) -> list[tuple[str, int]]:
        """The pieces are listed with the last axis running fastest."""
        return [(x, math.prod(self.axes[n + 1 :])) for n, x in enumerate(self.places)]


class Column(Kernel[Scalar, *tuple[Scalar, ...]]):
    """One column of a table, whose index is one more argument."""

    kind = "column"

    def __init__(self, table: Table) -> None:
        name, self.table = f"{table.name}_column", table
        given = *table.places, *table.variables, "column"
        super().__init__(name, given, None, {f"{name}_sum": ()}, ("column",))
        self.uses = (table,)


class Curve(Kernel[Vector, Vector, Scalar, Scalar]):
    """It takes its own rows, a piece and a variable. A row belongs to a power."""

    kind = "curve"

    def __init__(
        self, name: str, pieces: int, terms: int, columns: int, lanes: int = 0
    ) -> None:
        self.pieces, self.terms, self.columns = pieces, terms, columns
        self.lanes = lanes or lanes_for(columns)
        self.size = pieces * terms * self.lanes
        super().__init__(name, ("rows", "piece", "x"), None, {"values": (columns,)})


class Filled(Kernel[Vector, *tuple[object, ...]]):
    """The rows of a curve. A kernel, whose last parameter is the piece, gives those of each piece."""

    kind = "filled"

    def __init__(self, name: str, curve: Curve, source: Routine) -> None:
        self.curve, self.source = curve, source
        given, result = source.parameters[:-1], {"rows": (curve.size,)}
        super().__init__(name, given, None, result, source.integers)
        self.uses = (source,)


class Summed(Kernel[Vector, *tuple[object, ...]]):
    """The sum of a kernel's vectors, as its first parameter runs from `last` down to 0."""

    kind = "summed"

    def __init__(self, name: str, term: Routine, columns: int) -> None:
        self.term, self.columns = term, columns
        given = "last", *term.parameters[1:]
        super().__init__(name, given, None, {"sums": (columns,)}, ("last",))
        self.uses = (term,)


class Piece(NamedTuple):
    """terms[i, j] multiplies x^i y^j, or the Chebyshev polynomials of those degrees."""

    terms: Terms
    remark: str = ""
    is_chebyshev: bool = False


class Coefficients(NamedTuple):
    """Compiled code may keep the highest powers as singles, if that errs by at most `single_error`."""

    description: str
    pieces: Sequence[Piece]
    single_error: float = 0


def in_one_variable(rows: Sequence[Row]) -> Piece:
    return Piece({(i, 0): row for i, row in enumerate(rows)})


def in_two_variables(rows: Sequence[Sequence[Row]], degree: float = math.inf) -> Piece:
    """Of rows[i][j], those with i + j up to the degree."""
    every = {(i, j): row for i, x in enumerate(rows) for j, row in enumerate(x)}
    return Piece({place: row for place, row in every.items() if sum(place) <= degree})


class Layout:
    """What a back end needs to print a table. It is one of two kinds.

    A *grid* has the same powers in every piece, without gaps. Any other lists its terms.
    """

    def __init__(self, table: Table, coefficients: Coefficients) -> None:
        self.table = table
        self.description, self.pieces, self._single_error = coefficients
        widths = {len(row) for x in self.pieces for row in x.terms.values()}
        count = math.prod(table.axes) or len(self.pieces)
        if (len(self.pieces), widths) != (count, {table.columns}):
            raise ValueError(
                f"{table.name} has {table.axes} pieces of {table.columns} columns, "
                f"but its coefficients have {len(self.pieces)} of {sorted(widths)}"
            )

    @cached_property
    def counts(self) -> list[int]:
        """Of a grid: for each power of x, how many powers of y it has. Otherwise empty."""
        degrees = [i for i, _ in self.pieces[0].terms]
        counts = [degrees.count(i) for i in range(max(degrees) + 1)]
        full = [(i, j) for i, count in enumerate(counts) for j in range(count)]
        alike = (list(x.terms) == full and not x.is_chebyshev for x in self.pieces)
        return counts if all(counts) and all(alike) else []

    @property
    def is_folded(self) -> bool:
        """A rectangular grid is summed over x first, with the powers of y side by side."""
        return len(set(self.counts)) == 1 and self.counts[0] > 1

    @property
    def width(self) -> int:
        return self.table.columns * (self.counts[0] if self.is_folded else 1)

    @property
    def lanes(self) -> int:
        return lanes_for(self.width)

    def by_power(self, piece: Piece) -> list[Row]:
        """Of a grid: a row for each power of x, with the columns for each power of y."""
        return [
            list(chain(*(piece.terms[i, j] for j in range(count))))
            for i, count in enumerate(self.counts)
        ]

    def rows(self, piece: Piece) -> list[Row]:
        return self.by_power(piece) if self.is_folded else list(piece.terms.values())

    @cached_property
    def starts(self) -> list[int]:
        """Each piece's first row, and then the number of rows."""
        return list(accumulate((len(self.rows(x)) for x in self.pieces), initial=0))

    @property
    def degrees(self) -> list[tuple[int, int]]:
        return [pair for x in self.pieces for pair in x.terms]

    @property
    def sizes(self) -> list[int]:
        """How many functions of each variable a piece needs."""
        return [max(1, *map(max, x.terms)) + 1 for x in self.pieces]

    @cached_property
    def doubles(self) -> int:
        """How many of a grid's rows need doubles. Singles hold the others."""
        count, columns = self.starts[1], self.table.columns
        if not (self._single_error and self.is_folded):
            return count
        sizes = [
            max(sum(map(abs, x[c::columns])) for x in rows for c in range(columns))
            for rows in zip(*map(self.rows, self.pieces))
        ]
        errors = (sum(sizes[n:]) * _SINGLE_ROUNDING for n in range(1, count + 1))
        return 1 + next(n for n, x in enumerate(errors) if x < self._single_error)

    @property
    def singles(self) -> int:
        return self.starts[1] - self.doubles

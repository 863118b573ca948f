"""The terms in which a public function is declared."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sympy import Expr

from twosphere._compiler.form.abilities import NOTHING, Ability
from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.form.tensor import Shape


class Range(NamedTuple):
    """From `low`, which only a closed range includes, to `high`. No bound is negative.

    In the text, {0} stands for the value's name and {low} for a bound that varies.
    """

    text: str
    low: float | Expr = 0
    high: float | Expr = math.inf
    closed: bool = False

    @property
    def is_bounded(self) -> bool:
        return bool(self.high != math.inf)

    @property
    def low_varies(self) -> bool:
        return "{low}" in self.text

    @property
    def test(self) -> str:
        """The name of the guard, which every language has."""
        if self.low == 0 and not self.is_bounded:
            return "not_negative" if self.closed else "positive"
        return "within" if self.closed else "above"

    def spelled(self, name: str, low: str = "") -> str:
        return self.text.format(name, low=low and f" = {low}")


POSITIVE = Range("0 < {0} < infinity")
NOT_NEGATIVE = Range("0 <= {0} < infinity", closed=True)


class Dimension(NamedTuple):
    """Powers of length and of viscosity, with the unit of time held.

    A tuple has a power for each index. Those of a row and a column add up.
    """

    length: float | tuple[float, ...] = 0
    viscosity: float = 0


class Choice(NamedTuple):
    """Names in Python. With a description, C and Fortran have a constant for each."""

    listing: str
    names: tuple[str, ...]
    description: str = ""
    prefix: str = ""
    # In C, the constant that counts them.
    counter: str = ""

    @property
    def constants(self) -> list[str]:
        return [self.prefix + name.upper().replace("-", "_") for name in self.names]


@dataclass(frozen=True)
class Field:
    name: str
    shape: Shape = ()
    dimension: Dimension = Dimension()
    remark: str = ""
    # In Python, the record that names its entries.
    record: str = ""
    # If it holds the rows of a curve, their width.
    columns: int = 0

    @property
    def size(self) -> int:
        return math.prod(self.shape)


@dataclass(frozen=True, kw_only=True)
class Argument(Field):
    """A number within its range, a tensor of finite numbers, or one of some choices."""

    status: str
    range: Range = POSITIVE
    is_integer: bool = False
    choice: Choice | None = None
    # Kernels get 0 for infinity, and for an optional argument that is left out.
    may_be_infinite: bool = False
    is_optional: bool = False
    # They get -1 instead, since 0 is a value of its own.
    marks_by_minus_1: bool = False
    # Or they get this for infinity, under the argument's own name.
    farthest: float = 0
    # A value so little below 0 is a 0 that was rounded.
    rounding: float = 0
    # The default, in the languages that have them. For a tensor it is every entry.
    default: float | str | None = None
    is_keyword: bool = False
    # What arrays compute with at a point that is not valid.
    stand_in: float = 1.0
    # Single precision measures lengths, or viscosities, by this argument.
    sets_unit: bool = False
    # Where all its entries are 0, the owner is padding, and arrays give zeros.
    marks_padding: bool = False
    # Each point needs a value of its own, so arrays warn if it is shared.
    is_random: bool = False
    # What to say if a 3 x 3 matrix is given for this vector.
    not_a_matrix: str = ""
    # Only the file's own functions pass it, by its number, so the languages of names trust it.
    is_internal: bool = False
    # What C's prototypes add to its name. Fortran's callers may rely on the name as it is.
    unit: str = field(default="", compare=False)

    @property
    def kind(self) -> Literal["choice", "integer", "tensor", "number"]:
        if self.choice or self.is_integer:
            return "choice" if self.choice else "integer"
        return "tensor" if self.shape else "number"

    @property
    def is_uniform(self) -> bool:
        """Whether it is one value for all the points of an array."""
        return self.kind in ("choice", "integer")

    @property
    def label(self) -> str:
        """Python alone cannot call it lambda."""
        return "lambda" if self.name == "lam" else self.name

    @property
    def inner(self) -> str:
        """Its name in kernels and rules."""
        if self.farthest:
            return f"{self.name}_or_far"
        suffix = "_or_minus_1" if self.marks_by_minus_1 else "_or_0"
        return self.name + suffix * (self.may_be_infinite or self.is_optional)

    @property
    def mark(self) -> float:
        """What kernels get if it is infinite or left out."""
        return self.farthest or (-1.0 if self.marks_by_minus_1 else 0.0)

    @property
    def valid(self) -> str:
        return self.range.spelled(self.label) + ", or infinity" * self.may_be_infinite


class Domain(NamedTuple):
    """A function that tells whether these numbers are all within their ranges, and never fails."""

    name: str
    description: str
    arguments: tuple[Argument, ...]


class Rule(NamedTuple):
    """A range for what follows from several arguments. `measure` computes that first."""

    status: str
    label: str
    value: Expr
    range: Range
    measure: Routine | None = None
    advice: str = ""
    # It holds only if this argument is left out, or only if it has this choice.
    unless_given: Argument | None = None
    if_chosen: tuple[Argument, str] | None = None

    def explained(self, low: str) -> str:
        """The range and the advice. `low` is the place for the value of a bound that varies."""
        return ": ".join(
            filter(None, (self.range.spelled(self.label, low), self.advice))
        )


@dataclass(frozen=True)
class Record:
    """A result, or a struct of arguments.

    values    one field, whose entries have names
    table     one field, with a row of named entries for each scalar
    matrix    one field of two axes
    number    one field without axes
    rows      several vectors, which C and Fortran hold in one array
    struct    several fields; with `spheres`, C and Fortran have a struct for each
    prepared  private fields: its last kernel's results, and then arguments as they came
    """

    kind: Literal["values", "table", "matrix", "number", "rows", "struct", "prepared"]
    fields: tuple[Field, ...]
    name: str = ""
    description: str = ""
    entries: Choice | None = None
    # The type's name in C and Fortran.
    symbol: str = ""
    spheres: int = 0
    # Those that a list driver can give for it.
    statuses: tuple[str, ...] = ()
    # The arguments that a prepared record also lets its users read.
    shown: tuple[Argument, ...] = ()

    @property
    def shape(self) -> Shape:
        """Of the one array that C and Fortran give."""
        rows = (len(self.fields),) if self.kind == "rows" else ()
        return (*rows, *self.fields[0].shape)

    @property
    def field_names(self) -> tuple[str, ...]:
        """As the languages without statuses name the parts of a result."""
        if self.kind in ("rows", "struct"):
            return tuple(x.name for x in self.fields)
        return self.entries.names if self.entries and self.kind == "values" else ()

    def own_shape(self, member: Field) -> Shape:
        """Within one sphere's struct."""
        return member.shape[1:] if self.spheres else member.shape

    @property
    def size(self) -> int:
        return sum(x.size for x in self.fields)


@dataclass(frozen=True)
class Function:
    """Checks its arguments, then its rules, and calls its kernels in turn.

    Each kernel takes by name what came before it, and the last one gives the result.
    """

    name: str
    description: str
    arguments: tuple[Argument, ...]
    kernels: tuple[Routine, ...]
    result: Record
    rules: tuple[Rule, ...] = ()
    # A back end has it if it can do all of this, and nothing of `unless`.
    needs: Ability = NOTHING
    # What it is a method of.
    owner: Record | None = None
    # The arguments that C and Fortran take in one struct.
    bundle: Record | None = None
    # Its name in C and Fortran, where that differs.
    renamed: str = ""
    # Came after a release. C and Fortran keep a function without it, and name it in another.
    added: Argument | None = None
    # A language with classes has it as the constructor of its result.
    constructs: bool = field(default=False, kw_only=True)
    unless: Ability = field(default=NOTHING, kw_only=True)
    # For speed: a tensor that is not finite shows in the result, so is looked at only then.
    checks_late: bool = field(default=False, kw_only=True)
    # For speed: from this value of the first argument on, nothing can overflow.
    safe_from: float | None = field(default=None, kw_only=True)
    # Rules that valid input may break. Where no point meets one, its advice is a warning.
    warnings: tuple[Rule, ...] = field(default=(), kw_only=True)

    @property
    def is_spread(self) -> bool:
        """Whether the languages of names have it once for each choice of its first argument."""
        return any(x.is_internal for x in self.arguments)

    @property
    def released_symbol(self) -> str:
        owned = f"{self.owner.symbol}_{self.name}" if self.owner else self.name
        return self.renamed or owned

    @property
    def symbol(self) -> str:
        return self.released_symbol + (f"_{self.added.name}" if self.added else "")

    @property
    def output(self) -> str:
        """What C and Fortran call the result."""
        return self.result.symbol if self.initialises else "out"

    @property
    def initialises(self) -> bool:
        """Whether C and Fortran take the result first, as the thing to set up."""
        return self.released_symbol.endswith("_init")

    @property
    def members(self) -> tuple[Argument, ...]:
        """The arguments that come with its owner."""
        is_open = self.owner and self.owner.kind != "prepared"
        fields = self.owner.fields if self.owner and is_open else ()
        return tuple(x for x in fields if isinstance(x, Argument))

    @property
    def checked(self) -> tuple[Argument, ...]:
        return (*self.members, *self.arguments)

    @property
    def measures(self) -> list[Routine]:
        return [rule.measure for rule in self.rules + self.warnings if rule.measure]

    @property
    def routines(self) -> list[Routine]:
        return [*self.measures, *self.kernels]

    @property
    def kept_measures(self) -> list[Routine]:
        """Those whose results the kernels take."""
        taken = {name for kernel in self.kernels for name in kernel.parameters}
        return [x for x in self.measures if not x.body and taken & x.shapes.keys()]

    def holder(self, argument: Argument) -> Record | None:
        """The struct in which C and Fortran find an argument."""
        records = (x for x in (self.owner, self.bundle) if x)
        return next((x for x in records if argument in x.fields), None)

    def parameters(self, without: Argument | None = None) -> list[Argument | Record]:
        """What C and Fortran take, beside the result."""
        given = (self.holder(x) or x for x in self.arguments if x != without)
        return [*filter(None, [self.owner]), *dict.fromkeys(given)]

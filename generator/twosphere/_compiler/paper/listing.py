"""From the paper's equations to functions that know no language."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import sympy
from sympy import Expr

from twosphere._catalog import FAMILIES, Family, PairScalar, scalars_of
from twosphere._compiler.paper import limits
from twosphere._theory.paper import forms
from twosphere._theory.paper.notation import untypeset
from twosphere._theory.paper.sections import Section, Topic, note, sections
from twosphere._theory.paper.shapes import Equation, EveryOther, in_order
from twosphere._theory.series.sums import lam

# The polynomial whose coefficients are a constant's row.
FIT = sympy.Function("fit")
# The value of an equation's right side, where its left side is more than the subject.
RIGHT = sympy.Symbol("right")
# Up to this power of the ratio, no term of a polynomial overflows a double.
_SAFE_POWER = 40


class Limit(NamedTuple):
    """The right side of a constant's equation, if its sum has no end."""

    right: Expr
    row: Sequence[float]


class Listed(NamedTuple):
    """One equation as a function. `uses` names the functions that give its symbols."""

    name: str
    parameters: tuple[str, ...]
    equation: Equation
    uses: Mapping[Expr, "Listed"]
    note: str
    # The initial condition, for a rule of the recurrence.
    start: Equation | None = None
    limit: Limit | None = None

    @property
    def solved(self) -> Expr:
        """The subject, from RIGHT."""
        return RIGHT * sympy.factor(self.equation.subject / self.equation.left)

    @property
    def is_solved(self) -> bool:
        return bool(self.solved == RIGHT)

    @property
    def is_plain(self) -> bool:
        """Whether it can do without the recurrence, and so exists in doubles too."""
        return self.parameters[-1] in ("lam", "order") and not self.is_series

    @property
    def may_overflow(self) -> bool:
        """A double may, at a tiny or a huge gap, or in a high power of the ratio."""
        powers = (x.exp for x in self.equation.right.atoms(sympy.Pow) if x.base == lam)
        return "xi" in self.parameters or any(
            x.is_Integer and x > _SAFE_POWER for x in powers
        )

    @property
    def is_series(self) -> bool:
        right = self.equation.right
        return self.limit is None and right.has(EveryOther, sympy.Indexed)


class Part(NamedTuple):
    topic: Topic
    remark: str
    functions: list[Listed]
    # The earlier family whose functions these are.
    same_as: str = ""


def code_name(subject: Expr) -> str:
    """A12 for A^X_12, f3 for f[3], P for P[n, p, q] and m1 for m_1."""
    if isinstance(subject, sympy.Indexed):
        index = subject.indices[0]
        return f"{subject.base}{index if index.is_Integer else ''}"
    name = str(subject)
    return name[0] + name[-2:] if "^" in name else name.replace("m_", "m")


def _limit(scalar: PairScalar, equation: Equation) -> Limit:
    """The fit is that of our C, which has another sign and scale than the paper's right side."""
    share = sympy.factor(
        equation.left / equation.subject / forms.constant_scale(scalar)
    )
    _, g2, _ = forms.signed_gs(scalar)
    smooth = share * scalar.floor.at(lam) * FIT(equation.subject)
    logarithm = sympy.cancel(share * g2) * sympy.log(lam / (1 + lam) ** 2)
    return Limit(in_order([smooth, logarithm]), limits.row(scalar))


def _parameters(topic: Topic, equation: Equation, takes_order: bool) -> tuple[str, ...]:
    if topic is Topic.RECURRENCE:
        return "n", "p", "q"
    if equation.right.free_symbols == {forms.m}:
        return ("m",)
    given = {x.name for x in equation.right.free_symbols}
    first = [x for x in ("k", "xi") if x in given]
    return *first, "lam", *["order"] * takes_order


def _functions(
    family: Family, section: Section, known: dict[Expr, Listed]
) -> Iterator[Listed]:
    starts = {x.subject.base: x for x in section.equations if x.is_start}
    constants = {forms.constant_symbol(x): x for x in scalars_of(family)}
    # The function zeta is a helper, since its sum needs a remainder.
    for x in (
        x for x in section.equations if not (x.is_start or x.subject.is_Function)
    ):
        uses = {y: z for y, z in known.items() if x.right.has(y)}
        is_constant = x.subject in constants
        takes_order = is_constant or bool(uses.keys() & constants.keys())
        found = Listed(
            code_name(x.subject) + ("" if x.name else f"_eq{x.number}"),
            _parameters(section.topic, x, takes_order),
            x,
            uses,
            untypeset(note(family, x)),
            starts[x.subject.base] if x.is_rule else None,
            _limit(constants[x.subject], x) if is_constant and x.name else None,
        )
        if x.name and x.subject.is_Symbol:
            known[x.subject] = found
        yield found


def listing(expanded: int) -> dict[str, list[Part]]:
    """Each family, with its polynomials up to f_expanded."""
    found: dict[str, list[Part]] = {}
    for family in FAMILIES:
        known: dict[Expr, Listed] = {}
        first = next(x for x in FAMILIES if x.problem == family.problem)
        found[family.name] = [
            Part(
                x.topic,
                untypeset(x.remark),
                list(_functions(family, x, known)),
                first.name if x.topic is Topic.RECURRENCE and first != family else "",
            )
            for x in sections(family, expanded=expanded)
        ]
    return found

"""The exact value of one assignment, from those before it that it needs."""

import operator
import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from twosphere._check.formulae.algebra import GAP, LAM, PI, Algebra, L
from twosphere._check.formulae.languages import Language
from twosphere._check.formulae.meanings import bare, meaning
from twosphere._check.formulae.parser import Assignment, Step
from twosphere._check.formulae.quotients import Quotient
from twosphere._check.formulae.tokens import refusal

_MAX_DIGITS, _MAX_WORK = 300, 1_000_000
_OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
_CASTS = "real", "dble", "float", "double", "float64", "float32", "mpf"
_BRANCHES = (
    "min",
    "max",
    "fmin",
    "fmax",
    "minimum",
    "maximum",
    "abs",
    "fabs",
    "where",
    "merge",
    "clip",
)
# Where a number stands: its assignment, and its step there.
Place = tuple[int, int]


class Program(NamedTuple):
    assignments: list[Assignment]
    language: Language

    def key(self, name: str) -> str:
        return name.lower() if self.language.ignores_case else name

    def needed(self, last: int) -> list[int]:
        wanted, found = {self.key(self.assignments[last].name)}, []
        for index in range(last, -1, -1):
            name, _, steps = self.assignments[index]
            if self.key(name) in wanted:
                found.append(index)
                wanted = wanted - {self.key(name)} | {
                    self.key(x.text) for x in steps if x.kind in ("name", "call")
                }
        return found[::-1]


class _Value(NamedTuple):
    exact: Quotient
    is_integer: bool = False


def _functions(algebra: Algebra) -> dict[tuple[str, int], Callable[..., Quotient]]:
    """By name and number of arguments."""
    one, pi = Quotient.of(1), Quotient.symbol(PI)

    def angle(argument: int, multiple: Fraction) -> Callable[[Quotient], Quotient]:
        def known(x: Quotient) -> Quotient:
            if x.number != argument:
                raise ValueError(
                    "an angle is known only as a way to write pi: atan(1) or acos(-1)"
                )
            return pi * multiple

        return known

    return {
        **{(name, 1): algebra.log for name in ("log", "ln")},
        **{(name, 2): algebra.power for name in ("pow", "power", "powint")},
        **{(name, 2): operator.truediv for name in ("fraction", "rational")},
        **{(name, count): lambda x, *_: x for name in _CASTS for count in (1, 2)},
        ("log10", 1): lambda x: algebra.log(x) / algebra.log(10 * one),
        ("log1p", 1): lambda x: algebra.log(1 + x),
        ("exp", 1): algebra.exp,
        ("sqrt", 1): lambda x: algebra.power(x, one / 2),
        ("square", 1): lambda x: x**2,
        ("cube", 1): lambda x: x**3,
        ("atan", 1): angle(1, Fraction(1, 4)),
        ("acos", 1): angle(-1, Fraction(1)),
    }


class Evaluation:
    """`nudged` is a rounded decimal to raise by half of its last digit."""

    def __init__(
        self,
        program: Program,
        last: int,
        algebra: Algebra,
        inputs: Mapping[str, Quotient],
        nudged: Place | None = None,
        may_truncate: bool = True,
    ) -> None:
        self._program, self._algebra, self._inputs, self._nudged = (
            program,
            algebra,
            inputs,
            nudged,
        )
        self._truncates = may_truncate and program.language.truncates
        self._functions, self._known, self._work = (
            _functions(algebra),
            dict[str, Quotient](),
            0,
        )
        # What was met on the way: decimals that may be rounded, with half of their last digit,
        self.decimals: dict[Place, tuple[Decimal, Fraction]] = {}
        # divisions of whole numbers with a remainder, and inputs that were given a test value.
        self.divisions: dict[str, int] = {}
        self.kept: dict[str, Assignment] = {}
        self.meanings: set[str] = set()
        for index in program.needed(last):
            self._assign(index)
        self.value = self._known[program.key(program.assignments[last].name)]

    def _assign(self, index: int) -> None:
        assignment = self._program.assignments[index]
        key, stack = self._program.key(assignment.name), list[_Value]()
        for n, step in enumerate(assignment.steps):
            try:
                stack.append(self._result(step, (index, n), stack))
                self._work += len(stack[-1].exact.top) + len(stack[-1].exact.bottom)
                if self._work > _MAX_WORK:
                    raise ValueError(
                        f"its steps exceed the limit of {_MAX_WORK} terms in all"
                    )
            except ValueError as error:
                raise refusal(
                    step.line, f"{assignment.name} cannot be checked: {error}"
                ) from None
        self._known.pop(key, None)
        is_input = meaning(key) in self._inputs
        if (
            stack
            and is_input
            and not any(x < PI for x in self._algebra.inputs(stack[0].exact))
            and not self._is_ratio(key, stack[0].exact)
        ):
            self.kept[str(meaning(key))] = assignment
        elif stack:
            self._known[key] = stack[0].exact

    def _is_ratio(self, key: str, value: Quotient) -> bool:
        """With one ratio given, a2/a1 is a number, and no test value."""
        return (
            meaning(key) == "lam"
            and LAM not in self._inputs["lam"].symbols
            and value.number is not None
            and "a2" in self.meanings
        )

    def _result(self, step: Step, place: Place, stack: list[_Value]) -> _Value:
        if step.kind == "number":
            return self._number(step.text, place)
        if step.kind == "name":
            return _Value(self._named(step.text))
        if step.kind == "call":
            return _Value(
                self._called(
                    step.text, [stack.pop().exact for _ in range(step.arity)][::-1]
                )
            )
        second = stack.pop()
        return (
            second._replace(exact=-second.exact)
            if step.kind == "negate"
            else self._joined(stack.pop(), step, second)
        )

    def _number(self, text: str, place: Place) -> _Value:
        digits = re.sub(r"_\w+|[fl]$", "", text.lower()).replace("d", "e")
        if (
            len(digits) > _MAX_DIGITS
            or len(digits.partition("e")[2]) > 4
            or abs((number := Decimal(digits)).adjusted()) > _MAX_DIGITS
        ):
            raise ValueError(f"{text[:20]} exceeds the limit of {_MAX_DIGITS} digits")
        exact = Fraction(number)
        # A whole number, or a single digit such as 0.5, is meant as it stands.
        if exact.denominator > 1 and len(number.normalize().as_tuple().digits) > 1:
            self.decimals[place] = (
                number,
                Fraction(10) ** int(number.as_tuple().exponent) / 2,
            )
            exact += self.decimals[place][1] if place == self._nudged else 0
        return _Value(Quotient.of(exact), digits.isdigit())

    def _named(self, name: str) -> Quotient:
        if (key := self._program.key(name)) in self._known:
            return self._known[key]
        if (known := meaning(key)) and known in self._inputs:
            self.meanings.add(known)
            return self._inputs[known]
        return self._algebra.free(key)

    def _called(self, call: str, arguments: Sequence[Quotient]) -> Quotient:
        name = bare(call).lower()
        # Each is spelled as for doubles, or with C's letter for a type, or with Fortran's.
        for spelling in (
            name,
            name[:-1] if name[-1] in "fl" else "",
            name[1:] if name[0] in "da" else "",
        ):
            if function := self._functions.get((spelling, len(arguments))):
                return function(*arguments)
        if name in _BRANCHES:
            raise ValueError(f"{name} is a branch: keep only what holds near contact")
        if self._program.key(call) not in self._known and any(
            self._algebra.inputs(x) & {GAP, L, LAM} for x in arguments
        ):
            raise ValueError(
                f"the function {bare(call)} is not known: paste its formula, and use the name that it is assigned to"
            )
        return self._named(call)

    def _joined(self, first: _Value, step: Step, second: _Value) -> _Value:
        operation = self._algebra.power if step.text == "**" else _OPERATORS[step.text]
        exact, is_integer = (
            operation(first.exact, second.exact),
            first.is_integer and second.is_integer,
        )
        if (
            not is_integer
            or (number := exact.number) is None
            or number.denominator == 1
        ):
            return _Value(exact, is_integer)
        self.divisions[f"{first.exact.number} {step.text} {second.exact.number}"] = (
            step.line
        )
        return (
            _Value(Quotient.of(int(number)), True) if self._truncates else _Value(exact)
        )

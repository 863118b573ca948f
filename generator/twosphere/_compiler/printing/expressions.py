"""What the printers of kernels share: formulae, and the order of definitions."""

import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import sympy
from sympy import Expr
from sympy.core.parameters import distribute

from twosphere._compiler.form.abilities import NOTHING, Ability
from twosphere._compiler.form.bare import PRODUCT, SUM
from twosphere._compiler.form.declaration import Function
from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.form.number import DOUBLE, NumberType
from twosphere._compiler.form.plan import Plan, lower
from twosphere._compiler.form.program import Named, Part, Program, Variable
from twosphere._compiler.form.tensor import Label
from twosphere._compiler.form.trace import Known, recorded
from twosphere._compiler.printing.helpers import uses

# A larger whole number is not an integer to every compiler.
LARGEST_INTEGER = 2**31 - 1
_FUNCTIONS = (sympy.log, sympy.exp)


def literal(value: float | Fraction) -> str:
    """The shortest text that reads back as the nearest double."""
    mantissa, _, exponent = repr(float(value)).partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def figure(value: float) -> str:
    """Two digits, for a manual."""
    return re.sub(r"e([+-])0", r"e\1", f"{value:.1e}")


def _is_label(value: Expr) -> bool:
    return isinstance(value, Named)


def _added(first: str, *others: str) -> str:
    return first + "".join(f" - {x[1:]}" if x[0] == "-" else f" + {x}" for x in others)


class Printer:
    """Prints the kernels of one file, each once. A subclass spells one language."""

    # The types of number that it can spell, and what ends a literal of each.
    kinds: Mapping[NumberType, str] = {DOUBLE: ""}
    type_names: Mapping[NumberType, str] = {}
    label_pattern = "{}"
    function_pattern = "{}({})"
    # For where, step, magnitude, epsilon, whole, power and KroneckerDelta.
    patterns: Mapping[str, str] = {}
    may_put_off_checks = False

    def __init__(
        self,
        prefix: str,
        unit: str = "",
        known: Known | None = None,
        abilities: Ability = NOTHING,
        number: NumberType = DOUBLE,
    ) -> None:
        """The languages of one unit may share `known`, so that they record only once."""
        self.prefix, self.module = prefix, f"{prefix}_{unit}"
        self.number, self.kind = number, self.kinds[number]
        self._known, self._abilities = {} if known is None else known, abilities
        self._printed: set[Hashable] = set()
        # Prints a table or its like. The templates print the data of those in `built` later.
        self.build: Callable[[Routine], str] = lambda _: ""
        self.built: list[Routine] = []

    def __call__(self, *kernels: Routine) -> str:
        """Each after what it needs that is new."""
        with distribute(False):
            return "".join(text for x in kernels for text in self._definitions(x))

    def given_to(self, kernel: Routine) -> list[Variable]:
        """The parameters of a kernel that has been printed."""
        return self._known[kernel.name].program.parameters

    def results(self, routine: Routine) -> list[Variable]:
        """Of a routine without a body, or of a kernel that has been printed."""
        if routine.body:
            return self._known[routine.name].program.results
        return [Variable(*result) for result in routine.shapes.items()]

    def plan(self, function: Function) -> Plan:
        """Once its kernels have been printed."""
        return lower(function, self.results, self.may_put_off_checks)

    def _definitions(self, kernel: Routine) -> Iterator[str]:
        if not self.is_new(kernel):
            return
        if not kernel.body:
            yield from (text for x in kernel.uses for text in self._definitions(x))
            if kernel.kind:
                self.built.append(kernel)
                yield self.build(kernel)
            return
        program = recorded(kernel, self._known)
        if kernel.with_bits and Ability.BITS in self._abilities:
            other = recorded(kernel.with_bits, self._known)
            program = replace(other, kernel=other.kernel.named(kernel.name))
        yield from (text for x in program.callees for text in self._definitions(x))
        for label in program.labels.values():
            if self.is_new(tuple(x.name for x in label.group)):
                yield self.labels(label.group)
        yield self.program(program)

    def is_new(self, key: Hashable) -> bool:
        new = key not in self._printed
        self._printed.add(key)
        return new

    def labels(self, group: Sequence[Label]) -> str:
        raise NotImplementedError

    def labels_in(self, program: Program, lines: Sequence[str]) -> list[Label]:
        used = (x for x in program.labels.values() if uses("\n".join(lines), x.name))
        return sorted(used, key=lambda x: (x.group[0].name, x))

    def program(self, program: Program) -> str:
        raise NotImplementedError

    def element(self, name: str, indices: Sequence[str]) -> str:
        return name + "".join(f"[{index}]" for index in indices)

    @property
    def real_type(self) -> str:
        return self.type_names.get(self.number, "")

    def function(self, name: str, argument: str) -> str:
        return self.function_pattern.format(name, argument, kind=self.kind)

    def real(self, value: Expr) -> str:
        """Like `formula`, but never of an integer type."""
        if (value := sympy.sympify(value)).is_number:
            return literal(self.number.rounded(float(value.evalf(30)))) + self.kind
        return self.formula(value)

    def argument(self, value: Part | Expr) -> str:
        if isinstance(value, Part):
            return self.element(
                value.variable.name, list(map(self.formula, value.indices))
            )
        return self.real(value)

    def _factor(self, value: Expr) -> str:
        is_sum = value.is_Add or isinstance(value, SUM)
        return f"({self.formula(value)})" if is_sum else self.formula(value)

    def _ordered_product(self, value: Expr) -> str:
        """The signs come first, since Fortran allows no minus after a times."""
        factors = list(map(self._factor, value.args))
        sign = "-" * (sum(x.startswith("-") for x in factors) % 2)
        return sign + " * ".join(x.removeprefix("-") for x in factors)

    def _product(self, value: Expr) -> str:
        constant, rest = value.as_independent(*value.free_symbols, as_Add=False)
        size = abs(constant)
        parts = size.as_numer_denom() if size.is_Rational else (size, 1)
        top, bottom = ([x] if x != 1 else [] for x in parts)
        for factor in rest.as_ordered_factors():
            base, exponent = factor.as_base_exp() if factor.is_Pow else (factor, 1)
            if exponent == sympy.S.Half:
                base, exponent = factor, 1
            (top if exponent > 0 else bottom).extend([base] * abs(exponent))
        text = " * ".join(map(self._factor, top or [sympy.S.One]))
        if bottom:
            divisor = " * ".join(map(self._factor, bottom))
            text += f" / ({divisor})" if len(bottom) > 1 else f" / {divisor}"
        return f"-{text}" if constant < 0 else text

    def _sum(self, value: Expr) -> str:
        """Constants come first, as in the papers, unless that starts with a minus."""
        ordered = sorted(value.as_ordered_terms(), key=lambda term: not term.is_number)
        terms = list(map(self.formula, ordered))
        first = next((x for x in terms if not x.startswith("-")), terms[0])
        terms.remove(first)
        return _added(first, *terms)

    def formula(self, value: Expr) -> str:
        value = sympy.sympify(value)
        if value.is_Integer and abs(value) <= LARGEST_INTEGER:
            return str(value)
        if value.is_number:
            return self.real(value)
        if isinstance(value, Named):
            return self.label_pattern.format(value.name)
        if isinstance(value, sympy.Indexed):
            return self.element(value.base.name, list(map(self.formula, value.indices)))
        if value.is_Symbol:
            return str(value.name)
        if value.is_Pow and value.exp == sympy.S.Half:
            return self.function("sqrt", self.formula(value.base))
        if value.is_Add:
            return self._sum(value)
        if isinstance(value, SUM):
            return _added(*map(self.formula, value.args))
        if isinstance(value, PRODUCT):
            return self._ordered_product(value)
        if value.is_Mul or value.is_Pow:
            return self._product(value)
        if value.is_Relational:
            if _is_label(value.lhs):
                value = value.reversed
            return f"{self.formula(value.lhs)} {value.rel_op} {self.formula(value.rhs)}"
        name = value.func.__name__
        arguments = map(
            self.real if name in ("where", "power") else self.formula, value.args
        )
        if isinstance(value, _FUNCTIONS):
            return self.function(name, *arguments)
        if name == "KroneckerDelta":
            arguments = map(self.formula, sorted(value.args, key=_is_label))
        return self.patterns[name].format(
            *arguments, kind=self.kind, real=self.real_type
        )

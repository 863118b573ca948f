"""What the printers of kernels share: formulae, and the order of definitions."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from importlib import import_module
from typing import Any

import sympy
from sympy.core.parameters import distribute

from twosphere._algebra.tensor import Label
from twosphere._algebra.trace import Named, Part, Program, Step, Where, programs

# A larger whole number is not an integer to every compiler.
_LARGEST_INTEGER = 2**31 - 1
_FUNCTIONS = (sympy.log, sympy.exp)


def literal(value: float | Fraction) -> str:
    """The shortest text that reads back as the nearest double."""
    mantissa, _, exponent = repr(float(value)).partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


class Printer:
    """Prints the kernels of one file, each once. A subclass spells one language."""

    kind = ""
    label_pattern = "{}"
    function_pattern = "{}({})"
    where_pattern = step_pattern = delta_pattern = ""

    def __init__(self, prefix: str) -> None:
        self.prefix = prefix
        self._known: dict[Any, Any] = {}
        self._printed: set[Any] = set()

    def __call__(self, *names: str) -> str:
        """Kernels such as "wall.wall_values", after whatever they need that is new."""
        with distribute(False):
            return "".join(text for name in names for text in self._definitions(name))

    def _definitions(self, name: str) -> Iterator[str]:
        module, _, attribute = name.partition(".")
        kernel = getattr(import_module(f"twosphere._kernels.{module}"), attribute)
        for program in programs(kernel, self._known):
            for label in program.labels.values():
                if self._is_new(tuple(x.name for x in label.group)):
                    yield self.labels(label.group)
            if self._is_new(program.kernel.name):
                yield self.program(program)

    def _is_new(self, key: Any) -> bool:
        new = key not in self._printed
        self._printed.add(key)
        return new

    def labels(self, group: Sequence[Label]) -> str:
        raise NotImplementedError

    def program(self, program: Program) -> str:
        raise NotImplementedError

    def element(self, name: str, indices: Sequence[str]) -> str:
        return name + "".join(f"[{index}]" for index in indices)

    def real(self, value: Any) -> str:
        """Like `formula`, but never of an integer type."""
        if value.is_number:
            return literal(float(value.evalf(30))) + self.kind
        return self.formula(value)

    def argument(self, value: Any) -> str:
        if isinstance(value, Part):
            return self.element(
                value.variable.name, list(map(self.formula, value.indices))
            )
        return self.real(value)

    def _factor(self, value: Any) -> str:
        return f"({self.formula(value)})" if value.is_Add else self.formula(value)

    def _product(self, value: Any) -> str:
        constant, rest = value.as_independent(*value.free_symbols, as_Add=False)
        size = abs(constant)
        parts = size.as_numer_denom() if size.is_Rational else (size, 1)
        top, bottom = ([x] if x != 1 else [] for x in parts)
        for factor in rest.as_ordered_factors():
            base, exponent = factor.as_base_exp() if factor.is_Pow else (factor, 1)
            if exponent == sympy.S.Half:
                base, exponent = factor, 1
            (top if exponent > 0 else bottom).extend([base] * abs(exponent))
        text = " * ".join(map(self._factor, top)) or "1"
        if bottom:
            divisor = " * ".join(map(self._factor, bottom))
            text += f" / ({divisor})" if len(bottom) > 1 else f" / {divisor}"
        return f"-{text}" if constant < 0 else text

    def _sum(self, value: Any) -> str:
        """Constants come first, as in the papers, unless that starts with a minus."""
        ordered = sorted(value.as_ordered_terms(), key=lambda term: not term.is_number)
        terms = list(map(self.formula, ordered))
        first = next((x for x in terms if not x.startswith("-")), terms[0])
        terms.remove(first)
        return first + "".join(
            f" - {x[1:]}" if x[0] == "-" else f" + {x}" for x in terms
        )

    def formula(self, value: Any) -> str:
        if value.is_Integer and abs(value) <= _LARGEST_INTEGER:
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
            return self.function_pattern.format("sqrt", self.formula(value.base))
        if value.is_Add:
            return self._sum(value)
        if value.is_Mul or value.is_Pow:
            return self._product(value)
        if value.is_Relational:
            return f"{self.formula(value.lhs)} {value.rel_op} {self.formula(value.rhs)}"
        if isinstance(value, Where):
            return self.where_pattern.format(*map(self.real, value.args))
        arguments = map(self.formula, value.args)
        if isinstance(value, _FUNCTIONS):
            return self.function_pattern.format(value.func.__name__, *arguments)
        patterns = {Step: self.step_pattern, sympy.KroneckerDelta: self.delta_pattern}
        return patterns[value.func].format(*arguments)

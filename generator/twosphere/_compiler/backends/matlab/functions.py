"""How MATLAB spells the names, errors and calls of a public function."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from inspect import cleandoc

from twosphere._compiler.backends.matlab.kernels import MatlabPrinter
from twosphere._compiler.form.declaration import Argument, Function, Range, Rule
from twosphere._compiler.form.plan import Call
from twosphere._compiler.form.tensor import Shape
from twosphere._compiler.printing.loops import wrapped


class MatlabFunctions(MatlabPrinter):
    def text(self, words: str) -> str:
        return "'" + words.replace("'", "''") + "'"

    def texts(self, names: Iterable[str]) -> str:
        return "{" + ", ".join(map(self.text, names)) + "}"

    def identifier(self, status: str) -> str:
        first, *others = status.lower().split("_")
        return self.text(f"{self.prefix}:{first}{''.join(map(str.title, others))}")

    def axes(self, shape: Shape) -> str:
        return f"[{', '.join(map(str, shape))}]"

    def name(self, f: Function) -> str:
        return f"{f.owner.symbol}_{f.name}" if f.owner else f.name

    def named(self, f: Function) -> list[Argument]:
        """Those that are given by name and value."""
        return [x for x in f.arguments if x.default is not None or x.is_optional]

    def positional(self, f: Function) -> list[str]:
        given = [x.name for x in f.arguments if x not in self.named(f)]
        return [f.owner.symbol, *given] if f.owner else given

    def parameters(self, f: Function) -> str:
        return ", ".join(self.positional(f) + ["varargin"] * bool(self.named(f)))

    def usage(self, f: Function) -> str:
        options = (f"'{x.name}', .." for x in self.named(f))
        return f"{self.name(f)}({', '.join([*self.positional(f), *options])})"

    def about(self, f: Function, methods: Sequence[Function]) -> str:
        """The description, and the fields of the result."""
        more = f"Fields: {', '.join(f.result.field_names)}." * bool(
            f.result.field_names
        )
        if methods:
            handles = ", ".join(x.name for x in methods)
            more += f" The handles {handles} act on a snapshot: changing a field does not reach them."
        return "\n".join([cleandoc(f.description), *textwrap.wrap(more, 80)])

    def default(self, x: Argument) -> str:
        if x.shape:
            return f"zeros({', '.join(map(str, (1, *x.shape)[-2:]))})"
        return (
            "[]"
            if x.is_optional
            else self.text(str(x.default)) if x.choice else str(x.default)
        )

    def spread(self, f: Function) -> list[Argument]:
        """Those that hold a value for each point."""
        return [x for x in f.checked if not x.is_uniform]

    def source(self, f: Function, x: Argument) -> str:
        if f.owner and x in f.members:
            return f"member({f.owner.symbol}, '{x.name}', {self.identifier(x.status)})"
        if x.is_optional:
            return f"given_or_zero(named.{x.name})"
        return f"named.{x.name}" if x in self.named(f) else x.name

    def holds(self, value: str, valid: Range) -> str:
        low = f"{value} {'>=' if valid.closed else '>'} {self.formula(valid.low)}"
        high = f"<= {self.formula(valid.high)}" if valid.is_bounded else "< Inf"
        return f"{low} & {value} {high}"

    def absent(self, x: Argument) -> str:
        return f"isempty(named.{x.name})" if x.is_optional else f"{x.name} == Inf"

    def satisfied(self, rule: Rule) -> str:
        test = self.holds(self.formula(rule.value), rule.range)
        if rule.if_chosen:
            x, name = rule.if_chosen
            return f"{x.name} ~= {x.choice and x.choice.names.index(name)} | ({test})"
        return (
            f"~{self.absent(rule.unless_given)} | ({test})"
            if rule.unless_given
            else test
        )

    def call(self, step: Call) -> str:
        given = [x.name if isinstance(x, Argument) else str(x) for x in step.inputs]
        return self.assignment([x.name for x in step.outputs], step.routine.name, given)

    def continued(self, code: str, width: int) -> str:
        """Long lines, broken after a comma that is not within a text."""
        guarded = re.sub(r"'[^'\n]*'", lambda x: x[0].replace(" ", "\0"), code)
        return wrapped(guarded, width, " ...").replace("\0", " ")

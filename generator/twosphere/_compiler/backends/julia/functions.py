"""How Julia spells the names, checks and results of a public function."""

import json
from collections.abc import Iterable

from twosphere._compiler.backends.julia.kernels import JuliaPrinter
from twosphere._compiler.form.declaration import (
    Argument,
    Dimension,
    Field,
    Function,
    Range,
    Record,
    Rule,
)
from twosphere._compiler.form.interface import Interface
from twosphere._compiler.form.plan import Call, Input, Kept


class JuliaFunctions(JuliaPrinter):
    @property
    def title(self) -> str:
        """Of the module."""
        return "".join(x[:1].upper() + x[1:] for x in self.module.split("_"))

    def symbols(self, names: Iterable[str]) -> str:
        return f"({', '.join(f':{x}' for x in names)})"

    def name(self, f: Function) -> str:
        if f.constructs:
            return f.result.name
        return "_" * f.is_spread + f.name

    def exported(self, unit: Interface) -> list[str]:
        """`Pair` would clash with Julia's own, so it is reached through the module."""
        names = (
            unit.names if f.is_spread else [f.name]
            for f in unit.functions
            if not f.constructs
        )
        return sorted(
            {*(x for some in names for x in some), *(x.name for x in unit.domains)}
        )

    def _default(self, x: Argument) -> str:
        if x.shape:
            rows = ["_ZERO"] * x.shape[0]
            return f"({', '.join(rows)})" if x.shape[1:] else "_ZERO"
        return "nothing" if x.is_optional else json.dumps(x.default)

    def parameters(self, f: Function) -> str:
        named = [x for x in f.arguments if x.default is not None or x.is_optional]
        listed = [f"{f.owner.symbol}::{f.owner.name}"] if f.owner else []
        listed += (x.name for x in f.arguments if x not in named)
        keywords = ", ".join(f"{x.name}={self._default(x)}" for x in named)
        return ", ".join(listed) + f"; {keywords}" * bool(named)

    def holds(self, value: str, valid: Range) -> str:
        high = f"<= {self.formula(valid.high)}" if valid.is_bounded else "< Inf"
        return (
            f"{self.formula(valid.low)} {'<=' if valid.closed else '<'} {value} {high}"
        )

    def absent(self, x: Argument) -> str:
        return f"{x.name} === nothing" if x.is_optional else f"isequal({x.name}, Inf)"

    def satisfied(self, rule: Rule) -> str:
        test = self.holds(self.formula(rule.value), rule.range)
        if rule.if_chosen:
            x, name = rule.if_chosen
            return f"{x.name} != {x.choice and x.choice.names.index(name)} || {test}"
        return (
            f"!({self.absent(rule.unless_given)}) || {test}"
            if rule.unless_given
            else test
        )

    def _input(self, f: Function, x: Input) -> str:
        if isinstance(x, str):
            return x
        if isinstance(x, Kept):
            return f"{x.owner.symbol}.{x.field.name}"
        return (
            f"Tuple({f.owner.symbol}.{x.name})"
            if f.owner and x in f.members
            else x.name
        )

    def call(self, f: Function, step: Call) -> str:
        call = self.called(step.routine.name, (self._input(f, x) for x in step.inputs))
        return f"{', '.join(x.name for x in step.outputs)} = {call}"

    def geometry(self, f: Function) -> str:
        """The lengths that must be given."""
        needed = (x for x in f.arguments if x.default is None and not x.is_optional)
        return ", ".join(x.name for x in needed if x.dimension == Dimension(1))

    def field_type(self, x: Field, record: Record) -> str:
        if isinstance(x, Argument) and x.is_uniform:
            return "Int"
        if x.columns:
            return f"Vector{{NTuple{{{x.columns},Float64}}}}"
        kind = f"NTuple{{{x.size},Float64}}" if x.shape else "Float64"
        return f"NamedTuple{{NAMES,{kind}}}" if x.record else kind

    def _field(self, x: Field, name: str) -> str:
        if x.shape[-2:] == (3, 3):
            return f"map(Square, {name})" if x.shape[2:] else f"Square({name})"
        return f"NamedTuple{{NAMES}}({name})" if x.record else name

    def result(self, unit: Interface, record: Record, step: Call) -> str:
        names = [x.name for x in step.outputs]
        if record.entries:
            listing = record.entries.listing or self.symbols(record.entries.names)
            rows = f"NamedTuple{{NAMES}}(map(NamedTuple{{{listing}}}, {names[0]}))"
            return (
                rows
                if record.kind == "table"
                else f"NamedTuple{{{listing}}}({names[0]})"
            )
        if record.kind in ("matrix", "number"):
            return f"Square({names[0]})" if record.kind == "matrix" else names[0]
        values = list(map(self._field, record.fields, names))
        values += (x.name for x in record.fields[len(names) :])
        if unit.methods(record):
            return f"{record.name}({', '.join(values)})"
        return f"({', '.join(f'{x.name}={y}' for x, y in zip(record.fields, values))})"

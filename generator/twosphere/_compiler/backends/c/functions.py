"""How C spells the names, types and calls of a public function."""

from collections.abc import Iterable

from twosphere._compiler.backends.c.kernels import CPrinter
from twosphere._compiler.form.declaration import Argument, Function, Range, Record, Rule
from twosphere._compiler.form.plan import Call, Input, Kept, Store
from twosphere._compiler.form.program import Variable
from twosphere._compiler.form.tensor import Shape
from twosphere._compiler.printing.loops import wrapped


class CFunctions(CPrinter):
    may_put_off_checks = True

    def constant(self, name: str) -> str:
        return f"{self.module}_{name}".upper().replace("-", "_")

    def axes(self, shape: Shape) -> str:
        return "".join(f"[{n}]" for n in shape)

    def _parameter(self, x: Argument | Record) -> str:
        if isinstance(x, Record):
            return f"const {self.module}_{x.symbol} *{x.symbol}"
        if x.is_uniform or x.is_optional:
            return f"int {x.name}" if x.is_uniform else f"const double *{x.name}"
        return f"{'const ' * bool(x.shape)}double {x.label}{self.axes(x.shape)}"

    def _output(self, f: Function) -> str:
        record, shape = f.result, () if f.result.symbol else f.result.shape
        axes = self.axes((record.spheres,) if record.spheres else shape)
        kind = f"{self.module}_{record.symbol}" if record.symbol else "double"
        return f"{kind} {'' if axes else '*'}{f.output}{axes}"

    def _with_output(self, f: Function, given: Iterable[str], output: str) -> str:
        return ", ".join([output, *given] if f.initialises else [*given, output])

    def heading(self, f: Function, released: bool = False) -> str:
        name = f"{self.module}_{f.released_symbol if released else f.symbol}"
        given = map(self._parameter, f.parameters(f.added if released else None))
        listed = self._with_output(f, given, self._output(f))
        if len(f"{self.prefix}_FUNCTION{name}{listed}") > 92:
            listed = "\n    " + wrapped(listed, 94)
        return f"int {name}({listed})"

    def default(self, x: Argument) -> str:
        return "NULL" if x.is_optional else self.constant(str(x.default))

    def forwarded(self, f: Function) -> str:
        """What the released symbol passes to the one with the added argument."""
        given = (self.default(x) if x == f.added else x.label for x in f.arguments)
        return self._with_output(f, given, f.output)

    def any_null(self, f: Function) -> str:
        pointers = (x for x in f.parameters() if isinstance(x, Record) or x.shape)
        return " || ".join(f"!{self.given(f, x)}" for x in pointers)

    def given(self, f: Function, x: Input | Record) -> str:
        if isinstance(x, Kept):
            return f"{x.owner.symbol}->{x.field.name}_"
        if not isinstance(x, Argument):
            return x if isinstance(x, str) else x.symbol
        holder = f.holder(x)
        return (
            f"{holder.symbol}->{x.label}" if holder else "*" * x.is_optional + x.label
        )

    def outside(self, x: Argument) -> str:
        low, high = (0, len(x.choice.names) - 1) if x.choice else x.range[1:3]
        return f"{x.name} < {low} || {x.name} > {high}"

    def holds(self, value: str, valid: Range) -> str:
        if valid.test in ("above", "within"):
            high = self.real(valid.high) if valid.is_bounded else "DBL_MAX"
            value += f", {self.real(valid.low)}, {high}"
        return f"is_{valid.test}({value})"

    def absent(self, x: Argument) -> str:
        return f"!{x.name}" if x.is_optional else f"is_infinite({x.label})"

    def present(self, x: Argument) -> str:
        return x.name if x.is_optional else f"!{self.absent(x)}"

    def any_not_finite(self, f: Function, tensors: Iterable[Argument]) -> str:
        return " || ".join(
            f"!are_finite({self.given(f, x)}, {x.size})" for x in tensors
        )

    def broken(self, rule: Rule) -> str:
        test = "!" + self.holds(self.real(rule.value), rule.range)
        if rule.if_chosen:
            x, name = rule.if_chosen
            return f"{x.name} == {self.constant(name)} && {test}"
        return (
            f"{self.absent(rule.unless_given)} && {test}" if rule.unless_given else test
        )

    def failure(self, f: Function, status: str) -> str:
        if f.result.kind == "prepared":
            return self.constant(status)
        return f"fail({self.constant(status)}, {f.output}, {f.result.size})"

    def declared(self, variables: Iterable[Variable]) -> str:
        return ", ".join(map(self._declared, variables))

    def _targets(self, f: Function, step: Call) -> list[str]:
        if not isinstance(step, Store) or f.result.spheres:
            return [x.name if x.shape else f"&{x.name}" for x in step.outputs]
        if f.result.kind == "prepared":
            fields = f.result.fields[: len(step.outputs)]
            return [f"{'&' * (not x.shape)}{f.output}->{x.name}_" for x in fields]
        if f.result.kind == "rows":
            return [f"{f.output}[{n}]" for n in range(len(f.result.fields))]
        return [
            f"{f.output}->{x.name}" for x in f.result.fields if f.result.symbol
        ] or [f.output]

    def call(self, f: Function, step: Call) -> str:
        given = *(self.given(f, x) for x in step.inputs), *self._targets(f, step)
        return f"{step.routine.name}({', '.join(given)})"

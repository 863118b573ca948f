"""How Fortran spells the names, types and calls of a public function."""

from collections.abc import Iterable, Sequence

from twosphere._compiler.backends.fortran.kernels import FortranPrinter
from twosphere._compiler.form.declaration import Argument, Function, Range, Record, Rule
from twosphere._compiler.form.plan import Call, Input, Kept, Plan, Store
from twosphere._compiler.form.tensor import Shape


class FortranFunctions(FortranPrinter):
    may_put_off_checks = True

    def constant(self, name: str) -> str:
        return f"{self.module}_{name.lower().replace('-', '_')}"

    def axes(self, shape: Shape) -> str:
        return self.element("", list(map(str, shape)))

    def written(self, value: float | tuple[float, ...]) -> str:
        """As a user would write it."""
        if isinstance(value, tuple):
            return f"[{', '.join(map(self.written, value))}]"
        text = f"{value:.15g}"
        return text.replace("e", "d") if "e" in text else f"{text}d0"

    def _name(self, x: Argument | Record) -> str:
        return x.symbol if isinstance(x, Record) else x.label

    def _listed(
        self, f: Function, given: Iterable[tuple[Argument | Record, str]]
    ) -> str:
        """An optional argument follows the status."""
        first: list[str] = []
        last = ["status"]
        for x, name in given:
            (last if isinstance(x, Argument) and x.is_optional else first).append(name)
        first.insert(0 if f.initialises else len(first), f.output)
        return ", ".join(first + last)

    def dummies(self, f: Function, without: Argument | None = None) -> str:
        return self._listed(f, ((x, self._name(x)) for x in f.parameters(without)))

    def default(self, x: Argument) -> str:
        return self.constant(str(x.default))

    def forwarded(self, f: Function) -> str:
        """What the released symbol passes to the one with the added argument."""
        passed = (x for x in f.arguments if not (x == f.added and x.is_optional))
        return self._listed(
            f, ((x, self.default(x) if x == f.added else x.label) for x in passed)
        )

    def inputs(self, f: Function, without: Argument | None = None) -> dict[str, str]:
        """The names of each type."""
        found: dict[str, list[str]] = {}
        for x in f.parameters(without):
            if isinstance(x, Record):
                kind, name = f"type({self.module}_{x.symbol}), intent(in)", x.symbol
            else:
                kind = f"{'integer' if x.is_uniform else 'real(dp)'}, intent(in)"
                kind, name = kind + ", optional" * x.is_optional, x.label + self.axes(
                    x.shape
                )
            found.setdefault(kind, []).append(name)
        return {kind: ", ".join(names) for kind, names in found.items()}

    def output(self, f: Function) -> str:
        record = f.result
        if not record.symbol:
            return f"real(dp), intent(out) :: out{self.axes(record.shape)}"
        axes = self.axes((record.spheres,) if record.spheres else ())
        return f"type({self.module}_{record.symbol}), intent(out) :: {f.output}{axes}"

    def is_transposed(self, x: Argument) -> bool:
        """A square matrix keeps its indices for the user, so kernels get its transpose."""
        return x.shape == (3, 3)

    def local_names(self, plan: Plan) -> str:
        f = plan.function
        changed = (x for x in f.arguments if x.inner != x.name or self.is_transposed(x))
        found = [x.inner + self.axes(x.shape) for x in changed]
        for step in plan.steps:
            if isinstance(step, Call) and (
                f.result.spheres or not isinstance(step, Store)
            ):
                found += (x.name + self.axes(x.shape) for x in step.outputs)
        return ", ".join(found)

    def given(self, f: Function, x: Argument) -> str:
        holder = f.holder(x)
        return f"{holder.symbol}%{x.label}" if holder else x.label

    def outside(self, x: Argument) -> str:
        low, high = (1, len(x.choice.names)) if x.choice else x.range[1:3]
        return f"{x.name} < {low} .or. {x.name} > {high}"

    def holds(self, value: str, valid: Range) -> str:
        if valid.test in ("above", "within"):
            high = self.real(valid.high) if valid.is_bounded else "huge(1.0_dp)"
            value += f", {self.real(valid.low)}, {high}"
        return f"is_{valid.test}({value})"

    def present(self, x: Argument) -> str:
        return f"{'present' if x.is_optional else '.not. is_infinite'}({x.label})"

    def any_not_finite(self, f: Function, tensors: Sequence[Argument]) -> str:
        every = " .and. ".join(
            f"are_finite({self.given(f, x)}, {x.size})" for x in tensors
        )
        return f".not. ({every})" if tensors[1:] else f".not. {every}"

    def broken(self, rule: Rule) -> str:
        test = f".not. {self.holds(self.real(rule.value), rule.range)}"
        if rule.if_chosen:
            x, name = rule.if_chosen
            return f"{x.name} == {self.constant(name)} .and. {test}"
        if rule.unless_given:
            return f".not. {self.present(rule.unless_given)} .and. {test}"
        return test

    def _input(self, f: Function, x: Input) -> str:
        if isinstance(x, str):
            return x
        # Kernels count from 0.
        if isinstance(x, Kept):
            is_choice = isinstance(x.field, Argument) and bool(x.field.choice)
            return f"{x.owner.symbol}%{x.field.name}" + " - 1" * is_choice
        return (
            x.name
            if self.is_transposed(x)
            else self.given(f, x) + " - 1" * bool(x.choice)
        )

    def _targets(self, f: Function) -> list[str]:
        record = f.result
        if record.kind == "rows":
            return [f"{f.output}(:, {n + 1})" for n in range(len(record.fields))]
        holder = "" if record.spheres else f"{f.output}%"
        fields = record.fields if record.symbol else ()
        if record.kind == "prepared":
            fields = tuple(x for x in fields if not isinstance(x, Argument))
        return [holder + x.name for x in fields] or [f.output]

    def call(self, f: Function, step: Call) -> str:
        targets = (
            self._targets(f)
            if isinstance(step, Store)
            else [x.name for x in step.outputs]
        )
        given = *(self._input(f, x) for x in step.inputs), *targets
        return f"{step.routine.name}({', '.join(given)})"

    def of_sphere(self, record: Record, sphere: int) -> str:
        parts = (f"{x.name}({':, ' * len(x.shape[1:])}{sphere})" for x in record.fields)
        return f"{self.module}_{record.symbol}({', '.join(parts)})"

    def result_is_finite(self, f: Function) -> str:
        record = f.result
        if not record.symbol:
            return (
                f"are_finite(out, {record.size})" if record.shape else "is_finite(out)"
            )
        parts = zip(self._targets(f), record.fields)
        return " .and. ".join(f"are_finite({name}, {x.size})" for name, x in parts)

    def failed(self, record: Record) -> str:
        if not record.symbol:
            return "not_a_number()"
        parts = ["not_a_number()"] * len(record.fields)
        return f"{self.module}_{record.symbol}({', '.join(parts)})"

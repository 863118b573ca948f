"""How Python spells the names, types and calls of a public function."""

import json
import re
from collections.abc import Iterable, Iterator

from twosphere._compiler.backends.python.kernels import PythonPrinter
from twosphere._compiler.form.declaration import (
    Argument,
    Field,
    Function,
    Range,
    Record,
    Rule,
)
from twosphere._compiler.form.interface import Interface
from twosphere._compiler.form.plan import (
    Call,
    CheckTensors,
    CheckWhole,
    Input,
    Kept,
    Plan,
    Step,
)
from twosphere._compiler.printing.helpers import uses

# What a module may import, as it stands in the text where it is used.
_MODULES = "importlib", "math", "operator", "warnings"
_NAMES = {
    "array": ["array("],
    "collections.abc": ["Callable", "Iterable", "Sequence"],
    "contextlib": ["nullcontext"],
    "functools": ["cache\n", "cached_property", "lru_cache", "partial(", "reduce("],
    "itertools": ["accumulate("],
    "typing": ["Any", "NamedTuple", "Optional"],
}


def quoted(names: Iterable[str]) -> str:
    return ", ".join(map(json.dumps, names))


class PythonFunctions(PythonPrinter):
    checks_owner = False

    def plan(self, function: Function) -> Plan:
        """An index comes from the module's own functions, and an owner from its constructor."""
        whole = super().plan(function)
        checks: list[Step] = []
        for step in whole.checks:
            is_owned = (
                isinstance(step, CheckTensors) and step.arguments[0] in function.members
            )
            if is_owned and not self.checks_owner:
                continue
            if not (isinstance(step, CheckWhole) and step.argument.is_internal):
                checks.append(step)
        return whole._replace(checks=tuple(checks))

    def imports(self, text: str) -> Iterator[str]:
        yield from (f"import {name}" for name in _MODULES if uses(text, f"{name}."))
        for home, offered in _NAMES.items():
            if used := [x.rstrip("(\n") for x in offered if uses(text, x)]:
                yield f"from {home} import {', '.join(used)}"

    def name(self, f: Function) -> str:
        return "__init__" if f.constructs else "_" * f.is_spread + f.name

    def classes(self, unit: Interface) -> list[Record]:
        return unit.records

    def exported(self, unit: Interface, text: str) -> str:
        names = {x.listing for x in unit.choices} | {x.name for x in self.classes(unit)}
        names.update(re.findall(r"(?m)^([A-Z][A-Z_]*) = ", text))
        names.update(x.name for x in unit.domains)
        names.update(re.findall(r"(?m)^def (jitted)\(", text))
        for f in (x for x in unit.functions if not (x.owner or x.constructs)):
            names.update(unit.names if f.is_spread else [f.name])
        return quoted(sorted(x for x in names if not x.startswith("_")))

    def annotation(self, x: Argument) -> str:
        kind = "int" if x.is_uniform else "float"
        kind = "str" if x.choice and not x.is_internal else kind
        nested = "Sequence[" * len(x.shape) + kind + "]" * len(x.shape)
        return f"Optional[{nested}]" if x.is_optional else nested

    def field_type(self, x: Field) -> str:
        return x.record or "tuple[" * len(x.shape) + "float" + ", ...]" * len(x.shape)

    def result_type(self, record: Record) -> str:
        return {
            "table": f"dict[str, {record.name}]",
            "matrix": "list[list[float]]",
            "number": "float",
            "prepared": "None",
        }.get(record.kind, record.name)

    def parameter(self, x: Argument) -> str:
        declared = f"{x.name}: {self.annotation(x)}"
        if x.default is None:
            return declared + " = None" * x.is_optional
        if x.shape[1:]:
            return f"{declared} = ({', '.join(['_ZERO'] * x.shape[0])})"
        return f"{declared} = {'_ZERO' if x.shape else json.dumps(x.default)}"

    def _more_keywords(self, f: Function) -> list[str]:
        return []

    def parameters(self, f: Function) -> str:
        listed = ["self"] * bool(f.owner or f.constructs)
        listed += (self.parameter(x) for x in f.arguments if not x.is_keyword)
        named = sorted(
            (x for x in f.arguments if x.is_keyword), key=lambda x: x.is_optional
        )
        keywords = [*map(self.parameter, named), *self._more_keywords(f)]
        return ", ".join(listed + ["*"] * bool(keywords) + keywords)

    def checked(self, x: Argument) -> str:
        """The call that checks a number and gives it as a float."""
        given = [json.dumps(x.label), x.name]
        given += [str(x.range.low), str(x.range.high)] * x.range.is_bounded
        given += [json.dumps(x.valid)] * (x.range.is_bounded or x.may_be_infinite)
        return f"_{x.range.test}({', '.join(given)})"

    def absent(self, x: Argument) -> str:
        if x.is_optional:
            return f"{x.name} is None"
        return f'_real("{x.label}", {x.name}) == math.inf'

    def applies(self, rule: Rule) -> str:
        """Empty for a rule that always does."""
        if rule.if_chosen:
            x, name = rule.if_chosen
            return f'{x.choice and x.choice.listing}[{x.name}_index] == "{name}"'
        return self.absent(rule.unless_given) if rule.unless_given else ""

    def high(self, valid: Range) -> str:
        return self.formula(valid.high) if valid.is_bounded else "math.inf"

    def broken(self, rule: Rule) -> str:
        valid = rule.range
        low = f"{self.formula(valid.low)} {'<=' if valid.closed else '<'}"
        high = f"{'<=' if valid.is_bounded else '<'} {self.high(valid)}"
        test = f"not {low} {self.formula(rule.value)} {high}"
        return " and ".join(filter(None, (self.applies(rule), test)))

    def valid(self, rule: Rule) -> str:
        return f'"{rule.explained("{}")}"'

    def passed(self, f: Function, x: Input) -> str:
        if isinstance(x, Kept):
            return f"self._{x.field.name}"
        if isinstance(x, str):
            return x
        if x in f.members and not self.context:
            return f"self.{x.name}"
        return x.name + "_index" * bool(x.choice and not x.is_internal)

    def outputs(self, step: Call) -> str:
        return ", ".join(x.name for x in step.outputs)

    def call(self, f: Function, step: Call) -> str:
        given = *self.context, *(self.passed(f, x) for x in step.inputs)
        return f"{self.outputs(step)} = _{step.routine.name}({', '.join(given)})"

    def result(self, record: Record, step: Call) -> str:
        first = step.outputs[0].name
        fields = (
            f"{x.record}(*_fitting({name}))" if x.record else f"_fitting({name})"
            for x, (name, *_) in zip(record.fields, step.outputs)
        )
        return {
            "values": f"{record.name}(*_fitting({first}))",
            "table": f"dict(zip(NAMES, map({record.name}._make, _fitting({first}))))",
            "matrix": f"list(map(list, _fitting({first})))",
            "number": f"float(_fitting([{first}])[0])",
        }.get(record.kind, f"{record.name}({', '.join(fields)})")

    def blamed(self, f: Function) -> str:
        """The arguments that an overflow names."""
        named = ", ".join(f"{x.name}={x.name}" for x in f.arguments if not x.choice)
        return named or f"{f.owner and f.owner.symbol}=self"

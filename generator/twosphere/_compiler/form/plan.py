"""A declared function, lowered to steps that know no language.

The plan decides which checks come in which order, and what each kernel is given. A
template prints each kind of step, and its printer spells the names.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from twosphere._compiler.form.declaration import Argument, Field, Function, Record, Rule
from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.form.program import Variable


class Kept(NamedTuple):
    """A field of a prepared owner."""

    owner: Record
    field: Field


# An argument as it was given, something prepared, or the name of an earlier value.
Input = Argument | Kept | str


class Step:
    @property
    def kind(self) -> str:
        """What a template tells the steps apart by."""
        return type(self).__name__


@dataclass(frozen=True)
class CheckWhole(Step):
    """An integer or a choice. It is one value for all the points of an array."""

    argument: Argument


@dataclass(frozen=True)
class CheckNumber(Step):
    argument: Argument


@dataclass(frozen=True)
class CheckNumberOrMark(Step):
    """It may also be infinite or left out, and kernels then get its mark.

    Within its rounding below 0, it is 0.
    """

    argument: Argument


@dataclass(frozen=True)
class CheckPrepared(Step):
    """The owner's initialisation must have succeeded."""

    owner: Record
    status: str = "BAD_LAMBDA"


@dataclass(frozen=True)
class CheckTensors(Step):
    """All their entries must be finite."""

    status: str
    arguments: tuple[Argument, ...]


@dataclass(frozen=True)
class Call(Step):
    routine: Routine
    inputs: tuple[Input, ...]
    outputs: tuple[Variable, ...]


@dataclass(frozen=True)
class Require(Step):
    rule: Rule


class Warn(Require):
    pass


@dataclass(frozen=True)
class Store(Call):
    """The last call, whose outputs are the fields of the result."""


@dataclass(frozen=True)
class MarkPrepared(Step):
    """These arguments are stored first."""

    arguments: tuple[Argument, ...]


@dataclass(frozen=True)
class ReturnIfFinite(Step):
    """Only a result that is not finite needs the checks that were put off."""

    otherwise: tuple[CheckTensors, ...]


@dataclass(frozen=True)
class ReturnIfSafe(Step):
    argument: Argument
    least: float


class CheckOverflow(Step):
    pass


class Plan(NamedTuple):
    function: Function
    checks: tuple[Step, ...]
    rules: tuple[Call | Require, ...]
    # The measures among the rules whose outputs the work takes.
    kept: tuple[Call, ...]
    work: tuple[Call, ...]
    finish: tuple[Step, ...]

    @property
    def steps(self) -> tuple[Step, ...]:
        return *self.checks, *self.rules, *self.work, *self.finish


def _argument_checks(f: Function) -> Iterator[Step]:
    for x in f.arguments:
        if x.is_uniform:
            yield CheckWhole(x)
        elif not x.shape:
            yield CheckNumber(x) if x.inner == x.name else CheckNumberOrMark(x)
    if f.owner and f.owner.kind == "prepared":
        yield CheckPrepared(f.owner)


def _tensor_checks(f: Function) -> Iterator[CheckTensors]:
    tensors = [x for x in f.checked if x.shape]
    for status in sorted({x.status for x in tensors}):
        yield CheckTensors(status, tuple(x for x in tensors if x.status == status))


def _input(f: Function, name: str) -> Input:
    if f.owner and f.owner.kind == "prepared":
        for x in (x for x in f.owner.fields if x.name == name):
            return Kept(f.owner, x)
    for far in (x for x in f.checked if x.name == name and x.farthest):
        return far.inner
    return next((x for x in f.checked if x.name == x.inner == name), name)


def _finish(f: Function, put_off: tuple[CheckTensors, ...]) -> Iterator[Step]:
    if f.result.kind == "prepared":
        yield MarkPrepared(tuple(x for x in f.result.fields if isinstance(x, Argument)))
        return
    if put_off:
        yield ReturnIfFinite(put_off)
    elif f.safe_from:
        yield ReturnIfSafe(f.arguments[0], f.safe_from)
    yield CheckOverflow()


def lower(
    f: Function, outputs: Callable[[Routine], list[Variable]], may_put_off: bool
) -> Plan:
    """Compiled code may put off the checks of tensors, where the function allows it."""

    def call(routine: Routine, kind: type[Call] = Call) -> Call:
        inputs = tuple(_input(f, name) for name in routine.parameters)
        return kind(routine, inputs, tuple(outputs(routine)))

    rules: list[Call | Require] = []
    for kind, listed in ((Require, f.rules), (Warn, f.warnings)):
        for rule in listed:
            rules += [call(rule.measure), kind(rule)] if rule.measure else [kind(rule)]
    tensors, late = tuple(_tensor_checks(f)), may_put_off and f.checks_late
    return Plan(
        f,
        (*_argument_checks(f), *(() if late else tensors)),
        tuple(rules),
        tuple(map(call, f.kept_measures)),
        (*map(call, f.kernels[:-1]), call(f.kernels[-1], Store)),
        tuple(_finish(f, tensors if late else ())),
    )

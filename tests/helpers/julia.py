"""The Julia units behind the Python units' interface, in one running Julia."""

import atexit
import json
import re
import subprocess
import threading
from collections import namedtuple
from functools import cache, partial

import numpy as np

from support import GENERATED, ROOT, installed
from twosphere._compiler.registry import interface

JULIA = ["julia", "--startup-file=no", "--history-file=no"]

_ONE_AT_A_TIME = threading.Lock()


@cache
def _process():
    installed(JULIA[0])
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    options = "-O0", "--check-bounds=yes", ROOT / "tests/helpers/serve.jl"
    process = subprocess.Popen([*JULIA, *options], **pipes)
    atexit.register(process.communicate)
    return process


def evaluate(expression):
    def array(values, shape=()):
        return np.array(values.split(), float).reshape(shape)[()]

    with _ONE_AT_A_TIME:
        print(expression, file=_process().stdin, flush=True)
        line = _process().stdout.readline()
    found = eval(line, {"array": array, "stack": np.array})
    if isinstance(found, Exception):  # With its numbers as Python prints them.
        numbers = r"-?\d\.\d+e-?\d+|NaN|Inf"
        message = re.sub(r"= \[([^][]*)\]", r"= (\1)", str(found))
        raise type(found)(re.sub(numbers, lambda x: repr(float(x[0])), message))
    return found


def literal(value):
    if isinstance(value, str | int):
        return json.dumps(value)
    return json.dumps(np.array(value, float).tolist()).replace("Infinity", "Inf")


def _plain(found):
    return np.array(list(found.values())) if isinstance(found, dict) else found


class Owner:
    def __init__(self, unit, record, number, fields):
        vars(self).update({name: _plain(x) for name, x in fields.items()})
        for method in unit.interface.methods(record):
            setattr(self, method.name, partial(unit.call, method, f"OWNERS[{number}]"))


class Unit:
    def __init__(self, name):
        evaluate(f'include("{GENERATED}/twosphere_{name}.jl"); nothing')
        self.interface, self._module = (
            interface(name, "julia"),
            f"Twosphere{name.title()}",
        )
        for f in (f for f in self.interface.functions if not f.owner):
            setattr(self, self._name(f), partial(self.call, f, None))
        for name in self.interface.names * hasattr(self, "scalar"):
            setattr(self, name, partial(self._single, name))

    def _name(self, f):
        return f.result.name if f.constructs else f.name

    def _single(self, name, *given):
        return evaluate(f"{self._module}.{name}({', '.join(map(literal, given))})")

    def call(self, f, owner, /, *positional, **given):
        given |= zip((x.name for x in f.arguments), positional)
        listed = [owner] * bool(owner) + [
            f"{x.name}=" * (x.default is not None or x.is_optional)
            + literal(given[x.name])
            for x in f.arguments
            if given.get(x.name) is not None
        ]
        found = evaluate(f"{self._module}.{self._name(f)}({', '.join(listed)})")
        if self.interface.methods(record := f.result):
            return Owner(self, record, *found)
        if record.kind == "table":
            return {name: _plain(row) for name, row in found.items()}
        if not record.field_names:
            return found
        assert tuple(found) == record.field_names
        is_flat = record.kind == "values"
        return _plain(found) if is_flat else namedtuple(record.name, found)(**found)

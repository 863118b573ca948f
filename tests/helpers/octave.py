"""The MATLAB units behind the Python units' interface, in one running Octave."""

import atexit
import subprocess
from collections import namedtuple
from functools import cache, partial

import numpy as np

from bindings import StatusError
from support import GENERATED, ROOT, installed
from twosphere._compiler.form.statuses import CODES
from twosphere._compiler.registry import interface

OCTAVE = ["octave-cli", "--quiet", "--norc", "--no-history"]


class OctaveError(StatusError):
    def __init__(self, identifier, message):
        codes = {name.replace("_", "").lower(): code for name, code in CODES.items()}
        super().__init__(codes.get(identifier.partition(":")[2].lower()))
        self.identifier, self.args = identifier, (message,)


@cache
def _process():
    installed(OCTAVE[0])
    paths = "--path", GENERATED, "--path", ROOT / "tests/helpers"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    process = subprocess.Popen([*OCTAVE, *paths, "--eval", "serve_octave"], **pipes)
    atexit.register(process.communicate)
    return process


def evaluate(expression):
    """Arrays come back as arrays, and structs as dicts."""

    def array(shape, values):
        return np.reshape(np.array(values.split(), float), shape, order="F")

    print(
        len(expression), expression, sep="\n", end="", file=_process().stdin, flush=True
    )
    found = eval(_process().stdout.readline(), {"array": array, "Error": OctaveError})
    if isinstance(found, Exception):
        raise found
    return found


def literal(value):
    if isinstance(value, str):
        return f"'{value}'"
    rows = np.atleast_2d(np.array(value, float)).tolist()
    return "[" + "; ".join(", ".join(map(repr, row)) for row in rows) + "]"


class Film:
    def __init__(self, unit, record, made_by, fields):
        vars(self).update(fields)
        for method in unit.interface.methods(record):
            setattr(self, method.name, partial(unit.call, method, f"{made_by}."))


class Unit:
    def __init__(self, name):
        self.interface = interface(name, "array", 100)
        for f in (f for f in self.interface.functions if not f.owner):
            setattr(self, f.name, partial(self.call, f, f"twosphere_{name}."))

    def call(self, f, owner, /, *positional, **given):
        given |= zip((x.name for x in f.arguments), positional)
        listed = [
            f"'{x.name}', " * (x.default is not None or x.is_optional)
            + literal(given[x.name])
            for x in f.arguments
            if given.get(x.name) is not None
        ]
        expression, record = f"{owner}{f.name}({', '.join(listed)})", f.result
        found = evaluate(expression)
        if record.kind == "values":
            assert tuple(found) == record.entries.names
            return np.ravel(list(found.values()))
        if record.kind == "table":
            return {name: np.ravel(list(row.values())) for name, row in found.items()}
        if record.kind in ("matrix", "number"):
            return found.reshape(record.shape)[()]
        fields = {x.name: found[x.name].reshape(x.shape) for x in record.fields}
        if self.interface.methods(record):
            return Film(self, record, expression, fields)
        return namedtuple(record.name, fields)(**fields)

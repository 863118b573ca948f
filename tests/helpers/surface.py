"""The public surface, as a flat set of facts. A release's facts must all stay true.

To record a release:  python tests/helpers/surface.py > tests/data/release/surface-VERSION.txt
"""

import argparse
import importlib
import inspect
import re
from pathlib import Path

from twosphere._cli.main import _parser

GENERATED = Path(__file__).resolve().parents[2] / "generated"


def _callable_facts(name, function):
    """New optional arguments add facts. A new required one changes the first fact."""
    parameters = inspect.signature(function).parameters.values()
    required = [x.name for x in parameters if x.default is x.empty]
    yield f"python {name} requires ({', '.join(required)})"
    for position, x in enumerate(parameters):
        place = "by keyword" if x.kind is x.KEYWORD_ONLY else f"at {position}"
        only = " only" if x.kind is x.POSITIONAL_ONLY else ""
        default = "" if x.default is x.empty else f", default {x.default!r}"
        yield f"python {name} takes {x.name} {place}{only}{default}"


def _object_facts(name, value):
    if hasattr(value, "_fields"):
        yield f"python {name} has the fields {' '.join(value._fields)}"
    elif inspect.isclass(value):
        yield from _callable_facts(name, value)
        for member, attribute in vars(value).items():
            if not member.startswith("_"):
                yield from _object_facts(f"{name}.{member}", attribute)
    elif inspect.isroutine(value):
        yield from _callable_facts(name, value)
    elif isinstance(value, property):
        yield f"python {name} is a property"
    else:
        yield f"python {name} = {value!r}"


def python_facts():
    for stem in ["twosphere", *sorted(x.stem for x in GENERATED.glob("*.py"))]:
        module = importlib.import_module(stem)
        for name in module.__all__:
            yield from _object_facts(f"{stem}.{name}", getattr(module, name))


def c_facts(header):
    text = re.sub(r"(?s)/\*.*?\*/", "", header)
    for name, value in re.findall(r"(?m)^#define (\w+) (.+)", text):
        yield f"c #define {name}" + ("" if name.endswith("VERSION") else f" {value}")
    text = " ".join(re.sub(r"(?m)^#.*", "", text).split())
    for body in re.findall(r"enum \{(.*?)\}", text):
        value = -1
        for entry in body.split(","):
            name, _, stated = entry.partition("=")
            value = int(stated) if stated else value + 1
            yield f"c {name.strip()} = {value}"
    for body, name in re.findall(r"typedef struct \w+ \{(.*?)\} (\w+);", text):
        members = [x.strip() for x in body.split(";")[:-1]]
        public = (x for x in members if not re.search(r"_(\[|$)", x))
        yield f"c struct {name} {{{'; '.join(public)}}}"
    for start, rest in re.findall(r"((?:int |const char \*)\w+\() ?([^()]*\));", text):
        # A caller in C cannot name a parameter, so a unit in its name is no part of the promise.
        yield f"c {start}{re.sub(r'_(reduced|length)(?=,)', '', rest)}"


def _declared(lines):
    """{name: type, attributes and shape} of Fortran declarations."""
    found = {}
    for kind, names in (x.split(" :: ") for x in lines if " :: " in x):
        for name, rest in re.findall(r"(\w+)((?:\([^)]*\))?(?: = [^,]*)?)", names):
            found[name] = f"{kind} {rest}".strip()
    return found


def fortran_facts(source):
    text = re.sub(r"&\n\s*", "", re.sub(r" ?!.*", "", source))
    text = re.sub(r"(?m)^ +", "", text)
    for kind, name, value in re.findall(r"(?m)^(.*), public :: (\S+) = (.*)", text):
        yield f"fortran {kind} {name}" + ("" if "version" in name else f" = {value}")
    for name, body in re.findall(r"(?s)type, public :: (\w+)\n(.*?)\nend type", text):
        lines = body.splitlines()
        yield f"fortran type {name} {'' if 'private' in lines else _declared(lines)}"
    for name in re.findall(r"(?m)^public :: (\w+)", text):
        pattern = (
            rf"(?m)^(\w+ (?:subroutine|function)) {name}\((.*?)\).*\n((?:.*::.*\n)*)"
        )
        kind, arguments, body = re.search(pattern, text).groups()
        declared = _declared(body.splitlines())
        listed = (f"{x}: {declared[x]}" for x in arguments.split(", "))
        yield f"fortran {kind} {name}({'; '.join(listed)})"


def _closed(text, start):
    """What stands between the bracket that opens just before `start`, and its partner."""
    depth = 1
    for end in range(start, len(text)):
        depth += (text[end] in "([") - (text[end] in ")]")
        if not depth:
            return text[start:end]


def _listed(text):
    """Split at the commas that no bracket encloses."""
    return re.findall(r"(?:[^,(\[\s]|\([^)]*\)|\[[^\]]*\])+", text)


def matlab_facts(source):
    text = re.sub(r"\.\.\.\n\s*", "", re.sub(r"(?m)^\s*%.*\n", "", source))
    text = text.partition("\nend\n")[0]
    start = f"matlab {text.split()[1]}"
    for block in re.findall(r"(?s)properties \(Constant\)\n(.*?)\n    end", text):
        yield from (f"{start}.{line.strip()}" for line in block.splitlines())
    pattern = r"(?ms)^        function out = (\w+)\((.*?)\)\n(.*?)^        end"
    for name, arguments, body in re.findall(pattern, text):
        yield f"{start}.{name} requires ({arguments.removesuffix(', varargin')})"
        for found in re.finditer(r"options\(varargin, ", body):
            named = _listed(_closed(body, found.end()))
            for option, default in zip(named[::2], named[1::2]):
                yield f"{start}.{name} takes {option}, default {default}"
        fields = re.findall(r"out\.(\w+) =", body)
        for names in re.findall(r"by_name\(.*?\{('.*?')\}", body):
            fields += re.findall(r"\w+", names)
        yield from (f"{start}.{name} gives {field}" for field in fields)


def julia_facts(source):
    text = re.sub(r",\n +", ", ", source[source.index("\nmodule ") :])
    start = f"julia {text.split()[1]}"
    for names in re.findall(r"(?m)^export (.*)", text):
        yield from (f"{start} exports {name}" for name in names.split(", "))
    for line in re.findall(r"(?m)^const ([A-Z].*)", text):
        yield f"{start}.{line}"
    for name, body in re.findall(r"(?ms)^struct ([A-Z]\w*).*?\n(.*?)^end", text):
        yield f"{start}.{name} is a type"
        if "Val{:prepared}" not in body:  # The fields of a prepared pair are private.
            for field in re.findall(r"(?m)^    (\w+::\S+)", body):
                yield f"{start}.{name} has {field}"
    for found in re.finditer(r"(?m)^(?:function )?([A-Za-z]\w*!?)\(", text):
        required, _, named = _closed(text, found.end()).partition(";")
        method = f"{start}.{found[1]}({required})"
        yield method
        yield from (f"{method} takes {option}" for option in _listed(named))


def command_facts(parser):
    for position, action in enumerate(parser._get_positional_actions()):
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                yield from command_facts(command)
        else:
            yield f"command {parser.prog} argument {position} takes {action.nargs}"
    for action in parser._actions:
        for flag in action.option_strings:
            start = f"command {parser.prog} {flag}"
            yield f"{start} takes {action.nargs}, default {action.default}"
            yield from (f"{start} {choice}" for choice in action.choices or ())
            if not action.required:
                yield f"{start} may be left out"


def facts():
    yield from python_facts()
    for path in sorted(GENERATED.glob("*.h")):
        yield from c_facts(path.read_text())
    for path in sorted(GENERATED.glob("*.f90")):
        yield from fortran_facts(path.read_text())
    for path in sorted(GENERATED.glob("*.m")):
        yield from matlab_facts(path.read_text())
    for path in sorted(GENERATED.glob("*.jl")):
        yield from julia_facts(path.read_text())
    yield from command_facts(_parser())


if __name__ == "__main__":
    print(*facts(), sep="\n")

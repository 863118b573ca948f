"""Bare functions in plain Python. Black would give each term of a formula a line."""

import re

from twosphere._compiler.backends.python.kernels import PythonPrinter
from twosphere._compiler.printing.bare import WIDTH, BarePrinter
from twosphere._compiler.printing.loops import wrapped


def _broken(line: str) -> str:
    """A long value gets brackets, within which it may run over several lines."""
    found = re.fullmatch(r"( *(?:return|.*? =)) (.*)", line)
    if len(line) > WIDTH and found:
        start = f"{found[1]} "
        # The start must not be broken, so it stands in as one word.
        word = start[: len(start) - len(start.lstrip())].ljust(len(start), "_")
        return start + wrapped(f"{word}({found[2]})", WIDTH)[len(start) :]
    return wrapped(line, WIDTH)


class BarePython(BarePrinter, PythonPrinter):
    language = "python"
    suffixes: tuple[str, ...] = (".py",)
    private_pattern = "_{name}"
    patterns = PythonPrinter.patterns | {
        "dot": "_dot({}, {})",
        "cross": "_cross({}, {}, i)",
    }

    def broken_lines(self, text: str) -> str:
        return "\n".join(map(_broken, text.split("\n")))


PRINTER = BarePython

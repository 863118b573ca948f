"""A message names an option as its reader gave it: as a keyword in Python, or as a command's flag."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_as_flags = ContextVar("as_flags", default=False)
_FLAGS = {"lam": "lambda"}


class Default(str):
    """The value of an option that the user did not give."""

    def lower(self) -> "Default":
        return Default(super().lower())


@contextmanager
def as_flags() -> Iterator[None]:
    token = _as_flags.set(True)
    try:
        yield
    finally:
        _as_flags.reset(token)


def flag(name: str) -> str:
    return "--" + _FLAGS.get(name, name).replace("_", "-")


def option(name: str, value: object = None) -> str:
    """Such as --min-gap 0.1, or in Python min_gap = 0.1."""
    spelled, joint = (flag(name), " ") if _as_flags.get() else (name, " = ")
    if isinstance(value, tuple):
        value = (" " if _as_flags.get() else ", ").join(f"{x:g}" for x in value)
        value = value if _as_flags.get() else f"({value})"
    elif isinstance(value, str) and {" ", ","} & set(value) and not _as_flags.get():
        value = repr(value)
    return spelled if value is None else f"{spelled}{joint}{value}"

"""The lines of a file of spheres, as words and as numbers."""

import gzip
import math
import os
import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from io import TextIOWrapper
from itertools import islice

import numpy as np

from twosphere._io.tables.lines import encoding_of
from twosphere._types import Array

Numbered = tuple[int, str]
Path = str | os.PathLike[str]

_ARCHIVES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x93NUMPY", b"\x89HDF")
# In place of what a damaged gzip file no longer holds.
DAMAGED = "\0damaged"


@contextmanager
def opened(path: Path) -> Iterator[Iterator[Numbered]]:
    """Its numbered lines, however it was encoded. It may be gzipped."""
    with open(path, "rb") as raw:
        start = raw.peek(256)[:256]
        is_packed = start.startswith(b"\x1f\x8b")
        if start.startswith(_ARCHIVES):
            raise ValueError("this is a workbook or a binary file: save it as text")
        encoding = "utf-8-sig" if is_packed else encoding_of(start)
        text = TextIOWrapper(
            gzip.GzipFile(fileobj=raw) if is_packed else raw, encoding, "replace"
        )

        def lines() -> Iterator[str]:
            try:
                yield from text
            except (EOFError, gzip.BadGzipFile, zlib.error):
                yield DAMAGED

        yield enumerate(lines(), 1)


@contextmanager
def naming(path: Path) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        text = str(error)
        joint = ", " if text.startswith("line ") else ": "
        raise ValueError(f"{os.fspath(path)}{joint}{text}") from None


def number_in(word: str) -> float:
    """NaN if it is none. Fortran writes a D for the exponent."""
    try:
        return float(word)
    except ValueError:
        found = re.fullmatch(r"([+-]?[\d.]+)[dD]([+-]?\d+)", word)
        return number_in("e".join(found.groups())) if found else math.nan


class Words:
    """The lines that hold anything. What follows a `comment` sign is left out."""

    def __init__(self, lines: Iterable[Numbered], comment: str = "") -> None:
        self._lines, self._comment = iter(lines), comment
        self.number, self.line = 0, "\n"

    def __iter__(self) -> Iterator[list[str]]:
        for number, line in self._lines:
            if line == DAMAGED:
                raise self.fault("the gzip file is damaged or cut off")
            text = line.partition(self._comment)[0] if self._comment else line
            if words := text.strip("\ufeff\x1a").split():
                self.number, self.line = number, line
                yield words

    def fault(self, text: str) -> ValueError:
        return ValueError(f"line {self.number}: {text}")

    def finite(self, word: str, what: str) -> float:
        if not math.isfinite(number := number_in(word)):
            raise self.fault(f"{what}: {word!r:.40} is not a finite number")
        return number

    def numbers(
        self, count: int, widths: Sequence[int], columns: Sequence[int], what: str
    ) -> Array:
        """Of the next lines, each of which has one of these numbers of words."""
        rows = []
        for words in islice(self, count):
            if words[0] == "ITEM:":
                break
            if len(words) not in widths:
                raise self.fault(
                    f"{what}: it has {len(words)} values, but needs {widths[0]}. Is the file cut off?"
                )
            rows.append([self.finite(words[n], what) for n in columns])
        if len(rows) < count:
            raise self.fault(
                f"{what}: only {len(rows)} of {count} lines are there. Is the file cut off?"
            )
        return np.reshape(rows, (count, len(columns)))

    def integer(self, what: str) -> int:
        number = self.numbers(1, [1], [0], what).item()
        if number < 0 or number % 1:
            raise self.fault(f"{what} is {number:g}: it must be an integer from 0 on")
        return int(number)

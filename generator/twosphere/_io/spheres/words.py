"""The lines of a file of spheres, as words and as numbers."""

import gzip
import math
import os
import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from io import TextIOWrapper
from itertools import chain, islice

import numpy as np

from twosphere._inputs import MAX_SPHERES, out_of_range
from twosphere._io.tables.lines import encoding_of
from twosphere._types import Array

Numbered = tuple[int, str]
Path = str | os.PathLike[str]

_ARCHIVES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x93NUMPY", b"\x89HDF")
# Room for the headers and the notes.
_SPARE_LINES = 1000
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


def leading_numbers(line: str) -> int:
    return [*(math.isnan(number_in(x)) for x in line.split()), True].index(True)


def limited(lines: Iterable[Numbered], rows: int = MAX_SPHERES) -> list[Numbered]:
    """So that a file that is too long is refused before it is parsed."""
    found = list(islice(lines, rows + _SPARE_LINES + 1))
    if len(found) > rows + _SPARE_LINES:
        raise ValueError(
            f"the file has more rows than the limit of {rows}: take fewer spheres"
        )
    return found


class Words:
    """The lines that hold anything. What follows a `comment` sign is left out."""

    def __init__(self, lines: Iterable[Numbered], comment: str = "") -> None:
        self._lines: Iterator[Numbered] = iter(lines)
        self._comment = comment
        self.number, self.line = 0, "\n"

    def __iter__(self) -> Iterator[list[str]]:
        for number, line in self._lines:
            if line == DAMAGED:
                raise self.fault("the gzip file is damaged or cut off")
            text = line.partition(self._comment)[0] if self._comment else line
            if words := text.strip("\ufeff\x1a").split():
                self.number, self.line = number, line
                yield words

    def peek(self) -> list[str]:
        """The next words, which stay to be read."""
        if words := next(iter(self), []):
            self._lines = chain([(self.number, self.line)], self._lines)
        return words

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

    def count(self, number: float) -> int:
        """Of spheres, as a header states it."""
        if number < 0 or number % 1 or number > MAX_SPHERES:
            raise self.fault(
                str(
                    out_of_range(
                        "the number of spheres",
                        f"{number:.12g}",
                        f"from 1 to {MAX_SPHERES}",
                    )
                )
            )
        return int(number)

    def refuse_more(self, count: int, what: str) -> None:
        if (words := next(iter(self), None)) and leading_numbers(" ".join(words)) >= 4:
            raise self.fault(
                f"the header counts {count} {what}, but there are more: correct the count, or delete the surplus"
            )

    def integer(self, what: str) -> int:
        number = self.numbers(1, [1], [0], what).item()
        if number < 0 or number % 1:
            raise self.fault(f"{what} is {number:g}: it must be an integer from 0 on")
        return int(number)

"""The lines of a user's file, however it was encoded, within limits on its size."""

import codecs
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from twosphere._inputs import MAX_BYTES, MAX_ROWS

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ARCHIVES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"\x93NUMPY")
_BLOCK = 1 << 20
_IN_MEMORY = 32 * _BLOCK
# Room for the header and the titles above it.
_SPARE_LINES = 1000
_LINE_END = re.compile(r"\r*\n|\r")


def encoding_of(start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if 4 * max(even, odd) > len(start):
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8-sig"


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    while block := stream.read(_BLOCK):
        yield block


def _within_limits(stream: IO[bytes]) -> Iterator[bytes]:
    """Counting is quick, so endless input is refused before any of it is parsed."""
    size = feeds = returns = 0
    for block in _blocks(stream):
        if not size and block.startswith(_ARCHIVES):
            raise ValueError("this is a workbook or an archive: save the sheet as CSV")
        size += len(block)
        if len(block) == _BLOCK and b"\n" not in block and b"\r" not in block:
            raise ValueError(f"a line is longer than the limit of {_BLOCK} bytes")
        feeds += block.count(b"\n")
        returns += 0 if feeds else block.count(b"\r")
        if size > MAX_BYTES or max(feeds, returns) > MAX_ROWS + _SPARE_LINES:
            raise ValueError(
                f"the input exceeds the limit of {MAX_ROWS} rows and {MAX_BYTES} "
                "bytes: split it"
            )
        yield block


class Lines:
    """Every iteration starts again from the first line."""

    def __init__(self, file: IO[bytes], start: int) -> None:
        self._file, self._start = file, start

    def __iter__(self) -> Iterator[str]:
        self._file.seek(self._start)
        decoder, rest = None, ""
        for block in _blocks(self._file):
            # Numbers are ASCII in every code page. Where another byte matters, the
            # replacement character makes that cell an error.
            decoder = decoder or codecs.getincrementaldecoder(encoding_of(block))(
                "replace"
            )
            text = rest + decoder.decode(block).replace("\ufeff", "")
            whole = text.rstrip("\r")  # Its line feed may be in the next block.
            *lines, rest = (
                _LINE_END.split(whole) if "\r" in whole else whole.split("\n")
            )
            rest += text[len(whole) :]
            yield from lines
        if decoder:
            yield from _LINE_END.split(
                (rest + decoder.decode(b"", True)).rstrip("\x1a")
            )


@contextmanager
def read_lines(stream: IO[bytes]) -> Iterator[Lines]:
    """What cannot be read twice, such as a pipe, goes through a temporary file."""
    if stream.seekable():
        start = stream.tell()
        for _ in _within_limits(stream):
            pass
        yield Lines(stream, start)
        return
    with tempfile.SpooledTemporaryFile(_IN_MEMORY) as copy:
        for block in _within_limits(stream):
            copy.write(block)
        yield Lines(copy, 0)

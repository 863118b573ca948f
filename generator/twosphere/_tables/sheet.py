"""From the bytes of a text table to its header and rows, however it was saved."""

import codecs
import csv
import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# None stands for runs of white space.
_DELIMITERS = ("\t", ";", ",", "|", None)


class Row(NamedTuple):
    line: int
    cells: list[str]


class Sheet(NamedTuple):
    header: Row
    rows: list[Row]
    delimiter: str | None


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if 4 * max(even, odd) > len(data):
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8-sig"


def _lines(data: bytes) -> list[str]:
    if data.startswith(_WORKBOOKS):
        raise ValueError("this is a workbook or an archive: save the sheet as CSV")
    # Numbers are ASCII in every code page. Where another byte matters, the
    # replacement character makes that cell an error.
    text = data.decode(_encoding(data), errors="replace").rstrip("\x1a")
    return re.split(r"\r*\n|\r", text.replace("\ufeff", ""))


def _clean(cell: str) -> str:
    return re.sub(r"\s+", " ", cell).replace("\u200b", "").strip()


def _split(lines: list[str], start: int, delimiter: str | None) -> Iterator[Row]:
    """The rows from the line after `start` on. A quoted cell may span lines."""
    if delimiter is None:
        lines, delimiter = [_clean(line) for line in lines], " "
    lines = [*lines, ""]  # Only a quoted cell that never ends takes in this line.
    kept = ("\n" if _is_comment(line) else f"{line}\n" for line in lines)
    reader = csv.reader(kept, delimiter=delimiter, skipinitialspace=True)
    first = start + 1
    try:
        for cells in reader:
            if cells and reader.line_num == len(lines):
                raise csv.Error("a quotation mark is never closed")
            yield Row(first, [_clean(cell) for cell in cells])
            first = start + reader.line_num + 1
    except csv.Error as error:
        raise ValueError(f"line {first}: {error}") from None


def _is_comment(line: str) -> bool:
    """A "#" starts a comment, unless it starts a spreadsheet's error such as #N/A."""
    error = r"\s*#(N/A|[A-Z/0]+[!?]|#{2,}\s*[,;\t])"
    return line.lstrip().startswith("#") and not re.match(error, line)


def _headers(line: str, number: int) -> Iterator[tuple[Row, str | None]]:
    """Each way to read a line as a header. numpy.savetxt puts a "#" before one."""
    text = unicodedata.normalize("NFKC", line).lstrip("# ")
    for delimiter in _DELIMITERS:
        try:
            for row in _split([text], number - 1, delimiter):
                yield row, delimiter
        except ValueError:
            continue


def _holds_numbers(line: str, width: int) -> bool:
    spaced = len(line.split()) == width and re.search(r"\d", line)
    delimited = re.search(r'(^|[,;|\t])[\s"+-]*[.,]?\d', line)
    return bool(spaced or delimited) and not _is_comment(line)


def read_sheet(data: bytes, is_header: Callable[[list[str]], bool]) -> Sheet | None:
    """The header is the last line that `is_header` accepts before the numbers begin.

    That skips titles and notes, even those that mention the columns by name.
    """
    lines = _lines(data)
    found = None
    for number, line in enumerate(lines, 1):
        readings = (x for x in _headers(line, number) if is_header(x[0].cells))
        if reading := next(readings, None):
            found = reading
        elif found and _holds_numbers(line, len(found[0].cells)):
            break
    if found is None:
        return None
    header, delimiter = found
    rows = _split(lines[header.line :], header.line, delimiter)
    return Sheet(header, [row for row in rows if any(row.cells)], delimiter)

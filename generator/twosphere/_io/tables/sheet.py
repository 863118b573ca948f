"""From the lines of a text table to its header and rows, whatever its layout."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

# None stands for runs of white space.
DELIMITERS = ("\t", ";", ",", "|", None)
HEADER_WITHIN = 100_000
_SPREADSHEET_ERROR = re.compile(r"\s*#(N/A|[A-Z/0]+[!?]|#{2,}\s*[,;\t])")


class Row(NamedTuple):
    line: int
    cells: list[str]


def _clean(cell: str) -> str:
    return " ".join(cell.replace("\u200b", "").split())


def is_comment(line: str) -> bool:
    """A "#" starts a comment, unless it starts a spreadsheet's error such as #N/A."""
    return line.lstrip().startswith("#") and not _SPREADSHEET_ERROR.match(line)


def _split(
    lines: Iterable[str],
    start: int,
    delimiter: str | None,
    on_comment: Callable[[int, str], None] | None = None,
) -> Iterator[Row]:
    """The rows of lines that follow line `start`. A quoted cell may span lines."""
    exhausted = False

    def kept() -> Iterator[str]:
        nonlocal exhausted
        for number, line in enumerate(lines, start + 1):
            if on_comment and "#" in line and is_comment(line):
                on_comment(number, line)
                line = ""
            yield f"{line if delimiter else _clean(line)}\n"
        exhausted = True
        yield "\n"  # Only a quoted cell that never ends takes in this line.

    reader = csv.reader(kept(), delimiter=delimiter or " ", skipinitialspace=True)
    first = start + 1
    try:
        for cells in reader:
            if cells and exhausted:
                raise csv.Error("a quotation mark is never closed")
            yield Row(first, list(map(_clean, cells)))
            first = start + reader.line_num + 1
    except csv.Error as error:
        raise ValueError(f"line {first}: {error}") from None


def cells_of(line: str, delimiter: str | None) -> list[str]:
    try:
        return next(_split([line], 0, delimiter)).cells
    except ValueError:
        return []


def _words_by_cell(line: str, delimiter: str) -> list[int]:
    return [len(cell.split()) for cell in cells_of(line, delimiter) if cell]


def _aligned(lines: Iterable[str], start: int, header: str) -> Iterator[str]:
    """Lines to be split on spaces. One that a delimiter groups unlike the header is refused.

    The spaces in such a header may lie inside a title, and the columns would then shift.
    """
    groups = {x: _words_by_cell(header, x) for x in DELIMITERS if x}
    doubtful = {
        x: counts for x, counts in groups.items() if 1 < len(counts) < sum(counts)
    }
    for number, line in enumerate(lines, start + 1):
        for mark, counts in doubtful.items():
            if (
                mark in line.strip()
                and not is_comment(line)
                and _words_by_cell(line, mark) != counts
            ):
                titles = ", ".join(map(repr, filter(None, cells_of(header, mark))))
                raise ValueError(
                    f"line {number} is split by {mark!r}, which gives the columns {titles} "
                    f"on line {start}: title each column that is needed by its name alone"
                )
        yield line


class Sheet(NamedTuple):
    lines: Iterable[str]
    header: Row
    delimiter: str | None
    header_text: str

    def rows(self, on_comment: Callable[[Row], None] | None = None) -> Iterator[Row]:
        """The rows of data. Comments, split like rows, go to `on_comment`."""

        def commented(number: int, line: str) -> None:
            if on_comment:
                on_comment(Row(number, cells_of(line, self.delimiter)))

        start, titles = self.header
        below: Iterable[str] = islice(self.lines, start, None)
        if self.delimiter is None:
            below = _aligned(below, start, self.header_text)
        for row in _split(below, start, self.delimiter, commented):
            if any(row.cells) and row.cells != titles:
                yield row


def _holds_numbers(line: str, width: int) -> bool:
    spaced = len(line.split()) == width and re.search(r"\d", line)
    delimited = re.search(r'(^|[,;|\t])[\s"+-]*[.,]?\d', line)
    return bool(spaced or delimited) and not is_comment(line)


def read_sheet(
    lines: Iterable[str], is_header: Callable[[list[str]], bool]
) -> Sheet | None:
    """The header is the last line that `is_header` accepts before the numbers begin.

    That skips titles and notes, even those that mention the columns by name.
    """
    found = None
    for number, line in enumerate(islice(lines, HEADER_WITHIN), 1):
        # numpy.savetxt puts a "#" before a header.
        text = unicodedata.normalize("NFKC", line).lstrip("# ")
        for delimiter in DELIMITERS:
            if is_header(cells := cells_of(text, delimiter)):
                found = Sheet(lines, Row(number, cells), delimiter, text)
                break
        else:
            if found and _holds_numbers(line, len(found.header.cells)):
                break
    return found

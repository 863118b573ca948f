"""Numbers in a table's cells, with a decimal point or a decimal comma."""

import re
from collections.abc import Iterable

from twosphere._inputs import refuse_date

MARKS = {"point": ".", "comma": ","}
_OTHER = {".": ",", ",": "."}

# 1,000 or 1.000: a decimal mark in one country and a thousands mark in another.
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_PLAIN = re.compile(r"[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?")
_HINT = "say which with --decimal point or --decimal comma"


def looks_numeric(cell: str) -> bool:
    return bool(re.fullmatch(r"[+-]?[.,]?\d[\d.,/]*([eEdD][+-]?\d+)?", cell))


def _shown_mark(cell: str) -> str | None:
    """The decimal mark that a cell proves, if any."""
    if cell.isdigit():
        return None
    marks = re.findall("[.,]", cell)
    if not marks or _EITHER.fullmatch(cell) or marks.count(marks[-1]) > 1:
        return None
    return str(marks[-1])


class NumberStyle:
    """The decimal mark of one file: the one stated, or else the one that it shows."""

    def __init__(
        self,
        cells: Iterable[tuple[int, str]],
        delimiter: str | None,
        stated: str | None,
    ) -> None:
        self._stated = stated is not None
        self._mark, self._reason = None, ""
        if stated:
            self._mark, self._reason = MARKS[stated], f"--decimal {stated} was given"
            return
        for line, cell in cells:
            if mark := _shown_mark(cell):
                self._mark, self._reason = mark, f"line {line} has {cell}"
                return
        # Semicolons come from the countries where 1.000 is a thousand.
        if delimiter != ";":
            self._mark, self._reason = ".", "no cell has a decimal comma"

    def plain(self, cell: str) -> str:
        """The cell with a decimal point and without thousands marks."""
        if self._mark == "." and _PLAIN.fullmatch(cell):
            return cell
        refuse_date(cell)
        text = cell.replace("\u2212", "-").removeprefix("'")
        if _EITHER.fullmatch(text) and not self._stated and text[-4] != self._mark:
            raise ValueError(
                f"{cell} is ambiguous, since {text[-4]!r} may mark decimals or "
                f"thousands: {_HINT}"
            )
        mark = self._mark or "."
        grouping = f"[{_OTHER[mark]} '\u2019]"
        if re.fullmatch(
            rf"[+-]?[1-9]\d{{0,2}}({grouping}\d{{3}})+([{mark}]\d*)?", text
        ):
            text = re.sub(grouping, "", text)
        if _OTHER[mark] in text and re.fullmatch(r"[\d.,eEdD+-]+", text):
            raise ValueError(
                f"{cell} does not use {mark!r} as its decimal mark, but "
                f"{self._reason or 'nothing shows another'}: use one mark throughout"
            )
        # Fortran drops the exponent's letter when the exponent has three digits.
        return re.sub(r"(\.\d*)([+-]\d{3})$", r"\1e\2", text.replace(mark, "."))

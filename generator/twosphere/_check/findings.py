"""What a check says of one scalar, in the same words for a formula and for a table."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import Literal, NamedTuple

from twosphere._check.subjects import G1, G2, G3, TERMS, C

Verdict = Literal["agrees", "differs", "undecided"]


class Finding(NamedTuple):
    verdict: Verdict
    # Its first line is about the whole. Any others are about the terms.
    text: str
    # What the values seem to be, or empty if that is open.
    kind: str = ""


class State(Enum):
    RIGHT = auto()
    LEFT_OUT = auto()
    # It differs, but a harmless choice may be the cause.
    MOVED = auto()
    OPEN = auto()
    WRONG = auto()


class TermFinding(NamedTuple):
    state: State
    # What follows the term's name. The first two states need none.
    text: str = ""

    def sentence(self, term: int) -> str:
        usual = "is right" if self.state is State.RIGHT else "is left out"
        return ended(
            f"{'The constant' if term == C else TERMS[term]} {self.text or usual}"
        )


def ended(sentence: str) -> str:
    return sentence if sentence.endswith(("?", ".")) else f"{sentence}."


def with_terms(headline: str, terms: Mapping[int, TermFinding]) -> str:
    """Short findings share a line."""
    lines, is_open = [headline], False
    for term in (x for x in (G1, G2, G3, C) if x in terms):
        sentence, is_short = terms[term].sentence(term), not terms[term].text
        lines.append(f"{lines.pop()} {sentence}" if is_open and is_short else sentence)
        is_open = is_short
    return "\n".join(lines)


def compared(found: float, right: float, doubt: float = 0) -> str:
    """With the digits that are known, and not many more than show the difference."""
    finest = max(10 * doubt, abs(found - right) / 1000, 1e-15)
    places = next(n for n in range(17) if 10.0**-n <= finest)
    return f"{round(found, places) + 0:.{places}f} for the right {right:.{places}f}"

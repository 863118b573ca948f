"""The pairs that the command has solved, kept so that it can resume.

Each set of settings has one file of JSON lines. The first line holds the format's version and
those settings. Each other is [r1, r2, efficiency, kernel, warnings], and is appended at once.
"""

import hashlib
import json
import math
import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from twosphere._solvers.collisions.doubts import Doubt, Kind
from twosphere._solvers.collisions.pair import CollisionRate

FORMAT_VERSION = 1
# Raise it when a change to the solver changes its results or its warnings.
_SOLVER = 1

Radii = tuple[float, float]


class Solved(NamedTuple):
    rate: CollisionRate
    doubts: list[Doubt]


def _doubt(text: str) -> Doubt:
    """The format keeps a warning as its text alone."""
    for kind in Kind:
        pattern = "(.+)".join(map(re.escape, re.split(r"\{.*?\}", kind.value)))
        if found := re.fullmatch(pattern, text):
            return Doubt(kind, float((*found.groups(), 0)[0]), text)
    raise ValueError(text)


def _entry(line: bytes) -> dict[Radii, Solved]:
    """Nothing, for a line that a killed command left unfinished, or that is damaged."""
    try:
        match json.loads(line):
            case [*numbers, list(texts)] if all(
                type(x) in (int, float) and 0 <= x < math.inf for x in numbers
            ):
                r1, r2, *rate = map(float, numbers)
                return {
                    (r1, r2): Solved(CollisionRate(*rate), list(map(_doubt, texts)))
                }
    except (TypeError, ValueError):
        pass
    return {}


class SavedWork:
    def __init__(
        self, folder: Path, settings: Mapping[str, float | str | bool]
    ) -> None:
        about = {"format_version": FORMAT_VERSION, "solver": _SOLVER, **settings}
        self._head = json.dumps(about, sort_keys=True).encode()
        self.path = folder / f"{hashlib.sha256(self._head).hexdigest()[:16]}.jsonl"

    def read(self) -> dict[Radii, Solved]:
        """A file with any other first line is started anew."""
        lines = self.path.read_bytes().splitlines() if self.path.exists() else []
        if lines[:1] != [self._head]:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.write_bytes(self._head)
            return {}
        return {x: y for line in lines[1:] for x, y in _entry(line).items()}

    def add(self, radii: Radii, solved: Solved) -> None:
        """The line break comes first, and so ends any unfinished line."""
        with self.path.open("ab") as file:
            file.write(
                f"\n{json.dumps([*radii, *solved.rate, [x.text for x in solved.doubts]])}".encode()
            )

"""A check is a measured error, its limit, and the place where it was worst."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from twosphere._catalog import NAMES
from twosphere._compiler.fitting.interpolation import Grid

Found = list[tuple[float, str]]
Expansions = Mapping[float, Grid]


class Check(NamedTuple):
    name: str
    error: float
    limit: float
    worst: str

    @property
    def passed(self) -> bool:
        return self.error <= self.limit


def worst_of(name: str, limit: float, found: Iterable[tuple[float, str]]) -> Check:
    # NaN compares false with everything, so it needs help to count as the worst.
    error, where = max(found, key=lambda x: (x[0] != x[0], x[0]))
    return Check(name, error, limit, where)


def located(
    found: Iterable[float],
    lam: float,
    xi: float | None = None,
    names: Iterable[str] = NAMES,
) -> Iterator[tuple[float, str]]:
    where = f"lambda = {lam:.3g}" + ("" if xi is None else f", xi = {xi:.3g}")
    return ((error, f"{name} at {where}") for error, name in zip(found, names))

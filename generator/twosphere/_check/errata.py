"""Errors that are in print or in public code. Each changes one term of a near-field form."""

from collections.abc import Callable
from typing import NamedTuple

from twosphere._check.subjects import G3, C, Subject
from twosphere._theory.gap.singular import singular_terms
from twosphere._types import Array


class Erratum(NamedTuple):
    scalar: str
    term: int
    description: str
    wrong: Callable[[Subject, Array], Array]


def _with_728(subject: Subject, lam: Array) -> Array:
    g3 = singular_terms(subject.scalar).g3
    slipped = [x // 748 * 728 if abs(x) == 748 else x for x in g3.polynomial]
    values: Array = g3._replace(polynomial=tuple(slipped)).at(subject.ratio(lam))
    return values


def _with_m_less_2(subject: Subject, lam: Array) -> Array:
    """Over the odd m, 4/(m (m - 2)) sums to -2, and 4/(m (m + 2)) to 2."""
    values: Array = subject.constant(lam) - 4 * subject.gs(lam)[G3]
    return values


_ERRATA = (
    Erratum(
        "Y12M",
        G3,
        "728 for 748, a known erratum of the paper's script and of libstokes",
        _with_728,
    ),
    Erratum(
        "Y12C",
        G3,
        "twice its size, a known erratum of Jeffrey & Onishi and of Kim & Karrila",
        lambda subject, lam: 2 * subject.gs(lam)[G3],
    ),
    Erratum(
        "X12A",
        C,
        "m - 2 for m + 2 in its sum, a known erratum of Jeffrey & Onishi; see equation 15",
        _with_m_less_2,
    ),
    Erratum(
        "Y11B",
        C,
        "the wrong sign, a known erratum of the paper's table of errors",
        lambda subject, lam: -subject.constant(lam),
    ),
)


def errata(subject: Subject) -> list[Erratum]:
    return [x for x in _ERRATA if subject.is_pair and x.scalar == subject.scalar.name]

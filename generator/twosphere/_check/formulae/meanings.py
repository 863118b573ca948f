"""The names that a formula may use without defining them, and what each stands for."""

import re
from typing import NamedTuple

from twosphere._check.formulae.algebra import A1, GAP, MU, PI
from twosphere._check.formulae.quotients import Quotient
from twosphere._check.subjects import Subject
from twosphere._values.quantities import WALL

# Without underscores, and in lower case unless they are one letter.
_SPELLINGS = {
    "a1": "a1 ai radi rad1 radius1 radiusi",
    "a2": "a2 aj radj rad2 radius2 radiusj",
    "h": "h hsep hij",
    "gap": "gap",
    "r": "r rij dist distance",
    "xi": "xi ξ",
    "s": "s",
    "lam": "lam lambda lamb lmbda lamda l λ beta0",
    "mu": "mu μ eta η visc viscosity",
    "pi": "pi π mpi mypi",
}
_MEANINGS = {x: name for name, known in _SPELLINGS.items() for x in known.split()}


def bare(name: str) -> str:
    """Without a module or an owner before it, and without an index after it."""
    return re.split(r"\.|->|::|%", re.split(r"[(\[]", name)[0])[-1]


def meaning(name: str) -> str | None:
    """An indexed name has none, since radius[i] and radius[j] differ."""
    key = "" if name[-1] in ")]" else bare(name)
    return _MEANINGS.get(key if len(key) == 1 else key.replace("_", "").lower())


class GapUnit(NamedTuple):
    """A length that a code may have divided its gap by."""

    text: str
    # Over a1, as a function of lambda.
    size: Quotient


def gap_units(subject: Subject, lam: Quotient) -> list[GapUnit]:
    if subject.quantity is WALL:
        return [GapUnit("a1", lam**0)]
    units = (
        GapUnit("(a1 + a2)/2", (1 + lam) / 2),
        GapUnit("a1", lam**0),
        GapUnit("the reduced radius", lam / (1 + lam)),
    )
    return sorted(units, key=lambda x: x.size != subject.gap_unit(lam))


def inputs(
    subject: Subject, lam: Quotient, unit: GapUnit | None
) -> dict[str, Quotient]:
    """In the subject's own gap. Without a unit, h is a length."""
    a1, gap = Quotient.symbol(A1), Quotient.symbol(GAP)
    h = gap * subject.gap_unit(lam) * a1
    typed = h / (unit.size * a1) if unit else h
    found = {
        "a1": a1,
        "h": typed,
        "gap": typed,
        "mu": Quotient.symbol(MU),
        "pi": Quotient.symbol(PI),
    }
    if subject.quantity is WALL:
        return found | {"xi": gap, "r": a1 + h}
    xi = 2 * h / (a1 + a1 * lam)
    return found | {
        "a2": a1 * lam,
        "r": a1 + a1 * lam + h,
        "xi": xi,
        "s": 2 + xi,
        "lam": lam,
    }

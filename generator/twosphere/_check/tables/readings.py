"""What a table's values may be as a whole: a right function, or one with a common slip."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from twosphere._check import cuts
from twosphere._check.errata import Erratum, errata
from twosphere._check.subjects import (
    G2,
    G3,
    MEASURES,
    Subject,
    each_ratio,
    others,
    values_of,
)
from twosphere._check.tables.sample import shapes
from twosphere._theory.gap.singular import logarithms
from twosphere._types import Array
from twosphere._values.limits import plain_terms
from twosphere._values.quantities import (
    EXCESS,
    MOBILITY,
    RELATIVE_EXCESS,
    RESISTANCE,
    RPY_EXCESS,
    Quantity,
)

NEAR, FULL = "near-field form", "full function"
_ACCURACIES = {NEAR: 3e-13, FULL: 2e-10}
Parts = Callable[[Array, Array], Array]


class Reading(NamedTuple):
    kind: str
    # [part, point]: the four terms of a near-field form, or else one part.
    parts: Parts
    # How unlikely it is. The account with the lowest sum of costs wins.
    cost: float = 0
    slip: str = ""
    # What is to be said of it, if it is no slip.
    remark: str = ""
    erratum: Erratum | None = None

    @property
    def accuracy(self) -> float:
        """In the error measure."""
        return _ACCURACIES.get(self.kind, 1e-9)


def _near(subject: Subject, gap: Array, lam: Array) -> Array:
    return subject.terms(lam) * shapes(gap)[:-1]


def _full(subject: Subject, gap: Array, lam: Array) -> Array:
    return subject.full(gap, lam)[None]


def right(subject: Subject) -> list[Reading]:
    return [
        Reading(NEAR, partial(_near, subject)),
        Reading(FULL, partial(_full, subject)),
    ]


def _expansion(subject: Subject, order: int, gap: Array, lam: Array) -> Array:
    scalar, ratio = subject.scalar, subject.ratio(lam)
    if subject.quantity is RESISTANCE:
        import twosphere_nearfield_array as nearfield

        return np.asarray(
            nearfield.expansion(
                gap, np.clip(ratio, 1e-6, 1e6), order, names=[scalar.name]
            )
        ).T
    plain, logs = each_ratio(partial(plain_terms, scalar), ratio), logarithms(
        scalar, order
    )
    terms = (
        gap**j * (plain[:, j] - x.at(ratio) * np.log(gap)) for j, x in enumerate(logs)
    )
    return np.asarray(sum(terms, _near(subject, gap, lam)[0]))[None]


def _other_logarithm(
    subject: Subject, measure: Callable[[Array], Array], gap: Array, lam: Array
) -> Array:
    parts, gs = _near(subject, gap, lam), subject.gs(lam)
    parts[[G2, G3]] -= np.log(measure(lam)) * [gs[G2], gs[G3] * gap]
    return parts


def _with_erratum(subject: Subject, erratum: Erratum, gap: Array, lam: Array) -> Array:
    parts = _near(subject, gap, lam)
    parts[erratum.term] = erratum.wrong(subject, lam) * shapes(gap)[erratum.term]
    return parts


def variants(subject: Subject) -> Iterator[Reading]:
    """The right function in other forms, and with each known erratum."""
    if not subject.is_pair:
        return
    for order in 1, 2, 3:
        yield Reading(
            f"expansion of order {order}",
            partial(_expansion, subject, order),
            0.1 * order,
        )
    for name, measure in MEASURES.items():
        remark = (
            f"its logarithm takes the gap over {name}, which moves only the constant"
        )
        yield Reading(
            NEAR, partial(_other_logarithm, subject, measure), 0.8, remark=remark
        )
    for x in errata(subject):
        yield Reading(NEAR, partial(_with_erratum, subject, x), 1.4, erratum=x)


def _stretched(
    parts: Parts, measure: Callable[[Array], Array], sense: int, gap: Array, lam: Array
) -> Array:
    return parts(gap * measure(lam) ** sense, lam)


def _swapped(parts: Parts, power: int, gap: Array, lam: Array) -> Array:
    return parts(gap, 1 / lam) * lam**power


def _scaled(
    parts: Parts, weights: Callable[[Array], Array], gap: Array, lam: Array
) -> Array:
    return parts(gap, lam) * weights(lam)


def misread(subject: Subject) -> Iterator[Reading]:
    """The right formula, with other arguments."""
    power, (near, _) = subject.dimension[1], right(subject)
    decimal = np.array([1, 1 / math.log(10)] * 2)[:, None]
    yield Reading(
        NEAR,
        partial(_scaled, near.parts, lambda _: decimal),
        2,
        "its logarithms are to base 10, and not e",
    )
    for kind, parts, *_ in right(subject) if subject.is_pair else ():
        text = "it has 1/lambda for lambda, so it is the scalar of the other sphere"
        yield Reading(kind, partial(_swapped, parts, 0), 2, text)
        if not subject.is_swapped:
            yield Reading(
                kind, partial(_swapped, parts, power), 2.1, f"{text}, scaled by a1"
            )
            by_a2 = partial(_scaled, parts, lambda lam: lam**-power)
            yield Reading(kind, by_a2, 2.2, "it is scaled by a2, and not by a1")
        for (name, measure), sense in product(MEASURES.items(), (1, -1)):
            where = "its formula is given" if sense > 0 else "the column of xi holds"
            text = f"{where} the gap over {name}, where xi is the gap over (a1 + a2)/2"
            yield Reading(kind, partial(_stretched, parts, measure, sense), 2.2, text)


def mistaken(subject: Subject) -> Iterator[Reading]:
    """Another function under this one's name."""
    for other in others(subject):
        for x in right(other):
            yield x._replace(cost=2.4, slip=f"it is the formula of {other.name}")
    for quantity in EXCESS, RPY_EXCESS, RELATIVE_EXCESS, MOBILITY:
        if subject.quantity is RESISTANCE and subject.scalar.name in quantity.scalars:

            def parts(gap: Array, lam: Array, quantity: Quantity = quantity) -> Array:
                return values_of(quantity, subject.position, gap, subject.ratio(lam))[
                    None
                ]

            yield Reading(
                "",
                parts,
                2.4,
                f"it is the quantity {quantity.name}, and not the resistance",
            )


def cut_series(
    subject: Subject, gap: Array, lam: Array, fits: Callable[[Array], bool]
) -> Iterator[Reading]:
    """For each way to sum a full function, the orders at which it `fits`, if there are any."""
    whole = "it is the singular terms and a series for the rest, cut at"
    ways = {0: "it is the far-field series, cut at", 2: whole, -2: whole}
    for shift, text in ways.items() if subject.is_pair else ():
        first = 2 if shift else 0
        if found := [
            n
            for n, x in enumerate(cuts.cut_series(subject, shift, gap, lam))
            if n >= first and fits(x)
        ]:

            def parts(
                gap: Array, lam: Array, shift: int = shift, n: int = found[0]
            ) -> Array:
                return cuts.cut_series(subject, shift, gap, lam)[[n]]

            yield Reading(
                FULL,
                parts,
                2.8,
                f"{text} {cuts.span(cuts.orders(subject)[found].tolist())}",
            )

"""The factors that a scalar may have as a whole, and that leave each of its terms right."""

from collections.abc import Callable
from enum import IntEnum
from typing import Any, NamedTuple

from twosphere._check.subjects import Subject
from twosphere._values.quantities import LUBRICATION


class Rank(IntEnum):
    OURS = 0
    USUAL = 1
    RARE = 2
    SLIP = 3


class Scaling(NamedTuple):
    text: str
    rank: Rank
    # Of lambda, a1, the viscosity and pi, in any arithmetic.
    factor: Callable[[Any, Any, Any, Any], Any]


def unit_text(subject: Subject) -> str:
    """Such as 6 pi mu a1."""
    multiple, power = subject.dimension
    radius = (
        "a" if subject.quantity is LUBRICATION else "a2" if subject.is_swapped else "a1"
    )
    shown = f"({multiple})" if multiple.denominator > 1 else multiple
    return f"{shown} pi mu {radius}{f'^{power}' if power > 1 else ''}"


def scalings(subject: Subject) -> list[Scaling]:
    """The likeliest come first."""
    (multiple, power), unit = subject.dimension, unit_text(subject)
    top, bottom = multiple.numerator, multiple.denominator
    where = ", where a is the reduced radius" if subject.quantity is LUBRICATION else ""

    def whole(lam: Any, a1: Any, mu: Any, pi: Any) -> Any:
        return top * pi * mu * (a1 * subject.length(lam)) ** power / bottom

    def by_mean(lam: Any, *_: object) -> Any:
        return (2 * subject.length(lam) / (1 + lam)) ** power

    def by_6pi(lam: Any, *_: object) -> Any:
        return top * lam**0 / (6 * bottom)

    usual, rare, slip = Rank.USUAL, Rank.RARE, Rank.SLIP
    is_mutual = subject.is_pair and subject.scalar.is_12
    mean = "by (a1 + a2)/2 and not by a1"
    of_pairs = [
        Scaling(
            "is scaled by the reduced radius",
            rare,
            lambda lam, *_: (subject.length(lam) * (1 + lam) / lam) ** power,
        ),
        Scaling(
            (
                f"is in the scaling of Jeffrey & Onishi, {mean}"
                if is_mutual
                else f"is scaled {mean}"
            ),
            usual if is_mutual else rare,
            by_mean,
        ),
        Scaling(
            f"is scaled by 6 pi mu ((a1 + a2)/2)^{power}",
            rare,
            lambda *x: by_mean(*x) * by_6pi(*x),
        ),
        Scaling("is scaled by a1", usual, lambda lam, *_: subject.length(lam) ** power),
        Scaling(
            "has the factor from Jeffrey & Onishi's scaling to ours once too often",
            slip,
            lambda *x: 1 / by_mean(*x),
        ),
        Scaling(
            "has the factor from our scaling to Jeffrey & Onishi's twice",
            slip,
            lambda *x: by_mean(*x) ** 2,
        ),
    ]
    return [
        Scaling("is in our scaling", Rank.OURS, lambda lam, *_: lam**0),
        Scaling(f"is dimensional: {unit} times the scalar{where}", usual, whole),
        Scaling(
            f"is scaled by 6 pi viscosity a1^{power}, and not by {unit}",
            usual,
            lambda lam, _, mu, pi: whole(lam, 1, mu, pi) / (6 * pi * mu),
        ),
        *(of_pairs if "lambda" in subject.quantity.inputs else ()),
        Scaling(
            "is dimensional, for the viscosity 1",
            rare,
            lambda lam, a1, _, pi: whole(lam, a1, 1, pi),
        ),
        Scaling(
            "is dimensional, for a1 = 1",
            rare,
            lambda lam, _, mu, pi: whole(lam, 1, mu, pi),
        ),
        Scaling(
            "is dimensional, for a1 = 1 and the viscosity 1",
            rare,
            lambda lam, *x: whole(lam, 1, 1, x[-1]),
        ),
        Scaling(
            "is dimensional, but for the factor 6 pi mu",
            rare,
            lambda lam, a1, mu, pi: whole(lam, a1, mu, pi) / (6 * pi * mu),
        ),
        Scaling(
            "is dimensional, but for the factor pi mu",
            rare,
            lambda lam, a1, *_: whole(lam, a1, 1, 1),
        ),
        Scaling(
            f"is dimensional, but for the factor {multiple} pi mu",
            rare,
            lambda lam, a1, *_: (a1 * subject.length(lam)) ** power,
        ),
        Scaling("is 6 pi times too large", slip, lambda lam, *x: lam**0 * 6 * x[-1]),
        Scaling("has lost a factor 6 pi", slip, lambda lam, *x: lam**0 / (6 * x[-1])),
    ]


def sign_text(subject: Subject) -> tuple[str, bool]:
    """What the opposite sign means, and whether it is a slip."""
    is_odd = subject.is_pair and subject.scalar.tensor in "BGP"
    if is_odd and subject.is_swapped:
        return (
            "it has the sign of papers that keep one unit vector for both spheres",
            False,
        )
    hint = ": does your unit vector point from sphere 1 to sphere 2?"
    return "its sign is wrong" + (hint if is_odd else ""), True

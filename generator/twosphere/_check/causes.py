"""The one slip that gives a term the values that it has, at every ratio."""

from fractions import Fraction
from itertools import product

import numpy as np

from twosphere._check.cuts import cut_constant
from twosphere._check.errata import errata
from twosphere._check.subjects import C, Subject
from twosphere._theory.gap.singular import singular_terms
from twosphere._types import Array

# In decimal digits. With less, some order or some whole number would fit by chance.
_EVIDENCE = 3
_FACTORS = {-1: "has the wrong sign", 2: "has twice its size", 0.5: "has half its size"}


def _power(base: str, power: int) -> str:
    text = f"{base}**{abs(power)}" if abs(power) > 1 else base
    return text if power > 0 else f"1/{text}"


class Found:
    """One term's values at some ratios, and how far each may be off."""

    def __init__(
        self, subject: Subject, term: int, lam: Array, values: Array, doubt: Array
    ) -> None:
        self._subject, self._term, self._lam = subject, term, lam
        self._values, self._doubt, self._right = values, doubt, subject.terms(lam)[term]

    def _is(self, values: Array | float) -> bool:
        return bool((abs(values - self._values) <= self._doubt).all())

    @property
    def is_reversed(self) -> bool:
        return self._is(-self._right)

    def erratum(self) -> str | None:
        own = (x for x in errata(self._subject) if x.term == self._term)
        return next(
            (
                f"has {x.description}"
                for x in own
                if self._is(x.wrong(self._subject, self._lam))
            ),
            None,
        )

    def cause(self, g3: Array) -> str | None:
        """`g3` is the one that a sum for the constant would have had."""
        # How many other values of the term would have been told from this one.
        evidence = np.log10(
            np.maximum(abs(self._values - self._right) / self._doubt, 1)
        ).sum()
        if evidence < 1:
            return None
        if found := self.erratum():
            return found
        for places in range(1, 12):
            if self._doubt.max() < 0.1 ** (places + 1) and self._is(
                self._right.round(places)
            ):
                return f"has only {places} decimals"
        if self._term != C:
            return self._of_g(evidence >= _EVIDENCE)
        if self.is_reversed:
            return "has the wrong sign, compared with the g's"
        if (
            self._subject.scalar.parity == 0
            and not self._subject.scalar.is_12
            and self._is(self._right - 1)
        ):
            return "lacks the 1 of a lone sphere"
        cut = evidence >= _EVIDENCE and cut_constant(
            self._subject, self._lam, self._values, self._doubt, g3
        )
        return f"has {cut}" if cut else None

    def _of_g(self, is_evident: bool) -> str | None:
        lam, right = self._lam, self._right
        for factor, text in _FACTORS.items():
            if self._is(factor * right) and (lam[1:].size or lam[0] == 1):
                return text
        if not is_evident:
            return None
        for power, (name, base) in product(
            (-1, 1, -2, 2),
            (("lam", lam), ("(1 + lam)", 1 + lam), ("((1 + lam)/2)", (1 + lam) / 2)),
        ):
            if self._subject.is_pair and self._is(base**power * right):
                return f"is {_power(name, power)} times the right one"
        if not lam[1:].size:
            return None
        if self._is(self._subject.terms(np.ones(1))[self._term]):
            return "has the value of equal spheres at every ratio"
        return self.coefficient() or self._rational_factor()

    def _multiple(self, shape: Array) -> float:
        weights = shape / self._doubt**2
        return float((self._values - self._right) @ weights / (shape @ weights))

    def coefficient(self) -> str | None:
        """One whole number of the g's polynomial."""
        if not self._subject.is_pair or self._term == C:
            return None
        g, causes = singular_terms(self._subject.scalar)[min(self._term, 2)], []
        for i, c in enumerate(g.polynomial if g.factor and g.polynomial[1:] else ()):
            shape = g._replace(polynomial=(0,) * i + (1,)).at(
                self._subject.ratio(self._lam)
            )
            if (step := round(self._multiple(shape))) and self._is(
                self._right + step * shape
            ):
                power = ("", " lambda", f" lambda^{i}")[min(i, 2)]
                causes.append(f"has {c + step}{power} for {c}{power} in its polynomial")
        return causes[0] if len(causes) == 1 else None

    def _rational_factor(self) -> str | None:
        if not self._right.any():
            return None
        factor = Fraction(1 + self._multiple(self._right)).limit_denominator(100)
        return (
            f"has {factor} times its size"
            if self._is(float(factor) * self._right)
            else None
        )

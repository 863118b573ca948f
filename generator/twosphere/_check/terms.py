"""Which terms of a near-field form differ from ours, from a linear fit at each ratio."""

from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

import numpy as np

from twosphere._catalog import PairScalar
from twosphere._check.cuts import cut_constant
from twosphere._check.errata import ERRATA
from twosphere._check.guesses import tolerance
from twosphere._check.sample import Sample
from twosphere._check.truths import (
    G3,
    TERMS,
    C,
    Truth,
    coefficients,
    shapes,
)
from twosphere._theory.gap.singular import singular_terms
from twosphere._types import Array

# Least squares may leave a row a little further off than the true terms do.
_SLACK = 1.6
# So many ratios bear out one fitted number.
_ENOUGH_RATIOS = 3
# In decimal digits. With less, some order or some whole number would fit by chance.
EVIDENCE = 3
_FACTORS = {
    0: "left out",
    -1: "the wrong sign",
    2: "twice its size",
    0.5: "half its size",
}


class Fit(NamedTuple):
    """`found` and `doubt` are by term and ratio. A term that was not fitted is ours."""

    scalar: PairScalar
    terms: tuple[int, ...]
    lam: Array
    found: Array
    doubt: Array
    # The rows beyond those that determine the terms, which are what tests the fit.
    spare: int

    def cause(self, term: int) -> str | None:
        """One slip that gives a term its value at every ratio."""
        found, doubt = self.found[term], self.doubt[term]
        right = coefficients(self.scalar, self.lam)[term]

        def gives(values: Array) -> bool:
            return bool((abs(values - found) <= doubt).all())

        # How many other values of the term the sample would have told from this one.
        evidence = np.log10(np.maximum(abs(found - right) / doubt, 1)).sum()
        if evidence < 1:
            return None
        for x in ERRATA:
            is_here = (x.scalar, x.term) == (self.scalar.name, term)
            if is_here and gives(x.wrong(self.scalar, self.lam)):
                return x.description
        for factor, text in _FACTORS.items():
            if gives(factor * right):
                return text
        for places in range(1, 12):
            if doubt.max() < 0.1 ** (places + 1) and gives(right.round(places)):
                return f"only {places} decimals"
        if evidence < EVIDENCE:
            return None
        if term == C:
            return cut_constant(self.scalar, self.lam, found, doubt, self.found[G3])
        return self._coefficient(term, right) if self.lam[1:].size else None

    def _coefficient(self, term: int, right: Array) -> str | None:
        """One whole number of the g's polynomial, or its factor."""
        g = singular_terms(self.scalar)[min(term, 2)]
        excess, doubt, causes = self.found[term] - right, self.doubt[term], []

        def multiple(shape: Array) -> float:
            return float(
                (excess * shape / doubt**2).sum() / (shape**2 / doubt**2).sum()
            )

        for i, c in enumerate(g.polynomial if g.factor else ()):
            shape = g._replace(polynomial=(0,) * i + (1,)).at(self.lam)
            step = round(multiple(shape))
            if step and (abs(excess - step * shape) <= doubt).all():
                power = ("", " lambda", f" lambda^{i}")[min(i, 2)]
                causes.append(f"{c + step}{power} for {c}{power} in its polynomial")
        if g.factor and not causes:
            factor = Fraction(1 + multiple(right)).limit_denominator(1000)
            if (abs(excess - float(factor - 1) * right) <= doubt).all():
                causes.append(f"{factor} times its size")
        return causes[0] if len(causes) == 1 else None

    def is_tested(self) -> bool:
        if self.spare >= 2:
            return True
        return len(self.lam) >= _ENOUGH_RATIOS and all(map(self.cause, self.terms))

    def described(self) -> str:
        parts = []
        for term in self.terms:
            right = coefficients(self.scalar, self.lam)[term]
            row = np.argmax(abs(self.found[term] - right) / self.doubt[term])
            values = compared(self.found[term, row], right[row], self.doubt[term, row])
            cause = self.cause(term)
            verb = "is" if cause in (None, _FACTORS[0]) else "has"
            parts.append(
                f"its {TERMS[term]} {verb} {cause or 'wrong'}: {values} at lambda = {self.lam[row]:.6g}"
            )
        return ". Also, ".join(parts)


def compared(found: float, right: float, doubt: float) -> str:
    """With the digits that are known, and not many more than show the difference."""
    finest = max(10 * doubt, abs(found - right) / 1000, 1e-15)
    places = max(0, int(np.ceil(-np.log10(finest))))
    return f"{round(found, places) + 0:.{places}f} for the right {right:.{places}f}"


def _fitted(groups: list[Sample], truth: Truth, terms: tuple[int, ...]) -> Fit | None:
    scalar, lam = groups[0].scalar, np.array([x.lam[0] for x in groups])
    found, doubt, spare = coefficients(scalar, lam), np.zeros((len(TERMS), len(lam))), 0
    for n, sample in enumerate(groups):
        weight = 1 / tolerance(sample, truth)
        design = (shapes(sample.xi)[list(terms)] * weight).T
        sizes = abs(design).max(axis=0)
        gaps = len(np.unique(sample.xi))
        if gaps < len(terms) or not sizes.all():
            return None
        excess = (sample.values - truth.at(scalar, sample.xi, sample.lam)) * weight
        inverse = np.linalg.pinv(design / sizes) / sizes[:, None]
        change = inverse @ excess
        if abs(excess - design @ change).max() > _SLACK:
            return None
        found[list(terms), n] += change
        doubt[list(terms), n] = abs(inverse).sum(axis=1)
        spare += gaps - len(terms)
    return Fit(scalar, terms, lam, found, doubt, spare)


def fits(sample: Sample, truth: Truth, most: int = len(TERMS)) -> list[Fit]:
    """Every choice of the fewest terms that accounts for the sample."""
    groups = sample.by_ratio()
    for count in range(1, most + 1):
        tried = (
            _fitted(groups, truth, x) for x in combinations(range(len(TERMS)), count)
        )
        if found := [x for x in tried if x]:
            return found
    return []

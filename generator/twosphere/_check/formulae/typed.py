"""One scalar as it was typed: its terms, and how far its decimals leave them open."""

from collections.abc import Callable
from fractions import Fraction
from functools import cached_property

import numpy as np
from scipy.optimize import lsq_linear

from twosphere._check.formulae.algebra import LAM, Algebra
from twosphere._check.formulae.evaluation import Evaluation, Place, Program
from twosphere._check.formulae.meanings import GapUnit, inputs
from twosphere._check.formulae.quotients import Quotient
from twosphere._check.formulae.tokens import refusal
from twosphere._check.subjects import Subject
from twosphere._types import Array

_RATIOS = np.geomspace(1 / 8, 8, 25)
_MOST_DECIMALS = 60
# A decimal whose last digit changes a term by more is part of the geometry, as in 1 - 1/(0.25 s^2).
_MOST_CHANGE = 0.2


class Typed:
    """`lam` is None for a formula of any ratio."""

    def __init__(
        self,
        program: Program,
        last: int,
        subject: Subject,
        lam: Fraction | None,
        unit: GapUnit | None,
    ) -> None:
        self.subject, self.unit, self.language, self.algebra = (
            subject,
            unit,
            program.language,
            Algebra(),
        )
        self.lam = Quotient.symbol(LAM) if lam is None else Quotient.of(lam)
        self._program, self._last = program, last
        # The points at which terms are compared where they cannot be equal, since they hold decimals.
        self.ratios = _RATIOS if lam is None else np.full(4, float(lam))
        self._units = 1.5 + np.sin(np.arange(2 * len(self.ratios)).reshape(2, -1))
        self.evaluation = self._evaluated()
        self.terms, self.foreign = self._split(self.evaluation)

    def _evaluated(
        self, nudged: Place | None = None, may_truncate: bool = True
    ) -> Evaluation:
        given = inputs(self.subject, self.lam, self.unit)
        return Evaluation(
            self._program, self._last, self.algebra, given, nudged, may_truncate
        )

    def _split(self, evaluation: Evaluation) -> tuple[dict[int, Quotient], list[str]]:
        try:
            return self.algebra.terms(evaluation.value)
        except ValueError as error:
            name, line, _ = self._program.assignments[self._last]
            raise refusal(line, f"{name} cannot be checked: {error}") from None

    @cached_property
    def intended(self) -> dict[int, Quotient]:
        """The terms, if whole numbers were divided as fractions."""
        return (
            self._split(self._evaluated(may_truncate=False))[0]
            if self.evaluation.divisions
            else self.terms
        )

    def values(self, value: Quotient) -> Array:
        return self.algebra.values(value, self.ratios, *self._units)

    @cached_property
    def changes(self) -> dict[Place, dict[int, Array]]:
        """What half of each decimal's last digit does to each term."""
        found = {}
        for place in list(self.evaluation.decimals)[:_MOST_DECIMALS]:
            try:
                terms = self._split(self._evaluated(place))[0]
            except ValueError:
                continue
            if all(bool(x) == bool(self.terms[n]) for n, x in terms.items()):
                found[place] = {
                    n: self.values(x - self.terms[n]) for n, x in terms.items()
                }
        return found

    def is_close(
        self,
        term: int,
        right: Array,
        slack: Array | float = 0,
        part: Callable[[Quotient], Quotient] = lambda x: x,
    ) -> bool:
        """Whether one choice of its decimals, each within its last digit, makes the term right at every point."""
        found = self.values(part(self.terms[term]))
        size = np.maximum(abs(found), abs(right)) + 1e-300
        missed, slack = (right - found) / size, slack / size + 1e-12
        if not np.isfinite(missed).all() or (abs(missed) <= slack).all():
            return bool(np.isfinite(missed).all())
        columns = [x[term] / size for x in self.changes.values()]
        if not (
            columns := [
                x
                for x in columns
                if x.any() and np.isfinite(x).all() and np.median(abs(x)) < _MOST_CHANGE
            ]
        ):
            return False
        matrix, scale = np.transpose(columns), abs(missed).max()
        steps = lsq_linear(
            matrix / scale, missed / scale, (-1.001, 1.001), "bvls", tol=1e-14
        ).x
        second_order = 2 * (abs(matrix) @ abs(steps)) ** 2
        return bool((abs(matrix @ steps - missed) <= slack + second_order).all())

    def agrees(self, term: int, right: Quotient) -> bool:
        if self.terms[term] == right or not (self.terms[term] and right):
            return self.terms[term] == right
        return self.is_close(term, self.values(right))

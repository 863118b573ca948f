"""Every account of a table is one linear model, and the least costly one that fits wins.

    values = factor * (the terms that are right) + (the terms that are free)

Each term is right, left out, or free to be fitted at each ratio. The factor is that of a known scaling,
or is fitted too. A free g costs more than all harmless differences together, so a term is blamed
only if nothing harmless fits.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum
from functools import cached_property
from itertools import chain, combinations, product
from typing import NamedTuple

import numpy as np

from twosphere._check.scalings import Rank, Scaling, scalings
from twosphere._check.subjects import G1, G2, G3, C
from twosphere._check.tables import readings
from twosphere._check.tables.readings import NEAR, Reading
from twosphere._check.tables.sample import Sample, shapes
from twosphere._types import Array

# The term in the gap itself, after the four of the form.
LINEAR = 4
_LEFT_OUT, _SIGN = 0.5, 1
_RANKS = {Rank.OURS: 0, Rank.USUAL: 0.7, Rank.RARE: 1.5, Rank.SLIP: 2}
_FREE = {C: 3, LINEAR: 1.5, G1: 20, G2: 20, G3: 20}
# An account this much more costly than the best is still its rival.
RIVALRY = 2.6
# Least squares may leave a row a little further off than the true terms do.
_SLACK, _FIRST_SLACK = 1.6, 4
# The powers of lambda in a scalar and in its scaling add up to less than this.
_STEEPNESS = 8


class Factor(IntEnum):
    """With its cost."""

    KNOWN = 0
    CONSTANT = 3
    BY_RATIO = 9


class Account(NamedTuple):
    reading: Reading
    scaling: Scaling
    sign: int
    factor: Factor
    left_out: tuple[int, ...] = ()
    free: tuple[int, ...] = ()

    @property
    def cost(self) -> float:
        own = (
            _RANKS[self.scaling.rank]
            + _SIGN * (self.sign < 0)
            + self.factor
            + _LEFT_OUT * len(self.left_out)
        )
        # A full function has no terms of its own, so that is the last place to look for a wrong one.
        far_fetched = 2 * bool(self.free and self.reading.kind != NEAR)
        return self.reading.cost + own + far_fetched + sum(_FREE[x] for x in self.free)

    @property
    def is_plain(self) -> bool:
        """Whether it is a right function, with no difference at all."""
        return self.cost < _LEFT_OUT

    @property
    def blamed(self) -> tuple[int, ...]:
        return tuple(x for x in self.free if x in (G1, G2, G3))

    def scale(self, lam: Array) -> Array:
        return np.asarray(self.sign * self.scaling.factor(lam, 1, 1, math.pi))

    def fixed(self, parts: Array, lam: Array) -> Array:
        """The sum of the parts that are neither left out nor free."""
        dropped = (*self.left_out, *self.free) if len(parts) > 1 else ()
        return np.asarray(
            self.scale(lam)
            * np.delete(parts, [x for x in dropped if x != LINEAR], axis=0).sum(axis=0)
        )


class Fit(NamedTuple):
    account: Account
    # At each ratio: the fitted factor, and by term what is added to the fixed part, with its doubt.
    factors: Array
    added: dict[int, Array]
    doubts: dict[int, Array]
    # The rows beyond those that determine it, which are what tests it.
    spare: int
    needs_rounded_ratios: bool
    residuals: Array


def _subsets(items: Sequence[int]) -> Iterator[tuple[int, ...]]:
    return chain.from_iterable(combinations(items, n) for n in range(len(items) + 1))


class Search:
    """`tolerance` is each row's, and `sizes` is what a relative error is a share of."""

    def __init__(self, sample: Sample, tolerance: Array, sizes: Array) -> None:
        self.sample, self.tolerance, self.sizes = sample, tolerance, sizes
        self._groups, self._shapes = np.array(sample.groups()), shapes(sample.gap)
        self._drift = _STEEPNESS * sample.lam_rounding / sample.lam
        self._parts: dict[tuple[Reading, int], Array] = {}
        self._bases: dict[tuple[int, ...], Array] = {}
        self._rough = tolerance + sizes * (1e-9 + self._drift)

    @cached_property
    def _scalings(self) -> list[Scaling]:
        """Without those that differ only by a1 or the viscosity."""
        kept = {
            float(x.factor(3.0, 1, 1, math.pi)): x
            for x in reversed(scalings(self.sample.subject))
        }
        return sorted(kept.values(), key=lambda x: x.rank)

    def parts(self, reading: Reading, step: int = 0) -> Array:
        """With lambda moved by so many of its roundings."""
        if (reading, step) not in self._parts:
            with np.errstate(all="ignore"):
                self._parts[reading, step] = reading.parts(
                    self.sample.gap, self._lam(step)
                )
        return self._parts[reading, step]

    def _lam(self, step: int) -> Array:
        return self.sample.lam + step * self.sample.lam_rounding

    def _by_ratio(self, columns: Iterable[Array]) -> Array:
        """[column, row]: each column once for each ratio."""
        return np.reshape(
            [x * self._groups for x in columns], (-1, len(self.sample.gap))
        )

    def _without(self, free: tuple[int, ...], rows: Array) -> Array:
        """What the free terms cannot take up of each of these, in rough tolerances."""
        if free not in self._bases:
            columns = self._by_ratio(self._shapes[list(free)] / self._rough)
            self._bases[free] = np.linalg.qr(
                (columns / np.linalg.norm(columns, axis=1, keepdims=True)).T
            )[0]
        rows, basis = rows / self._rough, self._bases[free]
        return np.asarray(rows - rows @ basis @ basis.T)

    def hopeful(self, models: Array, free: tuple[int, ...], factor: Factor) -> Array:
        """A first test of many fixed parts at once. It passes whatever may fit."""
        values, models = self._without(free, self.sample.values), self._without(
            free, models
        )
        if factor is not Factor.KNOWN:
            groups = (
                self._groups if factor is Factor.BY_RATIO else np.ones((1, len(values)))
            )
            models = models * (
                (models * values) @ groups.T / (models**2 @ groups.T + 1e-300) @ groups
            )
        return np.asarray(abs(models - values).max(axis=1) <= _FIRST_SLACK)

    def fit(self, account: Account, may_round_ratios: bool = True) -> Fit | None:
        for is_rounded in (
            (False, True) if may_round_ratios and self._drift.any() else (False,)
        ):
            if found := self._fit(account, is_rounded):
                return found
        return None

    def _fit(self, account: Account, is_rounded: bool) -> Fit | None:
        sample, count = self.sample, len(self._groups)
        fixed = account.fixed(self.parts(account.reading), sample.lam)
        tolerance = self.tolerance + self.sizes * (
            account.reading.accuracy + is_rounded * self._drift**3
        )
        factor = {
            Factor.KNOWN: np.empty((0, len(fixed))),
            Factor.CONSTANT: fixed[None],
            Factor.BY_RATIO: self._by_ratio([fixed]),
        }[account.factor]
        columns = np.vstack([self._by_ratio(self._shapes[list(account.free)]), factor])
        target, bounded = sample.values - (0 if len(factor) else fixed), np.empty(
            (0, len(fixed))
        )
        if is_rounded:
            # What a rounded ratio does to first and second order. Each of these counts once at most.
            above, below = (
                account.fixed(self.parts(account.reading, x), self._lam(x))
                for x in (1, -1)
            )
            with np.errstate(all="ignore"):
                size = (
                    np.median(abs(sample.values) / (abs(fixed) + 1e-100)) * 2
                    if len(factor)
                    else 1
                )
            bounded = size * self._by_ratio(
                [(above - below) / 2, (above + below) / 2 - fixed]
            )
        design = np.block(
            [
                [columns.T / tolerance[:, None], bounded.T / tolerance[:, None]],
                [np.zeros((len(bounded), len(columns))), np.eye(len(bounded))],
            ]
        )
        wanted, lengths = np.append(
            target / tolerance, np.zeros(len(bounded))
        ), np.linalg.norm(design, axis=0)
        if not (
            np.isfinite(design).all() and np.isfinite(wanted).all() and lengths.all()
        ):
            return None
        inverse = np.linalg.pinv(design / lengths) / lengths[:, None]
        found = inverse @ wanted
        found += inverse @ (wanted - design @ found)
        if abs(wanted - design @ found).max() > (_SLACK if len(lengths) else 1):
            return None
        own, doubts = len(account.free) * count, abs(inverse).sum(axis=1)
        factors = np.broadcast_to(
            found[own : len(columns)] if len(factor) else 1.0, count
        )
        points = len(np.unique(np.c_[sample.gap, sample.lam], axis=0))
        by_term = (
            dict(zip(account.free, x[:own].reshape(-1, count))) for x in (found, doubts)
        )
        return Fit(
            account,
            factors,
            next(by_term),
            next(by_term),
            points - len(columns),
            is_rounded,
            (wanted - design @ found)[: len(fixed)] * tolerance,
        )

    def _hopeful_accounts(
        self, reading: Reading, free: tuple[int, ...], factor: Factor
    ) -> list[Account]:
        parts = self.parts(reading)
        optional = (
            [n for n, x in enumerate(parts) if x.any() and n not in free]
            if len(parts) > 1
            else []
        )
        needed = reading.erratum and reading.erratum.term
        choices = [
            x
            for x in _subsets(optional)
            if needed not in x and (len(x) < len(optional) or not optional)
        ]
        signs = (1, -1) if factor is Factor.KNOWN else (1,)
        offered = (
            self._scalings if factor is not Factor.BY_RATIO else self._scalings[:1]
        )
        if needed in free:
            return []
        plain = Account(reading, offered[0], 1, factor, (), free)
        sums = np.array(
            [plain._replace(left_out=x).fixed(parts, self.sample.lam) for x in choices]
        )
        scales = np.array(
            [
                plain._replace(scaling=x, sign=y).scale(self.sample.lam)
                for x, y in product(offered, signs)
            ]
        )
        with np.errstate(all="ignore"):
            passed = self.hopeful(
                (sums[:, None] * scales).reshape(-1, sums.shape[1]), free, factor
            )
        every = list(product(choices, offered, signs))
        return [
            Account(reading, every[n][1], every[n][2], factor, every[n][0], free)
            for n in np.flatnonzero(passed)
        ]

    def _plans(self) -> list[tuple[Reading, tuple[int, ...], Factor]]:
        """A harmless difference goes with any other. Two slips go together only as two wrong terms."""
        subject = self.sample.subject
        (near, full), moved = readings.right(subject), [(), (C,), (C, LINEAR)]
        wrong = [x + y for x in _subsets((G1, G2, G3)) for y in moved]
        usual = Factor.KNOWN, Factor.CONSTANT
        variants = list(readings.variants(subject))
        return [
            *product([near], wrong, usual),
            *product([near], moved, [Factor.BY_RATIO]),
            *product([full], [(), (C,), (G1,), (G2,), (G3,)], usual),
            (full, (), Factor.BY_RATIO),
            *product((x for x in variants if x.erratum), moved, usual),
            *product(
                (x for x in variants if x.remark), [(), (G1,), (G2,), (G3,)], usual
            ),
            *product((x for x in variants if x.kind != NEAR), [()], usual),
            *product(readings.misread(subject), moved[:2], usual),
            *product(readings.mistaken(subject), [()], [Factor.KNOWN]),
        ]

    def _cut_series(self) -> Iterator[Account]:
        def fits(model: Array) -> bool:
            return bool(self.hopeful(model * scales, (), Factor.KNOWN).any())

        scales = np.array(
            [x.factor(self.sample.lam, 1, 1, math.pi) for x in self._scalings]
        )
        for reading in readings.cut_series(
            self.sample.subject, self.sample.gap, self.sample.lam, fits
        ):
            yield from self._hopeful_accounts(reading, (), Factor.KNOWN)

    def best(self, most: float = math.inf) -> list[Fit]:
        """The account of least cost that fits, up to `most`, and then its rivals."""
        ours, found = self._scalings[0], []
        plans = sorted(
            self._plans(), key=lambda x: Account(x[0], ours, 1, x[2], (), x[1]).cost
        )
        for reading, free, factor in plans:
            if Account(reading, ours, 1, factor, (), free).cost > most:
                break
            for account in sorted(
                self._hopeful_accounts(reading, free, factor), key=lambda x: x.cost
            ):
                if account.cost <= most and (fit := self.fit(account)):
                    found.append(fit)
                    most = min(most, account.cost + RIVALRY)
        # The far orders of a series cost a second, so they come last.
        if most > 2 * RIVALRY:
            found += filter(None, map(self.fit, self._cut_series()))
            most = min([most, *(x.account.cost + RIVALRY for x in found)])
        found = [x for x in found if x.account.cost <= most]
        return sorted(found, key=lambda x: (x.account.cost, x.needs_rounded_ratios))

"""What one sample is. That is told by its best account, unless the rows leave it open."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from twosphere._check.findings import (
    Finding,
    State,
    TermFinding,
    Verdict,
    compared,
    ended,
    with_terms,
)
from twosphere._check.scalings import Rank, scalings, sign_text
from twosphere._check.tables import readings, wording
from twosphere._check.tables.accounts import RIVALRY, Account, Factor, Fit, Search
from twosphere._check.tables.descent import (
    EVIDENCE,
    ROUNDED,
    descend,
    levels_of,
    misses_of,
)
from twosphere._check.tables.sample import Noise, Sample, noise_of
from twosphere._types import Array

_MOST_LISTED = 3
# With less precise points or values than this, agreement says too little.
_COARSEST = 3e-3
_MORE = "Give five gaps or more from xi = 1e-5 to 0.1, at each of lambda = 0.1, 0.5 and 2, with all their digits"
_PROBES = np.array(list(product((1e-5, 0.01, 0.1, 1.0), (0.5, 2.0, 0.1)))).T.copy()


class Diagnosis(NamedTuple):
    finding: Finding
    terms: Mapping[int, TermFinding] = {}
    # Whether it has the right terms but for those that are left out, under one factor that is no slip.
    is_harmless: bool = False

    @property
    def shown(self) -> set[int]:
        """The terms that are seen to be right."""
        return {n for n, x in self.terms.items() if x.state is State.RIGHT}

    def has_just(self, wanted: Collection[int]) -> bool:
        """Whether these terms are all there and right."""
        states = (x.state for n, x in self.terms.items() if n in wanted)
        return self.is_harmless and all(x in (State.RIGHT, State.OPEN) for x in states)


def _probed(account: Account) -> Array:
    with np.errstate(all="ignore"):
        return account.fixed(account.reading.parts(*_PROBES), _PROBES[1])


def _apart(first: Fit, second: Fit, sample: Sample) -> Array:
    """At each probe, in the error measure."""
    one, other = _probed(first.account), _probed(second.account)
    return np.asarray(
        abs(one - other) / np.maximum(abs(one), sample.subject.floor(_PROBES[1]))
    )


def _deciding(fits: Sequence[Fit], sample: Sample) -> str:
    apart = np.min([_apart(fits[0], x, sample) for x in fits[1:]], axis=0)
    best = np.argmax(apart >= apart.max() / 3)
    if not apart[best] or any(x.account.free or x.account.factor for x in fits):
        return _MORE
    digits = 2 + max(1, int(np.ceil(-np.log10(apart[best]))))
    place = sample._replace(gap=_PROBES[0], lam=_PROBES[1]).place(int(best))
    return f"A row at {place} with {digits} digits or more would decide"


def _distinct(fits: Sequence[Fit], sample: Sample) -> list[Fit]:
    """The first of each set of accounts that say the same, or are one function."""
    kept: dict[str, Fit] = {}
    for fit in fits:
        is_new = all(
            x.account.free != fit.account.free or _apart(x, fit, sample).max() > 1e-9
            for x in kept.values()
        )
        if is_new:
            kept.setdefault(wording.summary(fit, sample), fit)
    return list(kept.values())


def _listed(fits: Sequence[Fit], sample: Sample) -> str:
    more = len(fits) - _MOST_LISTED
    shown = "; or ".join(wording.summary(x, sample) for x in fits[:_MOST_LISTED])
    return f"{shown}; or {more} more" if more > 0 else shown


def _is_slip(fit: Fit, sample: Sample) -> bool:
    account = fit.account
    has_wrong_sign = wording.sign_of(fit) < 0 and sign_text(sample.subject)[1]
    slips = (
        account.reading.slip,
        account.reading.erratum,
        account.blamed,
        has_wrong_sign,
    )
    return any(slips) or account.scaling.rank is Rank.SLIP


def _agreement(fits: Sequence[Fit], sample: Sample, condition: str) -> Diagnosis:
    kinds = {
        x.account.reading.kind for x in fits if x.account.cost == fits[0].account.cost
    }
    kind = kinds.pop() if len(kinds) == 1 else ""
    text = f"agrees{f' with the {kind}' if kind else ''} to the digits given{condition}"
    # Only an account with a single difference is worth a warning.
    rivals = [
        x
        for x in fits[1:]
        if not (x.account.is_plain or x.account.left_out or x.account.reading.remark)
    ]
    rivals = [
        x
        for x in rivals
        if len(list(wording.whole(x, sample))) + bool(x.account.reading.erratum) == 1
    ]
    if (found := _distinct([fits[0], *rivals], sample))[1:]:
        text += f". These points would also agree if {_listed(found[1:], sample)}. {_deciding(found, sample)}"
    return Diagnosis(Finding("agrees", text, kind), {}, True)


def _rivals(fits: Sequence[Fit], sample: Sample) -> list[Fit]:
    """Those that blame something else than the best, and need no more fitted numbers."""

    def blame(fit: Fit) -> object:
        account = fit.account
        return _is_slip(fit, sample) and (
            account.reading.slip,
            account.reading.erratum,
            account.blamed,
        )

    best = fits[0]
    near = (
        x
        for x in fits[1:]
        if x.account.cost
        <= best.account.cost + (RIVALRY if best.account.blamed else 0.45)
    )
    return [x for x in near if _is_slip(best, sample) and blame(x) != blame(best)]


def _difference(fits: Sequence[Fit], search: Search, condition: str) -> Diagnosis:
    (best, *_), sample = fits, search.sample
    account, kind = best.account, best.account.reading.kind
    digits = np.sort(np.log10(np.maximum(abs(sample.values) / search.tolerance, 1)))
    if (
        best.spare < 1 + bool(account.blamed)
        or digits[: best.spare].sum() < EVIDENCE + account.cost / 20
    ):
        return Diagnosis(
            Finding(
                "undecided",
                f"these points cannot tell what the cause is. {_furthest(sample)[1]}. {_MORE}",
            )
        )
    if (rivals := _distinct([best, *_rivals(fits, sample)], sample))[1:]:
        text = f"these points cannot tell whether {_listed(rivals, sample)}. {_deciding(rivals, sample)}"
        return Diagnosis(Finding("undecided", text))
    terms, whole = wording.terms(best, search), list(wording.whole(best, sample))
    if condition or best.needs_rounded_ratios:
        whole.append(
            f"what follows holds{condition or ROUNDED}"
            if terms
            else f"that holds{condition or ROUNDED}"
        )
    first, *rest = whole or ["its scaling is ours, but not all of its terms are"]
    headline = " ".join([ended(first), *(ended(x[0].upper() + x[1:]) for x in rest)])
    shown = sum(x.state is State.RIGHT for x in terms.values())
    # One term at one ratio has some factor, whatever it is.
    is_tested = (
        not account.factor
        or shown > 1
        or not terms
        or (account.factor is Factor.CONSTANT and len(best.factors) > 1)
    )
    if not is_tested and not account.blamed:
        headline += " With one term alone, that factor may be a slip as well."
        terms = {
            x: (
                TermFinding(State.OPEN, "has that factor")
                if y.state is State.RIGHT
                else y
            )
            for x, y in terms.items()
        }
    is_harmless = (
        is_tested
        and not _is_slip(best, sample)
        and account.factor is not Factor.BY_RATIO
    )
    is_convention = account.cost == 1 and wording.sign_of(best) < 0 and is_harmless
    verdict: Verdict = "agrees" if is_convention else "differs"
    if is_convention:
        headline, terms = f"agrees to the digits given: {first}", {}
    return Diagnosis(
        Finding(verdict, with_terms(headline, terms), kind), terms, is_harmless
    )


def _row_by_row(sample: Sample, tolerance: Array, noise: Noise) -> Iterator[Finding]:
    """What holds for most rows: two forms that are joined, or a few values that were mistyped."""
    near, full = (x <= 1 for x in misses_of(sample, tolerance, noise))
    if (
        (near | full).all()
        and not (near.all() or full.all())
        and (last := sample.gap[~full].max()) < sample.gap[~near].min()
    ):
        gap = sample.subject.quantity.inputs[0]
        text = f"agrees with the near-field form up to {gap} = {last:g}, and with the full function beyond"
        yield Finding("agrees", text, "near-field form joined to the full function")
    for reading, fits in zip(readings.right(sample.subject), (near, full)):
        rows = np.flatnonzero(~fits)
        if 0 < len(rows) <= (len(fits) + 5) // 10:
            right = reading.parts(sample.gap[rows], sample.lam[rows]).sum(axis=0)
            listed = "; ".join(
                f"{sample.values[i]:.12g} for the right {x:.12g} at {sample.place(i)}"
                for i, x in zip(rows[:_MOST_LISTED], right)
            )
            text = f"{len(rows)} of its {len(fits)} values {'differ' if rows[1:].size else 'differs'}, as if mistyped: {listed}"
            yield Finding("differs", text, reading.kind)


def _furthest(sample: Sample) -> tuple[str, str]:
    """The kind that it is close to, if any, and a sentence on its worst row."""
    sizes = np.maximum(abs(sample.values), sample.subject.floor(sample.lam))
    right = {
        x.kind: x.parts(sample.gap, sample.lam).sum(axis=0)
        for x in readings.right(sample.subject)
    }
    errors = {x: abs(sample.values - y) / sizes for x, y in right.items()}
    kind = min(errors, key=lambda x: errors[x].max())
    row = int(np.argmax(errors[kind]))
    shown = compared(sample.values[row], right[kind][row])
    return (
        kind if errors[kind][row] < 0.01 else ""
    ), f"It is furthest from the {kind} at {sample.place(row)}: {shown}"


def _unexplained(sample: Sample) -> Finding:
    kind, furthest = _furthest(sample)
    is_sparse = min(len(np.unique(sample.gap[x])) for x in sample.groups()) < 5
    return Finding(
        "undecided",
        f"no slip that we know fits. {furthest}{f'. {_MORE}' if is_sparse else ''}",
        kind,
    )


def _is_too_coarse(sample: Sample, tolerance: Array) -> bool:
    """An agreement that could not have failed is none."""
    return bool((tolerance >= 0.2 * abs(sample.values)).all())


def _diagnosed(sample: Sample) -> tuple[float, Diagnosis]:
    """With the cost of its account."""
    noise = noise_of(sample)
    tight, loose, widest, *_ = levels = levels_of(sample, noise)
    if _is_too_coarse(sample, tight.tolerance):
        return 0, Diagnosis(
            Finding("undecided", "its values have too few digits to be checked")
        )
    fits, search, level = descend(sample, levels, noise)
    is_rough = np.median((widest.tolerance - loose.tolerance) / noise.sizes) > _COARSEST
    if fits and fits[0].account.is_plain and level.is_fair:
        if level is widest and is_rough:
            text = "it agrees only if its points were rounded. Print them with all their digits"
            return 2, Diagnosis(Finding("undecided", text))
        return 0, _agreement(
            fits,
            search.sample,
            level.condition or (ROUNDED if fits[0].needs_rounded_ratios else ""),
        )
    by_rows = next(
        _row_by_row(sample, (loose if is_rough else widest).tolerance, noise), None
    )
    if by_rows and not (fits and level.is_fair and fits[0].account.cost <= RIVALRY):
        return 3, Diagnosis(by_rows, {}, by_rows.verdict == "agrees")
    if not fits:
        return np.inf, Diagnosis(_unexplained(sample))
    if fits[0].account.is_plain:
        return 2, Diagnosis(
            Finding("undecided", f"it agrees{level.condition}. {_furthest(sample)[1]}")
        )
    return fits[0].account.cost, _difference(fits, search, level.condition)


def diagnose(sample: Sample) -> Diagnosis:
    for row in np.flatnonzero(~np.isfinite(sample.values))[:1]:
        return Diagnosis(
            Finding("differs", f"it is {sample.values[row]} at {sample.place(row)}")
        )
    if not sample.values.any():
        right = sample.subject.full(sample.gap, sample.lam)
        row = int(np.argmax(abs(right)))
        return Diagnosis(
            Finding(
                "differs",
                f"it is 0 in every row, but should be {right[row]:.6g} at {sample.place(row)}",
            )
        )
    cost, found = _diagnosed(sample)
    if cost and np.isfinite(sample.units).all():
        other_cost, other = _diagnosed(sample.over(sample.units))
        if other_cost < cost:
            verdict, text, kind = other.finding
            dimensional = scalings(sample.subject)[1].text
            first, end, rest = text.partition("\n")
            first = (
                f"{ended(first)} It {dimensional}."
                if verdict == "agrees"
                else f"it {dimensional}. Without that factor, {first}"
            )
            return other._replace(finding=Finding(verdict, first + end + rest, kind))
    return found

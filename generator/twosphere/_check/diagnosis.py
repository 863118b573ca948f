"""What one sample is: right, a slip, or not to be decided. The simplest account wins."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np

from twosphere._check import guesses, points, terms
from twosphere._check.cuts import cut_series
from twosphere._check.guesses import Guess
from twosphere._check.sample import Sample
from twosphere._check.truths import FULL, NEAR, TERMS, coefficients

_MOST_RATIOS, _MOST_LISTED = 30, 3
# With less precise points or values than this, agreement says too little.
_COARSEST = 3e-3
_SINGLE_PRECISION = 3e-6


class Finding(NamedTuple):
    verdict: Literal["agrees", "differs", "undecided"]
    text: str
    # What the values seem to be, or empty if that is open.
    kind: str = ""


def _kind(found: list[Guess]) -> str:
    kinds = {x.truth.kind for x in found}
    return kinds.pop() if len(kinds) == 1 else ""


def _listed(found: list[Guess]) -> str:
    more = len(found) - _MOST_LISTED
    return "; or ".join(x.slip for x in found[:_MOST_LISTED]) + f"; or {more} more" * (
        more > 0
    )


def _agreement(sample: Sample, kind: str, condition: str) -> Finding:
    text = f"agrees{f' with the {kind}' if kind else ''} to the digits given{condition}"
    right = [x for x in guesses.right(sample.scalar) if x.truth.kind == kind][:1]
    right = right or guesses.right(sample.scalar)[:1]
    hidden = (x for x in guesses.slips(sample.scalar) if x.fits(sample))
    found = points.distinct([*right, *hidden], sample)
    if found[1:]:
        text += f". These points would also agree if {_listed(found[1:])}. {points.deciding(found, sample)}"
    return Finding("agrees", text, kind)


def _right(sample: Sample, condition: str) -> Iterator[Finding]:
    scalar = sample.scalar
    if found := [x for x in guesses.right(scalar) if x.fits(sample)]:
        yield _agreement(sample, _kind(found), condition)
    for guess in (x for x in guesses.expansions(scalar) if x.fits(sample)):
        kind = guess.truth.kind
        yield Finding(
            "agrees", f"agrees with the {kind} to the digits given{condition}", kind
        )
    near, full = (x.misses(sample) <= 1 for x in guesses.right(scalar))
    if (near | full).all() and not (near.all() or full.all()):
        last = sample.xi[~full].max()
        if last < sample.xi[~near].min():
            text = f"agrees with the near-field form up to xi = {last:g}, and with the full function beyond{condition}"
            yield Finding("agrees", text, "near-field form joined to the full function")


def _among(found: list[Guess], sample: Sample) -> Finding:
    kind, found = _kind(found), points.distinct(found, sample)
    if found[1:]:
        text = f"these points cannot tell whether {_listed(found)}. {points.deciding(found, sample)}"
        return Finding("undecided", text, kind)
    text = found[0].slip
    nearest = min(
        np.log10(np.maximum(x.misses(sample), 1)).sum()
        for x in guesses.right(sample.scalar)
    )
    if nearest < terms.EVIDENCE:
        return Finding("undecided", f"it may be that {text}. {points.MORE}", kind)
    if erratum := found[0].erratum:
        lam = sample.lam[[np.argmin(abs(np.log(2 * sample.lam)))]]
        right = coefficients(sample.scalar, lam)[erratum.term]
        values = terms.compared(erratum.wrong(sample.scalar, lam)[0], right[0], 0)
        text += f": {values} at lambda = {lam[0]:.6g}"
    return Finding("differs", text, kind)


def _stray_rows(sample: Sample) -> Iterator[Finding]:
    """Few enough rows that each may have been mistyped."""
    for guess in guesses.right(sample.scalar):
        rows = np.flatnonzero(guess.misses(sample) > 1)
        if 0 < len(rows) <= (len(sample.xi) + 5) // 10:
            right = guess.at(sample.xi[rows], sample.lam[rows])
            listed = "; ".join(
                f"{sample.values[i]:.12g} for the right {x:.12g} at {sample.place(i)}"
                for i, x in zip(rows[:_MOST_LISTED], right)
            )
            text = f"{len(rows)} of its {len(sample.xi)} values {'differ' if rows[1:].size else 'differs'}, as if mistyped: {listed}"
            yield Finding("differs", text, guess.truth.kind)


def _factor(sample: Sample) -> Iterator[Finding]:
    for guess in guesses.right(sample.scalar):
        right, limit = guess.at(sample.xi, sample.lam), guesses.tolerance(
            sample, guess.truth
        )
        with np.errstate(all="ignore"):
            low, high = np.sort(
                [(sample.values + x) / right for x in (-limit, limit)], axis=0
            )
        groups = [sample.lam == x for x in np.unique(sample.lam)]
        if len(right) > 2 and low.max() <= high.min():
            text = f"it is {(low.max() + high.min()) / 2:.6g} times the right value"
            yield Finding("differs", text, guess.truth.kind)
        if len(right) > len(groups) + 1 and all(
            low[x].max() <= high[x].min() for x in groups
        ):
            listed = ", ".join(
                f"{(low[x].max() + high[x].min()) / 2:.6g} at lambda = {sample.lam[x][0]:.6g}"
                for x in groups[: 2 * _MOST_LISTED]
            )
            yield Finding(
                "differs",
                f"it has another scaling, with the factor {listed}",
                guess.truth.kind,
            )


def _wrong_terms(sample: Sample) -> tuple[Finding | None, bool]:
    """And whether a known cause bears it out."""
    for truth, most in ((NEAR, 2), (FULL, 1), (NEAR, len(TERMS))):
        found = terms.fits(sample, truth, most)
        explained = [x for x in found if x.is_tested() and all(map(x.cause, x.terms))]
        tested = explained or [x for x in found if x.is_tested()]
        if len(tested) == 1:
            return Finding("differs", tested[0].described(), truth.kind), bool(
                explained
            )
        if found:
            listed = "; or ".join(
                " and ".join(TERMS[i] for i in x.terms) for x in found
            )
            text = f"these points cannot tell what is wrong. It may be {listed}. {points.MORE}"
            return Finding("undecided", text), False
    return None, False


def _slips(sample: Sample) -> Iterator[Finding]:
    if found := [x for x in guesses.slips(sample.scalar) if x.fits(sample)]:
        yield _among(found, sample)
    term, explained = _wrong_terms(sample)
    stray = next(_stray_rows(sample), None)
    if term and stray and not explained:
        text = f"either {stray.text}, or a term is wrong that shows only there. {points.MORE}"
        yield Finding("undecided", text, stray.kind)
    if term and explained:
        yield term
    for scaled in _factor(sample):
        if term and terms.fits(sample, NEAR, 1):
            text = f"either {scaled.text}, or one term is wrong. {points.MORE}"
            yield Finding("undecided", text, scaled.kind)
        yield scaled
    if stray:
        yield stray
    if term and term.verdict == "differs":
        yield term
    if (found := list(cut_series(sample))) and not term:
        yield _among(found, sample)
    if term:
        yield term


def _unexplained(sample: Sample) -> Finding:
    errors = {
        x.truth.kind: abs(sample.values - x.at(sample.xi, sample.lam)) / sample.sizes()
        for x in guesses.right(sample.scalar)
    }
    kind = min(errors, key=lambda x: errors[x].max())
    row = int(np.argmax(errors[kind]))
    text = f"no slip that we know fits. It is closest to the {kind}, and off by up to {errors[kind][row]:.2g}, at {sample.place(row)}"
    if errors[kind][row] < _SINGLE_PRECISION:
        text += ". That is no more than single precision or a fitted table loses"
    elif min(len(np.unique(x.xi)) for x in sample.by_ratio()) < 5:
        text += f". {points.MORE}"
    return Finding("undecided", text, kind if errors[kind][row] < 0.01 else "")


def _with_rounded_points(sample: Sample) -> Sample:
    """Its values may also have been cut off, and not rounded."""
    right = guesses.right(sample.scalar)[int(sample.xi.max() > 1)].at
    xi, lam = sample.xi, sample.lam
    inwards = np.where(lam > 1, -1, 1) * sample.lam_rounding
    moved = right(xi + sample.xi_rounding, lam), right(xi, lam + inwards)
    slopes = 1.5 * sum(abs(x - right(xi, lam)) for x in moved)
    # A slip such as another scaling multiplies the slope along with the value.
    scale = np.maximum(1, abs(sample.values) / np.maximum(abs(right(xi, lam)), 1e-300))
    return sample._replace(
        rounding=2 * sample.rounding + slopes * np.minimum(scale, 100)
    )


def _few_ratios(sample: Sample) -> Sample:
    """Each ratio costs a fit and a series. That of the worst row is among those kept."""
    ratios = np.unique(sample.lam)
    misses = np.min([x.misses(sample) for x in guesses.right(sample.scalar)], axis=0)
    kept = [*ratios[:: 1 + len(ratios) // _MOST_RATIOS], sample.lam[np.argmax(misses)]]
    return sample.take(np.isin(sample.lam, kept))


def diagnose(sample: Sample) -> Finding:
    for row in np.flatnonzero(~np.isfinite(sample.values))[:1]:
        return Finding("differs", f"it is {sample.values[row]} at {sample.place(row)}")
    for finding in _right(sample, ""):
        return finding
    loose = _with_rounded_points(sample)
    is_fine = np.median(loose.rounding / loose.sizes()) < _COARSEST
    slip = next(_slips(_few_ratios(sample)), None)
    nearly = next(
        _right(loose, ", but for the rounding of its points or of its last digit"), None
    )
    if (
        nearly
        and is_fine
        and not (slip and slip.verdict == "differs" and "mistyped" not in slip.text)
    ):
        return nearly
    if slip and (slip.verdict == "differs" or not nearly):
        return slip
    if nearly:
        text = "it agrees only if its points were rounded. Print xi and lambda with all their digits"
        return Finding("undecided", text, nearly.kind)
    return next(_slips(_few_ratios(loose)), None) or _unexplained(sample)

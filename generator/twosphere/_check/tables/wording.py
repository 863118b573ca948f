"""An account of a table, in sentences."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from twosphere._check.causes import Found
from twosphere._check.findings import State, TermFinding, compared
from twosphere._check.scalings import Rank, sign_text, unit_text
from twosphere._check.subjects import G3, TERMS, C
from twosphere._check.tables.accounts import LINEAR, Account, Factor, Fit, Search
from twosphere._check.tables.readings import NEAR
from twosphere._check.tables.sample import Sample
from twosphere._types import Array

_MOST_RATIOS = 6


def _at(sample: Sample, lam: float) -> str:
    return f" at lambda = {lam:.6g}" if sample.subject.is_pair else ""


def _factor_text(fit: Fit, sample: Sample) -> str:
    account, subject = fit.account, sample.subject
    if account.factor is Factor.BY_RATIO:
        pairs = list(zip(fit.factors, np.unique(sample.lam)))[:_MOST_RATIOS]
        return f"it has another scaling, with the factor {', '.join(f'{x:.6g}{_at(sample, y)}' for x, y in pairs)}"
    factor = abs(fit.factors[0])
    size = factor / (float(subject.dimension[0]) * math.pi)
    unit = unit_text(subject).partition("pi ")[2]
    return f"it is {factor:.6g} times the right value, as it is if it is dimensional, with {unit} = {size:.6g}"


def sign_of(fit: Fit) -> int:
    return fit.account.sign * (-1 if (fit.factors < 0).all() else 1)


def whole(fit: Fit, sample: Sample) -> Iterator[str]:
    """What differs in all its terms alike."""
    account = fit.account
    yield from filter(None, (account.reading.slip, account.reading.remark))
    if account.scaling.rank is not Rank.OURS:
        yield f"it {account.scaling.text}"
    if account.factor is not Factor.KNOWN:
        yield _factor_text(fit, sample)
    if sign_of(fit) < 0:
        yield sign_text(sample.subject)[0]


def summary(fit: Fit, sample: Sample) -> str:
    """In one clause, to name it beside another account."""
    account = fit.account
    parts = list(whole(fit, sample))
    if erratum := account.reading.erratum:
        parts.append(f"its {TERMS[erratum.term]} has {erratum.description}")
    parts += [f"its {TERMS[x]} is another" for x in account.free if x != LINEAR]
    return " and ".join(
        parts or [f"its {TERMS[x]} is left out" for x in account.left_out]
    )


def _free_term(fit: Fit, sample: Sample, term: int) -> tuple[Array, Array]:
    """Its values and their doubts at each ratio, without the factor for all."""
    lam, account = np.unique(sample.lam), fit.account
    scale = account.scale(lam) * fit.factors
    base = 0 if account.reading.kind == NEAR else sample.subject.terms(lam)[term]
    return base + fit.added[term] / scale, fit.doubts[term] / abs(scale)


def _fitted(fit: Fit, sample: Sample, term: int) -> TermFinding:
    subject, lam, account = sample.subject, np.unique(sample.lam), fit.account
    (values, doubt), right = _free_term(fit, sample, term), subject.terms(lam)
    erratum, g3 = account.reading.erratum, right[G3]
    if erratum and erratum.term == G3:
        g3 = erratum.wrong(subject, lam)
    g3 = _free_term(fit, sample, G3)[0] if G3 in account.free else g3
    # A rounded ratio moves the right values too.
    doubt = doubt + abs(right[term]) * fit.needs_rounded_ratios * 8 * np.max(
        sample.lam_rounding / sample.lam
    )
    cause = (
        None
        if account.reading.slip
        else Found(subject, term, lam, values, doubt).cause(g3)
    )
    row = int(np.argmax(abs(values - right[term]) / doubt))
    shown = compared(values[row], right[term, row], doubt[row]) + _at(sample, lam[row])
    if term != C:
        source = subject.source(term)
        return TermFinding(
            State.WRONG, f"{cause or 'is wrong'}: {shown}{source and ', '}{source}"
        )
    if cause:
        return TermFinding(State.MOVED, f"{cause}: {shown}")
    return TermFinding(
        State.MOVED,
        f"is {shown}. A cut-off, or another length in the logarithm, would move it",
    )


def _toggled(account: Account, term: int) -> Account:
    return account._replace(left_out=tuple(sorted({term} ^ set(account.left_out))))


def terms(fit: Fit, search: Search) -> dict[int, TermFinding]:
    sample, account = search.sample, fit.account
    subject, erratum = sample.subject, account.reading.erratum
    found = {x: _fitted(fit, sample, x) for x in account.free if x != LINEAR}
    present: Sequence[Array] = (
        list(search.parts(account.reading)) if account.reading.kind == NEAR else []
    )
    for term in (n for n, x in enumerate(present) if x.any() and n not in found):
        if erratum and erratum.term == term:
            lam = sample.lam[[np.argmin(abs(np.log(2 * sample.lam)))]]
            shown = compared(
                erratum.wrong(subject, lam)[0], subject.terms(lam)[term, 0]
            ) + _at(sample, lam[0])
            source = subject.source(term)
            found[term] = TermFinding(
                State.WRONG,
                f"has {erratum.description}: {shown}{source and ', '}{source}",
            )
        elif search.fit(_toggled(account, term)):
            found[term] = TermFinding(State.OPEN, "does not show in these values")
        else:
            found[term] = TermFinding(
                State.LEFT_OUT if term in account.left_out else State.RIGHT
            )
    return found

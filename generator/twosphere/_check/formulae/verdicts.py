"""What a typed formula's terms show: each term first, and then the one factor that suits most."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from twosphere._check.causes import Found
from twosphere._check.findings import (
    Finding,
    State,
    TermFinding,
    Verdict,
    compared,
    ended,
    with_terms,
)
from twosphere._check.formulae.algebra import A1, LAM, MU, PI
from twosphere._check.formulae.quotients import Quotient
from twosphere._check.formulae.typed import Typed
from twosphere._check.scalings import Rank, scalings, sign_text
from twosphere._check.subjects import G1, G2, G3, MEASURES, C, others
from twosphere._inputs import in_words
from twosphere._types import Array
from twosphere._values.quantities import LUBRICATION, WALL

_GS = G1, G2, G3
_UNITS = tuple(map(Quotient.symbol, (A1, MU, PI)))
# Of our constants, as a share of the floor.
_ACCURACY = 1e-9
_DIGITS = "is right to the digits typed"


class _Whole(NamedTuple):
    """One factor on all terms."""

    text: str
    factor: Quotient
    is_slip: bool = False


class Comparison:
    def __init__(self, typed: Typed) -> None:
        self.typed, self._subject, self._algebra = typed, typed.subject, typed.algebra
        self._right: dict[int, Quotient] = typed.subject.gs(typed.lam)
        self._compared = [
            n
            for n, x in self._right.items()
            if x and typed.terms[n] and not typed.algebra.free_names(typed.terms[n])
        ]
        self._known = list(self._known_wholes())
        self._whole = self._best_whole()
        self.score = self._count(self._whole.factor, self._right)

    @property
    def is_clean(self) -> bool:
        return self.score == len(self._compared) and not self._whole.is_slip

    def _count(self, factor: Quotient, right: Mapping[int, Quotient]) -> int:
        return sum(
            n in right and self.typed.agrees(n, factor * right[n])
            for n in self._compared
        )

    def _known_wholes(self) -> Iterator[_Whole]:
        sign, is_slip = sign_text(self._subject)
        for scaling, sense in product(
            sorted(scalings(self._subject), key=lambda x: x.rank), (1, -1)
        ):
            text = scaling.text if sense > 0 else f"{scaling.text}, and {sign}"
            factor = sense * scaling.factor(self.typed.lam, *_UNITS)
            yield _Whole(
                text, factor, scaling.rank is Rank.SLIP or (sense < 0 and is_slip)
            )

    def _shared_whole(self, factor: Quotient) -> _Whole:
        """With all its dimensions, a force has no choice of scaling."""
        dimensional = scalings(self._subject)[1]
        surplus = factor / dimensional.factor(self.typed.lam, *_UNITS)
        if not surplus.symbols & {A1, MU}:
            return _Whole(
                f"{dimensional.text}, but each of its g's is {self._text(surplus)} times too large",
                factor,
                True,
            )
        is_slip = (self.typed.values(factor) < 0).any() or max(
            factor.symbols, default=0
        ) > PI
        return _Whole(
            f"has {'a wrong factor' if is_slip else 'another scaling'}: {self._text(factor)} times the scalar",
            factor,
            bool(is_slip),
        )

    def _best_whole(self) -> _Whole:
        terms, known = self.typed.terms, self._known
        factors = [terms[n] / self._right[n] for n in self._compared]
        if exact := next(
            (x for x in known if factors and all(x.factor == y for y in factors)), None
        ):
            return exact
        first = factors[0] if factors else terms[C]

        def merit(whole: _Whole) -> tuple[int, int, bool]:
            """Of those that make as many terms right, the best has the dimensions of the first term."""
            left = first / whole.factor
            if (
                not factors
                and self._subject.quantity is not LUBRICATION
                and self.typed.is_close(C, self._constant(whole.factor))
            ):
                return 1, 0, True
            return (
                self._count(whole.factor, self._right),
                -len(left.symbols & {A1, MU, PI}),
                not whole.is_slip,
            )

        best = max(known, key=merit)
        shared = max(
            factors, key=lambda x: self._count(x, self._right), default=best.factor
        )
        is_better = self._count(shared, self._right) > max(1, merit(best)[0])
        return self._shared_whole(shared) if is_better else best

    def _text(self, value: Quotient) -> str:
        """A number that comes from decimals is shown as one."""
        number = value.number
        is_long = number is not None and (
            number.denominator > 9999 or abs(number.numerator) > 99999
        )
        return f"{float(number or 0):.6g}" if is_long else self._algebra.text(value)

    def _found(self, term: int, values: Array) -> Found:
        changes = sum(
            (np.nan_to_num(abs(x[term])) for x in self.typed.changes.values()),
            0 * values,
        )
        doubt = changes / abs(
            self.typed.values(self._whole.factor)
        ) + _ACCURACY * self._subject.floor(self.typed.ratios)
        rows = slice(None if self.typed.lam.symbols else 1)
        return Found(
            self._subject, term, self.typed.ratios[rows], values[rows], doubt[rows]
        )

    def _truncated(self, term: int) -> TermFinding | None:
        if self.typed.intended[term] == self.typed.terms[term]:
            return None
        places = in_words(
            [
                f"{x} in line {line}"
                for x, line in self.typed.evaluation.divisions.items()
            ]
        )
        fate = "is changed" if self.typed.terms[term] else "is lost"
        return TermFinding(
            State.WRONG,
            f"{fate}, since {self.typed.language.title} drops the remainder of {places}. Write a decimal point in each",
        )

    def _g(self, term: int) -> TermFinding | None:
        typed, right = self.typed.terms[term], self._right.get(term)
        if not typed:
            return (
                None if right is not None and not right else TermFinding(State.LEFT_OUT)
            )
        if right is None:
            return TermFinding(
                State.MOVED,
                "is not checked, since it depends on the far field that is taken off",
            )
        if names := self._algebra.free_names(typed):
            return TermFinding(
                State.OPEN,
                f"depends on {in_words(names)}: add a line that defines {'each' if names[1:] else 'it'}",
            )
        own = typed / self._whole.factor
        if self.typed.agrees(term, self._whole.factor * right):
            return TermFinding(State.RIGHT, "" if own == right else _DIGITS)
        if not right:
            return TermFinding(State.WRONG, f"should be 0, but is {self._text(own)}")
        source = self._subject.source(term)
        found = (
            self._found(term, self.typed.values(own)) if self._subject.is_pair else None
        )
        cause = found and (
            found.erratum() or (self.typed.lam.symbols and found.coefficient())
        )
        what = cause or f"is {self._text(own / right)} times the right one"
        at_one = self._algebra.values(own / right, *np.ones((3, 1)))[0]
        agreement = (
            " They agree at lam = 1."
            if LAM in (own / right).symbols and abs(at_one - 1) < 5e-4
            else ""
        )
        return TermFinding(
            State.WRONG,
            f"{what}: {self._text(own)}\tfor {self._text(right)}{source and ', '}{source}.{agreement}",
        )

    def _constant(self, factor: Quotient) -> Array:
        return self._subject.constant(self.typed.ratios) * self.typed.values(factor)

    def _is_typed(self) -> bool:
        """Whether a decimal of three digits or more is added to the scalar, as its constant would be."""
        scale = abs(self.typed.values(self._whole.factor))
        for place, changes in self.typed.changes.items():
            number, half = self.typed.evaluation.decimals[place]
            if (
                len(number.as_tuple().digits) > 2
                and not any(changes[n].any() for n in _GS)
                and np.allclose(abs(changes[C]), float(half) * scale, 1e-6, 0)
            ):
                return True
        return False

    def _of_constant(self) -> TermFinding:
        typed, algebra, factor = self.typed, self._algebra, self._whole.factor
        if names := algebra.free_names(typed.terms[C]):
            return TermFinding(
                State.MOVED, f"depends on {in_words(names)}, and is not checked"
            )
        if (
            A1
            in algebra.inputs(typed.terms[C] / factor)
            - algebra.without_logarithms(typed.terms[C] / factor).symbols
        ):
            return TermFinding(
                State.MOVED,
                "depends on the unit of length, since a logarithm takes a length",
            )
        if self._subject.quantity is not LUBRICATION:
            slack = _ACCURACY * abs(
                self._subject.floor(typed.ratios) * typed.values(factor)
            )
            if typed.terms[C] and typed.is_close(C, self._constant(factor), slack):
                return TermFinding(State.RIGHT, _DIGITS)
        if not algebra.without_logarithms(typed.terms[C]):
            return TermFinding(State.LEFT_OUT)
        if self._subject.quantity is LUBRICATION:
            return TermFinding(
                State.MOVED,
                "is not checked, since it depends on the far field that is taken off",
            )
        if typed.is_close(C, self._constant(factor), slack, algebra.without_logarithms):
            return TermFinding(
                State.MOVED,
                "is right for log(1/xi), but the logarithm takes another length, which moves it",
            )
        return self._other_constant(typed.values(typed.terms[C] / factor))

    def _other_constant(self, values: Array) -> TermFinding:
        subject, lam = self._subject, self.typed.ratios
        right, found = subject.constant(lam), self._found(C, values)
        row = int(np.argmax(abs(values - right) / (1 + np.log(lam) ** 2) ** 2))
        shown = compared(values[row], right[row]) + (
            f" at lam = {lam[row]:.4g}" if self.typed.lam.symbols else ""
        )
        if erratum := found.erratum():
            return TermFinding(State.WRONG, f"{erratum}: {shown}")
        if found.is_reversed and self._is_typed():
            return TermFinding(State.WRONG, f"has the wrong sign: {shown}")
        if cause := subject.is_pair and found.cause(
            subject.gs(lam)[G3][: len(lam) if self.typed.lam.symbols else 1]
        ):
            return TermFinding(State.MOVED, f"{cause}: {shown}")
        if self._is_typed():
            return TermFinding(State.WRONG, f"is wrong: {shown}")
        return TermFinding(
            State.MOVED,
            f"is not Townsend's: {shown}. A cut-off, or a series that is added elsewhere, would do that",
        )

    def _other_meanings(self) -> Iterator[tuple[str, Mapping[int, Quotient]]]:
        """What else its g's may be those of."""
        subject, lam = self._subject, self.typed.lam
        for name, measure in (
            MEASURES.items()
            if subject.quantity is not WALL and "xi" in self.typed.evaluation.meanings
            else ()
        ):
            scaled = {
                n: x * measure(lam) ** {G1: 1, G2: 0, G3: -1}[n]
                for n, x in self._right.items()
            }
            yield f"Its g's would be right if xi were the gap over {name}. If it is, add a line that defines it", scaled
        if subject.quantity is not WALL:
            yield "Its g's are those of 1/lam, so the two spheres are swapped", subject.gs(
                1 / lam
            )
        yield from (
            (f"Its g's are those of {x.name}", x.gs(lam)) for x in others(subject)
        )

    def _hint(self) -> str:
        """One term alone is too easily that of something else."""
        factors = [x.factor for x in self._known if not x.is_slip][:5]
        fits = (
            text
            for text, right in self._other_meanings()
            if any(self._count(x, right) == len(self._compared) for x in factors)
        )
        is_open = self.score < len(self._compared) or self._whole not in self._known
        return next(fits, "") if self._compared[1:] and is_open else ""

    def finding(self) -> Finding:
        typed = self.typed
        terms = {n: x for n in _GS if (x := self._truncated(n) or self._g(n))}
        terms[C] = self._truncated(C) or self._of_constant()
        sentences = [self._whole.text, hint := self._hint()]
        if typed.unit:
            sentences.append(
                f"Its gap is taken to be divided by {typed.unit.text}, since that fits best"
            )
        if typed.foreign:
            sentences.append(
                f"It has a term in {in_words(typed.foreign)}, which no scalar has"
            )
        states = {x.state for x in terms.values()}
        is_wrong = State.WRONG in states or self._whole.is_slip or typed.foreign or hint
        if not is_wrong and not states & {State.RIGHT, State.OPEN}:
            names = self._algebra.free_names(typed.evaluation.value)
            ask = f": add a line that defines {in_words(names)}" if names else ""
            return Finding("undecided", f"has no term that can be checked{ask}")
        verdict: Verdict = (
            "differs" if is_wrong else "undecided" if State.OPEN in states else "agrees"
        )
        if not states & {State.RIGHT, State.WRONG}:
            sentences[0] = "cannot be checked yet"
        return Finding(
            verdict,
            with_terms(" ".join(map(ended, filter(None, sentences))), terms),
            "near-field form",
        )

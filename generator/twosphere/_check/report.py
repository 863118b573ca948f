"""The public face of the check: a finding for each scalar."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from textwrap import fill

import sympy
from numpy.typing import ArrayLike

from twosphere._catalog import CHECKED
from twosphere._check.findings import Finding, State, ended
from twosphere._check.formulae.checking import check_text, subject_named
from twosphere._check.formulae.languages import LANGUAGES
from twosphere._check.subjects import TERMS
from twosphere._check.tables.closeness import closeness
from twosphere._check.tables.diagnosis import Diagnosis, diagnose
from twosphere._check.tables.reading import from_function
from twosphere._check.tables.sample import Sample
from twosphere._inputs import read_choice, read_integer, read_ratio
from twosphere._names import read_scalar
from twosphere._options import option
from twosphere._values.checks import positive, ratios
from twosphere._values.quantities import QUANTITIES, RESISTANCE, WALL, Quantity
from twosphere._work import progress

_GAPS = (1e-5, 1e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3)
_RATIOS = (0.1, 0.25, 0.5, 1.0, 2.0, 5.0)
_WIDTH, _HANGING = 100, " " * 5


def _wrapped(start: str, text: str) -> Iterator[str]:
    """A tab stands between two formulae, and is the place to break a long line."""
    first, *terms = text.split("\n")
    for indent, line in [("", f"{start} {ended(first)}"), *(("  ", x) for x in terms)]:
        for n, part in enumerate(
            line.split("\t") if len(line) > _WIDTH - 2 else [line.replace("\t", " ")]
        ):
            yield fill(
                part,
                _WIDTH,
                initial_indent=_HANGING if n else indent,
                subsequent_indent=_HANGING,
                break_long_words=False,
                break_on_hyphens=False,
            )


@dataclass(frozen=True, repr=False)
class Report:
    """It is true if every scalar agrees. Print it to read the findings."""

    findings: dict[str, Finding]

    def __bool__(self) -> bool:
        return all(x.verdict == "agrees" for x in self.findings.values())

    @property
    def kind(self) -> str:
        """What most of the scalars seem to be, such as "near-field form", or "" if that is open."""
        counted = Counter(x.kind for x in self.findings.values() if x.kind)
        return max(counted, key=counted.__getitem__, default="")

    def __repr__(self) -> str:
        lines = [
            (
                f"These values seem to be those of the {self.kind}."
                if self.kind
                else "These values do not show whether they are near-field forms or full functions."
            )
        ]
        for name, (verdict, text, _) in self.findings.items():
            lines += _wrapped(name if verdict == "agrees" else f"{name} differs:", text)
        return "\n".join(lines)


@dataclass(frozen=True, repr=False)
class _TypedReport(Report):
    _notes: Sequence[str]

    def __repr__(self) -> str:
        lines = [
            x
            for name, found in self.findings.items()
            for x in _wrapped(name, found.text)
        ]
        return "\n".join([*lines, *(fill(x, _WIDTH) for x in self._notes)])


def read_quantity(name: str) -> Quantity:
    return QUANTITIES[read_choice(name, option("quantity"), CHECKED)]


def read_terms(
    terms: str | Collection[str] | None, quantity: Quantity
) -> set[int] | None:
    if terms is None:
        return None
    if quantity.contact:
        raise ValueError(
            f"{option('terms')} names terms of a resistance, which the {quantity.name} does not have"
        )
    known = [x.lower() for x in TERMS]
    names = terms.replace(",", " ").split() if isinstance(terms, str) else terms
    return {
        known.index(read_choice(str(x).lower(), option("terms"), known))
        for x in names or [""]
    }


def _finding(found: Diagnosis, wanted: set[int] | None) -> Finding:
    verdict, text, kind = found.finding
    if verdict == "agrees":
        return found.finding
    if wanted and found.has_just(wanted):
        return Finding("agrees", f"agrees in the terms that were meant: {text}", kind)
    if (
        not wanted
        and found.has_just(found.shown)
        and State.LEFT_OUT in (x.state for x in found.terms.values())
    ):
        meant = option("terms", " ".join(TERMS[n] for n in sorted(found.shown)))
        return Finding(
            verdict,
            f"{text}\nNo term is wrong. If that is what was meant, give {meant}.",
            kind,
        )
    return found.finding


def report(samples: Sequence[Sample], wanted: set[int] | None) -> Report:
    each = progress(samples, "scalars", len(samples))
    found = {
        x.subject.name: (
            Diagnosis(closeness(x)) if x.subject.quantity.contact else diagnose(x)
        )
        for x in each
    }
    # In a table of leading terms, "g1 g2" means g1 for the X's and g2 for the Y's.
    leading = {x: {min(y.terms, default=0)} for x, y in found.items()}
    is_leading = (
        all(y.shown == leading[x] for x, y in found.items())
        and set().union(*leading.values()) == wanted
    )
    return Report(
        {x: _finding(y, leading[x] if is_leading else wanted) for x, y in found.items()}
    )


def typed_report(
    text: str,
    quantity: Quantity,
    lam: object,
    language: str | None,
    scalar: str | None = None,
) -> Report:
    if quantity.contact:
        raise ValueError(
            f"formulae of the {quantity.name} cannot be checked exactly: give their values instead"
        )
    if quantity is WALL and lam is not None:
        raise ValueError(f"a wall has no size ratio: leave out {option('lam')}")
    only = (
        None
        if scalar is None
        else subject_named(scalar, quantity is WALL)
        or subject_named(read_scalar(scalar).name, quantity is WALL)
    )
    if only and "=" not in text:
        text = f"{only.name} = ({text}\n)"
    language = language and read_choice(language, option("language"), list(LANGUAGES))
    return _TypedReport(
        *check_text(
            text,
            quantity is WALL,
            None if lam is None else read_ratio(lam),
            language,
            only,
        )
    )


def check(
    function: Callable[..., object] | str | sympy.Expr,
    scalar: str | None = None,
    *,
    xi: ArrayLike = _GAPS,
    lam: ArrayLike = _RATIOS,
    digits: int = 10,
    quantity: str = RESISTANCE.name,
    terms: str | Collection[str] | None = None,
    language: str | None = None,
) -> Report:
    """Compare your own formulae, or your own function, with ours. Say which term is wrong.

    Text is read as assignments in C, Fortran, Python or MATLAB, and is never run. It is compared
    exactly, as is a SymPy expression for the named scalar. One number for `lam` says that the
    formulae are for that ratio alone. `language` names the language, if the text leaves it open.

    >>> check("X11A = 0.25/xi + 0.252*log(1/xi)", lam=1)
    X11A is in our scaling.
      g1 is right.
      g2 is 28/25 times the right one: 63/250 for 9/40, equation 11.
      g3 is left out. The constant is left out.

    A function of (xi, lam) returns the named scalar; or else a mapping from names to values, or all
    in order. It is called at every pair of `xi` and `lam`, and is taken to be good to `digits`.
    `terms` names the terms that it is meant to have, such as "g1 g2".

    >>> from twosphere_nearfield import Y11B
    >>> print(check(lambda xi, lam: Y11B(xi, 1 / lam), "Y11B").findings["Y11B"].text[:30])
    it has 1/lambda for lambda, so

    `quantity` is "resistance", "wall", "mobility", "relative-mobility", "wall-mobility" or "wall-flow".
    A wall's function takes the gap alone.

    The report is true if all agree. In `report.findings[name]`, `text` says what was found, and
    `verdict` is "agrees", "differs", or "undecided" if that is open.
    """
    chosen = read_quantity(quantity)
    if isinstance(function, sympy.Expr):
        if scalar is None:
            raise ValueError("name the scalar, as in check(expression, 'X11A')")
        function, language = sympy.sstr(function, full_prec=False), "python"
    if isinstance(function, str) and (scalar or "=" in function):
        if terms is not None:
            raise ValueError("a formula shows which terms it has: leave out terms")
        return typed_report(
            function, chosen, None if lam is _RATIOS else lam, language, scalar
        )
    if not callable(function):
        raise ValueError(
            f"function = {function!r:.60} is not valid: give a function of (xi, lam), or formulae as text. For a file, run `twosphere check`"
        )
    points = positive(xi, "xi").ravel(), ratios(lam).ravel()
    if not all(map(len, points)):
        raise ValueError("xi and lam need at least one value each")
    if (
        scalar is not None
        and chosen is RESISTANCE
        and not str(scalar).lstrip("XYZxyz_").startswith("2")
    ):
        scalar = read_scalar(scalar).name
    digits, wanted = read_integer(digits, "digits", 2, 15), read_terms(terms, chosen)
    return report(from_function(function, scalar, chosen, points, digits), wanted)

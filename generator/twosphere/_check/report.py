"""The public face of the check: a finding for each scalar."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from textwrap import fill

from numpy.typing import ArrayLike

from twosphere._check.diagnosis import Finding, diagnose
from twosphere._check.reading import from_function
from twosphere._check.sample import Sample
from twosphere._inputs import read_integer
from twosphere._names import read_scalar
from twosphere._values.checks import positive, ratios
from twosphere._work import progress

_GAPS = (1e-5, 1e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3)
_RATIOS = (0.1, 0.25, 0.5, 1.0, 2.0, 5.0)
_WIDTH = 100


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
            sentence = f"{name} {'' if verdict == 'agrees' else 'differs: '}{text}"
            end = "" if text.endswith("?") else "."
            lines.append(fill(sentence + end, _WIDTH, subsequent_indent="     "))
        return "\n".join(lines)


def report(samples: Sequence[Sample]) -> Report:
    each = progress(samples, "scalars", len(samples))
    return Report({x.scalar.name: diagnose(x) for x in each})


def check(
    function: Callable[[float, float], object],
    scalar: str | None = None,
    *,
    xi: ArrayLike = _GAPS,
    lam: ArrayLike = _RATIOS,
    digits: int = 10,
) -> Report:
    """Compare your own function of (xi, lam) with ours, and name its likeliest slip.

    It returns the named scalar; or else a mapping from names to values, or all 22 in order.
    It is called at every pair of `xi` and `lam`, and is taken to be good to `digits`.
    The report is true if all agree. In `report.findings[name]`, `text` says what was found, and
    `verdict` is "agrees", "differs", or "undecided" for a difference whose cause is open.

    >>> from twosphere_nearfield import Y11B
    >>> check(lambda xi, lam: Y11B(xi, 1 / lam), "Y11B")
    These values seem to be those of the near-field form.
    Y11B differs: it has 1/lambda for lambda, so it is the scalar of sphere 2.
    """
    if not callable(function):
        raise ValueError(
            f"function = {function!r:.60} is not valid: give a function of (xi, lam). For a file, run `twosphere check`"
        )
    points = positive(xi, "xi").ravel(), ratios(lam).ravel()
    if not all(map(len, points)):
        raise ValueError("xi and lam need at least one value each")
    name = None if scalar is None else read_scalar(scalar).name
    digits = read_integer(digits, "digits", 2, 15)
    return report(from_function(function, name, *points, digits))

"""From typed text to a finding for each scalar that it assigns."""

import re
from collections.abc import Iterator
from fractions import Fraction

from twosphere._catalog import LUBRICATION_NAMES
from twosphere._check.findings import Finding
from twosphere._check.formulae.algebra import A1
from twosphere._check.formulae.evaluation import Program
from twosphere._check.formulae.languages import LANGUAGES, UNKNOWN, language_of_text
from twosphere._check.formulae.meanings import bare, gap_units
from twosphere._check.formulae.parser import parse
from twosphere._check.formulae.tokens import MAX_CHARACTERS
from twosphere._check.formulae.typed import Typed
from twosphere._check.formulae.verdicts import Comparison
from twosphere._check.subjects import Subject, find_subject
from twosphere._options import option

_MOST_LISTED = 8


def subject_named(name: str, is_wall: bool) -> Subject | None:
    """With the tensor's letter first, as in AX11, it is the paper's name for a constant."""
    name = bare(name)
    return (
        find_subject(name, is_wall)
        if re.match("[XYZ]", name.upper()) or name.lower() in LUBRICATION_NAMES
        else None
    )


def _scalars(program: Program, is_wall: bool) -> dict[Subject, int]:
    """The last assignment to each."""
    found: dict[Subject, int] = {}
    for index, (name, line, steps) in enumerate(program.assignments):
        if steps and (subject := subject_named(name, is_wall)):
            earlier = program.assignments[found.get(subject, index)]
            if program.key(earlier.name) != program.key(name) and found[
                subject
            ] not in program.needed(index):
                raise ValueError(
                    f"{earlier.name} in line {earlier.line} and {name} in line {line} both give {subject.name}: keep one"
                )
            found[subject] = index
    if not found:
        names = list(dict.fromkeys(x.name for x in program.assignments if x.steps))[
            -_MOST_LISTED:
        ]
        wall = (
            ""
            if is_wall
            else f". For a wall's XA or YA, give {option('quantity', 'wall')}"
        )
        example = f"{'XA' if is_wall else 'X11A'} = {names[-1] if names else '0.25/xi'}"
        raise ValueError(
            f"no scalar is assigned{', only ' if names else ''}{', '.join(names)}: add a line such as {example}{wall}"
        )
    return found


def _compared(
    program: Program, last: int, subject: Subject, lam: Fraction | None
) -> Comparison:
    """Many codes divide their gap by a radius and keep its name. h is a length if the formula has any."""
    first = Comparison(Typed(program, last, subject, lam, None))
    used, found = first.typed.evaluation.meanings, [first]
    for unit in gap_units(subject, first.typed.lam) if used & {"h", "gap"} else ():
        typed = Typed(program, last, subject, lam, unit)
        if "h" not in used or A1 not in typed.algebra.inputs(typed.evaluation.value):
            found.append(Comparison(typed))

    def merit(each: Comparison) -> tuple[int, bool, bool]:
        terms = each.typed.terms.values()
        return (
            each.score,
            each.is_clean,
            not any(A1 in each.typed.algebra.inputs(x) for x in terms),
        )

    return max(found, key=merit)


def _notes(typed: Typed) -> Iterator[str]:
    for meaning, (name, line, _) in typed.evaluation.kept.items():
        if meaning != "pi":
            yield f"{name} stands for any {meaning}, whatever line {line} gives it."
    for text, line in (
        typed.evaluation.divisions.items() if typed.language is UNKNOWN else ()
    ):
        yield f"{text} in line {line} is taken as a fraction. C and Fortran drop its remainder: name yours with {option('language')}."


def check_text(
    text: str,
    is_wall: bool,
    lam: Fraction | None,
    language: str | None,
    only: Subject | None = None,
) -> tuple[dict[str, Finding], list[str]]:
    """With notes on the text as a whole."""
    if len(text) > MAX_CHARACTERS:
        raise ValueError(
            f"the text exceeds the limit of {MAX_CHARACTERS} characters: keep only the formulae"
        )
    spelling = LANGUAGES[language] if language else language_of_text(text)
    program = Program(list(parse(text, spelling)), spelling)
    scalars = _scalars(program, is_wall)
    if only and only not in scalars:
        raise ValueError(
            f"the text gives {', '.join(x.name for x in scalars)}, but not {only.name}"
        )
    found = {
        x.name: _compared(program, n, x, Fraction(1) if is_wall else lam)
        for x, n in scalars.items()
        if only in (None, x)
    }
    typed = [x.typed for x in found.values()]
    free = ", ".join(
        dict.fromkeys(
            name for x in typed for name in x.algebra.free_names(x.evaluation.value)
        )
    )
    notes = [
        *dict.fromkeys(note for x in typed for note in _notes(x)),
        *([f"Taken as constants: {free}."] if free else []),
    ]
    return {name: x.finding() for name, x in found.items()}, notes

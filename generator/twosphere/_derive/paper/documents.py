"""Chapters as text, LaTeX, Markdown or JSON."""

import json
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

import sympy
from sympy import Expr

from twosphere._compiler.printing.equations import broken, text
from twosphere._compiler.templates import environment
from twosphere._derive.paper.chapter import Chapter
from twosphere._derive.paper.constants import constants_table
from twosphere._derive.paper.typesetting import latex, latex_lines
from twosphere._theory.near_field import near_field_terms, xi
from twosphere._theory.paper import notation
from twosphere._theory.paper.sections import Section, Topic, note
from twosphere._theory.paper.shapes import Equation, EveryOther, in_order, plain
from twosphere._theory.series.sums import lam
from twosphere._values.limits import DIGITS

# A typeset number with more characters than this is shown as a decimal.
_LONGEST_EXACT = 24
_SYMBOLS = {
    r"lambda\b": r"\\lambda",
    r"xi\b": r"\\xi",
    r"\b([ag])(\d)": r"\1_\2",
}
# What a line of 100 characters leaves for an equation and its number.
_WIDTH = 88
_MIRRORED = "Those of sphere 2 are those of sphere 1 at $1/lambda$, with the other sign for $B$ and $G$."


class _Row(NamedTuple):
    number: str
    lines: list[str]
    note: str


class _Part(NamedTuple):
    title: str
    remark: str
    rows: list[_Row]
    # A table's rows, the first of which holds the titles.
    cells: Sequence[Sequence[str]] = ()


def _typeset(sentence: str) -> str:
    def formula(found: re.Match[str]) -> str:
        shown = found[0]
        for pattern, symbol in _SYMBOLS.items():
            shown = re.sub(pattern, symbol, shown)
        return shown

    return re.sub(r"\$.*?\$", formula, sentence)


def _short(value: Expr) -> Expr:
    """A number, or a near-field form, with decimals for numbers that are too long."""
    parts = sympy.Add.make_args(sympy.expand_mul(value))
    terms = []
    for shape in near_field_terms((1, 1, 1), 1):
        number = sympy.Add(*(x / shape for x in parts if not (x / shape).has(xi)))
        is_long = len(str(number)) > _LONGEST_EXACT
        terms.append((number.evalf(DIGITS[0]) if is_long else number) * shape)
    return in_order(terms)


def _ending(chapter: Chapter) -> str:
    if chapter.order is None:
        return "Each constant is the limit of its sum."
    return f"Each constant has its sum cut at $m = {chapter.order}$."


def _lines(equation: Equation, is_text: bool) -> list[str]:
    if not is_text:
        return latex_lines(equation.left, equation.right)
    whole = f"{text(equation.left)} = {text(equation.right)}"
    first, *rest = broken(whole, _WIDTH - len(equation.number))
    return [first, *(f"    {x}" for x in rest)]


def _values(chapter: Chapter, is_text: bool) -> Iterator[_Part]:
    """Only text has room for an exact sum."""
    found, values = [], chapter.values()
    for topic, _, equations in chapter.sections:
        for x in (x for x in equations if x.name and topic is not Topic.RECURRENCE):
            value = values[x.name]
            is_number = not value.atoms(sympy.Indexed) and value.free_symbols <= {xi}
            is_cut = chapter.order is not None and x.right.has(EveryOther)
            shown = [value] if is_text and is_cut else []
            shown += [_short(value)] if chapter.ratio is not None and is_number else []
            found += [x._replace(left=x.subject, right=y) for y in dict.fromkeys(shown)]
    at = "" if chapter.ratio is None else f" at $lambda = {chapter.ratio}$"
    remark = "" if chapter.family.name == "XC" else _ending(chapter)
    if found:
        rows = [_Row("", _lines(x, is_text), "") for x in found]
        yield _Part(Topic.VALUES + at, remark, rows)


def _table(
    chapter: Chapter, ratios: Sequence[Fraction], is_text: bool
) -> Iterator[_Part]:
    if columns := constants_table(chapter.family, ratios, chapter.order):
        titles = [text(x) if is_text else f"${latex(x)}$" for x in (lam, *columns)]
        rows = (
            [str(x), *(f"{y:.6g}" for y in row)]
            for x, *row in zip(ratios, *columns.values())
        )
        yield _Part(
            "Table of the constants",
            f"{_ending(chapter)} {_MIRRORED}",
            [],
            [titles, *rows],
        )


def _without_repeats(section: Section, earlier: Sequence[Chapter]) -> Section:
    """A recurrence that has been printed is referred to."""
    if section.topic is not Topic.RECURRENCE:
        return section

    def sides(equations: Sequence[Equation]) -> set[tuple[Expr, Expr]]:
        return {(x.left, x.right) for x in equations}

    starts = [x for x in section.equations if x.is_start]
    rules = [x for x in section.equations if x.is_rule]
    for kept, repeated, remark in (
        ([], section.equations, "It is that of {}."),
        (starts, rules, "Its rule is that of {}, with these initial conditions."),
    ):
        for other in earlier:
            if sides(repeated) <= sides(other.sections[0].equations):
                return Section(section.topic, remark.format(other.family.name), kept)
    return section


def _parts(
    chapter: Chapter, earlier: Sequence[Chapter], is_text: bool
) -> Iterator[_Part]:
    for section in chapter.sections:
        topic, remark, equations = _without_repeats(section, earlier)
        rows = (
            _Row(x.number, _lines(x, is_text), note(chapter.family, x))
            for x in equations
        )
        yield _Part(topic, remark, list(rows))
    yield from _values(chapter, is_text)


def _records(chapter: Chapter) -> Iterator[dict[str, str | None]]:
    values = chapter.values()
    for x in (x for section in chapter.sections for x in section.equations):
        yield {
            "name": x.name or str(x.subject),
            "number": x.number or None,
            "left": str(x.left),
            "right": str(plain(x.right)),
            "value": str(values[x.name or str(x.subject)]),
            "latex": f"{latex(x.left)} = {latex(x.right)}",
            "note": note(chapter.family, x) or None,
        }


def document(
    chapters: Sequence[Chapter], form: str, ratios: Sequence[Fraction] = ()
) -> str:
    """`ratios` adds a table of each family's constants."""
    if form == "json":
        records: dict[str, object] = {
            x.family.name: list(_records(x)) for x in chapters
        }
        if ratios:
            tables = (constants_table(x.family, ratios, x.order) for x in chapters)
            columns = {str(name): x for table in tables for name, x in table.items()}
            records["constants"] = {"lambda": list(map(str, ratios)), **columns}
        return json.dumps(records, indent=1) + "\n"
    is_text = form == "text"
    families = {
        x.family.name: [
            *_parts(x, chapters[:n], is_text),
            *(_table(x, ratios, is_text) if ratios else ()),
        ]
        for n, x in enumerate(chapters)
    }
    suffix = {"text": "txt", "latex": "tex", "markdown": "md"}[form]
    page = environment().get_template(f"paper/paper.{suffix}.j2")
    factors = notation.SCALING_FACTORS.items()
    return page.render(
        families=families,
        notation=notation,
        factors={x: text(y) if is_text else latex(y) for x, y in factors},
        typeset=notation.untypeset if is_text else _typeset,
    )

"""Chapters as text, LaTeX, Markdown or JSON."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import sympy
from sympy import Expr

from twosphere._compiler.render import environment
from twosphere._derive.paper import printers
from twosphere._derive.paper.chapter import Chapter
from twosphere._theory.near_field import xi
from twosphere._theory.paper.notation import PREAMBLE
from twosphere._theory.paper.sections import Section, note
from twosphere._theory.paper.shapes import Equation, in_order, plain
from twosphere._values.limits import DIGITS

# A typeset number with more characters than this is shown as a decimal.
_LONGEST_EXACT = 24
_SYMBOLS = {
    r"lambda\b": r"\\lambda",
    r"xi\b": r"\\xi",
    r"\b([ag])(\d)": r"\1_\2",
}
_WORD = r"(?:\b(?:lambda|xi|[ag]\d|[mnpqrK])\b|\b\d+r\b)"
_ATOM = rf"\(*(?:{_WORD}|\d+)\)*"
_FORMULA = re.compile(rf"(?:\d+ ?[-+/]? ?)?{_WORD}(?: ?[-+=/]? ?{_ATOM})*")


class _Row(NamedTuple):
    number: str
    text: str
    lines: list[str]
    note: str


def _typeset(sentence: str) -> str:
    """With its formulae between dollars."""

    def formula(found: re.Match[str]) -> str:
        text = found[0]
        for pattern, symbol in _SYMBOLS.items():
            text = re.sub(pattern, symbol, text)
        return f"${text}$"

    return _FORMULA.sub(formula, sentence)


def _short(value: Expr) -> Expr:
    """A number, or a near-field form, with decimals for numbers that are too long."""
    log = sympy.log(1 / xi)
    parts = sympy.Add.make_args(sympy.expand_mul(value))
    terms = []
    for shape in (1 / xi, log, 1, xi * log):
        number = sympy.Add(*(x / shape for x in parts if not (x / shape).has(xi)))
        is_long = len(str(number)) > _LONGEST_EXACT
        terms.append((number.evalf(DIGITS[0]) if is_long else number) * shape)
    return in_order(terms)


def _values_section(chapter: Chapter, exactly: bool) -> Iterator[Section]:
    found = []
    for name, value in chapter.values().items():
        subject = chapter.named[name].subject
        is_number = not value.atoms(sympy.Indexed) and value.free_symbols <= {xi}
        is_cut_sum = chapter.order is not None and re.match(r"[A-M]\^", name)
        if exactly and is_cut_sum:
            found.append(Equation(name, "", subject, subject, value))
        if chapter.ratio is not None and is_number and "n00" not in name:
            found.append(Equation(name, "", subject, subject, _short(value)))
    title = "Values" + f" at lambda = {chapter.ratio}" * (chapter.ratio is not None)
    remark = (
        "Each constant is the limit of its sum."
        if chapter.order is None
        else f"Each constant has its sum cut at m = {chapter.order}."
    )
    if found:
        yield Section(title, remark * (chapter.family.name != "XC"), found)


def _rows(chapter: Chapter, section: Section, is_text: bool) -> Iterator[_Row]:
    for x in section.equations:
        yield _Row(
            x.number,
            f"{printers.text(x.left)} = {printers.text(x.right)}",
            [] if is_text else printers.latex_lines(x.left, x.right),
            "" if section.title.startswith("Values") else note(chapter.family, x),
        )


def _records(chapter: Chapter) -> Iterator[dict[str, str | None]]:
    values = chapter.values()
    for x in (x for section in chapter.sections for x in section.equations):
        yield {
            "name": x.name or str(x.subject),
            "number": x.number or None,
            "left": str(x.left),
            "right": str(plain(x.right)),
            "value": str(values[x.name or str(x.subject)]),
            "latex": f"{printers.latex(x.left)} = {printers.latex(x.right)}",
            "note": note(chapter.family, x) or None,
        }


def document(chapters: Sequence[Chapter], form: str) -> str:
    if form == "json":
        records = {x.family.name: list(_records(x)) for x in chapters}
        return json.dumps(records, indent=1) + "\n"
    is_text = form == "text"
    families = {
        x.family.name: [
            (section, list(_rows(x, section, is_text)))
            for section in (*x.sections, *_values_section(x, exactly=is_text))
        ]
        for x in chapters
    }
    suffix = {"text": "txt", "latex": "tex", "markdown": "md"}[form]
    page = environment().get_template(f"paper/paper.{suffix}.j2")
    return page.render(families=families, preamble=PREAMBLE, typeset=_typeset)

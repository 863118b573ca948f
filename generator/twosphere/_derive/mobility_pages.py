"""The mobility's forms near contact, as text, LaTeX or Markdown."""

import re
from collections.abc import Sequence
from fractions import Fraction

import sympy
from sympy import Expr

from twosphere._catalog import MOBILITY_NAMES
from twosphere._compiler.printing.equations import text
from twosphere._compiler.templates import environment
from twosphere._derive.mobility_forms import Coefficient, L, mobility_form
from twosphere._derive.paper.typesetting import latex


def _label(name: str, is_text: bool) -> str:
    if not is_text and name in MOBILITY_NAMES:
        return f"{name[0]}_{{{name[1:3]}}}^{name[3]}"
    return name if is_text else name.replace("one_minus_", "1 - ")


def _value(coefficient: Coefficient, is_text: bool) -> str:
    if coefficient.digits is None:
        return (text if is_text else latex)(coefficient.as_expr())
    shown = f"{float(coefficient.value):.{coefficient.digits}g}"
    return shown if is_text else re.sub(r"e\+?(-?)0*(\d+)", r" \\cdot 10^{\1\2}", shown)


def mobility_page(names: Sequence[str], lam: Fraction, form: str) -> str:
    is_text = form == "text"

    def shown(value: Expr) -> str:
        """SymPy orders factors by their names, and L is to stand last."""
        last = sympy.Symbol("\N{SCRIPT SMALL L}")
        return (text if is_text else latex)(value.xreplace({L: last})).replace(
            last.name, "L"
        )

    forms = []
    for name in names:
        shape, coefficients, error = mobility_form(name, lam)
        rows = [
            (shown(sympy.Symbol(x)), _value(y, is_text), y.digits is None)
            for x, y in coefficients.items()
        ]
        forms.append((_label(name, is_text), shown(shape), shown(error), rows))
    suffix = {"text": "txt", "latex": "tex", "markdown": "md"}[form]
    return (
        environment()
        .get_template(f"mobility/forms.{suffix}.j2")
        .render(forms=forms, lam=lam)
    )

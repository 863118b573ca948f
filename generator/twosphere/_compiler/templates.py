"""The templates, with the filters and the names that all of them may use."""

import inspect
from functools import cache
from pathlib import Path

import jinja2

from twosphere._catalog import FAMILIES, SCALARS
from twosphere._compiler.algebra.contact import CONTACT_ROUNDINGS
from twosphere._compiler.printing import sums
from twosphere._compiler.printing.expressions import figure, literal
from twosphere._compiler.printing.helpers import needed, uses
from twosphere._compiler.printing.loops import wrapped
from twosphere._inputs import LAMBDA_RANGE
from twosphere._version import __version__


def _template_folder() -> Path:
    package = Path(__file__).parent.parent
    installed = package / "templates"
    return installed if installed.is_dir() else package.parent.parent / "templates"


def _commented(text: str, marker: str) -> str:
    return "".join(f"{marker} {line}".rstrip() + "\n" for line in text.splitlines())


@cache
def environment() -> jinja2.Environment:
    jinja = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_template_folder()),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    jinja.filters.update(
        commented=_commented,
        wrapped=wrapped,
        needed=needed,
        cleandoc=inspect.cleandoc,
    )
    jinja.filters.update(uses=uses, tuple=tuple, figure=figure, literal=literal)
    jinja.filters.update(
        zip=zip,
        apply=lambda x, function: function(x),
        within=lambda x, frame: frame % x,
    )
    jinja.tests["private"] = lambda name: name.startswith("_")
    jinja.globals.update(
        version=__version__,
        sums=sums,
        scalars=SCALARS,
        families=FAMILIES,
        lambda_range=LAMBDA_RANGE,
        contact_roundings=CONTACT_ROUNDINGS,
    )
    return jinja

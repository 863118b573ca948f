"""Render the paper through the templates of each language that has them."""

from collections.abc import Sequence
from functools import partial

from twosphere._catalog import FAMILIES
from twosphere._compiler import registry
from twosphere._compiler.paper import limits
from twosphere._compiler.paper.listing import listing
from twosphere._compiler.printing.equations import text
from twosphere._compiler.templates import environment
from twosphere._compiler.unit import manual_beside
from twosphere._inputs import LAMBDA_BOUNDS
from twosphere._theory.paper import notation
from twosphere._theory.series.polynomials import prefetch


def paper_files(languages: Sequence[str], prefix: str, expanded: int) -> dict[str, str]:
    """The text of each file by its name."""
    prefetch(FAMILIES, expanded)
    module, jinja, files = f"{prefix}_{registry.PAPER}", environment(), {}
    context = {
        "listing": listing(expanded),
        "expanded": expanded,
        "notation": notation,
        "factors": {x: text(y) for x, y in notation.SCALING_FACTORS.items()},
        "limit_error": limits.measured_error(),
        "bounds": LAMBDA_BOUNDS,
        "prefix": prefix,
        "module": module,
    }
    manual = jinja.from_string(manual_beside(__file__)).render(context)
    for language in languages:
        kind = registry.paper_printer(language)
        for suffix in kind.suffixes:
            source = f"{language}/paper{suffix}.j2"
            files[module + suffix] = jinja.get_template(source).render(
                context, manual=manual, source=source, printer=partial(kind, module)
            )
    return files

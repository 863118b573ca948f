"""The functions of the near-field unit."""

from twosphere._catalog import NAMES
from twosphere._compiler.algebra.arguments import LAM, SCALARS, XI, integer, one_scalar
from twosphere._compiler.form.declaration import Choice, Field, Function, Record
from twosphere._compiler.units.nearfield import kernels as nearfield
from twosphere._inputs import TOP_EXPANSION_ORDER as TOP

_TERMS = "pole", *(f"{kind}{j}" for j in range(TOP + 1) for kind in ("log", "const"))


def _table(name: str, form: str, columns: tuple[str, ...]) -> Record:
    rows = Field("terms", (len(NAMES), len(columns)))
    description = f"One scalar at one size ratio: {form}."
    return Record("table", (rows,), name, description, Choice("", columns))


_ALL = Function(
    "scalars",
    "The near-field forms of all 22 scalars.",
    (XI, LAM),
    (nearfield.forms, nearfield.near_field),
    SCALARS,
)

FUNCTIONS = (
    _ALL,
    one_scalar(_ALL),
    Function(
        "constants",
        "The constants C of all 22 scalars.",
        (LAM,),
        (nearfield.forms, nearfield.constants_of),
        SCALARS,
    ),
    Function(
        "coefficients",
        "g1, g2, C and g3 of each scalar, to store per size ratio.",
        (LAM,),
        (nearfield.forms, nearfield.forms_by_scalar),
        _table(
            "Coefficients", "R = g1/xi + g2 L + C + g3 xi L", ("g1", "g2", "C", "g3")
        ),
    ),
    Function(
        "expansion",
        f"The expansion of all 22 scalars through xi^order, for order = 1 ... {TOP}.",
        (XI, LAM, integer("order", 1, TOP, default=TOP)),
        (nearfield.expansion_values,),
        SCALARS,
    ),
    Function(
        "expansion_terms",
        f"For each scalar: {', '.join(_TERMS)}.",
        (LAM,),
        (nearfield.all_terms,),
        _table("ExpansionTerms", "pole/xi, and xi^j (log_j L + const_j)", _TERMS),
    ),
)

"""Gives the Fortran procedures of plain arguments their C signatures, for bindings.py."""

PAIR = "r(3) a1 a2 viscosity"
CUT = f"{PAIR} min_gap cutoff"
# name: the arguments, and the shape of the output.
PROCEDURES = {
    "nearfield_scalars": ("xi lambda", "(22)"),
    "nearfield_scalar": ("index xi lambda", ""),
    "nearfield_constants": ("lambda", "(22)"),
    "nearfield_coefficients": ("lambda", "(4, 22)"),
    "nearfield_expansion": ("xi lambda order", "(22)"),
    "nearfield_expansion_terms": ("lambda", "(9, 22)"),
    "resistance_scalars": ("xi lambda", "(22)"),
    "resistance_scalar": ("index xi lambda", ""),
    "resistance_excess_scalars": ("xi lambda", "(22)"),
    "resistance_rpy_excess_scalars": ("xi lambda", "(10)"),
    "resistance_mobility_scalars": ("xi lambda", "(22)"),
    "resistance_relative_mobility": ("xi lambda", "(6)"),
    "resistance_matrix": (PAIR, "(22, 22)"),
    "resistance_excess_matrix": (PAIR, "(22, 22)"),
    "resistance_rpy_excess_matrix": (PAIR, "(12, 12)"),
    "lubrication_scalars": ("gap lambda", "(5)"),
    "lubrication_forces": (f"{CUT} u1(3) w1(3) u2(3) w2(3)", "(3, 3)"),
    "lubrication_matrix": (CUT, "(12, 12)"),
    "wall_scalars": ("gap", "(11)"),
    "wall_matrix": ("r(3) a viscosity", "(11, 11)"),
}


def _declaration(argument):
    if argument in ("index", "order"):
        return f"integer(c_int), value :: {argument}"
    return (
        f"real(c_double), {'intent(in)' if '(' in argument else 'value'} :: {argument}"
    )


def _function(name, arguments, shape):
    listed = ", ".join(x.removesuffix("(3)") for x in arguments.split())
    return [
        f"integer(c_int) function shim_{name}( &\n{listed}, out) bind(c) result(status)",
        f"use twosphere_{name.split('_')[0]}",
        *map(_declaration, arguments.split()),
        f"real(c_double), intent(out) :: out{shape}",
        f"call twosphere_{name}({listed.replace('index', 'index + 1')}, out, status)",
        "end function",
    ]


def source():
    lines = [x for name, spec in PROCEDURES.items() for x in _function(name, *spec)]
    start = ["module plain", "use, intrinsic :: iso_c_binding", "contains"]
    return "\n".join([*start, *lines, "end module", ""])

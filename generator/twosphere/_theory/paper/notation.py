"""What the paper calls each equation, and where it or we correct one.

JO is Jeffrey & Onishi (1984), J is Jeffrey (1992), and I is Ichiki, Kobryn & Kovalenko (2013).
"""

from collections.abc import Mapping
from typing import NamedTuple

import sympy

from twosphere._catalog import DIMENSIONS, FAMILY_NAMES, Family, find_family


class Notation(NamedTuple):
    """Equation numbers. `gs` has those of any g, and `own` those that differ from the rest."""

    start: str
    recurrence: str
    f: str
    gs: str
    constants: tuple[str, str]
    scalars: tuple[str, str]
    # The names of g1, g2 and g3 in the "12" scalar, if it has g's of its own.
    gs_12: tuple[str, ...] = ()
    own: Mapping[str, str] = {}


_AXIAL = {"V_npq": "7", "P_npq": "8"}
_XA = _AXIAL | {"P_n00": "5", "V_n00": "6", "g1": "10", "g2": "11", "g3": "12"}
_TRANSVERSE, _V = "JO 4.6-4.11", {"V_npq": "18"}
_TWIST, _ROTATION, _LATER = "JO section 6", "JO 7.3-7.5", ("g4", "g5", "g6")

# fmt: off
NOTATION = {
    "XA": Notation("", "", "9", "", ("14a", "15"), ("16", "17"), (), _XA),
    "YA": Notation(_TRANSVERSE, _TRANSVERSE, "9", "JO 4.16", ("18a", "18b"), ("19", "20"), (), _V),
    "YB": Notation(_TRANSVERSE, _TRANSVERSE, "21", "after JO 5.6", ("22", "23"), ("24", "25"), (), _V),
    "XC": Notation(_TWIST, _TWIST, _TWIST, "", ("", ""), ("26", "27")),
    "YC": Notation(_ROTATION, _TRANSVERSE, "29", "after JO 7.10", ("31", "32"), ("33", "34"), ("", "g4", "g5"), _V | {"g5": "30"}),
    "XG": Notation("5, 6", "", "I 94", "after J 19b", ("J 21",) * 2, ("35", "36"), (), _AXIAL),
    "YG": Notation(_TRANSVERSE, _TRANSVERSE, "I 115", "after J 27b", ("J 29",) * 2, ("37", "38"), (), _V),
    "YH": Notation(_ROTATION, _TRANSVERSE, "I 120", "after J 35b", ("J 37",) * 2, ("39", "40"), _LATER, _V),
    "XM": Notation("J 44", "", "I 105", "after J 48b", ("J 50",) * 2, ("41", "42"), _LATER, _AXIAL),
    "YM": Notation("J 58", _TRANSVERSE, "I 125", "after J 64b", ("J 66",) * 2, ("43", "44"), _LATER, _V),
    "ZM": Notation("J 73-76", "J 73-76", "I 131", "after J 79b", ("J 81",) * 2, ("45", "46")),
}
# fmt: on

_THEIRS, _OURS = "The paper corrects", "We correct"
# By equation number, or by family and name. In all sentences, dollars enclose what is typeset.
NOTES = {
    "14a": "Our cut sums have this form. Equation 14 has the same limit, but cut at an even $K$ it is lower by $4 g3/(K (K + 2))$.",
    "15": f"{_THEIRS} JO 3.23, whose last term has $m - 2$ in place of $m + 2$.",
    "18": f"{_THEIRS} JO 4.9, whose last index is $p - n + 1$.",
    "22": f"{_THEIRS} JO 5.7. {_OURS} the paper's table of errors: at $lambda = 1$ this constant is positive.",
    "23": f"{_THEIRS} JO 5.8.",
    "30": f"{_THEIRS} JO, whose $g5$ is twice as large.",
    "32": f"{_THEIRS} the power of $1 + lambda$ in JO 7.12.",
    "34a": f"{_THEIRS} Kim & Karrila, page 283, whose last term has 250 in place of 500.",
    "YM g6": f"{_OURS} the paper's script, which has 728 in place of 748.",
}
SOURCES = (
    "The equations of A. K. Townsend, Physics of Fluids 35, 127126 (2023), as twosphere derives and computes them.",
    "A plain number is that of the paper. Where it only cites an equation, JO is Jeffrey & Onishi, J. Fluid Mech. 139, 261 (1984); "
    "J is Jeffrey, Phys. Fluids A 4, 16 (1992); and I is Ichiki, Kobryn & Kovalenko, arXiv:1302.0461 (2013).",
)
DEFINITIONS = (
    "Two spheres have the radii $a1$ and $a2$, and their centres are $r$ apart. The size ratio is $lambda = a2/a1$, and the gap is $xi = 2r/(a1 + a2) - 2$.",
    "A scalar is a load that sphere 1 exerts on the fluid, for a unit of one motion. The motion is that of sphere 1 for the index 11, "
    "and that of sphere 2 for 12. $X$ is along the line of centres, and $Y$ and $Z$ are across it. "
    "$A$ gives the force from a velocity, $B$ the torque from a velocity, and $C$ the torque from a spin. "
    "$G$, $H$ and $M$ give the stresslet, which is a sphere's share of the stress, from a velocity, a spin and a rate of strain.",
)
ERROR = (
    "Each scalar leaves out terms of the order $O(xi)$. "
    f"{_OURS} the paper's range: the forms need $xi$ to be much smaller than both $lambda$ and $1/lambda$."
)
SCALING = "For a dimensional value, multiply a scalar by the viscosity, and by the factor for its letter:"
SCALING_NUMBER = "3, 4"
# By the scalar's letter.
SCALING_FACTORS = {
    letter: sympy.Rational(multiple) * sympy.pi * sympy.Symbol("a1") ** power
    for letter, (multiple, power) in DIMENSIONS.items()
    if any(letter == name[1] for name in NOTATION)
}


def untypeset(sentence: str) -> str:
    return sentence.replace("$", "")


def read_family(name: str) -> Family:
    family = find_family(name)
    if family.name not in NOTATION:
        raise ValueError(
            f"the paper does not have {family.name}: choose from {', '.join(FAMILY_NAMES)}, "
            f"or see `twosphere formula {family.name}`"
        )
    return family

"""A scalar's name as a user gave it, which may be the paper's name for something else."""

import re

from twosphere._catalog import PairScalar, find_scalar, find_scalars
from twosphere._warn import warn

# The tensor's letter first, as in A^X_12.
_AS_CONSTANT = re.compile(r"\W*[ABCGHMPQ]\W*[XYZ]\D*\d", re.IGNORECASE)


def read_scalar(
    name: str, gives_constant: bool = False, equal_spheres: bool = False
) -> PairScalar:
    """It warns if the name is that of a constant in the paper, and the result is not."""
    scalar = find_scalar(name)
    same = gives_constant and (equal_spheres or not scalar.is_12)
    if _AS_CONSTANT.match(str(name)) and not same:
        what = (
            f"the constant C of {scalar.name}, which differs from it unless lambda = 1"
            if gives_constant
            else f"the scalar {scalar.name}"
        )
        warn(
            f"{name} is the paper's name for a constant, but here it stands for {what}. "
            f"`twosphere paper {scalar.family.name}` and twosphere.paper give the paper's own"
        )
    return scalar


def read_scalars(
    name: str, gives_constant: bool = False, equal_spheres: bool = False
) -> tuple[PairScalar, ...]:
    """One scalar, both scalars of a family, or "all"."""
    if any(map(str.isdigit, name)):
        return (read_scalar(name, gives_constant, equal_spheres),)
    return find_scalars(name)

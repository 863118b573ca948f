"""What a back end can do. Units ask for these, and never for a language."""

from enum import Flag, auto


class Ability(Flag):
    # A call takes one point, so that it pays to prepare a pair or to give one scalar.
    ONE_POINT = auto()
    # It returns a status, and has no way to warn.
    STATUSES = auto()
    # It reads a number's exponent from its bits, sooner than it takes a logarithm.
    BITS = auto()
    # It has a hand-tuned driver for neighbour lists.
    LISTS = auto()
    # It sums one column of a table much sooner than all.
    COLUMNS = auto()
    # It prints a `Summed`.
    SUMS = auto()
    # It keeps small coefficients in single precision.
    SINGLES = auto()


NOTHING = Ability(0)

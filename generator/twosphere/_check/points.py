"""Where guesses that fit the same sample differ, and so which point would decide."""

from collections.abc import Iterable
from itertools import product

import numpy as np

from twosphere._check.guesses import Guess
from twosphere._check.sample import Sample

_GAPS, _RATIOS = (1e-5, 0.01, 0.1, 1.0), (0.5, 2.0, 0.1)
_XI, _LAM = np.array(list(product(_GAPS, _RATIOS))).T.copy()
MORE = "Give five gaps or more from xi = 1e-5 to 0.1, at each of lambda = 0.1, 0.5 and 2, with all their digits"


def _apart(first: Guess, second: Guess, sample: Sample) -> np.ndarray:
    """At each probe, in the error measure."""
    one, other = first.at(_XI, _LAM), second.at(_XI, _LAM)
    return np.asarray(
        abs(one - other) / np.maximum(abs(one), sample.scalar.floor.at(_LAM))
    )


def distinct(guesses: Iterable[Guess], sample: Sample) -> list[Guess]:
    """The first of each set of guesses that are one function, or one slip."""
    kept: list[Guess] = []
    for guess in guesses:
        if all(
            x.slip != guess.slip and _apart(x, guess, sample).max() > 1e-9 for x in kept
        ):
            kept.append(guess)
    return kept


def deciding(guesses: list[Guess], sample: Sample) -> str:
    apart = np.min([_apart(guesses[0], x, sample) for x in guesses[1:]], axis=0)
    best = np.argmax(apart >= apart.max() / 3)
    if not apart[best]:
        return MORE
    digits = 2 + max(1, int(np.ceil(-np.log10(apart[best]))))
    return f"A row at xi = {_XI[best]:g}, lambda = {_LAM[best]:g} with {digits} digits or more would decide"

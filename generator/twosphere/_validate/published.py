"""The g's as the papers give them. They only check the derivation.

Sources: Jeffrey & Onishi (1984), Jeffrey (1992) and Townsend (2023). The 748s in Y12M
correct a published 728.
"""

from typing import Any

import sympy

# name: (g1, g2, g3), with S = 1 + l. A missing "12" row is minus its "11" row.
PUBLISHED = {
    "X11A": (
        "2 l^2 / S^3",
        "l (1 + 7 l + l^2) / (5 S^3)",
        "(1 + 18 l - 29 l^2 + 18 l^3 + l^4) / (42 S^3)",
    ),
    "Y11A": (
        "0",
        "4 l (2 + l + 2 l^2) / (15 S^3)",
        "2 (16 - 45 l + 58 l^2 - 45 l^3 + 16 l^4) / (375 S^3)",
    ),
    "Y11B": (
        "0",
        "-l (4 + l) / (5 S^2)",
        "-(32 - 33 l + 83 l^2 + 43 l^3) / (250 S^2)",
    ),
    "X11C": ("0", "0", "-l^2 / (4 S)"),
    "Y11C": ("0", "2 l / (5 S)", "(8 + 6 l + 33 l^2) / (125 S)"),
    "Y12C": ("0", "l^2 / (10 S)", "l (43 - 24 l + 43 l^2) / (500 S)"),
    "X11G": (
        "3 l^2 / S^3",
        "3 l (1 + 12 l - 4 l^2) / (10 S^3)",
        "(5 + 181 l - 453 l^2 + 566 l^3 - 65 l^4) / (140 S^3)",
    ),
    "Y11G": (
        "0",
        "l (4 - l + 7 l^2) / (10 S^3)",
        "(32 - 179 l + 532 l^2 - 356 l^3 + 221 l^4) / (500 S^3)",
    ),
    "Y11H": (
        "0",
        "l (2 - l) / (10 S^2)",
        "(16 - 61 l + 180 l^2 + 2 l^3) / (500 S^2)",
    ),
    "Y12H": (
        "0",
        "l^2 (1 + 7 l) / (20 S^2)",
        "l (43 + 147 l - 185 l^2 + 221 l^3) / (1000 S^2)",
    ),
    "X11M": (
        "6 l^2 / (5 S^3)",
        "3 l (1 + 17 l - 9 l^2) / (25 S^3)",
        "(5 + 272 l - 831 l^2 + 1322 l^3 - 415 l^4) / (350 S^3)",
    ),
    "X12M": (
        "6 l^3 / (5 S^3)",
        "3 l^2 (-4 + 17 l - 4 l^2) / (25 S^3)",
        "l (-65 + 832 l - 1041 l^2 + 832 l^3 - 65 l^4) / (350 S^3)",
    ),
    "Y11M": (
        "0",
        "6 l (1 - l + 4 l^2) / (25 S^3)",
        "(24 - 201 l + 882 l^2 - 1182 l^3 + 591 l^4) / (625 S^3)",
    ),
    "Y12M": (
        "0",
        "3 l^2 (7 - 10 l + 7 l^2) / (50 S^3)",
        "3 l (221 - 748 l + 1902 l^2 - 748 l^3 + 221 l^4) / (2500 S^3)",
    ),
    "Z11M": ("0", "0", "-3 l^2 (1 + l^2) / (10 S^3)"),
}


def published(name: str, lam: Any) -> list[Any]:
    """(g1, g2, g3) of a scalar, in the symbol `lam`."""
    if name not in PUBLISHED:
        return [-g for g in published(name.replace("12", "11"), lam)]
    symbols = {"l": lam, "S": 1 + lam}
    return [
        sympy.parse_expr(g, symbols, transformations="all") for g in PUBLISHED[name]
    ]

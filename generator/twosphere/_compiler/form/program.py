"""A recorded kernel: named SymPy assignments, for any language to print."""

from __future__ import annotations

import inspect
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

import sympy
from sympy import Expr

from twosphere._compiler.form.kernel import Routine
from twosphere._compiler.form.tensor import Label, Shape


class Named(sympy.Symbol):  # type: ignore[misc]
    """A Label within an expression."""


class Variable(NamedTuple):
    """Axes of length one are left out of the shape, and are never printed."""

    name: str
    shape: Shape
    is_integer: bool = False

    def at(self, *indices: Expr) -> Expr:
        if not indices:
            return sympy.Symbol(self.name)
        return sympy.Indexed(self.name, *indices)


class Loop(NamedTuple):
    index_symbol: Expr
    length: int
    body: Tree


class Items(NamedTuple):
    """Pairs of an index and what it holds."""

    pairs: list[tuple[Expr, Tree]]


Tree: TypeAlias = Loop | Items | Expr
Loops = tuple[tuple[Expr, int], ...]


class Note(NamedTuple):
    text: str


class Let(NamedTuple):
    variable: Variable
    value: Tree


class Rows(NamedTuple):
    """An array filled row by row. A row may use earlier ones; the others are zero."""

    variable: Variable
    rows: Items


class Mirrored(NamedTuple):
    """Each block is (loops, row, column, entry), and also gives its transpose."""

    variable: Variable
    blocks: list[tuple[Loops, Expr, Expr, Expr]]


class Part(NamedTuple):
    """An array, or one of its rows, as an argument."""

    variable: Variable
    indices: tuple[Expr, ...]


class KernelCall(NamedTuple):
    name: str
    arguments: list[Part | Expr]
    results: list[Variable]


class Branch(NamedTuple):
    """The first call whose condition holds. Otherwise `zeros` sets the same results."""

    cases: list[tuple[Expr, KernelCall]]
    zeros: list[Let]
    # Whether the conditions are the same for all the points of an array.
    is_uniform: bool

    @property
    def results(self) -> list[Variable]:
        return self.cases[0][1].results


Statement = Note | Let | Rows | Mirrored | KernelCall | Branch


@dataclass
class Program:
    kernel: Routine
    parameters: list[Variable] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    results: list[Variable] = field(default_factory=list)
    callees: list[Routine] = field(default_factory=list)
    labels: dict[str, Label] = field(default_factory=dict)

    @property
    def description(self) -> str:
        return inspect.cleandoc(self.kernel.body.__doc__ or "")

"""Small vectors and matrices whose entries are formed only when they are asked for.

An entry can be asked for with a symbol as its index. That is what lets `a @ b` be
printed as one line in a loop, and not as a line for each entry.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Generic, TypeVar, overload

import sympy

from twosphere._compiler.form.scalar import Scalar

Shape = tuple[int, ...]
Row = TypeVar("Row", covariant=True)
Item = TypeVar("Item")


class Label(int):
    """An index that is printed by its name."""

    name: str
    group: tuple[Label, ...]


def labels(names: Iterable[str]) -> tuple[Label, ...]:
    named = {name: Label(index) for index, name in enumerate(names)}
    for name, label in named.items():
        label.name, label.group = name, tuple(named.values())
    return tuple(named.values())


class NoCommonFormula(Exception):
    """The entries differ in form along an index, so no loop can cover them."""


class Tensor(Generic[Row]):
    """A list of rows: scalars or tensors. `*` and `/` act by entry, and `@` contracts."""

    def __init__(self, shape: Shape, entry: Callable[..., Scalar]) -> None:
        self.shape, self.entry = shape, entry

    def __len__(self) -> int:
        return self.shape[0]

    def __iter__(self) -> Iterator[Row]:
        return (self[i] for i in range(len(self)))

    def __getitem__(self, index: int) -> Row:
        row: Row = self._row(index)
        return row

    def _row(self, index: int) -> Any:
        if len(self.shape) == 1:
            return self.entry(index)
        return Tensor(self.shape[1:], lambda *rest: self.entry(index, *rest))

    def _with(
        self, other: Value, combine: Callable[[Scalar, Scalar], Scalar]
    ) -> Tensor[Row]:
        if shape_of(other) not in ((), self.shape):
            raise TypeError(f"the shapes {self.shape} and {shape_of(other)} differ")
        return Tensor(self.shape, lambda *i: combine(self.entry(*i), _at(other, i)))

    def __add__(self, other: Tensor[Row] | Scalar) -> Tensor[Row]:
        return self._with(other, operator.add)

    def __sub__(self, other: Tensor[Row] | Scalar) -> Tensor[Row]:
        return self._with(other, operator.sub)

    def __mul__(self, other: Tensor[Row] | Scalar) -> Tensor[Row]:
        return self._with(other, operator.mul)

    def __truediv__(self, other: Tensor[Row] | Scalar) -> Tensor[Row]:
        return self._with(other, operator.truediv)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Tensor[Row]:
        return self * -1

    @overload
    def __matmul__(self: Vector, other: Tensor[Item]) -> Item: ...
    @overload
    def __matmul__(self: Matrix, other: Tensor[Item]) -> Tensor[Item]: ...
    @overload
    def __matmul__(self: Blocks, other: Vector) -> Matrix: ...
    def __matmul__(self, other: Tensor[object]) -> object:
        split = len(self.shape) - 1

        def entry(*i: int) -> Scalar:
            return total(
                self.entry(*i[:split], n) * other.entry(n, *i[split:])
                for n in range(len(other))
            )

        shape = self.shape[:-1] + other.shape[1:]
        return Tensor(shape, entry) if shape else entry()

    @property
    def T(self) -> Tensor[Row]:
        return Tensor(self.shape[::-1], lambda *i: self.entry(*i[::-1]))


Vector = Tensor[Scalar]
Matrix = Tensor[Vector]
# A matrix for each family or each sphere.
Blocks = Tensor[Matrix]
Value = Scalar | Tensor[object]


def shape_of(value: object) -> Shape:
    return value.shape if isinstance(value, Tensor) else ()


def _at(value: Any, indices: Sequence[int]) -> Scalar:
    entry: Scalar = value.entry(*indices) if isinstance(value, Tensor) else value
    return entry


def each(count: int, item: Callable[[int], Item]) -> Tensor[Item]:
    """item(0) ... item(count - 1), which share one formula."""
    return Tensor((count, *shape_of(item(0))), lambda i, *rest: _at(item(i), rest))


@overload
def stack(items: Iterable[Scalar]) -> Vector: ...
@overload
def stack(items: Iterable[list[Scalar]]) -> Matrix: ...
@overload
def stack(items: Iterable[Tensor[Item]]) -> Tensor[Tensor[Item]]: ...
def stack(items: Iterable[object]) -> Tensor[object]:
    """Entries that are listed one by one. Lists may be nested."""
    listed = [stack(x) if isinstance(x, list) else x for x in items]

    def item(index: object) -> object:
        if not isinstance(index, int):
            raise NoCommonFormula(index)
        return listed[index]

    return each(len(listed), item)


def outer(first: Vector, second: Tensor[Item]) -> Tensor[Tensor[Item]]:
    return each(len(first), lambda i: first[i] * second)


def total(terms: Iterable[Scalar]) -> Scalar:
    return sum(terms, start=0)


def row_sum(matrix: Tensor[Item]) -> Item:
    """The sum of the rows."""
    return each(len(matrix), lambda _: 1) @ matrix


def cross(a: Vector, b: Vector) -> Vector:
    return stack(a[j] * b[k] - a[k] * b[j] for j, k in ((1, 2), (2, 0), (0, 1)))


def identity(size: int) -> Matrix:
    def delta(i: object, j: object) -> Scalar:
        known = isinstance(i, int) and isinstance(j, int)
        return int(i == j) if known else sympy.KroneckerDelta(i, j)

    return Tensor((size, size), delta)

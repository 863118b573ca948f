"""Small vectors and matrices whose entries are formed only when they are asked for.

An entry can be asked for with a symbol as its index. That is what lets `a @ b` be
printed as one line in a loop, and not as a line for each entry.
"""

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import sympy

Shape = tuple[int, ...]


class Label(int):
    """An index that is printed by its name."""

    name: str
    group: tuple["Label", ...]


def labels(names: Iterable[str]) -> tuple[Label, ...]:
    named = {name: Label(index) for index, name in enumerate(names)}
    for name, label in named.items():
        label.name, label.group = name, tuple(named.values())
    return tuple(named.values())


class NoCommonFormula(Exception):
    """The entries differ in form along an index, so no loop can cover them."""


class Tensor:
    """`*` and `/` act entry by entry, and `@` contracts."""

    def __init__(self, shape: Shape, entry: Callable[..., Any]) -> None:
        self.shape, self.entry = shape, entry

    def __len__(self) -> int:
        return self.shape[0]

    def __iter__(self) -> Iterator[Any]:
        return (self[i] for i in range(len(self)))

    def __getitem__(self, index: Any) -> Any:
        if len(self.shape) == 1:
            return self.entry(index)
        return Tensor(self.shape[1:], lambda *rest: self.entry(index, *rest))

    def _with(self, other: Any, combine: Callable[[Any, Any], Any]) -> "Tensor":
        if shape_of(other) not in ((), self.shape):
            raise TypeError(f"the shapes {self.shape} and {other.shape} differ")
        return Tensor(self.shape, lambda *i: combine(self.entry(*i), _at(other, i)))

    def __add__(self, other: Any) -> "Tensor":
        return self._with(other, operator.add)

    def __sub__(self, other: Any) -> "Tensor":
        return self._with(other, operator.sub)

    def __mul__(self, other: Any) -> "Tensor":
        return self._with(other, operator.mul)

    def __truediv__(self, other: Any) -> "Tensor":
        return self._with(other, operator.truediv)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Tensor":
        return self * -1

    def __matmul__(self, other: "Tensor") -> Any:
        split = len(self.shape) - 1

        def entry(*i: Any) -> Any:
            return sum(
                self.entry(*i[:split], n) * other.entry(n, *i[split:])
                for n in range(len(other))
            )

        shape = self.shape[:-1] + other.shape[1:]
        return Tensor(shape, entry) if shape else entry()

    @property
    def T(self) -> "Tensor":
        return Tensor(self.shape[::-1], lambda *i: self.entry(*i[::-1]))


def shape_of(value: Any) -> Shape:
    return value.shape if isinstance(value, Tensor) else ()


def _at(value: Any, indices: Sequence[Any]) -> Any:
    return value.entry(*indices) if isinstance(value, Tensor) else value


def each(count: int, item: Callable[[Any], Any]) -> Tensor:
    """item(0) ... item(count - 1), which share one formula."""
    return Tensor((count, *shape_of(item(0))), lambda i, *rest: _at(item(i), rest))


def stack(items: Iterable[Any]) -> Tensor:
    """Entries that are listed one by one. Lists may be nested."""
    listed = [stack(x) if isinstance(x, list) else x for x in items]

    def item(index: Any) -> Any:
        if not isinstance(index, int):
            raise NoCommonFormula(index)
        return listed[index]

    return each(len(listed), item)


def outer(first: Tensor, second: Tensor) -> Tensor:
    return each(len(first), lambda i: first[i] * second)


def row_sum(matrix: Tensor) -> Any:
    """The sum of the rows."""
    return sum(matrix)


def cross(a: Tensor, b: Tensor) -> Tensor:
    return stack(a[j] * b[k] - a[k] * b[j] for j, k in ((1, 2), (2, 0), (0, 1)))


def identity(size: int) -> Tensor:
    def delta(i: Any, j: Any) -> Any:
        known = isinstance(i, int) and isinstance(j, int)
        return int(i == j) if known else sympy.KroneckerDelta(i, j)

    return Tensor((size, size), delta)

"""Record a kernel as a program of named SymPy assignments, for any language to print."""

import inspect
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import sympy

from twosphere._algebra.kernel import Kernel, Numbers
from twosphere._algebra.tensor import Label, NoCommonFormula, Shape, Tensor, shape_of

Where, Step = sympy.Function("where"), sympy.Function("step")

# Loops run over spheres, axes, the five tensor components, or anything else.
_INDICES = {2: "st", 3: "ij", 5: "pq"}
_OTHER_INDICES = "nm"


class Named(sympy.Symbol):  # type: ignore[misc]
    """A Label within an expression."""


class Variable(NamedTuple):
    """Axes of length one are left out of the shape, and are never printed."""

    name: str
    shape: Shape

    def at(self, *indices: Any) -> Any:
        if not indices:
            return sympy.Symbol(self.name)
        return sympy.Indexed(self.name, *indices)


class Loop(NamedTuple):
    index_symbol: Any
    length: int
    body: Any


class Items(NamedTuple):
    """Pairs of an index and an expression, a Loop or further Items."""

    pairs: list[tuple[Any, Any]]


class Note(NamedTuple):
    text: str


class Let(NamedTuple):
    variable: Variable
    value: Any


class Table(NamedTuple):
    """An array filled row by row. A row may use earlier ones; the others are zero."""

    variable: Variable
    rows: Items


class Mirrored(NamedTuple):
    """Each block is (loops, row, column, entry), and also gives its transpose."""

    variable: Variable
    blocks: list[tuple[tuple[tuple[Any, int], ...], Any, Any, Any]]


class Part(NamedTuple):
    """An array, or one of its rows, as an argument."""

    variable: Variable
    indices: tuple[Any, ...]


class Call(NamedTuple):
    name: str
    arguments: list[Any]
    results: list[Variable]


Statement = Note | Let | Table | Mirrored | Call


@dataclass
class Program:
    kernel: Kernel
    parameters: list[Variable] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    results: list[Variable] = field(default_factory=list)
    callees: list["Program"] = field(default_factory=list)
    labels: dict[str, Label] = field(default_factory=dict)

    @property
    def description(self) -> str:
        return inspect.cleandoc(self.kernel.body.__doc__ or "")


def _variable(name: str, shape: Shape) -> Variable:
    return Variable(name, tuple(n for n in shape if n > 1))


class _Stored(Tensor):
    """A named array, or one of its rows."""

    def __init__(self, scope: "Recorder", name: str, whole: Shape, *fixed: Any) -> None:
        self._scope, self._whole, self._fixed = scope, whole, fixed
        self.variable = _variable(name, whole)
        super().__init__(whole[len(fixed) :], self._element)

    def _indices(self, *more: Any) -> tuple[Any, ...]:
        given = zip((*self._fixed, *more), self._whole)
        return tuple(self._scope.index(i) for i, length in given if length > 1)

    def _element(self, *indices: Any) -> Any:
        return self.variable.at(*self._indices(*indices))

    def __getitem__(self, index: Any) -> Any:
        if len(self.shape) == 1:
            return self.entry(index)
        return _Stored(
            self._scope, self.variable.name, self._whole, *self._fixed, index
        )

    def argument(self) -> Any:
        indices = self._indices()
        if len(indices) == len(self.variable.shape):
            return self.variable.at(*indices)
        return Part(self.variable, indices)


def _loop_index(length: int, taken: Sequence[Any]) -> Any:
    letters = _INDICES.get(length, _OTHER_INDICES)
    return next(x for x in map(sympy.Symbol, letters) if x not in taken)


class Recorder(Numbers):
    """The scope that records. Use it with SymPy's `distribute` switched off."""

    sqrt, log, exp, where = map(staticmethod, (sympy.sqrt, sympy.log, sympy.exp, Where))
    # One where its argument is positive, and zero elsewhere.
    step = staticmethod(Step)

    def __init__(self, program: Program, known: dict[Any, Program]) -> None:
        self._program, self._known = program, known
        self._names = set("".join((*_INDICES.values(), _OTHER_INDICES)))
        self._shapes: dict[str, Shape] = {}

    def _claim(self, name: str) -> None:
        if name.lower() in self._names:  # Fortran ignores case.
            raise NameError(f"{self._program.kernel.name} uses {name} twice")
        self._names.add(name.lower())

    def _declare(self, name: str, shape: Shape) -> Any:
        self._claim(name)
        self._shapes[name] = shape
        return _Stored(self, name, shape) if shape else sympy.Symbol(name)

    def index(self, index: Any) -> Any:
        if not isinstance(index, Label):
            return sympy.sympify(index)
        if index.name not in self._program.labels:
            self._claim(index.name)
            self._program.labels[index.name] = index
        return Named(index.name)

    def _tree(
        self, value: Any, taken: tuple[Any, ...], rows: Sequence[int] = ()
    ) -> Any:
        """A loop along each axis that has one formula, and a list along the others."""
        if not shape_of(value):
            return sympy.sympify(value)
        if len(value) == 1:
            return self._tree(value[0], taken)
        if not (rows or self._program.kernel.unrolled):
            index = _loop_index(len(value), taken)
            try:
                return Loop(
                    index, len(value), self._tree(value[index], (*taken, index))
                )
            except NoCommonFormula as obstacle:
                if not obstacle.args[0].has(index):
                    raise
        listed = rows or range(len(value))
        return Items([(self.index(i), self._tree(value[i], taken)) for i in listed])

    @cached_property
    def pi(self) -> Any:
        return self.let("pi", sympy.pi)

    def note(self, text: str) -> None:
        self._program.statements.append(Note(text))

    def let(self, name: str, value: Any, rows: Sequence[Label] = ()) -> Any:
        tree = self._tree(value, (), rows)
        self._program.statements.append(Let(_variable(name, shape_of(value)), tree))
        return self._declare(name, shape_of(value))

    def table(self, name: str, count: int, rows: Mapping[Label, Any]) -> Tensor:
        """A row may be a function of the table itself."""
        shape = (count, *shape_of(next(iter(rows.values()))))
        stored: Tensor = self._declare(name, shape)
        pairs = [
            (
                self.index(label),
                self._tree(row(stored) if inspect.isfunction(row) else row, ()),
            )
            for label, row in rows.items()
        ]
        self._program.statements.append(Table(_variable(name, shape), Items(pairs)))
        return stored

    def symmetric(
        self, name: str, size: int, blocks: Mapping[tuple[int, int], Tensor]
    ) -> Tensor:
        """A matrix from blocks[s][t][i][j], each keyed by its first row and column."""
        placed = []
        for (row, column), block in blocks.items():
            indices: list[Any] = []
            for length in block.shape:
                indices.append(_loop_index(length, indices) if length > 1 else 0)
            (s, t, i, j), (*_, height, width) = indices, block.shape
            loops = tuple((x, n) for x, n in zip(indices, block.shape) if n > 1)
            place = row + height * s + i, column + width * t + j
            placed.append((loops, *place, block.entry(*indices)))
        self._program.statements.append(Mirrored(Variable(name, (size, size)), placed))
        stored: Tensor = self._declare(name, (size, size))
        return stored

    def _argument(self, value: Any) -> Any:
        if isinstance(value, _Stored):
            return value.argument()
        if shape_of(value):
            raise TypeError("name an array with `let` before passing it")
        return self.index(value)

    def call(self, callee: Kernel, *arguments: Any, into: str = "") -> Any:
        shapes = callee.shapes
        if callee.body:
            program, shapes = _record(
                callee, list(map(shape_of, arguments)), self._known
            )
            self._program.callees.append(program)
        named = list(zip(into.split() or shapes, shapes.values(), strict=True))
        given = list(map(self._argument, arguments))
        results = [_variable(*result) for result in named]
        self._program.statements.append(Call(callee.name, given, results))
        values = [self._declare(*result) for result in named]
        return values if len(values) > 1 else values[0]

    def run(self, shapes: Sequence[Shape]) -> dict[str, Shape]:
        """Record the body, and give the shapes of its results."""
        program = self._program
        named = list(zip(_parameter_names(program.kernel), shapes, strict=True))
        program.parameters = [_variable(*parameter) for parameter in named]
        found = Numbers.call(self, program.kernel, *(self._declare(*x) for x in named))
        names = [
            x.variable.name if isinstance(x, _Stored) else x.name
            for x in (found if isinstance(found, tuple | list) else [found])
        ]
        program.results = [_variable(name, self._shapes[name]) for name in names]
        return {name: self._shapes[name] for name in names}


def _parameter_names(kernel: Kernel) -> list[str]:
    return list(inspect.signature(kernel.body).parameters)[1:] if kernel.body else []


def _record(
    kernel: Kernel, shapes: list[Shape], known: dict[Any, Any]
) -> tuple[Program, dict[str, Shape]]:
    if kernel.name not in known:
        program = Program(kernel)
        known[kernel.name] = program, Recorder(program, known).run(shapes), shapes
    program, results, first_shapes = known[kernel.name]
    if (program.kernel, first_shapes) != (kernel, shapes):
        raise NameError(f"two kernels, or two sets of shapes, share {kernel.name}")
    return program, results


def programs(kernel: Kernel, known: dict[Any, Any]) -> Iterator[Program]:
    """A kernel after all that it calls. `known` holds those of the same file."""

    def walk(program: Program) -> Iterator[Program]:
        for callee in program.callees:
            yield from walk(callee)
        yield program

    shapes = [kernel.shapes.get(name, ()) for name in _parameter_names(kernel)]
    return walk(_record(kernel, shapes, known)[0])

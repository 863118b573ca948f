"""The scope that records a kernel as a program."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import sympy
from sympy import Expr

from twosphere._compiler.form.kernel import Given, Kernel, Results, Routine, Scope
from twosphere._compiler.form.program import (
    Branch,
    Items,
    KernelCall,
    Let,
    Loop,
    Mirrored,
    Named,
    Note,
    Part,
    Program,
    Rows,
    Tree,
    Variable,
)
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tensor import (
    Item,
    Label,
    Matrix,
    NoCommonFormula,
    Shape,
    Tensor,
    shape_of,
)

# Loops run over spheres, axes, the five tensor components, or anything else.
_INDICES = {2: "st", 3: "ij", 5: "pq"}
_OTHER_INDICES = "nm"
# SymPy may simplify these. It leaves any other function alone.
_KNOWN_FUNCTIONS = {"sqrt": sympy.sqrt, "log": sympy.log, "exp": sympy.exp}

Shapes = Mapping[str, Shape]


class Recording(NamedTuple):
    program: Program
    given: list[Shape]
    results: Shapes


# The kernels of one file, by name.
Known = dict[str, Recording]


def _variable(name: str, shape: Shape) -> Variable:
    return Variable(name, tuple(n for n in shape if n > 1))


class _Stored(Tensor[Any]):
    """A named array, or one of its rows."""

    def __init__(self, scope: Recorder, name: str, whole: Shape, *fixed: int) -> None:
        self._scope, self._whole, self._fixed = scope, whole, fixed
        self.variable = _variable(name, whole)
        super().__init__(whole[len(fixed) :], self._element)

    def _indices(self, *more: int) -> tuple[Expr, ...]:
        given = zip((*self._fixed, *more), self._whole)
        return tuple(self._scope.index(i) for i, length in given if length > 1)

    def _element(self, *indices: int) -> Expr:
        return self.variable.at(*self._indices(*indices))

    def _row(self, index: int) -> _Stored | Scalar:
        if len(self.shape) == 1:
            return self.entry(index)
        name = self.variable.name
        return _Stored(self._scope, name, self._whole, *self._fixed, index)

    def argument(self) -> Part | Expr:
        indices = self._indices()
        if len(indices) == len(self.variable.shape):
            return self.variable.at(*indices)
        return Part(self.variable, indices)


def _loop_index(length: int, taken: Sequence[Expr]) -> Expr:
    letters = _INDICES.get(length, _OTHER_INDICES)
    return next(x for x in map(sympy.Symbol, letters) if x not in taken)


class Recorder(Scope):
    """Use it with SymPy's `distribute` switched off."""

    def __init__(self, program: Program, known: Known) -> None:
        self._program, self._known = program, known
        self._names = set("".join((*_INDICES.values(), _OTHER_INDICES)))
        self._shapes: dict[str, Shape] = {}

    def _claim(self, name: str) -> None:
        if name.lower() in self._names:  # Fortran ignores case.
            raise NameError(f"{self._program.kernel.name} uses {name} twice")
        self._names.add(name.lower())

    def _declare(self, name: str, shape: Shape) -> _Stored | Expr:
        self._claim(name)
        self._shapes[name] = shape
        if shape:
            return _Stored(self, name, shape)
        return sympy.Symbol(name)

    def _declare_all(self, named: Shapes) -> Any:
        """As a kernel returns them: one value alone, and several in a list."""
        values = [self._declare(*x) for x in named.items()]
        return values if len(values) > 1 else values[0]

    def index(self, index: object) -> Expr:
        if not isinstance(index, Label):
            return sympy.sympify(index)
        if index.name not in self._program.labels:
            self._claim(index.name)
            self._program.labels[index.name] = index
        return Named(index.name)

    def _tree(
        self, value: object, taken: tuple[Expr, ...], rows: Sequence[int] = ()
    ) -> Tree:
        """A loop along each axis that has one formula, and a list along the others."""
        if not isinstance(value, Tensor):
            return sympy.sympify(value)
        if len(value) == 1:
            return self._tree(value[0], taken)
        if not (rows or self._program.kernel.unrolled):
            index = _loop_index(len(value), taken)
            try:
                body = self._tree(value[index], (*taken, index))
                return Loop(index, len(value), body)
            except NoCommonFormula as obstacle:
                if not obstacle.args[0].has(index):
                    raise
        listed = rows or range(len(value))
        return Items([(self.index(i), self._tree(value[i], taken)) for i in listed])

    @cached_property
    def pi(self) -> Expr:
        return self.let("pi", sympy.pi)

    def apply(self, function: str, *arguments: Scalar) -> Expr:
        return (_KNOWN_FUNCTIONS.get(function) or sympy.Function(function))(*arguments)

    def is_chosen(self, choice: int, label: Label) -> Expr:
        return sympy.KroneckerDelta(choice, self.index(label))

    def note(self, text: str) -> None:
        self._program.statements.append(Note(text))

    def let(self, name: str, value: Item, rows: Sequence[Label] = ()) -> Item:
        tree = self._tree(value, (), rows)
        self._program.statements.append(Let(_variable(name, shape_of(value)), tree))
        stored: Item = self._declare_all({name: shape_of(value)})
        return stored

    def table(
        self,
        name: str,
        count: int,
        rows: Mapping[Label, Item | Callable[[Tensor[Item]], Item]],
    ) -> Tensor[Item]:
        shape = (count, *shape_of(next(iter(rows.values()))))
        stored: Tensor[Item] = self._declare(name, shape)
        filled = {i: x(stored) if callable(x) else x for i, x in rows.items()}
        pairs = [(self.index(i), self._tree(row, ())) for i, row in filled.items()]
        self._program.statements.append(Rows(_variable(name, shape), Items(pairs)))
        return stored

    def symmetric(
        self, name: str, size: int, blocks: Mapping[tuple[int, int], Tensor[object]]
    ) -> Matrix:
        placed = []
        for (row, column), block in blocks.items():
            indices: list[Expr] = []
            for length in block.shape:
                indices.append(_loop_index(length, indices) if length > 1 else 0)
            (s, t, i, j), (*_, height, width) = indices, block.shape
            loops = tuple((x, n) for x, n in zip(indices, block.shape) if n > 1)
            place = row + height * s + i, column + width * t + j
            placed.append((loops, *place, block.entry(*indices)))
        self._program.statements.append(Mirrored(Variable(name, (size, size)), placed))
        return self._declare(name, (size, size))

    def _argument(self, value: object) -> Part | Expr:
        if isinstance(value, _Stored):
            return value.argument()
        if shape_of(value):
            raise TypeError("name an array with `let` before passing it")
        return self.index(value)

    def _call(
        self, callee: Routine, arguments: Sequence[object], into: str = ""
    ) -> tuple[KernelCall, Shapes]:
        shapes = callee.shapes
        self._program.callees.append(callee)
        if callee.body:
            shapes = _record(
                callee, list(map(shape_of, arguments)), self._known
            ).results
        named = dict(zip(into.split() or shapes, shapes.values(), strict=True))
        results = [_variable(*result) for result in named.items()]
        return (
            KernelCall(callee.name, list(map(self._argument, arguments)), results),
            named,
        )

    def call(
        self, callee: Kernel[Results, *Given], *arguments: *Given, into: str = ""
    ) -> Results:
        call, named = self._call(callee, arguments, into)
        self._program.statements.append(call)
        results: Results = self._declare_all(named)
        return results

    def _branch(self, cases: Sequence[tuple[Expr, Routine, Sequence[object]]]) -> Any:
        calls, (named, *_) = zip(*(self._call(*x[1:]) for x in cases))
        conditions = [x[0] for x in cases]
        zeros = [
            Let(x, self._tree(Tensor(x.shape, lambda *_: 0) if x.shape else 0, ()))
            for x in calls[0].results
        ]
        is_uniform = all(isinstance(x, sympy.Eq) for x in conditions)
        branch = Branch(list(zip(conditions, calls)), zeros, is_uniform)
        self._program.statements.append(branch)
        return self._declare_all(named)

    def call_if(
        self, condition: bool, callee: Kernel[Results, *Given], *arguments: *Given
    ) -> Results:
        results: Results = self._branch([(condition, callee, arguments)])
        return results

    def call_first(
        self, *cases: tuple[bool, Kernel[Results, *tuple[Any, ...]], tuple[object, ...]]
    ) -> Results:
        results: Results = self._branch(cases)
        return results

    def choose(
        self,
        choice: int,
        callees: Mapping[Label, Kernel[Results, *Given]],
        *arguments: *Given,
    ) -> Results:
        cases = [
            (sympy.Eq(choice, self.index(i)), x, arguments) for i, x in callees.items()
        ]
        results: Results = self._branch(cases)
        return results

    def run(self, shapes: Sequence[Shape]) -> Shapes:
        """Record the body, and give the shapes of its results."""
        program, kernel = self._program, self._program.kernel
        named = list(zip(kernel.parameters, shapes, strict=True))
        program.parameters = [
            _variable(name, shape)._replace(is_integer=name in kernel.integers)
            for name, shape in named
        ]
        assert kernel.body
        found = kernel.body(self, *(self._declare(*x) for x in named))
        names = [
            x.variable.name if isinstance(x, _Stored) else x.name
            for x in (found if isinstance(found, tuple | list) else [found])
        ]
        program.results = [_variable(name, self._shapes[name]) for name in names]
        return {name: self._shapes[name] for name in names}


def _record(kernel: Routine, shapes: list[Shape], known: Known) -> Recording:
    if kernel.name not in known:
        program = Program(kernel)
        results = Recorder(program, known).run(shapes)
        known[kernel.name] = Recording(program, shapes, results)
    record = known[kernel.name]
    if (record.program.kernel, record.given) != (kernel, shapes):
        raise NameError(f"two kernels, or two sets of shapes, share {kernel.name}")
    return record


def recorded(kernel: Routine, known: Known) -> Program:
    """`known` holds the kernels of the same file. A callee has its caller's shapes."""
    shapes = [kernel.shapes.get(name, ()) for name in kernel.parameters]
    given = known[kernel.name].given if kernel.name in known else shapes
    return _record(kernel, given, known).program

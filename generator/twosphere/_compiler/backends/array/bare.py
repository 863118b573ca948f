"""Bare functions on arrays. A vector lies along the last axis."""

from collections.abc import Iterable, Iterator, Sequence

from sympy import Expr

from twosphere._compiler.backends.array.kernels import ArrayPrinter
from twosphere._compiler.backends.python.bare import BarePython
from twosphere._compiler.form.bare import PLACE, TABLE, Bare
from twosphere._compiler.form.number import DOUBLE, SINGLE
from twosphere._compiler.printing.bare import Rows
from twosphere._compiler.printing.helpers import needed

_HELPERS = """\
@@ _arrays(
def _arrays(*given):
    homes = {"jax": "jax.numpy", "jaxlib": "jax.numpy", "torch": "torch", "cupy": "cupy"}
    found = filter(None, (homes.get(type(x).__module__.split(".")[0]) for x in given))
    xp = importlib.import_module(next(found, "numpy"))
    reals = [x.dtype for x in given if "float" in str(getattr(x, "dtype", ""))]
    real = max(reals, key=lambda x: x.itemsize, default=float)
    return (xp, *(getattr(xp, "as_tensor", xp.asarray)(x, dtype=real) for x in given))

@@ _row(
def _row(xp, place, *rows):
    found = [place * math.nan] * len(rows[0])
    for n, row in enumerate(rows):
        found = [xp.where(place == n, x, y) for x, y in zip(row, found)]
    return found

"""


class BareArrays(BarePython, ArrayPrinter):
    suffixes = ()
    kinds = {DOUBLE: "", SINGLE: ""}
    conjunction = " & "
    usage = (
        "It takes the arrays of NumPy, JAX or PyTorch, and computes in their precision."
    )
    patterns = ArrayPrinter.patterns | {"step": "({} > 0)"}

    def element(self, name: str, indices: Sequence[str]) -> str:
        return super().element(
            name, indices if name == TABLE else [f"..., {indices[0]}"]
        )

    def listed(self, f: Bare, arguments: Sequence[str]) -> str:
        """A private function gets the library only to look in its table."""
        return ", ".join(
            ["xp"] * bool(not f.is_public and PLACE in f.parameters) + [*arguments]
        )

    def conditions(self, f: Bare) -> list[str]:
        found = super().conditions(f)
        return [f"({x})" for x in found] if found[1:] else found

    def _guard(self, f: Bare) -> Iterator[str]:
        """NaN goes in, so that nothing invalid is computed."""
        yield f"xp, {self.names(f)} = _arrays({self.names(f)})"
        numbers = [x.name for x in f.parameters if not (x.shape or x.is_integer)]
        valid = self.valid(f)
        if numbers[1:]:
            yield f"valid = {valid}"
            listed = ", ".join(numbers)
            yield f"{listed} = (xp.where(valid, x, math.nan) for x in ({listed}))"
        else:
            yield f"{numbers[0]} = xp.where({valid}, {numbers[0]}, math.nan)"

    def _table(self, table: Rows) -> Iterator[str]:
        rows = (f"({self.row(row)},)" for row in table)
        yield from self.enclosed(f"{TABLE} = _row(xp, {PLACE.name}, ", rows, ")")

    def _vector(self, entries: Sequence[Expr]) -> str:
        return f"xp.stack([{self.row(entries)}], -1)"

    def whole(self, head: list[str], body: list[str]) -> Iterable[str]:
        helpers = needed(_HELPERS, "\n".join(body)).splitlines()
        return *head, "import importlib", "import math", "", *helpers, *body


PRINTER = BareArrays

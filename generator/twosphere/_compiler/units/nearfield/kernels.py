"""The near-field forms, and the expansion that continues them."""

from collections.abc import Callable, Sequence
from functools import partial

from twosphere._catalog import SCALARS
from twosphere._compiler.algebra.blocks import SCALAR
from twosphere._compiler.form.kernel import Scope, kernel
from twosphere._compiler.form.scalar import Scalar
from twosphere._compiler.form.tables import Table
from twosphere._compiler.form.tensor import Label, Matrix, Vector, each, stack, total
from twosphere._compiler.units.resistance.kernels import floors
from twosphere._inputs import TOP_EXPANSION_ORDER
from twosphere._theory.gap.singular import Formula, logarithms, singular_table
from twosphere._theory.near_field import near_field_value

# g1, g2, C and g3.
Forms = tuple[Vector, Vector, Vector, Vector]

# The fitted parts of C, and of the terms in z, z^2 and z^3, over the floors. t = 2x - 1.
FITS = [Table(f"order{j}", (), 1, len(SCALAR)) for j in range(TOP_EXPANSION_ORDER + 1)]


def _powers(k: Scope, base: Scalar, top: int) -> list[Scalar]:
    powers: list[Scalar] = [1, base]
    for n in range(2, top + 1):
        powers.append(k.let(f"{base}{n}", powers[n // 2] * powers[n - n // 2]))
    return powers


def _opposite(row: Label, table: Vector) -> Scalar:
    return -table[row]


def _formulae(
    k: Scope, name: str, formulae: Sequence[Formula], spell: Callable[[Formula], Scalar]
) -> Vector:
    """Zeros are left out, and a "12" that mirrors its "11" says so."""
    rows: dict[Label, Scalar | Callable[[Vector], Scalar]] = {}
    for i, formula in zip(SCALAR, formulae):
        if formula.factor and i % 2 and formula == formulae[i - 1].negated():
            rows[i] = partial(_opposite, SCALAR[i - 1])
        elif formula.factor:
            rows[i] = (
                formula.factor.numerator * spell(formula) / formula.factor.denominator
            )
    return k.table(name, len(SCALAR), rows)


@kernel()
def singular_terms(k: Scope, lam: Scalar) -> list[Vector]:
    """The g's, with their signs."""
    ratio, whole = _powers(k, lam, 4), _powers(k, k.let("total", 1 + lam), 3)

    def spell(g: Formula) -> Scalar:
        series = total(c * ratio[i] for i, c in enumerate(g.polynomial))
        return ratio[g.lam_power] * series / whole[g.sum_power]

    columns = zip(*singular_table().values())
    return [_formulae(k, f"g{n}", column, spell) for n, column in enumerate(columns, 1)]


@kernel(cached=True)
def forms(k: Scope, lam: Scalar) -> Forms:
    """g1, g2, C and g3 of each scalar."""
    g1, g2, g3 = k.call(singular_terms, lam)
    x = k.let("x", lam / (1 + lam))
    log_unit = k.let("log_unit", k.log(x / (1 + lam)))
    sizes = k.let("floors", floors(lam, x), SCALAR)
    fitted = k.call(FITS[0], 2 * x - 1, into="fitted")
    return g1, g2, k.let("C", sizes * fitted + g2 * log_unit), g3


@kernel(g1=22, g2=22, C=22, g3=22)
def near_field(
    k: Scope, xi: Scalar, g1: Vector, g2: Vector, C: Vector, g3: Vector
) -> Vector:
    """The near-field form of each scalar."""
    L = k.let("L", -k.log(xi))
    values: Vector = near_field_value(g1, g2, C, g3, xi, L)
    return k.let("values", values)


@kernel(C=22)
def constants_of(k: Scope, C: Vector) -> Vector:
    """The constants alone."""
    return k.let("values", C)


@kernel(g1=22, g2=22, C=22, g3=22)
def forms_by_scalar(k: Scope, g1: Vector, g2: Vector, C: Vector, g3: Vector) -> Matrix:
    """One row for each scalar."""
    return k.let("terms", each(len(C), lambda n: stack([g1[n], g2[n], C[n], g3[n]])))


@kernel()
def further_logarithms(k: Scope, x: Scalar, y: Scalar) -> list[Vector]:
    """The exact coefficients of xi^2 L and xi^3 L, in x = lam/(1 + lam) and y = 1 - x.

    As polynomials in lam they would overflow in single precision.
    """
    columns = list(zip(*(logarithms(s, TOP_EXPANSION_ORDER) for s in SCALARS)))[2:]
    top = max(len(formula.polynomial) for formula in columns[-1]) - 1
    xs, ys = _powers(k, x, top), _powers(k, y, top)

    def power(powers: list[Scalar], n: int) -> Scalar:
        return powers[n] if n >= 0 else 1 / powers[-n]

    def spell(f: Formula) -> Scalar:
        degree = len(f.polynomial) - 1
        series = total(c * xs[i] * ys[degree - i] for i, c in enumerate(f.polynomial))
        return (
            power(xs, f.lam_power)
            * power(ys, f.sum_power - f.lam_power - degree)
            * series
        )

    return [
        _formulae(k, f"ln{j}", column, spell) for j, column in enumerate(columns, 2)
    ]


@kernel()
def all_terms(k: Scope, lam: Scalar) -> Matrix:
    """For each scalar, the coefficients of 1/xi, L, 1, xi L, xi, ... xi^3 L, xi^3."""
    g1, g2, C, g3 = k.call(forms, lam)
    y = k.let("y", 1 / (1 + lam))
    x = k.let("x", lam * y)
    logs = [g3, *k.call(further_logarithms, x, y)]
    k.note("The fits are made in z = xi/unit.")
    unit = k.let("unit", x * y)
    log_unit = k.let("log_unit", k.log(unit))
    sizes = k.let("floors", floors(lam, x), SCALAR)
    columns = [g1, g2, C]
    for j, table in enumerate(FITS[1:], 1):
        fit = k.call(table, 2 * x - 1, into=f"fit{j}")
        columns += [logs[j - 1], sizes * fit / unit**j + logs[j - 1] * log_unit]
    return k.let("terms", each(len(SCALAR), lambda n: stack(x[n] for x in columns)))


@kernel()
def expansion_values(k: Scope, xi: Scalar, lam: Scalar, order: int) -> Vector:
    """The expansion through xi^order."""
    terms = k.call(all_terms, lam).T
    L = k.let("L", -k.log(xi))
    tail = 0 * terms[0]
    for j in range(TOP_EXPANSION_ORDER, 0, -1):
        kept = k.let(f"xi_if_{j}", k.step((order - j + 1) * xi) * xi) if j > 1 else xi
        tail = k.let(
            f"from_{j}", kept * (terms[2 * j + 1] * L + terms[2 * j + 2] + tail)
        )
    return k.let("values", terms[0] / xi + terms[1] * L + terms[2] + tail)

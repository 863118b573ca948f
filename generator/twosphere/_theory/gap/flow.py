"""The Stokes flow in the gap, as a double series that the two surfaces fix locally.

Lengths are in reduced radii. Sphere 1 is on top with curvature x, and sphere 2 has
1 - x. At the distance rho from the axis, with the gap h, every field is a power of
rho times a polynomial in

    r = rho^2,    e = h / rho^2,    Z = z / rho^2,    x = lambda / (1 + lambda)

At azimuthal order m, with b = m - 1, u_x + i u_y and u_x - i u_y carry rho^b, u_z
carries rho^(b + 1) and the pressure rho^(b - 3).
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from twosphere._catalog import Problem
from twosphere._work import progress

_RING = fmpq_mpoly_ctx.get(("Z", "r", "e", "x"), "lex")
Z, r, e, x = _RING.gens()
ZERO, ONE = _RING.constant(0), _RING.constant(1)

Polynomial = fmpq_mpoly


class Velocity(NamedTuple):
    """u_x + i u_y, u_x - i u_y and u_z."""

    plus: Polynomial
    minus: Polynomial
    w: Polynomial


def theta(a: int, f: Polynomial) -> Polynomial:
    """rho d/d(rho) of rho^a f, over rho^a."""
    return a * f + 2 * (
        r * f.derivative("r") - e * f.derivative("e") - Z * f.derivative("Z")
    )


def _laplacian(a: int, k: int, f: Polynomial) -> Polynomial:
    """The Laplacian along the gap of a field of order k that carries rho^a."""
    return theta(a, theta(a, f)) - k * k * f


class Gap:
    """The two surfaces, and arithmetic that keeps powers up to r^in_r and e^in_e."""

    def __init__(self, in_r: int, in_e: int) -> None:
        self.in_r, self.in_e = in_r, in_e
        self._moduli = r ** (in_r + 1), e ** (in_e + 1)
        self.top, self.bottom = e + self.sag(x), -self.sag(1 - x)
        self.height = self.top - self.bottom
        self.over_height = ZERO + 2
        for _ in range((in_r + in_e).bit_length()):  # Newton's iteration
            miss = self.times(self.height, self.over_height)
            self.over_height = self.times(self.over_height, 2 - miss)

    def cut(self, f: Polynomial) -> Polynomial:
        return f % self._moduli[0] % self._moduli[1]

    def times(self, product: Polynomial, *factors: Polynomial) -> Polynomial:
        for factor in factors:
            product = self.cut(product * factor)
        return product

    def sag(self, curvature: Polynomial) -> Polynomial:
        """(1 - sqrt(1 - curvature^2 r)) / (curvature r)."""
        term = total = curvature / 2
        for n in range(1, self.in_r + 1):
            term *= curvature**2 * r * fmpq(2 * n - 1, 2 * n + 2)
            total += term
        return total

    def on(self, surface: Polynomial, f: Polynomial) -> Polynomial:
        """f at Z = surface, by Horner's rule."""
        value = ZERO
        for degree in range(f.degrees()[0], -1, -1):
            coefficient, f = divmod(f, Z**degree)
            value = self.cut(value * surface) + coefficient
        return value

    def across(self, f: Polynomial) -> Polynomial:
        """The integral of f over Z, from the bottom to the top."""
        primitive = f.integral("Z")
        return self.on(self.top, primitive) - self.on(self.bottom, primitive)


def surface_velocities(gap: Gap, problem: Problem, mover: int) -> list[Velocity]:
    """On the top and on the bottom, when sphere `mover` moves at the rate 1/radius."""
    k = x if mover == 1 else 1 - x
    c = gap.cut(1 - k * r * gap.sag(k)) * (-1 if mover == 1 else 1)
    moving: dict[tuple[int, str], tuple[Any, ...]] = {
        (0, "translation"): (0, 0, 1),
        (0, "rotation"): (k * r, -k * r, 0),
        (0, "strain"): (-k * r / 2, -k * r / 2, c),
        (0, "swelling"): (k * r, k * r, c),
        (1, "translation"): (0, 2, 0),
        (1, "rotation"): (0, 2 * c, -k),
        (1, "strain"): (0, 2 * c, k),
        (2, "strain"): (0, 2 * k, 0),
    }
    both = [
        Velocity(*(gap.cut(ZERO + u) for u in moving[problem])),
        Velocity(ZERO, ZERO, ZERO),
    ]
    return both if mover == 1 else both[::-1]


def _divergence(a: int, m: int, plus: Polynomial, minus: Polynomial) -> Polynomial:
    """Along the gap, of components that carry rho^a."""
    return (theta(a + m + 1, plus) + theta(a - m + 1, minus)) / 2


def _gradient(m: int, pressure: Polynomial) -> list[Polynomial]:
    return [theta(m - 4 - m, pressure), theta(m - 4 + m, pressure)]


def _terms(f: Polynomial) -> Iterator[tuple[int, int, Polynomial]]:
    """The powers of r and e in each term, and the term."""
    for powers, coefficient in f.terms():
        yield powers[1], powers[2], _RING.from_dict({powers: coefficient})


def _balancing_gradient(
    gap: Gap, m: int, fluxes: list[Polynomial], inflow: Polynomial
) -> list[Polynomial]:
    """The gradient of the pressure, uniform in Z, whose flux restores mass balance."""
    if m == 0:
        wanted = -sum((term / (2 * i + 2) for i, _, term in _terms(inflow)), ZERO)
        surplus = (fluxes[0] + fluxes[1]) / 2 - wanted
        return [12 * gap.times(surplus, *[gap.over_height] * 3)] * 2
    cubed, pressure = gap.times(*[gap.height] * 3), ZERO
    # Each round removes the residual's lowest degree, as if the height were 1/2.
    for _ in range(gap.in_r + gap.in_e + 2):
        gradient = _gradient(m, pressure)
        total = (q - gap.times(cubed, g) / 12 for q, g in zip(fluxes, gradient))
        residual = _divergence(m + 1, m, *total) + inflow
        for i, j, term in _terms(residual):
            a = m - 4 + 2 * (i - j)
            pressure += 96 * term / (a * a + 6 * a - m * m)
    return gradient


def _sweep(gap: Gap, problem: Problem, mover: int, old: Velocity) -> Velocity:
    """From a flow that is right through r^(n - 1), one that is right through r^n."""
    m, b = problem.m, problem.m - 1
    top, bottom = surface_velocities(gap, problem, mover)
    bending = old.w.derivative("Z").derivative("Z") + r * _laplacian(b + 1, m, old.w)
    pressure = gap.cut(r * bending).integral("Z")

    along = []
    for side, (order, gradient) in enumerate(
        zip((m + 1, m - 1), _gradient(m, pressure))
    ):
        u = gap.cut(gradient - r * _laplacian(b, order, old[side]))
        u = u.integral("Z").integral("Z")
        above, below = top[side] - gap.on(gap.top, u), bottom[side] - gap.on(
            gap.bottom, u
        )
        along.append(
            u + below + gap.times(above - below, gap.over_height, Z - gap.bottom)
        )

    inflow = ZERO
    for sign, velocity, surface in ((1, top, gap.top), (-1, bottom, gap.bottom)):
        radial = (velocity.plus + velocity.minus) / 2
        inflow += sign * (velocity.w - gap.times(radial, theta(2, surface)))
    gradients = _balancing_gradient(gap, m, list(map(gap.across, along)), inflow)
    parabola = gap.times(Z - gap.top, Z - gap.bottom) / 2
    plus, minus = (u + gap.times(g, parabola) for u, g in zip(along, gradients))

    w = -_divergence(b, m, plus, minus).integral("Z")
    w += bottom.w - gap.on(gap.bottom, w)
    if gap.on(gap.top, w) != top.w:
        raise ArithmeticError(f"the flow of {problem} does not conserve mass")
    return Velocity(plus, minus, w)


def solve(problem: Problem, mover: int, power: int) -> tuple[Gap, Velocity]:
    """The flow when one sphere moves, as far as it bears on the term in h^power ln h."""
    flow = Velocity(ZERO, ZERO, ZERO)
    gap = Gap(0, power)
    sweeps = range(power - problem.m + 2)
    for in_r in progress(sweeps, f"{problem.motion}, m = {problem.m}", len(sweeps)):
        gap = Gap(in_r, power)
        flow = _sweep(gap, problem, mover, flow)
    return gap, flow

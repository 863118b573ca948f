"""The C and Fortran units behind the Python units' interface, so one test serves all."""

import ctypes
from functools import partial

import numpy as np
import pytest

from support import FAMILIES, NAMES

ZERO = (0, 0, 0)


class StatusError(ValueError):
    def __init__(self, status):
        super().__init__(f"status {status}")
        self.status = status


def assert_refused(call, arguments, status, words):
    """C and Fortran must give the status, and Python a message with the words."""
    with pytest.raises(ValueError) as caught:
        call(*arguments)
    if isinstance(caught.value, StatusError):
        assert caught.value.status == status
    else:
        assert all(word in str(caught.value) for word in words)


def _argument(value):
    if isinstance(value, np.ndarray):
        return value.ctypes.data_as(ctypes.c_void_p)
    return ctypes.c_double(value) if isinstance(value, float) else value


def _doubles(*values):
    return [np.array(x, float) if np.ndim(x) else float(x) for x in values]


def _spheres(out):
    return out[..., :3], out[..., 3:6], out[..., 6:].reshape(*out.shape[:-1], 3, 3)


class Unit:
    """Raises StatusError for a non-zero status, after checking that all is NaN."""

    def __init__(self, library, prefix):
        self._library, self._prefix = library, prefix
        for index, name in enumerate(NAMES):
            setattr(self, name, partial(self.scalar, index))

    def status(self, name, *arguments):
        function = getattr(self._library, f"{self._prefix}_{name}")
        return function(*map(_argument, arguments))

    def call(self, name, shape, *arguments):
        out = np.full(shape, 12345.0)
        if status := self.status(name, *arguments, out):
            assert np.isnan(out).all()
            raise StatusError(status)
        return out

    def plain(self, name, shape, *arguments):
        return self.call(name, shape, *_doubles(*arguments))

    def scalars(self, xi, lam):
        return self.call("scalars", 22, float(xi), float(lam))

    def scalar(self, index, xi, lam):
        return self.call("scalar", 1, index, float(xi), float(lam))[0]


class Series(Unit):
    def scalars(self, xi, lam, order=100):
        return self.call("scalars", 22, float(xi), float(lam), order)

    def scalar(self, index, xi, lam, order=100):
        return self.call("scalar", 1, index, float(xi), float(lam), order)[0]

    def constants(self, lam, order=100):
        return self.call("constants", 22, float(lam), order)

    def far_field(self, xi, lam, order=100):
        return self.call("far_field", 22, float(xi), float(lam), order)

    def f(self, family, k, lam):
        return self.call("f", 1, (FAMILIES + [family]).index(family), k, float(lam))[0]


class Nearfield(Unit):
    def constants(self, lam):
        return self.call("constants", 22, float(lam))

    def coefficients(self, lam):
        return dict(zip(NAMES, self.call("coefficients", (22, 4), float(lam))))

    def expansion(self, xi, lam, order=3):
        return self.call("expansion", 22, float(xi), float(lam), order)

    def expansion_terms(self, lam):
        return dict(zip(NAMES, self.call("expansion_terms", (22, 9), float(lam))))


class Pair:
    def __init__(self, unit, *given):
        self._unit, self._memory = unit, np.zeros(10_000)
        if status := unit.status("pair_init", self._memory, *_doubles(*given)):
            try:
                self.use()
            except StatusError:
                raise StatusError(status) from None
            raise AssertionError("a pair that failed to initialise gave values")

    def use(self):
        self.scalars(1.0)

    def scalars(self, xi):
        return self._unit.call("pair_scalars", 22, self._memory, float(xi))


class Resistance(Unit):
    def __init__(self, library, prefix):
        super().__init__(library, prefix)
        for name, function, shape in (
            ("excess_scalars", "excess_scalars", 22),
            ("rpy_excess_scalars", "rpy_excess_scalars", 10),
            ("mobility_scalars", "mobility_scalars", 22),
            ("relative_mobility", "relative_mobility", 6),
            ("resistance_matrix", "matrix", (22, 22)),
            ("excess_matrix", "excess_matrix", (22, 22)),
            ("rpy_excess_matrix", "rpy_excess_matrix", (12, 12)),
        ):
            setattr(self, name, partial(self.plain, function, shape))

    def Pair(self, lam):
        return Pair(self, lam)

    @staticmethod
    def _struct(first, second, given):
        lengths = {first: 6, second: 6, "flow_velocity": 3, "flow_gradient": 9}
        parts = [np.ravel(given.get(name, np.zeros(n))) for name, n in lengths.items()]
        return np.concatenate(parts).astype(float)

    def loads(self, *pair, **given):
        motion = self._struct("velocity", "angular_velocity", given)
        return _spheres(self.call("loads", (2, 15), *_doubles(*pair), motion))

    def motion(self, *pair, min_gap=None, **given):
        least = None if min_gap is None else np.array([min_gap], float)
        forcing = self._struct("force", "torque", given)
        return _spheres(
            self.call("solve_motion", (2, 15), *_doubles(*pair), least, forcing)
        )


class LubricationPair(Pair):
    def use(self):
        self.forces((1, 2, 3))

    def forces(self, r, u1=ZERO, w1=ZERO, u2=ZERO, w2=ZERO):
        given = _doubles(r, u1, w1, u2, w2)
        return self._unit.call("pair_forces", (3, 3), self._memory, *given)


class Lubrication(Unit):
    def scalars(self, gap, lam):
        return self.plain("scalars", 5, gap, lam)

    def forces(
        self, r, a1, a2, viscosity, min_gap, cutoff, u1=ZERO, w1=ZERO, u2=ZERO, w2=ZERO
    ):
        return self.plain(
            "forces", (3, 3), r, a1, a2, viscosity, min_gap, cutoff, u1, w1, u2, w2
        )

    def resistance_matrix(self, *given):
        return self.plain("matrix", (12, 12), *given)

    def Pair(self, *given):
        return LubricationPair(self, *given)


class Wall(Unit):
    def scalars(self, gap):
        return self.plain("scalars", 11, gap)

    def resistance_matrix(self, *place):
        return self.plain("matrix", (11, 11), *place)

    def loads(self, *place, velocity=ZERO, angular_velocity=ZERO, shear=ZERO):
        return _spheres(
            self.plain("loads", 15, *place, velocity, angular_velocity, shear)
        )

    def motion(self, *place, force=ZERO, torque=ZERO, shear=ZERO):
        return _spheres(self.plain("motion", 15, *place, force, torque, shear))


WRAPPERS = {
    x.__name__.lower(): x for x in (Series, Nearfield, Resistance, Lubrication, Wall)
}

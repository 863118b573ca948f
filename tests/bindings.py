"""The C and Fortran units behind the Python units' interface, so one test serves all."""

import ctypes
from functools import partial

import numpy as np
import pytest

from support import FAMILIES, NAMES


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


class Pair:
    def __init__(self, unit, lam):
        self._unit, self._memory = unit, np.zeros(10_000)
        if status := unit.status("pair_init", self._memory, float(lam)):
            try:
                self.scalars(1.0)
            except StatusError:
                raise StatusError(status) from None
            raise AssertionError("a pair that failed to initialise gave values")

    def scalars(self, xi):
        return self._unit.call("pair_scalars", 22, self._memory, float(xi))


class Resistance(Unit):
    def Pair(self, lam):
        return Pair(self, lam)

    def resistance_matrix(self, r, *sizes):
        return self.call("matrix", (22, 22), np.array(r, float), *map(float, sizes))

    def loads(self, r, *sizes, **given):
        lengths = dict(velocity=6, angular_velocity=6, flow_velocity=3, flow_gradient=9)
        parts = [np.ravel(given.get(name, np.zeros(n))) for name, n in lengths.items()]
        motion = np.concatenate(parts).astype(float)
        out = self.call(
            "loads", (2, 15), np.array(r, float), *map(float, sizes), motion
        )
        return out[:, :3], out[:, 3:6], out[:, 6:].reshape(2, 3, 3)


WRAPPERS = {"series": Series, "nearfield": Nearfield, "resistance": Resistance}

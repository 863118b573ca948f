"""The C and Fortran units behind the Python units' interface, so one test serves all.

The calls follow the declarations. test_release.py holds the signatures themselves.
"""

import ctypes
from collections import namedtuple
from functools import partial

import numpy as np
import pytest

from twosphere._compiler.registry import interface

_LARGEST_PAIR = 10_000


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
        assert all(word in str(caught.value) for word in words), caught.value


def _parts(record, out):
    """The fields of a struct, or of one struct for each sphere."""
    spheres = record.spheres or 1
    ends = np.cumsum([x.size // spheres for x in record.fields])[:-1]
    columns = np.split(out.reshape(spheres, -1), ends, axis=1)
    return {x.name: part.reshape(x.shape) for x, part in zip(record.fields, columns)}


class Owner:
    """A prepared pair or a film."""

    def __init__(self, unit, record, memory):
        self.memory = memory
        vars(self).update(_parts(record, memory) if record.kind != "prepared" else {})
        for method in unit.interface.methods(record):
            setattr(self, method.name, partial(unit.call, method, self))


class Unit:
    """Raises StatusError for a non-zero status, after checking that all is NaN."""

    def __init__(self, library, name, language):
        self._library, self._module = library, f"twosphere_{name}"
        self._is_fortran = language == "fortran"
        self.interface = interface(name, language, 100)
        for f in (f for f in self.interface.functions if not f.owner):
            name = f.result.name if f.constructs else f.name
            setattr(self, name, partial(self.call, f, None))
        for index, name in enumerate(self.interface.names * hasattr(self, "scalar")):
            setattr(self, name, partial(self.scalar, index))

    def status(self, symbol, *arguments, last=()):
        """Call with numbers, arrays and None. Fortran takes `last` after the status."""

        def passed(x):
            if isinstance(x, np.ndarray):
                return x.ctypes.data_as(ctypes.c_void_p)
            if x is None:
                return None
            x = ctypes.c_double(x) if isinstance(x, float) else ctypes.c_int(x)
            return ctypes.byref(x) if self._is_fortran else x

        name = f"{self._module}_{symbol}"
        if not self._is_fortran:
            return getattr(self._library, name)(*map(passed, arguments))
        status = np.array([-1], np.intc)
        procedure = getattr(self._library, f"__{self._module}_MOD_{name}")
        procedure(*map(passed, (*arguments, status, *last)))
        return int(status[0])

    def add_forces(self, law, pairs, r, radii, u, w, with_stress=True, counts=None):
        """The status, the place of a bad pair, and the three sums. All count from 0."""
        pairs = np.array(pairs, np.intc).reshape(-1, 2) + np.intc(self._is_fortran)
        count, spheres = counts or (len(pairs), len(radii))
        r, radii, u, w = (np.array(x, float) for x in (r, radii, u, w))
        sums, bad = (np.ones_like(u), np.ones_like(u)), np.array([99], np.intc)
        stress = np.ones((3, 3))
        given = law, count, pairs, r, spheres, radii, u, w, *sums
        optional = (stress, bad) if with_stress else (None, None)
        if self._is_fortran:
            status = self.status("add_forces", *given, last=optional)
        else:
            status = self.status("add_forces", *given, *optional)
        return status, int(bad[0]) - self._is_fortran, *(x - 1 for x in (*sums, stress))

    def add_list(self, law, pairs, r, radii, u, w, noise, normals):
        """In C: the status, the three sums, and each pair's force."""
        arrays = [np.array(x, float) for x in (r, radii, u, w, normals)]
        sums, each = (0 * u, 0 * u, np.zeros((3, 3))), np.ones_like(arrays[0])
        given = law, len(r), np.array(pairs, np.intc), arrays[0], len(u), *arrays[1:4]
        last = None, float(noise), arrays[4], each
        return self.status("add_list", *given, *sums, *last), *sums, each

    def _value(self, x, given):
        value = given.get(x.name, x.default)
        if x.choice:
            if isinstance(value, str):
                value = [*x.choice.names, value].index(value)
            return value + self._is_fortran
        if x.is_integer or value is None:
            return value
        if x.shape or x.is_optional:
            array = np.broadcast_to(np.array(value, float), x.shape or 1)
            return (array.T if self._is_fortran and x.shape == (3, 3) else array).copy()
        return float(value)

    def call(self, f, owner, /, *positional, **given):
        given |= zip((x.name for x in f.arguments), positional)
        # The released symbol is used wherever it will do.
        without = f.added if f.added and f.added.name not in given else None
        listed, last = [], []
        for x in f.parameters(without):
            if x is f.owner:
                listed.append(owner.memory)
            elif x is f.bundle:
                listed.append(
                    np.concatenate([self._value(y, given) for y in x.fields], None)
                )
            else:
                (last if x.is_optional and self._is_fortran else listed).append(
                    self._value(x, given)
                )
        record = f.result
        out = (
            np.zeros(_LARGEST_PAIR)
            if record.kind == "prepared"
            else np.full(record.size, 12345.0)
        )
        listed.insert(0 if f.initialises else len(listed), out)
        symbol = f.released_symbol if without else f.symbol
        if status := self.status(symbol, *listed, last=last):
            self._assert_unusable(record, out)
            raise StatusError(status)
        return self._result(record, out)

    def _assert_unusable(self, record, out):
        assert record.kind == "prepared" or np.isnan(out).all()
        for method in self.interface.methods(record):
            valid = (np.full(x.shape, 1.0) for x in method.arguments)
            with pytest.raises(StatusError):
                self.call(method, Owner(self, record, out), *valid)

    def _result(self, record, out):
        if self.interface.methods(record):
            return Owner(self, record, out)
        if record.kind == "prepared":
            return out
        if record.kind in ("rows", "struct"):
            parts = _parts(record, out)
            return namedtuple(record.name, parts)(**parts)
        if record.kind == "table":
            return dict(zip(self.interface.names, out.reshape(record.shape)))
        return out.reshape(record.shape)[()]

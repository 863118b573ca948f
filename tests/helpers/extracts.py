"""Runs an extract in its own language. A vector argument is a tuple, and a place an int from 0."""

import re
import sys

import numpy as np

from support import compiler, installed, run

SUFFIXES = dict(c="c", fortran="f90", python="py", array="py", julia="jl", matlab="m")


def _arguments(given, real, vector, first=0):
    def spelled(x):
        if isinstance(x, tuple):
            return vector.format(", ".join(map(real, x)))
        return str(x + first) if isinstance(x, int) else real(x)

    return ", ".join(map(spelled, given))


def _real(x):
    return repr(float(x))


def _infinite(text, spelled):
    return re.sub(r"\binff?\b", spelled, text)


def _in_c(path, calls, is_single):
    real, kind = ("float", "f") if is_single else ("double", "")
    lines = [f'#include <stdio.h>\n#include "{path.name}"\nint main(void) {{']
    for name, given, shape in calls:
        listed = _arguments(given, lambda x: _real(x) + kind, f"({real}[]){{{{{{}}}}}}")
        axes = "".join(f"[{n}]" for n in shape)
        call = f"{name}({listed}, out)" if shape else f"out = {name}({listed})"
        show = f'printf("%.17g ", (double)(({real} *)&out)[i]);'
        count = np.prod(shape, dtype=int)
        lines.append(
            f"{{ {real} out{axes}; {call}; for (int i = 0; i < {count}; i++) {show} }}"
        )
    (path.parent / "main.c").write_text(
        _infinite("\n".join([*lines, "}\n"]), "INFINITY")
    )
    strict = "-Wdouble-promotion", "-Wfloat-conversion"
    run(*compiler("c"), *strict, "main.c", "-lm", "-o", "main", cwd=path.parent)
    return run(path.parent / "main")


def _in_fortran(path, calls, is_single):
    real = "real" if is_single else "double precision"
    lines = ["use twosphere_extract", "use, intrinsic :: ieee_arithmetic"]
    for name, given, shape in calls:
        listed = _arguments(
            given, lambda x: f"{x:.17e}".replace("e", "de"[is_single]), "[{}]", 1
        )
        listed = listed.replace(", ", ", &\n")
        listed = _infinite(
            listed, f"ieee_value(1{'de'[is_single]}0, ieee_positive_inf)"
        )
        axes = f"({', '.join(map(str, shape[::-1]))})" * bool(shape)
        call = f"call {name}({listed}, out)" if shape else f"out = {name}({listed})"
        lines += "block", f"{real} :: out{axes}", call, "print *, out", "end block"
    (path.parent / "main.f90").write_text("\n".join([*lines, "end\n"]))
    run(*compiler("fortran"), "-Wconversion-extra", "-c", path.name, cwd=path.parent)
    options = "-fcheck=bounds", "-o", "main"
    run(*compiler("fortran"), *options, path.name, "main.f90", cwd=path.parent)
    return run(path.parent / "main")


def _in_python(path, calls, _):
    lines = [f"from {path.stem} import *", "import numpy; from math import inf"]
    for name, given, _ in calls:
        lines.append(f"print(*numpy.ravel({name}({_arguments(given, _real, '({})')})))")
    return run(
        sys.executable, "-W", "error", "-", input="\n".join(lines), cwd=path.parent
    )


def _in_julia(path, calls, _):
    installed("julia")
    lines = [f'include("{path.name}")']
    for name, given, _ in calls:
        call = f"{name}({_arguments(given, _real, '({})', 1)})"
        lines.append(f"foreach(println, Iterators.flatten({call}))")
    quick = "--startup-file=no", "--compile=min", "-O0"
    return run(
        "julia", *quick, "-e", _infinite("\n".join(lines), "Inf"), cwd=path.parent
    )


def _in_octave(path, calls, _):
    installed("octave-cli")
    lines = []
    for name, given, shape in calls:
        call = f"{path.stem}.{name}({_arguments(given, _real, '[{}]', 1)})"
        outputs = ", ".join(f"o{n}" for n in range(shape[0] if shape else 1))
        lines.append(f"[{outputs}] = {call}; fprintf('%.17g ', {outputs});")
    return run(
        "octave-cli", "--quiet", "--norc", "--eval", "".join(lines), cwd=path.parent
    )


_RUNNERS = dict(
    c=_in_c,
    fortran=_in_fortran,
    python=_in_python,
    array=_in_python,
    julia=_in_julia,
    matlab=_in_octave,
)


def results(language, path, calls, is_single=False):
    """For each (function, arguments, shape of the result)."""
    flat = np.array(_RUNNERS[language](path, calls, is_single).split(), float)
    ends = np.cumsum([np.prod(shape, dtype=int) for *_, shape in calls])
    assert len(flat) == ends[-1]
    return [x.reshape(y[2]) for x, y in zip(np.split(flat, ends), calls)]


def stated_error(text):
    """The head's two figures: times the floor, and times the value."""
    return tuple(
        map(float, re.search(r"<= (\S+) floor \+ (\S+) ", head(text)).groups())
    )


def functions(text):
    """Those of an extract in Python."""
    module = {}
    exec(text, module)
    return module


def head(text):
    return " ".join(re.sub(r"(?m)^( \*|[#!%])", "", text).split())


def assert_within_the_head(text, values, truths, floor, tolerance):
    """Between the points of its measurement, the error may be a little larger."""
    absolute, relative = stated_error(text)
    assert absolute <= tolerance
    bound = min(1.05 * absolute, tolerance) * np.asarray(floor) + relative * np.abs(
        truths
    )
    assert np.all(abs(np.asarray(values) - truths) <= bound)

"""The units under the flags that simulation codes are built with, and for devices."""

import platform
import sys

import pytest

from support import GENERATED, build_and_run, compiler, installed, run

UNITS = ["series", "nearfield", "resistance", "lubrication", "wall"]
on_x86_linux = pytest.mark.skipif(
    (sys.platform, platform.machine()) != ("linux", "x86_64"),
    reason="needs x86-64 Linux",
)

C_PROGRAM = r"""
#define _GNU_SOURCE
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include "twosphere_lubrication.h"
#include "twosphere_nearfield.h"
#include "twosphere_resistance.h"
#include "twosphere_wall.h"
#define SHOW(call) printf("%d ", twosphere_##call)
int main(void) {
    static twosphere_resistance_pair pair;
    static twosphere_lubrication_pair close;
    static twosphere_resistance_forcing forcing;
    twosphere_resistance_response moved[2];
    const double r[3] = {0, 0, 1.0005}, bad[3] = {NAN, 0, 0};
    double out[22], forces[3][3];
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    SHOW(nearfield_scalars(1e-9, 1e-6, out));
    SHOW(resistance_scalars(0.1, 1e-6, out));
    SHOW(resistance_mobility_scalars(0, 1e6, out));
    SHOW(resistance_solve_motion(r, 1e-6, 1, 1, NULL, &forcing, moved));
    SHOW(lubrication_forces(r, 1, INFINITY, 1, 1e-4, 1, r, r, r, r, forces));
    SHOW(wall_scalars(1e300, out));
    SHOW(resistance_pair_init(&pair, NAN));
    SHOW(resistance_pair_scalars(&pair, 0.1, out));
    SHOW(resistance_scalars(NAN, 1, out));
    SHOW(lubrication_pair_init(&close, 1, 1, 1, 0.1, NAN));
    SHOW(lubrication_pair_forces(&close, r, r, r, r, r, forces));
    SHOW(lubrication_forces(bad, 1, 1, 1, 0.1, 1, r, r, r, r, forces));
    SHOW(lubrication_forces(r, 1, 1, 1, 0.1, 1, r, bad, r, r, forces));
    printf("%d", sizeof close <= 16000);
}
"""

FORTRAN_PROGRAM = """
program main
  use, intrinsic :: iso_fortran_env, only: dp => real64, int64
  use twosphere_lubrication
  use twosphere_nearfield
  use twosphere_resistance
  use twosphere_wall
  real(dp), parameter :: one = 1, r(3) = [0.0_dp, 0.0_dp, 1.0005_dp], x(3) = [1, 0, 0]
  type(twosphere_resistance_pair), allocatable :: pair
  type(twosphere_lubrication_pair) :: near
  type(twosphere_resistance_load) :: load(2)
  type(twosphere_resistance_response) :: moved(2)
  type(twosphere_wall_response) :: rolled
  real(dp) :: out(484), nan
  integer :: s(18)
  allocate (pair)
  nan = transfer(huge(1_int64), nan)
  call twosphere_nearfield_expansion(1e-9_dp, 1e-6_dp, 3, out, s(1))
  call twosphere_resistance_scalars(0.1_dp, 1e-6_dp, out, s(2))
  call twosphere_resistance_mobility_scalars(0 * one, 1e6_dp, out, s(3))
  call twosphere_resistance_excess_matrix(r, one, 1e-6_dp, one, out, s(4))
  call twosphere_resistance_loads(r, 1e-6_dp, one, one, twosphere_resistance_motion(), load, s(5))
  call twosphere_resistance_solve_motion(r, one, one, one, twosphere_resistance_forcing(), moved, s(6), min_gap=one)
  call twosphere_resistance_pair_init(pair, one, s(7))
  call twosphere_resistance_pair_scalars(pair, one, out, s(8))
  call twosphere_lubrication_pair_init(near, one, one, one, 0.1_dp, one, s(9))
  call twosphere_lubrication_pair_forces(near, r, r, x, x, r, out, s(10))
  call twosphere_lubrication_matrix(r, one, one, one, 0.1_dp, one, out, s(11))
  call twosphere_wall_motion(r, one, one, r, r, x, rolled, s(12))
  call twosphere_resistance_pair_init(pair, nan, s(13))
  call twosphere_resistance_pair_scalars(pair, one, out, s(14))
  call twosphere_resistance_pair_scalars(pair, nan, out, s(15))
  call twosphere_resistance_loads(r * nan, one, one, one, twosphere_resistance_motion(), load, s(16))
  call twosphere_lubrication_pair_init(near, one, one, one, one, nan, s(17))
  call twosphere_lubrication_pair_forces(near, r, r, r, r, r, out, s(18))
  print "(*(i0, 1x))", s, merge(1, 0, storage_size(near) / 8 <= 16000)
end program
"""

# These names are private to the units, and must not collide with the user's own.
DEVICE_PROGRAM = r"""
#include <stdio.h>
enum { COUNT = 3, LANES, XA };
static int fail(int status) { return status; }
%(includes)s
%(function)s int calls(double *out)
{
    twosphere_resistance_pair pair;
    twosphere_lubrication_pair close;
    twosphere_resistance_motion motion = {};
    twosphere_resistance_forcing forcing = {};
    twosphere_resistance_load loads[2];
    twosphere_resistance_response moved[2];
    twosphere_wall_response rolled;
    const double r[3] = {0, 0, 2.1}, x[3] = {1, 0, 0};
    double forces[3][3], matrix[22][22];
    return twosphere_series_scalars(0.01, 2, 10, out) + twosphere_nearfield_expansion(0.01, 2, 3, out)
        + twosphere_resistance_pair_init(&pair, 2) + twosphere_resistance_pair_scalars(&pair, 1, out)
        + twosphere_resistance_excess_matrix(r, 1, 1, 1, matrix)
        + twosphere_resistance_loads(r, 1, 1, 1, &motion, loads)
        + twosphere_resistance_solve_motion(r, 1, 1, 1, 0, &forcing, moved)
        + twosphere_lubrication_forces(r, 1, 1, 1, 0.01, 1, x, x, r, r, forces)
        + twosphere_lubrication_pair_init(&close, 1, 1, 1, 0.01, 1)
        + twosphere_lubrication_pair_forces(&close, r, x, x, r, r, forces)
        + twosphere_wall_motion(r, 1, 1, x, x, x, &rolled) + twosphere_wall_scalars(0.1, out)
        + (twosphere_wall_message(0)[0] != 'n') + (twosphere_wall_name(0)[0] != 'X');
}
%(kernel)s
int main()
{
    double out[22];
    const int status = calls(out);
    printf("%%d %%.9f", fail(status), out[0]);
}
"""
INCLUDES = "\n".join(f'#include "twosphere_{unit}.c"' for unit in UNITS)


@on_x86_linux
@pytest.mark.parametrize(
    "flags", ["-O0", "-O3 -march=native", "-mfpmath=387", "-O2 -mfpmath=387 -std=gnu99"]
)
@pytest.mark.slow
def test_c_with_traps_and_excess_precision(tmp_path, flags):
    (tmp_path / "main.c").write_text(C_PROGRAM)
    sources = ["main.c", *(GENERATED / f"twosphere_{unit}.c" for unit in UNITS[1:])]
    printed = build_and_run("c", [f"-I{GENERATED}", *flags.split(), *sources], tmp_path)
    assert printed == "0 0 0 0 0 0 2 2 1 14 2 9 10 1"


@pytest.mark.parametrize(
    "flags",
    [
        "-fdefault-real-8 -fdefault-integer-8 -fcheck=all",
        "-O2 -fdefault-real-8",
        pytest.param("-O1 -mfpmath=387", marks=on_x86_linux),
    ],
)
@pytest.mark.slow
def test_fortran_with_traps_checks_and_other_default_kinds(tmp_path, flags):
    (tmp_path / "main.f90").write_text(FORTRAN_PROGRAM)
    sources = [*(GENERATED / f"twosphere_{unit}.f90" for unit in UNITS[1:]), "main.f90"]
    options = ["-ffpe-trap=invalid,zero,overflow", *flags.split(), "-o", "program"]
    run(*compiler("fortran"), *options, *sources, cwd=tmp_path)
    # A temporary is reported on standard error.
    printed = run("sh", "-c", "./program 2>&1", cwd=tmp_path)
    assert printed.split() == ["0"] * 12 + ["2", "2", "1", "9", "14", "2", "1"]


@pytest.mark.slow
def test_one_macro_stands_before_every_function(tmp_path):
    """As for HIP and Kokkos. Inline, the units can be included in several files."""
    start = "#define TWOSPHERE_FUNCTION inline\n"
    parts = {"includes": start + INCLUDES, "function": "", "kernel": ""}
    (tmp_path / "main.cpp").write_text(DEVICE_PROGRAM % parts)
    (tmp_path / "other.cpp").write_text(
        f"{start}{INCLUDES}\nint other(double *out) {{ return twosphere_wall_scalars(1, out); }}"
    )
    sources = [f"-I{GENERATED}", "main.cpp", "other.cpp"]
    assert build_and_run("c++", sources, tmp_path) == "0 11.459157203"


@pytest.mark.slow
def test_a_cuda_kernel_compiles_and_the_host_code_runs(tmp_path):
    installed("nvcc")
    kernel = (
        "__global__ void kernel(double *out, int *status) { *status = calls(out); }"
    )
    parts = {"includes": INCLUDES, "function": "__host__ __device__", "kernel": kernel}
    (tmp_path / "main.cu").write_text(DEVICE_PROGRAM % parts)
    options = [f"-I{GENERATED}", "--Werror", "all-warnings", "-o", "program"]
    run("nvcc", *options, "main.cu", cwd=tmp_path)
    assert run(tmp_path / "program") == "0 11.459157203"

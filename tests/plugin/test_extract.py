"""An extract as a variable of LAMMPS."""

import pytest

import twosphere_resistance as resistance
from driver import lammps


def test_a_variable_holds_the_scalar(cli, tmp_path):
    variables = cli("extract X11A Y12B --lambda 1 1/2 --language lammps").out
    show = 'print "$(v_X11A_1:%.17g) $(v_Y12B_2:%.17g)" file values.txt'
    (tmp_path / "in.test").write_text(f"variable xi equal 0.01\n{variables}{show}\n")
    status, log = lammps(tmp_path, "-in", "in.test")
    assert status == 0, log
    values = list(map(float, (tmp_path / "values.txt").read_text().split()))
    truths = resistance.X11A(0.01, 1), resistance.Y12B(0.01, 0.5)
    assert values == pytest.approx(truths, abs=1e-6)

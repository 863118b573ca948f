"""The paper's name for a constant, where it is taken for a scalar's."""

import warnings

import pytest

import twosphere


@pytest.mark.parametrize(
    "call",
    [
        lambda name: twosphere.constant(name, "1/2", order=4),
        lambda name: twosphere.constant(name, order=2),
        lambda name: twosphere.formula(name, 1, order=4),
        lambda name: twosphere.g(name),
        lambda name: twosphere.scalars(0.1, 1, names=[name]),
        lambda name: twosphere.convert([1], 2, "6pi", names=[name]),
    ],
)
def test_it_warns_and_keeps_its_result(call):
    with pytest.warns(UserWarning, match="twosphere paper XA") as caught:
        found = call("A^X_12")
    assert [x.filename for x in caught] == [__file__]
    with warnings.catch_warnings(action="error"):
        assert found == call("X^A_12")


def test_it_is_silent_where_the_result_is_the_papers_constant(cli):
    with warnings.catch_warnings(action="error"):
        for name, ratio in ("A^X_12", 1), ("A^X_11", 2):
            true = twosphere.paper("XA", ratio, 4)[name]
            assert twosphere.constant(name, ratio, order=4) == true
    assert cli("formula A^X_12 --lambda 1 --order 2").err == ""
    for line in "formula A^X_12 --lambda 2 --order 2", "eval AX11 --xi 1 --lambda 1":
        assert cli(line).err.startswith("twosphere: warning: A")

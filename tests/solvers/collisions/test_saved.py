"""The saved work of the command collisions."""

import pytest

from twosphere._solvers.collisions.doubts import Kind, doubt
from twosphere._solvers.collisions.pair import CollisionRate
from twosphere._solvers.collisions.saved import SavedWork, Solved


@pytest.mark.parametrize(
    "line",
    [
        "[3, 1, NaN, 1, []]",
        "[3, 1, 1, Infinity, []]",
        '"31115"',
        '{"3": 1, "1": 1, "2": 1, "4": 1, "": 1}',
        '[3, 1, 1, 1, "a"]',
        "[3, 1, true, 1, []]",
        "[3, 1, 1",
        "7",
    ],
)
def test_an_entry_that_is_no_row_is_passed_over(tmp_path, line):
    work = SavedWork(tmp_path, {"cause": "shear"})
    assert work.read() == {}
    solved = Solved(
        CollisionRate(0.5, 2.0),
        [doubt(x, 4 if "{" in x.value else 0, 2, "kT") for x in Kind],
    )
    work.path.write_text(f"{work.path.read_text()}\n{line}")
    work.add((2.0, 1.0), solved)
    assert work.read() == {(2.0, 1.0): solved}

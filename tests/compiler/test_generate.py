"""twosphere.generate."""

import pytest

import twosphere
from support import GENERATED


def test_it_writes_the_checked_in_files_and_gives_their_paths(tmp_path):
    paths = twosphere.generate(str(tmp_path / "src"), units="Paper", languages=["c"])
    assert paths == [tmp_path / "src" / f"twosphere_paper.{x}" for x in "hc"]
    assert all(x.read_text() == (GENERATED / x.name).read_text() for x in paths)


@pytest.mark.parametrize(
    "options, words",
    [
        ({"units": ["walls"]}, "unknown unit 'walls': choose from .*wall, paper"),
        ({"languages": "rust"}, "unknown language 'rust': choose from array, c"),
        ({"units": []}, "no unit is given"),
        ({"prefix": "1st"}, "prefix '1st' is not a valid identifier"),
        ({"expanded": -1}, "expanded = -1 is outside .* 0 to 100"),
    ],
)
def test_bad_options_write_nothing(tmp_path, options, words):
    with pytest.raises(ValueError, match=words):
        twosphere.generate(tmp_path, **options)
    assert not list(tmp_path.iterdir())

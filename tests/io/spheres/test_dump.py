"""twosphere.read_dump."""

import gzip

import pytest

import twosphere
from dumps import CELL, CENTRES, GENERAL, RADII, dump


@pytest.mark.parametrize(
    "content",
    [
        dump().encode(),
        dump("diameter element zu id xu yu").encode(),
        dump("xs ys zs radius").encode(),
        dump("id xsu ysu zsu radius", GENERAL).encode(),
        ("ITEM: UNITS\nsi\nITEM: TIME\n0.5\n" + dump() + "\n").encode(),
        dump().replace("\n", " \r\n").encode("utf-8-sig"),
        dump().encode("utf-16"),
        dump().replace(" pp pp pp", "").replace("radius", "Radius").encode(),
        gzip.compress(dump(step=1).encode(), mtime=0)
        + gzip.compress(dump().encode(), mtime=0),
    ],
    ids=range(9),
)
def test_forms_of_one_snapshot(tmp_path, content):
    (tmp_path / "file").write_bytes(content)
    last = twosphere.read_dump(tmp_path / "file")[-1]
    assert isinstance(last, twosphere.Snapshot) and last.step == 7
    for found, true in zip(last, (CENTRES, RADII, CELL)):
        assert found == pytest.approx(true)


def test_a_cut_off_gzip_file(tmp_path):
    (tmp_path / "a.gz").write_bytes(gzip.compress(dump().encode())[:-12])
    with pytest.raises(ValueError, match="gzip file is damaged"):
        twosphere.read_dump(tmp_path / "a.gz")

"""Output arrives whole, where it was sent, or the command says that it did not."""

import json
import os
import stat
import subprocess
import sys
import tracemalloc
from pathlib import Path

import numpy as np
import pytest

from support import shell

GRID = "table --xi 1e-4:1:1000 --lambda 1"
POINT = "table --xi 1 --lambda 1"


@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize(
    "line",
    [
        f"{GRID} >o.csv",
        f"{GRID} --format npz >o",
        "coefficients XA 0-45 >o",
        "-h >/dev/full",
    ],
)
def test_a_full_disk_is_an_error(tmp_path, line, unbuffered):
    done = shell(
        f"ulimit -f 20; twosphere {line}", tmp_path, PYTHONUNBUFFERED=unbuffered
    )
    assert done.returncode == 2
    assert done.stderr.startswith("twosphere: error: ")
    assert done.stderr.count("\n") == 1


def test_a_full_disk_keeps_the_old_file(tmp_path):
    (tmp_path / "o.csv").write_text("old")
    done = shell(f"ulimit -f 20; twosphere {GRID} --out o.csv", tmp_path)
    assert (done.returncode, done.stderr) == (
        2,
        "twosphere: error: o.csv: File too large\n",
    )
    assert [(x.name, x.read_text()) for x in tmp_path.iterdir()] == [("o.csv", "old")]


@pytest.mark.parametrize("target", ["/dev/stdout >>", "/dev/fd/3 3>>"])
def test_an_open_file_is_written_through(cli, tmp_path, target):
    Path("log").write_text("before\n")
    assert shell(f"twosphere {POINT} --out {target}log", tmp_path).returncode == 0
    assert Path("log").read_text() == "before\n" + cli(POINT).out


def test_a_named_pipe_is_written_through(cli):
    os.mkfifo("pipe")
    with subprocess.Popen(["cat", "pipe"], stdout=subprocess.PIPE, text=True) as reader:
        assert cli(f"{POINT} --out pipe").status == 0
        assert reader.stdout.read() == cli(POINT).out


@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_overwriting_keeps_permissions_and_links(cli, mode):
    Path("t.csv").write_text("old")
    Path("t.csv").chmod(mode)
    Path("link.csv").symlink_to("t.csv")
    assert cli(f"{POINT} --out link.csv").status == 0
    assert Path("link.csv").is_symlink()
    assert Path("t.csv").read_text().startswith("xi,")
    assert stat.S_IMODE(Path("t.csv").stat().st_mode) == mode


@pytest.mark.parametrize(
    "line, message",
    [
        (f"{POINT} --out newdir/", "newdir/ names a folder"),
        ("plot --lambda 1 --out new.png/", "new.png/ names a folder"),
        (f"{POINT} --out o.xlsx", "format .xlsx"),
        (f"{POINT} --out o.NPY", "format .npy"),
        (f"{POINT} --out o.csv.gz --format csv", "format .gz"),
        (f"{POINT} --out o.json --format csv", "conflicts with the suffix"),
    ],
)
def test_a_path_that_promises_something_else(cli, line, message):
    outcome = cli(line)
    assert outcome.status == 2 and message in outcome.err
    assert not list(Path().iterdir())


@pytest.mark.parametrize("name", ["o.txt", "o.dat", "o", "run.0.5"])
def test_neutral_suffixes_take_any_format(cli, name):
    for options in ("", "--format json"):
        assert cli(f"{POINT} {options} --out {name}").status == 0
        assert Path(name).read_text() == cli(f"{POINT} {options}").out


def test_the_formats_agree_across_chunks(cli):
    for suffix in ("csv", "json", "npz"):
        assert cli(f"table --xi 1e-3:10:9000 --lambda 2 --out t.{suffix}").status == 0
    rows = np.loadtxt("t.csv", delimiter=",", skiprows=1)
    assert rows.shape == (9000, 24)
    assert json.loads(Path("t.json").read_text())["Z12M"] == list(rows[:, -1])
    with np.load("t.npz") as stored:
        assert np.array_equal(stored["Z12M"], rows[:, -1])


@pytest.mark.slow
def test_memory_grows_by_little_more_than_the_doubles(cli):
    def peak(count):
        Path("in.csv").write_text("xi,lambda\n" + "0.125,2\n" * count)
        tracemalloc.start()
        assert cli("table in.csv --out t.npz").status == 0
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    peak(1)
    assert (peak(40_000) - peak(20_000)) / 20_000 < 1.5 * 24 * 8


def test_a_closed_pipe_is_quiet():
    command = [sys.executable, "-m", "twosphere", "coefficients", "XA", "0-70"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        assert process.stdout.readline() == b"XA f_0 = 1\n"
        process.stdout.close()
        assert process.stderr.read() == b""

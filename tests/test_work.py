"""Living in other people's processes, terminals and job schedulers."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from support import run, shell
from twosphere import _work

TERMINAL = "type('T', (io.StringIO,), {'isatty': lambda _: True})()"


@pytest.mark.parametrize("stderr", ["None", "sys.stderr", TERMINAL])
def test_the_library_leaves_the_process_as_it_was(stderr):
    code = f"""if True:
        import io, multiprocessing, sys, threading, twosphere
        sys.stderr = {stderr}
        twosphere.f("XA", 3), twosphere.exact(1, 1)
        multiprocessing.set_start_method("spawn")
        print(threading.active_count(), sys.get_int_max_str_digits())
    """
    assert run(sys.executable, "-c", code) == "1 4300\n"


@pytest.mark.parametrize(
    "line, status, err",
    [
        ("table --xi 1 --lambda 1 --out t.csv <&- >&- 2>&-", 0, ""),
        ("export fsd --out . >&-", 0, ""),
        ("eval --xi 1 --lambda 1 --method exact >/dev/null 2>&-", 0, ""),
        ("eval --xi 1 --lambda 1 --method nearfield >/dev/null 2>/dev/full", 0, ""),
        ("eval --xi 0 --lambda 1 2>&-", 2, ""),
        ("eval --xi 1 --lambda 1 >&-", 2, "standard output is closed"),
        ("table --xi 1 --lambda 1 >&-", 2, "standard output is closed"),
        ("table - <&-", 2, "standard input is closed"),
        ("table <&-", 2, "give either a FILE"),
    ],
)
def test_closed_streams(tmp_path, line, status, err):
    done = shell(f"twosphere {line}", tmp_path)
    assert (done.returncode, done.stdout) == (status, "")
    assert err in done.stderr and done.stderr.count("\n") == bool(err)


def test_a_terminal_that_cannot_show_a_name(tmp_path):
    done = shell("twosphere export fsd --out λ", tmp_path, PYTHONIOENCODING="cp1252")
    assert (done.returncode, done.stderr) == (0, "")
    assert (tmp_path / "λ" / "ResTableVals.npy").exists()


def running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except OSError:
        return False


def eventually(condition):
    for _ in range(1200):
        if found := condition():
            return found
        time.sleep(0.05)
    return False


@pytest.mark.skipif(
    sys.platform != "linux" or _work.cores() < 2, reason="needs /proc and two cores"
)
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL, signal.SIGINT])
def test_workers_end_with_the_command(number):
    # A test run in the background ignores SIGINT, and its children would too.
    start = "import runpy, signal; signal.signal(2, signal.default_int_handler); "
    start += "runpy.run_module('twosphere', run_name='__main__')"
    command = [sys.executable, "-c", start, "coefficients", "all", "300"]
    process = subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        start_new_session=True,
    )
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    try:
        assert eventually(lambda: len(children.read_text().split()) >= 2)
        workers = children.read_text().split()
        time.sleep(0.3)  # Let the command finish handing out its tasks.
        process.send_signal(number)
        assert eventually(lambda: not any(map(running, workers)))
        assert b"Traceback" not in process.communicate(timeout=60)[1]
        assert process.returncode in (128 + number, -signal.SIGKILL)
    except BaseException:
        os.killpg(process.pid, signal.SIGKILL)
        raise


def test_no_more_workers_than_windows_allows(monkeypatch):
    def pool(workers, **_):
        raise LookupError(workers)

    monkeypatch.setattr(_work, "cores", lambda: 256)
    monkeypatch.setattr(_work, "ProcessPoolExecutor", pool)
    with pytest.raises(LookupError, match="^61$"):
        list(_work.parallel_map(abs, range(100), "test"))

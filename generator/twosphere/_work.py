"""Long work: in chunks, with progress on a terminal, and on all the cores."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_ROWS_AT_A_TIME = 8192
_QUIET_SECONDS, _SECONDS_A_LINE = 1.0, 30.0
# Windows cannot wait on more processes than this.
_MOST_WORKERS = 61


def chunks(count: int) -> list[slice]:
    """Slices that cover so many rows, small enough to bound the working memory."""
    return [slice(i, i + _ROWS_AT_A_TIME) for i in range(0, count, _ROWS_AT_A_TIME)]


def _on_terminal() -> bool:
    try:
        return sys.stderr.isatty()
    except (AttributeError, OSError, ValueError):
        return False


@cache
def _bar() -> Any:
    """tqdm without its thread, or its process lock, which fixes the start method."""
    from tqdm import tqdm

    bar: Any = type("Bar", (tqdm,), {"monitor_interval": 0})
    bar.set_lock(threading.RLock())
    return bar


def progress(
    items: Iterable[Item], label: str, total: int | None = None
) -> Iterator[Item]:
    """Iterate, with a bar if standard error is a terminal and the work lasts."""
    if _on_terminal():
        items = _bar()(items, label, total, leave=False, delay=_QUIET_SECONDS)
    yield from items


def logged(items: Iterable[Item], label: str, total: int) -> Iterator[Item]:
    """Iterate. Where no bar can show, as in a job's log, a line now and then tells the time left."""
    start = last = time.monotonic()
    for done, item in enumerate(items, 1):
        yield item
        if (now := time.monotonic()) - last > _SECONDS_A_LINE and not _on_terminal():
            last, left = now, (now - start) / done * (total - done) / 60
            with suppress(OSError):
                line = (
                    f"twosphere: {label}: {done} of {total}, about {left:.1f} min left"
                )
                print(line, file=sys.stderr, flush=True)


@contextmanager
def metered(label: str) -> Iterator[Callable[[float], None]]:
    """The same bar, with a function that takes the share of the work that is done."""
    if not _on_terminal():
        yield lambda _: None
        return
    layout = "{l_bar}{bar}| [{elapsed}<{remaining}]"
    options = {"leave": False, "delay": _QUIET_SECONDS, "bar_format": layout}
    with _bar()(None, label, 1.0, miniters=0, smoothing=0, **options) as bar:
        yield lambda share: bar.update(max(min(share, 0.999) - bar.n, 0))


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _die_with_the_command() -> None:
    """Even a command that is killed outright leaves no worker behind."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()


def parallel_map(
    function: Callable[[Item], Result], items: Sequence[Item], label: str
) -> Iterator[Result]:
    """Yield function(item) in order, computed in worker processes.

    Only commands call this: a library call must not start processes, because on
    some systems they would run the caller's script again.
    """
    workers = min(cores(), len(items), _MOST_WORKERS)
    if workers <= 1:
        yield from progress(map(function, items), label, len(items))
        return
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(workers, initializer=_die_with_the_command) as pool:
        try:
            # Not pool.map: cancelling its tasks would race with the stop below.
            tasks = [pool.submit(function, item) for item in items]
            for task in progress(tasks, label, len(items)):
                yield task.result()
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            raise

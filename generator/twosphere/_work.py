"""Long work: progress on a terminal, and all the cores."""

import os
import signal
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import TypeVar

from tqdm import tqdm

Item = TypeVar("Item")
Result = TypeVar("Result")

_QUIET_SECONDS = 1.0


def progress(
    items: Iterable[Item], label: str, total: int | None = None
) -> Iterator[Item]:
    """Iterate, with a bar if standard error is a terminal and the work lasts."""
    yield from tqdm(
        items, label, total, leave=False, delay=_QUIET_SECONDS, disable=None
    )


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _die_on_interrupt() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def parallel_map(
    function: Callable[[Item], Result], items: Sequence[Item], label: str
) -> Iterator[Result]:
    """Yield function(item) in order, computed in worker processes.

    Only commands call this: a library call must not start processes, because on
    some systems they would run the caller's script again.
    """
    workers = min(cores(), len(items))
    if workers <= 1:
        yield from progress(map(function, items), label, len(items))
        return
    pool = ProcessPoolExecutor(workers, initializer=_die_on_interrupt)
    try:
        yield from progress(pool.map(function, items), label, len(items))
    finally:
        pool.shutdown(cancel_futures=True)

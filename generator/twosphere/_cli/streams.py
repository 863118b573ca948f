"""The standard streams, which may be closed, unbuffered, full or not in UTF-8."""

import errno
import io
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from functools import cache
from typing import IO, Any


class _Closed(io.RawIOBase):
    def writable(self) -> bool:
        return True

    def write(self, _data: Any) -> int:
        raise OSError(errno.EBADF, "standard output is closed")


def _checked(stream: Any) -> Any:
    """A stream that writes all that it is given, or raises."""
    if stream is None or stream.closed:
        return io.TextIOWrapper(_Closed(), "utf-8", write_through=True)
    if isinstance(getattr(stream, "buffer", None), io.FileIO):
        # Unbuffered, Python drops whatever a short write leaves over.
        whole = open(stream.fileno(), "wb", closefd=False)  # noqa: SIM115
        stream = io.TextIOWrapper(
            whole, stream.encoding, stream.errors, line_buffering=True
        )
    if isinstance(stream, io.TextIOWrapper) and stream.errors == "strict":
        stream.reconfigure(errors="backslashreplace")
    return stream


def _abandon(stream: Any) -> None:
    """Python flushes again on exit, which must not fail a second time."""
    with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


@contextmanager
def checked_output() -> Iterator[None]:
    """Within this, output that does not arrive raises OSError."""
    original = sys.stdout
    sys.stdout = checked = _checked(original)
    try:
        yield
    finally:
        sys.stdout = original
        try:
            checked.flush()
        except OSError:
            _abandon(checked)
            raise


def announce(*lines: object) -> None:
    """Print what is beside the point of a command, unless nobody is listening."""
    if not isinstance(getattr(sys.stdout, "buffer", None), _Closed):
        print(*lines, sep="\n", flush=True)


def report(message: str) -> None:
    """Write to standard error. If that fails, the exit status must still tell."""
    if sys.stderr is not None:
        try:
            print(message, file=sys.stderr, flush=True)
        except (OSError, ValueError):
            _abandon(sys.stderr)


def warn(message: str) -> None:
    report(f"twosphere: warning: {message}")


@contextmanager
def plain_warnings() -> Iterator[None]:
    """Within this, each of the library's warnings is one line, shown once."""
    with warnings.catch_warnings():
        warnings.simplefilter("default", UserWarning)
        once = cache(warn)
        warnings.showwarning = lambda message, *_, **__: once(str(message))
        yield


def input_is_piped() -> bool:
    return not (sys.stdin is None or sys.stdin.closed or sys.stdin.isatty())


@contextmanager
def named_input(file: str | None) -> Iterator[IO[bytes]]:
    """A file, or for "-" and None standard input. An error within this names it."""
    piped = file in (None, "-")
    if piped and sys.stdin is None:
        raise ValueError("standard input is closed: name a FILE")
    with nullcontext(sys.stdin.buffer) if piped else open(str(file), "rb") as stream:
        try:
            yield stream
        except ValueError as error:
            raise ValueError(
                f"{'standard input' if piped else file}: {error}"
            ) from None

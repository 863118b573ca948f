"""Output that is either complete or absent."""

import errno
import os
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

Content = str | bytes | Iterable[bytes]

_MOST_LINKS = 40


def _pieces(content: Content) -> Iterable[bytes]:
    data = content.encode() if isinstance(content, str) else content
    return [data] if isinstance(data, bytes) else data


def _descriptor(path: Path) -> int | None:
    """The open file that a path such as /dev/stdout stands for."""
    own = Path("/dev/fd").resolve()
    for _ in range(_MOST_LINKS):
        if path.name.isdigit() and path.parent.resolve() == own:
            return int(path.name)
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


def _stream(target: Path) -> int | None:
    """A descriptor for a target that must be written through, and never replaced."""
    if (descriptor := _descriptor(target)) is not None:
        return os.dup(descriptor)
    if target.exists() and not target.is_file():
        return os.open(target, os.O_WRONLY | getattr(os, "O_BINARY", 0))
    return None


def _write_draft(draft: Path, path: Path, content: Content) -> None:
    """The draft takes on the owner and the permissions of the file it will replace."""
    old = path.stat() if path.exists() else None
    if old and not os.access(path, os.W_OK):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))
    path.parent.mkdir(parents=True, exist_ok=True)
    mode = 0o600 if old else 0o666
    with open(draft, "wb", opener=lambda x, flags: os.open(x, flags, mode)) as file:
        file.writelines(_pieces(content))
    if old:
        with suppress(AttributeError, OSError):
            os.chown(draft, old.st_uid, old.st_gid)
        draft.chmod(stat.S_IMODE(old.st_mode))


@contextmanager
def _blaming(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(target)) from None


def write_files(contents: Mapping[Path, Content]) -> None:
    """Write every file beside its target, and only then move them into place."""
    drafts: dict[Path, Path] = {}
    try:
        for target, content in contents.items():
            with _blaming(target):
                if (descriptor := _stream(target)) is not None:
                    with open(descriptor, "wb") as stream:
                        stream.writelines(_pieces(content))
                    continue
                path = Path(os.path.realpath(target))
                drafts[path] = path.with_name(f".{path.name}.{os.getpid()}.tmp")
                _write_draft(drafts[path], path, content)
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()

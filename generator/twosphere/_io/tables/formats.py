"""A table of scalars as csv, json or npz. Doubles read back exactly from all three."""

import io
import json
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import orjson

from twosphere._types import Array
from twosphere._work import chunks, progress

FORMAT_VERSION = 1

# Suffixes that promise a reader something other than what `table` writes.
_FOREIGN = """
    7z arrow asdf avro br bz2 cdf db doc docx dta feather fits gif gz h5 hdf hdf5 htm
    html ipynb jld jld2 jpeg jpg jsonl lz4 lzma mat md msgpack nc ndjson npy numbers
    ods orc parquet pdf pickle pkl png pq pt rar rda rdata rds root rtf sav sql sqlite
    svg tar tbz2 tex tgz tif tiff toml tsv txz vtk vtu xls xlsb xlsm xlsx xml xz yaml
    yml z zarr zip zst
"""

Columns = Mapping[str, Array]


def _listed(values: Array, infinity: bytes) -> bytes:
    """As JSON, less the outer brackets. repr would take most of a large table's time."""
    whole = np.ascontiguousarray(values)
    text = orjson.dumps(whole, option=orjson.OPT_SERIALIZE_NUMPY)[1:-1]
    # Only a wall's lambda is not finite.
    return text if np.isfinite(whole).all() else text.replace(b"null", infinity)


def _csv(columns: Columns, _about: Mapping[str, str | int]) -> Iterator[bytes]:
    yield f"{','.join(columns)}\n".encode()
    slices = chunks(len(next(iter(columns.values()))))
    for chunk in progress(slices, "writing", len(slices)):
        rows = np.column_stack([column[chunk] for column in columns.values()])
        yield _listed(rows, b"inf")[1:-1].replace(b"],[", b"\n") + b"\n"


def _json(columns: Columns, about: Mapping[str, str | int]) -> Iterator[bytes]:
    yield json.dumps(about).removesuffix("}").encode()
    for name, column in progress(columns.items(), "writing", len(columns)):
        yield f", {json.dumps(name)}: [".encode()
        for chunk in chunks(len(column)):
            yield (b"," if chunk.start else b"") + _listed(column[chunk], b"1e999")
        yield b"]"
    yield b"}\n"


class _Pipe(io.RawIOBase):
    """It cannot seek, so the archive never returns to what has been handed on."""

    def __init__(self) -> None:
        self._pieces: list[bytes] = []

    def write(self, data: Any) -> int:
        self._pieces.append(bytes(data))
        return len(self._pieces[-1])

    def drain(self) -> list[bytes]:
        pieces, self._pieces = self._pieces, []
        return pieces


def npz_pieces(members: Mapping[str, Array | str | float]) -> Iterator[bytes]:
    pipe = _Pipe()
    with zipfile.ZipFile(pipe, "w") as archive:
        for name, value in members.items():
            with archive.open(f"{name}.npy", "w") as member:
                np.save(member, value, allow_pickle=False)
            yield from pipe.drain()
    yield from pipe.drain()


def _npz(columns: Columns, about: Mapping[str, str | int]) -> Iterator[bytes]:
    return npz_pieces({**about, **columns})


_ENCODERS = {"csv": _csv, "json": _json, "npz": _npz}


def choose_format(path: Path | None, stated: str | None) -> str:
    """A suffix that names a format gets that format, or a refusal."""
    suffix = path.suffix[1:].lower() if path else ""
    if suffix in _FOREIGN.split():
        raise ValueError(
            f"{path} names the format .{suffix}, which table does not write: use "
            f".{', .'.join(_ENCODERS)}, or a neutral suffix such as .txt"
        )
    if suffix not in _ENCODERS:
        return stated or "csv"
    if stated not in (None, suffix):
        raise ValueError(f"--format {stated} conflicts with the suffix of {path}")
    return suffix


def encode(columns: Columns, about: Mapping[str, str], form: str) -> Iterator[bytes]:
    """The file, piece by piece."""
    return _ENCODERS[form](columns, {"format_version": FORMAT_VERSION, **about})

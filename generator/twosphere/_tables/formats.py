"""A table of scalars as csv, json or npz. Doubles read back exactly from all three."""

import io
import json
from collections.abc import Mapping
from typing import Any

import numpy as np

from twosphere._simulation.checks import Array

FORMAT_VERSION = 1


def encode(columns: Mapping[str, Array], scaling: str, file_format: str) -> bytes:
    about: dict[str, Any] = {"format_version": FORMAT_VERSION, "scaling": scaling}
    if file_format == "npz":
        buffer = io.BytesIO()
        np.savez(buffer, **about, **columns)  # type: ignore[arg-type]
        return buffer.getvalue()
    lists = {name: column.tolist() for name, column in columns.items()}
    if file_format == "json":
        return (json.dumps(about | lists) + "\n").encode()
    rows = (",".join(map(repr, row)) for row in zip(*lists.values()))
    return "\n".join((",".join(lists), *rows, "")).encode()

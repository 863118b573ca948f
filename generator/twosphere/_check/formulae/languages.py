"""What differs between the languages that a formula may be typed in."""

import re
from pathlib import PurePath
from typing import NamedTuple

_C_COMMENTS = r"//[^\n]*|/\*.*?\*/|#(?!\s*define\b)[^\n]*"
_DOCSTRINGS = r'""".*?"""' + r"|\'\'\'.*?\'\'\'"
_BLOCKS = r"%\{\s*\n.*?%\}"


class Language(NamedTuple):
    title: str
    suffixes: tuple[str, ...]
    comments: str
    # What shows that a text is in this language, and in none of the others.
    mark: str = "(?!)"
    truncates: bool = False
    has_caret: bool = True
    ignores_case: bool = False
    is_fixed_form: bool = False


_FORTRAN = Language(
    "Fortran",
    (".f90", ".f95", ".f03", ".f08"),
    r"![^\n]*|#[^\n]*",
    r"^\s*!|&\s*$|\s::\s|\d\.?\d*[dD][-+]?\d|\d\._?\d*_[a-z]",
    truncates=True,
    has_caret=False,
    ignores_case=True,
)
LANGUAGES = {
    "c": Language(
        "C",
        (".c", ".h", ".cpp", ".cc", ".cxx", ".hpp", ".hh", ".cu", ".cuh"),
        _C_COMMENTS,
        r"^\s*//|;\s*/[/*]|^\s*/\*|^\s*(const\s+)?(double|float)\s+(?!precision)\w|std::|\bM_PI\b|\bpowf?\(.*;\s*$",
        truncates=True,
        has_caret=False,
    ),
    "fortran": _FORTRAN,
    "fortran77": _FORTRAN._replace(
        suffixes=(".f", ".for"),
        comments=r"(?<![^\n])[cC*][^\n]*|![^\n]*",
        mark="(?!)",
        is_fixed_form=True,
    ),
    "python": Language(
        "Python",
        (".py",),
        rf"#[^\n]*|{_DOCSTRINGS}",
        r"^\s*def\s|^\s*import\s|\b(np|math)\.\w",
        has_caret=False,
    ),
    "matlab": Language(
        "MATLAB", (".m",), rf"{_BLOCKS}|%[^\n]*", r"^\s*%|;\s*%|\.\^|\.\.\.\s*$"
    ),
}
UNKNOWN = Language(
    "", (), rf"{_C_COMMENTS}|{_DOCSTRINGS}|{_BLOCKS}|!(?!=)[^\n]*|(?<!\S)%[^\n]*"
)


def language_of_file(name: str) -> str | None:
    suffix = PurePath(name).suffix.lower()
    return next((x for x, y in LANGUAGES.items() if suffix in y.suffixes), None)


def language_of_text(text: str) -> Language:
    """It stays unknown unless the text has the marks of exactly one."""
    found = [x for x in LANGUAGES.values() if re.search(x.mark, text, re.MULTILINE)]
    return found[0] if len(found) == 1 else UNKNOWN

"""Typed text as statements of tokens, without its comments and its marks of continuation."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from twosphere._check.formulae.languages import Language

MAX_CHARACTERS, MAX_NESTING = 100_000, 50
_NAME = r"[^\W\d]\w*"
_KINDS = {
    "joint": r"(?:&|\\|\.\.\.)[ \t]*(?:[!%][^\n]*)?\n(?:\s*![^\n]*\n)*(?:\s*&)?|\n[ \t]*&",
    "number": r"(?:\d+(?:\.(?![*/^]|\.\.)\d*|\.(?=[*/^]))?|\.\d+)(?:[eEdD][-+]?\d+)?(?:_\w+|[fFlL]\b)?",
    "cast": r"\(\s*(?:long\s+)?(?:double|float|real|Real|Scalar)\s*\)|static_cast<[\w\s:]+>",
    "name": rf"{_NAME}(?:(?:\.|->|::|%){_NAME})*",
    "end": r"\n",
    "space": r"\s",
    "sign": r"[-+*/]=|\*\*|\.[*/^]|[=<>!]=|::|//|.",
}
# As a word processor or a PDF gives them.
_LOOKALIKES = str.maketrans("−–×·", "--**")
_OPERATORS = {"+", "-", "*", "/", "**", "^", "=", "+=", "-=", "*=", "/=", ","}


class Token(NamedTuple):
    kind: str
    text: str
    line: int


def refusal(line: int, text: str) -> ValueError:
    return ValueError(f"line {line}: {text}")


def _tokens(text: str, language: Language) -> Iterator[Token]:
    if language.is_fixed_form:
        text = re.sub(r"(?m)^ {5}[^\s0]", "     &", text)
    kinds = {"comment": language.comments, **_KINDS}
    line = 1
    for found in re.finditer(
        "|".join(f"(?P<{x}>{y})" for x, y in kinds.items()),
        text.translate(_LOOKALIKES),
        re.DOTALL,
    ):
        kind, word = str(found.lastgroup), found[0]
        if kind not in ("comment", "joint", "space"):
            yield Token(kind, word[-1] if word in (".*", "./", ".^") else word, line)
        line += word.count("\n")


def _goes_on(statement: list[Token], rest: list[Token]) -> bool:
    """Whether a line's end is inside a formula, as it may be in C."""
    following = [x.text for x in rest[:3]]
    is_pointer = following[:1] == ["*"] and following[-1].endswith("=")
    is_declaration = statement[0].text in ("import", "from", "use")
    return not is_declaration and (
        statement[-1].text in _OPERATORS
        or (bool(rest) and following[0] in _OPERATORS and not is_pointer)
    )


def statements(text: str, language: Language) -> Iterator[list[Token]]:
    tokens, depth = list(_tokens(text, language)), 0
    tokens = [
        x
        for x, y in zip(tokens, [*tokens[1:], None])
        if not (x.kind == "end" and y and y.kind == "end")
    ]
    statement: list[Token] = []
    for place, token in enumerate(tokens):
        depth += (token.text in ("(", "[")) - (token.text in (")", "]"))
        if not 0 <= depth <= MAX_NESTING:
            raise refusal(
                token.line,
                (
                    f"brackets are nested beyond the limit of {MAX_NESTING}"
                    if depth > 0
                    else f"{token.text} closes no bracket"
                ),
            )
        if token.kind == "end" and (
            depth or (statement and _goes_on(statement, tokens[place + 1 : place + 4]))
        ):
            continue
        if token.kind != "end" and (depth or token.text not in (";", "{", "}")):
            statement.append(token)
        elif statement:
            yield statement
            statement = []
    if depth:
        raise refusal(statement[0].line, "a bracket is never closed")
    if statement:
        yield statement

"""Statements as assignments. A formula becomes a list of steps, each operator after its operands."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from twosphere._check.formulae.languages import Language
from twosphere._check.formulae.tokens import MAX_NESTING, Token, refusal, statements

_BRANCHES = {
    "if",
    "else",
    "elif",
    "elseif",
    "for",
    "while",
    "do",
    "switch",
    "case",
    "select",
    "where",
    "goto",
    "parfor",
    "try",
    "?",
}
_PASSED_OVER = {
    "import",
    "from",
    "use",
    "using",
    "implicit",
    "end",
    "module",
    "program",
    "contains",
    "namespace",
    "typedef",
    "global",
    "clear",
    "syms",
}
_HEADERS = {"def", "function", "subroutine"}
_TYPES = {
    "real",
    "double",
    "float",
    "integer",
    "int",
    "parameter",
    "const",
    "static",
    "auto",
    "long",
    "logical",
}
_ASSIGNMENTS = {"=", "+=", "-=", "*=", "/="}


class Step(NamedTuple):
    # "number", "name", "sign", "negate" or "call".
    kind: str
    text: str
    line: int
    # The arguments of a call.
    arity: int = 0


class Assignment(NamedTuple):
    name: str
    line: int
    # Empty for a function's argument, which is an input from there on.
    steps: tuple[Step, ...] = ()


def _split(tokens: Sequence[Token], marks: set[str]) -> Iterator[int]:
    """The places of these marks, outside all brackets."""
    depth = 0
    for place, token in enumerate(tokens):
        depth += (token.text in ("(", "[")) - (token.text in (")", "]"))
        if not depth and token.text in marks:
            yield place


def _spelled(tokens: Sequence[Token]) -> str:
    return "".join(x.text for x in tokens)


class _Formula:
    def __init__(self, tokens: Sequence[Token], language: Language, line: int) -> None:
        self._tokens, self._language, self._place = (
            [*tokens, Token("end", "", tokens[-1].line if tokens else line)],
            language,
            0,
        )
        self.steps: list[Step] = []
        self._sum(0)
        self._expect("")

    @property
    def _next(self) -> Token:
        return self._tokens[self._place]

    def _take(self, *texts: str) -> Token | None:
        token = self._next
        self._place += token.text in texts
        return token if token.text in texts else None

    def _expect(self, text: str) -> None:
        if not self._take(text):
            raise self._stuck()

    def _stuck(self) -> ValueError:
        _, text, line = self._next
        return refusal(
            line,
            (
                f"{text[:40]!r} is not understood here: a formula has numbers, names, + - * /, powers, log, sqrt and exp"
                if text
                else "the formula ends too early"
            ),
        )

    def _sum(self, depth: int) -> None:
        self._product(depth)
        while sign := self._take("+", "-"):
            self._product(depth)
            self.steps.append(Step(*sign))

    def _product(self, depth: int) -> None:
        self._signed(depth)
        while sign := self._take("*", "/"):
            self._signed(depth)
            self.steps.append(Step(*sign))

    def _signed(self, depth: int, is_exponent: bool = False) -> None:
        first = self._next
        if depth > MAX_NESTING:
            raise refusal(
                first.line, f"the formula is nested beyond the limit of {MAX_NESTING}"
            )
        if first.kind == "cast" or first.text in ("+", "-"):
            self._place += 1
            self._signed(depth + 1, is_exponent)
            if first.text != "+":
                self.steps.append(
                    Step("negate", "", first.line)
                    if first.text == "-"
                    else Step("call", "real", first.line, 1)
                )
            return
        self._operand(depth)
        # MATLAB takes a^b^c from the left, and the others take a**b**c from the right.
        while not is_exponent and (sign := self._take("**", "^")):
            if sign.text == "^" and not self._language.has_caret:
                raise refusal(sign.line, f"^ is not a power in {self._language.title}")
            self._signed(depth + 1, sign.text == "^")
            self.steps.append(Step("sign", "**", sign.line))

    def _operand(self, depth: int) -> None:
        kind, text, line = self._next
        if self._take("("):
            self._sum(depth + 1)
            return self._expect(")")
        if kind not in ("number", "name"):
            raise self._stuck()
        start, self._place = self._place, self._place + 1
        if kind == "name" and self._take("("):
            count = 0
            while self._next.text != ")" and (not count or self._take(",")):
                count += 1
                if not self._take(":"):
                    self._sum(depth + 1)
                else:
                    self.steps.append(Step("number", "1", line))
            self._expect(")")
            return self.steps.append(
                Step("call", _spelled(self._tokens[start : self._place]), line, count)
            )
        while kind == "name" and self._next.text == "[":
            self._place += next(_split(self._tokens[self._place :], {"]"}), 0) + 1
            if self._take("."):
                self._place += self._next.kind == "name"
        self.steps.append(Step(kind, _spelled(self._tokens[start : self._place]), line))


def _target(tokens: Sequence[Token]) -> str:
    """Without a type before it, or Python's annotation after it."""
    tokens = tokens[: next(_split(tokens, {":"}), len(tokens))]
    starts = [
        n
        for n in _split(tokens, {x.text for x in tokens if x.kind == "name"})
        if not n or tokens[n - 1].text != "."
    ]
    return _spelled(tokens[starts[-1] :]) if starts else ""


def _assignments(tokens: list[Token], language: Language) -> Iterator[Assignment]:
    """Several may share a declaration."""
    commas = [-1, *_split(tokens, {","}), len(tokens)]
    is_declared = tokens[1:] and (
        tokens[1].kind == "name"
        or tokens[0].text.lower() in _TYPES
        or tokens[1].text == "::"
    )
    parts = [tokens[a + 1 : b] for a, b in zip(commas, commas[1:])]
    places = [next(_split(x, _ASSIGNMENTS), None) for x in parts]
    if None in places and not is_declared:
        raise refusal(
            tokens[0].line,
            f"{_spelled(tokens)[:40]!r} is not an assignment to one name: leave it out, or write it as one",
        )
    for part, place in zip(parts, places):
        if place is not None:
            name, (_, sign, line) = _target(part[:place]), part[place]
            if not name:
                raise refusal(line, f"{sign} has no name before it")
            steps = _Formula(part[place + 1 :], language, line).steps
            if sign != "=":
                steps = [Step("name", name, line), *steps, Step("sign", sign[0], line)]
            yield Assignment(name, part[0].line, tuple(steps))


def _header(tokens: list[Token]) -> int | None:
    """The place of the name, if this statement opens a function."""
    words = [x.text.lower() for x in tokens]
    calls = [
        n
        for n in range(len(words) - 1)
        if words[n + 1] == "(" and tokens[n].kind == "name" and words[n] not in _TYPES
    ]
    is_typed = (
        calls
        and calls[0]
        and not {"=", "::", "call", "return"} & set(words[: calls[0]])
        and not any(_split(tokens, _ASSIGNMENTS))
    )
    return (
        calls[0] if calls and (_HEADERS & set(words[: calls[0]]) or is_typed) else None
    )


def parse(text: str, language: Language) -> Iterator[Assignment]:
    function = ""
    for tokens in statements(text, language):
        words, line = [x.text.lower() for x in tokens], tokens[0].line
        is_plain = words[1:2] and words[1] in _ASSIGNMENTS
        if not is_plain and (
            words[0] in _PASSED_OVER or words[0] == "@" or words == ["return"]
        ):
            continue
        if branch := next(
            (x for x in tokens[bool(is_plain) :] if x.text.lower() in _BRANCHES), None
        ):
            raise refusal(
                branch.line,
                f"{branch.text!r} starts a loop or a branch, which cannot be checked: keep only the assignments that hold near contact",
            )
        if words[:2] == ["#", "define"] and tokens[3:]:
            yield Assignment(
                tokens[2].text, line, tuple(_Formula(tokens[3:], language, line).steps)
            )
        elif words[0] == "return":
            if function and len(tokens) > 2 or tokens[1].text != function:
                yield Assignment(
                    function or "return",
                    line,
                    tuple(_Formula(tokens[1:], language, line).steps),
                )
        elif (place := _header(tokens)) is not None:
            function = re.split(r"::|\.", tokens[place].text)[-1]
            yield from (
                Assignment(x.text, line)
                for x in tokens[place + 1 :]
                if x.kind == "name"
            )
        elif words[:2] == ["parameter", "("]:
            yield from _assignments(tokens[2:-1], language)
        elif words[0] == "call":
            raise refusal(
                line, "a call may change any value: paste the lines that it runs"
            )
        else:
            yield from _assignments(tokens, language)

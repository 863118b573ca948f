"""Each language has one set of helpers, of which a file gets those that it uses."""

import re

_HEADING = re.compile(r"(?m)^@@(.*)\n")


def uses(text: str, *words: str) -> bool:
    """Whether one of the words stands in the text, and not as part of a longer name."""
    ends = (r"\b" * bool(re.search(r"\w\Z", word)) for word in words)
    whole = (rf"(?<![\w.]){re.escape(word)}{end}" for word, end in zip(words, ends))
    return bool(re.search("|".join(whole), text))


def needed(helpers: str, body: str) -> str:
    """A line "@@ words" starts a helper, which is kept if one of the words is used.

    A helper may use those above it.
    """
    _, *pieces = _HEADING.split(helpers)
    kept = ""
    for words, text in reversed(list(zip(pieces[::2], pieces[1::2]))):
        if uses(kept + body, *words.split()):
            kept = text + kept
    return kept

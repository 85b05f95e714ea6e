"""Lines of words: spaces separate, quotes join, and # after a space starts a comment."""

import json
import re

from ftviz.formats.decoding import survives
from ftviz.formats.model import FormatError

_WORD = re.compile(
    r"""\s*+(?:
        "(?P<double>(?:[^"\\]|\\.)*+)"(?!\S)
      | "(?P<doubled>(?:[^"]|"")*+)"(?!\S)
      | (?:'(?P<single>[^']*+)'|[“„](?P<curly>[^“„”]*+)[“”]|‘(?P<curly_single>[^‘’]*+)’)(?!\S)
      | (?P<comment>\#.*)
      | (?P<bare>\S+)
    )""",
    re.VERBOSE,
)
NEEDS_CARE = re.compile(r"""["'“„‘#]""")
_BARE = re.compile(r"""[^\s"'“„‘#%{,;|][^\s",;|]*""")


def split_words(line: str, number: int, *, escapes: bool = False) -> list[str]:
    """With `escapes`, a backslash in quotes works as in JSON; otherwise it only guards a quote."""
    words = []
    for found in _WORD.finditer(line.rstrip()):
        kind = str(found.lastgroup)
        word = found[kind]
        if kind == "comment":
            break
        if kind == "bare" and word.startswith('"'):
            raise FormatError("A quotation mark is not closed, or no space follows it.", number)
        if kind == "doubled":
            word = word.replace('""', '"')
        elif kind == "double" and "\\" in word:
            word = _unescaped(word) if escapes else word.replace('\\"', '"')
        words.append(word)
    return words


def as_word(name: str) -> str:
    """The name as `split_words` reads it back.

    >>> print(as_word("room#1"), as_word("New York"), as_word("#1"))
    room#1 "New York" "#1"
    """
    if survives(name) and _BARE.fullmatch(name):
        return name
    return json.dumps(name, ensure_ascii=not survives(name))


def _unescaped(word: str) -> str:
    try:
        return str(json.loads(f'"{word}"', strict=False))
    except ValueError:
        return word.replace('\\"', '"')

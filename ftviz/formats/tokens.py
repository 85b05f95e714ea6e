"""Splitting a line at spaces, with quoted tokens and comments that start with #."""

import json
import re

from ftviz.formats.decoding import round_trips
from ftviz.formats.model import FormatError

_TOKEN = re.compile(
    r"""\s*+(?:
        "(?P<double>(?:[^"\\]|\\.)*+)"(?!\S)
      | "(?P<doubled>(?:[^"]|"")*+)"(?!\S)
      | (?:'(?P<single>[^']*+)'|[“„](?P<curly>[^“„”]*+)[“”]|‘(?P<curly_single>[^‘’]*+)’)(?!\S)
      | (?P<comment>\#.*)
      | (?P<bare>\S+)
    )""",
    re.VERBOSE,
)
QUOTE_OR_COMMENT = re.compile(r"""["'“„‘#]""")
_BARE = re.compile(r"""[^\s"'“„‘#%{,;|][^\s",;|]*""")


def tokenize(line: str, number: int, *, escapes: bool = False) -> list[str]:
    """With `escapes`, a backslash in quotes works as in JSON; otherwise it only escapes a quote."""
    tokens = []
    for found in _TOKEN.finditer(line.rstrip()):
        kind = str(found.lastgroup)
        token = found[kind]
        if kind == "comment":
            break
        if kind == "bare" and token.startswith('"'):
            raise FormatError("A quotation mark is not closed, or no space follows it.", number)
        if kind == "doubled":
            token = token.replace('""', '"')
        elif kind == "double" and "\\" in token:
            token = _unescaped(token) if escapes else token.replace('\\"', '"')
        tokens.append(token)
    return tokens


def quote_token(name: str) -> str:
    """The name as `tokenize` reads it back.

    >>> print(quote_token("room#1"), quote_token("New York"), quote_token("#1"))
    room#1 "New York" "#1"
    """
    if round_trips(name) and _BARE.fullmatch(name):
        return name
    return json.dumps(name, ensure_ascii=not round_trips(name))


def _unescaped(token: str) -> str:
    try:
        return str(json.loads(f'"{token}"', strict=False))
    except ValueError:
        return token.replace('\\"', '"')

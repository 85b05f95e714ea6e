"""Adjacency lists: a vertex and then its neighbours, as `a b c` or `a: b, c`."""

import re

from ftviz.formats.lines import lines
from ftviz.formats.model import Context, FormatError
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tokens import tokenize

_PUNCTUATION = re.compile(r'("(?:[^"\\]|\\.)*+"?)|[,;]|:(?!\S)')


def parse(text: str, context: Context) -> RawGraph:
    raw = RawGraph()
    for number, line in enumerate(lines(text), 1):
        if line.lstrip().startswith("%"):
            continue
        tokens = tokenize(_PUNCTUATION.sub(lambda found: found[1] or " ", line), number)
        if any(token.startswith("{") for token in tokens):
            raise FormatError("An adjacency list holds only names, not attributes.", number)
        vertices = [raw.vertex(token, number) for token in tokens]
        for neighbour in vertices[1:]:
            raw.add_edge(vertices[0], neighbour, number)
    return raw

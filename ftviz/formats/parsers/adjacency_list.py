"""Adjacency lists: a vertex and then its neighbours, as `a b c` or `a: b, c`."""

import re

from ftviz.formats.lines import lines
from ftviz.formats.listing import Listing
from ftviz.formats.model import Context, FormatError
from ftviz.formats.words import split_words

_PUNCTUATION = re.compile(r'("(?:[^"\\]|\\.)*+"?)|[,;]|:(?!\S)')


def parse(text: str, context: Context) -> Listing:
    listing = Listing()
    for number, line in enumerate(lines(text), 1):
        if line.lstrip().startswith("%"):
            continue
        words = split_words(_PUNCTUATION.sub(lambda found: found[1] or " ", line), number)
        if any(word.startswith("{") for word in words):
            raise FormatError("An adjacency list holds only names, not attributes.", number)
        vertices = [listing.vertex(word, number) for word in words]
        for neighbour in vertices[1:]:
            listing.add_edge(vertices[0], neighbour, number)
    return listing

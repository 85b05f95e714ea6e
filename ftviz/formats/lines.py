"""Iterating over the lines of a long text without copying all of it."""

import io
from collections.abc import Iterator
from itertools import chain

from ftviz.formats import limits

Row = tuple[int, list[str]]

_BLOCK = 2**16
_SAMPLE_ROWS = 300
_SAMPLE_CELLS = 200_000


def lines(text: str) -> Iterator[str]:
    """Each line with its line end."""
    return chain.from_iterable(io.StringIO(block, newline="\n") for block in blocks(text))


def blocks(text: str, after_line: int = 0) -> Iterator[str]:
    """The text in blocks of whole lines."""
    start = 0
    for _ in range(after_line):
        start = text.find("\n", start) + 1 or len(text)
    while start < len(text):
        end = text.find("\n", start + _BLOCK) + 1 or len(text)
        if end - start > limits.MAX_LINE_LENGTH:
            limits.check_line(end - start, line_at(text, end - 1))
        yield text[start:end]
        start = end


def token_rows(text: str, comments: str = "#%") -> Iterator[Row]:
    """The number and tokens of each line that is neither empty nor a comment."""
    for number, line in enumerate(lines(text), 1):
        tokens = line.split()
        if tokens and tokens[0][0] not in comments:
            yield number, tokens


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def last_line(text: str) -> int:
    return line_at(text, max(len(text) - 1, 0))


def take_sample(rows: Iterator[Row]) -> list[Row]:
    """The first rows, from which the format is detected."""
    sample, cells = [], 0
    for row in rows:
        sample.append(row)
        cells += len(row[1])
        if len(sample) == _SAMPLE_ROWS or (cells > _SAMPLE_CELLS and len(sample) > 3):
            break
    return sample

"""The fast path for edge tables: regular rows are read a block at a time."""

import re
from collections import defaultdict

import numpy as np

from ftviz.formats import limits
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.source import SPACE
from solvers.internal import Indices

_LINE_END = "\x00"
# Comments, quotes and arrows, which only the row-by-row reader understands.
_SPECIAL = (*"#%\"'“„‘–—→↔", "//", "--", "->", "- ", "-\t", "-\n")
_PADDED = re.compile(r" 0\d")
_SMALL_NUMBERS = 2**22


def regular_cells(block: str, separator: str, width: int) -> list[str] | None:
    """All the cells, with a sentinel after each row, if every line has `width` simple cells."""
    if not block.endswith("\n") or any(s[0] in block and s in block for s in _SPECIAL):
        return None
    if separator == SPACE:
        cells = block.replace("\n", f" {_LINE_END} ").split()
    else:
        joined = block.replace("\n", f"{separator}{_LINE_END}{separator}")
        cells = list(map(str.strip, joined.split(separator)[:-1]))
    rows = block.count("\n")
    regular = (
        len(cells) == rows * (width + 1) and cells[width :: width + 1].count(_LINE_END) == rows
    )
    return cells if regular else None


class Numbering:
    """Maps names to vertex numbers in bulk, in order of first appearance."""

    def __init__(self, raw: RawGraph) -> None:
        self._index: defaultdict[str, int] = defaultdict(None, raw.index)
        raw.index = self._index
        # Vertex + 1 for each small integer name, or 0. An array is far quicker than the dict.
        self._by_number = np.zeros(_SMALL_NUMBERS, np.int32)

    def vertices(self, names: list[str]) -> Indices:
        joined = " " + " ".join(names)
        digits = joined.replace(" ", "")
        integers = digits.isascii() and digits.isdecimal() and not _PADDED.search(joined)
        if integers and len(joined) - len(digits) == len(names):
            numbers = np.fromstring(joined, np.int64, sep=" ")
            if numbers.min() >= 0 and numbers.max() < _SMALL_NUMBERS:
                return self._numbered(numbers.astype(np.int32))
        return self._named(names)

    def _numbered(self, numbers: Indices) -> Indices:
        unknown = numbers[self._by_number[numbers] == 0]
        self._by_number[unknown] = self._named(list(map(str, unknown.tolist()))) + 1
        return self._by_number[numbers] - 1

    def _named(self, names: list[str]) -> Indices:
        index = self._index
        index.default_factory = index.__len__
        found = np.fromiter(map(index.__getitem__, names), np.int32, len(names))
        index.default_factory = None
        limits.check_vertices(len(index))
        return found

"""The text of `--cut` and `--cut-file` as a cut that `solvers.evaluate` takes."""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ftviz.formats.spreadsheet import unescape
from solvers import InputError
from solvers.internal import ArrayGraph

_SIDE = r"(?i:[+-]?[01](?:\.0*)?(?:e[+-]?0+)?|true|false)"
_VECTOR = re.compile(rf"{_SIDE}(?:[\s,;]+{_SIDE})*[,;]?")
_NAME_AND_SIDE = re.compile(rf"(.*?\S)(?:\s*[=:;]\s*|\s+)({_SIDE})")

Cut = list[str] | dict[str, str]


def parse_cut(text: str, graph: ArrayGraph) -> Cut:
    """Distinct names of vertices are one side. Anything else may give each vertex a side.

    >>> graph = ArrayGraph.from_edges("abc", [], [], [])
    >>> [parse_cut(text, graph) for text in ("a, c", "[1 -1 1]", "a=1, b=0, c=1")]
    [['a', 'c'], ['1', '-1', '1'], {'a': '1', 'b': '0', 'c': '1'}]
    """
    lines = [line.rstrip("\n") for line in io.StringIO(text, newline=None)]
    rows = [row for line in lines if any(row := _cells(line, graph))]
    names = [cell for row in rows for cell in row if cell]
    known = all(name in graph.index for name in names)
    if known and len(set(names)) == len(names):
        return names
    bare = text.strip().removeprefix("[").removesuffix("]").strip()
    vector = re.findall(_SIDE, bare) if _VECTOR.fullmatch(bare) else []
    if re.fullmatch("[01]+", bare):
        vector = list(bare)
    if len(vector) == graph.n:
        return vector
    pairs = _pairs(rows, names)
    # Two short rows with a repeated name are more likely names than part of a table.
    if pairs and (len(pairs) >= min(3, graph.n) or not (known or vector)):
        return _mapping(pairs)
    if known:
        return names
    if len(vector) > 2:
        raise InputError(
            f"The cut is not a list of vertices, and has {len(vector):,} sides for "
            f"{graph.n:,} vertices."
        )
    return _from_json(text) or names


def _cells(line: str, graph: ArrayGraph) -> list[str]:
    try:
        cells = [line] if line in graph.index else next(csv.reader([line], skipinitialspace=True))
    except csv.Error as error:
        if len(line) > csv.field_size_limit() and '"' not in line:
            # A long vector without commas.
            return [line]
        raise InputError(f"Cannot read the cut: {error}. Separate names by commas.") from None
    return [cell if cell in graph.index else cell.strip() for cell in cells]


def _pairs(rows: Sequence[list[str]], cells: Sequence[str]) -> list[tuple[str, str]]:
    """From a table with a column of sides, or from cells such as `a=1` and `a 1`."""
    headings = [cell.lower() for cell in rows[0]]
    if "side" in headings[1:] and all(len(row) == len(headings) for row in rows):
        name = headings.index("name") if "name" in headings else 0
        return [(unescape(row[name]), row[headings.index("side")]) for row in rows[1:]]
    if all(len(row) == 2 for row in rows):
        # pandas heads an unnamed index with nothing, and an unnamed column with 0.
        body = rows[1:] if not rows[0][0] or not re.fullmatch(_SIDE, rows[0][1]) else rows
        if body and all(re.fullmatch(_SIDE, side) for _, side in body):
            return [(name, side) for name, side in body]
    matches = [match for cell in cells if (match := _NAME_AND_SIDE.fullmatch(cell))]
    return [(match[1], match[2]) for match in matches] if len(matches) == len(cells) else []


def _mapping(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    pairs = list(pairs)
    for name, times in Counter(name for name, _ in pairs).most_common(1):
        if times > 1:
            raise InputError(f"The cut gives {name!r} a side {times} times.")
    return dict(pairs)


def _from_json(text: str) -> Cut | None:
    try:
        value = json.loads(text, object_pairs_hook=tuple, parse_int=str, parse_float=str)
    except (ValueError, RecursionError):
        return None
    if isinstance(value, tuple):
        return _mapping((name, str(side)) for name, side in value)
    return list(map(str, value)) if isinstance(value, list) else None

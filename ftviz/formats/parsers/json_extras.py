"""What a JSON object holds beside its edges: lists of weights, and a count of the vertices."""

import re
from collections.abc import Container

from ftviz.formats import limits
from ftviz.formats.model import Context, FormatError, quoted, quoted_list
from ftviz.formats.numbers import is_whole
from ftviz.formats.parsers.json_tables import is_flat
from ftviz.formats.parsers.json_text import Json
from ftviz.formats.raw_graph import WEIGHT_NAMES, Column, RawGraph
from ftviz.phrases import count

_WEIGHTS = re.compile(r"(?:edge_?|link_?)?(?:weights?|values?|w)|edge_attr", re.IGNORECASE)
_COUNT = re.compile(
    r"n|order|(?:n|num|number_of)?_?(?:nodes|vertices)|(?:node|vertex)_?count", re.IGNORECASE
)
_OF_VERTICES = re.compile("node|vert|^[xy]$|label|name", re.IGNORECASE)


def has_weights(graph: Json) -> bool:
    return isinstance(graph.value, dict) and any(map(_WEIGHTS.fullmatch, graph.value))


def add_extras(graph: Json, used: Container[object], raw: RawGraph, context: Context) -> None:
    """`used` are the keys that were read. Any other list of data gets a notice."""
    unused = []
    weighted = any(
        name.casefold() in (*WEIGHT_NAMES, raw.unnamed_weight) and any(column.values)
        for name, column in raw.columns.items()
    )
    for position, (key, value) in enumerate(graph.value.items()):
        if key in used:
            continue
        text = "" if isinstance(value, list | dict) else str(value)[:30]
        if _COUNT.fullmatch(key) and is_whole(text):
            if (amount := int(float(text))) != len(raw.index):
                _add_isolated(key, amount, raw, context)
        elif value and isinstance(value, list):
            if all(isinstance(item, list) and len(item) == 1 for item in value):
                value = [item[0] for item in value]
            is_weight = _WEIGHTS.fullmatch(key) and is_flat(value)
            if is_weight and len(value) != len(raw.tails) and context.options.weight is not None:
                raise FormatError(
                    f"{quoted(key)} holds {count(len(value), 'value')} for "
                    f"{count(len(raw.tails), 'edge')}. Correct it, or ignore the weights.",
                    graph.line_of(position),
                )
            per_edge = is_flat(value) and len(value) == len(raw.tails) and key not in raw.columns
            if per_edge and not _OF_VERTICES.search(key):
                raw.columns[key] = Column(value)
                if is_weight and not weighted:
                    raw.unnamed_weight = key
                    continue
            if not per_edge or _OF_VERTICES.search(key) or weighted:
                unused.append(key)
        elif value and isinstance(value, dict) and re.search("weight|label|name|^pos", key):
            unused.append(key)
    if unused:
        context.notice(f"The data under {quoted_list(unused)} was not used.")


def _add_isolated(key: str, amount: int, raw: RawGraph, context: Context) -> None:
    limits.check_vertices(amount)
    first = 0 if "0" in raw.index or not raw.index else 1
    names = [str(first + position) for position in range(amount)]
    if raw.index.keys() <= set(names):
        for name in names:
            raw.vertex(name)
    else:
        context.notice(
            f"{quoted(key)} is {amount:,}, but the edges do not number their vertices up to that, "
            "so it was not used."
        )

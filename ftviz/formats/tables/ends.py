"""Choosing the two columns that hold the ends of an edge, by their headings and their values."""

import re
from collections.abc import Sequence
from itertools import combinations, pairwise

from ftviz.formats.model import Context, FormatError, position_of, quoted
from ftviz.formats.numbers import is_number, is_whole
from ftviz.formats.raw_graph import WEIGHT_NAMES
from ftviz.formats.tables.evidence import VERTEX_ATTRIBUTE, vertex_table_error
from ftviz.formats.tables.headers import counts_rows, heading_pairs, named_ends

_INDEX_HEADING = re.compile(r"|#|index|no\.?|nr|edge|(?:edge[ _]?)?id|unnamed: [\d.]+")
_MAX_COMPARED = 6
_Rows = Sequence[list[str]]


def chosen_ends(columns: list[str], wanted: Sequence[str | int]) -> tuple[int, int]:
    first, second = (position_of(name, columns, "column") for name in wanted)
    if first == second:
        raise FormatError("The two ends of an edge must come from different columns.")
    return first, second


def find_ends(
    headings: list[str], columns: list[str], body: _Rows, line: int, context: Context
) -> tuple[int, int]:
    """`headings` has "" where the file gives none, and `columns` has a name for every column."""
    if ends := named_ends(headings):
        return ends
    words = [heading.casefold() for heading in headings]
    usable = [at for at, word in enumerate(words) if word not in WEIGHT_NAMES]
    if len(usable) < 2:
        raise vertex_table_error(headings, line)
    headed = any(words)
    while headed and len(usable) > 2 and _is_index_heading(words[usable[0]], words[usable[1]]):
        del usable[0]
    first, second = usable[:2]
    for ends in heading_pairs(headings):
        only_loops = _column(body, ends[0]) == _column(body, ends[1])
        if not only_loops and (ends[0] == first or _overrules(ends, first, body)):
            return ends
    if len(usable) > 2 and has_index_column([cells[first:] for cells in body]):
        ends = usable[1], usable[2]
    else:
        ends = _sharing_names(usable[:_MAX_COMPARED], body)
    if ends != (first, second) or (headed and (len(usable) > 2 or {"source", "target"} & {*words})):
        context.notice(
            f"{quoted(columns[ends[0]])} and {quoted(columns[ends[1]])} were read as the "
            "ends of an edge; you can choose other columns."
        )
    elif not headed and len(words) > 3:
        context.notice(
            f"The {len(words)} columns have no names. The first two were read as the ends of "
            "an edge; you can choose others, and another weight."
        )
    elif not headed and len(body) > 3 and may_have_index_column(body):
        context.notice(
            "The first column counts the rows, but was read as an end of each edge. "
            "If it is an index, choose columns 2 and 3 as the ends."
        )
    return ends


def has_index_column(body: _Rows) -> bool:
    """Whether the first column counts the rows, and the next two are more like the ends."""
    if len(body) < 2 or any(len(cells) < 3 for cells in body) or not counts_rows(body):
        return False
    index, first, second = (_column(body, at) for at in range(3))
    if not any(map(is_number, first + second)):
        return _share(first, second) or len(set(first)) < len(first)
    # A path or a tree may number its rows too, but then no row is a loop.
    loops = [sum(map(str.__eq__, *pair)) for pair in pairwise((index, first, second))]
    apart = not (_share(index, first) or loops[1]) and len({*first} & {*second}) > 1
    return (
        all(map(is_whole, first + second))
        and _share(first, second)
        and (loops[0] > loops[1] or apart)
    )


def may_have_index_column(body: _Rows) -> bool:
    """Weaker evidence: the first column counts the rows, and the first two are not just a path."""
    index, first, second = (_column(body, at) for at in range(3))
    return (
        counts_rows(body)
        and all(map(is_whole, first + second))
        and first[:-1] != index[1:]
        and _share(first, second)
    )


def _is_index_heading(word: str, following: str) -> bool:
    identifies_vertex = word != "" and VERTEX_ATTRIBUTE.fullmatch(following)
    return _INDEX_HEADING.fullmatch(word) is not None and not identifies_vertex


def _overrules(pair: tuple[int, int], first: int, body: _Rows) -> bool:
    """Whether a later pair, such as “team1” and “team2”, is more like the ends than the first."""
    names = _column(body, pair[0]) + _column(body, pair[1])
    earlier = _column(body, first), _column(body, first + 1)
    if not any(map(is_number, names)):
        return pair[0] == first + 1 or not _share(*earlier)
    is_text = not any(map(is_number, earlier[0] + earlier[1]))
    return not is_text and all(is_whole(name) for name in names if is_number(name))


def _sharing_names(usable: list[int], body: _Rows) -> tuple[int, int]:
    """The first two columns, unless they have no name in common and another two have."""
    columns = {at: _column(body, at) for at in usable}
    if not _share(columns[usable[0]], columns[usable[1]]):
        # Not numbers, because a count or a rating may equal a vertex by chance.
        texts = [at for at in usable if all(v and not is_number(v) for v in columns[at])]
        for one, other in combinations(texts, 2):
            # It takes a few rows to rule out the first column.
            enough = (one == usable[0] or len(body) > 3) and len(
                {*columns[one], *columns[other]}
            ) > 2
            if enough and _share(columns[one], columns[other]):
                return one, other
    return usable[0], usable[1]


def _share(one: list[str], other: list[str]) -> bool:
    pairs = [(u, v) for u, v in zip(one, other, strict=True) if u and v and u != v]
    return not {u for u, _ in pairs}.isdisjoint(v for _, v in pairs)


def _column(body: _Rows, at: int) -> list[str]:
    return [cells[at] if at < len(cells) else "" for cells in body]

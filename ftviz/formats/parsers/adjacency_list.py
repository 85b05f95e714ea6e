"""Adjacency lists: a vertex and then its neighbours, as `a b c`, `a: b, c` or `a: b 2, c 3`."""

import re
from collections.abc import Iterator
from itertools import islice

from ftviz.formats.lines import Row, last_line, lines, take_sample
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.numbers import is_number, is_whole
from ftviz.formats.raw_graph import RawGraph, check_count, whole_number
from ftviz.formats.tables.printed import with_tuples_quoted
from ftviz.formats.tables.splitting import split_attributes
from ftviz.formats.tokens import tokenize

_QUOTED = r'"(?:[^"\\]|\\.)*+"?'
_PUNCTUATION = re.compile(rf"({_QUOTED})|[,;|]|:(?!\S)")
_CELL = re.compile(rf"(?:{_QUOTED}|[^\t,;|:\"]|:(?=\S))++")
_HEAD = re.compile(r'\s*+("[^"]*+"|[^\t,;|{":]++):(?!\S)')
_BRACKETS = re.compile(r"\s*+[\[{](.*)[\]}],?\s*+")
_NAME = r"""(?:"[^"]*+"|'[^']*+'|[^\s,;:=()\[\]]++)"""
_NUMBER = r"[-+]?[\d.]++(?:[eE][-+]?\d++)?"
# (b, 2), or b with an optional weight: b 2, b:2, b=2 or b(2).
_WEIGHTED = re.compile(
    rf"""[\s,;]*+(?:[(\[]\ *+({_NAME})[\s,]++({_NUMBER})\ *+[)\]]
      | ({_NAME})(?:\ *+[(\[]({_NUMBER})[)\]]|(?:\ *+[:=]\ *+|[\ \t]++)({_NUMBER}))?)(?![^\s,;])""",
    re.VERBOSE,
)
_MULTILINE = re.compile(r"(?:.*[\s,;|]0\n)*+.*[\s,;|]\d++\n.*[\s,;|]\{(?:'|\})")
_Line = tuple[int, str]


def is_adjacency_list(text: str) -> bool:
    """Whether every line starts with a name and a colon."""
    sample = list(islice(_data_lines(text[:200_000]), 300))
    heads = [found[1].strip() for _, line in sample if (found := _HEAD.match(line))]
    if not heads or len(heads) < len(sample):
        return False
    if all(re.fullmatch(r"\s*\w++[-–>]++\w++ ?: [\d.]++\s*", line) for _, line in sample):
        return False
    # `a b: 2` is a weighted edge, unless “a b” is also somebody's neighbour.
    rests = "".join(line.partition(":")[2] for _, line in sample)
    spaced = [head for head in heads if " " in head]
    return not spaced or any(head in rests for head in heads if head in spaced or len(head) > 2)


def parse(text: str, context: Context) -> RawGraph:
    text = with_tuples_quoted(text)
    top = list(islice(_data_lines(text), 300))
    if _MULTILINE.match("".join(line[:1000] for _, line in top)):
        return _read_multiline(text)
    if _has_weights(top):
        return _read_weighted(text, context)
    raw = RawGraph()
    for number, names in _rows(text, _names_hold_spaces(text)):
        if any(name.startswith("{") for name in names):
            raise FormatError("An adjacency list holds only names, not attributes.", number)
        vertices = [raw.vertex(name, number) for name in names]
        for neighbour in vertices[1:]:
            raw.add_edge(vertices[0], neighbour, number)
    if len(raw.tails) > 2 and len(set(raw.heads) - set(raw.tails)) == len(raw.tails) == len(top):
        context.notice("No two edges share a vertex. Check that the lines list neighbours.")
    return raw


def _data_lines(text: str) -> Iterator[_Line]:
    for number, line in enumerate(lines(text), 1):
        if line.lstrip()[:1] not in ("", "#", "%"):
            yield number, line


def _split_head(line: str) -> tuple[str, str] | None:
    """The name before the colon, and the rest without any brackets around it."""
    if not (head := _HEAD.match(line)):
        return None
    rest = line[head.end() :].partition(" # ")[0]
    listed = _BRACKETS.fullmatch(rest)
    return head[1].strip(), listed[1] if listed else rest


def _names_hold_spaces(text: str) -> bool:
    """Whether another separator is in use, and the words between two of them are one name."""
    rows = [cells for _, cells in take_sample(_rows(text, cells=True)) if cells]
    heads, names = {cells[0] for cells in rows}, {name for cells in rows for name in cells[1:]}
    if any(" " in cells[0] and (len(cells) > 1 or cells[0] in names) for cells in rows):
        return True
    listed = (name for cells in rows if len(cells) > 2 for name in cells[1:])
    return any(" " in name and heads.isdisjoint(name.split()) for name in listed)


def _rows(text: str, cells: bool) -> Iterator[Row]:
    for number, line in _data_lines(text):
        if line.rstrip(",\n ").endswith(("]", "}")) and (parts := _split_head(line)):
            line = ": ".join(parts)
        if cells:
            found = (cell[0].strip() for cell in _CELL.finditer(line.partition(" # ")[0]))
            yield number, [_unquoted(cell) for cell in found if cell]
        else:
            yield number, tokenize(_PUNCTUATION.sub(lambda found: found[1] or " ", line), number)


def _unquoted(name: str) -> str:
    is_quoted = len(name) > 1 and name[0] == name[-1] and name[0] in "\"'"
    return name[1:-1] if is_quoted and name.count(name[0]) == 2 else name


def _items(rest: str) -> list[re.Match[str]] | None:
    """The neighbours with their weights, or None if the text is not such a list."""
    items, at = [], 0
    while found := _WEIGHTED.match(rest, at):
        items.append(found)
        at = found.end()
    return None if rest[at:].strip(" \t\n,;") else items


def _has_weights(top: list[_Line]) -> bool:
    """Whether the number after a neighbour is its weight, and not another neighbour."""
    parts = [found for _, line in top if (found := _split_head(line[:10_000]))]
    heads = [head for head, _ in parts]
    # A vertex may itself be called “Room 1” or “GO:0001”.
    if len(parts) < len(top) or any(re.search(r"[ :=(]\d", head) for head in heads):
        return False
    numbered = any(map(is_number, heads))
    for _, rest in parts:
        items = _items(rest) or []
        for item in items:
            if item[2] or item[4] or (item[5] and re.search("[:=]", item[0])):
                return True
            if item[5] and not (numbered or is_number(item[3])):
                return True
            if item[5] and (not is_whole(item[5]) or "," in item[0]):
                return True
    return False


def _read_weighted(text: str, context: Context) -> RawGraph:
    raw = RawGraph()
    raw.separator = " "
    for number, line in _data_lines(text):
        parts = _split_head(line)
        items = _items(parts[1]) if parts else None
        if parts is None or items is None:
            raise FormatError("Expected neighbours with weights, as in “a: b 2, c 3”.", number)
        vertex = raw.vertex(_unquoted(parts[0]), number)
        for item in items:
            weight = item[2] or item[4] or item[5]
            neighbour = raw.vertex(_unquoted(item[1] or item[3]), number)
            raw.add_edge(vertex, neighbour, number, {"weight": weight})
    context.notice("The number after each neighbour was read as the weight of the edge.")
    return raw


def _read_multiline(text: str) -> RawGraph:
    """As networkx writes: a vertex and its degree, then a line for each neighbour."""
    raw, rows = RawGraph(), _data_lines(text)
    for number, line in rows:
        found = re.fullmatch(r"(.*\S)[\s,;|](\S+)", line.strip())
        if not found:
            raise FormatError(
                f"Expected a vertex and its degree, not {quoted(line.strip())}.", number
            )
        vertex = raw.vertex(_unquoted(found[1]), number)
        degree, before = whole_number(found[2], "a degree", number), len(raw.tails)
        for number, line in islice(rows, min(degree, len(text))):
            name, attributes = split_attributes(line)
            raw.add_edge(vertex, raw.vertex(_unquoted(name.strip()), number), number, attributes)
        if len(raw.tails) - before < degree:
            check_count(degree, len(raw.tails) - before, "neighbours", last_line(text))
    return raw

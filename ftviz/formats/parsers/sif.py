"""Cytoscape's simple interaction format: a vertex, a type of interaction, then its neighbours."""

import re
from collections.abc import Iterator

from ftviz.formats.lines import Row, lines, take_sample
from ftviz.formats.model import Context, FormatError, quoted_list
from ftviz.formats.numbers import is_number
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.headers import named_ends

# The types that Cytoscape's manual suggests.
_USUAL_TYPES = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}


def is_sif(text: str, extension: str) -> bool:
    """Whether the second column holds a few words that are never vertices, between two that are."""
    rows = [cells for _, cells in take_sample(_rows(text)) if len(cells) > 1]
    if not rows or named_ends(rows[0]):
        return False
    if extension == ".sif":
        return len(rows[0]) > 2
    if any(len(cells) == 2 for cells in rows):
        return False
    types = [cells[1] for cells in rows]
    sources, targets = {cells[0] for cells in rows}, {c for cells in rows for c in cells[2:]}
    if not all(kind[0].isalpha() for kind in types) or (sources | targets) & set(types):
        return False
    # Numbers after names are weights, which SIF does not have.
    numbers = any(map(is_number, targets))
    if numbers and not any(map(is_number, sources)):
        return False
    if _USUAL_TYPES.issuperset(types):
        return True
    if "\t" not in text and re.search('[,;"]', "".join(sources | targets)):
        return False
    if len({len(cells) for cells in rows}) == 1 and len(rows[0]) > 3:
        return False
    if sources & targets:
        # A number may equal a vertex by chance, and a type that is only on top may be a heading.
        return len(set(types)) == 1 if numbers else types.count(types[0]) > 1
    # With spaces, these could be names such as New York instead.
    return "\t" in text and all(t[0].isalpha() for t in targets) and len(set(types)) < len(targets)


def parse(text: str, context: Context) -> RawGraph:
    raw = RawGraph()
    types: dict[str, None] = {}
    for line, cells in _rows(text):
        if len(cells) == 2:
            raise FormatError("Expected a vertex, a type of interaction and another vertex.", line)
        source = raw.vertex(cells[0], line)
        for target in cells[2:]:
            raw.add_edge(source, raw.vertex(target, line), line)
            types[cells[1]] = None
    if types:
        context.notice(
            f"The second column ({quoted_list(list(types), 3)}) was read as the type of "
            "interaction, and ignored."
        )
    return raw


def _rows(text: str) -> Iterator[Row]:
    """If the file has any tab, only tabs separate, and names may hold spaces."""
    separator = "\t" if "\t" in text else None
    for number, line in enumerate(lines(text), 1):
        cells = [cell for cell in map(str.strip, line.split(separator)) if cell]
        if cells and not cells[0].startswith("#"):
            yield number, cells

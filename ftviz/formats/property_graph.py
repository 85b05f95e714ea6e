"""Graphs whose vertices have ids and attributes, as in GML, GraphML, GEXF, JSON and DOT."""

import re
from collections.abc import Callable, Mapping
from html.entities import html5

from ftviz.formats import limits
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.raw_graph import RawGraph

_REFERENCE = re.compile(r"&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|(\w{1,32}));")


class PropertyGraph(RawGraph):
    """An edge may precede its vertices. If any vertex is declared, all must be."""

    def __init__(self) -> None:
        super().__init__()
        self.name = ""
        self._undeclared: dict[str, int] = {}
        self._has_declarations = False

    def declare(self, key: str, line: int | None) -> int:
        if key in self.index and self._undeclared.pop(key, None) is None:
            raise FormatError(f"A second vertex has the id {quoted(key)}.", line)
        self._has_declarations = True
        return self.vertex(key, line)

    def join(
        self, source: str | None, target: str | None, line: int, attributes: Mapping[str, object]
    ) -> None:
        if source is None or target is None:
            raise FormatError(f"An edge has no {'source' if source is None else 'target'}.", line)
        index = self.index
        for key in (source, target):
            if key not in index:
                self._undeclared[key] = line
                self.vertex(key, line)
        self.add_edge(index[source], index[target], line, attributes)

    def check_ends(self) -> None:
        for key, line in self._undeclared.items() if self._has_declarations else ():
            raise FormatError(
                f"An edge names the vertex {quoted(key)}, which is not declared.", line
            )


class GraphSelector:
    """Counts the graphs of a file, keeping only those that could be the one asked for."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._names: list[str] = []
        self._kept: dict[int, PropertyGraph] = {}
        self._kept_names: set[str] = set()

    def add(self, raw: PropertyGraph) -> None:
        position = len(self._names)
        limits.check_graphs(position + 1)
        self._names.append(raw.name or str(position + 1))
        wanted = self._context.options.graph
        asked = str(1 if wanted is None else wanted).strip().casefold()
        named = asked == raw.name.strip().casefold() and raw.name not in self._kept_names
        if named or asked.lstrip("0") == str(position + 1):
            self._kept_names.add(raw.name)
            self._kept[position] = raw

    @property
    def skips_next(self) -> bool:
        """Whether the next graph is known not to be the one asked for."""
        wanted = self._context.options.graph
        if isinstance(wanted, str):
            return False
        return len(self._names) + 1 != (1 if wanted is None else wanted)

    def stop_at(self, fault: FormatError) -> None:
        """Raise a fault inside a graph, unless the one asked for came before it."""
        if not self._kept:
            raise fault from None
        self._names.append(str(len(self._names) + 1))
        self._context.notice(f"Graph {self._names[-1]} and any after it cannot be read. {fault}")

    def chosen(self) -> PropertyGraph:
        raw = self._kept.get(self._context.pick_graph(self._names))
        if raw is None:
            raise FormatError("That graph is damaged.")
        raw.check_ends()
        return raw


def unescape_entities(text: str) -> str:
    """Resolve &amp; and &#233;. Unlike `html.unescape`, it leaves "R&D&notes" alone."""
    return _REFERENCE.sub(_character, text) if "&" in text else text


def escape_entities(text: str, keep: Callable[[str], bool]) -> str:
    return "".join(c if keep(c) else f"&#{ord(c)};" for c in text)


def _character(found: re.Match[str]) -> str:
    if found[3]:
        return html5.get(found[3] + ";", found[0])
    code = int(found[1]) if found[1] else int(found[2], 16)
    return chr(code) if code <= 0x10FFFF else found[0]

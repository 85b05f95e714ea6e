"""What GML, GraphML, GEXF, JSON and DOT have in common: vertices with ids and attributes."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from html.entities import html5

from ftviz.formats import limits
from ftviz.formats.listing import Listing
from ftviz.formats.model import Context, FormatError, quoted

_REFERENCE = re.compile(r"&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|(\w{1,32}));")
# The attributes that hold a position, and whether the second grows upwards.
_COORDINATES = (("x", "y", False), ("longitude", "latitude", True), ("lon", "lat", True))


class DeclaredListing(Listing):
    """Edges may come before the vertices they join, but must not name any that never come."""

    def __init__(self) -> None:
        super().__init__()
        self.name = ""
        self._awaited: dict[str, int] = {}
        self._declares = False

    def declare(self, key: str, line: int | None) -> int:
        if key in self.index and self._awaited.pop(key, None) is None:
            raise FormatError(f"A second vertex has the id {quoted(key)}.", line)
        self._declares = True
        return self.vertex(key, line)

    def describe(
        self, vertex: int, attributes: Mapping[str, object], *, y_up: bool = False
    ) -> None:
        """Take a label and a position from the usual attributes, in any case."""
        known = {name.lower(): value for name, value in attributes.items()}
        for label in (known.get("label"), known.get("name")):
            if isinstance(label, str | int | float) and label != "":
                self.labels[vertex] = str(label)
                break
        for across, along, upwards in _COORDINATES:
            if across in known and along in known:
                self.place(vertex, known[across], known[along], y_up=y_up or upwards)
                break

    def join(
        self, source: str | None, target: str | None, line: int, attributes: Mapping[str, object]
    ) -> None:
        if source is None or target is None:
            raise FormatError(f"An edge has no {'source' if source is None else 'target'}.", line)
        index = self.index
        for key in (source, target):
            if key not in index:
                self._awaited[key] = line
                self.vertex(key, line)
        self.add_edge(index[source], index[target], line, attributes)

    def check_ends(self) -> None:
        for key, line in self._awaited.items() if self._declares else ():
            raise FormatError(
                f"An edge names the vertex {quoted(key)}, which is not declared.", line
            )


class GraphChoice:
    """Counts the graphs of a file, keeping only those that could be the one asked for."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._names: list[str] = []
        self._kept: dict[int, DeclaredListing] = {}
        self._kept_names: set[str] = set()

    def add(self, listing: DeclaredListing) -> None:
        position = len(self._names)
        limits.check_graphs(position + 1)
        self._names.append(listing.name or str(position + 1))
        wanted = self._context.options.graph
        asked = str(1 if wanted is None else wanted).strip().casefold()
        named = asked == listing.name.strip().casefold() and listing.name not in self._kept_names
        if named or asked.lstrip("0") == str(position + 1):
            self._kept_names.add(listing.name)
            self._kept[position] = listing

    def chosen(self) -> DeclaredListing:
        listing = self._kept[self._context.pick_graph(self._names)]
        listing.check_ends()
        return listing


def without_references(text: str) -> str:
    """Resolve &amp; and &#233;. Unlike `html.unescape`, it leaves "R&D&notes" alone."""
    return _REFERENCE.sub(_character, text) if "&" in text else text


def with_references(text: str, keep: Callable[[str], bool]) -> str:
    return "".join(c if keep(c) else f"&#{ord(c)};" for c in text)


def _character(found: re.Match[str]) -> str:
    if found[3]:
        return html5.get(found[3] + ";", found[0])
    code = int(found[1]) if found[1] else int(found[2], 16)
    return chr(code) if code <= 0x10FFFF else found[0]

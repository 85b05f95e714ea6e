"""Lists of JSON nodes and edges, whose ends may be ids or positions in the list of nodes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ftviz.formats import limits
from ftviz.formats.model import Context, FormatError, quoted
from ftviz.formats.parsers.json_text import Json
from ftviz.formats.property_graph import PropertyGraph
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.headers import named_ends, paired_ends

_NESTED = ("data", "attributes", "metadata", "properties", "position")


@dataclass
class Records:
    """Items, each with its position in the JSON list or object that holds it."""

    container: Json | None
    items: list[Any] = field(default_factory=list)
    positions: list[int] = field(default_factory=list)

    @classmethod
    def of(cls, container: Json | None) -> Records:
        items = [] if container is None else container.value
        if isinstance(items, dict):
            items = [
                (item if isinstance(item, dict) else {}) | {"id": key}
                for key, item in items.items()
            ]
        return cls(container, items, list(range(len(items))))

    def add(self, item: Any, position: int) -> None:
        self.items.append(item)
        self.positions.append(position)

    def line_of(self, at: int) -> int:
        return self.container.line_of(self.positions[at]) if self.container else 1


def fields(item: dict[str, Any]) -> dict[str, Any]:
    """An item's members, together with those that Cytoscape and others nest one level down."""
    merged = item
    for name in _NESTED:
        if isinstance(item.get(name), dict):
            merged = item[name] | merged
    return merged


def end_keys(edge: dict[str, Any]) -> tuple[str, str] | None:
    if "source" in edge and "target" in edge:
        return "source", "target"
    keys = list(edge)
    if ends := named_ends(keys) or paired_ends(keys):
        return keys[ends[0]], keys[ends[1]]
    return ("v", "w") if "v" in edge and "w" in edge and "u" not in edge else None


def read_records(nodes: Records, edges: Records, context: Context) -> RawGraph:
    limits.check_vertices(len(nodes.items))
    limits.check_edges(len(edges.items))
    raw = PropertyGraph()
    raw.line_of = edges.line_of
    ends = _add_attributes(edges, raw)
    known = [fields(node) if isinstance(node, dict) else {"id": node} for node in nodes.items]
    ids = [_identity(node) for node in known]
    by_position = _are_positions(ends, ids, known, context)
    for position, (node, identity) in enumerate(zip(known, ids, strict=True)):
        no_id = identity is None or (
            by_position and identity in (node.get("name"), node.get("label"))
        )
        key = _key(position if no_id else identity)
        if key in raw.index:
            if not by_position:
                raise FormatError(
                    f"A second node has the id {quoted(key)}.", nodes.line_of(position)
                )
            raw.labels[position] = key
            key = str(position)
            while key in raw.index:
                key += "'"
        _describe(raw.vertex(key), node, raw)
    find = raw.index.get
    for at, end in enumerate(ends):
        vertex = end if by_position else find(_key(end))
        if vertex is None and not known:
            vertex = raw.vertex(_key(end))
        if vertex is None or not 0 <= vertex < len(raw.index):
            raise FormatError(
                f"An edge names the vertex {quoted(_key(end))}, which is not among the nodes.",
                edges.line_of(at // 2),
            )
        (raw.heads if at % 2 else raw.tails).append(vertex)
    return raw


def _add_attributes(edges: Records, raw: RawGraph) -> list[Any]:
    """Store the edges' attributes, and return the ends of all edges, in pairs."""
    ends = []
    for at, item in enumerate(edges.items):
        if isinstance(item, list) and 2 <= len(item) <= 3:
            extra = item[2] if len(item) == 3 else {}
            data = extra if isinstance(extra, dict) else {"weight": extra}
            item = data | {"source": item[0], "target": item[1]}
        edge = dict(fields(item)) if isinstance(item, dict) else {}
        keys = end_keys(edge)
        if keys is None or edge[keys[0]] is None or edge[keys[1]] is None:
            raise FormatError("An edge has no source or no target.", edges.line_of(at))
        for key in keys:
            end = edge.pop(key)
            # After a simulation D3 has put the nodes themselves in place of their ids.
            ends.append(_identity(end, "index") if isinstance(end, dict) else end)
        if edge:
            raw.describe_edge(at, {k: v for k, v in edge.items() if k not in _NESTED})
    return ends


def _identity(node: dict[str, Any], *fallbacks: str) -> Any:
    for name in ("id", "key", "Id", "ID", "_id", "v", "name", "label", *fallbacks):
        if node.get(name) is not None:
            return node[name]
    return None


def _key(identity: Any) -> str:
    if isinstance(identity, str):
        return identity
    if isinstance(identity, float) and identity.is_integer():
        return str(int(identity))
    return str(tuple(identity) if isinstance(identity, list) else identity)


def _are_positions(
    ends: list[Any], ids: list[Any], nodes: list[dict[str, Any]], context: Context
) -> bool:
    if not ids or not all(type(end) is int for end in ends):
        return False
    keys = [_key(position if key is None else key) for position, key in enumerate(ids)]
    if keys == [str(position) for position in range(len(ids))] or not ends:
        return not ends and not all("id" in node for node in nodes)
    match_ids = set(map(str, set(ends))) <= set(keys)
    match_places = min(ends) >= 0 and max(ends) < len(ids)
    numbered = any(type(key) is int for key in ids)
    if match_ids and match_places:
        by_position = not numbered and not any("id" in node or "key" in node for node in nodes)
        taken, other = ("positions", "ids") if by_position else ("ids", "positions")
        context.notice(f"The edges name nodes by number. These were read as {taken}, not {other}.")
        return by_position
    if match_places and numbered:
        context.notice("The edges do not match the nodes' ids, so they were read as positions.")
    return match_places or not (match_ids or numbered or keys[0].isdecimal())


def _describe(vertex: int, node: dict[str, Any], raw: PropertyGraph) -> None:
    raw.describe(vertex, node)
    position = node.get("pos", node.get("position"))
    if isinstance(position, list) and len(position) >= 2 and vertex not in raw.points:
        # networkx's layouts, drawn by matplotlib with y up.
        raw.place(vertex, position[0], position[1], y_up=True)

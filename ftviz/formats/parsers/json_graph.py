"""Graphs in JSON: node-link, D3, Cytoscape, and plain lists and maps."""

from typing import Any

from ftviz.formats.model import Context, FormatError
from ftviz.formats.parsers.json_extras import add_extras, has_weights
from ftviz.formats.parsers.json_records import Records, end_keys, fields, read_records
from ftviz.formats.parsers.json_tables import Frame, as_frame, is_table, read_frame, read_rows
from ftviz.formats.parsers.json_text import Json, load
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.tables.headers import named_ends

_NODES = ("nodes", "vertices")
_EDGES = ("edges", "links", "arcs", "edge_index", "edge_list", "edgelist")
_ADJACENCY = ("adjacency", "adjacency_matrix", "adjacency_list", "adj", "matrix")
_WRAPPERS = ("elements", "graphs", "graph", "network", "data")


def parse(text: str, context: Context) -> RawGraph:
    graph, directed = _unwrap(load(text), context)
    raw = _read(graph, context)
    if graph.parent and has_weights(graph.parent):
        add_extras(graph.parent, [graph.key], raw, context)
    raw.directed |= directed
    return raw


def _unwrap(graph: Json, context: Context) -> tuple[Json, bool]:
    directed = False
    while True:
        value = graph.value
        if isinstance(value, dict):
            options = value.get("options")
            directed |= value.get("directed") is True
            directed |= isinstance(options, dict) and options.get("type") == "directed"
            inner = graph.member(*_WRAPPERS)
            is_graph = graph.member(*_NODES, *_EDGES, "columns", "schema")
            if is_graph or not (inner and _holds_records(inner.value)):
                return graph, directed
            graph = inner
        elif isinstance(value, list) and value and graph[0].member(*_EDGES, "elements"):
            names = [_title(item) or str(number) for number, item in enumerate(value, 1)]
            graph = graph[context.pick_graph(names)]
        else:
            return graph, directed


def _holds_records(value: Any) -> bool:
    items = value.values() if isinstance(value, dict) else value
    return any(isinstance(item, list | dict) for item in items)


def _title(graph: Any) -> str:
    known = fields(graph) if isinstance(graph, dict) else {}
    return str(known.get("label") or known.get("name") or known.get("id") or "")


def _read(graph: Json, context: Context) -> RawGraph:
    value = graph.value
    nodes, edges = graph.member(*_NODES), graph.member(*_EDGES)
    lists = [found for name in _EDGES if (found := graph.member(name)) and found.value]
    edges = lists[0] if lists else edges
    if len(lists) > 1:
        context.notice(f"The edges were read from “{lists[0].key}”, not from “{lists[1].key}”.")
    if nodes and (adjacency := graph.member("adjacency")):
        return _from_adjacency_data(nodes, adjacency, context)
    if edges:
        raw = _from_edges(nodes, edges, context)
        add_extras(graph, [part.key for part in (edges, nodes, *lists) if part], raw, context)
        return raw
    if nodes:
        if graph.key != "elements":
            raise FormatError("The JSON lists nodes, but has no “edges” or “links”.")
        return read_records(Records.of(nodes), Records.of(None), context)
    if (inner := graph.member(*_ADJACENCY)) and _holds_records(inner.value):
        raw = _read(inner, context)
        add_extras(graph, [inner.key], raw, context)
        return raw
    if is_table(value):
        return read_rows(graph, context)
    if frame := _frame(graph, context):
        raw = read_frame(frame, context)
        if not frame.by_row:
            add_extras(graph, frame.columns, raw, context)
        return raw
    if isinstance(value, list) and value and all(isinstance(item, list) for item in value):
        return read_records(Records.of(None), Records.of(graph), context)
    if isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
        return _from_elements(graph, context)
    if isinstance(value, dict) and value and all(map(_is_neighbourhood, value.values())):
        return _from_neighbours(graph, context)
    raise FormatError(
        "The JSON holds no graph. Expected “nodes” with “edges” or “links”, "
        "Cytoscape's “elements”, or a list of edges."
    )


def _frame(table: Json, context: Context) -> Frame | None:
    """The value as a table, unless it is a list of records whose keys name the ends."""
    first = table.value[0] if isinstance(table.value, list) and table.value else None
    if isinstance(first, dict) and end_keys(first) and not context.options.ends:
        # The columns of a matrix may be called "a" and "b" too.
        is_square = len(first) == len(table.value) and not named_ends(list(first))
        if not is_square and not isinstance(context.options.weight, int):
            return None
    return as_frame(table)


def _from_edges(nodes: Json | None, edges: Json, context: Context) -> RawGraph:
    if not nodes and is_table(edges.value):
        return read_rows(edges, context)
    if not nodes and (frame := _frame(edges, context)):
        return read_frame(frame, context)
    return read_records(_records(nodes), _records(edges), context)


def _records(items: Json | None) -> Records:
    """A list of records, an object of records by id, or a table by column."""
    if items and isinstance(items.value, dict) and (frame := as_frame(items)):
        is_keyed = frame.by_row and frame.container is items
        return Records.of(items) if is_keyed else frame.records()
    return Records.of(items)


def _from_elements(elements: Json, context: Context) -> RawGraph:
    nodes, edges = Records(elements), Records(elements)
    for position, item in enumerate(elements.value):
        is_edge = item.get("group") == "edges" or end_keys(fields(item)) is not None
        (edges if is_edge and item.get("group") != "nodes" else nodes).add(item, position)
    if not edges.items and not any("data" in item for item in nodes.items):
        raise FormatError("The JSON holds no graph: none of its items has a source and a target.")
    return read_records(nodes, edges, context)


def _from_adjacency_data(nodes: Json, adjacency: Json, context: Context) -> RawGraph:
    """As networkx's `adjacency_data` writes: for each node, a list of its neighbours."""
    declared, edges = Records.of(nodes), Records(adjacency)
    if len(adjacency.value) != len(declared.items) or not isinstance(adjacency.value, list):
        raise FormatError("The “adjacency” must hold one list for each node.")
    for position, (node, adjacent) in enumerate(zip(declared.items, adjacency.value, strict=True)):
        if not isinstance(adjacent, list) or not all(isinstance(item, dict) for item in adjacent):
            raise FormatError("Expected a list of neighbours.", adjacency.line_of(position))
        for item in adjacent:
            edges.add(item | {"source": node, "target": item.get("id")}, position)
    raw = read_records(declared, edges, context)
    raw.symmetric = True
    return raw


def _is_neighbourhood(value: Any) -> bool:
    if isinstance(value, dict):
        return all(isinstance(item, dict | int | float) for item in value.values())
    return isinstance(value, list) and all(
        isinstance(item, str | int) or (is_table([item]) and len(item) == 2) for item in value
    )


def _from_neighbours(graph: Json, context: Context) -> RawGraph:
    """{"a": ["b"]}, {"a": [["b", 2]]}, {"a": {"b": 2}} or {"a": {"b": {"weight": 2}}}."""
    names, edges = dict.fromkeys(graph.value), Records(graph)
    for position, (name, adjacent) in enumerate(graph.value.items()):
        for other in adjacent:
            data = adjacent[other] if isinstance(adjacent, dict) else {}
            if isinstance(other, list):
                other, data = other
            data = data if isinstance(data, dict) else {"weight": data}
            edges.add(data | {"source": name, "target": str(other)}, position)
            names.setdefault(str(other))
    if (
        len(graph.value) > 1
        and edges.items
        and not any(item["target"] in graph.value for item in edges.items)
    ):
        context.notice("Each key was read as a vertex, and its value as that vertex's neighbours.")
    nodes = Records(graph, list(names), [0] * len(names))
    return read_records(nodes, edges, context)

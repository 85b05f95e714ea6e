"""GML, DOT and node-link JSON."""

import json

from ftviz.formats.decoding import round_trips
from ftviz.formats.property_graph import escape_entities
from ftviz.formats.result_attributes import Value
from ftviz.formats.writers.content import Content, literal
from solvers import InputError


def gml(content: Content) -> str:
    out = ["graph [", "  directed 0"]
    for number, (name, point, values) in enumerate(content.vertices()):
        if not name:
            raise InputError("GML cannot hold an empty name. Rename the vertex, or save as JSON.")
        place = f" graphics [ x {_real(point[0])} y {_real(point[1])} ]" if point else ""
        label = _ascii(name, '&"\\' if round_trips(name) else '&"\\ ')
        out.append(f'  node [ id {number} label "{label}"{_gml_pairs(values)}{place} ]')
    for tail, head, values in content.edges():
        out.append(f"  edge [ source {tail} target {head}{_gml_pairs(values)} ]")
    return "\n".join([*out, "]", ""])


def dot(content: Content) -> str:
    """A name that DOT's quoting would change becomes the label of a vertex with a made-up id."""
    taken, ids, out = set(content.names), [], ["graph {"]
    for number, (name, point, values) in enumerate(content.vertices()):
        pairs = {key: literal(value) for key, value in values.items()}
        key = name
        if name and (not round_trips(name) or "\\" in name):
            key = f"vertex {number}"
            while key in taken:
                key += "'"
            pairs["label"] = _ascii(name, '&"\\| ')
        if point:
            pairs["pos"] = f"{literal(point[0])},{literal(0 - point[1])}"
        ids.append('"' + key.replace('"', '\\"') + '"')
        out.append(f"  {ids[-1]}{_dot_pairs(pairs)};")
    for tail, head, values in content.edges():
        pairs = {key: literal(value) for key, value in values.items()}
        out.append(f"  {ids[tail]} -- {ids[head]}{_dot_pairs(pairs)};")
    return "\n".join([*out, "}", ""])


def node_link(content: Content) -> str:
    names = content.names
    nodes = [
        {"id": name} | ({"x": point[0], "y": point[1]} if point else {}) | values
        for name, point, values in content.vertices()
    ]
    edges = [{"source": names[u], "target": names[v]} | values for u, v, values in content.edges()]
    escape = not all(map(round_trips, names))
    first, second = (
        ",".join(f"\n  {json.dumps(item, ensure_ascii=escape)}" for item in items)
        for items in (nodes, edges)
    )
    return (
        '{"directed": false, "multigraph": false, "graph": {},\n'
        f' "nodes": [{first}\n ],\n "edges": [{second}\n ]}}\n'
    )


def _ascii(name: str, special: str) -> str:
    return escape_entities(name, lambda c: " " <= c <= "~" and c not in special)


def _real(value: float) -> str:
    """Strict GML wants a point in every real number, so 1e-09 is written 1.0e-09."""
    text = repr(value)
    return text if "." in text else text.replace("e", ".0e")


def _gml_pairs(values: dict[str, Value]) -> str:
    """GML has no truth values, and no underscore in its keys."""
    return "".join(
        f" {key.replace('_', '')} {_real(value) if isinstance(value, float) else int(value)}"
        for key, value in values.items()
    )


def _dot_pairs(pairs: dict[str, str]) -> str:
    listed = ", ".join(f'{key}="{value}"' for key, value in pairs.items())
    return f" [{listed}]" if listed else ""

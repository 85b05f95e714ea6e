"""GraphML and GEXF. A vertex's id is its name."""

import re

from ftviz.formats.decoding import round_trips
from ftviz.formats.model import quoted
from ftviz.formats.property_graph import escape_entities
from ftviz.formats.result_attributes import Value
from ftviz.formats.writers.content import Content, literal
from solvers import InputError

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def graphml(content: Content) -> str:
    ids = [_escaped(name) for name in content.names]
    placed = [] if content.document.positions is None else ["x", "y"]
    out = [_DECLARATION, '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">']
    for kind, keys in (("node", [*placed, *content.of_vertices]), ("edge", content.of_edges)):
        out += [
            f'  <key id="{key}" for="{kind}" attr.name="{key}" attr.type="{_type(key, "int")}"/>'
            for key in keys
        ]
    out.append('  <graph edgedefault="undirected">')
    for key, (_, point, values) in zip(ids, content.vertices(), strict=True):
        position: dict[str, Value] = dict(zip(placed, point or (), strict=True))
        out.append(f'    <node id="{key}">{_data(position | values)}</node>')
    for tail, head, values in content.edges():
        out.append(f'    <edge source="{ids[tail]}" target="{ids[head]}">{_data(values)}</edge>')
    return "\n".join([*out, "  </graph>", "</graphml>", ""])


def gexf(content: Content) -> str:
    ids = [_escaped(name) for name in content.names]
    out = [
        _DECLARATION,
        '<gexf xmlns="http://www.gexf.net/1.2draft" '
        'xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">',
        '  <graph defaultedgetype="undirected" mode="static">',
    ]
    for kind, attributes in (("node", content.of_vertices), ("edge", content.of_edges)):
        declared = [
            f'      <attribute id="{key}" title="{key}" type="{_type(key, "integer")}"/>'
            for key in attributes
            if key != "weight"
        ]
        if declared:
            out += [f'    <attributes class="{kind}">', *declared, "    </attributes>"]
    out.append("    <nodes>")
    for key, (_, point, values) in zip(ids, content.vertices(), strict=True):
        place = ""
        if point:
            place = f'<viz:position x="{literal(point[0])}" y="{literal(0 - point[1])}" z="0"/>'
        out.append(f'      <node id="{key}" label="{key}">{_attvalues(values)}{place}</node>')
    out += ["    </nodes>", "    <edges>"]
    for number, (tail, head, values) in enumerate(content.edges()):
        weight = f' weight="{literal(values.pop("weight"))}"' if "weight" in values else ""
        ends = f'source="{ids[tail]}" target="{ids[head]}"'
        out.append(f'      <edge id="{number}" {ends}{weight}>{_attvalues(values)}</edge>')
    return "\n".join([*out, "    </edges>", "  </graph>", "</gexf>", ""])


def _type(key: str, whole: str) -> str:
    if key in ("x", "y", "weight", "crossing"):
        return "double"
    return whole if key == "side" else "boolean"


def _data(values: dict[str, Value]) -> str:
    return "".join(f'<data key="{key}">{literal(value)}</data>' for key, value in values.items())


def _attvalues(values: dict[str, Value]) -> str:
    each = "".join(f'<attvalue for="{key}" value="{literal(v)}"/>' for key, v in values.items())
    return f"<attvalues>{each}</attvalues>" if each else ""


def _escaped(name: str) -> str:
    if _NOT_IN_XML.search(name):
        raise InputError(f"XML cannot hold the name {quoted(name)}. Rename it, or save as JSON.")
    printable = round_trips(name)
    return escape_entities(name, lambda c: c not in '&<>"' and (printable or " " <= c <= "~"))

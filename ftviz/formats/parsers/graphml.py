"""GraphML, including what yEd, Gephi, igraph and OSMnx put in it."""

from dataclasses import dataclass, field

from ftviz.formats.model import Context, FormatError
from ftviz.formats.parsers.xml_events import XmlReader
from ftviz.formats.property_graph import PropertyGraph
from ftviz.formats.raw_graph import RawGraph


@dataclass(slots=True)
class _Element:
    tag: str
    attributes: dict[str, str]
    line: int
    vertex: int = -1
    data: dict[str, object] = field(default_factory=dict)


def parse(text: str, context: Context) -> RawGraph:
    reader = _Reader(context)
    reader.read(text)
    raw = reader.graphs.chosen()
    for name, default in reader.edge_defaults.items():
        raw.column(name).default = default or None
    return raw


class _Reader(XmlReader):
    root = "graphml"

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.key_names: dict[str, str] = {}
        self.edge_defaults: dict[str, str] = {}
        self.declared_key: dict[str, str] = {}
        self.data_name = ""
        self.open: list[_Element] = []
        self.y_up = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "data":
            key = attributes.get("key", "")
            self.data_name = self.key_names.get(key, key)
            # OSMnx names a coordinate system; its y is a northing.
            self.y_up |= self.data_name == "crs"
        elif "data" in self.path:
            if tag == "Geometry" and self.open:
                self._take_centre(attributes)
            self._take_label(self.path[-1], self.text)
        elif tag in ("node", "edge"):
            self.open.append(element := _Element(tag, attributes, self.line))
            if "graph" not in self.path:
                raise FormatError(f"This {tag} is outside any graph.", element.line)
            if tag == "node":
                element.vertex = self.declare_node(attributes)
        elif tag == "key":
            self.declared_key, key = attributes, attributes.get("id", "")
            self.key_names[key] = attributes.get("attr.name", key)
            # Gephi, whose y points up, writes colours as r, g and b.
            self.y_up |= key == "r" and attributes.get("for") == "node"
        elif tag == "graph":
            self.raw.directed |= attributes.get("edgedefault") == "directed"
            if self.open:
                self.context.notice("Nested graphs were flattened; each group is a vertex too.")
            else:
                self.raw.name = attributes.get("id", "")
        elif tag == "hyperedge":
            raise FormatError("A hyperedge cannot be read: an edge must have two ends.", self.line)

    def end(self, tag: str, text: str) -> None:
        if tag == "data":
            if text and self.open and self.path[-1] != "graph":
                self.open[-1].data[self.data_name] = text
        elif "data" in self.path:
            self._take_label(tag, text)
        elif tag in ("node", "edge"):
            self._add(self.open.pop())
        elif tag == "default" and self.declared_key.get("for", "all") in ("edge", "all"):
            self.edge_defaults[self.key_names.get(self.declared_key.get("id", ""), "")] = text
        elif tag == "graph" and "graph" not in self.path:
            self.graphs.add(self.raw)
            self.raw = PropertyGraph()

    def _add(self, element: _Element) -> None:
        given = element.attributes
        if element.tag == "node":
            self.raw.describe(element.vertex, given | element.data, y_up=self.y_up)
            return
        self.raw.directed |= given.get("directed") == "true"
        if "weight" in given:
            element.data.setdefault("weight", given["weight"])
        self.raw.join(given.get("source"), given.get("target"), element.line, element.data)

    def _take_label(self, tag: str, text: str) -> None:
        if tag in ("NodeLabel", "EdgeLabel", "Label.Text") and text and self.open:
            self.open[-1].data.setdefault("label", text)

    def _take_centre(self, box: dict[str, str]) -> None:
        for corner, size in (("x", "width"), ("y", "height")):
            try:
                centre = float(box[corner]) + float(box.get(size, 0)) / 2
            except (KeyError, ValueError):
                return
            self.open[-1].data.setdefault(corner, centre)

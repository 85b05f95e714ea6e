"""GEXF, Gephi's format, in any version and under any namespace."""

from ftviz.formats.model import Context, quoted
from ftviz.formats.parsers.xml_events import XmlReader
from ftviz.formats.property_graph import PropertyGraph
from ftviz.formats.raw_graph import RawGraph


def parse(text: str, context: Context) -> RawGraph:
    reader = _Reader(context)
    reader.read(text)
    return reader.graphs.chosen()


class _Reader(XmlReader):
    root = "gexf"

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.titles: dict[str, str] = {}
        self.declaring_for_edges = False
        self.title = ""
        self.vertices: list[int] = []
        self.edge: dict[str, str] = {}
        self.edge_line = 0
        self.values: dict[str, object] = {}
        self.edges_directed = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "edge":
            self.edge, self.edge_line, self.values = attributes, self.line, {}
        elif tag == "node":
            if self.vertices:
                self.context.notice("Nested nodes were flattened; each group is a vertex too.")
            self.vertices.append(self.declare_node(attributes))
            self.raw.describe(self.vertices[-1], attributes)
        elif tag == "position" and self.vertices:
            x, y = attributes.get("x"), attributes.get("y")
            self.raw.place(self.vertices[-1], x, y, y_up=True)
        elif tag == "attvalue" and "edge" in self.path:
            self._take_value(attributes)
        elif tag == "attributes":
            self.declaring_for_edges = attributes.get("class") == "edge"
        elif tag == "attribute" and self.declaring_for_edges:
            key = attributes.get("id", "")
            self.title = self.titles[key] = attributes.get("title", key)
        elif tag == "graph":
            self.edges_directed = attributes.get("defaultedgetype") == "directed"
            self.raw.name = attributes.get("name", "")
            if attributes.get("mode") == "dynamic":
                self.context.notice("The graph changes over time; all its times were read as one.")

    def end(self, tag: str, text: str) -> None:
        if tag == "edge":
            self._add_edge()
        elif tag == "node":
            self.vertices.pop()
        elif tag == "default" and self.declaring_for_edges:
            self.raw.column(self.title, self.line).default = text or None
        elif tag == "graph":
            weights = self.raw.columns.get("weight")
            if weights is not None and weights.default is None:
                weights.default = 1
            self.graphs.add(self.raw)
            self.raw = PropertyGraph()

    def _take_value(self, attributes: dict[str, str]) -> None:
        key = attributes.get("for", attributes.get("id", ""))
        title = self.titles.get(key, key)
        title = "weight" if title.lower() == "weight" else title
        if title in self.values:
            self.context.notice(
                f"Where {quoted(title)} changes over time, its first value is used."
            )
        self.values.setdefault(title, attributes.get("value"))

    def _add_edge(self) -> None:
        edge = self.edge
        kind = edge.get("type")
        self.raw.directed |= self.edges_directed if kind is None else kind == "directed"
        # GEXF 1.0 calls the weight a cardinal.
        for name, title in (("weight", "weight"), ("cardinal", "weight"), ("label", "label")):
            if name in edge:
                self.values.setdefault(title, edge[name])
        self.raw.join(edge.get("source"), edge.get("target"), self.edge_line, self.values)

"""A graph laid out as rows with attributes, which is what every writer needs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ftviz.formats.edge_list import format_float
from ftviz.formats.result_attributes import Attributes, ResultAttributes, Value
from ftviz.graphs.document import Document

_Values = dict[str, Value]
Point = tuple[float, float]


@dataclass(frozen=True)
class Content:
    document: Document
    of_vertices: Attributes
    of_edges: Attributes

    @classmethod
    def of(cls, document: Document, attributes: ResultAttributes) -> Content:
        graph = document.graph
        of_edges: Attributes = {} if graph.unweighted else {"weight": graph.weights.tolist()}
        if attributes.crossing is not None:
            of_edges["crossing"] = list(attributes.crossing)
        return cls(document, attributes.of_vertices(graph), of_edges)

    @property
    def names(self) -> list[str]:
        return self.document.names

    def vertices(self) -> Iterator[tuple[str, Point | None, _Values]]:
        positions = self.document.positions
        for at, name in enumerate(self.names):
            point = (
                None if positions is None else (float(positions[at, 0]), float(positions[at, 1]))
            )
            yield name, point, {key: values[at] for key, values in self.of_vertices.items()}

    def edges(self) -> Iterator[tuple[int, int, _Values]]:
        for at, (tail, head, _) in enumerate(self.document.graph.edge_list()):
            yield tail, head, {key: values[at] for key, values in self.of_edges.items()}


def literal(value: Value) -> str:
    return str(value).lower() if isinstance(value, bool) else format_float(value)

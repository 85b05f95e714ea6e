"""Saving a graph, with a result's attributes, in a form that reads back the same."""

from collections.abc import Callable
from dataclasses import dataclass

from ftviz.formats.model import FORMATS
from ftviz.formats.result_attributes import ResultAttributes
from ftviz.formats.writers import markup, tabular, text
from ftviz.formats.writers.content import Content
from ftviz.graphs.document import Document


@dataclass(frozen=True)
class Writer:
    title: str
    extension: str
    mime: str
    write: Callable[[Content], str]


WRITERS = {
    key: Writer(FORMATS[key], extension, mime, write)
    for key, extension, mime, write in (
        ("edge-list", ".txt", "text/plain", tabular.edge_list),
        ("csv", ".csv", "text/csv", tabular.csv),
        ("graphml", ".graphml", "application/xml", markup.graphml),
        ("gml", ".gml", "text/plain", text.gml),
        ("gexf", ".gexf", "application/xml", markup.gexf),
        ("dot", ".dot", "text/vnd.graphviz", text.dot),
        ("json", ".json", "application/json", text.node_link),
    )
}


def write_graph(
    document: Document, format: str, attributes: ResultAttributes | None = None
) -> bytes:
    """`format` is a key of `WRITERS`. Raises InputError for a name that it cannot hold."""
    return WRITERS[format].write(Content.of(document, attributes or ResultAttributes())).encode()

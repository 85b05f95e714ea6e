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
    """Write a graph in a form that reads back the same.

    Parameters
    ----------
    document : Document
        The graph, with its title and positions.
    format : str
        A key of `WRITERS`.
    attributes : ResultAttributes, optional
        A result's sides and failures, to be saved with the vertices.

    Returns
    -------
    bytes
        The file's content, in UTF-8.

    Raises
    ------
    InputError
        If the format cannot hold one of the names.

    Examples
    --------
    >>> from ftviz.formats.edge_list import parse_edge_text
    >>> write_graph(parse_edge_text("a b 2").document, "edge-list").splitlines()[-1]
    b'a b 2'
    """
    return WRITERS[format].write(Content.of(document, attributes or ResultAttributes())).encode()

"""An explorer for fault-tolerant Max-Cut, and a reader for the graph files people have."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import os

    import networkx as nx

__all__ = ["read_graph"]


def read_graph(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    weight: str | None = "auto",
    repeats: str = "auto",
    graph: str | int | None = None,
    member: str | int | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    ends: tuple[str, str] | None = None,
    decimal: str | None = None,
    ids: bool = False,
) -> nx.Graph:
    """Read a graph file of any supported format, recognised by its content.

    Vertices are the file's names, as strings, with `x` and `y` (pointing down) where it has
    positions. Edges have a `weight` unless all weigh 1. The result's `.graph` holds `format`,
    `weight_column` and `notices`, which say what was changed or assumed. A file that cannot be
    read raises `solvers.InputError`, a `ValueError`.

    The options correct what would otherwise be worked out:

    format: "edge-list", "csv", "gset", "gml", ...
    weight: the column or attribute that holds the weights, or None to ignore them.
    repeats: how repeated and opposite edges combine: "sum", "max", "min", "mean" or "first".
    graph, member: which graph or sheet, and which file of an archive, by name or number from 1.
    encoding: of the text, such as "cp1250".
    header, ends, decimal: whether a table has a header, which two of its columns hold the ends of
        an edge, and its decimal mark.
    ids: name the vertices by their ids, even where they have labels.
    """
    from ftviz.formats.model import ReadOptions
    from ftviz.formats.reader import read_path
    from ftviz.formats.to_networkx import to_networkx

    options = ReadOptions(
        format, weight, repeats, graph, member, encoding, header, ends, decimal, ids
    )
    return to_networkx(read_path(path, options))

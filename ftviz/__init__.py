"""An explorer for fault-tolerant Max-Cut, and a reader for the graph files people have."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import os
    from collections.abc import Mapping
    from typing import Any

    import networkx as nx

    from ftviz.notebook import NotebookPlayer
    from ftviz.walkthrough.palette import Theme
    from solvers import Result

__all__ = ["read_graph", "save", "show"]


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


def show(
    result: Result,
    *,
    step: int | None = None,
    theme: Theme | None = None,
    height: int = 600,
    title: str | None = None,
    pos: Mapping[Any, Any] | None = None,
) -> NotebookPlayer:
    """Show the interactive picture, answer and steps of a result in a notebook.

    The output holds all that it needs, so it works offline, without an extension, and after the
    kernel has stopped.

    Parameters
    ----------
    result : Result
        From `solvers.solve`.
    step : int, optional
        The step to open on, from 1. The default is the answer.
    theme : {"light", "dark"}, optional
        The default follows the notebook.
    height : int
        In pixels.
    title : str, optional
        The default is the graph's name.
    pos : mapping, optional
        Each vertex's (x, y), with y pointing up, as the layouts of networkx give. The default is
        the graph's own positions if it has them, and otherwise a force layout.

    Returns
    -------
    NotebookPlayer
        Leave it as the last line of a cell, or pass it to IPython's `display`.

    Raises
    ------
    InputError
        If an argument cannot be used.

    Examples
    --------
    >>> import networkx as nx, ftviz, solvers
    >>> graph = nx.petersen_graph()
    >>> player = ftviz.show(solvers.solve(graph), pos=nx.circular_layout(graph))
    """
    from ftviz.graphs.from_result import as_document
    from ftviz.notebook import notebook_player
    from ftviz.saving.exports import subject_of

    return notebook_player(subject_of(*as_document(result, title, pos), step), theme, height)


def save(
    result: Result,
    path: str | os.PathLike[str],
    *,
    step: int | None = None,
    slide: bool = False,
    theme: Theme = "light",
    title: str | None = None,
    pos: Mapping[Any, Any] | None = None,
) -> Path:
    """Write a result as a picture, a web page, slides or data, as `ftviz export` does.

    A file that is already there is replaced only once the new one is complete.

    Parameters
    ----------
    result : Result
        From `solvers.solve`.
    path : str or path
        Its ending decides what is written: `.svg`, `.png` or `.tex` for one step; `.html`, `.pdf`
        or `.gif` for the walkthrough; `.result.json` or `.steps.csv` for the result; `.txt`,
        `.csv`, `.graphml`, `.gml`, `.gexf`, `.dot` or `.json` for the graph with the result as
        attributes.
    step : int, optional
        The step to draw, from 1. The default is the answer.
    slide : bool
        Draw the step with its pseudocode and charts.
    theme : {"light", "dark"}
        The colours of pictures.
    title : str, optional
        The default is the graph's name.
    pos : mapping, optional
        Each vertex's (x, y), as for `show`.

    Returns
    -------
    pathlib.Path
        The file that was written.

    Raises
    ------
    InputError
        If an argument cannot be used, or the file cannot be written.

    Examples
    --------
    >>> import tempfile, networkx as nx, ftviz, solvers
    >>> result = solvers.solve(nx.petersen_graph())
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     ftviz.save(result, f"{folder}/petersen.svg", theme="dark").name
    'petersen.svg'
    """
    from ftviz.graphs.from_result import as_document
    from ftviz.saving.exports import check_step_applies, export_for, subject_of, write_exports

    document, result = as_document(result, title, pos)
    export = export_for(path)
    outputs = {Path(path): export}
    check_step_applies("step", step, outputs)
    write_exports(subject_of(document, result, step, theme, slide), outputs)
    return Path(path)

"""An explorer for fault-tolerant Max-Cut, and a reader for the graph files people have."""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import IO, TYPE_CHECKING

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
    path: str | os.PathLike[str] | IO[str] | IO[bytes],
    *,
    format: str | None = None,
    weight: str | int | None = "auto",
    repeats: str = "auto",
    graph: str | int | None = None,
    member: str | int | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    ends: tuple[str | int, str | int] | None = None,
    decimal: str | None = None,
    ids: bool = False,
    vertices: str | os.PathLike[str] | IO[str] | IO[bytes] | None = None,
) -> nx.Graph:
    """Read a graph file of any supported format, recognised by its content.

    The options override what would otherwise be detected. Columns, graphs and archived files are
    numbered from 1, as on the command line.

    Parameters
    ----------
    path : str, path-like or open file
        An open file may be text or binary. It is read to its end and left open.
    format : str, optional
        Such as "edge-list", "csv", "matrix", "gset" or "gml".
    weight : str, int or None, default "auto"
        The column or attribute that holds the weights, by name or number. None ignores them.
    repeats : {"auto", "sum", "max", "min", "mean", "first"}, default "auto"
        How repeated and opposite edges combine.
    graph : str or int, optional
        Which graph or sheet to read, by name or number.
    member : str or int, optional
        Which file of an archive to read, by name or number.
    encoding : str, optional
        The text encoding, such as "cp1250". A file that is open as text is already decoded.
    header : bool, optional
        Whether a row of the table names its columns.
    ends : pair of str or int, optional
        The two columns that hold the ends of an edge, by name or number.
    decimal : {".", ","}, optional
        The decimal mark of the weights.
    ids : bool, default False
        Name the vertices by their ids, even where they have labels.
    vertices : str, path-like or open file, optional
        A table with a row for each vertex, which gives names, positions and isolated vertices.

    Returns
    -------
    networkx.Graph
        Its vertices are the file's names, as strings, with `x` and `y` (pointing down) where the
        file has positions. Edges have a `weight` unless all weigh 1; a column chosen with `weight`
        is also stored under its own name. The `graph` dictionary holds `format`, `weight_column`
        and `notices`, which say what was changed or assumed.

    Raises
    ------
    solvers.InputError
        If the file cannot be read or an argument is invalid. It is a `ValueError`.

    Examples
    --------
    >>> import io, ftviz
    >>> text = "from,to,km\\nOslo,Bergen,463\\nBergen,Voss,107\\n"
    >>> ftviz.read_graph(io.StringIO(text)).graph["notices"]
    ['The graph was read as unweighted. You can choose “km” as the weight.']
    >>> ftviz.read_graph(io.StringIO(text), weight=3)["Oslo"]["Bergen"]
    {'weight': 463.0, 'km': 463.0}
    """
    from ftviz.formats.model import ReadOptions
    from ftviz.formats.reader import read_path
    from ftviz.formats.sources import load
    from ftviz.formats.to_networkx import to_networkx
    from solvers import InputWarning

    if type(header) is int and header in (0, 1):
        # Version 1.0 took these as truth values. To pandas, 0 means that there is a header.
        message = f"header={header} is taken as {bool(header)}, not as a row's number."
        warnings.warn(f"{message} Pass True or False.", InputWarning, stacklevel=2)
        header = bool(header)
    table = None if vertices is None else load(vertices)[0]
    options = ReadOptions(
        format, weight, repeats, graph, member, encoding, header, ends, decimal, ids, table
    )
    return to_networkx(read_path(path, options), weight)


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

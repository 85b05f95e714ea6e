"""Arrays, nested lists and DataFrames, each of which may hold a matrix or a list of edges."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np

from solvers.core.errors import InputError
from solvers.core.graph import ArrayGraph
from solvers.inputs.edge_lists import from_edge_list
from solvers.inputs.matrices import from_dense
from solvers.inputs.weights import DEFAULT, is_named, listed

if TYPE_CHECKING:
    import pandas as pd

_END_COLUMNS = (
    *(("source", "target"), ("from", "to"), ("u", "v"), ("i", "j"), ("src", "dst")),
    *(("tail", "head"), ("node1", "node2"), ("vertex1", "vertex2"), ("origin", "destination")),
)
_EITHER = (
    "This {0} × {0} table could be an adjacency matrix or {0} edges. Pass a matrix as "
    "scipy.sparse.coo_array(A), or edges as a list of tuples (u, v) or (u, v, weight)."
)


def from_array(array: np.ndarray, weight: Hashable | None) -> ArrayGraph:
    array = np.asarray(np.ma.filled(array, 0))
    if array.ndim == 1 and (array.dtype.names or array.dtype == object):
        return from_edge_list(array.tolist(), weight)
    if array.ndim == 2 and array.shape[0] == array.shape[1] and _is_matrix(array):
        return from_dense(array, weight)
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        transposable = array.ndim == 2 and len(array) in (2, 3)
        raise InputError(
            "An array is a square adjacency matrix, or has a row (u, v) or (u, v, weight) for "
            f"each edge, but this has shape {array.shape}."
            + (" If its columns are the edges, pass array.T." if transposable else "")
        )
    rows = array.tolist()
    if array.dtype.kind in "biuf":
        ends = array[:, :2]
        if not _whole(ends) or (len(ends) > 1 and np.isin(ends, (0, 1)).all()):
            raise InputError(
                f"An array of shape {array.shape} is not a square adjacency matrix, and its first "
                "two columns do not hold the vertex numbers of edges."
            )
        rows = [(int(u), int(v), *rest) for u, v, *rest in rows]
    return from_edge_list(rows, weight)


def from_rows(rows: Sequence[Any], weight: Hashable | None) -> ArrayGraph:
    """Nested lists of numbers are read like an array, and pairs or triples as edges."""
    size = len(rows)
    square = size > 0 and all(
        isinstance(row, list | tuple | np.ndarray)
        and len(row) == size
        and all(isinstance(entry, Real | np.bool_) for entry in row)
        for row in rows
    )
    if not square:
        return from_edge_list(rows, weight)
    array = np.array(rows)
    if size in (2, 3) and all(isinstance(row, tuple) for row in rows):
        if size == 3 and _symmetric(array) and not array.diagonal().any():
            raise InputError(_EITHER.format(size))
        return from_edge_list(rows, weight)
    return from_array(array, weight)


def from_data_frame(frame: pd.DataFrame, weight: Hashable | None) -> ArrayGraph:
    """An adjacency frame has the same labels on both axes. Any other is a table of edges."""
    columns = frame.columns.tolist()
    if len(set(columns)) < len(columns):
        raise InputError(f"The table needs distinct column names, but has {columns!r}.")
    unnamed = all(str(column) == str(at) for at, column in enumerate(columns))
    if len(frame) == len(columns) and (not unnamed or _is_matrix(frame.to_numpy())):
        # read_csv turns the labels of the index into numbers, but leaves the columns as text.
        for keys in (columns, [str(column) for column in columns]):
            position = {key: at for at, key in enumerate(keys)}
            labels = frame.index.tolist()
            order = [position.get(label if keys is columns else str(label)) for label in labels]
            if set(order) == set(range(len(columns))):
                # pandas 2 refuses a NaN for a table of integers, even if nothing is missing.
                missing = {"na_value": np.nan} if frame.isna().any(axis=None) else {}
                matrix = frame.iloc[:, order].to_numpy(**missing)
                return from_dense(matrix, weight, labels)
    ends = _end_columns(columns, weight, unnamed)
    others = [column for column in columns if column not in ends]
    column = _weight_column(frame, others, weight, unnamed)
    chosen = [frame[name].tolist() for name in (ends if column is None else (*ends, column))]
    return from_edge_list(zip(*chosen, strict=True), None if weight is None else DEFAULT)


def _is_matrix(square: np.ndarray) -> bool:
    """Two or three rows could be edges too. The reading without loops or repeats decides."""
    if len(square) not in (2, 3):
        return True
    if square.dtype.kind not in "biuf":
        return False
    ends = square[:, :2]
    if not _whole(ends):
        return True
    pairs = {frozenset(row) for row in ends.tolist()}
    simple_edges = len(pairs) == len(ends) and all(len(pair) == 2 for pair in pairs)
    usual_matrix = _symmetric(square) or not square.diagonal().any()
    if simple_edges == usual_matrix:
        raise InputError(_EITHER.format(len(square)))
    return usual_matrix


def _symmetric(square: np.ndarray) -> bool:
    return bool((square == square.T).all())


def _whole(values: np.ndarray) -> bool:
    return bool(np.isfinite(values).all() and (values % 1 == 0).all())


def _end_columns(
    columns: list[Hashable], weight: Hashable | None, unnamed: bool
) -> tuple[Hashable, Hashable]:
    by_name = {str(column).strip().lower(): column for column in columns}
    for first, second in _END_COLUMNS:
        if first in by_name and second in by_name:
            return by_name[first], by_name[second]
    if unnamed and len(columns) in (2, 3):
        return columns[0], columns[1]
    rest = [name for name in columns if name != weight and str(name).strip().lower() != DEFAULT]
    if len(rest) == 2:
        return rest[0], rest[1]
    raise InputError(
        f"Cannot tell which columns hold the ends of an edge, among {listed(columns) or 'none'}. "
        "Name them 'source' and 'target', or keep just those two and the one named by weight=. "
        "An adjacency frame needs the same labels in its index as in its columns."
    )


def _weight_column(
    frame: pd.DataFrame, others: list[Hashable], weight: Hashable | None, unnamed: bool
) -> Hashable | None:
    if weight is None or weight in others:
        return weight
    if is_named(weight):
        raise InputError(
            f"The table has no column of weights {weight!r}. Besides the ends of the edges it "
            f"has {listed(others) or 'none'}."
        )
    for column in others:
        if unnamed or str(column).strip().lower() == DEFAULT:
            return column
    if numeric := [column for column in others if frame[column].dtype.kind in "iuf"]:
        raise InputError(
            f"The table has no column 'weight', but has numbers in {listed(numeric)}. "
            f"Pass weight={numeric[0]!r} to use them, or weight=None to give every edge weight 1."
        )
    return None

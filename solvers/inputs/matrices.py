"""Adjacency matrices. Each pair of vertices counts once, and the diagonal is ignored."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from solvers.core.errors import InputError
from solvers.core.graph import ArrayGraph, check_total_weight, checked_weight
from solvers.inputs.weights import is_named

_ROUNDING = 1e-9


def from_dense(
    matrix: np.ndarray, weight: Hashable | None, labels: Sequence[Hashable] | None = None
) -> ArrayGraph:
    # Unlike `nonzero`, this keeps None and empty text, so that they are reported.
    rows, columns = np.nonzero(matrix != 0)
    names = range(len(matrix)) if labels is None else labels
    return _from_entries(names, rows, columns, matrix[rows, columns], weight)


def from_sparse(matrix: Any, weight: Hashable | None) -> ArrayGraph:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"An adjacency matrix is square, but this has shape {matrix.shape}.")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    entries.eliminate_zeros()
    return _from_entries(range(matrix.shape[0]), entries.row, entries.col, entries.data, weight)


def _from_entries(
    labels: Sequence[Hashable],
    rows: np.ndarray,
    columns: np.ndarray,
    entries: np.ndarray,
    weight: Hashable | None,
) -> ArrayGraph:
    if is_named(weight):
        raise InputError(f"A matrix has no attribute {weight!r}: its entries are the weights.")
    off_diagonal = rows != columns
    rows, columns, entries = rows[off_diagonal], columns[off_diagonal], entries[off_diagonal]
    values = _checked_entries(labels, rows, columns, entries, weight is None)
    n = len(labels)
    keys = np.minimum(rows, columns).astype(np.int64) * n + np.maximum(rows, columns)
    pairs, pair_of = np.unique(keys, return_inverse=True)
    above = np.bincount(pair_of, values * (rows < columns), len(pairs))
    below = np.bincount(pair_of, values * (rows > columns), len(pairs))
    weights = np.maximum(above, below)
    # With one entry for each pair, as in a triangular matrix, there is nothing to disagree.
    if weight is not None and len(pairs) < len(values):
        rounding = 8 * float(np.finfo(entries.dtype).eps) if entries.dtype.kind == "f" else 0.0
        differs = np.abs(above - below) > max(rounding, _ROUNDING) * weights
        for pair in np.flatnonzero(differs)[:1]:
            u, v = (labels[end] for end in divmod(int(pairs[pair]), n))
            raise InputError(
                f"The matrix is not symmetric: entry ({u!r}, {v!r}) is {above[pair]:.12g}, but "
                f"({v!r}, {u!r}) is {below[pair]:.12g}. Pass A + A.T to add up the two "
                "directions, or one triangle of it."
            )
    with np.errstate(over="ignore"):
        check_total_weight(float(weights.sum()))
    return ArrayGraph.from_edges(labels, pairs // max(n, 1), pairs % max(n, 1), weights)


def _checked_entries(
    labels: Sequence[Hashable],
    rows: np.ndarray,
    columns: np.ndarray,
    entries: np.ndarray,
    any_sign: bool,
) -> np.ndarray:
    if entries.dtype.kind not in "biuf":
        listed = zip(entries.tolist(), rows.tolist(), columns.tolist(), strict=True)
        return np.array([checked_weight(entry, labels[u], labels[v]) for entry, u, v in listed])
    values = entries.astype(np.float64)
    if any_sign:
        values = np.abs(values)
    for at in np.flatnonzero(~(np.isfinite(values) & (values > 0)))[:1]:
        try:
            checked_weight(entries[at].item(), labels[rows[at]], labels[columns[at]])
        except InputError as error:
            raise InputError(f"{error} In a matrix, 0 stands for no edge.") from None
    return values

"""A cut given as one side's vertices, or as a side for each vertex."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from numbers import Real
from typing import Any, TypeAlias

import numpy as np

from solvers.core.arrays import Side
from solvers.core.errors import InputError, warn
from solvers.core.graph import ArrayGraph
from solvers.inputs.weights import listed

CutLike: TypeAlias = Iterable[Hashable] | Mapping[Any, Any]

_SIDES = "Sides are 0 and 1, False and True, or -1 and 1."
_WORDS = {"true": 1.0, "false": 0.0}


def as_side(graph: ArrayGraph, cut: CutLike) -> Side:
    """Distinct names of vertices are one side. Failing that, 1 or True marks the side.

    >>> path = ArrayGraph.from_edges(range(3), [0, 1], [1, 2], [1, 1])
    >>> [as_side(path, cut).tolist() for cut in ([0, 1], [1, 1, -1], {2: 0, 1: 1, 0: 1})]
    [[True, True, False], [True, True, False], [True, True, False]]
    """
    if isinstance(cut, Mapping):
        return _from_mapping(graph, cut)
    if isinstance(cut, Set) or not isinstance(cut, Iterable):
        return graph.side_of(cut)
    if getattr(cut, "ndim", 1) != 1:
        raise InputError("A cut is one row or column, not a table. Select it, or use .ravel().")
    entries = list(cut)
    try:
        distinct = set(entries)
    except TypeError:
        raise InputError(
            "A cut is the vertices of one side, or a 0 or 1 for each vertex. "
            "Of a pair of sides, give just one."
        ) from None
    named = _are_names(graph, entries)
    if named and len(distinct) == len(entries):
        return graph.side_of(entries)
    marks = _marks(entries)
    if marks is None:
        if named and len(entries) == graph.n and all(isinstance(each, Real) for each in distinct):
            # Version 1.0 accepted repeated names, so only the clearest case is an error.
            problem = f"The cut has {graph.n} entries, one for each vertex, but they are not sides."
            if len(distinct) == 2:
                raise InputError(f"{problem} {_SIDES} Give vertices without repeats.")
            warn(f"{problem} They are taken as the vertices of one side.")
        elif not named and len(entries) == graph.n > len(distinct):
            raise InputError(f"{listed(entries)} are neither vertices nor sides. {_SIDES}")
        return graph.side_of(entries)
    series: Any = cut
    if hasattr(series, "iloc") and (
        set(series.index) == graph.index.keys() or list(series.index) != list(range(len(entries)))
    ):
        if not series.index.is_unique:
            raise InputError("The index of the cut has a vertex more than once.")
        return _from_sides(graph, list(series.index), marks)
    if len(entries) == graph.n:
        _warn_if_order_matters(graph, marks)
        return marks
    if len(entries) <= 2 and not any(map(_is_boolean, entries)):
        return graph.side_of(entries)
    raise InputError(
        f"The cut has {len(entries):,} sides, but the graph has {graph.n:,} vertices. "
        "Give a side for each vertex, or the vertices of one side without repeats."
    )


def _from_mapping(graph: ArrayGraph, cut: Mapping[Any, Any]) -> Side:
    values = list(cut.values())
    marks = _marks(values)
    if marks is not None and (len(cut) == graph.n or 0 < marks.sum() < len(cut)):
        return _from_sides(graph, list(cut), marks)
    if len(cut) == graph.n > 0 and all(isinstance(value, str | Real) for value in values):
        raise InputError(f"The cut puts the vertices on the sides {listed(values)}. {_SIDES}")
    # A set in the form of a mapping, such as `dict.fromkeys(side)` or `subgraph.nodes`.
    return graph.side_of(cut)


def _from_sides(graph: ArrayGraph, labels: Sequence[Hashable], marks: Side) -> Side:
    left_out = np.flatnonzero(~graph.side_of(labels))
    if len(left_out):
        missing = listed(graph.labels[vertex] for vertex in left_out)
        raise InputError(f"The cut gives no side for {missing}. Give one for every vertex.")
    return graph.side_of(label for label, mark in zip(labels, marks, strict=True) if mark)


def _are_names(graph: ArrayGraph, entries: Sequence[Hashable]) -> bool:
    """True equals 1 in Python, but it does not name the vertex 1."""
    return all(
        entry in graph.index and _is_boolean(entry) == _is_boolean(graph.labels[graph.index[entry]])
        for entry in entries
    )


def _is_boolean(value: object) -> bool:
    return isinstance(value, bool | np.bool_)


def _marks(values: Sequence[Any]) -> Side | None:
    """Which values are 1, if all are 0 or 1 or all are -1 or 1, as numbers or as text."""
    numbers = [_number(value) for value in values]
    if set(numbers) <= {0, 1} or set(numbers) <= {-1, 1}:
        return np.array([number == 1 for number in numbers], dtype=np.bool_)
    return None


def _number(value: Any) -> float | None:
    if not isinstance(value, str | Real | np.bool_):
        return None
    if isinstance(value, str) and value.lower() in _WORDS:
        return _WORDS[value.lower()]
    try:
        return float(value)
    except (ValueError, OverflowError):
        return None


def _warn_if_order_matters(graph: ArrayGraph, marks: Side) -> None:
    """The caller may have meant entry i for the vertex called i, wherever the graph has it."""
    if not all(str(label).isdecimal() for label in graph.labels):
        return
    by_number = np.empty_like(marks)
    by_number[np.argsort([float(str(label)) for label in graph.labels], kind="stable")] = marks
    if (by_number != marks).any() and (by_number == marks).any():
        warn(
            f"The sides are taken in the graph's order of vertices, {listed(graph.labels)}, "
            "which is not their numerical order. Give each vertex with its side to be sure."
        )

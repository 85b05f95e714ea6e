"""Turning a raw graph of any format into a simple undirected graph."""

import re
from collections import Counter

import numpy as np
from numpy.typing import NDArray

from ftviz.formats.model import AUTO, Context, FormatError, ListedEdge, quoted
from ftviz.formats.raw_graph import RawGraph
from ftviz.formats.weights import at_line, edge_weights, is_rounding_error
from ftviz.graphs.document import Document
from ftviz.phrases import count
from solvers.internal import MAX_TOTAL_WEIGHT, ArrayGraph, Floats, Indices

_ASYMMETRIC = "The matrix is not symmetric; direction was dropped."
_FIRST_EDGES = 5
# Two weights that agree to about six digits, as %g and float32 keep, differ only by rounding.
_TOLERANCE = 1e-5
_SURROGATE = re.compile("[\\ud800-\\udfff]")
_OUTCOMES = {
    "sum": "the weights were summed",
    "max": "the largest weight was kept",
    "min": "the smallest weight was kept",
    "mean": "the mean weight was taken",
    "first": "the first weight was kept",
}


def simplify(raw: RawGraph, title: str, context: Context) -> Document:
    weights = edge_weights(raw, context)
    tails, heads = np.array(raw.tails, np.int32), np.array(raw.heads, np.int32)
    if raw.symmetric and (tiny := is_rounding_error(weights) & (weights > 0)).any():
        # Rounding error on one side of a matrix only is not an edge.
        keys = tails.astype(np.int64) << 32 | heads
        mirrored = np.isin(heads.astype(np.int64) << 32 | tails, keys[weights > 0])
        weights[tiny & ~mirrored] = 0
    listed = weights[:_FIRST_EDGES].tolist()
    if raw.directed and len(tails):
        context.notice("The file's edges are directed; direction was dropped.")
    loops = tails == heads
    zeros = (weights == 0) & ~loops
    for dropped, kind in ((loops, "loop"), (zeros, "zero-weight edge")):
        if amount := int(dropped.sum()):
            place = at_line(raw.line_of(int(dropped.argmax())), amount)
            context.notice(f"Dropped {count(amount, kind)} ({place}).")
    keep = ~(loops | zeros)
    with np.errstate(over="ignore"):
        tails, heads, weights = _merge(tails[keep], heads[keep], weights[keep], raw, context)
        if weights.sum() > MAX_TOTAL_WEIGHT:
            raise FormatError(f"The weights add up to over {MAX_TOTAL_WEIGHT:g}. Scale them down.")
    names = _names(raw, context)
    context.detected.first_edges = [
        ListedEdge(raw.lines[at] if raw.lines else None, names[u], names[v], weight)
        for at, (u, v, weight) in enumerate(zip(raw.tails, raw.heads, listed, strict=False))
    ]
    graph = ArrayGraph(tuple(names), tails, heads, weights)
    if graph.n and not graph.m:
        context.notice("The graph has no edges.")
    return Document(graph, title, _positions(raw, context))


def _merge(
    tails: Indices, heads: Indices, weights: Floats, raw: RawGraph, context: Context
) -> tuple[Indices, Indices, Floats]:
    """Merge parallel edges, keeping the position and direction of the first."""
    pairs = np.minimum(tails, heads).astype(np.int64) << 32 | np.maximum(tails, heads)
    starts = np.flatnonzero(np.diff(np.sort(pairs), prepend=-1))
    if len(starts) == len(pairs):
        if raw.symmetric and (tails < heads).any() and (tails > heads).any():
            context.notice(_ASYMMETRIC)
        return tails, heads, weights
    context.detected.has_repeats = True
    order = np.argsort(pairs, kind="stable")
    sizes = np.diff(starts, append=len(pairs))
    firsts = order[starts]
    both_ways = False
    if (sizes == 2).all():
        seconds = order[starts + 1]
        opposite = tails[firsts] == heads[seconds]
        one, other = weights[firsts], weights[seconds]
        differ = one != other
        both_ways = bool(opposite.all()) and _differ_by_rounding(one[differ], other[differ])
        if both_ways and differ.any():
            context.notice("The two directions of an edge differ only by rounding.")
    if raw.symmetric and not both_ways:
        context.notice(_ASYMMETRIC)
    rule = context.options.repeats or AUTO
    repeated = f"{count(int((sizes > 1).sum()), 'pair')} of vertices listed more than once"
    if rule == AUTO and both_ways:
        rule = "first"
        if not raw.symmetric:
            context.notice("Every edge is listed once in each direction; each counts once.")
    elif rule == AUTO and (weights == 1).all():
        rule = "first"
        context.notice(f"Found {repeated}; repeated and opposite edges were collapsed into one.")
    else:
        rule = "sum" if rule == AUTO else rule
        context.notice(f"Found {repeated}, in either direction; {_OUTCOMES[rule]}.")
    merged = _combine(weights[order], starts, sizes, rule)
    in_file_order = np.argsort(firsts)
    kept = firsts[in_file_order]
    return tails[kept], heads[kept], merged[in_file_order]


def _differ_by_rounding(one: Floats, other: Floats) -> bool:
    whole = (one % 1 == 0) & (other % 1 == 0)
    return not whole.any() and np.allclose(one, other, rtol=_TOLERANCE, atol=0)


def _combine(
    weights: Floats, starts: NDArray[np.intp], sizes: NDArray[np.intp], rule: str
) -> Floats:
    if rule == "first":
        return weights[starts]
    operation: np.ufunc = np.maximum if rule == "max" else np.minimum if rule == "min" else np.add
    combined: Floats = operation.reduceat(weights, starts)
    return combined / sizes if rule == "mean" else combined


def _names(raw: RawGraph, context: Context) -> list[str]:
    ids = list(raw.index)
    names = list(map(raw.labels.get, range(len(ids)), ids))
    if broken := _SURROGATE.search("".join(ids + names)):
        raise FormatError(f"A name holds {quoted(broken[0])}, which is only half of a character.")
    context.detected.has_labels = names != ids
    if context.options.ids or names == ids:
        return ids
    uses = Counter(names)
    if len(names) >= 12 and 4 * len(uses) <= len(names):
        context.notice("Most vertices share their label with others, so ids were used as names.")
        return ids
    shared = [vertex for vertex, name in enumerate(names) if uses[name] > 1]
    taken = set(uses)
    for vertex in shared:
        while names[vertex] in taken:
            names[vertex] += f" ({ids[vertex]})"
        taken.add(names[vertex])
    if shared:
        context.notice(
            f"{len(shared):,} vertices share a label with another. They were kept apart by "
            f"adding their ids, as in {quoted(names[shared[0]])}."
        )
    return names


def _positions(raw: RawGraph, context: Context) -> Floats | None:
    vertices, placed = len(raw.index), len(raw.points)
    if not placed or (placed > 1 and len(set(raw.points.values())) == 1):
        return None
    if 2 * placed < vertices:
        context.notice(f"Only {placed:,} of {vertices:,} vertices have a position; none was used.")
        return None
    points = np.zeros((vertices, 2))
    known = np.zeros(vertices, dtype=np.bool_)
    points[list(raw.points)] = list(raw.points.values())
    known[list(raw.points)] = True
    if missing := vertices - placed:
        low, high = points[known].min(axis=0), points[known].max(axis=0)
        span = float((high - low).max()) or 1.0
        points[~known, 0] = low[0] + span * (np.arange(missing) + 0.5) / missing
        points[~known, 1] = high[1] + span / 8
        unplaced = count(missing, "vertex", "vertices")
        context.notice(f"Placed {unplaced} without a position in a row below the others.")
    return points

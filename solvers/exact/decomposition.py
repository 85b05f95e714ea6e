"""Components and blocks solved apart. Branching on them together would multiply their trees."""

import math
from collections.abc import Callable

import numpy as np

from solvers.core.arrays import Mask
from solvers.core.graph import ArrayGraph, component_labels, sides_across
from solvers.core.incumbent import Incumbent

_EFFORT_PER_PART, _EFFORT_PER_EDGE = 1e-3, 1e-4
# With failures the parts give a bound that may be loose, so as a rule only quick ones are solved.
_MAX_EDGES_IN_QUICK_PART = 300

Solver = Callable[[Incumbent, float], object]


def solve_apart(incumbent: Incumbent, effort: float, solve: Solver, large: bool = True) -> bool:
    """Bound the graph by the sum of its parts' optima, and offer their cuts.

    The adversary can always fail as many vertices of each component as the incumbent's worst
    failure does. It can also fail just those vertices, and then each block (2-connected component)
    of the rest is a Max-Cut problem of its own. `solve` takes one part and its effort. Without
    `large`, only quick parts are tried. Returns False if the graph was not split.
    """
    graph, failed = incumbent.graph, incumbent.graph.mask(incumbent.failure)
    if incumbent.k > 0:
        components = _components(graph)
        if _is_quick(components) and _solve_parts(incumbent, components, failed, effort, solve):
            return True
    if graph.m * _EFFORT_PER_EDGE > effort:
        return False
    crossing, certificate = graph.crossing(incumbent.side), incumbent.certificate
    blocks = [edges for edges in _blocks(graph, failed) if not crossing[edges].all()]
    # If the root's adversary always fails this set, the blocks cannot give a weaker bound.
    certain = incumbent.k == 0 or (
        certificate is not None and certificate.mixture.sets.tolist() == [list(incumbent.failure)]
    )
    if not (certain and large) and not _is_quick(blocks):
        return False
    return _solve_parts(incumbent, blocks, np.zeros_like(failed), effort, solve)


def _is_quick(parts: list[np.ndarray]) -> bool:
    return all(len(edges) <= _MAX_EDGES_IN_QUICK_PART for edges in parts)


def _solve_parts(
    incumbent: Incumbent, parts: list[np.ndarray], failed: Mask, effort: float, solve: Solver
) -> bool:
    """Edges outside the parts either cross already or are lost in the incumbent's failure."""
    if len(parts) < 2 or len(parts) * _EFFORT_PER_PART > effort:
        return False
    graph, run = incumbent.graph, incumbent.run
    may_fail = graph.mask(range(graph.n) if incumbent.among is None else incumbent.among)
    run.report("proving")
    quiet, crossing = run.subproblem(), graph.crossing(incumbent.side)
    decided = ~graph.touching(incumbent.failure)
    inside = np.concatenate(parts)
    bounds = [math.fsum(np.delete(graph.weights * decided, inside))]
    decided[inside] = True
    for edges in sorted(parts, key=len):
        if run.should_stop():
            return False
        both_ends = np.concatenate([graph.tails[edges], graph.heads[edges]])
        vertices, renumbered = np.unique(both_ends, return_inverse=True)
        tails, heads = renumbered.reshape(2, -1)
        part = ArrayGraph.from_edges(range(len(vertices)), tails, heads, graph.weights[edges])
        among = np.flatnonzero(may_fail[vertices]).tolist()
        best = Incumbent(part, int(failed[vertices].sum()), among, 1.0, quiet)
        best.offer(incumbent.side[vertices])
        solve(best, effort * len(edges) / len(inside) / 2)
        crossing[edges] = part.crossing(best.side)
        bounds.append(max(best.bound, best.value))
        incumbent.nodes += best.nodes
    ends = graph.tails[decided], graph.heads[decided]
    incumbent.offer(sides_across(graph.n, *ends, crossing[decided])[1])
    incumbent.tighten(math.fsum(bounds) * (1.0 if graph.integral else 1 + 1e-15), "components")
    return True


def _components(graph: ArrayGraph) -> list[np.ndarray]:
    """The edges of each connected component."""
    owners = component_labels(graph.n, graph.tails, graph.heads)[graph.tails]
    order = np.argsort(owners, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(owners[order])) + 1)


def _blocks(graph: ArrayGraph, failed: Mask) -> list[np.ndarray]:
    """The edges of each block that the failure leaves."""
    import networkx as nx

    rest = nx.Graph()
    alive = np.flatnonzero(~failed[graph.tails] & ~failed[graph.heads])
    columns = graph.tails[alive].tolist(), graph.heads[alive].tolist(), alive.tolist()
    rest.add_weighted_edges_from(zip(*columns, strict=True), "number")
    return [
        np.sort([rest[u][v]["number"] for u, v in block])
        for block in nx.biconnected_component_edges(rest)
    ]

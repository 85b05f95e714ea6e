"""Connected components solved apart. Branching on them together would multiply their trees."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from solvers.core.graph import ArrayGraph, component_labels
from solvers.core.incumbent import Incumbent

_EFFORT_PER_COMPONENT = 1e-3
# With failures the components give a bound that may not be tight, so only quick ones are solved.
_MOST_VERTICES_IN_QUICK_COMPONENT = 50


def solve_components(
    incumbent: Incumbent, effort: float, solve: Callable[[Incumbent, float], object]
) -> bool:
    """Bound the graph by the sum of its components' optima, and offer their cuts.

    The adversary can always fail as many vertices of each component as the incumbent's worst
    failure does. If there is one component, that failure may break it up. `solve` takes one
    component and its effort. Returns False if the graph was not split.
    """

    graph, run = incumbent.graph, incumbent.run
    largest = graph.n if incumbent.k == 0 else _MOST_VERTICES_IN_QUICK_COMPONENT
    failed = graph.mask(incumbent.failure)
    may_fail = graph.mask(range(graph.n) if incumbent.among is None else incumbent.among)
    components = _components(graph, (), largest)
    if not components and incumbent.k > 0:
        components = _components(graph, incumbent.failure, largest)
    if not 0 < len(components) * _EFFORT_PER_COMPONENT <= effort:
        return False
    run.report("proving")
    quiet = run.subproblem()
    side, bounds = incumbent.side.copy(), []
    for edges in components:
        if run.should_stop():
            return False
        both_ends = np.concatenate([graph.tails[edges], graph.heads[edges]])
        vertices, renumbered = np.unique(both_ends, return_inverse=True)
        tails, heads = renumbered.reshape(2, -1)
        component = ArrayGraph.from_edges(range(len(vertices)), tails, heads, graph.weights[edges])
        among = np.flatnonzero(may_fail[vertices]).tolist()
        best = Incumbent(component, int(failed[vertices].sum()), among, 1.0, quiet)
        best.offer(side[vertices])
        solve(best, effort * len(edges) / graph.m / 2)
        side[vertices] = best.side
        bounds.append(max(best.bound, best.value))
        incumbent.nodes += best.nodes
    incumbent.offer(side)
    incumbent.tighten(math.fsum(bounds) * (1.0 if graph.integral else 1 + 1e-15), "components")
    return True


def _components(graph: ArrayGraph, failed: Sequence[int], largest: int) -> list[np.ndarray]:
    """The edges of each component that `failed` leaves, if there are several and none is large."""
    alive = np.flatnonzero(~graph.touching(failed))
    labels = component_labels(graph.n, graph.tails[alive], graph.heads[alive])
    sizes = np.bincount(labels)
    if np.count_nonzero(sizes > 1) < 2 or sizes.max() > largest:
        return []
    owners = labels[graph.tails[alive]]
    order = np.argsort(owners, kind="stable")
    return np.split(alive[order], np.flatnonzero(np.diff(owners[order])) + 1)

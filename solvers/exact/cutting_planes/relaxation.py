"""The max-min relaxation with cycle and clique inequalities, solved a round at a time.

Each edge has a share x of crossing. Without vectors this is an LP, solved by the proximal point
method (Rockafellar 1976). With them x must also equal (1 − u · v) / 2 for unit vectors, which makes
it an SDP, and the two halves are joined by ADMM (Gabay and Mercier 1976).
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from solvers.adversary import is_many, worst_failures
from solvers.core.arrays import Floats, Indices
from solvers.core.graph import ArrayGraph
from solvers.core.incumbent import Incumbent
from solvers.core.inequalities import Inequalities
from solvers.core.kernels import load
from solvers.core.mixtures import Mixture
from solvers.core.run import Run
from solvers.exact.contraction import Contraction
from solvers.exact.cutting_planes.admm_kernel import project
from solvers.exact.cutting_planes.separation import Separator
from solvers.sdp.matrices import Vectors, unit_rows

_RANK = 32
_STEPS_PER_ROUND, _PROJECTION_SWEEPS = 24, 2
_FIRST_STEP, _LONGEST_STEP = 2.0, 1e9
# An edge's step is its weight to minus this power, so that heavy and light edges settle alike.
_WEIGHT_POWER, _LIGHTEST = 0.75, 1e-3
_OVER_RELAXATION = 1.6
_IDLE_ROUNDS = 2
_NEW_SETS, _MAX_NEW_SETS = 4, 100
# Roughly nanoseconds: for a round, and at each step for an entry of a row, an edge and its vectors.
_ROUND_WORK, _ENTRY_WORK, _EDGE_WORK, _VECTOR_WORK = 2e6, 7, 15, 45


@dataclass(frozen=True)
class Iterate:
    """`sets` fail with `shares`. `vector_costs` is the part of each weight left to the vectors."""

    x: Floats
    sets: Indices
    shares: Floats
    vector_costs: Floats
    vectors: Vectors | None = None
    rows: Inequalities = field(default_factory=Inequalities)
    # For how many rounds each row has had no multiplier.
    idle: Indices = field(default_factory=lambda: np.zeros(0, np.int32))
    step: float = _FIRST_STEP
    rounds: int = 0
    # Whether the last separation found nothing.
    separated: bool = False

    @property
    def mixture(self) -> Mixture:
        return Mixture.normalised(self.sets, self.shares)


class Relaxation:
    """Works in units of a typical edge. Threads may share it."""

    def __init__(self, incumbent: Incumbent, root: Contraction, seed: int) -> None:
        from scipy.sparse import csr_array

        self.graph = graph = incumbent.graph
        self.root, self._run = root, incumbent.run
        self._k, self._among, self._seed = incumbent.k, incumbent.among, seed
        self._first_failure = incumbent.failure
        # An edge above the cap is lost in every worst failure, whatever its weight.
        capped = np.minimum(graph.weights, 2 * incumbent.all_crossing.left)
        heaviest = float(capped.max())
        capped /= heaviest
        ordinary = capped[~graph.touching(incumbent.all_crossing.vertices)]
        typical = float(ordinary @ (ordinary / ordinary.sum()))
        self.unit, self._weights = heaviest * typical, capped / typical
        self._steps = np.maximum(self._weights, _LIGHTEST) ** -_WEIGHT_POWER
        self.core = core = root.groups[graph.tails] != root.groups[graph.heads]
        self._separator = Separator(graph, core)
        starts, neighbours, edges = ArrayGraph(
            graph.labels, graph.tails[core], graph.heads[core], capped[core]
        ).adjacency
        self._core_adjacency = starts, neighbours, np.flatnonzero(core).astype(np.int32)[edges]
        starts, _, edges = graph.adjacency
        self._incidence = csr_array(
            (np.ones(len(edges)), edges.copy(), starts.copy()), (graph.n, graph.m)
        )

    def first_iterate(self) -> Iterate:
        sets = Mixture.certain(self._first_failure).sets
        return Iterate(np.ones(self.graph.m), sets, np.ones(1), np.zeros(self.graph.m))

    def with_vectors(self, iterate: Iterate) -> Iterate:
        """Go over from the LP to the SDP, starting from the SDP's optimum without inequalities."""
        load(self._run, "solvers.exact.cutting_planes.mixing_kernel")
        random = np.random.default_rng(self._seed)
        vectors = unit_rows(random.standard_normal((self.graph.n, _RANK), dtype=np.float32))
        costs = self._weights * iterate.mixture.survival(self.graph) * self.core
        vectors, x = self.best_vectors(vectors, costs, 30)
        rows = iterate.rows.with_multipliers(np.zeros(len(iterate.rows)))
        return replace(
            iterate, x=x, vectors=vectors, vector_costs=costs, rows=rows, step=_FIRST_STEP, rounds=0
        )

    def sharpened(self, iterate: Iterate) -> Iterate:
        """Go back to the LP if the shares are a cut. Single precision cannot close the last gap."""
        if iterate.vectors is None or (np.abs(iterate.x - 0.5) < 0.49).any():
            return iterate
        return replace(iterate, vectors=None, vector_costs=np.zeros(self.graph.m), rounds=0)

    def best_vectors(self, start: Vectors, costs: Floats, sweeps: int) -> tuple[Vectors, Floats]:
        """Vectors nearer to the plain SDP's optimum for these costs, and their edges' shares."""
        from solvers.exact.cutting_planes.mixing_kernel import sweep_vectors

        vectors, shares, none = start.copy(), np.ones(self.graph.m), np.zeros(self.graph.m, "f4")
        sweep_vectors(
            self._core_adjacency,
            vectors,
            costs.astype("f4"),
            none,
            shares,
            _OVER_RELAXATION,
            sweeps,
        )
        return vectors, np.clip(shares, 0.0, 1.0)

    def bounds(self, contraction: Contraction) -> tuple[Floats, Floats]:
        """The least and the most that each share can be. An edge within a group is settled."""
        graph = self.graph
        free = contraction.groups[graph.tails] != contraction.groups[graph.heads]
        crosses = graph.crossing(contraction.flips)
        return 1.0 * (crosses & ~free), 1.0 * (crosses | free)

    def objective(self, iterate: Iterate) -> float:
        """What the shares keep against the mixture. Near the optimum, but no bound on it."""
        surviving = self._weights * iterate.mixture.survival(self.graph)
        return float(surviving @ iterate.x) * self.unit

    def work(self, iterate: Iterate) -> float:
        """About the nanoseconds that a round takes."""
        m = self.graph.m
        step: float = _ENTRY_WORK * len(iterate.rows.edges) + _EDGE_WORK * m
        step += 0 if iterate.vectors is None else _VECTOR_WORK * len(self._core_adjacency[1]) / 2
        failures = 2e7 + 50 * len(iterate.sets) * m if is_many(self.graph.n, self._k) else 0
        return _ROUND_WORK + self._separator.work + _STEPS_PER_ROUND * step + failures

    def advance(self, iterate: Iterate, contraction: Contraction, run: Run) -> Iterate:
        """One round: drop idle rows, add violated ones and failure sets, then take some steps."""
        lower, upper = self.bounds(contraction)
        x = np.clip(iterate.x, lower, upper)
        random = np.random.default_rng([self._seed, iterate.rounds])
        idle = np.where(iterate.rows.multipliers > 0, 0, iterate.idle + 1)
        kept = idle < _IDLE_ROUNDS
        rows = iterate.rows.subset(kept)
        far = iterate.separated or iterate.rounds % 3 == 2
        # Now and then skip the edges that always fail. No cycle with two halves is violated.
        lost = iterate.mixture.survival(self.graph) == 0 if iterate.rounds % 3 == 2 else False
        new = self._separator.violated(x, np.where(lost, 0.5, x), rows, far, random)
        sets, shares = self._with_worst_failures(x, iterate.sets, iterate.shares)
        separated = replace(
            iterate,
            x=x,
            sets=sets,
            shares=shares,
            rows=rows + new,
            idle=np.concatenate([idle[kept], np.zeros(len(new), np.int32)]),
            rounds=iterate.rounds + 1,
            separated=not len(new),
        )
        return self._stepped(separated, lower, upper, run)

    def _with_worst_failures(
        self, x: Floats, sets: Indices, shares: Floats
    ) -> tuple[Indices, Floats]:
        used = shares > 0
        count = min(_NEW_SETS + int(used.sum()), _MAX_NEW_SETS)
        if is_many(self.graph.n, self._k):
            count = 2 * _NEW_SETS
        weights = self._weights * x
        failures = worst_failures(self.graph, weights, self._k, count, self._among, exact=False)
        pool = dict.fromkeys((failure.vertices for failure in failures), 0.0)
        pool.update(zip(map(tuple, sets[used].tolist()), shares[used].tolist(), strict=True))
        return np.array(list(pool), dtype=np.int32), np.array(list(pool.values()))

    def _failure_rows(self, sets: Indices, shares: Floats) -> tuple[Floats, Inequalities]:
        """The objective, and a row for each set: what it removes is at most column m.

        Both are relative to the likeliest set, which keeps the rows short and unlike each other.
        """
        from scipy.sparse import csr_array, hstack

        count, size = sets.shape
        starts = np.arange(count + 1) * size
        members = csr_array((np.ones(sets.size), sets.ravel(), starts), (count, self.graph.n))
        lost = members @ self._incidence
        lost.data = self._weights[lost.indices]
        likeliest = lost[np.full(count, shares.argmax())]
        rows = hstack([lost - likeliest, csr_array(-np.ones((count, 1)))], format="csr")
        costs = np.append(self._weights - likeliest[[0]].toarray()[0], -1.0)
        indices = rows.indptr.astype(np.int32), rows.indices.astype(np.int32)
        return costs, Inequalities(*indices, rows.data, np.zeros(count), shares)

    def _stepped(self, iterate: Iterate, lower: Floats, upper: Floats, run: Run) -> Iterate:
        m, count = self.graph.m, len(iterate.rows)
        costs, failure_rows = self._failure_rows(iterate.sets, iterate.shares)
        rows = iterate.rows + failure_rows
        x, steps = np.append(iterate.x, 0.0), np.append(iterate.step * self._steps, 0.0)
        x[m] = failure_rows.violations(x) @ iterate.shares
        norms = failure_rows.row_sums(failure_rows.coefficients**2 * steps[failure_rows.edges])
        steps[m] = max(0.2 * float(norms.mean()), iterate.step)
        rates = 1 / rows.row_sums(rows.coefficients**2 * steps[rows.edges])
        lower, upper = np.append(lower, -1e300), np.append(upper, 1e300)
        offsets = steps * (costs - rows.prices(m + 1))
        columns, centre = np.column_stack([offsets, steps, lower, upper]), np.zeros(m + 1)
        vectors = None if iterate.vectors is None else iterate.vectors.copy()
        vector_costs, penalties = np.append(iterate.vector_costs, 0.0), (1 / steps).astype("f4")
        core, arrays = (
            np.append(self.core, False),
            (rows.starts, rows.edges, rows.coefficients, rows.limits),
        )
        for _ in range(_STEPS_PER_ROUND):
            columns[:, 0] -= centre
            centre = x.copy()
            if vectors is not None:
                from solvers.exact.cutting_planes.mixing_kernel import sweep_vectors

                pulls = (vector_costs + x / steps).astype("f4")
                sweep_vectors(
                    self._core_adjacency, vectors, pulls, penalties, centre, _OVER_RELAXATION, 1
                )
                centre -= steps * vector_costs
            columns[:, 0] += centre
            project(arrays, rows.multipliers, rates, columns, _PROJECTION_SWEEPS)
            x = np.minimum(np.maximum(columns[:, 0], lower), upper)
            if vectors is not None:
                vector_costs = (x - centre) / steps * core
            if run.should_stop():
                break
        step = iterate.step
        if vectors is None:
            reduced = ((columns[:, 0] - centre) / steps)[:m]
            dual_error = float((np.where(reduced > 0, upper[:m], lower[:m]) - x[:m]) @ reduced)
            step = _balanced(step, dual_error, float(np.abs(rows.violations(x)) @ rows.multipliers))
        shares = rows.multipliers[count:]
        return replace(
            iterate,
            x=x[:m],
            shares=shares / shares.sum() if shares.any() else iterate.shares,
            vector_costs=vector_costs[:m],
            vectors=vectors,
            rows=iterate.rows.with_multipliers(rows.multipliers[:count]),
            step=step,
        )


def _balanced(step: float, dual_error: float, primal_error: float) -> float:
    """Residual balancing: a longer step helps the multipliers, a shorter one the shares."""
    if dual_error > 10 * primal_error:
        return min(3 * step, _LONGEST_STEP)
    return max(step / 2, _FIRST_STEP) if primal_error > 10 * dual_error else step

"""The robustness curve: value against k, for each adversary and for a plain maximum cut.

Neither optimum rises with k. So a bound for one k holds for every larger k, and an answer for one
k is scored at its neighbours too, which evens out the luck of the single searches.
"""

import math
from bisect import bisect_left
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from ftviz.compare.common import BatchProgress, Optimum
from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control
from ftviz.large_k import has_no_answer
from solvers import Result
from solvers.internal import (
    ADAPTIVE,
    ADVERSARIES,
    OBLIVIOUS,
    RELATIVE_TOLERANCE,
    ArrayGraph,
    Floats,
    Run,
    WorstFailureNotFoundError,
    harmful_failure,
    is_many,
    load_adversary,
    searches_end_with,
    worst_failure,
)

MAX_POINTS = 41
# The plain cut is scored at so many k before any is solved, to show the shape at once.
_FIRST_POINTS = 6
_MIN_SCORING_SECONDS = 1.0


@dataclass(frozen=True)
class Point:
    """Each value is the exact worst case of some answer, or None if there is none yet."""

    k: int
    adaptive: Optimum | None
    oblivious: Optimum | None
    # What the worst failure leaves of the cut found for k = 0.
    max_cut_value: float | None


@dataclass(frozen=True)
class Curve:
    points: list[Point]
    # So many vertices touch every edge, so from this k on nothing is left. Fewer may do.
    cover_size: int
    stopped: bool = False


@dataclass(frozen=True)
class CurveProgress(BatchProgress):
    curve: Curve


def robustness_curve(control: Control, document: Document, settings: Settings, max_k: int) -> Curve:
    """Solve up to `MAX_POINTS` values of k from 0 to `max_k`, coarse to fine.

    `settings.time_limit` is for each run. When stopped, this keeps the points that it has.
    """
    return _Sweep(control, document, settings, max_k).run()


def vertex_cover_size(graph: ArrayGraph) -> int:
    """The size of some set of vertices that touches all the weight, found by bisection."""

    def covers(k: int) -> bool:
        with suppress(WorstFailureNotFoundError):
            return harmful_failure(graph, graph.weights, k).left == 0
        return False

    return bisect_left(range(graph.n), True, key=covers)


def matching_bound(graph: ArrayGraph) -> int:
    """No matching has more edges: the fractional matching number, rounded down.

    A cut's edges are bipartite, so by König's theorem so many failures can remove them all.
    """
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import maximum_bipartite_matching

    ends = np.array([graph.tails, graph.heads])[:, graph.weights > 0]
    arcs = ends.ravel(), ends[::-1].ravel()
    double_cover = csr_array((np.ones(ends.size), arcs), shape=(graph.n, graph.n))
    return int((maximum_bipartite_matching(double_cover) >= 0).sum()) // 2


@dataclass
class _Answers:
    """What is known against one adversary, by k. An answer is each edge's crossing weight."""

    # Some set of this size touches all the crossing edges of any answer.
    cover_size: float = math.inf
    bounds: dict[int, float] = field(default_factory=dict)
    values: dict[int, float] = field(default_factory=dict)
    weights: dict[int, Floats] = field(default_factory=dict)
    solved: set[int] = field(default_factory=set)

    def bound(self, k: int) -> float:
        """After any failure, the j most harmful of a cover take j / `cover_size` of the rest."""
        if k >= self.cover_size:
            return 0.0
        earlier = ((k - at, bound) for at, bound in self.bounds.items() if at <= k)
        return min((bound * (1 - j / self.cover_size) for j, bound in earlier), default=math.inf)

    def value(self, k: int) -> float | None:
        """None also if a larger k has a better answer, which could not be scored at this one."""
        if k not in self.solved or k not in self.values:
            return None
        later = max(value for at, value in self.values.items() if at >= k)
        return self.values[k] if later <= self.values[k] * (1 + RELATIVE_TOLERANCE) else None

    def keep(self, k: int, weights: Floats, value: float) -> bool:
        better = value > self.values.get(k, -math.inf)
        if better:
            self.values[k], self.weights[k] = value, weights
        return better


class _Sweep:
    def __init__(self, control: Control, document: Document, settings: Settings, max_k: int):
        self._control, self._document, self._max_k = control, document, max_k
        self._settings = replace(settings, algorithm="auto", start=None)
        self._graph = self._settings.problem(document).graph
        self._answers = {ADAPTIVE: _Answers(), OBLIVIOUS: _Answers()}
        # What the plain cut keeps, at each k chosen so far.
        self._plain: dict[int, float | None] = {}
        self._cover_size = self._graph.n
        self._runs = 0

    def run(self) -> Curve:
        self._control.report(BatchProgress(0, 2 * self._planned - 1, "k = 0"))
        max_cut = self._solve(0, ADAPTIVE)
        weights = max_cut.record.scored().weights
        self._plain[0] = max_cut.value
        for answers in self._answers.values():
            answers.keep(0, weights, max_cut.value)
            answers.bounds[0] = max_cut.upper_bound
            answers.solved.add(0)
        self._runs = 1
        if self._last_k > 0 and not self._stopped:
            self._find_covers()
        while len(self._plain) < self._planned and not self._stopped:
            chosen: list[int] = []
            size = min(self._planned, max(_FIRST_POINTS, len(self._plain) + 1))
            while len(self._plain) < size and not self._stopped:
                chosen.append(self._next_k())
                self._add_plain(chosen[-1], weights)
            # The two ends of the curve say least about its shape, so they are solved last.
            for k in sorted(chosen, key=lambda k: k in self._ends):
                for adversary in ADVERSARIES:
                    self._add_answer(k, adversary)
        return replace(self._curve(), stopped=self._stopped)

    @property
    def _stopped(self) -> bool:
        return self._control.stop.is_set()

    @property
    def _last_k(self) -> int:
        return min(self._max_k, self._cover_size)

    @property
    def _ends(self) -> tuple[int, int]:
        """The last k of the oblivious curve, and of the adaptive one."""
        return self._last_k, int(min(self._last_k, self._answers[ADAPTIVE].cover_size))

    @property
    def _planned(self) -> int:
        return min(MAX_POINTS, self._last_k + 1)

    def _find_covers(self) -> None:
        """Where each adversary is sure to leave nothing."""
        load_adversary(Run(), self._graph, self._graph.n // 2)
        with searches_end_with(Run(stop=self._control.stop), _MIN_SCORING_SECONDS):
            self._cover_size = vertex_cover_size(self._graph)
        self._answers[ADAPTIVE].cover_size = matching_bound(self._graph)
        self._answers[OBLIVIOUS].cover_size = self._cover_size

    def _next_k(self) -> int:
        """The ends, and then the middle of the longest segment of the plain cut's curve."""
        for k in self._ends:
            if k not in self._plain:
                return k
        top = self._plain[0] or 1.0

        def length(segment: tuple[int, int]) -> float:
            high, low = (self._plain[k] for k in segment)
            fall = 0.0 if high is None or low is None else (high - low) / top
            return math.hypot((segment[1] - segment[0]) / self._last_k, fall)

        segments = ((low, high) for low, high in pairwise(sorted(self._plain)) if high - low > 1)
        return sum(max(segments, key=length)) // 2

    def _add_plain(self, k: int, weights: Floats) -> None:
        self._report(f"k = {k:,}, plain cut")
        self._plain[k] = value = 0.0 if self._bound(k, ADAPTIVE) == 0 else self._score(weights, k)
        if value is not None:
            for answers in self._answers.values():
                answers.keep(k, weights, value)

    def _add_answer(self, k: int, adversary: str) -> None:
        if self._stopped:
            return
        answers = self._answers[adversary]
        if self._bound(k, adversary) > 0:
            self._report(f"k = {k:,}, {adversary}")
            result = self._solve(k, adversary)
            if result.stopped == "cancelled":
                return
            answers.bounds[k] = result.upper_bound
            if not has_no_answer(result):
                self._keep(k, result.record.scored().weights, result.value, len(result.cuts) == 1)
            self._try_neighbours(k, adversary)
        answers.solved.add(k)
        self._runs += 1

    def _keep(self, k: int, weights: Floats, value: float, single: bool) -> None:
        """Keep an answer at k, and at the neighbouring k for as long as it is the best there."""
        # A single cut is also a mix.
        holders = [self._answers[each] for each in (ADVERSARIES if single else [OBLIVIOUS])]
        kept = [answers.keep(k, weights, value) for answers in holders]
        if not any(kept):
            return
        for neighbours in self._outwards(k):
            for other in neighbours:
                to_beat = min(answers.values.get(other, 0.0) for answers in holders)
                if (left := self._score(weights, other, to_beat)) is None:
                    break
                for answers in holders:
                    answers.keep(other, weights, left)

    def _try_neighbours(self, k: int, adversary: str) -> None:
        """Score the nearest answers on both sides at k, and as a mix a uniformly random cut."""
        answers = self._answers[adversary]
        nearest = (next(filter(answers.value, ks), None) for ks in self._outwards(k))
        candidates = [answers.weights[at] for at in nearest if at is not None]
        if adversary == OBLIVIOUS:
            candidates.append(self._graph.weights / 2)
        for weights in candidates:
            if (left := self._score(weights, k, answers.values.get(k, 0.0))) is not None:
                self._keep(k, weights, left, adversary == ADAPTIVE)

    def _outwards(self, k: int) -> tuple[list[int], list[int]]:
        """The smaller and the larger chosen k, nearest first."""
        chosen = sorted(self._plain)
        place = chosen.index(k)
        return chosen[:place][::-1], chosen[place + 1 :]

    def _solve(self, k: int, adversary: str) -> Result:
        settings = replace(self._settings, k=k, adversary=adversary)
        return settings.solve(self._document, self._control.stop)

    def _score(self, weights: Floats, k: int, to_beat: float = -math.inf) -> float | None:
        """What the worst failure leaves, if that beats `to_beat` and can be found in time."""
        graph, seconds = self._graph, max(_MIN_SCORING_SECONDS, self._settings.time_limit or 0)
        if self._stopped:
            return None
        with (
            suppress(WorstFailureNotFoundError),
            searches_end_with(Run(stop=self._control.stop), seconds),
        ):
            left = harmful_failure(graph, weights, k).left
            if left > max(0.0, to_beat) and is_many(graph.n, k):
                left = worst_failure(graph, weights, k).left
            return left if left > to_beat else None
        return None

    def _bound(self, k: int, adversary: str) -> float:
        # A cut is also a mix, so a bound on mixes holds for cuts.
        bound = min(self._answers[each].bound(k) for each in (adversary, OBLIVIOUS))
        if adversary == ADAPTIVE and self._graph.integral and bound < math.inf:
            return float(math.floor(bound + min(0.5, bound * RELATIVE_TOLERANCE)))
        return bound

    def _optimum(self, k: int, adversary: str) -> Optimum | None:
        bound = self._bound(k, adversary)
        value = 0.0 if bound == 0 else self._answers[adversary].value(k)
        return None if value is None else Optimum(value, max(value, bound))

    def _curve(self) -> Curve:
        plain = dict(self._plain)
        beyond = range(self._cover_size, self._max_k + 1)
        if self._bound(self._cover_size, OBLIVIOUS) == 0 and beyond:
            every = self._max_k < MAX_POINTS
            plain |= dict.fromkeys(beyond if every else (beyond[0], beyond[-1]), 0.0)
        points = [
            Point(k, self._optimum(k, ADAPTIVE), self._optimum(k, OBLIVIOUS), plain[k])
            for k in sorted(plain)
        ]
        return Curve(points, self._cover_size)

    def _report(self, label: str) -> None:
        self._control.report(CurveProgress(self._runs, 2 * self._planned - 1, label, self._curve()))

"""Each exercise is solved again from what the reader sees, by the definitions alone."""

import hashlib
import math
import re
import subprocess
import sys
from collections import Counter
from fractions import Fraction
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from ftviz.exercises.catalogue import KINDS, generate
from ftviz.exercises.model import Number
from ftviz.walkthrough.drawing import draw
from tests import move_rules
from tests.brute_force import (
    adaptive_optimum,
    adaptive_value,
    all_cuts,
    left_after,
    max_cut,
    oblivious_optimum,
    oblivious_value,
)

SEEDS = range(30)
EACH_KIND = pytest.mark.parametrize("kind", KINDS)


class Seen:
    """The graph, the cut drawn on it, the table and the words."""

    def __init__(self, exercise):
        self.graph, self.prompt = exercise.document.graph.to_networkx(), exercise.prompt
        self.side = {v for v, s in zip(self.graph, exercise.marks.side, strict=False) if s == "1"}
        self.table = exercise.table
        self.rows = {row[0]: row[1:] for row in exercise.table}

    def said(self, pattern):
        return re.search(pattern, self.prompt)[1]

    def row(self, name):
        return [Fraction(cell.rstrip("°")) for cell in self.rows[name]]

    def left(self, *failed, side=None):
        return int(left_after(self.graph, self.side if side is None else side, failed))

    def value(self, side=None, k=1):
        return adaptive_value(self.graph, self.side if side is None else side, k)

    def mix(self):
        return list(zip(map(side_of, self.rows["cut S"]), self.row("probability P"), strict=True))

    def keeps(self, side):
        chances = self.row("X" if "X" in self.rows else "X_v")
        return sum(x * self.left(v, side=side) for v, x in zip(self.graph, chances, strict=True))

    def best_reply(self):
        return max(map(self.keeps, all_cuts(self.graph)))

    def vectors(self):
        return dict(
            zip(self.graph, np.radians(list(map(float, self.row("direction")))), strict=True)
        )

    def split(self, line):
        return {
            v for v, angle in self.vectors().items() if math.sin(angle - math.radians(line)) > 0
        }

    def chance(self, u, v):
        """Directions are multiples of 30°, so these six lines stand for all."""
        return np.mean([len({u, v} & self.split(line)) == 1 for line in range(15, 180, 30)])

    def score(self, u, v):
        return (1 - math.cos(self.vectors()[u] - self.vectors()[v])) / 2


def side_of(text):
    return set(re.findall(r"\w", text))


def greedy_is_safe(s):
    failed, moved = s.said(r"that (\w) is"), s.said(r"move of (\w)")
    assert moved in move_rules.k_greedy(s.graph, s.side, 1)
    return s.left(failed, side=s.side ^ {moved}) - s.left(failed)


def value_from_excess(s):
    values = {
        s.value(side)
        for side in all_cuts(s.graph)
        if [move_rules.excess(s.graph, side, v) for v in s.graph] == s.row("excess")
    }
    assert len(values) == 1
    return values.pop()


def heavy_count(s):
    epsilon, (_, *degrees) = float(s.said(r"ε = (0\.\d+)")), s.row("degree")
    sigmas = np.cumsum([0, *((d - 3) / 4 for d in degrees)])
    return next(i + 1 for i, d in enumerate(degrees) if d <= max(3, 0.878 * epsilon * sigmas[i]))


def light_failure(s):
    degrees = sorted((d for _, d in s.graph.degree), reverse=True)
    assert degrees[:8] == s.row("degree")
    light = degrees[int(s.said(r"first (\d)")) :][: 2 if "two light" in s.prompt else 1]
    return int(s.said(r"cut has (\d+)")) - sum(light)


def spared_hub(s):
    hub = s.said(r"spares (\w)")
    star = nx.star_graph([hub, *s.graph[hub]])
    cuts = (set(list(s.graph[hub])[:size]) for size in range(len(star)))
    stable = [side for side in cuts if hub not in move_rules.k_greedy(star, side, 1)]
    kept = min(left_after(star, side, {v}) for side in stable for v in s.graph[hub])
    assert kept > s.graph.size() - star.size()
    return kept


def lower_bound(s):
    for side, *lefts, _ in s.table[1:]:
        assert list(map(int, lefts)) == [s.left(v, side=side_of(side)) for v in s.graph]
    return oblivious_value(s.graph, [(side_of(r[0]), Fraction(r[-1])) for r in s.table[1:]], 1)


def approximate_oracle(s):
    bound = s.keeps(s.side) / Fraction("0.878")
    assert bound >= s.best_reply() >= oblivious_optimum(s.graph, 1) - 1e-9
    return bound


def star_size(s):
    for leaves in range(1, 9):
        graph = nx.union(s.graph, nx.star_graph(leaves))
        if adaptive_value(graph, s.side | {0}, 1) == s.left():
            return leaves
    return None


def uniform(s):
    return [(side, 2 ** (1 - len(s.graph))) for side in all_cuts(s.graph)]


def neutral_neighbours(s, picked):
    assert not move_rules.k_greedy(s.graph, s.side, 1)
    assert s.value() < move_rules.target(s.graph)
    u = min(s.graph, key=s.left)
    degree = move_rules.crossing_degree(s.graph, s.side, u)
    return picked == {
        v
        for v in s.graph
        if s.left(side=s.side ^ {v}) == s.left()
        and move_rules.crossing_degree(s.graph, s.side ^ {v}, u) < degree
    }


def rounding_ratio(s, picked):
    return picked == set(min(s.graph.edges, key=lambda edge: s.chance(*edge) / s.score(*edge)))


def next_move(s, picked):
    assert s.value() == int(s.said(r"φ = (\d+)")) < float(s.said(r"target is (\d+(\.5)?)"))
    return picked == move_rules.next_moves(s.graph, s.side)[1]


def guess(s):
    return int(s.said(r"Y = (\d+)"))


NUMBERS = {
    "cut-value": Seen.value,
    "weighted-value": lambda s: s.left() == max_cut(s.graph) and s.value(),
    "greedy-is-safe": greedy_is_safe,
    "target": lambda s: move_rules.target(s.graph),
    "value-from-excess": value_from_excess,
    "vector-score": lambda s: sum(s.score(*edge) for edge in s.graph.edges),
    "cut-as-vectors": Seen.left,
    "expected-cut": lambda s: sum(s.chance(*edge) for edge in s.graph.edges),
    "heavy-count": heavy_count,
    "light-failure": light_failure,
    "spared-hub": spared_hub,
    "oblivious-value": lambda s: oblivious_value(s.graph, s.mix(), 1),
    "adaptive-value": lambda s: sum(p * s.value(side) for side, p in s.mix()),
    "random-oblivious": lambda s: oblivious_value(s.graph, uniform(s), 1),
    "random-adaptive": lambda s: sum(p * s.value(side) for side, p in uniform(s)),
    "lower-bound": lower_bound,
    "upper-bound": Seen.best_reply,
    "oracle-weight": lambda s: sum(
        x * s.graph.edges[tuple(s.said(r"edge (\w\w) "))].get("weight", 1)
        for v, x in zip(s.graph, s.row("X_v"), strict=True)
        if v not in s.said(r"edge (\w\w) ")
    ),
    "approximate-oracle": approximate_oracle,
    "star-size": star_size,
    "convert-back": lambda s: left_after(s.graph.subgraph("abcef"), s.side) - s.value(),
}
SELECTIONS = {
    "worst-failure": lambda s, picked: s.left(*picked) == s.value(),
    "best-cut": lambda s, side: s.value(side) == adaptive_optimum(s.graph, 1),
    "safer-cut": lambda s, side: s.left() == max_cut(s.graph) and s.value(side) > s.value(),
    "two-failures": lambda s, picked: s.left(*picked) == s.value(k=2),
    "greedy-moves": lambda s, picked: picked == move_rules.k_greedy(s.graph, s.side, 1),
    "greedy-moves-2": lambda s, picked: picked == move_rules.k_greedy(s.graph, s.side, 2),
    "neutral-neighbours": neutral_neighbours,
    "next-move": next_move,
    "next-move-stable": next_move,
    "hyperplane-cut": lambda s, side: (
        s.split(int(s.said(r"from (\d+)°"))) in (side, set(s.graph) - side)
    ),
    "rounding-ratio": rounding_ratio,
    "second-cut": lambda s, side: (
        oblivious_value(s.graph, [(s.side, 0.5), (side, 0.5)], 1) > adaptive_optimum(s.graph, 1)
    ),
    "best-reply": lambda s, side: s.keeps(side) == s.best_reply(),
    "violated-constraint": lambda s, side: s.keeps(side) > guess(s),
    "kept-side": lambda s, picked: picked == {v for v in s.graph if s.left(v) <= guess(s)},
    "gadget-cut": lambda s, side: s.value(side) == max_cut(s.graph.subgraph("abcef")),
}


def test_every_kind_has_an_independent_answer():
    assert NUMBERS.keys() | SELECTIONS.keys() == KINDS.keys()


@pytest.mark.parametrize("kind", NUMBERS)
def test_the_right_number_is_accepted_and_a_wrong_one_is_explained(kind):
    for seed in SEEDS:
        exercise = generate(kind, seed)
        right = float(NUMBERS[kind](Seen(exercise)))
        assert float(exercise.answer.solution) == pytest.approx(right)
        assert (
            exercise.fault(f"{right:.2f}") is exercise.fault(exercise.solution.split()[0]) is None
        )
        assert exercise.fault("999") == "999 is too high."
        for value, _ in exercise.answer.mistakes:
            if abs(value - right) >= 0.01:
                assert " is " in exercise.fault(str(value))
                assert not exercise.fault(str(value)).endswith(("too high.", "too low."))


@pytest.mark.parametrize("kind", SELECTIONS)
def test_a_selection_is_accepted_exactly_when_it_is_right(kind):
    for seed in SEEDS:
        exercise = generate(kind, seed)
        seen, names, answer = Seen(exercise), exercise.document.names, exercise.answer
        if answer.count:
            tried = list(map(set, combinations(range(len(names)), answer.count)))
        else:
            tried = [answer.solution, *(answer.solution ^ {v} for v in range(len(names)))]
        assert exercise.fault(list(answer.solution)) is None
        for picked in filter(None, tried):
            fault = exercise.fault(list(picked))
            assert (fault is None) == SELECTIONS[kind](seen, {names[v] for v in picked})
            assert fault is None or set(re.findall(r"[\w*]+", fault)) & set(names)


@EACH_KIND
def test_no_one_answer_works_for_most_seeds(kind):
    exercises = [generate(kind, seed) for seed in SEEDS]
    assert Counter(each.solution for each in exercises).most_common(1)[0][1] <= len(SEEDS) * 0.6
    assert len({(each.document.fingerprint, str(each.table)) for each in exercises}) > 20


@EACH_KIND
def test_the_picture_marks_only_the_cut_and_the_start_is_not_a_solution(kind):
    for seed in SEEDS:
        exercise = generate(kind, seed)
        assert [name for name, mark in vars(exercise.marks).items() if mark] in ([], ["side"])
        start = [v for v, side in enumerate(exercise.marks.side) if side == "1"]
        if start and not isinstance(exercise.answer, Number) and exercise.answer.form == "cut":
            assert exercise.fault(start)


def test_the_vectors_are_drawn_in_the_directions_of_the_table():
    for seed in SEEDS:
        exercise = generate("expected-cut", seed)
        drawing = draw(exercise.document)
        tips = np.array(drawing.x) - 1j * np.array(drawing.y)
        vectors = tips - np.dot(exercise.origin, tips)
        expected = np.exp(1j * np.array(list(Seen(exercise).vectors().values())))
        assert vectors / abs(vectors[0]) == pytest.approx(expected, abs=1e-3)


def test_both_types_of_each_next_move_come_up():
    seen = [Seen(generate(kind, seed)) for kind in KINDS if "next-move" in kind for seed in SEEDS]
    types = Counter(move_rules.next_moves(s.graph, s.side)[0] for s in seen)
    assert len(types) == 4
    assert min(types.values()) >= 8


def test_a_seed_keeps_its_exercises_so_that_links_and_handouts_stay_valid():
    exercises = [generate(kind, seed) for kind in sorted(KINDS) for seed in range(3)]
    content = [(e.document.graph.edge_list(), e.marks.side, e.table, e.solution) for e in exercises]
    assert hashlib.sha256(repr(content).encode()).hexdigest()[:16] == "515b30c635e5b808"


def test_generating_needs_no_compiler_and_no_sdp():
    script = (
        "import sys; from ftviz.exercises.catalogue import KINDS, generate;"
        "[generate(kind, 0) for kind in KINDS];"
        "print(sorted({'numba', 'cvxpy', 'scipy'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"

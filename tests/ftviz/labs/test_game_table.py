import itertools

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from ftviz.labs.game_table import triangle_game
from solvers import solve
from tests.ftviz.labs.node import in_node

GAME = "game-table/game.js"


def best_floor(table):
    """The LP of the lab, in SciPy. The last variable is the floor."""
    rows, columns = table.shape
    return -linprog(
        [0] * rows + [-1],
        A_ub=np.column_stack([-table.T, np.ones(columns)]),
        b_ub=np.zeros(columns),
        A_eq=[[1] * rows + [0]],
        b_eq=[1],
    ).fun


def test_the_table_holds_the_edge_that_each_failure_spares():
    assert triangle_game()["table"] == [[0, 4, 2], [3, 0, 2], [3, 4, 0]]


def test_the_floor_and_the_ceiling_meet_at_the_solvers_optimum():
    game, graph = triangle_game(), nx.Graph()
    graph.add_weighted_edges_from(game["edges"])
    result = solve(graph, adversary="oblivious", algorithm="exact")
    mix, ceilings, text = in_node(
        GAME,
        """(m, t) => [
            m.bestMix(t), m.rowAverages(t, m.bestOdds(t)), m.fractionText(m.bestMix(t).floor),
        ]""",
        game["table"],
    )
    alone = {min(min(side, set(graph) - side, key=len)): p for side, p in result.cuts}
    assert mix["P"] == pytest.approx([alone[v] for v in graph])
    assert [mix["floor"], *ceilings] == pytest.approx([result.value] * 4)
    assert text == "24/13"


def test_the_best_mix_of_any_rows_of_any_table_solves_the_lp():
    tables = [
        triangle_game()["table"],
        *np.random.default_rng(2).integers(0, 5, (20, 3, 3)).tolist(),
    ]
    subsets = [rows for size in (1, 2, 3) for rows in itertools.combinations(range(3), size)]
    cases = list(itertools.product(tables, subsets))
    found = in_node(GAME, "(m, cases) => cases.map((c) => m.bestMix(...c).floor)", cases)
    assert found == pytest.approx([best_floor(np.array(t)[list(rows)]) for t, rows in cases])

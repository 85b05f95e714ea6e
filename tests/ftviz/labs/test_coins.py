import pytest

import solvers
from ftviz.labs.coins import LAB
from tests.ftviz.labs.cuts import all_sides, crossing, graph_of, run, value

EXAMPLES = {example["title"]: example for example in LAB.data()["graphs"]}
OUTCOMES = """(logic, drawing) => {
    const all = logic.outcomes(drawing);
    return [all, ...logic.ADVERSARIES.map((adversary) => logic.runningMeans(all, adversary))];
}"""


@pytest.mark.parametrize("title", EXAMPLES)
def test_every_cut_and_the_exact_means(title):
    graph = graph_of(EXAMPLES[title]["drawing"])
    outcomes, oblivious, adaptive = run("coins", OUTCOMES, EXAMPLES[title]["drawing"])
    sides = [outcome["cut"]["side"] for outcome in outcomes]
    assert sides == all_sides(graph)
    assert len({outcome["oblivious"]["failed"] for outcome in outcomes}) == 1
    for side, outcome in zip(sides, outcomes, strict=True):
        assert outcome["adaptive"]["kept"] == value(graph, side)
        for attack in outcome["adaptive"], outcome["oblivious"]:
            assert attack["kept"] == crossing(graph, side, attack["failed"])
    assert adaptive[5] == sum(value(graph, side) for side in sides[:6]) / 6
    details = solvers.solve(graph, algorithm="random").details
    assert oblivious[-1] == details["uniform_oblivious"]
    assert adaptive[-1] == details["uniform_adaptive"]
    # Here some failure leaves a graph whose Max-Cut is `best`, so no mix does better.
    best = max(value(graph, side) for side in sides)
    assert EXAMPLES[title]["optimum"] == {"adaptive": best, "oblivious": best}


def test_the_4_cycle_gives_a_half_and_a_quarter():
    example = EXAMPLES["4-cycle"]
    _, oblivious, adaptive = run("coins", OUTCOMES, example["drawing"])
    assert oblivious[-1] / example["optimum"]["oblivious"] == 1 / 2
    assert adaptive[-1] / example["optimum"]["adaptive"] == 1 / 4

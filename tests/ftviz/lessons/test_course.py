"""The course: what its prose says is true, and nothing is used before it is taught."""

import re
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import networkx as nx
import numpy as np
import pytest

from ftviz.exercises.catalogue import KINDS, generate
from ftviz.glossary import TERMS, find_term
from ftviz.labs.catalogue import LABS
from ftviz.lessons.cache import ExampleCache
from ftviz.lessons.course import load_course
from ftviz.lessons.markup import Renderer, tokens
from ftviz.lessons.model import EXERCISES
from ftviz.lessons.reading import examples_needed
from solvers.paper import heavy_vertices
from tests import brute_force, move_rules

COURSE = load_course()
LESSONS = list(COURSE.lessons.values())
EACH_LESSON = pytest.mark.parametrize("lesson", LESSONS, ids=COURSE.lessons)
FORMULA = r"\$\$[^$]+\$\$|\$[^$]+\$"
# The paper's constants and names, the steps of an argument, and a ratio that one supposes.
CONSTANTS = (
    r"0\.878(?!\d)|0\.9 of|180°|[Tt]ype [012]|(Lemma|Theorem|Section|Algorithm) [\d.]+|(?m:^\d\. )"
    r"|[Ss]teps? \d( and \d)?|degree 3|above 2"
)
# Each has a test below.
WORKED = (
    r"133\.6°|0\.87856|144°|0\.9045|of\s0\.8\.|0\.5,\s1\.5 and 1|with 2\.5"
    r"|4/13, 3/13 and 6/13|24/13|9, 7 and 5|than 2, and c more than 1"
)


@cache
def solved(example):
    return example.settings.solve(example.document)


def example(lesson, name):
    return next(each for each in LESSONS if each.key.startswith(f"{lesson}-")).examples[name]


def run(lesson, name):
    return solved(example(lesson, name))


def graph_of(lesson, name):
    return example(lesson, name).document.graph.to_networkx()


def test_the_course_shows_every_part_of_every_lab_and_sets_every_kind_of_exercise():
    assert COURSE.errors == []
    shown = [(part.lab, part.lab_part) for each in LESSONS for part in each.parts if part.lab]
    assert sorted(shown) == sorted((n, i + 1) for n in LABS for i in range(len(LABS[n].parts)))
    assert sorted(kind for lesson in LESSONS for kind in lesson.exercises) == sorted(KINDS)
    assert {lesson.parts[-1].show for lesson in LESSONS} == {EXERCISES}


def used_too_early(lessons):
    """A term is taught where it is in bold. A use counts in a text, a tooltip or an exercise."""
    spellings = sorted((word for term in TERMS for word in term.spellings), key=len, reverse=True)
    pattern = re.compile(rf"(?<![\w-])({'|'.join(map(re.escape, spellings))})(?![\w-])", re.I)
    taught, early = set(), []
    for lesson in lessons:
        for part in lesson.parts:
            text = " ".join(" ".join([part.heading, *part.texts]).split())
            taught |= {find_term(name) for name in re.findall(r"\*\*\[\[(.*?)\]\]", text)}
            tooltips = [find_term(name).means for name in tokens(text, "term", 2)]
            kinds = lesson.exercises if part.show == EXERCISES else ()
            exercises = [generate(kind, 0).prompt + generate(kind, 0).working for kind in kinds]
            words = re.sub(
                rf"{FORMULA}|\{{\w+\.\w+.*?\}}", "", " ".join([text, *tooltips, *exercises])
            )
            used = {find_term(word) for word in pattern.findall(words)}
            early += [(part.heading, term.name) for term in used - taught]
    return early


def test_no_term_is_used_before_it_is_taught():
    assert used_too_early(LESSONS) == []
    late = sorted(LESSONS, key=lambda lesson: "hyperplanes" in lesson.key)
    assert ("Worry about the few", "Goemans-Williamson") in used_too_early(late)


@EACH_LESSON
def test_no_figure_is_typed_in_and_every_placeholder_is_filled(lesson):
    for part in lesson.parts:
        text = "\n".join(part.texts)
        assert not re.findall(r"\d", re.sub(f"{FORMULA}|{WORKED}|{CONSTANTS}", "", text))
        for selected in range(len(part.selector.values) if part.selector else 1):
            results = {n: solved(e) for n, e in examples_needed(lesson, part, selected).items()}
            written = Renderer(results, lesson.terms, lesson.format).text(text)
            assert not re.findall(r"[][{}*$\\]", re.sub(rf"{FORMULA}|\{{\w\}}", "", written))


@EACH_LESSON
def test_what_it_calls_the_best_is_the_optimum(lesson):
    for each in lesson.examples.values():
        if each.settings.algorithm in ("exact", "column-generation"):
            graph, settings = each.document.graph.to_networkx(), each.settings
            optimum = brute_force.optimum(graph, settings.k, settings.adversary)
            assert solved(each).value == pytest.approx(optimum)


def test_one_edge_of_the_rivals_does_not_cross():
    assert run("01", "nobody-missing").cut_weight == graph_of("01", "rivals").size() - 1


def test_the_vertex_of_largest_degree_is_not_the_only_critical_one():
    graph, result = graph_of("01", "rivals"), run("01", "rivals")
    left = {v: brute_force.left_after(graph, result.cuts[0][0], {v}) for v in graph}
    assert {v for v in graph if left[v] == result.value} == {"Ann", "Di", "Ed"}
    assert graph.degree["Ann"] > max(graph.degree["Di"], graph.degree["Ed"])


def test_the_maximum_cuts_are_worse_than_the_optimum():
    careless = run("02", "careless")
    assert (careless.cut_weight, careless.value) == (run("02", "heaviest").value, 0)
    graph, safest = graph_of("02", "safest"), run("02", "safest")
    sizes, values = brute_force.payoffs(graph, 0)[:, 0], brute_force.payoffs(graph, 1).min(axis=1)
    assert values[sizes == sizes.max()].max() < safest.value


def test_the_pair_that_shares_an_edge_removes_less():
    graph, side = graph_of("02", "two"), run("02", "two").cuts[0][0]
    assert len({move_rules.crossing_degree(graph, side, v) for v in "abh"}) == 1
    assert brute_force.left_after(graph, side, "ab") > run("02", "two").value


def test_against_two_failures_the_search_passes_over_a_gain_of_one():
    graph, result = graph_of("03", "two"), run("03", "two")
    assert result.details["moves"] >= 3
    assert move_rules.k_greedy(graph, result.cuts[0][0], 1)


def test_moving_an_outer_vertex_keeps_the_size_and_raises_the_value():
    graph, stuck = graph_of("03", "stuck"), run("03", "stuck")
    assert stuck.cut_weight == brute_force.max_cut(graph)
    for vertex in graph["hub"]:
        side = stuck.cuts[0][0] ^ {vertex}
        assert nx.cut_size(graph, side) == stuck.cut_weight
        assert brute_force.adaptive_value(graph, side, 1) > stuck.value


def test_the_argument_for_a_half_holds_on_its_picture():
    graph, result = graph_of("04", "stuck"), run("04", "stuck")
    excess = {v: move_rules.excess(graph, result.cuts[0][0], v) for v in graph}
    rest = sum(excess.values()) - excess["u"]
    assert (result.failure_set, excess["u"], rest) == ({"u"}, 1, 0)
    assert result.value == (graph.size() - graph.degree["u"]) / 2 + (rest - excess["u"]) / 2
    assert result.value < move_rules.target(graph)
    assert len(run("04", "four").details["moves_by_kind"]) == 4


def test_the_worst_angle_and_the_pentagons():
    angles = np.linspace(0.1, np.pi, 100_000)
    ratios = angles / np.pi / ((1 - np.cos(angles)) / 2)
    said = f"{np.degrees(angles[ratios.argmin()]):.1f}°, with {str(ratios.min())[:7]}"
    assert (round((1 - np.cos(np.radians(144))) / 2, 4), 144 / 180) == (0.9045, 0.8)
    assert run("04b", "rounded").details["max_cut_bound"] == pytest.approx(5 * 0.9045, abs=1e-3)
    assert said in COURSE.lessons["04b-hyperplanes"].source


def test_few_vertices_are_heavy_the_light_ones_are_cheap_and_the_hubs_are_super_heavy():
    graph, result = graph_of("05", "network"), run("05", "network")
    heavy, epsilon = result.details["heavy"], example("05", "network").settings.epsilon
    assert len(heavy) < len(graph) / 4
    assert 3 < max(graph.degree[v] for v in graph.nodes - heavy) <= epsilon * result.value
    assert run("05", "hub").details["super_heavy"] == {"hub"}
    assert run("05", "two").details["super_heavy"] == {"hub"}


def test_the_worked_sigma():
    graph, result = graph_of("05", "three"), run("05", "three")
    degrees = sorted((degree for _, degree in graph.degree), reverse=True)
    assert [graph.degree[v] for v in "abc"] == degrees[:3] == [9, 7, 5]
    heavy = heavy_vertices(np.array(degrees, dtype=float), 1, 0.1)
    assert (heavy.size, heavy.sigmas[-1]) == (3, 1.5)
    assert not move_rules.k_greedy(graph, result.cuts[0][0], 1)


def test_mixing_helps_on_the_triangle_and_the_pentagon():
    pentagon = example("06", "pentagon")
    assert solved(pentagon.changed("adversary", "oblivious")).value > solved(pentagon).value
    assert (run("06", "seen").value, len(run("06", "secret").cuts)) == (0, 3)


def test_coins_keep_a_quarter_of_the_square():
    assert run("07", "coins").details["uniform_adaptive"] == run("07", "best").value / 4


def test_the_worked_best_reply():
    graph, x = graph_of("08", "triangle"), {"a": 0.5, "b": 0.25, "c": 0.25}
    weights = [graph[u][v]["weight"] * (1 - x[u] - x[v]) for u, v in ("ab", "bc", "ac")]
    kept = {s: sum(x[v] * brute_force.left_after(graph, s, v) for v in x) for s in x}
    assert (weights, max(kept, key=kept.get), kept["c"]) == ([0.5, 1.5, 1], "c", 2.5)


def test_the_worked_odds_hold_every_cut_to_the_optimum():
    kept = brute_force.payoffs(graph_of("08", "triangle"), 1)[1:] @ np.array([4, 3, 6]) / 13
    assert [*kept, run("08", "triangle").value] == pytest.approx([24 / 13] * 4)


def test_the_star_turns_one_problem_into_the_other():
    assert run("09", "starred").value == run("09", "plain").value
    assert run("09", "house").value == brute_force.max_cut(
        graph_of("09", "house").subgraph("abcef")
    )


def test_no_spelling_leads_to_two_terms():
    assert all(find_term(word) is term for term in TERMS for word in term.spellings)


def test_a_heavy_cut_is_not_underlined_as_a_heavy_vertex_but_released_lessons_keep_their_terms():
    assert "heavy" not in find_term("heavy vertex").also
    assert find_term("heavy").name == "heavy vertex"
    assert find_term("idle edge").name == "non-crossing edge"


def test_a_class_shares_one_job_and_the_cache_is_bounded():
    submitted = []
    shared = ExampleCache(submitted.append, capacity=2)
    first, second, third = list(LESSONS[1].examples.values())[:3]
    with ThreadPoolExecutor(8) as students:
        assert set(students.map(shared.job, [first] * 30)) == set(submitted)
    for example in second, first, third, first:
        shared.job(example)
    assert len(submitted) == 3
    shared.job(second)
    assert len(submitted) == 4


def test_a_failed_job_is_started_again():
    shared, example = ExampleCache(lambda job: None), LESSONS[0].examples["rivals"]
    shared.job(example).finish(error="The worker died.")
    assert not shared.job(example).finished.is_set()

"""The nine lessons: every figure is computed, and what the prose says around them is true."""

import re
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import networkx as nx
import pytest

from ftviz.glossary import TERMS, find_term
from ftviz.lessons.cache import ExampleCache
from ftviz.lessons.course import load_course
from ftviz.lessons.markup import Renderer
from ftviz.lessons.model import GAMES
from ftviz.lessons.reading import examples_needed
from tests import brute_force

COURSE = load_course()
LESSONS = list(COURSE.lessons.values())
# The paper's own constants and names, and the ratio that one question supposes.
CONSTANTS = re.compile(r"(1/)?0\.878|0\.9 |1/2|\)/2|Type [012]")
EACH_LESSON = pytest.mark.parametrize("lesson", LESSONS, ids=COURSE.lessons)


@cache
def solved(example):
    return example.settings.solve(example.document)


def run(number, name):
    return solved(LESSONS[number - 1].examples[name])


def graph_of(number, name):
    return LESSONS[number - 1].examples[name].document.graph.to_networkx()


def with_setting(number, part):
    lesson = LESSONS[number - 1]
    part = lesson.parts[part - 1]
    return [solved(lesson.example_for(part, place)) for place in range(len(part.selector.values))]


def test_all_nine_are_read():
    assert (len(LESSONS), COURSE.errors) == (9, [])


@EACH_LESSON
def test_it_has_something_to_do_and_ends_with_a_question_that_has_one_right_answer(lesson):
    assert any(
        part.task and (part.selector or part.show in (*GAMES, "steps")) for part in lesson.parts
    )
    answers = lesson.parts[-2].question.answers
    assert sum(answer.right for answer in answers) == 1
    assert all(answer.why for answer in answers)


@EACH_LESSON
def test_no_figure_is_typed_in_and_every_placeholder_is_filled(lesson):
    for part in lesson.parts:
        assert not re.search(r"\d", CONSTANTS.sub("", " ".join(part.texts)))
        for selected in range(len(part.selector.values) if part.selector else 1):
            results = {n: solved(e) for n, e in examples_needed(lesson, part, selected).items()}
            written = Renderer(results, lesson.terms).text(" ".join(part.texts))
            assert not re.search(r"[][{}*]", written)


@EACH_LESSON
def test_what_it_calls_the_best_is_the_optimum(lesson):
    for example in lesson.examples.values():
        if example.settings.algorithm in ("exact", "column-generation"):
            graph, settings = example.document.graph.to_networkx(), example.settings
            optimum = brute_force.optimum(graph, settings.k, settings.adversary)
            assert solved(example).value == pytest.approx(optimum)


def test_lesson_1_one_edge_is_idle():
    assert run(1, "nobody-missing").cut_weight == graph_of(1, "rivals").size() - 1


def test_lesson_2_the_only_maximum_cut_is_worthless():
    weights = brute_force.payoffs(graph_of(2, "careless"), 0)
    assert (weights == run(2, "careless").cut_weight).sum() == 1
    assert (run(2, "careless").cut_weight, run(2, "careless").value) == (weights.max(), 0)
    assert run(2, "safest").cut_weight < run(2, "largest").cut_weight


def test_lesson_3_moving_an_outer_vertex_keeps_the_size_and_raises_the_value():
    graph, stuck = graph_of(3, "stuck"), run(3, "stuck")
    for vertex in graph["hub"]:
        side = stuck.cuts[0][0] ^ {vertex}
        assert nx.cut_size(graph, side) == stuck.cut_weight
        assert brute_force.adaptive_value(graph, side, 1) > stuck.value


def test_lesson_5_the_heavy_set_shrinks_at_each_turn_and_the_hubs_are_super_heavy():
    sizes = [len(result.details["heavy"]) for result in with_setting(5, 2)]
    assert sizes == sorted(set(sizes), reverse=True)
    assert len(run(5, "network").details["heavy"]) < len(graph_of(5, "network")) / 2
    assert run(5, "hub").details["super_heavy"] == run(5, "two").details["super_heavy"] == {"hub"}


def test_lesson_6_the_oblivious_optimum_exceeds_the_adaptive():
    seen, secret = with_setting(6, 3)
    assert secret.value > seen.value
    assert (run(6, "seen").value, len(run(6, "secret").cuts)) == (0, 3)


def test_lesson_7_the_random_cuts_show_every_outcome_and_average_a_half_and_a_quarter():
    assert {result.value for result in with_setting(7, 1)} == {0, 1, 2}
    details, best = run(7, "coins").details, run(7, "best").value
    assert (details["uniform_oblivious"], details["uniform_adaptive"]) == (best / 2, best / 4)


def test_lesson_9_the_star_turns_one_problem_into_the_other():
    assert run(9, "starred").value == run(9, "plain").value == run(9, "arrows").value


def test_no_spelling_leads_to_two_terms():
    assert all(find_term(word) is term for term in TERMS for word in (term.name, *term.also))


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

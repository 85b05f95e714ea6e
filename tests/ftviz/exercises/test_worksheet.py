import json
import re
from xml.etree import ElementTree

import pytest

from ftviz.canvas.exercise import payload
from ftviz.exercises.catalogue import KINDS, generate
from ftviz.exercises.handout import handout
from ftviz.exercises.worksheet import Worksheet


def send(worksheet, **message):
    worksheet.receive({"key": worksheet.key, **message})


def test_an_answer_copied_from_the_explanation_does_not_count_but_another_one_does():
    worksheet = Worksheet(("cut-value", "target"), 5)
    first = worksheet.exercise
    send(worksheet, answer="99")
    send(worksheet, answer=first.solution)
    assert (worksheet.solved, worksheet.marked[0].fault) == (set(), "99 is too high.")
    stale = worksheet.key
    send(worksheet, another=True)
    assert worksheet.exercise.document.fingerprint != first.document.fingerprint
    worksheet.receive({"key": stale, "answer": "99"})
    send(worksheet, answer=worksheet.exercise.solution)
    assert (worksheet.solved, worksheet.passed) == ({0}, False)
    send(worksheet, position=1)
    send(worksheet, answer=str(worksheet.exercise.answer.solution))
    assert worksheet.passed


@pytest.mark.parametrize(
    ("kind", "answer", "error"),
    [
        *(("target", text, "Type a number") for text in ("", "two", "1/0", "1e999", "1 2", None)),
        ("two-failures", [0], "Pick 2 vertices"),
        ("best-cut", [], "at least one vertex"),
        *(("best-cut", sent, "Click vertices") for sent in ([99], "a", [[0]], [True])),
    ],
)
def test_what_is_no_answer_costs_no_attempt(kind, answer, error):
    worksheet = Worksheet((kind,), 0)
    send(worksheet, answer=answer)
    assert error in worksheet.error
    assert not worksheet.marked


@pytest.mark.parametrize("kind", KINDS)
def test_the_browser_gets_the_working_only_after_an_answer(kind):
    worksheet = Worksheet((kind,), 1)
    working = json.dumps(worksheet.exercise.working)
    assert working not in json.dumps(payload(worksheet))
    count = getattr(worksheet.exercise.answer, "count", None) or 1
    send(worksheet, answer="1" if payload(worksheet)["form"] == "number" else list(range(count)))
    assert working in json.dumps(payload(worksheet))


def test_the_handout_has_the_linked_exercises_then_their_solutions_and_fetches_nothing():
    page = handout("<b>Wheels</b>", list(KINDS), 7)
    questions, solutions = page.split('<h1 id="solutions">')
    assert "<b>Wheels" not in page
    assert not re.search(r"src=|href=|<script|url\(", page)
    exercises = [generate(kind, 7) for kind in KINDS]
    assert re.findall(r"<b>(.*?)</b>", solutions) == [each.solution for each in exercises]
    assert "<b>" not in questions
    pictured = [each for each in exercises if each.pictured]
    for picture, each in zip(re.findall(r"(?s)<svg.*?</svg>", questions), pictured, strict=True):
        texts = {text.text for text in ElementTree.fromstring(picture).findall(".//{*}text")}
        weights = {f"{w:g}" for w in each.document.graph.weights} - {"1"}
        assert texts >= {*each.document.names, *weights}

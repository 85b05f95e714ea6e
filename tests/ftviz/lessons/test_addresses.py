import shutil
from pathlib import Path

import pytest

from ftviz.lessons.addresses import RELEASED, find_part, part_address
from ftviz.lessons.course import load_course

COURSE = load_course()
# What parts 1, 2 and so on of the first release were about. These never change.
TOPICS = {
    "01-cuts-and-failures": ("two teams", "stays home", "plan for it", "largest *crossing* degree"),
    "02-worthless-maximum": ("heaviest cut", "break it", "do better", "every maximum cut"),
    "03-stable-cuts": ("greedy moves", "stuck", "get out", "move one outer vertex"),
    "04-richer-local-search": ("a target", "four kinds", "call the moves", "target is enough"),
    "05-heavy-vertices": ("the few", "how few", "sure to fail", "two failures", "fails anyway"),
    "06-two-adversaries": ("this triangle", "keep a secret", "secret is worth", "mixing is no"),
    "07-random-cuts": ("toss coins", "every toss", "more than a\nquarter"),
    "08-lp-and-oracle": ("too many cuts", "ask the oracle", "shrink the ellipsoid", "pile up"),
    "09-the-limit": ("goemans-williamson]]", "add a star", "solve one by", "0.9 of the optimum"),
}


@pytest.mark.parametrize("key", TOPICS)
def test_a_released_address_leads_to_its_topic(key):
    assert len(RELEASED[key].split()) == len(TOPICS[key])
    for number, topic in enumerate(TOPICS[key], 1):
        lesson, position = find_part(COURSE, key, str(number))
        part = COURSE.lessons[lesson].parts[position]
        assert topic in " ".join([part.heading, *part.texts]).lower()


def test_every_part_has_an_address_that_leads_back_to_it():
    for key, lesson in COURSE.lessons.items():
        for position in range(len(lesson.parts)):
            assert find_part(COURSE, key, part_address(COURSE, key, position)) == (key, position)
        assert find_part(COURSE, key, "no such part") == find_part(COURSE, key, "") == (key, 0)


def test_a_lecturers_replacement_keeps_its_own_numbers(tmp_path):
    shutil.copy(Path(__file__).parents[2] / "data/lesson-1.toml", tmp_path / "09-the-limit.toml")
    course = load_course(tmp_path)
    assert find_part(course, "09-the-limit", "1") == ("09-the-limit", 0)
    assert part_address(course, "09-the-limit", 2) == "3"

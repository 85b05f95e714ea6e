"""Where a reader is in the course, and what they have answered."""

import secrets
from dataclasses import dataclass, field

import streamlit as st

from ftviz.canvas.component import component
from ftviz.exercises.worksheet import MAX_SEED, Worksheet
from ftviz.lessons.addresses import find_part, part_address
from ftviz.lessons.course import Course
from ftviz.lessons.model import Lesson
from ftviz.ui import state

_KEY = "lessons-passed"
_MAX_PASSED = 1000


@dataclass
class Progress:
    lesson: str = ""
    part: int = 0
    passed: set[str] = field(default_factory=set)
    # The answer or the selector's value chosen, by widget.
    choices: dict[str, int] = field(default_factory=dict)
    # The parts whose question is answered correctly, or that have none and were seen.
    completed: set[tuple[str, int]] = field(default_factory=set)
    forget: bool = False
    # Of the exercises. It is the reader's own, unless the address names one.
    seed: int = field(default_factory=lambda: secrets.randbelow(MAX_SEED + 1))
    seed_in_address: bool = False
    worksheets: dict[tuple[str, int, tuple[str, ...]], Worksheet] = field(default_factory=dict)

    def go(self, lesson: str, part: int = 0) -> None:
        self.lesson, self.part = lesson, part

    def worksheet(self, lesson: Lesson) -> Worksheet:
        key = lesson.key, self.seed, lesson.exercises
        return self.worksheets.setdefault(key, Worksheet(lesson.exercises, self.seed))

    def complete(self, lesson: Lesson, part: int) -> None:
        """A lesson is passed with its exercises, else its questions, else its last part."""
        self.completed.add((lesson.key, part))
        asked = [n for n, each in enumerate(lesson.parts) if each.question and not lesson.exercises]
        if all((lesson.key, n) in self.completed for n in asked or [len(lesson.parts) - 1]):
            self.passed.add(lesson.key)

    def restart(self) -> None:
        self.lesson, self.part, self.forget = "", 0, True
        self.passed, self.choices, self.completed, self.worksheets = set(), {}, set(), {}
        if not self.seed_in_address:
            self.seed = Progress().seed


def current_progress(course: Course) -> Progress:
    """On a first visit the address says where to start; afterwards it follows the reader."""
    progress = state.get_or_create("lessons", lambda: _from_address(course))
    if progress.lesson not in course.lessons:
        progress.go(next(iter(course.lessons)))
    progress.part = min(progress.part, len(course.lessons[progress.lesson].parts) - 1)
    part = part_address(course, progress.lesson, progress.part)
    address = {"lesson": progress.lesson, "part": part}
    if progress.seed_in_address:
        address["seed"] = str(progress.seed)
    if st.query_params.to_dict() != address:
        st.query_params.from_dict(address)
    return progress


def sync_passed_lessons(progress: Progress) -> None:
    def receive() -> None:
        sent = st.session_state.get(_KEY, {}).get("passed")
        if isinstance(sent, list) and len(progress.passed) + len(sent) < _MAX_PASSED:
            progress.passed.update(key for key in sent if isinstance(key, str))

    mount = component("lesson_progress", "lesson-progress.js")
    data = {"passed": sorted(progress.passed), "forget": progress.forget}
    mount(key=_KEY, data=data, on_passed_change=receive)
    progress.forget = False


def _from_address(course: Course) -> Progress:
    lesson, part, seed = (st.query_params.get(name, "") for name in ("lesson", "part", "seed"))
    progress = Progress(*find_part(course, lesson, part))
    if seed.isdecimal() and len(seed) <= len(str(MAX_SEED)):
        progress.seed, progress.seed_in_address = int(seed), True
    elif seed:
        st.warning(
            f"A seed is a whole number from 0 to {MAX_SEED}, so this one was ignored.",
            icon=":material/warning:",
        )
    return progress

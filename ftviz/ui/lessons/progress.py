"""Where a reader is in the course, and what they have answered."""

from dataclasses import dataclass, field

import streamlit as st

from ftviz.canvas.component import component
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

    def go(self, lesson: str, part: int = 0) -> None:
        self.lesson, self.part = lesson, part

    def complete(self, lesson: Lesson, part: int) -> None:
        """A lesson is passed with its last question, or its last part if it asks none."""
        self.completed.add((lesson.key, part))
        asked = [number for number, each in enumerate(lesson.parts) if each.question]
        if all((lesson.key, n) in self.completed for n in asked or [len(lesson.parts) - 1]):
            self.passed.add(lesson.key)

    def restart(self) -> None:
        self.lesson, self.part, self.forget = "", 0, True
        self.passed, self.choices, self.completed = set(), {}, set()


def current_progress(course: Course) -> Progress:
    """On a first visit the address says where to start; afterwards it follows the reader."""
    progress = state.get_or_create("lessons", _from_address)
    if progress.lesson not in course.lessons:
        progress.go(next(iter(course.lessons)))
    progress.part = min(progress.part, len(course.lessons[progress.lesson].parts) - 1)
    address = {"lesson": progress.lesson, "part": str(progress.part + 1)}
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


def _from_address() -> Progress:
    part = st.query_params.get("part", "")[:3]
    number = int(part) if part.isdecimal() else 1
    return Progress(st.query_params.get("lesson", ""), max(number, 1) - 1)

"""One screen of a lesson: its text, its selector, its question and its live example."""

from dataclasses import replace
from typing import Any, cast

import streamlit as st

from ftviz.canvas.board import show_match
from ftviz.canvas.player import show_drawing, show_player, show_scene
from ftviz.jobs.tasks import Solution
from ftviz.labs.component import show_lab
from ftviz.lessons.cache import ExampleCache
from ftviz.lessons.markup import Renderer
from ftviz.lessons.model import EXERCISES, PICTURES, THIS, Example, Lesson, Part
from ftviz.lessons.reading import examples_needed
from ftviz.play.match import Match
from ftviz.play.positions import Game
from ftviz.ui import jobs
from ftviz.ui.bindings import bound
from ftviz.ui.lessons.exercises import show_exercises
from ftviz.ui.lessons.progress import Progress
from ftviz.ui.text import escape

_BESIDE_THE_TEXT = "clamp(340px, 100dvh - 150px, 50vw)"
# lessons.css sets this to the height that the text leaves.
_UNDER_THE_TEXT = "var(--stage-height)"
_WAIT_SECONDS = 0.5


class _LessonMatch(Match):
    """Its instructions use no term that the reader may not have met, such as an algorithm's."""

    @property
    def instructions(self) -> str:
        own = {"attack": "Take the most from this cut.", "cut": "Keep as much as you can."}
        return own.get(self.game, super().instructions)


class PartView:
    def __init__(self, lesson: Lesson, progress: Progress) -> None:
        self.lesson = lesson
        self.progress = progress
        self.part: Part = lesson.parts[progress.part]
        self.key = f"lesson-{lesson.key}-{progress.part}"
        selector = self.part.selector
        self.selected = self._chosen("selector", len(selector.values) if selector else 0) or 0
        self.example = lesson.example_for(self.part, self.selected) if self.part.example else None

    def render(self) -> None:
        if self.part.show == EXERCISES:
            show_exercises(self.lesson, self.progress)
            return
        solutions = _solved(examples_needed(self.lesson, self.part, self.selected))
        if solutions is None:
            return
        results = {name: each.result for name, each in solutions.items()}
        renderer = Renderer(results, self.lesson.terms, self.lesson.format)
        beside = self.part.show in PICTURES
        if beside:
            text_area, example_area = st.columns(2, gap="medium")
        else:
            text_area, example_area = st.container(), st.container(key="lesson-stage")
        with example_area:
            won = self._show(solutions)
        with text_area, st.container(gap="small" if beside else "xsmall"):
            _write(renderer, self.part.text, '<div class="lesson-text">')
            with st.container(horizontal=not beside, vertical_alignment="center"):
                if won and self.part.won:
                    _note(renderer, self.part.won, "good", "Done.")
                elif self.part.task:
                    _note(renderer, self.part.task, "task", "Try it.")
                self._selector()
            self._ask(renderer)

    def _show(self, solutions: dict[str, Solution]) -> bool:
        """Show the lab or the example, and return whether it is a game that the reader has won."""
        show, key = self.part.show, f"{self.key}-example"
        if self.example is None:
            show_lab(self.part.lab, key, part=self.part.lab_part, height=_UNDER_THE_TEXT)
            return False
        solution = solutions[THIS]
        walkthrough = solution.walkthrough
        # A zoom left over from Explore's wider picture would not suit this one.
        drawing = replace(walkthrough.drawing, key=f"lesson {walkthrough.drawing.key}")
        if show == "graph":
            show_drawing(drawing, key, height=_BESIDE_THE_TEXT)
        elif show == "answer":
            show_scene(drawing, walkthrough.scenes[-1], key, height=_BESIDE_THE_TEXT)
        elif show == "steps":
            show_player(
                walkthrough,
                f"{key}-{self.selected}",
                step=0,
                height=_UNDER_THE_TEXT,
                answer_panel=False,
            )
        else:
            match = _LessonMatch(cast(Game, show), self.example.document, self.example.settings)
            feedback = show_match(match, solution.result, key, _UNDER_THE_TEXT).feedback
            return feedback is not None and feedback.score is not None and feedback.score.won
        return False

    def _selector(self) -> None:
        if selector := self.part.selector:
            st.segmented_control(
                escape(selector.label),
                range(len(selector.values)),
                format_func=lambda place: escape(str(selector.values[place])),
                required=True,
                **self._persistent("selector", self.selected),
            )

    def _ask(self, renderer: Renderer) -> None:
        question = self.part.question
        if question is None:
            self.progress.complete(self.lesson, self.progress.part)
            return
        chosen = self._chosen("answer", len(question.answers))
        st.radio(
            f"**{renderer.text(question.text, _markdown)}**",
            range(len(question.answers)),
            index=None,
            format_func=lambda place: renderer.text(question.answers[place].text, _markdown),
            width="stretch",
            **self._persistent("answer", chosen),
        )
        if chosen is not None:
            answer = question.answers[chosen]
            feedback = ("good", "Right.") if answer.right else ("bad", "Not quite.")
            _note(renderer, answer.why, *feedback)
            if answer.right:
                self.progress.complete(self.lesson, self.progress.part)

    def _chosen(self, widget: str, options: int) -> int | None:
        """The stored choice, or None if an edit of the lesson file has removed that option."""
        chosen = self.progress.choices.get(f"{self.key}-{widget}")
        return chosen if chosen is not None and chosen < options else None

    def _persistent(self, widget: str, value: int | None) -> dict[str, Any]:
        """Arguments that make a widget's choice outlive a change of part or page."""
        key, choices = f"{self.key}-{widget}", self.progress.choices
        return bound(key, value, lambda chosen: choices.update({key: chosen}))


def _note(renderer: Renderer, text: str, tone: str, label: str) -> None:
    role = "note" if tone == "task" else "status"
    _write(renderer, text, f'<div class="lesson-note {tone}" role="{role}"><b>{label}</b> ')


def _write(renderer: Renderer, text: str, opening: str) -> None:
    if not renderer.has_formula(text):
        st.html(f"{opening}{renderer.html(text)}</div>")
        return
    # Only Markdown reaches KaTeX, and it reads the text between tags only if the line starts with
    # an inline tag.
    body = renderer.html(text, _markdown)
    st.markdown(f"<span></span>{opening}{body}</div>", unsafe_allow_html=True, width="stretch")


def _markdown(piece: str) -> str:
    """`escape` for a piece of a sentence, which must keep the spaces at its ends."""
    return escape(f"x{piece}x")[1:-1]


@st.cache_resource(show_spinner=False)
def _example_cache() -> ExampleCache:
    return ExampleCache(lambda job: jobs.scheduler().submit(job))


def _solved(examples: dict[str, Example]) -> dict[str, Solution] | None:
    """Wait for the solutions. There is no Cancel, because all sessions share the jobs."""
    solutions, status = {}, st.empty()
    for name, example in examples.items():
        job = _example_cache().job(example)
        while not job.finished.wait(_WAIT_SECONDS):
            # Writing to the page is also what lets a click elsewhere end this wait.
            status.markdown(":material/progress_activity: Working out the example…")
        if job.value is None:
            status.error(f"The example could not be solved. {escape(job.error or '')}")
            return None
        solutions[name] = job.value
    status.empty()
    return solutions

"""Lessons: a short course through the paper, one screen at a time."""

import os
from pathlib import Path

import streamlit as st

from ftviz.environment import LESSONS_VARIABLE
from ftviz.labs.catalogue import LABS
from ftviz.lessons.course import Course, load_course
from ftviz.lessons.model import EXERCISES, Lesson
from ftviz.ui import state
from ftviz.ui.lessons.exercises import class_popover
from ftviz.ui.lessons.lab import render_lab
from ftviz.ui.lessons.part import PartView
from ftviz.ui.lessons.progress import Progress, current_progress, sync_passed_lessons
from ftviz.ui.text import escape

_STYLES = Path(__file__).parents[1] / "lessons" / "lessons.css"


def render() -> None:
    if "lab" in st.query_params:
        render_lab(st.query_params["lab"])
        return
    folder = os.environ.get(LESSONS_VARIABLE)
    course = load_course(Path(folder) if folder else None)
    progress = current_progress(course)
    view = PartView(course.lessons[progress.lesson], progress)
    st.html(_STYLES)
    for error in course.errors:
        st.warning(escape(error), icon=":material/warning:")
    _header(course, view)
    with st.container(key="lesson-part", gap="xsmall"):
        view.render()
    with st.sidebar:
        _contents(course, progress)
        _extras(view.lesson, progress)
        sync_passed_lessons(progress)


def _header(course: Course, view: PartView) -> None:
    lesson, progress = view.lesson, view.progress
    places = [(key, n) for key, each in course.lessons.items() for n in range(len(each.parts))]
    here = places.index((lesson.key, progress.part))
    ends_lesson = progress.part == len(lesson.parts) - 1
    with st.container(horizontal=True, vertical_alignment="center", key="lesson-header"):
        with st.container(gap=None):
            st.caption(f"{escape(lesson.title)} · {progress.part + 1} of {len(lesson.parts)}")
            st.title(escape(view.part.heading), anchor=False)
        if view.part.show == EXERCISES:
            class_popover(lesson, progress)
        elif view.example and st.button("Open in Explore", icon=":material/hub:", type="tertiary"):
            step = 0 if view.part.show == "steps" else None
            state.open_in_explore(view.example.document, view.example.settings, step)
        _labs()
        st.button(
            "Back",
            icon=":material/arrow_back:",
            key="lesson-back",
            disabled=here == 0,
            on_click=progress.go,
            args=places[here - 1],
        )
        st.button(
            "Next lesson" if ends_lesson else "Continue",
            icon=":material/arrow_forward:",
            icon_position="right",
            type="primary",
            key="lesson-next",
            disabled=here == len(places) - 1,
            on_click=progress.go,
            args=places[(here + 1) % len(places)],
        )


def _labs() -> None:
    with st.popover("Labs", icon=":material/science:", type="tertiary"):
        links = (
            f"[**{escape(lab.title)}**](?lab={lab.name})  \n{escape(lab.idea)}"
            for lab in LABS.values()
        )
        st.markdown("\n\n".join(links), width=660)


def _contents(course: Course, progress: Progress) -> None:
    passed, total = len(progress.passed & course.lessons.keys()), len(course.lessons)
    summary = f"{passed} of {total} lessons passed"
    st.progress(passed / total, "You have passed every lesson." if passed == total else summary)
    with st.container(gap="xxsmall", key="lesson-contents"):
        for number, (key, lesson) in enumerate(course.lessons.items(), 1):
            st.button(
                f"{number}\\. {escape(lesson.title)}{' ✓' * (key in progress.passed)}",
                type="secondary" if key == progress.lesson else "tertiary",
                width="stretch",
                key=f"lesson-number-{number}",
                on_click=progress.go,
                args=(key,),
            )


def _extras(lesson: Lesson, progress: Progress) -> None:
    with st.container(gap=None):
        st.download_button(
            "Copy this lesson's file",
            lesson.source,
            f"{lesson.key}.toml",
            "application/toml",
            help="Edit it, put it in a folder, and start with `ftviz app --lessons FOLDER`",
            icon=":material/download:",
            type="tertiary",
            on_click="ignore",
        )
        if progress.passed:
            st.button(
                "Start the course again",
                icon=":material/restart_alt:",
                type="tertiary",
                on_click=progress.restart,
            )

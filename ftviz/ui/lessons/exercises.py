"""The last part of a lesson: its exercises, and the link and the handout for a class."""

from functools import partial
from urllib.parse import urlencode

import streamlit as st

from ftviz.canvas.exercise import show_worksheet
from ftviz.exercises.worksheet import MAX_SEED
from ftviz.jobs.queues import Queue
from ftviz.jobs.tasks import write_handout
from ftviz.lessons.model import EXERCISES, Lesson
from ftviz.ui.downloads import download_button
from ftviz.ui.lessons.progress import Progress
from ftviz.ui.sharing import audience_note, page_address


def show_exercises(lesson: Lesson, progress: Progress) -> None:
    worksheet = progress.worksheet(lesson)
    show_worksheet(worksheet, f"lesson-{lesson.key}-exercises", "max(440px, 100dvh - 150px)")
    if worksheet.passed:
        progress.complete(lesson, progress.part)


def class_popover(lesson: Lesson, progress: Progress) -> None:
    with st.popover("For a class", icon=":material/share:", type="tertiary"):
        seed = st.number_input(
            "Seed",
            0,
            MAX_SEED,
            progress.seed if progress.seed_in_address else 1,
            help="The same seed gives everybody the same exercises",
        )
        address = page_address("lessons")
        query = urlencode({"lesson": lesson.key, "part": EXERCISES, "seed": seed})
        st.code(f"{address}?{query}", language=None, wrap_lines=True, width=420)
        st.caption(audience_note(address), width=420)
        download_button(
            "Handout with solutions",
            f"{lesson.key}-{seed}.html",
            "text/html",
            Queue.FILES,
            partial(write_handout, lesson.title, lesson.exercises, seed),
            icon=":material/download:",
        )

"""The solution that belongs to the current graph and settings, or the reason there is none yet."""

import threading
from collections.abc import Hashable
from dataclasses import replace
from functools import cache, partial
from typing import Any

import streamlit as st

from ftviz.graphs.document import Document, Settings
from ftviz.graphs.gallery import open_sample
from ftviz.jobs import tasks
from ftviz.jobs.job import Control
from ftviz.ui import jobs, state
from ftviz.ui.live_run import show_run
from ftviz.ui.text import escape
from ftviz.walkthrough.drawing import with_known_layout
from sample_graphs import FIRST_SAMPLE
from solvers.internal import CATALOGUE

SLOT = "explore"


def current_solution() -> tasks.Solution | None:
    document, settings = state.document(), state.settings()
    if obstacle := settings.obstacle(document):
        jobs.forget(SLOT)
        _explain(obstacle, document, settings)
        return None
    key = _key(document, settings)
    if key == _key(*open_sample(FIRST_SAMPLE)):
        jobs.forget(SLOT)
        return opening_solution()
    heavy = tasks.is_heavy(document, settings)
    placed = with_known_layout(document)
    job = jobs.start(SLOT, key, tasks.solve_and_narrate, placed, settings, heavy=heavy)
    show_updates = partial(show_run, document, settings)
    solution = jobs.outcome(job, f"Running {settings.algorithm}", show_updates)
    if job.error is not None:
        run_again_button()
    return solution


def run_again_button() -> None:
    st.button("Run again", icon=":material/refresh:", on_click=jobs.forget, args=(SLOT,))


def _key(document: Document, settings: Settings) -> Hashable:
    if settings.algorithm != "heavy-vertices":
        # Elsewhere ε only moves the overlay, which needs no new run.
        settings = replace(settings, epsilon=Settings.epsilon)
    return document.drawing_key, settings


@cache
def opening_solution() -> tasks.Solution:
    """The first sample, solved once in the server so that the first page needs no worker."""
    control = Control(threading.Event(), lambda update: None)
    return tasks.solve_and_narrate(control, *open_sample(FIRST_SAMPLE))


def _explain(obstacle: str, document: Document, settings: Settings) -> None:
    """Say why the algorithm does not apply, with a button for each change that would help."""
    st.info(escape(obstacle), icon=":material/info:")
    own_adversary = CATALOGUE[settings.algorithm].adversaries[0]
    remedies: dict[str, dict[str, Any]] = {
        "Ignore the weights": {"ignore_weights": True},
        f"Switch to the {own_adversary} adversary": {"adversary": own_adversary},
        "Set k to 1": {"k": 1},
        "Use the automatic algorithm": {"algorithm": "auto"},
    }
    if settings.algorithm == "ellipsoid" and settings.adversary == own_adversary:
        remedies["Use column generation"] = {"algorithm": "column-generation"}
    with st.container(horizontal=True):
        for label, change in remedies.items():
            if replace(settings, **change).obstacle(document) is None:
                st.button(label, on_click=state.change_settings, kwargs=change)

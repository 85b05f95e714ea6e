"""The welcome on Explore for a first visit. The browser remembers that it has been seen."""

from dataclasses import dataclass

import streamlit as st

from ftviz.canvas.component import component
from ftviz.graphs.gallery import open_sample
from ftviz.ui import state
from sample_graphs import FIRST_SAMPLE

PROBLEM = (
    "Split the vertices in two so that as much edge weight as possible still crosses after an "
    "adversary removes k vertices."
)
# The name under which "Change graph" opens on its Upload tab.
UPLOAD_DIALOG = "Upload a graph"
_WALKTHROUGH_SAMPLE = "unstuck"
_KEY = "welcome"


@dataclass
class _Welcome:
    offered: bool = True


def end_welcome() -> None:
    """For a visitor who came by a link, or who has found their own way in."""
    _welcome().offered = False


def render_welcome() -> None:
    if state.document().fingerprint != open_sample(FIRST_SAMPLE)[0].fingerprint:
        end_welcome()
    data = {"offered": _welcome().offered, "problem": PROBLEM}
    component("welcome", "welcome.js", "welcome.css")(key=_KEY, data=data, on_choice_change=_follow)


def _follow() -> None:
    end_welcome()
    match st.session_state.get(_KEY, {}).get("choice"):
        case "course":
            state.request_page("lessons")
        case "walkthrough":
            state.load(*open_sample(_WALKTHROUGH_SAMPLE), step=0)
        case "own-graph":
            state.set_dialog(UPLOAD_DIALOG)


def _welcome() -> _Welcome:
    return state.get_or_create("welcome", _Welcome)

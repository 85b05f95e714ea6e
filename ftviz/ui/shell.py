"""The navigation, styles and browser sync that all pages share."""

import importlib
from functools import partial
from pathlib import Path

import streamlit as st

from ftviz.ui import bindings, sessions, state, turns
from ftviz.ui.background import start_background_work
from ftviz.ui.charts import theme_styles
from ftviz.ui.glossary import glossary_popover
from ftviz.ui.persistence import sync_with_browser
from ftviz.ui.reading import release_uploads
from ftviz.ui.sharing import LINK_PARAMETER, open_link
from ftviz.ui.solution import opening_solution
from ftviz.ui.welcome import end_welcome

_FOLDER = Path(__file__).parent
# Module, route, icon, description.
_PAGES = (
    ("explore", "", "hub", "Solve a graph and watch each step."),
    ("build", "build", "edit", "Draw a graph or type its edges."),
    ("play", "play", "sports_esports", "Play the algorithm or the adversary."),
    ("compare", "compare", "leaderboard", "Set algorithms, faults and graphs against each other."),
    ("lessons", "lessons", "school", "A short course, from cuts to the 0.878 limit."),
)


@turns.turn()
def main() -> None:
    sessions.note_visit()
    start_background_work()
    bindings.apply_changes()
    icon = str(_FOLDER / "icon.svg")
    st.set_page_config(
        page_title="ftviz: fault-tolerant Max-Cut",
        page_icon=icon,
        layout="wide",
        initial_sidebar_state=290,
    )
    st.logo(str(_FOLDER / "logo.svg"), icon_image=icon, size="large")
    st.html(_FOLDER / "shell.css")
    st.html(theme_styles())
    pages = {
        route: st.Page(
            partial(_render, name),
            title=name.capitalize(),
            icon=f":material/{symbol}:",
            url_path=route or name,
            default=not route,
            help=description,
        )
        for name, route, symbol, description in _PAGES
    }
    page = st.navigation(list(pages.values()), position="top")
    if (route := state.take_requested_page()) is not None:
        st.switch_page(pages[route])
    if page is not pages[""] or LINK_PARAMETER in st.query_params:
        end_welcome()
    open_link()
    sync_with_browser(page.title)
    state.set_dialog_shown(False)
    page.run()
    with st.sidebar:
        glossary_popover()
    if not state.dialog_shown():
        release_uploads()


def preload() -> None:
    """Import Explore and solve its first sample, so that the first visitor need not wait."""
    importlib.import_module("ftviz.ui.pages.explore")
    opening_solution()


def _render(name: str) -> None:
    importlib.import_module(f"ftviz.ui.pages.{name}").render()

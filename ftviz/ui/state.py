"""The session state that the pages share: the current graph and its settings."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar, cast

import streamlit as st

from ftviz.graphs.document import Document, Settings
from ftviz.graphs.gallery import open_sample
from ftviz.walkthrough.display import DEFAULT_DISPLAY, Display
from sample_graphs import FIRST_SAMPLE
from solvers.internal import CATALOGUE

T = TypeVar("T")


@dataclass
class _Session:
    document: Document
    settings: Settings
    requested_step: int | None = None
    requested_display: Display | None = None
    overlay_requested: bool = False
    requested_page: str | None = None
    dialog: str | None = None
    dialog_shown: bool = False
    objects: dict[str, Any] = field(default_factory=dict)


def _session() -> _Session:
    # One key of our own, since changing page wipes the keys of widgets and components.
    if "ftviz" not in st.session_state:
        st.session_state["ftviz"] = _Session(*open_sample(FIRST_SAMPLE))
    return cast(_Session, st.session_state["ftviz"])


def document() -> Document:
    return _session().document


def set_document(new: Document) -> None:
    """Make `new` the current graph. A starting cut belongs to the old one, and is dropped."""
    session = _session()
    if new.fingerprint != session.document.fingerprint:
        session.settings = replace(session.settings, start=None)
        session.requested_step = session.requested_display = None
    session.document = new


def settings() -> Settings:
    """The settings as they apply: k is at most n, and only some algorithms take a start."""
    session = _session()
    chosen = session.settings
    start = chosen.start if CATALOGUE[chosen.algorithm].takes_start else None
    return replace(chosen, k=min(chosen.k, session.document.graph.n), start=start)


def set_settings(new: Settings) -> None:
    session = _session()
    session.settings, session.requested_step = new, None


def change_settings(**changes: Any) -> None:
    """A new adversary takes the automatic algorithm if the current one is not meant for it."""
    changed = replace(_session().settings, **changes)
    if "adversary" in changes and changed.adversary not in CATALOGUE[changed.algorithm].adversaries:
        changed = replace(changed, algorithm="auto")
    set_settings(changed)


def load(new_document: Document, new_settings: Settings, step: int | None = None) -> None:
    """Replace graph and settings together; Explore then opens at `step`. Closes any dialog."""
    session = _session()
    session.document, session.settings, session.requested_step = new_document, new_settings, step
    session.dialog = session.requested_display = None


def open_in_explore(
    new_document: Document,
    new_settings: Settings,
    step: int | None = None,
    view: tuple[Display, bool] | None = None,
) -> None:
    """Load, and go to Explore. Works in a callback too."""
    load(new_document, new_settings, step)
    if view:
        request_view(*view)
    request_page("")
    st.rerun()


def request_page(route: str) -> None:
    """The next run switches to it."""
    _session().requested_page = route


def requested_step() -> int | None:
    return _session().requested_step


def request_view(display: Display, heavy_overlay: bool) -> None:
    """After `load`: Explore opens in the view that a link or a workspace file kept."""
    session = _session()
    session.requested_display = None if display == DEFAULT_DISPLAY else display
    session.overlay_requested = heavy_overlay


def requested_display() -> Display | None:
    return _session().requested_display


def take_overlay_request() -> bool:
    session = _session()
    requested, session.overlay_requested = session.overlay_requested, False
    return requested


def take_requested_page() -> str | None:
    session = _session()
    path, session.requested_page = session.requested_page, None
    return path


def dialog() -> str | None:
    """The open dialog. Streamlit alone would close it at any rerun, such as a job's ending."""
    return _session().dialog


def set_dialog(name: str | None = None) -> None:
    _session().dialog = name


def dialog_shown() -> bool:
    """Whether the latest run of the page drew the graph dialog."""
    return _session().dialog_shown


def set_dialog_shown(shown: bool) -> None:
    _session().dialog_shown = shown


def get_or_create(name: str, make: Callable[[], T]) -> T:
    """A page's own object, made once a session and kept across changes of page."""
    store = _session().objects
    if name not in store:
        store[name] = make()
    return cast(T, store[name])

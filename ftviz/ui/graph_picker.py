"""The "Change graph" dialog: samples, generators, files, pasted text and the gadget."""

from dataclasses import replace
from functools import cache

import streamlit as st

from ftviz.graphs.document import Document, Settings
from ftviz.graphs.gadget import with_gadget, without_gadget
from ftviz.graphs.gallery import open_sample, sample_settings
from ftviz.graphs.generators import FAMILIES, Parameter
from ftviz.ui import state
from ftviz.ui.text import escape
from ftviz.walkthrough.drawing import draw
from sample_graphs import GROUPS, SAMPLES
from solvers import InputError


@st.dialog("Change graph", width="large", on_dismiss=state.set_dialog)
def choose_graph(tab: str) -> None:
    from ftviz.ui.importer import render_paste, render_upload
    from ftviz.ui.sharing import render_open_workspace

    state.set_dialog_shown(True)
    samples, generate, upload, paste, workspace, gadget = st.tabs(
        ["Samples", "Generate", "Upload", "Paste", "Workspace", "Hardness gadget"], default=tab
    )
    with samples:
        _gallery()
    with generate:
        _generator()
    with upload:
        render_upload(_use)
    with paste:
        render_paste(_use)
    with workspace:
        render_open_workspace()
    with gadget:
        _gadget()


def _use(document: Document, settings: Settings | None = None) -> None:
    state.load(document, settings or _settings_for(document))
    st.rerun()


def _settings_for(document: Document) -> Settings:
    """Keep k and the adversary, and the algorithm if the user chose it and it still applies."""
    settings = replace(state.settings(), start=None, ignore_weights=False)
    sample = sample_settings(state.document())
    inherited = sample is not None and sample.algorithm == settings.algorithm
    if inherited or settings.obstacle(document):
        return replace(settings, algorithm="auto")
    return settings


def _gallery() -> None:
    group = st.pills(
        "Topic", GROUPS, default=GROUPS[0], required=True, label_visibility="collapsed"
    )
    grid = st.grid(3, border=True, min_column_width=260)
    for sample in SAMPLES.values():
        if sample.group == group:
            with grid.cell():
                if st.button(
                    escape(sample.title),
                    key=f"sample-{sample.key}",
                    width="stretch",
                    type="primary",
                ):
                    _use(*open_sample(sample.key))
                with st.container(horizontal=True, wrap=False):
                    st.image(_thumbnail(sample.key), width=96, alt=f"Sketch of {sample.title}")
                    st.markdown(escape(sample.watch), width="stretch")
                if sample.credit:
                    st.caption(escape(f"Source: {sample.credit}"))


@cache
def _thumbnail(key: str) -> str:
    drawing = draw(open_sample(key)[0])
    points = [(4 + 92 * x, 4 + 92 * y) for x, y in zip(drawing.x, drawing.y, strict=True)]
    ends = zip(drawing.tails, drawing.heads, strict=True)
    edges = "".join("M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*points[u], *points[v]) for u, v in ends)
    dots = "".join(f"M{x:.1f} {y:.1f}h0" for x, y in points)
    size = min(8, 30 / len(points) ** 0.5)
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" stroke-linecap="round">'
        f'<path d="{edges}" stroke="#8b95a7" stroke-width="{size / 7:.2f}"/>'
        f'<path d="{dots}" stroke="#3f7fdc" stroke-width="{size:.1f}"/></svg>'
    )


def _generator() -> None:
    key = st.pills(
        "Family",
        list(FAMILIES),
        default=next(iter(FAMILIES)),
        required=True,
        format_func=lambda key: FAMILIES[key].title,
    )
    family = FAMILIES[key]
    with st.container(horizontal=True):
        values = {
            parameter.name: parameter_input(parameter, f"generate-{key}")
            for parameter in family.parameters
        }
        seed = st.number_input("Seed", 0, key="generate-seed", width=220) if family.seeded else 0
    if st.button("Generate graph", type="primary"):
        try:
            _use(family.generate(values, seed))
        except InputError as error:
            st.error(escape(str(error)))


def parameter_input(parameter: Parameter, prefix: str) -> float:
    kind = int if parameter.whole else float
    return st.number_input(
        parameter.label,
        kind(parameter.low),
        kind(parameter.high),
        kind(parameter.default),
        step=1 if parameter.whole else 0.05,
        key=f"{prefix}-{parameter.name}",
        persist_state="session",
        width=220,
    )


def _gadget() -> None:
    st.markdown(
        "The gadget adds a large star to the current graph. With k = 1 the adversary's best move "
        "is to fail the star's centre, which leaves plain Max-Cut on the original graph. So "
        "fault-tolerant Max-Cut is at least as hard to approximate as Max-Cut (Theorem 1.3)."
    )
    document = state.document()
    if (original := without_gadget(document)) is not None:
        if st.button("Take the gadget off", type="primary"):
            _use(original)
    elif st.button("Add the gadget", type="primary", disabled=document.graph.n == 0):
        extended = with_gadget(document)
        _use(extended, replace(_settings_for(extended), k=1))

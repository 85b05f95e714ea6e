"""The look that every Plotly chart shares."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

import streamlit as st

from ftviz.walkthrough.palette import DARK, LIGHT

if TYPE_CHECKING:
    from plotly.graph_objects import Figure

_ROLES = ("side_a", "side_b", "good", "bad", "heavy", "super_heavy", "muted", "text")
_COLOURS = {role: LIGHT[role] for role in _ROLES}
_WITH_SEPARATORS = ",.10~g"


def colour(role: str) -> str:
    """The light theme's colour, for which `theme_styles` substitutes the dark one."""
    return _COLOURS[role]


@cache
def theme_styles() -> str:
    """CSS that recolours the charts, since a change of theme does not run the script again."""
    rules = (
        f'.js-plotly-plot [style*="{paint}: rgb{tuple(bytes.fromhex(light[1:]))}"]'
        f"{{{paint}: light-dark({light}, {DARK[role]}) !important}}"
        for role, light in _COLOURS.items()
        for paint in ("fill", "stroke")
    )
    return f"<style>{''.join(rules)}</style>"


def new_figure() -> Figure:
    # Plotly uses pandas if it is in sys.modules, even while another thread is still importing it.
    import pandas  # noqa: F401
    from plotly.graph_objects import Figure

    return Figure()


def show_chart(figure: Figure, x_label: str, y_label: str, alt: str, height: int = 380) -> None:
    figure.update_layout(
        xaxis_title=x_label,
        yaxis_title=y_label,
        margin={"l": 10, "r": 10, "t": 10, "b": 10},
        legend={"orientation": "h", "y": 1.02, "yanchor": "bottom", "font": {"size": 14}},
    )
    figure.update_yaxes(tickformat=_WITH_SEPARATORS, hoverformat=",.7~g")
    figure.update_xaxes(separatethousands=True)
    st.plotly_chart(figure, height=height, key=alt, alt=alt, config={"displayModeBar": False})

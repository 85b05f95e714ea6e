"""The look that every Plotly chart shares."""

from __future__ import annotations

from typing import TYPE_CHECKING

import streamlit as st

from ftviz.walkthrough.palette import PALETTES

if TYPE_CHECKING:
    from plotly.graph_objects import Figure


def colour(role: str) -> str:
    return PALETTES[st.context.theme.type or "light"][role]


def show_chart(figure: Figure, x_label: str, y_label: str, alt: str, height: int = 380) -> None:
    figure.update_layout(
        xaxis_title=x_label,
        yaxis_title=y_label,
        margin={"l": 10, "r": 10, "t": 10, "b": 10},
        legend={"orientation": "h", "y": 1.02, "yanchor": "bottom", "font": {"size": 14}},
    )
    st.plotly_chart(figure, height=height, key=alt, alt=alt, config={"displayModeBar": False})

"""The picture of a run in progress, as a Streamlit element."""

from ftviz.canvas.component import component


def show_preview(drawing: str, marks: str, height: str) -> None:
    """`drawing` and `marks` are JSON text, and `height` is a CSS length."""
    data = {"drawing": drawing, "marks": marks, "height": height}
    component("preview", "preview.js")(key="preview", data=data)

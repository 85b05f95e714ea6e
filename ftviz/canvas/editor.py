"""The editor component. Its edits reach the server through the browser sync."""

from __future__ import annotations

from typing import Any

from ftviz.canvas.component import component


def show_editor(data: dict[str, Any], key: str) -> None:
    """`data` is described in editor.js. A request to tidy arrives as the state `tidy`."""
    mount = component(
        "editor", "editor.js", "play/figures.css", "editor/editor.css", "editor/side.css"
    )
    mount(key=key, data=data, on_tidy_change=lambda: None)

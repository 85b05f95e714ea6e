"""A lab as a Streamlit element."""

from ftviz.canvas.component import component
from ftviz.labs.catalogue import find_lab
from ftviz.labs.page import lab_html, payload, sheets


def show_lab(
    name: str,
    key: str,
    *,
    part: int = 1,
    height: int | str = "max(480px, 100dvh - 160px)",
    alone: bool = False,
) -> None:
    """Open on `part`, and go to `part` again only when it changes.

    `height` is in pixels, or a CSS length; in a narrow column the lab takes what it needs.
    `alone` adds the lab's title, a link to the lessons and a Download button.
    """
    lab = find_lab(name, part)
    data = payload(lab, part) | {
        "height": height if isinstance(height, str) else f"{height}px",
        "file": lab_html(name) if alone else None,
    }
    component(f"lab_{name.replace('-', '_')}", lab.entry, *sheets(lab))(key=key, data=data)

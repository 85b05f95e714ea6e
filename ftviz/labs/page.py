"""What the browser is given for a lab, and a lab as one HTML file."""

from functools import cache
from typing import Any

from ftviz.canvas.bundle import script
from ftviz.canvas.standalone import page_html
from ftviz.labs.catalogue import find_lab
from ftviz.labs.model import Lab


def lab_html(name: str, part: int = 1) -> str:
    """A page that needs neither Python nor a network, and opens on `part`."""
    lab = find_lab(name, part)
    noscript = f"{lab.idea} The lab needs JavaScript."
    start = f"{script(lab.entry)}.inFile"
    return page_html(lab.title, noscript, start, sheets(lab), payload(lab, part))


def payload(lab: Lab, part: int) -> dict[str, Any]:
    """As `Payload` in frame/lab.js."""
    heading = {"name": lab.name, "title": lab.title, "idea": lab.idea}
    return heading | {"parts": lab.parts, "part": part, "data": _data(lab)}


def sheets(lab: Lab) -> tuple[str, ...]:
    return ("labs/frame/lab.css", *lab.sheets)


@cache
def _data(lab: Lab) -> dict[str, Any]:
    return lab.data()

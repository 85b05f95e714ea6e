"""The player, or a lab, as one HTML file, which needs neither Python nor a network."""

import html
import json
from collections.abc import Sequence

from ftviz.canvas.bundle import script
from ftviz.canvas.payload import SHEETS, payload
from ftviz.canvas.theme import style_sheet
from ftviz.walkthrough.display import Display
from ftviz.walkthrough.model import Walkthrough

_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'"


def standalone_html(
    walkthrough: Walkthrough, step: int | None = None, display: Display | None = None
) -> str:
    """It opens on `step`, counted from 0, or else on the answer."""
    return page_html(
        walkthrough.title,
        f"{walkthrough.answer.sentence} The walkthrough needs JavaScript.",
        script("playback/in-file.js"),
        SHEETS,
        payload(walkthrough, "file", step, display=display),
    )


def page_html(title: str, noscript: str, start: str, sheets: Sequence[str], data: object) -> str:
    """A page that calls `start`, a JavaScript expression, with `data`."""
    # With no "<" left, no name can close the element or open a comment.
    escaped = json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<title>{html.escape(title)} · ftviz</title>
<style>body{{margin:0}}
{style_sheet(*sheets)}</style>
</head>
<body>
<noscript>{html.escape(noscript)}</noscript>
<script type="application/json" id="walkthrough">{escaped}</script>
<script>
const start = {start};
start(JSON.parse(document.getElementById("walkthrough").textContent));
</script>
</body>
</html>
"""

"""The whole player as one HTML file, which needs neither Python nor a network."""

import html
import json

from ftviz.canvas.bundle import script
from ftviz.canvas.payload import SHEETS, payload
from ftviz.canvas.theme import style_sheet
from ftviz.walkthrough.model import Walkthrough

_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'"


def standalone_html(walkthrough: Walkthrough, step: int | None = None) -> str:
    """It opens on `step`, counted from 0, or else on the answer."""
    data = json.dumps(payload(walkthrough, "file", step), separators=(",", ":"))
    # With no "<" left, no name can close the element or open a comment.
    escaped = data.replace("<", "\\u003c")
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<title>{html.escape(walkthrough.title)} · ftviz</title>
<style>body{{margin:0}}
{style_sheet(*SHEETS)}</style>
</head>
<body>
<noscript>{html.escape(walkthrough.answer.sentence)} The walkthrough needs JavaScript.</noscript>
<script type="application/json" id="walkthrough">{escaped}</script>
<script>
const start = {script("playback/in-file.js")};
start(JSON.parse(document.getElementById("walkthrough").textContent));
</script>
</body>
</html>
"""

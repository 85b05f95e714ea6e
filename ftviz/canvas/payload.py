"""What the player is given, in the app and in a file of its own."""

from dataclasses import asdict
from typing import Any

from ftviz.glossary import TERMS
from ftviz.walkthrough.display import Display
from ftviz.walkthrough.model import Walkthrough
from ftviz.walkthrough.serialise import to_json

# The last two lay the parts out for each size of window, so they must come after them.
_PARTS = "side", "transport", "choices", "pictures", "panel", "player"
SHEETS = ("charts/charts.css", "answer/answer.css", *(f"playback/{part}.css" for part in _PARTS))

# These words are too common to underline.
_COMMON_WORDS = {
    *("cut", "cuts", "k", "value", "cross", "crosses", "fails", "fail", "failure", "failures"),
    *("weight", "weights", "bound"),
}
_GLOSSARY = [
    {
        "name": term.name,
        "forms": [form for form in (term.name, *term.also) if form not in _COMMON_WORDS],
        "definition": term.means,
    }
    for term in TERMS
]


def payload(
    walkthrough: Walkthrough,
    name: str,
    step: int | None,
    answer_panel: bool = True,
    display: Display | None = None,
) -> dict[str, Any]:
    return {
        "walkthrough": to_json(walkthrough) | ({} if answer_panel else {"opens_on": "steps"}),
        "glossary": _GLOSSARY,
        "name": name,
        "display": display and asdict(display),
        "step": None if step is None else nearest_step(walkthrough, step),
        "answerPanel": answer_panel,
    }


def nearest_step(walkthrough: Walkthrough, step: int | None) -> int:
    """A step that exists; None stands for the last, which shows the answer."""
    last = len(walkthrough.scenes) - 1
    return last if step is None else max(0, min(step, last))

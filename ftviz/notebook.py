"""The player as the output of a notebook's cell."""

import html
from dataclasses import dataclass

from ftviz.export.catalogue import EXPORTS, Subject
from ftviz.saving.exports import check_theme
from solvers.internal import checks

_MIN_HEIGHT = 200
# A framed page takes its preferred colour scheme from its frame, and so follows Jupyter's theme.
_STYLE = """
.ftviz-frame { display: block; box-sizing: border-box; width: 100%; border: 1px solid #8884 }
.ftviz-frame + p { display: none }
[data-jp-theme-light="true"] .ftviz-frame, .vscode-light .ftviz-frame { color-scheme: light }
[data-jp-theme-light="false"] .ftviz-frame, .vscode-dark .ftviz-frame { color-scheme: dark }
"""


@dataclass(frozen=True, repr=False)
class NotebookPlayer:
    """A notebook displays it as the player, and a terminal as the answer in a sentence."""

    summary: str
    markup: str

    def __repr__(self) -> str:
        return f"{self.summary} (A notebook shows the picture; ftviz.save writes it to a file.)"

    def _repr_html_(self) -> str:
        return self.markup


def notebook_player(subject: Subject, theme: str | None, height: int) -> NotebookPlayer:
    """The exported web page in a frame, which keeps its styles, keys and names to itself."""
    pixels = checks.checked_whole("The height", height, _MIN_HEIGHT)
    if theme is not None:
        check_theme(theme)
    walkthrough = subject.walkthrough
    attributes = {
        "class": "ftviz-frame",
        "title": f"{walkthrough.title}: {walkthrough.subtitle}",
        # Not every browser passes a frame's colour scheme on, so the page also reads its name.
        "name": theme or "",
        "style": f"color-scheme: {theme}" if theme else "",
        "sandbox": "allow-scripts allow-downloads",
        "allow": "fullscreen *",
        "height": str(pixels),
        "srcdoc": EXPORTS["html"].write(subject).decode(),
    }
    frame = " ".join(f'{name}="{html.escape(value)}"' for name, value in attributes.items())
    sentence = walkthrough.answer.sentence
    # The paragraph shows where an untrusted notebook drops the frame. Its classes keep names such
    # as $x$ from being typeset.
    return NotebookPlayer(
        sentence,
        f"<style>{_STYLE}</style><iframe {frame}></iframe>"
        f'<p class="tex2jax_ignore mathjax_ignore">{html.escape(sentence)} '
        "Trust or run this notebook to see the picture.</p>",
    )

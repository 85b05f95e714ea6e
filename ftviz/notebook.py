"""The player as the output of a notebook's cell."""

import html
from dataclasses import dataclass

from ftviz.export.catalogue import EXPORTS, Subject
from ftviz.saving.exports import check_theme
from solvers.internal import checks

_LEAST_HEIGHT = 200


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
    style = f"width:100%;height:{checks.checked_whole('The height', height, _LEAST_HEIGHT)}px"
    if theme is not None:
        check_theme(theme)
        # A framed page takes its preferred colour scheme from its frame.
        style += f";color-scheme:{theme}"
    walkthrough = subject.walkthrough
    page = EXPORTS["html"].write(subject).decode()
    return NotebookPlayer(
        walkthrough.answer.sentence,
        f'<iframe title="{html.escape(walkthrough.title)}: {html.escape(walkthrough.subtitle)}" '
        f'sandbox="allow-scripts allow-downloads" allow="fullscreen *" '
        f'style="display:block;border:0;{style}" srcdoc="{html.escape(page)}"></iframe>',
    )

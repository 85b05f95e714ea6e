"""The board of a game, as a Streamlit element."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import streamlit as st

from ftviz.canvas.component import component
from ftviz.play.instance import bit_string
from ftviz.play.match import Match, Turn
from ftviz.play.mixing import MAX_CUTS, MAX_ROUNDS
from ftviz.play.positions import initial_position
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.serialise import to_json
from solvers import Result

_SHEETS = "charts/charts.css", "play/figures.css", "play/scoreboard.css", "play/board.css"
# What is left of the window under the page's header and the choice of game.
_FILL_WINDOW = "max(520px, 100dvh - 132px)"


def show_match(match: Match, result: Result | None, key: str, height: str = _FILL_WINDOW) -> Turn:
    """Evaluate the board's latest position. `result` is the answer to match or the cut to attack.

    The data is described in play/model.js.
    """
    identity = f"{key} {match.key(result)}"
    message = st.session_state.get(key, {}).get("message")
    sent = message if isinstance(message, dict) and message.get("key") == identity else {}
    turn = match.turn(sent, result)
    drawing = draw(match.document)
    data = {
        "key": identity,
        "game": match.game,
        "instructions": match.instructions,
        "k": match.settings.k,
        "height": height,
        "limits": {"cuts": MAX_CUTS, "rounds": MAX_ROUNDS},
        "drawing": to_json(
            replace(drawing, weights=None) if match.instance.graph.unweighted else drawing
        ),
        "initial": initial_position(match.game, match.instance),
        "position": turn.position,
        "solutionSeen": turn.solution_seen,
        "feedback": to_json(turn.feedback),
        "solver": None if result is None else _cuts_of(result),
    }
    component("board", "board.js", *_SHEETS)(key=key, data=data, on_message_change=lambda: None)
    return turn


def _cuts_of(result: Result) -> dict[str, Any]:
    return {
        "sides": [bit_string(side) for side in result.record.sides[:MAX_CUTS]],
        "shares": result.record.probabilities[:MAX_CUTS].tolist(),
    }

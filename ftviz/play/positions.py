"""Validates a position from the browser, and passes it to its game."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np

from ftviz import fields
from ftviz.play.attacking import SETS_REVEALED, attack_feedback
from ftviz.play.cutting import cut_feedback
from ftviz.play.feedback import Feedback
from ftviz.play.instance import Instance
from ftviz.play.mixing import MAX_CUTS, MAX_ROUNDS, Mix, mix_feedback
from solvers import Result

Game = Literal["cut", "attack", "mix"]
Position = dict[str, Any]


def initial_position(game: Game, instance: Instance) -> Position:
    empty = "0" * instance.graph.n
    if game == "cut":
        return {"side": empty, "hinted": False}
    if game == "attack":
        return {"picked": [], "revealed": False, "shown": None, "hinted": False}
    return {"sides": [empty], "shares": [0.5], "shown": 0, "rounds": 0, "seed": 0, "hinted": False}


def feedback_for(
    game: Game, instance: Instance, position: object, result: Result | None
) -> Feedback | None:
    """`result` is the answer to match or the cut to attack. An attack gives None without it."""
    sent = fields.record("The position", position, tuple(initial_position(game, instance)))
    hinted = sent["hinted"] is True
    if game == "cut":
        return cut_feedback(instance, instance.side(sent["side"]), result, hinted=hinted)
    if game == "attack":
        if result is None:
            return None
        return attack_feedback(
            instance,
            result.record.sides[0],
            instance.vertices(sent["picked"]),
            hinted=hinted,
            revealed=sent["revealed"] is True,
            shown=_shown(sent, SETS_REVEALED),
        )
    sides = [instance.side(bits) for bits in fields.items("The mix", sent["sides"], MAX_CUTS)]
    return mix_feedback(
        instance,
        Mix(np.array(sides), fields.numbers("The shares", sent["shares"], len(sides))),
        result,
        shown=_shown(sent, len(sides)),
        hinted=hinted,
        rounds=fields.whole("The number of rounds", sent["rounds"], MAX_ROUNDS),
        seed=fields.whole("The seed", sent["seed"], 2**32),
    )


def _shown(sent: Position, choices: int) -> int | None:
    shown = sent["shown"]
    return None if shown is None else fields.whole("The selected row", shown, choices - 1)

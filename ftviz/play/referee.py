"""From a position, as the browser sends it, to the reply of its game."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np

from ftviz import fields
from ftviz.play.attacking import SETS_REVEALED, reply_to_attack
from ftviz.play.cutting import reply_to_cut
from ftviz.play.mixing import MOST_CUTS, MOST_ROUNDS, Mix, reply_to_mix
from ftviz.play.table import Reply, Table
from solvers import Result

Game = Literal["cut", "attack", "mix"]
Position = dict[str, Any]


def opening(game: Game, table: Table) -> Position:
    empty = "0" * table.graph.n
    if game == "cut":
        return {"side": empty, "hinted": False}
    if game == "attack":
        return {"picked": [], "revealed": False, "shown": None, "hinted": False}
    return {"sides": [empty], "shares": [0.5], "shown": 0, "rounds": 0, "seed": 0, "hinted": False}


def reply_to(game: Game, table: Table, position: object, result: Result | None) -> Reply | None:
    """`result` is the answer to match or the cut to attack. No attack starts without one."""
    sent = fields.record("The position", position, tuple(opening(game, table)))
    hinted = sent["hinted"] is True
    if game == "cut":
        return reply_to_cut(table, table.side(sent["side"]), result, hinted=hinted)
    if game == "attack":
        if result is None:
            return None
        return reply_to_attack(
            table,
            result.record.sides[0],
            table.vertices(sent["picked"]),
            hinted=hinted,
            revealed=sent["revealed"] is True,
            shown=_shown(sent, SETS_REVEALED),
        )
    sides = [table.side(letters) for letters in fields.items("The mix", sent["sides"], MOST_CUTS)]
    return reply_to_mix(
        table,
        Mix(np.array(sides), fields.numbers("The shares", sent["shares"], len(sides))),
        result,
        shown=_shown(sent, len(sides)),
        hinted=hinted,
        rounds=fields.whole("The number of rounds", sent["rounds"], MOST_ROUNDS),
        seed=fields.whole("The seed", sent["seed"], 2**32),
    )


def _shown(sent: Position, choices: int) -> int | None:
    shown = sent["shown"]
    return None if shown is None else fields.whole("The choice on show", shown, choices - 1)

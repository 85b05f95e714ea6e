"""Settings as JSON values."""

from dataclasses import asdict
from typing import Any

from ftviz import fields
from ftviz.formats.limits import MAX_VERTICES
from ftviz.graphs.document import Document, Settings
from solvers import InputError
from solvers.internal import checks, find_algorithm

# The largest whole number that a browser holds exactly.
MAX_SEED = 2**53 - 1

# These defaults are part of the file format, and must not follow changes to the app's.
_DEFAULTS: dict[str, Any] = {
    "k": 1,
    "adversary": "adaptive",
    "algorithm": "auto",
    "time_limit": None,
    "seed": 0,
    "epsilon": 0.1,
    "ignore_weights": False,
    "start": None,
}


def settings_to_json(settings: Settings) -> dict[str, Any]:
    return asdict(settings) | {"start": None if settings.start is None else list(settings.start)}


def settings_from_json(value: object, document: Document) -> Settings:
    """k may exceed the number of vertices, as it does while a graph is being drawn."""
    stored = _DEFAULTS | fields.record("'settings'", value, (), tuple(_DEFAULTS))
    limit = stored["time_limit"]
    return Settings(
        k=fields.whole("k", stored["k"], MAX_VERTICES),
        adversary=checks.checked_adversary(_short_text("The adversary", stored["adversary"])),
        algorithm=find_algorithm(_short_text("The algorithm", stored["algorithm"])).name,
        time_limit=checks.checked_time_limit(
            None if limit is None else fields.number("The time limit", limit)
        ),
        seed=fields.whole("The seed", stored["seed"], MAX_SEED),
        epsilon=checks.checked_epsilon(fields.number("epsilon", stored["epsilon"])),
        ignore_weights=fields.boolean("'ignore_weights'", stored["ignore_weights"]),
        start=None if stored["start"] is None else _start(stored["start"], document),
    )


def _short_text(name: str, value: object) -> str:
    # Truncated because the error message quotes it. No valid name is this long.
    return fields.text(name, value)[:40]


def _start(value: object, document: Document) -> tuple[str, ...]:
    names = fields.items("The starting cut", value, document.graph.n)
    for name in names:
        if not isinstance(name, str) or name not in document.graph.index:
            raise InputError(f"The starting cut has {fields.quoted(name)}, which is not a vertex.")
    if len(set(names)) < len(names):
        raise InputError("The starting cut lists a vertex twice.")
    return tuple(names)

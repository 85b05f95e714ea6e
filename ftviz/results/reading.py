"""Reads the JSON of a result back, trusting none of it."""

import json
from pathlib import Path
from typing import Any

import numpy as np

from ftviz.results.writing import CERTIFICATE, FORMAT, SEARCH, fingerprint
from solvers import InputError
from solvers.internal import (
    ADAPTIVE,
    ADVERSARIES,
    CATALOGUE,
    DOMINANCE,
    FACTORISATION,
    RANDOM_PROBE,
    ArrayGraph,
)
from solvers.verification import Claim, ClaimedCertificate, Distribution, require

_KINDS = {
    bool: "true or false",
    int: "a whole number",
    str: "text",
    list: "a list",
    dict: "an object",
}
_NEVER_SEARCH = ("goemans-williamson", "local-search", "random", "stabilize")


def read_result(path: str) -> dict[str, Any]:
    try:
        # Given bytes, json works out the encoding: PowerShell redirects output as UTF-16.
        stored = json.loads(Path(path).read_bytes(), object_pairs_hook=_without_repeats)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not the JSON of `ftviz solve --json`: {error}.") from None
    if not isinstance(stored, dict):
        raise InputError(f"{path} is not the JSON of `ftviz solve --json`: it is not an object.")
    if (version := _field(stored, "format", int)) != FORMAT:
        raise InputError(f"The result has format {version}, and this ftviz reads format {FORMAT}.")
    _field(stored, "weights_ignored", bool)
    return stored


def claim_of(stored: dict[str, Any], graph: ArrayGraph) -> Claim:
    """Raises InputError if the result is malformed, RejectedError if it is of another graph."""
    counts = _field(stored, "vertices", int), _field(stored, "edges", int)
    require(
        counts == (graph.n, graph.m),
        f"It is for a graph of {counts[0]} vertices and {counts[1]} edges, and this one has "
        f"{graph.n} and {graph.m}. Give verify the same reading options as solve.",
    )
    require(
        _field(stored, "fingerprint", str) == fingerprint(graph),
        "It is for a graph with other names, edges or weights. "
        "Give verify the same reading options as solve, such as --ignore-weights.",
    )
    index = {str(label): position for position, label in enumerate(graph.labels)}
    algorithm = _choice(stored, "algorithm", tuple(CATALOGUE))
    adversary = _choice(stored, "adversary", ADVERSARIES)
    searched = _choice(stored, "bound_rests_on", (CERTIFICATE, SEARCH)) == SEARCH
    require(adversary in CATALOGUE[algorithm].adversaries, f"{algorithm} is not {adversary}.")
    require(not (searched and algorithm in _NEVER_SEARCH), f"{algorithm} searches for no proof.")
    return Claim(
        graph=graph,
        k=_field(stored, "k", int),
        adaptive=adversary == ADAPTIVE,
        cuts=_distribution(stored, "cuts", "side", index),
        cut_weight=_number(stored, "cut_weight"),
        failure_set=_vertices(stored, "failure_set", index),
        value=_number(stored, "value"),
        upper_bound=_number(stored, "upper_bound"),
        optimal=_field(stored, "optimal", bool),
        searched=searched,
        weight_unit=None if stored.get("weight_unit") is None else _number(stored, "weight_unit"),
        certificate=_certificate(_field(stored, "certificate", dict), index),
    )


def _certificate(stored: dict[str, Any], index: dict[str, int]) -> ClaimedCertificate:
    y = None
    if stored.get("y") is not None:
        entries = _field(stored, "y", dict)
        require(entries.keys() == index.keys(), "The certificate's y is not one number a vertex.")
        y = np.array([_number(entries, name) for name in index], dtype=np.float64)
    return ClaimedCertificate(
        _number(stored, "bound"),
        _choice(stored, "proof", (DOMINANCE, FACTORISATION, RANDOM_PROBE)),
        _distribution(stored, "failures", "set", index),
        y,
    )


def _distribution(stored: Any, name: str, part: str, index: dict[str, int]) -> Distribution:
    entries = _field(stored, name, list)
    return [(_vertices(entry, part, index), _number(entry, "probability")) for entry in entries]


def _vertices(stored: Any, name: str, index: dict[str, int]) -> list[int]:
    names = _field(stored, name, list)
    if not all(isinstance(each, str) for each in names):
        raise InputError(f'In the result, "{name}" must list names as text.')
    unknown = next((each for each in names if each not in index), None)
    require(unknown is None, f'"{name}" has {unknown!r:.80}, which is not a vertex of the graph.')
    require(len(set(names)) == len(names), f'"{name}" has a vertex twice.')
    return [index[each] for each in names]


def _choice(stored: Any, name: str, choices: tuple[str, ...]) -> str:
    if (value := _field(stored, name, str)) not in choices:
        raise InputError(f'In the result, "{name}" must be one of: {", ".join(choices)}.')
    return str(value)


def _number(stored: Any, name: str) -> float:
    value = _field(stored, name, None)
    if type(value) not in (int, float) or not abs(value) < 1e308:
        raise InputError(f'In the result, "{name}" must be a finite number.')
    return float(value)


def _field(stored: Any, name: str, kind: type | None) -> Any:
    if not isinstance(stored, dict) or name not in stored:
        raise InputError(f'The result lacks "{name}".')
    if kind is not None and type(stored[name]) is not kind:
        raise InputError(f'In the result, "{name}" must be {_KINDS[kind]}.')
    return stored[name]


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Another reader might take the first of two values, which would go unchecked."""
    entries = dict(pairs)
    if len(entries) < len(pairs):
        raise ValueError("an object has the same key twice")
    return entries

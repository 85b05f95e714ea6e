"""Reading and validating the JSON of a result."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ftviz import fields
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
from solvers.verification import (
    CLIQUE,
    CYCLE,
    Claim,
    ClaimedCertificate,
    ClaimedInequality,
    Distribution,
    require,
)

T = TypeVar("T")
_NEVER_SEARCH = ("goemans-williamson", "local-search", "random", "stabilize")


def read_result(path: str) -> dict[str, Any]:
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    parsed = fields.parse_json(content, f"{path} is not the JSON of `ftviz solve --json`")
    stored = fields.mapping("The result", parsed)
    if (version := _field(stored, "format", fields.integer)) != FORMAT:
        raise InputError(f"The result has format {version}, and this ftviz reads format {FORMAT}.")
    _field(stored, "weights_ignored", fields.boolean)
    return stored


def claim_of(stored: dict[str, Any], graph: ArrayGraph) -> Claim:
    """Raises InputError if the result is malformed, RejectedError if it is of another graph."""
    counts = _field(stored, "vertices", fields.integer), _field(stored, "edges", fields.integer)
    require(
        counts == (graph.n, graph.m),
        f"It is for a graph of {counts[0]} vertices and {counts[1]} edges, and this one has "
        f"{graph.n} and {graph.m}. Give verify the same reading options as solve.",
    )
    require(
        _field(stored, "fingerprint", fields.text) == fingerprint(graph),
        "It is for a graph with other names, edges or weights. "
        "Give verify the same reading options as solve, such as --ignore-weights.",
    )
    index = {str(label): position for position, label in enumerate(graph.labels)}
    algorithm = _field(stored, "algorithm", fields.choice, CATALOGUE)
    adversary = _field(stored, "adversary", fields.choice, ADVERSARIES)
    searched = _field(stored, "bound_rests_on", fields.choice, (CERTIFICATE, SEARCH)) == SEARCH
    require(adversary in CATALOGUE[algorithm].adversaries, f"{algorithm} is not {adversary}.")
    require(not (searched and algorithm in _NEVER_SEARCH), f"{algorithm} does no exact search.")
    planes, by_planes = None, False
    if stored.get("cutting_planes") is not None:
        part = _field(stored, "cutting_planes", fields.mapping)
        rows = tuple(
            _inequality(each, index) for each in _field(part, "inequalities", fields.items)
        )
        planes = replace(_certificate(part, index), inequalities=rows)
        by_planes = _field(part, "proves_upper_bound", fields.boolean)
    return Claim(
        graph=graph,
        k=_field(stored, "k", fields.integer),
        adaptive=adversary == ADAPTIVE,
        cuts=_distribution(stored, "cuts", "side", index),
        cut_weight=_field(stored, "cut_weight", fields.number),
        failure_set=_vertices(stored, "failure_set", index),
        value=_field(stored, "value", fields.number),
        upper_bound=_field(stored, "upper_bound", fields.number),
        optimal=_field(stored, "optimal", fields.boolean),
        searched=searched,
        weight_unit=None
        if stored.get("weight_unit") is None
        else _field(stored, "weight_unit", fields.number),
        certificate=_certificate(_field(stored, "certificate", fields.mapping), index),
        cutting_planes=planes,
        by_cutting_planes=by_planes,
    )


def _inequality(stored: Any, index: dict[str, int]) -> ClaimedInequality:
    signs = _field(stored, "signs", fields.items)
    return ClaimedInequality(
        _field(stored, "kind", fields.choice, (CYCLE, CLIQUE)),
        _vertices(stored, "vertices", index),
        [sign if type(sign) is int else 0 for sign in signs],
        _field(stored, "multiplier", fields.number),
    )


def _certificate(stored: dict[str, Any], index: dict[str, int]) -> ClaimedCertificate:
    y = None
    if stored.get("y") is not None:
        entries = _field(stored, "y", fields.mapping)
        require(entries.keys() == index.keys(), "The certificate's y is not one number a vertex.")
        y = np.array([_field(entries, name, fields.number) for name in index], dtype=np.float64)
    return ClaimedCertificate(
        _field(stored, "bound", fields.number),
        _field(stored, "proof", fields.choice, (DOMINANCE, FACTORISATION, RANDOM_PROBE)),
        _distribution(stored, "failures", "set", index),
        y,
    )


def _distribution(stored: Any, name: str, part: str, index: dict[str, int]) -> Distribution:
    entries = _field(stored, name, fields.items)
    return [
        (_vertices(entry, part, index), _field(entry, "probability", fields.number))
        for entry in entries
    ]


def _vertices(stored: Any, name: str, index: dict[str, int]) -> list[int]:
    listed = _field(stored, name, fields.items)
    names = [fields.text(f'In the result, a name in "{name}"', each) for each in listed]
    unknown = next((each for each in names if each not in index), None)
    require(unknown is None, f'"{name}" has {unknown!r:.80}, which is not a vertex of the graph.')
    require(len(set(names)) == len(names), f'"{name}" has a vertex twice.')
    return [index[each] for each in names]


def _field(stored: Any, name: str, check: Callable[..., T], *arguments: object) -> T:
    if not isinstance(stored, dict) or name not in stored:
        raise InputError(f'The result lacks "{name}".')
    return check(f'In the result, "{name}"', stored[name], *arguments)

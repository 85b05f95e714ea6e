"""A result as the JSON object that `ftviz solve --json` prints and `ftviz verify` checks."""

import hashlib
import json
import math
from collections.abc import Mapping
from dataclasses import asdict
from itertools import pairwise
from typing import Any

import numpy as np

from ftviz.graphs.document import ordered_names
from ftviz.results.bound import follows_from, plain_certificate, root_certificate
from solvers import Result
from solvers.internal import (
    DOMINANCE,
    ArrayGraph,
    Certificate,
    common_unit,
)
from solvers.verification import CLIQUE, CYCLE

FORMAT = 1
# What the upper bound rests on.
CERTIFICATE = "certificate"
SEARCH = "search"


def result_to_json(result: Result, *, weights_ignored: bool = False) -> dict[str, Any]:
    """Strict JSON values only. Names are strings, listed in the graph's vertex order.

    `weights_ignored` tells `verify` to read the graph's file without its weights.
    """
    graph = result.record.problem.graph
    certificate = plain_certificate(result)
    return {
        "format": FORMAT,
        "algorithm": result.algorithm,
        "adversary": result.adversary,
        "k": result.k,
        "vertices": graph.n,
        "edges": graph.m,
        "value": result.value,
        "upper_bound": result.upper_bound,
        "optimal": bool(result.optimal),
        "failure_set": ordered_names(graph, result.failure_set),
        "cuts": [
            {"side": ordered_names(graph, side), "probability": probability}
            for side, probability in result.cuts
        ],
        "details": _to_json(graph, result.details),
        "seconds": result.seconds,
        "cut_weight": result.cut_weight,
        "stopped": result.stopped,
        "guarantee": None
        if result.guarantee is None
        else _to_json(graph, asdict(result.guarantee)),
        "seed": result.record.problem.seed,
        "epsilon": result.record.problem.epsilon,
        "weights_ignored": weights_ignored,
        "weight_unit": common_unit(graph) or None,
        "fingerprint": fingerprint(graph),
        "bound_rests_on": CERTIFICATE if follows_from(result, certificate) else SEARCH,
        "certificate": _certificate(graph, certificate),
        "cutting_planes": _cutting_planes(result, root_certificate(result, certificate)),
    }


def fingerprint(graph: ArrayGraph) -> str:
    """Equal for equal names, edges and weights, in whatever order they are listed."""
    names = [str(label) for label in graph.labels]
    ranks = np.empty(graph.n, dtype=np.int64)
    ranks[sorted(range(graph.n), key=names.__getitem__)] = np.arange(graph.n)
    tails, heads = ranks[graph.tails], ranks[graph.heads]
    pairs = np.minimum(tails, heads) * graph.n + np.maximum(tails, heads)
    order = np.argsort(pairs)
    digest = hashlib.sha256(json.dumps(sorted(names)).encode())
    digest.update(pairs[order].astype("<i8").tobytes())
    digest.update(graph.weights[order].astype("<f8").tobytes())
    return digest.hexdigest()


def _certificate(graph: ArrayGraph, certificate: Certificate) -> dict[str, Any]:
    mixture = certificate.mixture
    y = dict(zip(map(str, graph.labels), certificate.y.tolist(), strict=True))
    return {
        "bound": certificate.bound,
        "proof": certificate.proof,
        "failures": [
            {
                "set": [str(graph.labels[vertex]) for vertex in sorted(row)],
                "probability": probability,
            }
            for row, probability in zip(
                mixture.sets.tolist(), mixture.probabilities.tolist(), strict=True
            )
        ],
        "y": None if certificate.proof == DOMINANCE else y,
    }


def _cutting_planes(result: Result, certificate: Certificate) -> dict[str, Any] | None:
    graph = result.record.problem.graph
    if not len(rows := certificate.inequalities):
        return None
    ends = np.column_stack([graph.tails, graph.heads])[rows.edges].tolist()
    signs, listed = rows.coefficients.astype(np.int64).tolist(), []
    for (first, last), multiplier in zip(
        pairwise(rows.starts.tolist()), rows.multipliers.tolist(), strict=True
    ):
        kind, vertices, own = _inequality(ends[first:last], signs[first:last])
        names = [str(graph.labels[vertex]) for vertex in vertices]
        listed.append({"kind": kind, "vertices": names, "signs": own, "multiplier": multiplier})
    proves = {"proves_upper_bound": follows_from(result, certificate)}
    return proves | _certificate(graph, certificate) | {"inequalities": listed}


def _inequality(edges: list[list[int]], signs: list[int]) -> tuple[str, list[int], list[int]]:
    """A row's kind, vertices and signs, from its edges and their coefficients."""
    around: dict[int, dict[int, int]] = {}
    for (u, v), sign in zip(edges, signs, strict=True):
        around.setdefault(u, {})[v] = around.setdefault(v, {})[u] = sign
    first = min(around)
    if len(around) < len(edges):
        return CLIQUE, [first, *around[first]], [1, *around[first].values()]
    walk = [first, min(around[first])]
    while walk[-1] != first:
        walk.append(next(vertex for vertex in around[walk[-1]] if vertex != walk[-2]))
    return CYCLE, walk[:-1], [around[u][v] for u, v in pairwise(walk)]


def _to_json(graph: ArrayGraph, value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, frozenset | set):
        return ordered_names(graph, value)
    if isinstance(value, Mapping):
        return {str(key): _to_json(graph, item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_to_json(graph, item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return value

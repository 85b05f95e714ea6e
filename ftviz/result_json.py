"""A result as the JSON object that `ftviz solve --json` prints and `ftviz verify` checks."""

import hashlib
import json
import math
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import asdict
from typing import Any

import numpy as np

from solvers.graph import ArrayGraph
from solvers.maxcut.certificate import Certificate
from solvers.result import Result

FORMAT = 1


def result_to_json(result: Result) -> dict[str, Any]:
    """Strict JSON values only. Names are strings, listed in the graph's vertex order."""
    graph = result.record.problem.graph
    certificate = result.record.certificate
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
        "failure_set": _names(graph, result.failure_set),
        "cuts": [
            {"side": _names(graph, side), "probability": probability}
            for side, probability in result.cuts
        ],
        "details": _plain(graph, result.details),
        "seconds": result.seconds,
        "cut_weight": result.cut_weight,
        "stopped": result.stopped,
        "guarantee": None if result.guarantee is None else _plain(graph, asdict(result.guarantee)),
        "seed": result.record.problem.seed,
        "epsilon": result.record.problem.epsilon,
        "weighted": not graph.unweighted,
        "fingerprint": fingerprint(graph),
        "certificate": None if certificate is None else _certificate(graph, certificate),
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
    return {
        "bound": certificate.bound,
        "proof": certificate.proof,
        "failures": [
            {"set": [str(graph.labels[vertex]) for vertex in sorted(row)], "probability": chance}
            for row, chance in zip(
                mixture.sets.tolist(), mixture.probabilities.tolist(), strict=True
            )
        ],
        "y": dict(zip(map(str, graph.labels), certificate.y.tolist(), strict=True)),
    }


def _names(graph: ArrayGraph, labels: Iterable[Hashable]) -> list[str]:
    return [str(label) for label in sorted(labels, key=graph.index.__getitem__)]


def _plain(graph: ArrayGraph, value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, frozenset | set):
        return _names(graph, value)
    if isinstance(value, Mapping):
        return {str(key): _plain(graph, item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(graph, item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return value

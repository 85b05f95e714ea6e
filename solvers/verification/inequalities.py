"""Checks that every cut obeys each stated inequality, and adds them up with their multipliers.

Coefficients and right-hand sides are derived here, from the vertices and signs alone.
"""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from solvers.core.arrays import Floats
from solvers.core.graph import ArrayGraph
from solvers.verification.claim import CYCLE, ClaimedInequality, require

_Term = tuple[int, int, int]


class Combination(NamedTuple):
    """Every cut has Σ prices[e] over its edges at most `limit`. `size` sums all terms unsigned."""

    prices: Floats
    limit: float
    size: float


def combine(graph: ArrayGraph, inequalities: Sequence[ClaimedInequality]) -> Combination:
    numbers = {}
    for number, (u, v, _) in enumerate(graph.edge_list() if inequalities else ()):
        numbers[u, v] = numbers[v, u] = number
    terms: dict[int, list[float]] = {}
    limits, size = [], 0.0
    for place, inequality in enumerate(inequalities, 1):
        fault = f"Inequality {place} is not a valid {inequality.kind} inequality:"
        vertices, signs, multiplier = inequality.vertices, inequality.signs, inequality.multiplier
        require(0 <= multiplier < 1e306, f"{fault} its multiplier is negative or too large.")
        require(len(vertices) >= 3, f"{fault} it has fewer than three vertices.")
        proper = len(signs) == len(vertices) and set(signs) <= {1, -1}
        require(proper, f"{fault} it needs as many signs, 1 or -1, as it has vertices.")
        pairs, limit = (_cycle if inequality.kind == CYCLE else _clique)(vertices, signs, fault)
        for u, v, sign in pairs:
            if (u, v) not in numbers:
                require(False, f"{fault} no edge joins {graph.labels[u]} and {graph.labels[v]}.")
            terms.setdefault(numbers[u, v], []).append(sign * multiplier)
        limits.append(limit * multiplier)
        size += (len(pairs) + limit) * multiplier
        require(size < 1e307, "The multipliers are too large to add up.")
    prices = np.zeros(graph.m)
    prices[list(terms)] = [math.fsum(each) for each in terms.values()]
    return Combination(prices, math.fsum(limits), size)


def _cycle(vertices: list[int], signs: list[int], fault: str) -> tuple[list[_Term], int]:
    """A cut crosses a cycle an even number of times, so never on just an odd set of its edges."""
    odd_set = signs.count(1)
    require(odd_set % 2 == 1, f"{fault} an even number of its edges have the sign 1.")
    return list(zip(vertices, vertices[1:] + vertices[:1], signs, strict=True)), odd_set - 1


def _clique(vertices: list[int], signs: list[int], fault: str) -> tuple[list[_Term], int]:
    """If the signs add up to s, and those on one side to p, the left-hand side is p · (s − p)."""
    pairs = combinations(zip(vertices, signs, strict=True), 2)
    require(len(vertices) <= 1000, f"{fault} it is too large to check.")
    return [(u, v, first * second) for (u, first), (v, second) in pairs], sum(signs) ** 2 // 4

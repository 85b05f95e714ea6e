"""Placeholders: `{example.figure}`, or `{example.figure / example.figure}` for a percentage.

A figure is looked up in a table. Nothing in a lesson is ever evaluated.
"""

import re
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass

from ftviz import phrases
from ftviz.graphs.document import ordered_names
from solvers import InputError, Result
from solvers.paper import BRANCHES

_REFERENCE = re.compile(r"\s*([\w-]+)\.(\w+)\s*")


@dataclass(frozen=True)
class Figure:
    read: Callable[[Result], float | str]
    # The only algorithm that has it.
    algorithm: str | None = None
    numeric: bool = True
    is_bound: bool = False


def _names(result: Result, vertices: frozenset[Hashable]) -> str:
    return phrases.join_names(ordered_names(result.record.problem.graph, vertices))


def _detail(name: str, algorithm: str, is_bound: bool = False) -> Figure:
    return Figure(lambda result: result.details[name], algorithm, is_bound=is_bound)


def _vertex_set(name: str) -> Figure:
    return Figure(lambda r: _names(r, r.details[name]), "heavy-vertices", numeric=False)


def _light_degree(result: Result) -> float:
    graph = result.record.problem.graph
    return float(graph.degrees[~graph.side_of(result.details["heavy"])].max(initial=0))


FIGURES = {
    "vertices": Figure(lambda r: r.record.problem.graph.n),
    "edges": Figure(lambda r: r.record.problem.graph.m),
    "largest_degree": Figure(lambda r: r.record.problem.graph.degrees.max(initial=0)),
    "k": Figure(lambda r: r.k),
    "epsilon": Figure(lambda r: r.record.problem.epsilon),
    "cut": Figure(lambda r: r.cut_weight),
    "removed": Figure(lambda r: r.cut_weight - r.value),
    "value": Figure(lambda r: r.value),
    "bound": Figure(lambda r: r.value if r.optimal else r.upper_bound, is_bound=True),
    "failed": Figure(lambda r: _names(r, r.failure_set), numeric=False),
    "cuts": Figure(lambda r: len(r.cuts)),
    "target": _detail("target", "local-search"),
    "heavy": _vertex_set("heavy"),
    "heavy_count": Figure(lambda r: len(r.details["heavy"]), "heavy-vertices"),
    "light_degree": Figure(_light_degree, "heavy-vertices"),
    "super_heavy": _vertex_set("super_heavy"),
    "branch": Figure(lambda r: BRANCHES[r.details["branch"]], "heavy-vertices", numeric=False),
    "uniform_adaptive": _detail("uniform_adaptive", "random"),
    "uniform_oblivious": _detail("uniform_oblivious", "random"),
    "max_cut_bound": _detail("max_cut_bound", "goemans-williamson", is_bound=True),
}


def references(placeholder: str) -> list[tuple[str, str]]:
    """The (example, figure) pairs between a placeholder's braces.

    >>> references("a.value / b.cut")
    [('a', 'value'), ('b', 'cut')]
    """
    matches = [_REFERENCE.fullmatch(half) for half in placeholder.split("/")]
    pairs = [(match[1], match[2]) for match in matches if match]
    if len(pairs) != len(matches) or len(pairs) > 2:
        raise InputError(
            f"{{{placeholder}}} is not a placeholder. Write {{example.figure}}, or "
            "{{ and }} for the braces themselves."
        )
    for _, figure in pairs:
        if figure not in FIGURES:
            raise InputError(f"There is no figure {figure!r}. Choose from: {', '.join(FIGURES)}.")
        if len(pairs) == 2 and not FIGURES[figure].numeric:
            raise InputError(f"{figure} is not a number, so it cannot be divided.")
    return pairs


def fill_placeholder(placeholder: str, results: Mapping[str, Result]) -> str:
    pairs = references(placeholder)
    values = [FIGURES[figure].read(results[example]) for example, figure in pairs]
    if len(values) == 2:
        part, whole = map(float, values)
        return f"{phrases.number(round(100 * part / whole, 1))}%" if whole else "undefined"
    if isinstance(values[0], str):
        return values[0]
    shown = phrases.upper_bound if FIGURES[pairs[0][1]].is_bound else phrases.number
    return shown(values[0])

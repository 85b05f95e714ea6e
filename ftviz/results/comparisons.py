"""The rows of the Compare page's tables and of their CSV files."""

from ftviz.compare.algorithms import Comparison
from ftviz.compare.experiment import Trial
from ftviz.compare.faults import Point
from ftviz.large_k import has_no_answer
from solvers import Result
from solvers.internal import CATALOGUE


def algorithm_rows(comparison: Comparison) -> list[dict[str, str | float]]:
    optimum = comparison.optimum
    ratio = "Ratio to optimum" if optimum.proven else "Ratio to bound"
    return [
        {
            "Algorithm": CATALOGUE[name].title,
            "Value": result.value,
            ratio: optimum.ratio(result.value),
            "Promised ratio": _guaranteed_ratio(result),
            "Cut size": result.cut_weight,
            "Seconds": result.seconds,
            "Run": _status(result),
        }
        for name, result in sorted(comparison.results.items(), key=lambda item: -item[1].value)
    ]


def trial_row(trial: Trial) -> dict[str, str | float | bool]:
    return {
        "Algorithm": trial.algorithm,
        "Size": trial.size,
        "Seed": trial.seed,
        "Vertices": trial.vertices,
        "Edges": trial.edges,
        "Value": trial.value,
        "Bound": trial.optimum.bound,
        "Bound is the optimum": trial.optimum.proven,
        "Ratio": trial.ratio,
        "Seconds": trial.seconds,
    }


def point_row(point: Point) -> dict[str, float | bool | None]:
    """A point that is missing has None."""
    row: dict[str, float | bool | None] = {"k": point.k, "Plain maximum cut": point.max_cut_value}
    for name, optimum in (("Adaptive", point.adaptive), ("Oblivious", point.oblivious)):
        row[name] = optimum.value if optimum else None
        row[f"{name} bound"] = optimum.bound if optimum else None
        row[f"{name} proven"] = optimum is not None and optimum.proven
    return row


def _guaranteed_ratio(result: Result) -> str:
    if result.algorithm == "exact":
        return "1" if result.optimal else "not earned"
    guarantee = result.guarantee
    if guarantee is None or guarantee.ratio == 0:
        return "none"
    return f"{guarantee.ratio:.4g}" if guarantee.established else "not earned"


def _status(result: Result) -> str:
    if result.optimal:
        return "proved optimal"
    if has_no_answer(result):
        return "no cut scored in time"
    return {"cancelled": "cancelled", "time-limit": "out of time"}.get(result.stopped or "", "done")

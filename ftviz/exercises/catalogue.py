"""The kinds of exercise, by the names that lesson files use."""

from collections.abc import Callable
from functools import lru_cache, partial

from ftviz.exercises import cuts, duality, gadget, heavy, hyperplanes, local_search, mixes
from ftviz.exercises.instances import Draws
from ftviz.exercises.model import Exercise

# A generator returns None if what it drew would make a poor exercise.
KINDS: dict[str, Callable[[Draws], Exercise | None]] = {
    "worst-failure": cuts.worst_failure,
    "cut-value": cuts.cut_value,
    "best-cut": cuts.best_cut,
    "weighted-value": cuts.weighted_value,
    "safer-cut": cuts.safer_cut,
    "two-failures": cuts.two_failures,
    "greedy-moves": partial(local_search.greedy, k=1),
    "greedy-moves-2": partial(local_search.greedy, k=2),
    "greedy-is-safe": local_search.greedy_is_safe,
    "target": local_search.half_of_bound,
    "value-from-excess": local_search.value_from_excess,
    "neutral-neighbours": local_search.neutral_neighbours,
    "next-move": partial(local_search.next_move, stable=False),
    "next-move-stable": partial(local_search.next_move, stable=True),
    "hyperplane-cut": hyperplanes.hyperplane_cut,
    "vector-score": hyperplanes.vector_score,
    "cut-as-vectors": hyperplanes.cut_as_vectors,
    "expected-cut": hyperplanes.expected_cut,
    "rounding-ratio": hyperplanes.rounding_ratio,
    "heavy-count": heavy.heavy_count,
    "light-failure": heavy.light_failure,
    "spared-hub": heavy.spared_hub,
    "oblivious-value": mixes.oblivious_value,
    "adaptive-value": mixes.adaptive_value,
    "second-cut": mixes.second_cut,
    "random-oblivious": mixes.random_oblivious,
    "random-adaptive": mixes.random_adaptive,
    "lower-bound": duality.lower_bound,
    "upper-bound": duality.upper_bound,
    "oracle-weight": duality.oracle_weight,
    "best-reply": duality.best_reply,
    "violated-constraint": duality.violated_constraint,
    "kept-side": duality.kept_side,
    "approximate-oracle": duality.approximate_oracle,
    "star-size": gadget.star_size,
    "gadget-cut": gadget.gadget_cut,
    "convert-back": gadget.convert_back,
}


@lru_cache(maxsize=512)
def generate(kind: str, seed: int, attempt: int = 0) -> Exercise:
    """The same exercise on every machine. Each `attempt` is another one of its kind."""
    draws = Draws(f"{kind} {seed} {attempt}")
    while (exercise := KINDS[kind](draws)) is None:
        pass
    return exercise

"""Mixes of cuts and of failures, as they read in a sentence."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from ftviz.phrases import join_names, number
from ftviz.walkthrough.story import Story
from solvers.internal import Floats, Mixture

_MAX_DENOMINATOR = 24


def chance(probability: float) -> str:
    """
    >>> chance(1 / 3), chance(1.0), chance(0.12345)
    ('1/3', '1', '0.123')
    """
    fraction = Fraction(probability).limit_denominator(_MAX_DENOMINATOR)
    if abs(fraction - probability) <= 1e-9 * abs(probability):
        return str(fraction)
    return number(probability, 3)


def failure(story: Story, vertices: Sequence[int]) -> str:
    """One vertex by its name, several in braces."""
    if len(vertices) == 1:
        return story.name(vertices[0])
    more = ", …" if len(vertices) > 4 else ""
    return "{" + ", ".join(story.name(vertex) for vertex in vertices[:4]) + more + "}"


def failure_in_full(story: Story, vertices: Sequence[int]) -> str:
    """With the word "vertex", since a name on its own may read as an amount."""
    return ("vertex " if len(vertices) == 1 else "") + failure(story, vertices)


def failure_sets(story: Story) -> str:
    return "vertices" if story.k == 1 else f"sets of {story.k} vertices"


def strategy(story: Story, mixture: Mixture) -> str:
    """What the adversary does, as a predicate: "fails a or b, each with chance 1/2"."""
    order = np.lexsort([*mixture.sets.T[::-1], -mixture.probabilities.round(9)])
    chances = mixture.probabilities[order]
    names = [failure(story, mixture.sets[at].tolist()) for at in order[:3]]
    if story.k == 1:
        names[0] = f"vertex {names[0]}"
    if story.k == 0:
        return "can fail nothing"
    if len(order) == 1:
        return f"always fails {names[0]}"
    if np.allclose(chances, chances[0], rtol=1e-6):
        among = f"one of {len(order):,} {failure_sets(story)}"
        if len(order) <= 3:
            among = f"{', '.join(names[:-1])} or {names[-1]}"
        return f"fails {among}, each with chance {chance(chances[0])}"
    if len(order) <= 3:
        parts = [f"{name} with chance {chance(p)}" for name, p in zip(names, chances, strict=True)]
        return f"fails {join_names(parts)}"
    return (
        f"spreads its attack over {len(order):,} {failure_sets(story)}, "
        f"most often {names[0]} (chance {chance(chances[0])})"
    )


def mix_phrase(numbers: Sequence[int], probabilities: Floats) -> str:
    """How to draw from a mix of cuts, which are numbered from 0.

    >>> mix_phrase([0, 2], np.array([0.5, 0.5]))
    'cuts 1 and 3 with chance 1/2 each'
    >>> mix_phrase([0, 2], np.array([0.75, 0.25]))
    'cut 1 with chance 3/4 and cut 3 with chance 1/4'
    """
    names = [str(cut + 1) for cut in numbers]
    if len(names) == 1:
        return f"cut {names[0]} alone"
    if np.allclose(probabilities, probabilities[0], rtol=1e-6):
        which = f"cuts {join_names(names)}" if len(names) <= 6 else f"{len(names)} cuts"
        return f"{which} with chance {chance(probabilities[0])} each"
    if len(names) <= 3:
        pairs = zip(names, probabilities, strict=True)
        return join_names([f"cut {name} with chance {chance(p)}" for name, p in pairs])
    top = int(probabilities.argmax())
    return f"{len(names)} cuts, most often cut {names[top]} (chance {chance(probabilities[top])})"

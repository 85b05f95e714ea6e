"""What algorithms record as they run, for walkthroughs to show.

Vertices are positions in the graph's vertex order. A step's arrays are never changed.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeVar, dataclass_transform

from solvers.core.arrays import Floats, Side
from solvers.core.mixtures import Mixture

_Class = TypeVar("_Class")


@dataclass_transform(frozen_default=True, eq_default=False)
def _frozen(cls: type[_Class]) -> type[_Class]:
    return dataclass(frozen=True, eq=False, repr=False)(cls)


@dataclass(frozen=True, eq=False, kw_only=True)
class Step:
    """One event. `Run.record` fills in its place in the run and its time."""

    number: int = 0
    seconds: float = 0.0

    @property
    def kind(self) -> str:
        """A long trace is thinned kind by kind, so that rare events stay."""
        return type(self).__name__


# auto, exact and anneal, against the adaptive adversary

BoundMethod = Literal[
    "every-edge", "sdp", "cutting-planes", "enumeration", "components", "branching"
]


@_frozen
class IncumbentStep(Step):
    value: float
    bound: float
    nodes: int


@_frozen
class BetterCut(IncumbentStep):
    side: Side


@_frozen
class BetterBound(IncumbentStep):
    method: BoundMethod


# StabilizeCut and Algorithm 4

MoveRule = Literal["greedy", "type-0", "type-1", "build-up", "type-2"]


@_frozen
class FirstCut(Step):
    side: Side


@_frozen
class Move(Step):
    """`side` is the cut after `vertex` has changed sides."""

    rule: MoveRule
    vertex: int
    side: Side

    @property
    def kind(self) -> str:
        return self.rule


# Algorithms 1 to 3


@_frozen
class HeavySet:
    """H is the first `size` vertices of `order`, which lists all of them by falling degree."""

    order: list[int]
    k: int
    # σ before the first round of Algorithm 2 and after each one.
    sigmas: list[float]

    @property
    def size(self) -> int:
        return self.k + len(self.sigmas) - 1

    @property
    def vertices(self) -> list[int]:
        return self.order[: self.size]


@_frozen
class HeavySetStarted(Step):
    heavy: HeavySet


@_frozen
class HeavyVertexAdded(Step):
    size: int


@_frozen
class HeavySetClosed(Step):
    size: int


@_frozen
class SimultaneousCut(Step):
    """`value` is left of the cut by the worst failure within H; no cut keeps more than `bound`."""

    side: Side
    value: float
    bound: float


@_frozen
class ShallowTest(Step):
    """The largest degree outside H against 3k, and what the cut keeps against 3k²/ε."""

    light_degree: float
    degree_limit: float
    left: float
    left_limit: float

    @property
    def shallow(self) -> bool:
        return self.light_degree <= self.degree_limit and self.left < self.left_limit


@_frozen
class SuperHeavySet(Step):
    """Ĥ, and the graph G_R that is left without it: its edges and largest degree ℓ."""

    vertices: list[int]
    degree_limit: float
    m_R: int
    ell: float
    edge_limit: float

    @property
    def few_edges(self) -> bool:
        return self.m_R < self.edge_limit or self.m_R == 0


@_frozen
class ExactRestCut(Step):
    side: Side
    value: float
    bound: float


@_frozen
class RoundedRestCut(Step):
    side: Side
    vectors: Floats
    normal: Floats
    bound: float


# Goemans-Williamson and random cuts


@_frozen
class Vectors(Step):
    """The SDP's solution, the share of each edge that it counts as cut, and its bound."""

    vectors: Floats
    edge_shares: Floats
    mixture: Mixture
    bound: float


@_frozen
class Hyperplane(Step):
    side: Side
    normal: Floats
    weight: float
    draw: int
    heaviest_so_far: bool


@_frozen
class RandomCut(Step):
    """A uniform cut, and the failure that an oblivious adversary would choose."""

    side: Side
    failure: tuple[int, ...]


# Column generation


@_frozen
class MixState:
    """The best mix and bound so far. Each step has one, so that a thinned trace can be read."""

    sides: tuple[Side, ...]
    # Where those cuts are among the `columns` cuts of the master problem.
    numbers: tuple[int, ...]
    probabilities: Floats
    value: float
    failure: tuple[int, ...]
    bound: float
    columns: int


@_frozen
class MixStep(Step):
    state: MixState


@_frozen
class FirstColumn(MixStep):
    """`enumerated`: the cut was chosen from all cuts, and not by a heuristic."""

    enumerated: bool


@_frozen
class SdpBound(MixStep):
    mixture: Mixture


@_frozen
class MasterSolved(MixStep):
    """`mixture` is the dual solution: the adversary's best strategy against the known cuts."""

    mixture: Mixture


@_frozen
class Priced(MixStep):
    """Against `mixture` the cut keeps `weight`, and no cut known before more than `known_best`."""

    side: Side
    mixture: Mixture
    weight: float
    known_best: float
    exact: bool
    added: bool
    bound_before: float


@_frozen
class HyperplaneColumn(MixStep):
    side: Side
    normal: Floats
    draws: int


@_frozen
class Simplified(MixStep):
    cuts_before: int


# The ellipsoid method

Constraint = Literal["sum", "sign", "known-cut", "new-cut"]


class Projection(NamedTuple):
    """The ellipse of the points x with (x − centre)ᵀ shape⁻¹ (x − centre) ≤ 1."""

    centre: Floats
    shape: Floats


@_frozen
class SearchState:
    """The binary search on Y, in the graph's own weights, and the ellipsoid around `x`.

    `projection` has the left side of the constraint that was tested across, so that the constraint
    is an upright line in it, and the probability of the failure set numbered `axis` upwards.
    """

    x: Floats
    projection: Projection
    axis: int
    log_volume: float
    guess: float
    low: float
    high: float
    bound: float
    guesses: int
    iterations: int
    cuts: int


@_frozen
class EllipsoidStep(Step):
    state: SearchState


@_frozen
class FirstEllipsoid(EllipsoidStep):
    """Nothing has been tested, so the projection has failure set `across` across."""

    across: int


@_frozen
class Violation(EllipsoidStep):
    """The centre violates a constraint. `after` is the next ellipsoid, if anything is left."""

    constraint: Constraint
    side: Side | None
    weight: float
    after: Projection | None

    @property
    def kind(self) -> str:
        return self.constraint


@_frozen
class GuessAccepted(EllipsoidStep):
    side: Side | None
    weight: float


@_frozen
class GuessRefuted(EllipsoidStep):
    """`emptied`: the last constraint left nothing, rather than too small a volume."""

    constraint: Constraint
    side: Side | None
    emptied: bool


@_frozen
class PrimalSolved(EllipsoidStep):
    sides: Side
    probabilities: Floats

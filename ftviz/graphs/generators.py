"""Families of graphs as data: their parameters, and a document for any choice of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import TYPE_CHECKING

from ftviz.graphs import families
from ftviz.graphs.document import Document
from ftviz.phrases import number
from solvers import InputError
from solvers.internal import checks

if TYPE_CHECKING:
    import networkx as nx

MAX_VERTICES = 20_000
MAX_EDGES = 200_000


@dataclass(frozen=True)
class Parameter:
    """A number from `low` to `high`; a whole one if the default is an int."""

    name: str
    label: str
    low: float
    high: float
    default: float

    @property
    def whole(self) -> bool:
        return isinstance(self.default, int)

    def checked(self, value: object) -> float:
        if isinstance(value, Real) and not isinstance(value, bool):
            within = not value < self.low and value <= self.high
            if within and (not self.whole or float(value).is_integer()):
                return int(float(value)) if self.whole else float(value)
        kind = "a whole number" if self.whole else "a number"
        raise InputError(
            f"{self.label} must be {kind} from {self.low:,g} to {self.high:,g}, not {value!r}."
        )


@dataclass(frozen=True)
class Family:
    """`build` and `edges` take the parameters in order; `build` also takes a seed if `seeded`."""

    key: str
    title: str
    parameters: tuple[Parameter, ...]
    build: Callable[..., nx.Graph]
    # The number of edges to expect, where the ranges alone do not keep it in bounds.
    edges: Callable[..., float] = lambda *values: 0
    seeded: bool = False

    @property
    def size(self) -> Parameter:
        """The parameter that an experiment varies to make the graph larger."""
        return self.parameters[0]

    def generate(self, values: Mapping[str, float] | None = None, seed: int = 0) -> Document:
        """A parameter that `values` leaves out takes its default.

        >>> FAMILIES["grid"].generate({"columns": 3, "rows": 2}).graph.m
        7
        """
        chosen = self._checked(values or {})
        seed = checks.checked_whole("The seed", seed, 0)
        if (edges := self.edges(*chosen)) > MAX_EDGES:
            raise InputError(
                f"That would make about {edges:,.0f} edges; a generator makes up to "
                f"{MAX_EDGES:,}. Choose smaller numbers, or open a file."
            )
        graph = self.build(*chosen, seed) if self.seeded else self.build(*chosen)
        stated = [
            f"{parameter.label.lower()} {number(value)}"
            for parameter, value in zip(self.parameters, chosen, strict=True)
        ]
        stated += [f"seed {seed}"] * self.seeded
        return Document.from_networkx(graph, f"{self.title} ({', '.join(stated)})")

    def _checked(self, values: Mapping[str, float]) -> list[float]:
        names = [parameter.name for parameter in self.parameters]
        if unknown := [name for name in values if name not in names]:
            raise InputError(
                f"{self.title} has no parameter {unknown[0]!r}. It has: {', '.join(names)}."
            )
        return [p.checked(values.get(p.name, p.default)) for p in self.parameters]


def _vertices(low: int, default: int, high: int = MAX_VERTICES) -> Parameter:
    return Parameter("vertices", "Vertices", low, high, default)


def _probability(default: float) -> Parameter:
    return Parameter("probability", "Edge probability", 0.0, 1.0, default)


_FAMILIES = (
    Family(
        "hub",
        "Hub with triangles",
        (
            Parameter("triangles", "Triangles", 1, 5000, 5),
            Parameter("spokes", "Extra spokes", 0, 5000, 0),
        ),
        families.hub_with_triangles,
    ),
    Family("star", "Star", (Parameter("leaves", "Leaves", 1, MAX_VERTICES - 1, 8),), families.star),
    Family("wheel", "Wheel", (_vertices(4, 9),), families.wheel),
    Family("cycle", "Cycle", (_vertices(3, 7),), families.cycle),
    Family(
        "grid",
        "Grid",
        (Parameter("columns", "Columns", 1, 140, 4), Parameter("rows", "Rows", 1, 140, 3)),
        families.grid,
    ),
    Family("complete", "Complete", (_vertices(1, 6, 600),), families.complete),
    Family(
        "bipartite",
        "Bipartite",
        (
            Parameter("left", "Left vertices", 1, 5000, 5),
            Parameter("right", "Right vertices", 1, 5000, 4),
            _probability(0.7),
        ),
        families.bipartite,
        lambda left, right, probability: left * right * probability,
        seeded=True,
    ),
    Family(
        "random",
        "Random",
        (_vertices(1, 12), _probability(0.3)),
        families.random,
        lambda n, probability: n * (n - 1) / 2 * probability,
        seeded=True,
    ),
    Family(
        "regular",
        "Regular",
        (_vertices(2, 12), Parameter("degree", "Degree", 1, 50, 3)),
        families.regular,
        lambda n, degree: n * degree / 2,
        seeded=True,
    ),
    Family(
        "preferential",
        "Preferential attachment",
        (_vertices(2, 16), Parameter("links", "Edges per new vertex", 1, 50, 2)),
        families.preferential,
        lambda n, links: (n - links) * links,
        seeded=True,
    ),
)
FAMILIES = {family.key: family for family in _FAMILIES}

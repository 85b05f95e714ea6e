"""A walkthrough as plain data: what the browser plays and what the exports draw.

Every string is plain text. Vertices and edges are positions in the `Drawing`.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

# What a colour means; the palette turns it into a colour for each theme.
Tone = Literal["side_a", "side_b", "good", "bad", "heavy", "super_heavy", "accent", "muted"]


@dataclass(frozen=True)
class Drawing:
    """The graph as drawn: all of it, or a reduced view that `note` describes."""

    # Zoom and dragged positions are kept for as long as this stays the same.
    key: str
    names: list[str]
    # Within 0 to 1, y pointing down, to be scaled alike in both directions.
    x: list[float]
    y: list[float]
    tails: list[int]
    heads: list[int]
    weights: list[float] | None = None
    note: str = ""
    # Each vertex's place from top to bottom in the two-sides layout. None: as they are listed.
    ranks: list[int] | None = None


@dataclass(frozen=True)
class Marks:
    """How the graph looks at one moment."""

    # One character a vertex: "1" in S, "0" outside it, "-" not placed. Empty: no cut yet.
    side: str = ""
    failed: list[int] = field(default_factory=list)
    critical: list[int] = field(default_factory=list)
    heavy: list[int] = field(default_factory=list)
    super_heavy: list[int] = field(default_factory=list)
    moved: list[int] = field(default_factory=list)
    # Set aside for now: drawn faintly, with their edges.
    lifted: list[int] = field(default_factory=list)
    # On the other side in a cut that this one is compared with.
    differs: list[int] = field(default_factory=list)
    selected: list[int] = field(default_factory=list)
    # 0 to 1 an edge. With no cut it shades the edges; with a cut it scales their width.
    edge_shares: list[float] | None = None
    edge_shares_label: str = ""
    # 0 to 1 a vertex, drawn as a halo: the adversary's mixed strategy.
    vertex_shares: list[float] | None = None
    vertex_shares_label: str = ""


@dataclass(frozen=True)
class Series:
    """One layer of a chart. A "rule" is level at y[0], or upright at x[0] if y is empty."""

    shape: Literal["bars", "line", "stairs", "points", "ticks", "rays", "outline", "rule"]
    label: str
    x: list[float]
    y: list[float]
    tone: Tone = "accent"
    dashed: bool = False
    # Written beside the points, or beyond the tips of rays.
    names: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Cell:
    text: str
    tone: Tone | None = None


@dataclass(frozen=True)
class Chart:
    title: str
    series: list[Series]
    x_label: str = ""
    y_label: str = ""
    # Names for x = 0, 1, 2, ... in place of numbers.
    categories: list[str] | None = None
    # Geometry: both axes share one scale and are not drawn.
    square: bool = False
    # (x from, x to, y from, y to); None fits the data.
    extent: tuple[float, float, float, float] | None = None
    # In place of series. The first row and the first column are headings.
    table: list[list[Cell]] = field(default_factory=list)
    # It explains the step, so it stands beside the graph where there is room.
    featured: bool = False


@dataclass(frozen=True)
class Picture:
    """An entry of `Walkthrough.charts`, so that scenes can share one, and the x reached so far."""

    chart: int
    cursor: float | None = None


@dataclass(frozen=True)
class Prediction:
    """A question about the next step. Its answers are the vertices, if any, and then `options`.

    `allowed` and `replies` go by position among those answers.
    """

    question: str
    allowed: list[int]
    replies: list[str]
    options: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Figures:
    """The cut on show (expected values for a mix of cuts), always of the whole graph."""

    cut: float
    removed: float
    left: float


@dataclass(frozen=True)
class Scene:
    # A key of `Walkthrough.kinds`.
    kind: str
    # The lit entry of `Walkthrough.pseudocode`.
    line: int
    narration: str
    marks: Marks
    figures: Figures | None = None
    variables: list[tuple[str, str]] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    prediction: Prediction | None = None


@dataclass(frozen=True)
class Kind:
    """A kind of step, as the timeline marks it."""

    label: str
    tone: Tone


@dataclass(frozen=True)
class Line:
    text: str
    indent: int = 0


@dataclass(frozen=True)
class MixedCut:
    """One cut of an oblivious answer, under the failure that is worst for the whole mix."""

    probability: float
    marks: Marks
    figures: Figures


@dataclass(frozen=True)
class Answer:
    """The result in words and figures."""

    sentence: str
    # (label, text): cut weight, what the failure removes, what is left, bound or proof.
    figures: list[tuple[str, str]]
    optimal: bool
    # The guarantee, a stand-in, a run cut short, a thinned trace.
    notes: list[str] = field(default_factory=list)
    cuts: list[MixedCut] = field(default_factory=list)


@dataclass(frozen=True)
class WholeGraph:
    """Every vertex and edge with exact weights, for the figures that the browser works out.

    Arrays are little-endian bytes in base64: int32 for vertices and edges, float64 for the rest.
    """

    # None where the drawing has every name in full.
    names: list[str] | None
    # The names that a CSV file must quote or escape, by position, as they are written there.
    csv_names: dict[str, str]
    tails: str
    heads: str
    weights: str | None
    # The answer: its likeliest cut as in `Marks.side`, and a mix's chance of crossing each edge.
    side: str
    chances: str | None
    # Where a reduced drawing's vertices and edges are in the whole graph.
    drawn_vertices: str | None
    drawn_edges: str | None


@dataclass(frozen=True)
class RankedFailure:
    """Failures that tie have the same rank."""

    rank: int
    tied: bool
    vertices: list[int]
    left: float


@dataclass(frozen=True)
class Comparison:
    """A plain maximum cut under its own worst failure."""

    sentence: str
    side: str
    failed: list[int]


@dataclass(frozen=True)
class Proof:
    """The argument for the upper bound, and the adversary's mixed strategy that it starts from."""

    heading: str
    kind: str
    steps: list[str]
    # Likeliest first.
    sets: list[list[int]]
    probabilities: list[float]


@dataclass(frozen=True)
class Analysis:
    """What the Answer panel explores. Its vertices are positions in the whole graph."""

    k: int
    graph: WholeGraph
    failures: list[RankedFailure]
    ties: str
    # None where finding them all would take too long.
    critical: list[int] | None
    losses: Chart
    comparison: Comparison | None
    proof: Proof


@dataclass(frozen=True)
class Walkthrough:
    """The last scene always shows the answer."""

    # Changes with the result, so that a player knows when to leave its current step.
    key: str
    title: str
    subtitle: str
    drawing: Drawing
    answer: Answer
    analysis: Analysis
    opens_on: Literal["answer", "steps"]
    pseudocode: list[Line]
    kinds: dict[str, Kind]
    scenes: list[Scene]
    charts: list[Chart] = field(default_factory=list)

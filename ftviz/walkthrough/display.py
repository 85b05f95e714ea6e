"""How the viewer has chosen to see a walkthrough, as the browser reports it and links keep it."""

from dataclasses import asdict, dataclass
from typing import Any

from ftviz import fields
from ftviz.walkthrough.view import MAX_VERTICES
from solvers import InputError

MAX_COORDINATE = 1e9
_MIN_REGION = 1e-6
_CHOICES = {
    "layout": ("force", "sides"),
    "edges": ("all", "crossing", "non_crossing", "lost"),
    "size": ("equal", "degree", "loss"),
}


@dataclass(frozen=True)
class Display:
    """The defaults are part of the workspace format."""

    layout: str = "force"
    # The graph after the failure, or before it.
    after: bool = True
    # The only edges that are drawn.
    edges: str = "all"
    # What the size of a vertex shows.
    size: str = "equal"
    # None: only on a small graph with weights or chances.
    edge_labels: bool | None = None
    # All but the vertex of this name and its neighbours are dimmed.
    isolated: str | None = None
    # The middle, width and height of what is in sight; None is the whole graph. In the force layout
    # they are measured from the middle of the vertices' bounding box, in units of its longer side.
    region: tuple[float, float, float, float] | None = None
    # The side, name, x and y of each vertex that was dragged in the two-sides layout.
    side_positions: tuple[tuple[str, str, float, float], ...] = ()


DEFAULT_DISPLAY = Display()


def display_to_json(display: Display) -> dict[str, Any]:
    """Only what differs from the default."""
    defaults = asdict(DEFAULT_DISPLAY)
    return {key: value for key, value in asdict(display).items() if value != defaults[key]}


def display_from_json(value: object) -> Display:
    """Check everything, and raise InputError for the first error."""
    defaults: dict[str, Any] = asdict(DEFAULT_DISPLAY) | {"side_positions": []}
    stored = defaults | fields.record("The view", value, (), tuple(defaults))
    layout, edges, size = (
        fields.choice(f"The view's '{key}'", stored[key], choices)
        for key, choices in _CHOICES.items()
    )
    labels, isolated, region = stored["edge_labels"], stored["isolated"], stored["region"]
    rows = fields.items("The view's 'side_positions'", stored["side_positions"], 3 * MAX_VERTICES)
    return Display(
        layout,
        fields.boolean("The view's 'after'", stored["after"]),
        edges,
        size,
        None if labels is None else fields.boolean("The view's 'edge_labels'", labels),
        None if isolated is None else fields.text("The view's 'isolated'", isolated),
        None if region is None else _region(region),
        tuple(map(_side_position, rows)),
    )


def _region(value: object) -> tuple[float, float, float, float]:
    x, y, width, height = _coordinates("The view's 'region'", value, 4)
    if min(width, height) < _MIN_REGION:
        raise InputError(f"The view's 'region' needs a width and height of at least {_MIN_REGION}.")
    return x, y, width, height


def _side_position(value: object) -> tuple[str, str, float, float]:
    name = "An entry of the view's 'side_positions'"
    side, vertex, *point = fields.items(name, value, 4, minimum=4)
    x, y = _coordinates(name, point, 2)
    return (
        fields.choice(f"{name}: its side", side, ("a", "b", "none")),
        fields.text(f"{name}: its name", vertex),
        x,
        y,
    )


def _coordinates(name: str, value: object, length: int) -> list[float]:
    numbers: list[float] = fields.numbers(name, value, length).tolist()
    if max(map(abs, numbers)) >= MAX_COORDINATE:
        raise InputError(f"{name} must hold numbers below {MAX_COORDINATE:g} in size.")
    return numbers

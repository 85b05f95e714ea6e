"""A document as a `Drawing`: its own positions if it has them, else a force layout."""

import hashlib
import threading
from collections import OrderedDict
from dataclasses import replace

import numpy as np

from ftviz.graphs.document import Document
from ftviz.walkthrough.layout import force_layout
from ftviz.walkthrough.layout.ordering import linear_ranks
from ftviz.walkthrough.model import Drawing
from ftviz.walkthrough.view import View, choose_view
from solvers.internal import Floats

_LAYOUTS_KEPT = 64
_MAX_NAME_LENGTH = 200
_layouts: OrderedDict[str, Floats] = OrderedDict()
_layouts_lock = threading.Lock()


def draw(document: Document, view: View | None = None) -> Drawing:
    """The drawing of `view`: by default the whole graph, unless it is too large."""
    view = view or choose_view(document.graph)
    key = document.fingerprint
    if view.reduced:
        key += "-" + hashlib.sha256(view.vertices.tobytes() + view.edges.tobytes()).hexdigest()[:8]
    if document.positions is not None and _usable(document.positions[view.vertices]):
        points = document.positions[view.vertices]
    else:
        points = _cached_layout(key, view)
    x, y = np.round(in_unit_square(points), 4).T.tolist()
    graph = view.graph
    return Drawing(
        key,
        [shortened(str(label), _MAX_NAME_LENGTH) for label in graph.labels],
        x,
        y,
        graph.tails.tolist(),
        graph.heads.tolist(),
        None if view.whole.unweighted else graph.weights.tolist(),
        view.note,
        linear_ranks(graph).tolist(),
    )


def with_known_layout(document: Document) -> Document:
    """With the positions that this process has laid out, so that a worker need not do so again."""
    with _layouts_lock:
        points = _layouts.get(document.fingerprint)
    known = points is not None and document.positions is None
    return replace(document, positions=points) if known else document


def in_unit_square(points: Floats) -> Floats:
    """Centred and scaled alike in both directions. Points that fill the square stay put."""
    if len(points) == 0:
        return np.zeros((0, 2))
    # Halved first, so that the span of huge coordinates does not overflow.
    low, high = points.min(axis=0) / 2, points.max(axis=0) / 2
    half_span = (high - low).max()
    if low.min() >= 0 and high.max() <= 0.5 and half_span >= 0.25:
        return points
    scaled: Floats = np.clip((points / 2 - (low + high) / 2) / (half_span or 1) + 0.5, 0, 1)
    return scaled


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def _usable(points: Floats) -> bool:
    """Some programs write (0, 0) for every vertex that was never placed."""
    return bool(np.isfinite(points).all() and (len(points) < 2 or (points != points[0]).any()))


def _cached_layout(key: str, view: View) -> Floats:
    with _layouts_lock:
        if key in _layouts:
            _layouts.move_to_end(key)
            return _layouts[key]
    points = force_layout(view.graph)
    with _layouts_lock:
        _layouts[key] = points
        while len(_layouts) > _LAYOUTS_KEPT:
            _layouts.popitem(last=False)
    return points

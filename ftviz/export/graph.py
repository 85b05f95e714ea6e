"""The graph of a frame as shapes: edges, vertices and labels."""

from collections import defaultdict

from ftviz.export.frame import Frame, clipped_segment
from ftviz.export.labels import Labels
from ftviz.export.shapes import Lines, Paint, Point, Shape
from ftviz.export.style import RULES, Appearance, edge_paint
from ftviz.export.vertices import vertex_shapes
from ftviz.walkthrough.palette import Palette


def graph_shapes(frame: Frame, palette: Palette) -> list[Shape]:
    groups: dict[tuple[Appearance, float], list[int]] = defaultdict(list)
    for vertex, key in enumerate(zip(frame.style.appearances, frame.radii, strict=True)):
        if frame.in_sight[vertex]:
            groups[key].append(vertex)
    shapes = _divider(frame, palette) + edge_shapes(frame, palette)
    outer_radii: dict[int, float] = {}
    for appearance, radius in sorted(groups, key=lambda key: (_layer(key[0]), key[1])):
        vertices = groups[appearance, radius]
        centres = [frame.places[vertex] for vertex in vertices]
        layers, outer = vertex_shapes(centres, appearance, radius, palette)
        shapes += layers
        outer_radii |= dict.fromkeys(vertices, outer)
    return shapes + Labels(frame, outer_radii, palette).shapes()


def edge_shapes(frame: Frame, palette: Palette) -> list[Shape]:
    style, layers, edges = frame.style, list(RULES["edges"]), frame.edges
    # As on the screen, a small graph also has the edges that only pass through the window.
    if len(style.edges) <= RULES["max_opaque_edges"]:
        edges = [edge for edge, edge_class in enumerate(style.edges) if edge_class != "hidden"]
    groups: dict[tuple[str, float, float], list[list[Point]]] = defaultdict(list)
    for edge in edges:
        width = frame.edge_width * style.width_factor(edge)
        opacity = style.opacity_factor(edge) * frame.thinning(style.edges[edge])
        groups[style.edges[edge], round(width, 2), round(opacity, 3)] += frame.edge_lines(edge)
    order = sorted(groups, key=lambda key: (layers.index(key[0]), key))
    return [Lines(groups[key], edge_paint(*key, palette)) for key in order if groups[key]]


def _layer(appearance: Appearance) -> tuple[bool, bool, bool, int]:
    """Marked vertices lie over plain ones, and those over the dimmed."""
    marks = appearance.marks
    return not appearance.dimmed, "selected" in marks, appearance.faded, len(marks)


def _divider(frame: Frame, palette: Palette) -> list[Shape]:
    x, window = frame.divider, frame.window
    if x is None or not (
        line := clipped_segment((x, window.top + 8), (x, window.bottom - 8), window)
    ):
        return []
    return [Lines([line], Paint(None, palette["border"], 1.5, (2, 6)))]

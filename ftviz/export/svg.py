"""A page as SVG. Text stays text, so it can be searched and edited."""

from html import escape

from ftviz.export.fonts import one_line
from ftviz.export.shapes import Boxes, Lines, Page, Paint, Shape, Text


def to_svg(page: Page) -> str:
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{page.width}" height="{page.height}" '
        f'viewBox="0 0 {page.width} {page.height}" role="img" stroke-linejoin="round" '
        'font-family="DejaVu Sans, Verdana, sans-serif">'
    )
    parts = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        opening,
        f"<title>{escape(one_line(page.description))}</title>",
        f'<rect width="100%" height="100%" fill="{page.background}"/>',
        *map(_element, page.shapes),
    ]
    return "\n".join([*parts, "</svg>\n"])


def _element(shape: Shape) -> str:
    if isinstance(shape, Text):
        return _text(shape)
    inside = _lines(shape) if isinstance(shape, Lines) else _boxes(shape)
    return f"<g {_attributes(shape.paint)}>{inside}</g>"


def _lines(shape: Lines) -> str:
    closing = "Z" if shape.paint.fill else ""
    routes = ("L".join(f"{x:.1f} {y:.1f}" for x, y in line) for line in shape.lines)
    return "".join(f'<path d="M{route}{closing}"/>' for route in routes)


def _boxes(shape: Boxes) -> str:
    width, height = shape.width, shape.height
    if shape.round:
        size = f'r="{width / 2:.2f}"'
        return "".join(f'<circle cx="{x:.1f}" cy="{y:.1f}" {size}/>' for x, y in shape.centres)
    size = f'width="{width:.2f}" height="{height:.2f}" rx="{shape.corner:.2f}"'
    return "".join(
        f'<rect x="{x - width / 2:.1f}" y="{y - height / 2:.1f}" {size}/>' for x, y in shape.centres
    )


def _text(text: Text) -> str:
    weight = ' font-weight="bold"' if text.bold else ""
    return (
        f'<text x="{text.x:.1f}" y="{text.y:.1f}" font-size="{text.size:.1f}" '
        f'fill="{text.colour}" text-anchor="{text.anchor}"{weight} xml:space="preserve">'
        f"{escape(one_line(text.text))}</text>"
    )


def _attributes(paint: Paint) -> str:
    parts = [f'fill="{paint.fill or "none"}"']
    if paint.stroke:
        parts.append(f'stroke="{paint.stroke}" stroke-width="{paint.width:.2f}"')
        if paint.dash:
            parts.append(f'stroke-dasharray="{paint.dash[0]:.1f} {paint.dash[1]:.1f}"')
        else:
            parts.append('stroke-linecap="round"')
    if paint.opacity < 1:
        parts.append(f'fill-opacity="{paint.opacity:.2f}" stroke-opacity="{paint.opacity:.2f}"')
    return " ".join(parts)

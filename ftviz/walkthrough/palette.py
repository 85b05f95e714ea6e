"""The one source of colours, for the browser and for every export.

The two sides are blue and orange, which every common kind of colour blindness tells apart, and
they differ in lightness too. No mark relies on colour alone: each has a shape or an outline.
"""

from typing import Literal

Theme = Literal["light", "dark"]
Palette = dict[str, str]

LIGHT: Palette = {
    "background": "#ffffff",
    "surface": "#f3f5f8",
    "border": "#d5dae2",
    "text": "#1a2230",
    # Behind the current line of pseudocode.
    "highlight": "#dcebfb",
    # The tones of `model.Tone`. Each is readable as text on the background, but for side_b.
    "side_a": "#1565c0",
    "side_b": "#f2a01d",
    "good": "#00795f",
    "bad": "#cc1f3c",
    "heavy": "#8a4fc7",
    "super_heavy": "#54208f",
    "accent": "#1565c0",
    "muted": "#5c6778",
    # Vertices, and the names written on them.
    "unplaced": "#d9dee6",
    "on_side_a": "#ffffff",
    "on_side_b": "#1a2230",
    "on_unplaced": "#1a2230",
    "failed": "#cc1f3c",
    "critical": "#cc1f3c",
    "moved": "#00a383",
    "differs": "#00795f",
    "halo": "#cc1f3c",
    # Edges.
    "crossing": "#273244",
    "non_crossing": "#a9b2c0",
    "lost": "#cc1f3c",
}

DARK: Palette = {
    "background": "#0e1117",
    "surface": "#1a1f2a",
    "border": "#343c4b",
    "text": "#edf1f7",
    "highlight": "#1d3554",
    "side_a": "#2f74d0",
    "side_b": "#ffb840",
    "good": "#3ed0a8",
    "bad": "#ff6b7f",
    "heavy": "#b58af0",
    "super_heavy": "#e2ccff",
    "accent": "#6cb2ff",
    "muted": "#9aa5b6",
    "unplaced": "#465063",
    "on_side_a": "#ffffff",
    "on_side_b": "#14181f",
    "on_unplaced": "#edf1f7",
    "failed": "#ff6b7f",
    "critical": "#ff6b7f",
    "moved": "#3ed0a8",
    "differs": "#3ed0a8",
    "halo": "#ff6b7f",
    "crossing": "#dfe6f0",
    "non_crossing": "#566175",
    "lost": "#ff6b7f",
}

PALETTES: dict[Theme, Palette] = {"light": LIGHT, "dark": DARK}


def blend(colour: str, under: str, opacity: float) -> str:
    """
    >>> blend("#ff0000", "#0000ff", 0.2)
    '#3300cc'
    """
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(under[1:]), strict=True)
    return "#" + bytes(round(top * opacity + low * (1 - opacity)) for top, low in pairs).hex()

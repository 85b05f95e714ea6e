"""The palette as CSS variables, ahead of the style sheets that use them."""

from functools import cache

from ftviz.canvas.bundle import styles
from ftviz.walkthrough.palette import PALETTES


@cache
def style_sheet(*sheets: str) -> str:
    """Everything a graph view needs, and then `sheets`."""
    rules = []
    for theme, palette in PALETTES.items():
        colours = "".join(f"--{role}:{colour};" for role, colour in palette.items())
        rules.append(f'.ftviz[data-theme="{theme}"]{{color-scheme:{theme};{colours}}}\n')
    return "".join(rules) + styles("shared/base.css", "graph/graph.css", *sheets)

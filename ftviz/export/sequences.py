"""The whole walkthrough, slide by slide: an animated GIF or a PDF."""

import io
from itertools import chain

import numpy as np
from PIL import Image

from ftviz.export.matplotlib_backend import to_image, to_pdf
from ftviz.export.pages import MAX_CUTS, Slides
from ftviz.walkthrough.budget import thinned
from ftviz.walkthrough.display import DEFAULT_DISPLAY, Display
from ftviz.walkthrough.model import Walkthrough
from ftviz.walkthrough.palette import PALETTES, Palette, Theme, blend

MAX_FRAMES = 40
MAX_PAGES = 80
_MIN_PICTURES = 4
# Vertices and edges over all the frames or pages: a few seconds of drawing.
_MAX_PARTS = 100_000
_LAST_FRAME_MS = 5_000
_SHADES = 12


def steps_shown(walkthrough: Walkthrough, most: int) -> list[int]:
    """Every step, or a selection if they are many or large. Each slide says which step it is."""
    return thinned([scene.kind for scene in walkthrough.scenes], _affordable(walkthrough, most))


def _affordable(walkthrough: Walkthrough, most: int) -> int:
    parts = len(walkthrough.drawing.names) + len(walkthrough.drawing.tails)
    return max(_MIN_PICTURES, min(most, _MAX_PARTS // max(1, parts)))


def to_slides(walkthrough: Walkthrough, theme: Theme, display: Display = DEFAULT_DISPLAY) -> bytes:
    """The steps, and then the cuts of the answer if it is a mix."""
    slides, cuts = Slides(walkthrough, theme, display), len(walkthrough.answer.cuts)
    pages = chain(
        map(slides.of_step, steps_shown(walkthrough, MAX_PAGES)),
        map(slides.of_cut, range(_affordable(walkthrough, MAX_CUTS))[: cuts if cuts > 1 else 0]),
    )
    return to_pdf(pages, walkthrough.title)


def to_gif(walkthrough: Walkthrough, theme: Theme, display: Display = DEFAULT_DISPLAY) -> bytes:
    slides, steps = Slides(walkthrough, theme, display), steps_shown(walkthrough, MAX_FRAMES)
    colours = _colour_table(PALETTES[theme])
    # Drawn large and reduced: at this size font hinting would distort the letters' spacing.
    frames = [_indexed(to_image(slides.of_step(step), 2).reduce(2), colours) for step in steps]
    durations = [_reading_ms(walkthrough.scenes[step].narration) for step in steps]
    durations[-1] = _LAST_FRAME_MS
    file = io.BytesIO()
    frames[0].save(
        file,
        "GIF",
        save_all=True,
        append_images=frames[1:],
        duration=durations if len(frames) > 1 else _LAST_FRAME_MS,
        loop=0,
        optimize=True,
    )
    return file.getvalue()


def _reading_ms(narration: str) -> int:
    return min(3_500, 1_200 + 10 * len(narration))


def _colour_table(palette: Palette) -> bytes:
    """The palette's colours and the blends that smooth their edges, the same in every frame."""
    pairs = [(colour, palette["background"]) for colour in dict.fromkeys(palette.values())]
    pairs[:0] = [
        (palette["on_side_b"], palette["side_b"]),
        (palette["text"], palette["highlight"]),
        (palette["crossing"], palette["side_a"]),
    ]
    shares = np.linspace(1, 0, _SHADES, endpoint=False)
    blends = (blend(colour, under, share) for share in shares for colour, under in pairs)
    # One of a GIF's 256 entries stays free, to mark what a frame leaves unchanged.
    return bytes.fromhex("".join(colour[1:] for colour in list(dict.fromkeys(blends))[:255]))


def _indexed(image: Image.Image, colours: bytes) -> Image.Image:
    """Each pixel as the nearest colour. Pillow's own matching is coarse and would tint white."""
    pixels = np.asarray(image.convert("RGBX")).view("<u4")[..., 0]
    present = np.array([colour for _, colour in image.getcolors(pixels.size) or ()], dtype=np.int32)
    table = np.frombuffer(colours, dtype=np.uint8).reshape(-1, 3).astype(np.int32)
    lookup = np.zeros(1 << 24, dtype=np.uint8)
    distances = (table**2).sum(axis=1) - 2 * present @ table.T
    lookup[present @ (1, 1 << 8, 1 << 16)] = distances.argmin(axis=1)
    indexed = Image.fromarray(lookup[pixels & 0xFFFFFF])
    indexed.putpalette(colours)
    return indexed

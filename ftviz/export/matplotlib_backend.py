"""Pages through matplotlib's renderers: images and PDF pages.

Shapes go straight to the renderer, so no text is ever parsed as mathematics or TeX.
"""

import io
from collections.abc import Iterable

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import BoxStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image

from ftviz.export.fonts import MATPLOTLIB_LOCK, drawable, font, one_line
from ftviz.export.shapes import Boxes, Lines, Page, Paint, Rect, Text, box

# At this resolution one of the page's pixels is one of matplotlib's points.
_DPI = 72
_SHARE_BEFORE_ANCHOR = {"start": 0.0, "middle": 0.5, "end": 1.0}


def to_image(page: Page, scale: float) -> Image.Image:
    size = round(page.width * scale), round(page.height * scale)
    with MATPLOTLIB_LOCK:
        renderer = RendererAgg(*size, _DPI * scale)  # type: ignore[no-untyped-call]
        _PageArtist(page).draw(renderer)
        return Image.fromarray(np.asarray(renderer.buffer_rgba())).convert("RGB")  # type: ignore[no-untyped-call]


def to_png(page: Page) -> bytes:
    file = io.BytesIO()
    to_image(page, scale=2).save(file, "PNG", dpi=(192, 192))
    return file.getvalue()


def to_pdf(pages: Iterable[Page], title: str) -> bytes:
    file = io.BytesIO()
    metadata = {"Title": one_line(title), "Creator": "ftviz", "CreationDate": None}
    pdf = PdfPages(file, metadata=metadata)
    for page in pages:
        with MATPLOTLIB_LOCK:
            figure = Figure((page.width / _DPI, page.height / _DPI))
            figure.add_artist(_PageArtist(page))
            pdf.savefig(figure, bbox_inches=figure.bbox_inches)  # type: ignore[no-untyped-call]
    with MATPLOTLIB_LOCK:
        pdf.close()  # type: ignore[no-untyped-call]
    return file.getvalue()


class _PageArtist(Artist):
    def __init__(self, page: Page) -> None:
        super().__init__()
        self.page = page

    def draw(self, renderer: RendererBase) -> None:
        page = self.page
        scale = float(np.asarray(renderer.points_to_pixels(1)))
        to_page = Affine2D().translate(0, -page.height).scale(scale, -scale)
        background = box(Rect(0, 0, page.width, page.height).inset(-2, -2), Paint(page.background))
        for shape in [background, *page.shapes]:
            if isinstance(shape, Text):
                _draw_text(renderer, shape, scale, page.height)
                continue
            paint = shape.paint
            context = _context(renderer, paint)
            fill = to_rgba(paint.fill, paint.opacity) if paint.fill else None
            for path in _lines(shape) if isinstance(shape, Lines) else _boxes(shape):
                renderer.draw_path(context, path, to_page, fill)
            context.restore()


def _lines(shape: Lines) -> list[Path]:
    if shape.paint.fill:
        return [Path([*line, line[0]], closed=True) for line in shape.lines]
    return [Path(line) for line in shape.lines]


def _boxes(shape: Boxes) -> list[Path]:
    width, height = shape.width, shape.height
    if shape.round:
        outline = Path.circle(radius=width / 2)
    else:
        style = BoxStyle.Round(pad=0, rounding_size=shape.corner)
        outline = style(-width / 2, -height / 2, width, height, 1)
    return [Path(np.add(outline.vertices, centre), outline.codes) for centre in shape.centres]


def _context(renderer: RendererBase, paint: Paint) -> GraphicsContextBase:
    context = renderer.new_gc()
    context.set_foreground(to_rgba(paint.stroke or "black", paint.opacity))
    context.set_linewidth(paint.width if paint.stroke else 0)
    context.set_joinstyle("round")
    context.set_capstyle("butt" if paint.dash else "round")
    context.set_dashes(0, paint.dash)
    context.set_snap(False)
    return context


def _draw_text(renderer: RendererBase, text: Text, scale: float, height: float) -> None:
    letters, properties = drawable(text.text, text.bold), font(text.size, text.bold)
    if not letters.strip():
        return
    x = text.x * scale
    if share := _SHARE_BEFORE_ANCHOR[text.anchor]:
        x -= share * renderer.get_text_width_height_descent(letters, properties, ismath=False)[0]
    y = scale * (text.y if renderer.flipy() else height - text.y)
    context = _context(renderer, Paint(stroke=text.colour))
    renderer.draw_text(context, x, y, letters, properties, 0, ismath=False)
    context.restore()

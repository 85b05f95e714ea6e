"""A link as a QR code."""

# Version 25 has 117 modules a side. Finer ones blur on a projector, and phones fail to read them.
MAX_LENGTH = 1273
_QUIET_ZONE = 4


def qr_code_svg(link: str) -> str | None:
    """Black on white in either theme, as scanners expect. None if the link is too long."""
    if len(link.encode()) > MAX_LENGTH:
        return None
    import segno

    svg = segno.make_qr(link, encoding="utf-8").svg_inline(
        border=_QUIET_ZONE, light="#fff", omitsize=True
    )
    attributes = 'xmlns="http://www.w3.org/2000/svg" shape-rendering="crispEdges"'
    return svg.replace("<svg", f"<svg {attributes}", 1)

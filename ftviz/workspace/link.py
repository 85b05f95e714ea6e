"""The token of a link: the version, a dot, and the workspace file, compressed, in base64url."""

import base64
import binascii
import re
import zlib
from dataclasses import replace

import numpy as np

from ftviz.graphs.document import Document
from ftviz.workspace.file import VERSION, Workspace, check_version, read_workspace, write_workspace
from solvers import InputError

# With the address in front, a link stays within the 8,000 characters that web servers accept.
MAX_TOKEN_LENGTH = 7_800
# Unpacked bytes allowed for each character allowed in a token. Real graphs need under 20.
_MAX_EXPANSION = 32
_POSITION_GRID = 10_000
_TOKEN = re.compile(r"([0-9]{1,6})\.(.*)", re.DOTALL)
_DAMAGED = "It is damaged or was cut short. Ask for it again, or for the workspace file."


class LinkTooLongError(InputError):
    """The workspace does not fit in a link."""


def to_token(workspace: Workspace, max_length: int = MAX_TOKEN_LENGTH) -> str:
    """Positions are rounded to a ten-thousandth of the drawing; everything else is exact."""
    graph = workspace.document.graph
    max_bytes = max_length * _MAX_EXPANSION
    # An edge or a name takes four bytes at the least, so a huge graph is refused at once.
    if 4 * (graph.n + graph.m) <= max_bytes:
        content = write_workspace(replace(workspace, document=_on_grid(workspace.document)))
        if len(content) <= max_bytes:
            packed = base64.urlsafe_b64encode(zlib.compress(content)).decode().rstrip("=")
            if len(token := f"{VERSION}.{packed}") <= max_length:
                return token
    raise LinkTooLongError(
        f"This graph is too large for a link, which holds {max_length:,} characters. "
        "Share the workspace file instead."
    )


def from_token(token: str, max_length: int = MAX_TOKEN_LENGTH) -> Workspace:
    parts = _TOKEN.fullmatch(token)
    if parts is None:
        raise InputError(_DAMAGED)
    check_version(int(parts[1]))
    if len(token) > max_length:
        raise InputError(f"It is longer than the limit of {max_length:,} characters.")
    max_bytes = max_length * _MAX_EXPANSION
    inflater = zlib.decompressobj()
    try:
        packed = base64.b64decode(parts[2] + "=" * (-len(parts[2]) % 4), b"-_", validate=True)
        content = inflater.decompress(packed, max_bytes + 1)
    except (binascii.Error, ValueError, zlib.error):
        raise InputError(_DAMAGED) from None
    if len(content) > max_bytes:
        raise InputError(f"It unpacks to more than the limit of {max_bytes:,} bytes.")
    if not inflater.eof or inflater.unused_data:
        raise InputError(_DAMAGED)
    return read_workspace(content)


def _on_grid(document: Document) -> Document:
    if document.positions is None or document.graph.n == 0:
        return document
    shifted = document.positions - document.positions.min(axis=0)
    extent = shifted.max() or 1.0
    return replace(document, positions=np.round(shifted / extent * _POSITION_GRID))

"""Serving Streamlit's own scripts, styles and fonts: about a hundred files for each new visitor."""

from pathlib import Path

import streamlit
from starlette.responses import Response
from starlette.types import ASGIApp, Receive, Scope, Send

_FOLDER = Path(streamlit.__file__).parent / "static" / "static"
_TYPES = {".js": "application/javascript", ".css": "text/css", ".woff2": "font/woff2"}
# Each name has a hash of the content.
_HEADERS = {"Cache-Control": "public, immutable, max-age=31536000"}


class Assets:
    """ASGI middleware. Streamlit would hand each file between threads, at many times the cost."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._files = {
            f"{file.parent.name}/{file.name}": file
            for file in _FOLDER.glob("*/*")
            if file.suffix in _TYPES
        }

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answer = self._app
        if scope.get("method") == "GET" and "/static/" in scope["path"]:
            file = self._files.get(scope["path"].rpartition("/static/")[2])
            if file is not None:
                answer = Response(file.read_bytes(), 200, _HEADERS, _TYPES[file.suffix])
        await answer(scope, receive, send)

"""Saving and restoring a graph with its settings, as a file or as the token of a link."""

from ftviz.workspace.file import Workspace, read_workspace, write_workspace
from ftviz.workspace.link import LinkTooLongError, from_token, to_token

__all__ = [
    "LinkTooLongError",
    "Workspace",
    "from_token",
    "read_workspace",
    "to_token",
    "write_workspace",
]

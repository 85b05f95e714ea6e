"""The workspace file: a graph with its positions, the settings, the step and the view, as JSON."""

import json
from dataclasses import dataclass, field
from typing import Any

from ftviz import fields
from ftviz.formats.limits import MAX_EDGES, MAX_VERTICES
from ftviz.graphs.document import Document, Settings
from ftviz.walkthrough.display import DEFAULT_DISPLAY, Display, display_from_json, display_to_json
from ftviz.workspace.graph_json import document_from_json, document_to_json
from ftviz.workspace.settings_json import settings_from_json, settings_to_json
from solvers import InputError

FORMAT = "ftviz-workspace"
VERSION = 1
# Room for the largest graph that can be read, with every weight at full precision.
MAX_BYTES = 200_000_000
MAX_STEP = 1_000_000


@dataclass(frozen=True)
class Workspace:
    document: Document
    settings: Settings = field(default_factory=Settings)
    # Counted from 0; None is the answer, at the end of the walkthrough.
    step: int | None = None
    display: Display = DEFAULT_DISPLAY
    # Whether the heavy vertices are marked on every step.
    heavy_overlay: bool = False


def write_workspace(workspace: Workspace) -> bytes:
    stored = {
        "format": FORMAT,
        "version": VERSION,
        "settings": settings_to_json(workspace.settings),
        "step": workspace.step,
        "graph": document_to_json(workspace.document),
    }
    view = display_to_json(workspace.display)
    if workspace.heavy_overlay:
        view["heavy_overlay"] = True
    # Without one, a file is as every release can read it.
    if view:
        stored["view"] = view
    return json.dumps(stored, ensure_ascii=False, separators=(",", ":")).encode() + b"\n"


def read_workspace(content: bytes) -> Workspace:
    """Check everything, and raise InputError for the first error."""
    stored = _parsed(content)
    if not isinstance(stored, dict) or stored.get("format") != FORMAT:
        raise InputError("This is not an ftviz workspace. Open a graph file as a file instead.")
    check_version(stored.get("version"))
    fields.record(
        "The workspace", stored, ("format", "version", "graph"), ("settings", "step", "view")
    )
    document = document_from_json(stored["graph"])
    step = stored.get("step")
    view = fields.mapping("The view", stored.get("view", {}))
    heavy_overlay = fields.boolean("The view's 'heavy_overlay'", view.pop("heavy_overlay", False))
    return Workspace(
        document,
        settings_from_json(stored.get("settings", {}), document),
        None if step is None else fields.whole("The step", step, MAX_STEP),
        display_from_json(view),
        heavy_overlay,
    )


def check_version(version: object) -> None:
    if type(version) is not int or version < 1:
        raise InputError(f"The version must be a whole number, not {fields.quoted(version)}.")
    if version > VERSION:
        raise InputError(
            f"This was saved by a newer ftviz, in version {fields.quoted(version)} of the format. "
            f"This one reads up to version {VERSION}: update ftviz to open it."
        )


def _parsed(content: bytes) -> Any:
    if len(content) > MAX_BYTES:
        raise InputError(f"A workspace may be up to {MAX_BYTES // 10**6} MB, and this is larger.")
    # Parsed values take many times the room of their text, so count them first.
    containers = content.count(b"[") + content.count(b"{")
    if containers > 4 * MAX_VERTICES or content.count(b",") > 3 * MAX_EDGES + 8 * MAX_VERTICES:
        raise InputError(
            f"This holds more than a graph of {MAX_VERTICES:,} vertices and "
            f"{MAX_EDGES:,} edges, which is the limit."
        )
    return fields.parse_json(content, "This is not a workspace")

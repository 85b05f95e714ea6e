"""From a result and the ending of a file's name to the file."""

import os
from collections.abc import Mapping
from numbers import Integral
from pathlib import Path

from ftviz.export.catalogue import EXPORTS, Export, Subject
from ftviz.graphs.document import Document
from ftviz.saving.files import check_output, write_output
from ftviz.walkthrough.build import build_walkthrough
from ftviz.walkthrough.palette import PALETTES, Theme
from solvers import InputError, Result

_BY_EXTENSION = {export.extension: export for export in EXPORTS.values()}
_GROUPS = {
    "walkthrough": "the walkthrough",
    "step": "one step",
    "result": "the result and its steps",
    "graph": "the graph with the result as attributes",
}


def export_for(path: str | os.PathLike[str], *inputs: str | None) -> Export:
    """The export for a path's ending. Call it before solving, which may take long."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"Give the name of the file to write, not a {type(path).__name__}.")
    path = Path(path)
    endings = [ending for ending in _BY_EXTENSION if path.name.lower().endswith(ending)]
    if not endings:
        raise InputError(f"Cannot tell what to write to {path}. {describe_endings()}")
    check_output(path, *inputs)
    return _BY_EXTENSION[max(endings, key=len)]


def subject_of(
    document: Document,
    result: Result,
    step: int | None = None,
    theme: Theme = "light",
    slide: bool = False,
) -> Subject:
    """`step` counts from 1, and None is the answer."""
    check_theme(theme)
    walkthrough = build_walkthrough(document, result)
    steps = len(walkthrough.scenes)
    step = steps if step is None else step
    if not isinstance(step, Integral) or not 1 <= step <= steps:
        raise InputError(f"There is no step {step!r}: this walkthrough has steps 1 to {steps}.")
    metadata = result.record.problem.graph.metadata
    ignored = metadata is not None and metadata.weights_ignored
    return Subject(document, result, walkthrough, int(step) - 1, theme, slide, ignored)


def check_theme(theme: object) -> None:
    if theme not in tuple(PALETTES):
        raise InputError(f"The theme is 'light' or 'dark', not {theme!r}.")


def check_step_applies(option: str, step: int | None, outputs: Mapping[Path, Export]) -> None:
    if step is not None and not any(export.group == "step" for export in outputs.values()):
        raise InputError(f"{option} is for pictures of one step: {_extensions('step')}.")


def write_exports(subject: Subject, outputs: Mapping[Path, Export]) -> None:
    """No file is touched until all of them have been drawn."""
    for export in outputs.values():
        if obstacle := export.obstacle(subject):
            raise InputError(obstacle)
    contents = {path: export.write(subject) for path, export in outputs.items()}
    for path, content in contents.items():
        write_output(path, content)


def describe_endings() -> str:
    listed = "; ".join(f"{_extensions(group)} for {what}" for group, what in _GROUPS.items())
    return f"The name's ending decides: {listed}."


def _extensions(group: str) -> str:
    return " ".join(ending for ending, export in _BY_EXTENSION.items() if export.group == group)

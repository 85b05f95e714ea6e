"""Reading a lesson's examples: a graph from one source, and settings that apply to it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ftviz import fields
from ftviz.formats.edge_list import parse_edge_text
from ftviz.graphs.document import Document
from ftviz.graphs.gadget import with_gadget
from ftviz.graphs.gallery import find_sample, open_sample
from ftviz.graphs.generators import FAMILIES
from ftviz.lessons.model import Example
from ftviz.workspace.settings_json import settings_from_json
from solvers import InputError
from solvers.internal import checks

MAX_VERTICES = 500
_SOURCES = ("sample", "edges", "family", "like")
_OPTIONAL = ("title", "parameters", "seed", "positions", "gadget", "settings")


def read_example(value: object, earlier: Mapping[str, Example]) -> Example:
    entry = fields.record("It", value, (), _SOURCES + _OPTIONAL)
    document = _graph(entry, earlier)
    if not 0 < document.graph.n <= MAX_VERTICES:
        raise InputError(f"An example has 1 to {MAX_VERTICES} vertices, not {document.graph.n:,}.")
    if "positions" in entry:
        places = fields.record("'positions'", entry["positions"], tuple(document.names))
        points = [fields.numbers(f"The position of {v}", places[v], 2) for v in document.names]
        document = replace(document, positions=np.array(points))
    if fields.boolean("'gadget'", entry.get("gadget", False)):
        document = with_gadget(document)
    document = replace(document, title=fields.text("'title'", entry.get("title", document.title)))
    return checked(Example(document, settings_from_json(entry.get("settings", {}), document)))


def checked(example: Example) -> Example:
    checks.checked_k(example.settings.k, example.document.graph)
    if obstacle := example.settings.obstacle(example.document):
        raise InputError(obstacle)
    return example


def _graph(entry: dict[str, Any], earlier: Mapping[str, Example]) -> Document:
    given = [source for source in _SOURCES if source in entry]
    if len(given) != 1:
        raise InputError("An example needs exactly one of 'sample', 'edges', 'family' and 'like'.")
    text = fields.text(f"'{given[0]}'", entry[given[0]])
    if "family" in entry:
        if text not in FAMILIES:
            raise InputError(f"There is no family {text!r}. Choose from: {', '.join(FAMILIES)}.")
        parameters = fields.mapping("'parameters'", entry.get("parameters", {}))
        return FAMILIES[text].generate(parameters, entry.get("seed", 0))
    if "parameters" in entry or "seed" in entry:
        raise InputError("'parameters' and 'seed' go with 'family'. A run's seed is a setting.")
    if "edges" in entry:
        return parse_edge_text(text, "An example").document
    if "like" in entry:
        if text not in earlier:
            raise InputError(f"There is no example {text!r} before this one.")
        return earlier[text].document
    credit = find_sample(text).credit
    return replace(open_sample(text)[0], note=credit and f"Source: {credit}")

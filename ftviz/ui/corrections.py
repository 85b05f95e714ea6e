"""Widgets that override how a file is read. Only those relevant to the file are shown."""

from collections.abc import Mapping, Sequence
from typing import Any

import streamlit as st

from ftviz.formats import limits
from ftviz.formats.code_pages import CODE_PAGES
from ftviz.formats.model import AUTO, FORMATS, REPEATS, Detected, ReadOptions

_AUTOMATIC = {AUTO: "Automatic"}
_ENCODINGS = {"utf-8": "UTF-8", "utf-16": "UTF-16", **CODE_PAGES, "mac-roman": "Classic Mac"}
_NONE = ""
_MAX_OPTIONS = 1000
# Changing one of the first four resets those after it, which depend on it.
_IN_ORDER = ("member", "format", "graph", "header", "source", "target", "weight")


class Corrections:
    def __init__(self, key: str, is_file: bool) -> None:
        self._key, self._is_file = key, is_file

    def options(self) -> ReadOptions:
        source, target, weight = map(self._chosen, ("source", "target", "weight"))
        found = st.session_state.get(f"{self._key}-found-ends") or ("1", "2")
        if source is not None and target is None:
            target = found[0] if source == found[1] else found[1]
        elif target is not None and source is None:
            source = found[1] if target == found[0] else found[0]
        table = self._chosen("vertices")
        return ReadOptions(
            format=self._chosen("format"),
            weight=AUTO if weight is None else weight or None,
            repeats=self._chosen("repeats") or AUTO,
            graph=self._chosen("graph"),
            member=self._chosen("member"),
            encoding=self._chosen("encoding"),
            header=self._chosen("header"),
            ends=None if source is None else (source, target),
            decimal=self._chosen("decimal"),
            ids=bool(self._chosen("ids")),
            vertices=table.getvalue() if table and self._chosen("has-vertices") else None,
        )

    def render(self, found: Detected) -> None:
        if self._chosen("source") is None and self._chosen("target") is None:
            st.session_state[f"{self._key}-found-ends"] = found.ends
        columns = {name: name for name in found.columns}
        choice_of_ends = len(set(columns) - {"column 3"}) > 2
        weights = {_NONE: "None: ignore weights"} | {name: name for name in found.weights}
        with st.container(horizontal=True):
            self._part("member", "File", found.members)
            self._select("format", "Format", FORMATS, True)
            self._part("graph", "Sheet" if found.format == "xlsx" else "Graph", found.graphs)
            header = {True: "Names the columns", False: "Is an edge"}
            self._select("header", "First row", header, found.header is not None)
            self._select("source", "One end", columns, choice_of_ends)
            self._select("target", "Other end", columns, choice_of_ends)
            self._select("weight", "Weight", weights, bool(found.weights))
            self._select("repeats", "Repeated edges", REPEATS, found.has_repeats)
            decimal_marks = {".": "Point: 1,234.5", ",": "Comma: 1.234,5"}
            self._select("decimal", "Decimal mark", decimal_marks, found.has_decimal_commas)
            self._select("ids", "Vertex names", {True: "Ids, not labels"}, found.has_labels)
            guessed = found.encoding not in ("utf-8", "utf-16") and found.format != "xlsx"
            self._select("encoding", "Encoding", _ENCODINGS, self._is_file and guessed)
        wanted = self._is_file and (found.columns or self._chosen("has-vertices"))
        if wanted and st.toggle("Add a table of vertices", key=f"{self._key}-has-vertices"):
            st.file_uploader(
                "A row for each vertex gives names, positions and isolated vertices",
                key=f"{self._key}-vertices",
                max_upload_size=limits.MAX_BYTES // 2**20,
            )

    def _chosen(self, name: str) -> Any:
        value = st.session_state.get(f"{self._key}-{name}", AUTO)
        return None if value == AUTO else value

    def _select(self, name: str, label: str, choices: Mapping[Any, str], relevant: bool) -> None:
        chosen = self._chosen(name)
        # A choice that was made stays visible even if reading fails, so that it can be undone.
        if relevant or chosen is not None:
            labels = {**_AUTOMATIC, **choices}
            if chosen is not None:
                labels.setdefault(chosen, str(chosen))
            st.selectbox(
                label,
                list(labels),
                format_func=labels.__getitem__,
                key=f"{self._key}-{name}",
                on_change=self._reset_dependents,
                args=(name,),
                width=178,
            )

    def _part(self, name: str, label: str, names: Sequence[str]) -> None:
        if len(names) > _MAX_OPTIONS:
            st.number_input(label, 1, len(names), None, key=f"{self._key}-{name}", width=178)
            return
        numbered = {
            number: title if title == str(number) else f"{number}. {title}"
            for number, title in enumerate(names, 1)
        }
        self._select(name, label, numbered, len(names) > 1)

    def _reset_dependents(self, name: str) -> None:
        if name in _IN_ORDER[:4]:
            for later in _IN_ORDER[_IN_ORDER.index(name) + 1 :]:
                st.session_state.pop(f"{self._key}-{later}", None)

import io
import zipfile

import openpyxl
import pytest

from ftviz.formats.model import FormatError, ReadOptions
from ftviz.formats.reader import read_bytes


def read(content, name="", **options):
    data = content.encode() if isinstance(content, str) else content
    return read_bytes(data, name, ReadOptions(**options))


def shape(reading):
    """The vertices and weighted edges, by name and in no order."""
    document = getattr(reading, "document", reading)
    names = document.names
    edges = {frozenset((names[u], names[v])): w for u, v, w in document.graph.edge_list()}
    assert len(edges) == document.graph.m and len(set(names)) == len(names)
    return set(names), edges


def graph(description):
    """The shape of "a-b:2 b-c d", where _ stands for a space."""
    names, edges = set(), {}
    for item in description.split():
        pair, _, weight = item.replace("_", " ").partition(":")
        names.update(ends := pair.split("-"))
        if len(ends) == 2:
            edges[frozenset(ends)] = float(weight or 1)
    return names, edges


def has_notice(reading, words):
    return any(words in notice for notice in reading.notices)


def refusal(content, name="", **options):
    with pytest.raises(FormatError) as caught:
        read(content, name, **options)
    return caught.value


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def workbook(sheets, formats=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    for cell, number_format in (formats or {}).items():
        book.worksheets[0][cell].number_format = number_format
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}

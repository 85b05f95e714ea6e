"""Damaged input is either read as a valid graph or refused with our own error."""

import gzip
import json
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ftviz.formats.model import FORMATS, FormatError
from tests.ftviz.formats import test_parsers, test_tables
from tests.ftviz.formats.helpers import read, shape, unzipped, workbook, zipped
from tests.ftviz.formats.samples import SAMPLES

SEEDS = [
    *(text for text, _ in SAMPLES.values()),
    *(case[0] for case in test_tables.CLEAN + test_tables.NOTICED + test_parsers.READ),
    *test_parsers.PLACED,
    *test_parsers.SEVERAL,
]
PIECES = [
    *(bytes([code]) for code in b"\n\t ,;:\"'[]{}<>#%*-0&\\\xff\x00"),
    *(b"1e999", b"-1", b"9" * 30, b"9" * 5000, b"nan", b"null", b"[]", b"{}", b'""', b"\\ud800"),
    *("²".encode(), "٣".encode(), b"&#55296;", b"weight", b"source", b"0.5"),
]
KEYS = [
    *("nodes", "links", "elements", "graph", "data", "adjacency"),
    *("id", "source", "target", "weight", "pos"),
]
OPTIONS = [
    *({"format": name} for name in FORMATS),
    *({"header": True}, {"header": False}, {"ends": ("2", "3")}, {"weight": "3"}),
    *({"weight": None}, {"graph": 2}, {"decimal": ","}, {"encoding": "utf-16"}, {"ids": True}),
]


def damaged(data, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randint(0, len(data))
        end = start + rng.choice([0, 0, 1, 1, 3, 12, len(data)])
        words = data.split() or [b""]
        insert = rng.choice([b"", rng.choice(PIECES), rng.choice(words), data[start:end] * 2])
        data = data[:start] + insert + data[end:]
    return data


def check(data, **options):
    try:
        reading = read(data, **options)
    except FormatError as error:
        assert str(error).isprintable() and len(str(error)) < 800
        return
    names, edges = shape(reading)
    assert all(len(pair) == 2 and 0 < weight < np.inf for pair, weight in edges.items())
    assert "".join([*names, *reading.notices]).encode() is not None and names


@pytest.mark.parametrize("seed", range(4))
def test_damaged_text(seed, rounds=2000):
    rng = random.Random(seed)
    for _ in range(rounds):
        options = rng.choice(OPTIONS) if rng.random() < 0.3 else {}
        check(damaged(rng.choice(SEEDS).encode(), rng), **options)


def test_damaged_containers():
    rng = random.Random(0)
    parts = unzipped(workbook({"S": [["from", "to", "weight"], ["a", 7, 2.5]], "T": [[1]]}))
    parts.pop("docProps/core.xml")  # It holds the time.
    for _ in range(400):
        check(damaged(rng.choice([gzip.compress(b"a b\n", mtime=0), zipped({"g": "a b"})]), rng))
    for _ in range(100):
        name = rng.choice([name for name in parts if "sheet" in name or "workbook" in name])
        check(zipped(parts | {name: damaged(parts[name], rng)}))


@settings(max_examples=150)
@given(
    st.recursive(
        st.sampled_from([None, True, 0, 1, -1, 1.5, 10**400, "a", "0", ""]),
        lambda inner: (
            st.lists(inner, max_size=3)
            | st.dictionaries(
                st.sampled_from(KEYS),
                inner,
                max_size=3,
            )
        ),
    )
)
def test_json_of_any_shape(value):
    check(json.dumps(value), format="json")


@pytest.mark.parametrize(
    "kind",
    ["gset", "dimacs", "matrix-market", "metis", "matrix", "gml", "graphml", "gexf", "json", "dot"],
)
def test_truncation_is_detected_where_the_format_marks_its_end(kind):
    text = SAMPLES[kind][0]
    whole = shape(read(text))
    for length in range(len(text) // 2, len(text)):
        try:
            part = read(text[:length])
        except FormatError:
            continue
        assert shape(part) == whole or part.notices, text[:length]

"""The files that benchmarks/formats.py measures on."""

from __future__ import annotations

import gzip
from collections.abc import Callable
from pathlib import Path

SPEED_FORMATS = ["edge-list", "csv", "gset", "pajek", "gml", "graphml", "gexf", "json", "dot"]
_ENTITIES = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))

REFUSALS: dict[str, Callable[[], bytes]] = {
    "Gset, a billion vertices declared": lambda: b"1000000000 1\n1 2 1\n",
    "Pajek, a billion vertices declared": lambda: b"*Vertices 1000000000\n*Edges\n",
    "gzip that unpacks to 1 GB": lambda: gzip.compress(b"a b\n" * 2**22) * 64,
    "edge list, 6 million edges": lambda: (
        b"".join(b"%d %d\n" % (v, v + 1) for v in range(100_000)) * 60
    ),
    "edge list, 600,000 vertices": lambda: b"".join(b"a%d b%d\n" % (v, v) for v in range(300_000)),
    "JSON, 600,000 vertices": lambda: (
        b'{"links": [], "nodes": [%s]}' % b",".join(b'{"id": %d}' % v for v in range(600_000))
    ),
    "JSON nested a million deep": lambda: b"[" * 10**6,
    "XML with entities worth a gigabyte": lambda: (
        f'<!DOCTYPE g [<!ENTITY e0 "x">{_ENTITIES}]><graphml>&e9;</graphml>'.encode()
    ),
}


def write_refusal(path: Path, title: str) -> None:
    path.write_bytes(REFUSALS[title]())


def write_random(path: Path, kind: str, edges: int) -> None:
    """A random weighted graph with ten edges a vertex, listed in random order."""
    import numpy as np

    from ftviz.formats.writing import write_graph
    from ftviz.graphs.document import Document
    from solvers.core.graph import ArrayGraph

    rng, n = np.random.default_rng(0), max(edges // 10, 100)
    ends = np.sort(rng.integers(n, size=(2, 2 * edges)), axis=0)
    pairs = np.unique((ends[0] * n + ends[1])[ends[0] != ends[1]])
    tails, heads = np.divmod(rng.permutation(pairs)[:edges], n)
    weights = rng.integers(1, 100, edges)
    rows = zip((tails + 1).tolist(), (heads + 1).tolist(), weights.tolist(), strict=True)
    headers = {
        "edge-list": "",
        "csv": "source,target,weight\n",
        "gset": f"{n} {edges}\n",
        "pajek": f"*Vertices {n}\n*Edges\n",
    }
    if kind in headers:
        text = "".join(f"{u} {v} {w}\n" for u, v, w in rows)
        path.write_text(headers[kind] + (text.replace(" ", ",") if kind == "csv" else text))
    else:
        graph = ArrayGraph.from_edges(map(str, range(n)), tails, heads, weights)
        path.write_bytes(write_graph(Document(graph, "random"), kind))

"""The graphs: a folder's own, and generated ones of the same kinds where it has none."""

from __future__ import annotations

import csv
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import networkx as nx
import numpy as np

from ftviz.formats.reader import read_path
from solvers import InputError
from solvers.core.graph import ArrayGraph


@dataclass(frozen=True)
class Instance:
    name: str
    graph: ArrayGraph
    # The best published Max-Cut, and whether it is known to be the optimum.
    record: float | None = None
    proven: bool = False


def instance(name: str, graph: nx.Graph, weight: str | None = "weight") -> Instance:
    return Instance(name, ArrayGraph.from_networkx(graph, weight))


def _weighted(graph: nx.Graph) -> nx.Graph:
    weights = np.random.default_rng(0).integers(1, 11, graph.number_of_edges()).tolist()
    nx.set_edge_attributes(graph, dict(zip(graph.edges, weights, strict=True)), "weight")
    return graph


# For each well-known file, a label and a maker for a graph of its kind and size.
_STAND_INS: dict[str, tuple[str, Callable[[], nx.Graph]]] = {
    "dolphins": ("clustered-62", lambda: nx.powerlaw_cluster_graph(62, 3, 0.5, seed=0)),
    "g05_60": ("dense-60", lambda: nx.gnm_random_graph(60, 885, seed=0)),
    "g05_80": ("dense-80", lambda: nx.gnm_random_graph(80, 1580, seed=0)),
    "g05_100": ("dense-100", lambda: nx.gnm_random_graph(100, 2475, seed=0)),
    "pw05_100": ("weighted-100", lambda: _weighted(nx.gnm_random_graph(100, 2475, seed=1))),
    "jazz": ("clustered-198", lambda: nx.powerlaw_cluster_graph(198, 14, 0.8, seed=0)),
    "celegans_metabolic": ("hubs-453", lambda: nx.powerlaw_cluster_graph(453, 4, 0.9, seed=0)),
    "polblogs": ("hubs-1490", lambda: nx.powerlaw_cluster_graph(1490, 11, 0.5, seed=0)),
    "G1": ("random-800", lambda: nx.gnm_random_graph(800, 19176, seed=0)),
    "G14": ("hubs-800", lambda: nx.powerlaw_cluster_graph(800, 6, 0.9, seed=0)),
    "G22": ("random-2000", lambda: nx.gnm_random_graph(2000, 19990, seed=0)),
    "G55": ("random-5000", lambda: nx.gnm_random_graph(5000, 12498, seed=0)),
    "as-22july06": ("hubs-22963", lambda: nx.barabasi_albert_graph(22963, 2, seed=0)),
    "ca-netscience": ("caves-380", lambda: nx.relaxed_caveman_graph(76, 5, 0.15, seed=0)),
    "g000981": ("weighted-110", lambda: _weighted(nx.gnm_random_graph(110, 188, seed=0))),
    "road-euroroad": ("ring-1174", lambda: nx.newman_watts_strogatz_graph(1174, 2, 0.1, seed=0)),
    "bio-diseasome": ("geometric-516", lambda: nx.random_geometric_graph(516, 0.055, seed=0)),
    "power": ("geometric-4941", lambda: nx.random_geometric_graph(4941, 0.0135, seed=0)),
    "mannino_k487b": (
        "weighted-487",
        lambda: _weighted(nx.random_geometric_graph(487, 0.12, seed=0)),
    ),
    "airfoil1": ("mesh-4278", lambda: nx.triangular_lattice_graph(92, 90)),
    "PGPgiantcompo": ("hubs-10680", lambda: nx.powerlaw_cluster_graph(10680, 2, 0.9, seed=0)),
    "snap_as20000102": ("hubs-6474", lambda: nx.barabasi_albert_graph(6474, 2, seed=0)),
    "pajek_ERDOS971": ("hubs-472", lambda: nx.powerlaw_cluster_graph(472, 3, 0.5, seed=0)),
}


class Library:
    """A file goes by its name up to the first dot. `expected.csv` may give published cuts."""

    def __init__(self, folders: list[Path], prefixes: list[str] | None = None) -> None:
        self._folders = folders
        self._prefixes = tuple(prefixes or [""])

    def wanted(self, instances: Iterable[Instance]) -> list[Instance]:
        return [each for each in instances if each.name.startswith(self._prefixes)]

    def named(self, *names: str) -> list[Instance]:
        """These well-known graphs, or stand-ins for those that the folder lacks."""
        return self.wanted(self._find(name) or self._stand_in(name) for name in names)

    def everything(self) -> list[Instance]:
        return self.wanted(self._files) if self._files else self.named(*_STAND_INS)

    def preferring(self, *names: str) -> list[Instance]:
        """These well-known graphs, unless the folder is another collection: then all of that."""
        if self._files and not all(map(self._find, names)):
            return self.everything()
        return self.named(*names)

    def _find(self, name: str) -> Instance | None:
        return next((each for each in self._files if each.name.split(".")[0] == name), None)

    def _stand_in(self, name: str) -> Instance:
        label, make = _STAND_INS[name]
        return instance(label, make())

    @cached_property
    def _files(self) -> list[Instance]:
        found = [each for folder in self._folders for each in _read_folder(folder)]
        return sorted(found, key=lambda each: each.graph.n)


def _read_folder(folder: Path) -> Iterator[Instance]:
    listing, facts = folder / "expected.csv", {}
    if listing.exists():
        lines = listing.read_text(encoding="utf-8").splitlines()
        facts = {line.get("file"): line for line in csv.DictReader(lines)}
    for path in sorted(set(filter(Path.is_file, folder.iterdir())) - {listing}):
        try:
            graph = read_path(path).document.graph
        except InputError as error:
            print(f"Skipped {path.name}: {error}", file=sys.stderr)
            continue
        known = facts.get(path.name, {})
        record = float(known.get("best_known_max_cut") or 0) or None
        name = path.name if path.suffix[1:].isdigit() else path.stem
        yield Instance(name, graph, record, known.get("proven") == "yes")

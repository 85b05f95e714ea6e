"""A link shows the same run and the same pictures on every processor."""

import json
import os
import platform
import subprocess
import sys
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from scipy.sparse import random_array
from threadpoolctl import threadpool_info

from ftviz.walkthrough.layout import force_layout
from ftviz.walkthrough.serialise import to_json
from sample_graphs import SAMPLES
from solvers.core.graph import ArrayGraph
from solvers.exact.cut_table import CutTable
from solvers.sdp.cvxpy_model import square_root
from solvers.sdp.matrices import sparse_product
from tests.ftviz.walkthrough.support import narrated

RUNS = [
    (SAMPLES["five-triangles"].load(), "goemans-williamson", "adaptive", 1),
    (nx.cycle_graph(9), "goemans-williamson", "adaptive", 0),
    (nx.path_graph(4), "goemans-williamson", "adaptive", 0),
    (nx.complete_graph(5), "ellipsoid", "oblivious", 1),
    (nx.complete_graph(12), "sdp-rounding", "oblivious", 3),
    (nx.complete_graph(12), "auto", "adaptive", 3),
    (nx.petersen_graph(), "column-generation", "oblivious", 2),
]
SYMMETRIC = [
    nx.petersen_graph(),
    nx.star_graph(12),
    nx.grid_2d_graph(5, 5),
    nx.disjoint_union_all(map(nx.cycle_graph, [3, 4, 6, 6])),
]


def leaves(value):
    if isinstance(value, dict | list):
        parts = value.values() if isinstance(value, dict) else value
        return [leaf for part in parts for leaf in leaves(part)]
    return [value]


def shown(graph, algorithm, adversary, k):
    """Every word and number of the walkthrough, which include the cuts and the layout."""
    walkthrough = to_json(narrated(graph, algorithm=algorithm, adversary=adversary, k=k)[2])
    # The key is a hash of every digit of the bound.
    return leaves(walkthrough | {"key": None})


def same(expected):
    """Text is equal, and numbers are to within the thousandth that drawings are rounded to."""
    return [pytest.approx(x, abs=2e-3) if type(x) in (int, float) else x for x in expected]


def blas_kernels():
    return sorted({str(library.get("architecture")) for library in threadpool_info()})


def test_another_blas_kernel_shows_the_same_walkthroughs():
    oldest = "ARMV8" if platform.machine().lower() in ("arm64", "aarch64") else "Nehalem"
    child = subprocess.run(
        [sys.executable, "-m", "tests.test_repeatability"],
        cwd=Path(__file__).parents[1],
        env=os.environ | {"OPENBLAS_CORETYPE": oldest},
        stdout=subprocess.PIPE,
        check=True,
    )
    kernels, theirs = json.loads(child.stdout)
    if set(kernels) <= set(blas_kernels()):
        pytest.skip("The BLAS kernel cannot be changed here. The tests below imitate that.")
    for run, walkthrough in zip(RUNS, theirs, strict=True):
        assert shown(*run) == same(walkthrough), run[1:]


def use_other_eigenvectors(monkeypatch, seed):
    """Rounding noise turns the basis of a repeated eigenvalue, and the signs are drawn anew."""
    rng, eigh = np.random.default_rng(seed), np.linalg.eigh

    def noisy(matrix):
        noise = 1e-13 * np.abs(matrix).max() * rng.normal(size=matrix.shape)
        values, vectors = eigh(matrix + noise + noise.T)
        return values, vectors * rng.choice([-1, 1], len(values))

    monkeypatch.setattr(np.linalg, "eigh", noisy)


@pytest.mark.parametrize("run", RUNS[:3])
def test_hyperplanes_and_their_pictures_do_not_depend_on_the_eigenvectors(run, monkeypatch):
    expected = shown(*run)
    use_other_eigenvectors(monkeypatch, 0)
    assert shown(*run) == same(expected)


@pytest.mark.parametrize("graph", SYMMETRIC)
def test_a_layout_does_not_depend_on_the_eigenvectors(graph, monkeypatch):
    arrays = ArrayGraph.from_networkx(graph)
    expected = force_layout(arrays)
    for seed in range(3):
        use_other_eigenvectors(monkeypatch, seed)
        assert force_layout(arrays) == pytest.approx(expected, abs=1e-6)


def test_the_vectors_have_the_gram_matrix_and_ignore_the_noise_in_it():
    angles = 4 * np.pi / 5 * np.arange(5)
    gram = np.cos(angles[:, None] - angles)
    noise = 1e-8 * np.random.default_rng(0).normal(size=(5, 5))
    vectors = square_root(gram + noise + noise.T)
    assert vectors @ vectors.T == pytest.approx(gram, abs=1e-7)
    # The pentagon's matrix is 5/2 times a projection.
    assert vectors == pytest.approx(gram / np.sqrt(5 / 2), abs=1e-7)


def test_rounding_errors_do_not_choose_between_equally_heavy_cuts():
    graph, rng = ArrayGraph.from_networkx(nx.complete_graph(7)), np.random.default_rng(0)
    table = CutTable(graph)
    side, _ = table.heaviest(graph.weights)
    assert np.array_equal(table.heaviest(1 + 1e-15 * rng.normal(size=graph.m))[0], side)


def test_the_sparse_product_is_right_where_rows_are_empty():
    rng = np.random.default_rng(0)
    vectors = rng.normal(size=(9, 4))
    for density in 0, 0.1, 1:
        matrix = random_array((12, 9), density=density, format="csr", random_state=rng)
        assert sparse_product(matrix, vectors) == pytest.approx(matrix.toarray() @ vectors)


if __name__ == "__main__":
    print(json.dumps([blas_kernels(), [shown(*run) for run in RUNS]]))

"""docs/algorithms.md names only things that exist, and leaves no algorithm out."""

import re
from pathlib import Path

import pytest

from sample_graphs import SAMPLES
from solvers.catalogue import CATALOGUE, ELLIPSOID_MAX_FAILURE_SETS, ELLIPSOID_MAX_VERTICES
from solvers.paper.algorithm1_adaptive_cut import BRANCHES

DOCS = Path(__file__).parents[1] / "docs"
PAGE = (DOCS / "algorithms.md").read_text(encoding="utf-8")
ROWS = [
    line.strip("| ").replace("| |", "|  |").split(" | ")
    for line in PAGE.splitlines()
    if line.startswith("| ")
]


@pytest.mark.parametrize(("name", "path"), re.findall(r"\[`([\w…]+)`\]\(([^)]+)\)", PAGE))
def test_each_function_and_test_is_where_the_page_says(name, path):
    pattern = name.replace("…", r"\w+")
    assert re.search(rf"(def|class) {pattern}\b", (DOCS / path).read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    "item", ["1.1", "1.2", "1.3", "1.4", "2.3", "2.4", "2.5", "3.3", "3.6", "4.1", "5.1", "5.2"]
)
def test_each_checkable_statement_has_a_test(item):
    assert any(item in row[0] and "../tests/" in row[-1] for row in ROWS)


def test_every_algorithm_is_listed_with_its_adversaries_and_limits():
    listed = {row[0].strip("`"): row for row in ROWS if len(row) == 5}
    for name, entry in CATALOGUE.items():
        assert listed[name][1] == ("both" if len(entry.adversaries) == 2 else entry.adversaries[0])
        assert ("no weights" in listed[name][2]) == entry.unweighted_only
    limits = f"{ELLIPSOID_MAX_VERTICES} vertices and {ELLIPSOID_MAX_FAILURE_SETS} failure sets"
    assert limits in listed["ellipsoid"][2]


def test_every_branch_is_listed_with_samples_of_the_gallery():
    listed = {row[0].strip("`"): row[-1] for row in ROWS if len(row) == 4}
    for branch in BRANCHES:
        assert set(listed[branch].replace("`", "").split(", ")) <= SAMPLES.keys()

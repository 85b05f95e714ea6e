import numpy as np
import pytest

from ftviz.labs.game_table import triangle_game
from solvers.paper.ellipsoid_method import Ellipsoid
from tests.ftviz.labs.node import in_node
from tests.ftviz.labs.test_game_table import best_floor

TABLE = np.array(triangle_game()["table"])
OPTIMUM = best_floor(TABLE)
GUESSES = [hundredths / 100 for hundredths in range(120, 261)]
# The learner may report any cut that objects, so half of the runs report the weakest.
RUNS = """({ Search }, table, factor, guesses) => [false, true].flatMap((weakest) =>
  guesses.map((Y) => {
    const search = new Search(table, factor, Y);
    for (let n = 0; search.outcome === "open" && n < 100; n++) {
      const order = [0, 1, 2].sort((s, t) => search.values[s] - search.values[t]);
      if (!weakest || !order.some((s) => search.report(s))) search.step();
    }
    return { ...search, X: search.X };
  }))"""


def runs(factor):
    return in_node("ellipsoid/search.js", RUNS, TABLE.tolist(), factor, GUESSES)


def vector(point):
    return np.array([point["x"], point["y"]])


def as_ellipsoid(ellipse):
    axes = np.column_stack([vector(ellipse["first"]), vector(ellipse["second"])])
    return Ellipsoid(vector(ellipse["centre"]), axes, 0.0)


@pytest.mark.parametrize("factor", [1, 0.878])
def test_every_guess_ends_with_a_true_bound(factor):
    finished = runs(factor)
    for run in finished:
        if run["outcome"] == "accepted":
            assert min(run["X"]) > -1e-9
            assert OPTIMUM <= max(TABLE @ run["X"]) <= run["Y"] / factor + 1e-9
        else:
            assert run["outcome"] == "refuted"
            assert best_floor(TABLE[run["cuts"]]) > run["Y"]
    lowest = min(run["Y"] for run in finished if run["outcome"] == "accepted")
    assert (lowest < OPTIMUM) == (factor < 1)


def test_each_slice_is_the_solvers():
    for run in runs(1)[::7]:
        ellipses = [each["before"] for each in run["slices"]]
        ellipses.append(run["ellipse"] if run["outcome"] == "accepted" else None)
        for each, after in zip(run["slices"], ellipses[1:], strict=True):
            half = each["half"]
            expected = as_ellipsoid(each["before"]).cut(vector(half["normal"]), half["limit"])
            assert (after is None) == (expected is None)
            if after:
                found = as_ellipsoid(after)
                assert found.centre == pytest.approx(expected.centre)
                assert found.axes @ found.axes.T == pytest.approx(expected.axes @ expected.axes.T)


def test_the_region_is_what_no_cut_objects_to_and_the_areas_are_true():
    regions, most, area = in_node(
        "ellipsoid/plane.js",
        """(m, table, guesses) => [
            guesses.map((Y) => m.feasibleRegion(table, Y).map(m.oddsAt)),
            m.MAX_AREA_KEPT,
            m.area({ first: { x: 0.3, y: 0.4 }, second: { x: -0.2, y: 0.15 } }),
        ]""",
        TABLE.tolist(),
        GUESSES,
    )
    for guess, corners in zip(GUESSES, regions, strict=True):
        assert bool(corners) == (guess > OPTIMUM)
        for X in corners:
            slack = np.concatenate([guess - TABLE @ X, X])
            assert sorted(slack)[:2] == pytest.approx([0, 0], abs=1e-9)
    assert most == pytest.approx(4 / 27**0.5)
    assert area == pytest.approx(0.5 * 0.25)

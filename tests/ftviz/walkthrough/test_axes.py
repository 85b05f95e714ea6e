import math

import pytest

from ftviz.walkthrough.axes import chart_axes
from ftviz.walkthrough.model import Chart, Series
from ftviz.walkthrough.serialise import to_json


def chart(ys, shape="line", **options):
    return Chart("", [Series(shape, "", list(range(len(ys))), ys)], **options)


@pytest.mark.parametrize(
    ("ys", "shape", "expected"),
    [
        ([20, 100], "line", (0, 105.6)),
        ([60, math.nan, 100], "line", (57.2, 102.8)),
        ([60, 100], "bars", (0, 107)),
        ([5, 5], "line", (3.86, 6.14)),
        ([], "line", (0, 1.07)),
    ],
)
def test_the_y_axis_has_a_margin_and_starts_at_zero_if_that_is_near(ys, shape, expected):
    axis = chart_axes(chart(ys, shape)).y
    assert (axis.low, axis.high) == pytest.approx(expected)


def test_bars_have_half_a_band_either_side_and_a_given_extent_is_kept():
    assert to_json(chart([1, 2, 3], "bars"))["axes"]["x"] == {
        "low": -0.5,
        "high": 2.5,
        "integer": True,
    }
    axes = chart_axes(chart([1, 2], extent=(-1, 4, 2, 9)))
    assert (axes.x.low, axes.x.high, axes.y.low, axes.y.high) == (-1, 4, 2, 9)


@pytest.mark.parametrize("ys", [[0.66666661, 0.66666664], [5000.0001, 5000.0002], [1e6, 1e6 + 1]])
def test_data_rounded_for_the_browser_stay_on_the_axis(ys):
    sent = to_json(chart(ys))
    assert all(
        sent["axes"]["y"]["low"] < y < sent["axes"]["y"]["high"] for y in sent["series"][0]["y"]
    )

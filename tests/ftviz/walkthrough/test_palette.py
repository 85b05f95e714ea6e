from typing import get_args

import numpy as np
import pytest

from ftviz.walkthrough.model import Tone
from ftviz.walkthrough.palette import DARK, LIGHT


def contrast(*colours):
    """The ratio that WCAG defines."""
    channels = np.array([list(bytes.fromhex(colour[1:])) for colour in colours]) / 255
    linear = np.where(channels <= 0.04045, channels / 12.92, ((channels + 0.055) / 1.055) ** 2.4)
    luminances = linear @ (0.2126, 0.7152, 0.0722) + 0.05
    return luminances.max() / luminances.min()


def test_both_themes_have_every_role():
    assert set(LIGHT) == set(DARK) >= set(get_args(Tone))


@pytest.mark.parametrize("palette", [LIGHT, DARK])
def test_text_is_readable_and_the_sides_differ_without_colour_vision(palette):
    for role in ("text", "muted", "good", "bad", "heavy", "super_heavy", "accent"):
        assert contrast(palette[role], palette["background"]) >= 4.5
    for role in ("side_a", "side_b", "unplaced"):
        assert contrast(palette[role], palette[f"on_{role}"]) >= 4.5
    assert contrast(palette["side_a"], palette["side_b"]) >= 2.5
    assert contrast(palette["crossing"], palette["non_crossing"]) >= 3

"""The ellipsoid method on the dual LP of a triangle, where it fits in a plane (Lemma 4.1)."""

from ftviz.labs.game_table import triangle_game
from ftviz.labs.model import Lab

LAB = Lab(
    name="ellipsoid",
    title="The ellipsoid method",
    idea="Each cut that objects slices the ellipse, and the few that objected are enough to mix.",
    parts=("The plane of odds", "Be the oracle", "An approximate oracle"),
    entry="labs/ellipsoid/lab.js",
    sheets=("labs/frame/drawing.css", "labs/ellipsoid/oracle.css"),
    data=triangle_game,
)

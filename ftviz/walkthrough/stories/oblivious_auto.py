"""Against the oblivious adversary `auto` takes the same steps as `exact`, with less patience."""

from ftviz.walkthrough.stories.oblivious_exact import tell

__all__ = ["tell"]

"""The story of `exact` against the oblivious adversary."""

from ftviz.walkthrough.stories.oblivious.turns import tell_turns
from ftviz.walkthrough.story import Story
from solvers.oblivious.enumeration import can_enumerate


def tell(story: Story) -> None:
    proven = can_enumerate(story.graph) and story.result.stopped is None
    opening = "the best single cut" + ("" if proven else " that was found")
    tell_turns(story, "the best single cut", opening)

"""The story of column generation."""

from ftviz.walkthrough.stories.oblivious.turns import tell_turns
from ftviz.walkthrough.story import Story
from solvers.oblivious.enumeration import can_enumerate


def tell(story: Story) -> None:
    if can_enumerate(story.graph):
        tell_turns(story, "a maximum cut", "a maximum cut")
    else:
        tell_turns(story, "a good cut", "the best single cut that a quick search finds")

"""What Predict asks during Algorithms 1 to 3."""

from ftviz.phrases import number
from ftviz.walkthrough.model import Prediction
from ftviz.walkthrough.story import Story
from solvers.internal import steps
from solvers.paper import threshold


def next_heavy(story: Story, heavy: steps.HeavySet, size: int) -> Prediction:
    """When H has `size` vertices. Any of the largest degree is right, as the paper leaves ties."""
    k, degrees = story.k, story.graph.degrees
    limit = max(3 * k, threshold(heavy.sigmas[size - k], k, story.problem.epsilon))
    outside = heavy.order[size:]
    largest = degrees[outside].max(initial=0)
    grows = size < heavy.size
    against = f"{'above' if grows else 'not above'} {number(limit)}"

    def reply(vertex: int) -> str:
        has = f"{story.name(vertex)} has degree {number(degrees[vertex])}"
        if vertex not in outside:
            return f"{story.name(vertex)} is in H already."
        if degrees[vertex] < largest:
            return f"{has}, and the largest degree outside H is tested first."
        return f"{has}, the largest outside H, which is {against}."

    replies = [*map(reply, range(story.graph.n))]
    replies.append(f"The largest degree outside H is {number(largest)}, which is {against}.")
    allowed = [v for v in outside if degrees[v] == largest] if grows else [story.graph.n]
    question = (
        f"3k = {3 * k}, and the threshold is "
        f"{number(threshold(heavy.sigmas[size - k], k, story.problem.epsilon))}. "
        "Which vertex joins H next?"
    )
    return Prediction(question, sorted(allowed), replies, ["None: H is complete"])


def is_shallow(story: Story, test: steps.ShallowTest) -> Prediction:
    question = (
        f"The largest degree outside H is {number(test.light_degree)}, and 3k = {3 * story.k}. The "
        f"cut keeps {number(test.left)}, and 3k²/ε = {number(test.left_limit)}. "
        "Is the case shallow?"
    )
    reply = (
        "It is shallow when no degree outside H is above 3k and the cut keeps less than 3k²/ε. "
        f"The first {'holds' if test.light_degree <= test.degree_limit else 'fails'} here, and "
        f"the second {'holds' if test.left < test.left_limit else 'fails'}."
    )
    return Prediction(question, [int(not test.shallow)], [reply] * 2, ["Shallow", "Not shallow"])


def super_heavy(story: Story, found: steps.SuperHeavySet) -> Prediction:
    limit, degrees = number(found.degree_limit), story.graph.degrees
    replies = [
        f"{story.name(vertex)} has degree {number(degree)}, which is "
        f"{'above' if degree > found.degree_limit else 'not above'} {limit}."
        for vertex, degree in enumerate(degrees.tolist())
    ]
    replies.append(f"The largest degree is {number(degrees.max())}, against {limit}.")
    question = f"A vertex of degree above {limit} is super-heavy. Which one is?"
    return Prediction(question, sorted(found.vertices) or [story.graph.n], replies, ["None is"])

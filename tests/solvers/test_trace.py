from solvers.core.steps import HeavySetClosed, HeavyVertexAdded
from solvers.core.trace import MAX_STEPS, Trace


def test_a_long_trace_keeps_its_ends_and_its_rare_steps():
    trace = Trace(vertices=10)
    for number in range(20_000):
        trace.add((HeavySetClosed if number == 777 else HeavyVertexAdded)(number), 0.0)
    numbers = [step.number for step in trace.steps()]
    assert MAX_STEPS // 3 < len(numbers) <= MAX_STEPS
    assert numbers == sorted(set(numbers))
    assert {0, 777, 19_999} <= set(numbers)
    assert trace.count == 20_000

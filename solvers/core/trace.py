"""Keeps a bounded number of a run's steps."""

from dataclasses import replace

from solvers.core.steps import Step

MAX_STEPS = 1000
MIN_STEPS = 40
# A step holds a cut, so larger graphs keep fewer steps.
VERTEX_BUDGET = 2_000_000


class Trace:
    """Keeps steps. Past its capacity it thins them evenly, sparing rare kinds and the last."""

    def __init__(self, vertices: int) -> None:
        self.capacity = max(MIN_STEPS, min(MAX_STEPS, VERTEX_BUDGET // max(vertices, 1)))
        self.count = 0
        self._kept: list[tuple[int, Step]] = []
        self._last: Step | None = None
        self._seen: dict[str, int] = {}
        self._strides: dict[str, int] = {}

    def add(self, step: Step, seconds: float) -> None:
        self._last, kind = replace(step, number=self.count, seconds=seconds), step.kind
        self.count += 1
        rank = self._seen.get(kind, 0)
        self._seen[kind] = rank + 1
        if rank % self._strides.setdefault(kind, 1) == 0:
            self._kept.append((rank, self._last))
        if len(self._kept) >= self.capacity:
            self._halve_commonest_kind()

    def steps(self) -> tuple[Step, ...]:
        kept = [step for _, step in self._kept]
        if self._last is not None and kept[-1] is not self._last:
            kept.append(self._last)
        return tuple(kept)

    def _halve_commonest_kind(self) -> None:
        kind = max(self._seen, key=lambda kind: self._seen[kind] / self._strides[kind])
        self._strides[kind] *= 2
        self._kept = [
            (rank, step) for rank, step in self._kept if rank % self._strides[step.kind] == 0
        ]

"""One reader's way through a set of exercises."""

from dataclasses import dataclass, field

from ftviz.exercises.catalogue import generate
from ftviz.exercises.model import Exercise
from solvers import InputError

MAX_SEED = 999_999


@dataclass(frozen=True)
class Marked:
    answer: object
    # None if the answer is right.
    fault: str | None


@dataclass
class Worksheet:
    """An exercise takes one answer, because its explanation shows the solution."""

    kinds: tuple[str, ...]
    seed: int
    position: int = 0
    # By position.
    attempts: dict[int, int] = field(default_factory=dict)
    marked: dict[int, Marked] = field(default_factory=dict)
    solved: set[int] = field(default_factory=set)
    # Why the last thing sent was no answer.
    error: str = ""

    @property
    def key(self) -> str:
        return f"{self.kinds[self.position]} {self.seed} {self.attempts.get(self.position, 0)}"

    @property
    def exercise(self) -> Exercise:
        return generate(self.kinds[self.position], self.seed, self.attempts.get(self.position, 0))

    @property
    def passed(self) -> bool:
        return len(self.solved) == len(self.kinds)

    def receive(self, message: object) -> None:
        """Act on what the browser sent, unless that is about an exercise no longer shown."""
        if not isinstance(message, dict) or message.get("key") != self.key:
            return
        self.error = ""
        match message:
            case {"answer": answer} if self.position not in self.marked:
                self._mark(answer)
            case {"another": True}:
                self.attempts[self.position] = self.attempts.get(self.position, 0) + 1
                self.marked.pop(self.position, None)
            case {"position": int(position)} if 0 <= position < len(self.kinds):
                self.position = position

    def _mark(self, answer: object) -> None:
        try:
            fault = self.exercise.fault(answer)
        except InputError as error:
            self.error = str(error)
            return
        self.marked[self.position] = Marked(answer, fault)
        if fault is None:
            self.solved.add(self.position)

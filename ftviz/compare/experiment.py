"""Algorithms over a family of graphs, sizes and seeds."""

import re
from dataclasses import dataclass, replace
from itertools import product

from ftviz.compare.common import BatchProgress, Optimum
from ftviz.graphs.document import Document, Settings
from ftviz.graphs.generators import FAMILIES
from ftviz.jobs.job import Control
from ftviz.large_k import has_no_answer
from solvers import InputError, Result
from solvers.internal import CATALOGUE

MAX_SIZES = 12
MAX_SEEDS = 100


@dataclass(frozen=True)
class Design:
    family: str
    sizes: tuple[int, ...]
    # The family's other parameters, by name.
    fixed: tuple[tuple[str, float], ...]
    seeds: int
    algorithms: tuple[str, ...]
    settings: Settings

    def instance(self, size: int, seed: int, algorithm: str) -> tuple[Document, Settings]:
        """One seed serves both the generator and the algorithm."""
        family = FAMILIES[self.family]
        document = family.generate({**dict(self.fixed), family.size.name: size}, seed)
        return document, replace(self.settings, algorithm=algorithm, seed=seed, start=None)


@dataclass(frozen=True)
class Trial:
    size: int
    seed: int
    algorithm: str
    vertices: int
    edges: int
    value: float
    optimum: Optimum
    seconds: float
    # The approximation ratio that this run guarantees, if any.
    promised: float | None

    @property
    def ratio(self) -> float:
        return self.optimum.ratio(self.value)


@dataclass(frozen=True)
class Experiment:
    design: Design
    trials: list[Trial]
    # Why some trials are missing.
    notices: list[str]

    def worst(self) -> dict[str, Trial]:
        """Each algorithm's trial with the lowest ratio, the smallest graph among equals."""
        worst: dict[str, Trial] = {}
        for trial in sorted(self.trials, key=lambda trial: (trial.ratio, trial.edges)):
            worst.setdefault(trial.algorithm, trial)
        return worst

    def promises(self) -> dict[float, list[str]]:
        """The algorithms that promise each ratio. One counts only if all its runs earned it."""
        promises: dict[float, list[str]] = {}
        for name in self.design.algorithms:
            ratios = {trial.promised for trial in self.trials if trial.algorithm == name}
            if len(ratios) == 1 and (ratio := ratios.pop()) is not None:
                promises.setdefault(ratio, []).append(name)
        return promises


def parse_sizes(text: str) -> tuple[int, ...]:
    """
    >>> parse_sizes("12, 8 10")
    (8, 10, 12)
    """
    words = re.findall(r"[^\s,;]+", text)
    for word in words:
        if not re.fullmatch(r"[0-9]{1,6}", word):
            raise InputError(f"Sizes are whole numbers such as 8, 10, 12; {word!r} is not one.")
    sizes = tuple(sorted(set(map(int, words))))
    if not 1 <= len(sizes) <= MAX_SIZES:
        raise InputError(f"Give from 1 to {MAX_SIZES} sizes, such as 8, 10, 12.")
    return sizes


def run_experiment(control: Control, design: Design) -> Experiment:
    """When stopped, this keeps the graphs that were finished."""
    trials: list[Trial] = []
    notices: list[str] = []
    cases = list(product(design.sizes, range(design.seeds)))
    for done, (size, seed) in enumerate(cases):
        control.report(BatchProgress(done, len(cases), f"size {size:,}, seed {seed}"))
        try:
            found = _trials(control, design, size, seed, notices)
        except InputError as error:
            notices.append(f"Size {size:,} is left out. {error}")
            continue
        if control.stop.is_set():
            notices.append(f"Stopped after {done:,} of {len(cases):,} graphs.")
            break
        trials += found
    return Experiment(design, trials, list(dict.fromkeys(notices)))


def _trials(
    control: Control, design: Design, size: int, seed: int, notices: list[str]
) -> list[Trial]:
    document, reference = design.instance(size, seed, "auto")
    results = {"auto": reference.solve(document, control.stop)}
    for name in design.algorithms:
        settings = replace(reference, algorithm=name)
        if obstacle := settings.obstacle(document):
            notices.append(f"{CATALOGUE[name].title} is left out at size {size:,}. {obstacle}")
        elif name not in results and not control.stop.is_set():
            results[name] = settings.solve(document, control.stop)
    unscored = [
        name for name in design.algorithms if name in results and has_no_answer(results[name])
    ]
    for name in () if control.stop.is_set() else unscored:
        notices.append(
            f"Runs of {CATALOGUE[name].title} at size {size:,} are left out where no worst failure "
            "was found in time."
        )
    optimum, graph = Optimum.from_results(results.values()), document.graph
    return [
        Trial(
            size,
            seed,
            name,
            graph.n,
            graph.m,
            result.value,
            optimum,
            result.seconds,
            _promised(result),
        )
        for name, result in results.items()
        if name in design.algorithms and name not in unscored
    ]


def _promised(result: Result) -> float | None:
    guarantee = result.guarantee
    return guarantee.ratio if guarantee and guarantee.established and guarantee.ratio > 0 else None

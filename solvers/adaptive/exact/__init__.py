"""The best cut against the adaptive adversary, with a proof."""

from solvers.adaptive.exact.best import BestCut, best_cut, prove, solve

__all__ = ["BestCut", "best_cut", "prove", "solve"]

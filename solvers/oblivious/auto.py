"""`auto` against the oblivious adversary."""

from solvers.oblivious.exact import solve

__all__ = ["solve"]

"""Bounds from cycle and clique inequalities, and branch and cut, for sparse graphs."""

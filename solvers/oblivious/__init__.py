"""Algorithms against an adversary who sees only the distribution of the cut."""

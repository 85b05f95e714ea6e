"""Algorithms against an adversary who sees the cut."""

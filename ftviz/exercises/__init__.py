"""Exercises generated from a seed, each with a check that explains a wrong answer."""

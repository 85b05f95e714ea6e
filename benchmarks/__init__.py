"""Measurements of speed, memory and quality; see docs/benchmarks.md."""

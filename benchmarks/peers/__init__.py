"""Our solvers beside their peers. Run `python -m benchmarks.peers --help`."""

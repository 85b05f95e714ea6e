"""What every algorithm shares: the graph, the problem, the run, its steps and its result."""

"""How `solvers.adversary` finds the worst failures: by listing, or by branch and bound."""

"""Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) on the value after failure."""

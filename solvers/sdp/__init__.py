"""The semidefinite relaxation (SDP), the bounds read from its dual, and hyperplane rounding."""

"""Searches that find good cuts and prove nothing."""

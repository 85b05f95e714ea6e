"""The Max-Cut relaxation, its rounding and the bounds read from it."""

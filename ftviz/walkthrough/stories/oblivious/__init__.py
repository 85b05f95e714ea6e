"""What the stories against the oblivious adversary have in common."""

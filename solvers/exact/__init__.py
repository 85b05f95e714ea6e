"""The best cut against the adaptive adversary, by enumeration or by branch and bound."""

"""The oblivious adversary's LP (section 4 of the paper), solved by column generation.

A restricted master problem mixes the cuts found so far. Its dual is a distribution over failure
sets, and pricing looks for a cut that is heavy against that distribution.
"""

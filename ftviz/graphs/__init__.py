"""The graph being worked on, and where one can come from: gallery, generators, gadget."""

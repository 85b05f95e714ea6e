"""A walkthrough as files: pictures, slides, tables and code. No browser or LaTeX is needed."""

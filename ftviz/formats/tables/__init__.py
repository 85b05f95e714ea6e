"""Rows of cells, from text or a spreadsheet, read as edges or as a matrix."""

"""Rows of cells, from text or a spreadsheet, understood as edges or as a matrix."""

"""The server's part in drawing a graph. The browser holds the drawing and its undo history."""

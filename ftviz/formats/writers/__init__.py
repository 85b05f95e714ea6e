"""One function a format, from `Content` to text."""

"""One module a format, each with `parse(text, context) -> RawGraph`."""

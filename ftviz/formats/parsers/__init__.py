"""One module a format, each with `parse(text, context) -> Listing`."""

"""One module an algorithm, named after it, with `tell(story: Story) -> None`."""

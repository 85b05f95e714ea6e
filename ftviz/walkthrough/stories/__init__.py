"""One module an algorithm, named after it, with `narrate(story: Story) -> None`."""

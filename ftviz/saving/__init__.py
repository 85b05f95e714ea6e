"""Writing a result to files, for `ftviz.save` and the commands alike."""

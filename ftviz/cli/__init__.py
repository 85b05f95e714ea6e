"""The `ftviz` command, one module a subcommand."""

"""`python -m ftviz` is the `ftviz` command."""

from ftviz.cli.main import main

if __name__ == "__main__":
    raise SystemExit(main())

"""What `ftviz app` gives Streamlit to run."""

from ftviz.ui.shell import main

if __name__ == "__main__":
    main()

"""The explorer, for `streamlit run app.py`."""

from ftviz.ui.shell import main

main()

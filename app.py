"""The explorer, for `streamlit run app.py`."""

import streamlit as st

from ftviz.server import MIDDLEWARE, prepare_streamlit_run
from ftviz.ui.shell import main

if __name__ == "__main__":
    main()
else:
    # Streamlit imports a file that makes an `st.App` before it answers any request.
    prepare_streamlit_run()
    app = st.App(__file__, middleware=MIDDLEWARE)

"""Long work in worker processes, so that it never holds up a page. No Streamlit."""

"""The script that Streamlit runs, alone in its folder because Streamlit puts that on the path."""

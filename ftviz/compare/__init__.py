"""Comparisons across algorithms, numbers of failures and graphs. No Streamlit."""

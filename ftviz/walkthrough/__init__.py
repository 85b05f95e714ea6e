"""From a result to scenes, pseudocode and narration. Nothing here knows of Streamlit."""

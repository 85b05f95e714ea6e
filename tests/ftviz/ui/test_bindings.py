from streamlit.runtime.scriptrunner import StopException
from streamlit.testing.v1 import AppTest

from ftviz.ui import state


def page():
    import streamlit as st

    from ftviz.ui import bindings, controls, state

    bindings.apply_changes()
    controls.faults()
    st.button("Three", on_click=state.change_settings, kwargs={"k": 3})
    st.text(state.settings().k)


def test_a_choice_survives_a_second_request_that_stops_its_run(monkeypatch):
    """Streamlit stops a run at its next use of the session state, even inside a callback."""

    def stopped(**changes):
        monkeypatch.undo()
        raise StopException

    app = AppTest.from_function(page, default_timeout=60).run()
    monkeypatch.setattr(state, "change_settings", stopped)
    request = app.number_input[0].set_value(2).root
    for _ in range(2):
        request.run()
    assert (app.text[0].value, app.number_input[0].value) == ("2", 2)


def test_a_value_set_by_the_server_replaces_the_widget():
    app = AppTest.from_function(page, default_timeout=60).run()
    key = app.number_input[0].set_value(2).run().number_input[0].key
    app.button[0].click().run().run()
    assert (app.text[0].value, app.number_input[0].value) == ("3", 3)
    assert app.number_input[0].key != key

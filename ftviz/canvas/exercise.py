"""A worksheet of exercises, as a Streamlit element."""

from typing import Any

import streamlit as st

from ftviz.canvas.component import component
from ftviz.exercises.model import Selection
from ftviz.exercises.worksheet import Worksheet
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.serialise import to_json


def show_worksheet(worksheet: Worksheet, key: str, height: str) -> None:
    def sent() -> Any:
        return st.session_state.get(key, {}).get("message")

    message = sent()
    data = payload(worksheet) | {
        "height": height,
        "received": message.get("id") if isinstance(message, dict) else None,
    }
    mount = component("exercise", "exercise.js", "exercise.css")
    mount(key=key, data=data, on_message_change=lambda: worksheet.receive(sent()))


def payload(worksheet: Worksheet) -> dict[str, Any]:
    """What exercise.js shows. The solution is sent only once an answer has been marked."""
    exercise, marked = worksheet.exercise, worksheet.marked.get(worksheet.position)
    selection = exercise.answer if isinstance(exercise.answer, Selection) else None
    return {
        "key": worksheet.key,
        "position": worksheet.position,
        "solved": [position in worksheet.solved for position in range(len(worksheet.kinds))],
        "prompt": exercise.prompt,
        "table": exercise.table,
        "form": selection.form if selection else "number",
        "count": selection and selection.count,
        "drawing": to_json(draw(exercise.document)) if exercise.pictured else None,
        "marks": to_json(exercise.marks),
        "origin": exercise.origin,
        "error": worksheet.error,
        "marked": marked
        and {
            "answer": marked.answer,
            "fault": marked.fault,
            "solution": exercise.solution,
            "working": exercise.working,
        },
    }

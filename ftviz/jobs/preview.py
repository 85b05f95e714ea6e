"""The picture of a run in progress, made in the worker so that the server only passes it on."""

import json
import threading
from typing import Self

import numpy as np

from ftviz.graphs.document import Document, Settings
from ftviz.jobs.job import Control, Preview
from ftviz.walkthrough.drawing import draw
from ftviz.walkthrough.model import Marks
from ftviz.walkthrough.serialise import to_json
from ftviz.walkthrough.snapshots import Snapshots
from ftviz.walkthrough.view import choose_view
from solvers.internal import BestCuts, Progress, Side

_MIN_INTERVAL = 0.4
# A larger picture costs more to make, to send and to draw, so it is renewed less often.
_SECONDS_PER_EDGE = 2e-5


class Previewer:
    """Lays the graph out and sends it, without a cut. `draw` keeps the layout for the answer."""

    def __init__(self, control: Control, document: Document, settings: Settings) -> None:
        self._control = control
        self.snapshots = Snapshots(choose_view(settings.problem(document).graph), settings.k)
        self.drawing = draw(document, self.snapshots.view)
        self._drawing_json = json.dumps(to_json(self.drawing))
        self.show(Marks())

    def show(self, marks: Marks) -> None:
        self._control.report(Preview(self._drawing_json, json.dumps(to_json(marks))))


class RunMonitor:
    """An `on_progress` callback that, as a context manager, also previews the best cuts.

    A timer sends them, so the last of a burst of improvements is shown too.
    """

    def __init__(self, control: Control, previewer: Previewer) -> None:
        self._control, self._previewer = control, previewer
        self._best: BestCuts | None = None
        self._side_shown: Side | None = None
        self._finished = threading.Event()
        self._thread = threading.Thread(target=self._send_changes, daemon=True)

    def __call__(self, progress: Progress) -> None:
        self._control.report(progress)

    def on_better_cuts(self, cuts: BestCuts) -> None:
        self._best = cuts

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        self._thread.join()

    def _send_changes(self) -> None:
        interval = _MIN_INTERVAL + _SECONDS_PER_EDGE * len(self._previewer.drawing.tails)
        sent = None
        while not self._finished.wait(interval):
            if (best := self._best) is not None and best is not sent:
                self._previewer.show(self._marks(best))
                sent = best

    def _marks(self, best: BestCuts) -> Marks:
        snapshots = self._previewer.snapshots
        if len(best.sides) == 1:
            side = best.sides[0]
            # A solver may swap the two sides from one cut to the next, and the colours would flash.
            if self._side_shown is not None and np.mean(side != self._side_shown) > 0.5:
                side = ~side
            self._side_shown = side
            return snapshots.cut(side, failed=best.failure).marks
        sides, probabilities = np.array(best.sides), np.array(best.probabilities)
        return snapshots.mix(sides, probabilities, failed=best.failure).marks

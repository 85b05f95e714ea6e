"""A sample of the gallery as a document, with its recommended settings."""

from functools import cache

from ftviz.graphs.document import Document, Settings
from sample_graphs import SAMPLES, Sample
from solvers import InputError


def find_sample(key: str) -> Sample:
    if key not in SAMPLES:
        raise InputError(f"There is no sample {key!r}. Choose from: {', '.join(SAMPLES)}.")
    return SAMPLES[key]


def sample_settings(document: Document) -> Settings | None:
    """The settings that the document's note was written for, if it is a sample's."""
    for key, sample in SAMPLES.items():
        if document.note.startswith(sample.watch):
            return open_sample(key)[1]
    return None


@cache
def open_sample(key: str) -> tuple[Document, Settings]:
    """The document's note says what to watch for, and gives the credit.

    >>> document, settings = open_sample("unstuck")
    >>> document.graph.n, settings.algorithm, settings.start
    (11, 'local-search', ('hub',))
    """
    sample = find_sample(key)
    note = f"{sample.watch} Source: {sample.credit}" if sample.credit else sample.watch
    settings = dict(sample.settings)
    if "start" in settings:
        settings["start"] = tuple(settings["start"])
    return Document.from_networkx(sample.load(), sample.title, note), Settings(**settings)

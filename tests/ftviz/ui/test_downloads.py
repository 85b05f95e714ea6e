import asyncio
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

from ftviz.graphs.document import Document
from ftviz.jobs.queues import Queue, queue_for_writing
from ftviz.ui import downloads, jobs
from tests.ftviz.jobs.support import scheduler_with


def test_waiting_downloads_leave_threads_for_a_quick_one(monkeypatch):
    async def press(queue):
        return await asyncio.to_thread(downloads.make_file, queue, "file".upper, lambda: True)

    async def class_presses():
        downloads.provide_threads(asyncio.get_running_loop())
        slow = [
            asyncio.create_task(press(queue))
            for queue in (Queue.FILES, Queue.LARGE_FILES)
            for _ in range(downloads.THREADS)
        ]
        quick = asyncio.create_task(press(Queue.QUICK))
        try:
            assert await asyncio.wait_for(quick, 120) == b"FILE"
            assert sum(not task.done() for task in slow) == 48 + 16
            with pytest.raises(RuntimeError, match="Too many downloads"):
                await press(Queue.FILES)
        finally:
            scheduler.close()
        await asyncio.gather(*slow, return_exceptions=True)

    with scheduler_with(Queue.QUICK) as scheduler:
        monkeypatch.setattr(jobs, "scheduler", lambda: scheduler)
        # On a thread, since Playwright may have left an event loop running in this one.
        with ThreadPoolExecutor(1) as thread:
            thread.submit(asyncio.run, class_presses()).result()


@pytest.mark.parametrize(
    ("vertices", "slow", "queue"),
    [
        (20, False, Queue.QUICK),
        (20, True, Queue.FILES),
        (2_000, False, Queue.FILES),
        (20_000, False, Queue.LARGE_FILES),
    ],
)
def test_an_export_waits_only_among_files_of_its_size(vertices, slow, queue):
    assert queue_for_writing(Document.from_networkx(nx.path_graph(vertices), ""), slow) is queue

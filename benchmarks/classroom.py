"""A class on one laptop: python -m benchmarks.classroom

It starts its own server on loopback. Each student opens a graph of their own by link and keeps
changing k and the adversary, and every fifth also exports. Meanwhile one more visitor runs a job
that never ends, and another uploads a large file. With `--minutes`, visitors come and go instead.
"""

from __future__ import annotations

import argparse
import itertools
import random
import threading
import time
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field

import networkx as nx
import numpy as np
import psutil

from benchmarks.harness import Server, print_figures
from benchmarks.visitor import Visitor, load_page, visit
from ftviz.graphs.document import Document, Settings
from ftviz.workspace import Workspace, to_token
from solvers.core.kernels import warm_up

_EXPORTS = ("SVG", "PNG", "Web page", "GraphML", "PDF slides", "GIF")
_SLIDES = _EXPORTS[-2:]
# In seconds: Streamlit keeps a closed tab's session for two minutes.
_SETTLING = 135
_numbers = itertools.count(1000)


@dataclass
class Record:
    """What one student saw. Waits are in seconds."""

    waits: list[float] = field(default_factory=list)
    exports: list[tuple[str, float]] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    foreign_graphs: int = 0


def visiting(
    url: str, graph: nx.Graph, owner: str, settings: Settings
) -> AbstractContextManager[Visitor]:
    document = Document.from_networkx(nx.relabel_nodes(graph, lambda v: f"{owner}{v}"), owner)
    return visit(url, f"w={to_token(Workspace(document, settings, None))}")


def student(url: str, number: int, solves: int, pause: float, arrival: float) -> Record:
    rng, record, owner = random.Random(number), Record(), f"s{number}-"
    graph = nx.gnp_random_graph(rng.randint(8, 16), 0.35, seed=number)
    k, adversary = 1, "adaptive"

    def answered() -> bool:
        subtitle = visitor.seen[-1]["subtitle"] if visitor.seen else ""
        return f"k = {k}" in subtitle and adversary in subtitle

    time.sleep(rng.uniform(0, arrival))
    began = time.monotonic()
    with visiting(url, graph, owner, Settings()) as visitor:
        for solve in range(solves):
            if not visitor.wait_until(answered):
                record.errors.append("no answer")
            record.waits.append(time.monotonic() - began)
            if number % 5 == 0 and solve % 2 == 0:
                label = _EXPORTS[(number // 5 + solve // 2) % len(_EXPORTS)]
                record.exports.append((label, export(visitor, label)))
            visitor.wait_until(lambda: False, rng.uniform(0, 2 * pause))
            began = time.monotonic()
            if rng.random() < 0.5:
                k = k % 3 + 1
                visitor.change("Failures, k", double_value=k)
            else:
                adversary = "oblivious" if adversary == "adaptive" else "adaptive"
                visitor.change("Adversary", string_array_value={"data": [adversary.capitalize()]})
    record.errors += visitor.errors
    names = [seen["drawing"]["names"] for seen in visitor.seen]
    record.foreign_graphs = sum(any(not n.startswith(owner) for n in each) for each in names)
    return record


def export(visitor: Visitor, label: str) -> float:
    """The seconds from the press of the download button to the file's last byte."""
    visitor.wait_for_widget("Export")
    visitor.press("Export")
    visitor.wait_for_widget(label)
    began = time.monotonic()
    if not visitor.fetch(visitor.press_download(label)):
        raise RuntimeError(f"The {label} export is empty.")
    seconds = time.monotonic() - began
    visitor.close_dialog()
    return seconds


def heavy_user(url: str, leave: threading.Event) -> None:
    graph = nx.gnp_random_graph(300, 0.04, seed=0)
    with visiting(url, graph, "h", Settings(k=2, algorithm="exact")) as visitor:
        if visitor.wait_until(lambda: visitor.seen or leave.is_set(), 3600) and visitor.seen:
            raise RuntimeError("The heavy job ended, so the class was not measured beside it.")


def large_file(megabytes: int) -> bytes:
    """A weighted edge list on 400,000 vertices."""
    rows = np.random.default_rng(0).integers(100_000, 500_000, (megabytes * 10**6 // 19, 3))
    return "".join(f"{u} {v} {w // 100}\n" for u, v, w in rows.tolist()).encode()


def uploader(url: str, content: bytes, stay: float) -> float:
    """Uploads, takes the graph and lets it run. Returns the seconds until the file was read."""
    with visit(url) as visitor:
        visitor.wait_for_widget("Change graph")
        visitor.press("Change graph")
        visitor.wait_for_widget("Graph file")
        began = time.monotonic()
        visitor.upload("Graph file", "large.txt", content)
        visitor.wait_for_widget("Use this graph")
        seconds = time.monotonic() - began
        visitor.press("Use this graph")
        visitor.wait_until(lambda: False, stay)
        if visitor.errors:
            raise RuntimeError(visitor.errors)
        return seconds


def usage(server: psutil.Process) -> tuple[float, float]:
    """Resident megabytes and CPU seconds of the server and its workers."""
    memory = seconds = 0.0
    for process in [server, *server.children(recursive=True)]:
        with suppress(psutil.NoSuchProcess):
            memory += process.memory_info().rss / 1e6
            seconds += sum(process.cpu_times()[:2])
    return memory, seconds


def cores_in_use(server: psutil.Process) -> float:
    before = usage(server)[1]
    time.sleep(2)
    return (usage(server)[1] - before) / 2


def spread(waits: list[float]) -> str:
    figures = ", ".join(f"{seconds:.2f} s" for seconds in np.percentile(waits, [50, 95, 100]))
    return f"{len(waits)}; {np.mean(np.array(waits) <= 2):.1%}; {figures}"


def mistakes(records: list[Record]) -> str:
    errors = [error for record in records for error in record.errors]
    foreign = sum(record.foreign_graphs for record in records)
    return f"{len(errors)}; {foreign} {' '.join(set(errors))}".strip()


def lesson(running: Server, args: argparse.Namespace, content: bytes) -> dict[str, str]:
    leave, peak, url = threading.Event(), 0.0, running.url
    server = psutil.Process(running.process.pid)
    with ThreadPoolExecutor(args.students + 2) as pool:
        heavy = pool.submit(heavy_user, url, leave)
        time.sleep(8)
        busy = cores_in_use(server)
        pages = list(pool.map(load_page, [url] * args.students))
        upload = pool.submit(uploader, url, content, 20)
        work = [
            pool.submit(student, url, number, args.solves, args.pause, args.arrival)
            for number in range(args.students)
        ]
        while not (upload.done() and all(each.done() for each in work)):
            peak = max(peak, usage(server)[0])
            time.sleep(0.5)
        leave.set()
    heavy.result()
    records = [each.result() for each in work]
    time.sleep(12)
    exports = [export for record in records for export in record.exports]
    waits = [wait for record in records for wait in record.waits]
    columns = "number; within 2 s; median, 95th percentile, slowest"
    return {
        f"Solves: {columns}": spread(waits),
        "First answers alone": spread([record.waits[0] for record in records]),
        "Exports of one picture or file": spread([s for name, s in exports if name not in _SLIDES]),
        "Exports of all slides": spread([s for name, s in exports if name in _SLIDES]),
        "Solves and exports together": spread(waits + [seconds for _, seconds in exports]),
        "Fetching the page's files, all at once": spread(pages),
        f"Uploading and reading {len(content) / 1e6:.0f} MB": f"{upload.result():.1f} s",
        "Errors; graphs shown to the wrong visitor": mistakes(records),
        "Peak resident memory, all processes": f"{peak:,.0f} MB",
        "Cores used by the heavy job; 12 s after its tab closed": (
            f"{busy:.1f}; {cores_in_use(server):.1f}"
        ),
    }


def come_and_go(url: str, minutes: float, content: bytes) -> list[Record]:
    """A new student every 3 s, each staying about 20 s, and a large upload every 5 minutes."""
    students: list[Future[Record]] = []
    uploads: list[Future[float]] = []
    with ThreadPoolExecutor(40) as pool:
        for number in range(round(minutes * 20)):
            students.append(pool.submit(student, url, next(_numbers), 5, 4, 0))
            if number % 100 == 0:
                uploads.append(pool.submit(uploader, url, content, 60))
            time.sleep(3)
    for upload in uploads:
        upload.result()
    return [each.result() for each in students]


def memory_over_time(running: Server, minutes: float, content: bytes) -> dict[str, str]:
    """Warm is after two minutes with one upload of 1 MB. Both are read once all have left."""
    server = psutil.Process(running.process.pid)

    def settled() -> str:
        time.sleep(_SETTLING)
        return f"{usage(server)[0]:,.0f} MB, {server.memory_info().rss / 1e6:,.0f} MB"

    come_and_go(running.url, 2, large_file(1))
    warm = settled()
    records = come_and_go(running.url, minutes, content)
    return {
        "Memory once warm: all processes, the server alone": warm,
        f"After {minutes:g} more minutes and {len(records)} visitors": settled(),
        "Their solves": spread([wait for record in records for wait in record.waits]),
        "Errors; graphs shown to the wrong visitor": mistakes(records),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=30)
    parser.add_argument("--solves", type=int, default=12, help="for each student")
    parser.add_argument("--pause", type=float, default=4, help="mean seconds between two changes")
    parser.add_argument("--arrival", type=float, default=0, help="seconds in which all arrive")
    parser.add_argument("--upload", type=int, default=91, help="the large file's size in MB")
    parser.add_argument("--minutes", type=float, help="measure memory over this time instead")
    args = parser.parse_args()
    warm_up()
    content = large_file(args.upload)
    with Server("--host", "127.0.0.1", "--time-cap", "600") as running:
        if args.minutes:
            print_figures(memory_over_time(running, args.minutes, content))
        else:
            print_figures(lesson(running, args, content))


if __name__ == "__main__":
    main()

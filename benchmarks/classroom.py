"""A class on one laptop, and the time to the first picture: python -m benchmarks.classroom

It starts its own server on loopback. Each student opens a graph of their own by link and keeps
changing k and the adversary, while one more visitor runs a job that never ends.
"""

from __future__ import annotations

import argparse
import random
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

import networkx as nx
import numpy as np
import psutil
from playwright.sync_api import Page, sync_playwright
from websockets.sync.client import connect

from benchmarks.harness import Server, launch_chromium
from benchmarks.visitor import Visitor
from ftviz.graphs.document import Document, Settings
from ftviz.workspace import Workspace, to_token
from solvers.core.kernels import warm_up

_PATIENCE = 30.0
_DRAWN = """() => [...document.querySelectorAll(".st-key-player *")].some(
    (host) => host.shadowRoot?.querySelector("[data-vertex]"))"""


@dataclass
class Diary:
    waits: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    foreign_graphs: int = 0


@contextmanager
def visiting(url: str, graph: nx.Graph, owner: str, settings: Settings) -> Iterator[Visitor]:
    document = Document.from_networkx(nx.relabel_nodes(graph, lambda v: f"{owner}{v}"), owner)
    address = url.replace("http", "ws", 1) + "/_stcore/stream"
    with connect(address, max_size=None, proxy=None, open_timeout=_PATIENCE) as connection:
        visitor = Visitor(connection)
        visitor.open(f"w={to_token(Workspace(document, settings, None))}")
        yield visitor


def student(url: str, number: int, solves: int, pause: float, arrival: float) -> Diary:
    rng, diary, owner = random.Random(number), Diary(), f"s{number}-"
    graph = nx.gnp_random_graph(rng.randint(8, 16), 0.35, seed=number)
    k, adversary = 1, "adaptive"

    def answers(walkthrough: dict[str, Any]) -> bool:
        return all(part in walkthrough["subtitle"] for part in (f"k = {k}", adversary))

    time.sleep(rng.uniform(0, arrival))
    began = time.monotonic()
    with visiting(url, graph, owner, Settings()) as visitor:
        for _ in range(solves):
            if not visitor.wait_for(answers, _PATIENCE):
                diary.errors.append("no answer")
            diary.waits.append(time.monotonic() - began)
            visitor.wait_for(lambda _: False, rng.uniform(0, 2 * pause))
            began = time.monotonic()
            if rng.random() < 0.5:
                k = k % 3 + 1
                visitor.change("Failures, k", double_value=k)
            else:
                adversary = "oblivious" if adversary == "adaptive" else "adaptive"
                visitor.change("Adversary", string_array_value={"data": [adversary.capitalize()]})
    diary.errors += visitor.errors
    names = [seen["drawing"]["names"] for seen in visitor.seen]
    diary.foreign_graphs = sum(any(not n.startswith(owner) for n in each) for each in names)
    return diary


def heavy_user(url: str, leave: threading.Event) -> None:
    graph = nx.gnp_random_graph(300, 0.04, seed=0)
    with visiting(url, graph, "h", Settings(k=2, algorithm="exact")) as visitor:
        while not leave.is_set():
            if visitor.wait_for(lambda _: True, 0.5):
                raise RuntimeError("The heavy job ended, so the class was not measured beside it.")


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


def lesson(students: int, solves: int, pause: float, arrival: float) -> dict[str, str]:
    leave, peak = threading.Event(), 0.0
    with (
        Server("--host", "127.0.0.1", "--time-cap", "600") as running,
        ThreadPoolExecutor(students + 1) as pool,
    ):
        server = psutil.Process(running.process.pid)
        heavy = pool.submit(heavy_user, running.url, leave)
        time.sleep(8)
        busy = cores_in_use(server)
        work = [
            pool.submit(student, running.url, n, solves, pause, arrival) for n in range(students)
        ]
        while not all(each.done() for each in work):
            peak = max(peak, usage(server)[0])
            time.sleep(0.5)
        leave.set()
        heavy.result()
        diaries = [each.result() for each in work]
        time.sleep(12)
        idle = cores_in_use(server)
    waits = np.array([wait for diary in diaries for wait in diary.waits])
    errors = [error for diary in diaries for error in diary.errors]
    return {
        "Small solves": f"{len(waits)} by {students} students",
        "Answered within 2 s": f"{(waits <= 2).mean():.1%}",
        "Median, 95th percentile, slowest": ", ".join(
            f"{seconds:.2f} s" for seconds in np.percentile(waits, [50, 95, 100])
        ),
        "Slowest first answer": f"{max(d.waits[0] for d in diaries):.2f} s",
        "Errors": f"{len(errors)} {' '.join(set(errors))}".strip(),
        "Graphs shown to the wrong visitor": str(sum(d.foreign_graphs for d in diaries)),
        "Peak resident memory, all processes": f"{peak:,.0f} MB",
        "Cores used by the heavy job; 12 s after its tab closed": f"{busy:.1f}; {idle:.1f}",
    }


def first_picture(starts: int = 3) -> dict[str, str]:
    """Every visit is in a new browser profile, with an empty cache."""
    from_command, from_address = [], []
    with sync_playwright() as playwright:
        browser = launch_chromium(playwright)

        def visit(page: Page, url: str, began: float) -> float:
            page.goto(url, wait_until="commit")
            page.wait_for_function(_DRAWN, polling=20)
            seconds = time.monotonic() - began
            page.close()
            return seconds

        for _ in range(starts):
            page, began = browser.new_page(), time.monotonic()
            with Server() as running:
                from_command.append(visit(page, running.url, began))
                time.sleep(8)
                from_address.append(visit(browser.new_page(), running.url, time.monotonic()))
    return {
        "First picture, server running": f"{np.median(from_address):.2f} s",
        "First picture, from typing the command": f"{np.median(from_command):.2f} s",
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=30)
    parser.add_argument("--solves", type=int, default=12, help="for each student")
    parser.add_argument("--pause", type=float, default=4, help="mean seconds between two changes")
    parser.add_argument("--arrival", type=float, default=8, help="seconds in which all arrive")
    args = parser.parse_args()
    warm_up()
    figures = first_picture() | lesson(args.students, args.solves, args.pause, args.arrival)
    print("| Measure | Result |\n| --- | --- |")
    for measure, result in figures.items():
        print(f"| {measure} | {result} |")


if __name__ == "__main__":
    main()

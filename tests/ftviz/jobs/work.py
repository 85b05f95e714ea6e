"""Functions for the workers to run."""

import os
import time

from solvers import InputError


def double(control, value):
    print(end=" ", flush=True)  # Output must not get between the worker's messages.
    return 2 * value


def until_stopped(control):
    control.report("started")
    control.stop.wait()
    return "best so far"


def ignore_stop(control):
    control.report("started")
    time.sleep(600)


def refuse(control):
    raise InputError("k is too large")


def crash(control):
    os._exit(1)


def nothing(control, queue):
    pass


def hang_while_flagged(flags, control, queue):
    """Each file in the folder makes one worker hang as it starts."""
    for flag in flags.iterdir():
        flag.unlink()
        time.sleep(600)


def process_id(control):
    return os.getpid()


def use_standard_input(control):
    """What OpenBLAS does as it loads on Windows, where it waits for any read of descriptor 0."""
    return os.path.samestat(os.fstat(0), os.stat(os.devnull)), os.read(0, 1)  # noqa: PTH116


class Unreadable:
    def __reduce__(self):
        return int, ("not a number",)


def unreadable(control):
    return Unreadable()

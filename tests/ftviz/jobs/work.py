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

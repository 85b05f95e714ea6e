"""Giving memory back to the system."""

import ctypes
import gc
import sys


def release_free_memory() -> None:
    gc.collect()
    # glibc keeps freed blocks until it is asked. Other C libraries return them by themselves.
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)

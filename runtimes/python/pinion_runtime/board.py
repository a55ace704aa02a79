"""Memory that all processes share. Workers note there what they do, which costs a call no message and no lock."""

import mmap
from bisect import bisect_left
from itertools import accumulate

MAX_WORKERS = 32

# Slot.state: how far the worker is with a request, and when its last call began and ended, with which method.
PHASE, BEGAN, ENDED, METHOD = range(4)
BETWEEN, READING, CALLING, WRITING = 0.0, 1.0, 2.0, 3.0

# Board.flags: connections wait for a worker; the runtime is ending.
CROWDED, DRAINING = range(2)

_BOUNDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 5.0, 10.0, 30.0, 60.0, float("inf"))
_FAILURES, _SECONDS = len(_BOUNDS), len(_BOUNDS) + 1
_METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS", "OTHER")
METHOD_NUMBERS = {method: number for number, method in enumerate(_METHODS)}
OTHER_METHOD = METHOD_NUMBERS["OTHER"]


def _shared(count: int) -> "memoryview[float]":
    return memoryview(mmap.mmap(-1, 8 * count)).cast("d")


class Slot:
    """One worker's part. The supervisor writes to it only while that worker is idle or dead."""

    def __init__(self) -> None:
        width = _SECONDS + 1
        cells = _shared(width * (1 + len(_METHODS)))
        self.state, *self.counters = (cells[start : start + width] for start in range(0, len(cells), width))

    def count(self, method: int, seconds: float, failed: bool) -> None:
        counters = self.counters[method]
        counters[bisect_left(_BOUNDS, seconds)] += 1.0
        counters[_SECONDS] += seconds
        if failed:
            counters[_FAILURES] += 1.0


class Board:
    def __init__(self) -> None:
        self.flags = memoryview(mmap.mmap(-1, 2))
        self.slots = [Slot() for _ in range(MAX_WORKERS)]

    def last_call(self) -> float:
        return max(slot.state[ENDED] for slot in self.slots)

    def metrics(self) -> str:
        calls = ["# HELP function_calls_total Calls of the function", "# TYPE function_calls_total counter"]
        failures = ["# HELP function_failures_total Calls that failed", "# TYPE function_failures_total counter"]
        times = ["# HELP function_duration_seconds Time that calls took", "# TYPE function_duration_seconds histogram"]
        for number, method in enumerate(_METHODS):
            totals = [sum(column) for column in zip(*(slot.counters[number] for slot in self.slots), strict=True)]
            buckets = [int(count) for count in accumulate(totals[: len(_BOUNDS)])]
            if not buckets[-1]:
                continue
            label = f'method="{method}"'
            calls.append(f"function_calls_total{{{label}}} {buckets[-1]}")
            failures.append(f"function_failures_total{{{label}}} {int(totals[_FAILURES])}")
            for bound, count in zip(_BOUNDS, buckets, strict=True):
                upto = f"{bound:g}".replace("inf", "+Inf")
                times.append(f'function_duration_seconds_bucket{{{label},le="{upto}"}} {count}')
            times.append(f"function_duration_seconds_sum{{{label}}} {totals[_SECONDS]}")
            times.append(f"function_duration_seconds_count{{{label}}} {buckets[-1]}")
        return "\n".join([*calls, *failures, *times, ""])

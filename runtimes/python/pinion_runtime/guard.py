"""Stops the largest process before the kernel would end the whole container."""

import contextlib
import os
import signal
import threading
import time
from dataclasses import dataclass
from typing import Literal

from . import usage
from .settings import MIB

Limit = Literal["timeout", "memory", "output"]

FILL_RATE = 4096 * MIB  # Bytes a second, more than code is likely to manage.
SHORTEST_INTERVAL = 0.003
IDLE_INTERVAL = 1.0


@dataclass(eq=False)
class Child:
    """A process that leads a group, so that what it starts can be ended with it."""

    pid: int
    busy: bool = True
    stopped_by: Limit | None = None

    def signal(self, number: signal.Signals) -> None:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self.pid, number)

    def stop(self, limit: Limit) -> None:
        self.stopped_by = self.stopped_by or limit
        self.signal(signal.SIGKILL)


class Guard:
    def __init__(self, limit: int) -> None:
        self._gauge = usage.Gauge(limit)
        # The margin is for what code can allocate between two looks.
        self._ceiling = limit - min(max(limit // 10, 24 * MIB), limit // 4)
        self._children: set[Child] = set()
        self._alert = threading.Event()
        self._full_until = 0.0
        if limit:
            threading.Thread(target=self._patrol, daemon=True).start()

    def adopt(self, pid: int) -> Child:
        child = Child(pid)
        self._children.add(child)
        self._gauge.recount()
        self.alert()
        return child

    def alert(self) -> None:
        """To be called when a child becomes busy."""
        self._alert.set()

    def forget(self, child: Child) -> None:
        self._children.discard(child)

    def end(self, child: Child) -> None:
        child.signal(signal.SIGKILL)
        self.forget(child)

    def end_all(self) -> None:
        for child in self._children.copy():
            self.end(child)

    def has_room(self) -> bool:
        """Whether another worker may start, leaving some memory for the calls themselves."""
        if time.monotonic() < self._full_until:
            return False
        if self._ceiling and self._gauge.room_below(self._ceiling * 0.75) < 0:
            self._full_until = time.monotonic() + 0.25
            return False
        return True

    def _patrol(self) -> None:
        while True:
            self._alert.clear()
            began = time.thread_time()
            children = self._children.copy()
            room = self._gauge.room_below(self._ceiling)
            # One that was stopped is about to give its memory back.
            if room < 0 and children and not any(child.stopped_by for child in children):
                max(children, key=lambda child: usage.family_resident(child.pid)).stop("memory")
            # Without a cgroup a look is costly, so looking gets a twentieth of a core at most.
            rest = max(SHORTEST_INTERVAL, room / FILL_RATE, (time.thread_time() - began) * 20)
            time.sleep(min(rest, IDLE_INTERVAL))
            if not any(child.busy for child in self._children.copy()):
                self._alert.wait(IDLE_INTERVAL)

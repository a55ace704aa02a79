"""POST /execute: keeps an execution within its limits."""

import contextlib
import select
import signal
import socket
import time

from . import channel, usage
from .guard import Child, Guard
from .program import TICK, Output
from .settings import MIB
from .source import Document, member, number
from .template import Template

LOG_LIMIT = MIB
_CAUSES = {"timeout": "Function execution timeout.", "memory": "Function used too much memory."}


class Execution:
    def __init__(self, request: Document) -> None:
        self._entry = member(request, "entry", "") or "main.main"
        self._input: Document = member(request, "input", {})
        self._timeout = number(request, "timeout", 5)
        self._cores = number(request, "cpu", 0) / 1000
        self._memory = number(request, "memory_size", 0)
        self._logs = bytearray()

    def run(self, template: Template, guard: Guard) -> Document:
        (ours, theirs), (log, their_log) = socket.socketpair(), socket.socketpair()
        with ours, log:
            with theirs, their_log:
                child = guard.adopt(template.fork_execution(theirs, their_log))
            output = Output(log.fileno())
            began = time.monotonic()
            result: Document | None = None
            try:
                with contextlib.suppress(OSError):
                    channel.send(ours, [self._entry, self._input])
                    self._watch(child, ours, output, idle_memory=usage.resident(template.pid))
                    child.signal(signal.SIGCONT)
                    result, _ = channel.receive(ours)
            finally:
                guard.end(child)
            duration = time.monotonic() - began
            self._keep(output.read(0))
        result = result or {"success": False, "output": _CAUSES.get(child.stopped_by or "", "Function crashed.")}
        return result | {"duration": round(duration, 3), "logs": self._logs.decode(errors="replace")}

    def _watch(self, child: Child, answers: socket.socket, output: Output, idle_memory: int) -> None:
        """Returns once the process answers or has ended."""
        answered = select.poll()
        answered.register(answers, select.POLLIN)
        began = time.monotonic()
        paused = False
        while not answered.poll(0):
            self._keep(output.read(TICK))
            elapsed = time.monotonic() - began
            if elapsed > self._timeout:
                child.stop("timeout")
            elif self._memory and usage.family_resident(child.pid) - idle_memory > self._memory:
                child.stop("memory")
            elif self._cores and paused != (usage.family_cpu_seconds(child.pid) > elapsed * self._cores):
                paused = not paused
                child.signal(signal.SIGSTOP if paused else signal.SIGCONT)

    def _keep(self, printed: bytes) -> None:
        self._logs += printed[: LOG_LIMIT - len(self._logs)]

"""The process that imports the code, and that workers and executions are forked from."""

import contextlib
import faulthandler
import gc
import importlib
import os
import signal
import socket
import sys
import threading
from collections.abc import Callable
from dataclasses import asdict
from typing import Any, NoReturn

from . import channel, entry, function
from .board import Board
from .guard import Guard
from .settings import Settings
from .source import LoadError, Source
from .worker import Worker

# The image has no bytecode for these, so a vacant runtime compiles them while nobody waits.
PRELOADED = ("asyncio", "logging", "urllib.request", "uuid")


class Template:
    """The supervisor's handle on it. To be made before any thread, since it forks."""

    def __init__(self, settings: Settings, board: Board) -> None:
        self.channel, theirs = socket.socketpair()
        self._lock = threading.Lock()
        self.pid = _fork(lambda: _run(theirs, settings, board), closing=self.channel)
        theirs.close()
        channel.receive(self.channel)

    def load(self, source: Source, dependencies: str, guard: Guard) -> None:
        child = guard.adopt(self.pid)
        try:
            problem = self._ask([asdict(source), dependencies])
        except OSError:
            cause = "used too much memory" if child.stopped_by else "crashed"
            problem = f"The code {cause} while it was imported"
        finally:
            guard.forget(child)
        if problem:
            raise LoadError(problem)

    def fork_worker(self, slot: int, theirs: socket.socket) -> int:
        return self._fork({"slot": slot}, theirs)

    def fork_execution(self, theirs: socket.socket, log: socket.socket) -> int:
        return self._fork({}, theirs, log)

    def has_ended(self) -> bool:
        try:
            return not self.channel.recv(1, socket.MSG_PEEK | socket.MSG_DONTWAIT)
        except BlockingIOError:
            return False
        except OSError:
            return True

    def end(self) -> None:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self.pid, signal.SIGKILL)

    def _fork(self, order: dict[str, int], *attached: socket.socket) -> int:
        answer: int | str = self._ask(order, *attached)
        if isinstance(answer, str):
            raise OSError(answer)
        return answer

    def _ask(self, message: object, *attached: socket.socket) -> Any:
        with self._lock:
            channel.send(self.channel, message, attached)
            return channel.receive(self.channel)[0]


def _run(supervisor: socket.socket, settings: Settings, board: Board) -> None:
    if not settings.source:
        for module in PRELOADED:
            importlib.import_module(module)
    faulthandler.enable()  # So that a crash in native code leaves a trace in the log.
    compile("", "", "exec")  # The first use of the compiler is slow.
    gc.freeze()
    channel.send(supervisor, "ready")

    (source, dependencies), _ = channel.receive(supervisor)
    try:
        loaded = function.load(Source(**source), dependencies, settings)
    except LoadError as error:
        channel.send(supervisor, str(error))
        return
    sys.stdout.flush()
    gc.freeze()  # A collection in a worker would write to, and so copy, every shared page.
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    channel.send(supervisor, None)

    def start(order: dict[str, int], attached: list[socket.socket]) -> int:
        def job() -> None:
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            for each in attached:
                each.setblocking(True)
            # The supervisor sees a process end when its channel closes, so no fork by the code may keep that open.
            os.register_at_fork(after_in_child=attached[0].close)
            if "slot" in order:
                Worker(loaded, board, order["slot"], settings.body_limit).run(*attached)
            else:
                entry.run(*attached)

        try:
            return _fork(job, closing=supervisor)
        finally:
            for each in attached:
                each.close()

    while True:
        order, attached = channel.receive(supervisor)
        try:
            channel.send(supervisor, start(order, attached))
        except OSError as error:
            channel.send(supervisor, str(error))


def _fork(job: Callable[[], None], closing: socket.socket) -> int:
    pid = os.fork()
    if pid == 0:
        closing.close()
        _live(job)
    # Both set the group, so that it exists whichever runs first.
    with contextlib.suppress(OSError):
        os.setpgid(pid, pid)
    return pid


def _live(job: Callable[[], None]) -> NoReturn:
    try:
        os.setpgid(0, 0)
        job()
    except ConnectionError:
        pass  # The supervisor has ended.
    except BaseException as error:
        function.log_trace(error)
    finally:
        os._exit(0)

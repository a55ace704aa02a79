"""The runtime's life: vacant, loaded once, drained."""

import contextlib
import os
import queue
import sys
import threading
import time
import traceback
from collections.abc import Iterator

from . import dependencies, program, source, wire
from .board import Board
from .execute import Execution
from .guard import Guard
from .pool import Pool
from .settings import Settings
from .source import Document, LoadError
from .template import Template


class Supervisor:
    def __init__(self, settings: Settings, scratch: str) -> None:
        self._settings = settings
        self._scratch = scratch
        self.board = Board()
        self._template = Template(settings, self.board)
        self._guard = Guard(settings.memory_limit)
        self._shot = threading.Lock()
        self._exit_statuses: queue.SimpleQueue[int] = queue.SimpleQueue()
        self._pool: Pool | None = None
        self._drained = threading.Event()
        self._idle_seconds = 0.0
        self._work = threading.Condition()
        self._jobs = 0
        self._last_job = 0.0

    def claim(self) -> bool:
        """True for the first caller only."""
        return self._shot.acquire(blocking=False)

    def is_loaded(self) -> bool:
        return self._pool is not None

    def load(self, document: Document) -> None:
        code = source.unpack(document, os.path.join(self._scratch, "code"))
        installed = self._settings.dependencies
        if not installed and dependencies.are_asked_for(code):
            installed = os.path.join(self._scratch, "dependencies")
            dependencies.install(code, installed, self._guard)
        self._template.load(code, installed, self._guard)
        self._last_job, self._idle_seconds = time.monotonic(), code.idle_seconds
        listener = wire.listen(self._settings.address, self._settings.port)
        self._pool = Pool(listener, code.timeout, self._template, self.board, self._guard)
        threading.Thread(target=self._serve, args=[self._pool], daemon=True).start()

    def load_file(self, path: str) -> None:
        try:
            self.load(source.read(path))
        except LoadError as error:
            self.fail(str(error), error.exit_status)
        except Exception as error:
            self.fail(f"The runtime cannot serve: {error!r}", 1)

    def run_program(self, request: Document) -> Document:
        self._template.end()  # The program can use its memory.
        return program.run(request, os.path.join(self._scratch, "code"), self._guard)

    def execute(self, request: Document) -> Document:
        return Execution(request).run(self._template, self._guard)

    @contextlib.contextmanager
    def working(self) -> Iterator[None]:
        """Around a request that the runtime must answer before it exits."""
        with self._work:
            self._jobs += 1
        try:
            yield
        finally:
            with self._work:
                self._jobs -= 1
                self._last_job = time.monotonic()
                self._work.notify_all()

    def finish(self, exit_status: int) -> None:
        """Safe in a signal handler."""
        self._exit_statuses.put(exit_status)

    def fail(self, message: str, exit_status: int) -> None:
        report(message, self._settings)
        self.finish(exit_status)

    def wait(self) -> int:
        """Returns the exit status once the runtime is finished and has answered its calls."""
        exit_status = self._wait_for_finish()
        if self._pool:
            self._pool.drain()
            if not self._template.has_ended():
                self._drained.wait()
        with self._work:
            self._work.wait_for(lambda: not self._jobs)
        return exit_status

    def end_children(self) -> None:
        self._guard.end_all()
        self._template.end()

    def _wait_for_finish(self) -> int:
        while True:
            with contextlib.suppress(queue.Empty):
                return self._exit_statuses.get(timeout=0.5)
            if self._template.has_ended() and self.claim():
                self.fail("The process that was to import the code has ended", 1)
            elif self._pool and self._template.has_ended():
                self.fail("The process that imported the code has ended", 1)
            elif self._pool and self._idle_seconds and not self._jobs and not self._pool.is_busy():
                idle = time.monotonic() - max(self._last_job, self.board.last_call())
                if idle >= self._idle_seconds:
                    return 0

    def _serve(self, pool: Pool) -> None:
        try:
            pool.run()
        except Exception:
            self.fail(traceback.format_exc(), 1)
        finally:
            self._drained.set()


def report(message: str, settings: Settings) -> None:
    print(message, file=sys.stderr)
    with contextlib.suppress(OSError), open(settings.termination_log, "wb") as log:
        log.write(message.encode(errors="replace")[:4096])

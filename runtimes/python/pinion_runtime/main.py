"""The command line."""

import contextlib
import io
import os
import resource
import shutil
import signal
import sys
import tempfile
import threading
from typing import NoReturn

from . import dependencies, source, wire
from .admin import Admin
from .guard import Guard
from .settings import Settings
from .supervisor import Supervisor, report

STOP_SIGNALS = {signal.SIGTERM, signal.SIGINT}


def main(arguments: list[str]) -> NoReturn:
    settings = Settings.from_environment()
    if arguments not in ([], ["install"]):
        sys.exit("The only argument is: install")
    if arguments and not (settings.source and settings.dependencies):
        sys.exit("install needs PINION_SOURCE and PINION_DEPENDENCIES")
    for stream in sys.stdout, sys.stderr:
        # By the line, so that those of concurrent calls do not mix.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True, write_through=False)
    if os.getpid() == 1:
        _become_init()

    scratch = os.path.realpath(tempfile.mkdtemp(prefix="pinion-"))
    try:
        exit_status = _install(settings, scratch) if arguments else _serve(settings, scratch)
    except KeyboardInterrupt:
        exit_status = 128 + signal.SIGINT
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    os._exit(exit_status)  # Threads still wait on sockets.


def _install(settings: Settings, scratch: str) -> int:
    guard = Guard(settings.memory_limit)
    try:
        code = source.unpack(source.read(settings.source), os.path.join(scratch, "code"))
        if dependencies.are_asked_for(code):
            dependencies.install(code, settings.dependencies, guard)
    except source.LoadError as error:
        report(str(error), settings)
        return error.exit_status
    return 0


def _serve(settings: Settings, scratch: str) -> int:
    _allow_many_connections()
    supervisor = Supervisor(settings, scratch)
    try:
        signal.signal(signal.SIGTERM, lambda *_: supervisor.finish(0))
        listener = wire.listen(settings.address, settings.admin_port)
        if settings.source and supervisor.claim():
            threading.Thread(target=supervisor.load_file, args=[settings.source], daemon=True).start()
        threading.Thread(target=Admin(supervisor, settings.token_sha256).run, args=[listener], daemon=True).start()
        return supervisor.wait()
    finally:
        supervisor.end_children()


def _allow_many_connections() -> None:
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    with contextlib.suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, min(hard, 10240)), hard))


def _become_init() -> None:
    """Process 1 inherits every orphan and must reap it. Only its child returns, and is the runtime."""
    signal.pthread_sigmask(signal.SIG_BLOCK, STOP_SIGNALS)
    runtime = os.fork()
    if runtime:
        for number in STOP_SIGNALS:
            signal.signal(number, lambda received, _: os.kill(runtime, received))
    signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)
    while runtime:
        pid, status = os.wait()
        if pid == runtime:
            code = os.waitstatus_to_exitcode(status)
            os._exit(128 - code if code < 0 else code)

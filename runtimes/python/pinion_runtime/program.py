"""Runs a program to its end, within limits: that of POST /run, and pip."""

import base64
import os
import select
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence

from .guard import Child, Guard, Limit
from .settings import MIB
from .source import Document, LoadError, member, number, texts, write_files

TICK = 0.01


def run(request: Document, folder: str, guard: Guard) -> Document:
    entrypoint = member(request, "entrypoint", "") or "main.py"
    files = texts(request, "binaryFiles") or {entrypoint: member(request, "source", "")}
    if entrypoint not in files:
        raise LoadError(f"The entrypoint {entrypoint} is not among the files")
    write_files({"binaryFiles": files}, folder)
    arguments: list[str] = member(request, "args", [])
    variables = {"PATH": os.environ.get("PATH", os.defpath), "HOME": folder} | texts(request, "env")
    timeout, output_limit = number(request, "timeoutSeconds", 30), int(number(request, "outputLimit", MIB))

    output = bytearray()
    began = time.monotonic()

    def keep_limits(child: Child, printed: bytes) -> None:
        output.extend(printed)
        if len(output) > output_limit:
            del output[output_limit:]
            child.stop("output")
        elif not printed and time.monotonic() - began > timeout:
            child.stop("timeout")

    try:
        command = [sys.executable, "-u", "--", entrypoint, *arguments]
        status, stopped_by = supervise(command, folder, variables, guard, keep_limits)
    except (OSError, TypeError, ValueError) as error:
        raise LoadError(f"The program cannot be started: {error}") from None
    answer = {"output": base64.b64encode(output).decode(), "exitStatus": status, "seconds": time.monotonic() - began}
    return answer | ({"stoppedBy": stopped_by} if stopped_by else {})


def supervise(
    command: Sequence[str],
    folder: str,
    variables: Mapping[str, str],
    guard: Guard,
    observe: Callable[[Child, bytes], None],
) -> tuple[int, Limit | None]:
    """Calls `observe` with what the program prints, and with nothing at each tick for as long as it runs."""
    with subprocess.Popen(
        command,
        cwd=folder,
        env=variables,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        start_new_session=True,
    ) as process:
        assert process.stdout
        output = Output(process.stdout.fileno())
        child = guard.adopt(process.pid)
        try:
            while process.poll() is None:
                observe(child, b"")
                if printed := output.read(TICK):
                    observe(child, printed)
        finally:
            guard.end(child)
        if rest := output.read(0):
            observe(child, rest)
    return (128 - process.returncode if process.returncode < 0 else process.returncode), child.stopped_by


class Output:
    """What a process prints. Its end says nothing of the process, which may close it or pass it on."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor
        self._poll = select.poll()
        self._poll.register(descriptor, select.POLLIN)

    def read(self, wait: float) -> bytes:
        """All that is there, which is less than a MiB."""
        if not self._poll.poll(wait * 1000):
            return b""
        printed = os.read(self._descriptor, MIB)
        if not printed:
            time.sleep(wait / 10)
        return printed

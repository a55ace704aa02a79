"""Installs requirements.txt."""

import os
import sys

from .guard import Child, Guard
from .program import supervise
from .source import LoadError, Source

# Kubernetes keeps 4096 bytes of a termination log.
TAIL_BYTES = 3000


class InstallError(LoadError):
    exit_status = 69


def are_asked_for(source: Source) -> bool:
    path = os.path.join(source.folder, "requirements.txt")
    return os.path.isfile(path) and os.path.getsize(path) > 0


def install(source: Source, target: str, guard: Guard) -> None:
    # With -I, a file of the user's cannot stand in for a module that pip imports.
    command = [sys.executable, "-I", "-m", "pip", "install", "--target", target, "--requirement", "requirements.txt"]
    defaults = {
        "PIP_DISABLE_PIP_VERSION_CHECK": "1",
        "PIP_NO_CACHE_DIR": "1",
        "PIP_NO_INPUT": "1",
        "PIP_ROOT_USER_ACTION": "ignore",
        # Has bytecode checked by hash, so that it stays valid when a copy changes the files' times.
        "SOURCE_DATE_EPOCH": "315532800",
    }
    tail = bytearray()

    def log(_: Child, printed: bytes) -> None:
        sys.stderr.write(printed.decode(errors="replace"))
        tail.extend(printed)
        del tail[:-TAIL_BYTES]

    try:
        status, stopped_by = supervise(command, source.folder, {**defaults, **os.environ, **source.env}, guard, log)
    except (OSError, ValueError) as error:
        raise InstallError(f"pip cannot be started: {error}") from None
    if status:
        cause = "used too much memory" if stopped_by else f"exited with {status}"
        raise InstallError(f"The dependencies cannot be installed: pip {cause}\n{tail.decode(errors='ignore').strip()}")

"""What processes use, as Linux reports it. Elsewhere, and for a process that has ended, it is 0."""

import os
import re
import time

_PAGE = os.sysconf("SC_PAGE_SIZE")
_TICKS = os.sysconf("SC_CLK_TCK")
_RECOUNT_SECONDS = 0.25

# The files with the limit, the use and its breakdown, in cgroup v2 and v1.
_CGROUP_FILES = [
    ("memory.max", "memory.current", "memory.stat"),
    ("memory/memory.limit_in_bytes", "memory/memory.usage_in_bytes", "memory/memory.stat"),
]


def _read(path: str) -> bytes:
    try:
        with open(path, "rb", buffering=0) as file:
            return file.readall()
    except OSError:
        return b""


def family(pid: int) -> list[int]:
    """A process and its descendants."""
    try:
        threads = os.listdir(f"/proc/{pid}/task")
    except OSError:
        return []
    children = [int(child) for thread in threads for child in _read(f"/proc/{pid}/task/{thread}/children").split()]
    return [pid, *(descendant for child in children for descendant in family(child))]


def resident(pid: int) -> int:
    fields = _read(f"/proc/{pid}/statm").split()
    return int(fields[1]) * _PAGE if fields else 0


def family_resident(pid: int) -> int:
    return sum(map(resident, family(pid)))


def family_cpu_seconds(pid: int) -> float:
    fields = (_read(f"/proc/{member}/stat").rpartition(b")")[2].split() for member in family(pid))
    return sum(int(ticks) for each in fields for ticks in each[11:15]) / _TICKS


def _proportional(pid: int) -> int:
    found = re.search(rb"^Pss: +(\d+)", _read(f"/proc/{pid}/smaps_rollup"), re.MULTILINE)
    return int(found[1]) * 1024 if found else resident(pid)


class Gauge:
    """The memory of the whole runtime, with the pages that forked processes share counted once."""

    def __init__(self, limit: int, cgroup: str = "/sys/fs/cgroup") -> None:
        self._processes: list[int] = []
        self._recount_at = 0.0
        self._cgroup_files: tuple[str, str] | None = None
        for maximum, current, breakdown in _CGROUP_FILES:
            found = _read(f"{cgroup}/{maximum}").strip()
            # A cgroup with another limit is not this container's, and counts strangers too.
            if found.isdigit() and abs(int(found) - limit) < _PAGE:
                self._cgroup_files = f"{cgroup}/{current}", f"{cgroup}/{breakdown}"

    def room_below(self, level: float) -> float:
        """How many more bytes fit, at least. The costly exact figure is read only if a cheap one says that none do."""
        if self._cgroup_files:
            current, breakdown = self._cgroup_files
            room = level - int(_read(current) or 0)
            if room < 0:
                room += sum(map(int, re.findall(rb"^(?:in)?active_file (\d+)", _read(breakdown), re.MULTILINE)))
            return room
        if time.monotonic() > self._recount_at:
            self._recount_at = time.monotonic() + _RECOUNT_SECONDS
            self._processes = family(os.getpid())
        room = level - sum(map(resident, self._processes))
        return room if room >= 0 else level - sum(map(_proportional, self._processes))

    def recount(self) -> None:
        """To be called when a process has started."""
        self._recount_at = 0.0

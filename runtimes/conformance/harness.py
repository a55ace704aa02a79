"""Starts the runtime under test, and talks to it."""

from __future__ import annotations

import base64
import contextlib
import hashlib
import http.client
import itertools
import json
import os
import random
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

HOST = "127.0.0.1"
TOKEN = "conformance-token"
MIB = 1 << 20
MEMORY_LIMIT = 384 * MIB
PATIENCE = 120  # Seconds. Only a failing test waits this long.

Json = dict[str, Any]

_command: list[str] = []
_fixtures: Json = {}
# Below the ranges of the kernel and of the broker's tests, so that neither takes one before the runtime does.
_ports = itertools.count(random.randrange(12000, 18000))


def configure(command: Sequence[str], fixtures: Path) -> None:
    _command[:] = command
    for name, entry in json.loads((fixtures / "fixtures.json").read_text("utf-8")).items():
        _fixtures[name] = entry | {"folder": (fixtures / entry["folder"]).resolve()}


def fixture(name: str) -> Json:
    return dict(_fixtures[name])


def document(name: str, /, **members: Any) -> Json:
    """The source document of a fixture. A `files` among the members adds to its files."""
    folder: Path = fixture(name)["folder"]
    paths = [path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts]
    files = {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in paths}
    files |= members.pop("files", {})
    return {"name": name, "runtime": "tested", "handler": fixture(name)["handler"], "files": files} | members


def encode(content: bytes) -> str:
    return base64.b64encode(content).decode()


def free_port() -> int:
    while True:
        port = next(_ports)
        with socket.socket() as probe, contextlib.suppress(OSError):
            probe.bind((HOST, port))
            return port


def listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


def wait_until(condition: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting until {what}")
        time.sleep(0.02)


def wait_until_still(mark: Path) -> None:
    """Code that runs appends to its mark many times a second, so a still mark shows that it was stopped."""

    def still() -> bool:
        before = mark.stat().st_size
        time.sleep(0.4)
        return mark.stat().st_size == before

    wait_until(still, f"the code stops writing to {mark}")


@dataclass(frozen=True)
class Answer:
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def text(self) -> str:
        return self.body.decode()

    @property
    def json(self) -> Any:
        return json.loads(self.body)


def exchange(
    connection: http.client.HTTPConnection,
    method: str,
    path: str,
    body: bytes | Iterable[bytes] | None = None,
    headers: Mapping[str, str] | None = None,
) -> Answer:
    # A server may answer and close before it has read a body that it refuses.
    with contextlib.suppress(BrokenPipeError, ConnectionResetError):
        connection.request(method, path, body, dict(headers or {}))
    response = connection.getresponse()
    return Answer(response.status, response.headers, response.read())


class Runtime:
    """One start of the command. A variable that is None is left out."""

    def __init__(self, source: Json | str | None = None, *arguments: str, **variables: str | None) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="conformance-")).resolve()
        self.port, self.admin_port = free_port(), free_port()
        self._background = ThreadPoolExecutor(32)
        (self.folder / "tmp").mkdir()
        defaults = {
            "PORT": str(self.port),
            "PINION_ADMIN_PORT": str(self.admin_port),
            "PINION_ADDRESS": HOST,
            "PINION_TOKEN_SHA256": hashlib.sha256(TOKEN.encode()).hexdigest(),
            "PINION_MEMORY_LIMIT": str(MEMORY_LIMIT),
            "PINION_TERMINATION_LOG": str(self.folder / "termination-log"),
            "TMPDIR": str(self.folder / "tmp"),
        }
        if source is not None:
            path = self.folder / "source.json"
            path.write_text(source if isinstance(source, str) else json.dumps(source), "utf-8")
            defaults["PINION_SOURCE"] = str(path)
        merged = {**os.environ, **defaults, **variables}
        with (self.folder / "log").open("ab") as log:
            self.process = subprocess.Popen(
                [*_command, *arguments],
                env={name: value for name, value in merged.items() if value is not None},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def close(self) -> None:
        self.process.terminate()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(5)
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self._background.shutdown(wait=False)
        shutil.rmtree(self.folder, ignore_errors=True)

    @property
    def log(self) -> str:
        return (self.folder / "log").read_text("utf-8", "replace")

    @property
    def last_words(self) -> str:
        return (self.folder / "termination-log").read_text("utf-8", "replace")

    def exit_status(self) -> int:
        return self.process.wait(PATIENCE)

    def wait_for(self, port: int) -> None:
        def up() -> bool:
            if self.process.poll() is not None:
                raise AssertionError(f"the runtime exited with {self.process.returncode}:\n{self.log}")
            return listens(port)

        wait_until(up, f"port {port} listens")

    def connect(self, port: int | None = None) -> contextlib.closing[http.client.HTTPConnection]:
        return contextlib.closing(http.client.HTTPConnection(HOST, port or self.port, timeout=PATIENCE))

    def call(
        self,
        path: str,
        body: bytes | Iterable[bytes] | None = None,
        headers: Mapping[str, str] | None = None,
        method: str | None = None,
    ) -> Answer:
        with self.connect() as connection:
            return exchange(connection, method or ("GET" if body is None else "POST"), path, body, headers)

    def begin(self, path: str, name: str) -> Pending:
        """Calls the probe's /spin or /wait, without waiting for the answer."""
        mark, until = self.folder / f"{name}.mark", self.folder / f"{name}.until"
        query = urlencode({"mark": mark, "until": until})
        return Pending(mark, until, self._background.submit(self.call, f"{path}?{query}"))

    def get(self, path: str) -> Answer:
        with self.connect(self.admin_port) as connection:
            return exchange(connection, "GET", path)

    def post(self, path: str, body: Json | bytes, token: str | None = TOKEN) -> Answer:
        headers = {"Content-Type": "application/json"}
        if token is not None:
            headers["Authorization"] = f"Bearer {token}"
        content = body if isinstance(body, bytes) else json.dumps(body).encode()
        with self.connect(self.admin_port) as connection:
            return exchange(connection, "POST", path, content, headers)


@dataclass(frozen=True)
class Pending:
    """A call that goes on until it is released."""

    mark: Path
    until: Path
    answer: Future[Answer]

    def wait_until_running(self) -> None:
        wait_until(lambda: self.mark.exists() or self.answer.done(), "the call begins")
        if self.answer.done():
            raise AssertionError(f"the call ended early: {self.answer.result()}")

    def release(self) -> Answer:
        self.until.touch()
        return self.answer.result()


class Case(unittest.TestCase):
    """Tests that start runtimes of their own."""

    def start(self, source: Json | str | None = None, *arguments: str, **variables: str | None) -> Runtime:
        runtime = Runtime(source, *arguments, **variables)
        self.addCleanup(runtime.close)
        return runtime

    def vacant(self, **variables: str | None) -> Runtime:
        runtime = self.start(None, **variables)
        runtime.wait_for(runtime.admin_port)
        return runtime

    def serving(self, source: Json, **variables: str | None) -> Runtime:
        runtime = self.start(source, **variables)
        runtime.wait_for(runtime.port)
        runtime.wait_for(runtime.admin_port)
        return runtime

    def assert_answer(self, answer: Answer, status: int, text: str) -> None:
        self.assertEqual((answer.status, answer.text), (status, text))

    def assert_error(self, answer: Answer, status: int) -> None:
        self.assertEqual(answer.status, status, answer.body)
        self.assertIsInstance(answer.json["error"], str)


class SharedCase(Case):
    """Tests that share one runtime, which has loaded the probe."""

    runtime: Runtime

    @classmethod
    def source(cls) -> Json:
        return document("probe")

    @classmethod
    def setUpClass(cls) -> None:
        cls.runtime = Runtime(cls.source())
        try:
            cls.runtime.wait_for(cls.runtime.port)
            cls.runtime.wait_for(cls.runtime.admin_port)
        except BaseException:
            cls.runtime.close()
            raise

    @classmethod
    def tearDownClass(cls) -> None:
        cls.runtime.close()

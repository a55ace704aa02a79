"""The second port, with a thread for each connection."""

import contextlib
import hashlib
import hmac
import json
import socket
import threading
import time

from . import source, wire
from .events import JSON
from .settings import MIB
from .source import Document, LoadError
from .supervisor import Supervisor
from .wire import Connection, Refusal, Request, Response

BODY_LIMIT = 16 * MIB
MAX_CONNECTIONS = 256


class Admin:
    def __init__(self, supervisor: Supervisor, token_sha256: str) -> None:
        self._supervisor = supervisor
        self._token_sha256 = token_sha256
        self._places = threading.Semaphore(MAX_CONNECTIONS)

    def run(self, listener: socket.socket) -> None:
        while self._places.acquire():
            try:
                threading.Thread(target=self._serve, args=[wire.accept(listener)], daemon=True).start()
            except (OSError, RuntimeError):  # Out of descriptors or threads, for now.
                self._places.release()
                time.sleep(0.01)

    def _serve(self, peer: socket.socket) -> None:
        connection = Connection(peer)
        try:
            while True:
                request = connection.read_head()
                self._route(request, connection)
                if not request.keep_alive:
                    break
        except Refusal as refusal:
            connection.send_last(_error(refusal.status, refusal))
        except OSError:
            pass
        finally:
            peer.close()
            self._places.release()

    def _route(self, request: Request, connection: Connection) -> None:
        if request.method == "POST":
            self._authorize(request)
        match request.method, request.target.partition("?")[0]:
            case "GET" | "HEAD", "/healthz" | "/ping":
                connection.read_body(request, 0)
                connection.send(Response(200, b"OK"), request)
            case "GET" | "HEAD", "/metrics":
                connection.read_body(request, 0)
                metrics = self._supervisor.board.metrics().encode()
                connection.send(Response(200, metrics, "text/plain; version=0.0.4; charset=utf-8"), request)
            case "POST", "/load" | "/run" as path:
                with self._supervisor.working():
                    self._take_shot(path, request, connection)
            case "POST", "/execute":
                with self._supervisor.working():
                    connection.send(self._execute(connection.read_body(request, BODY_LIMIT)), request)
            case _:
                raise Refusal(404, "There is no such request")

    def _authorize(self, request: Request) -> None:
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        digest = hashlib.sha256(token.encode("latin-1")).hexdigest()
        if scheme.lower() != "bearer" or not hmac.compare_digest(digest.encode(), self._token_sha256.encode()):
            raise Refusal(401, "The token is missing or wrong")

    def _take_shot(self, path: str, request: Request, connection: Connection) -> None:
        supervisor = self._supervisor
        if not supervisor.claim():
            raise Refusal(409, "This runtime has been used")
        failure: LoadError | None = None
        try:
            document = source.parse(connection.read_body(request, BODY_LIMIT))
            if path == "/load":
                supervisor.load(document)
                response = _json(200, {})
            else:
                response = _json(200, supervisor.run_program(document))
        except Exception as error:  # The shot is spent whatever went wrong, so the runtime must not stay.
            failure = error if isinstance(error, LoadError) else LoadError(f"The request failed: {error!r}")
            response = _error(error.status if isinstance(error, Refusal) else 422, failure)

        if path == "/run":
            supervisor.finish(0)
        elif failure:
            supervisor.fail(str(failure), failure.exit_status)
        with contextlib.suppress(OSError):
            if failure:
                request.keep_alive = False
                connection.send_last(response)
            else:
                connection.send(response, request)

    def _execute(self, body: bytes) -> Response:
        if not self._supervisor.is_loaded():
            raise Refusal(409, "No code is loaded")
        try:
            return _json(200, self._supervisor.execute(source.parse(body)))
        except (LoadError, ValueError) as error:
            return _error(400, error)
        except OSError as error:
            return _error(503, error)


def _json(status: int, document: Document) -> Response:
    return Response(status, json.dumps(document).encode(), JSON)


def _error(status: int, error: Exception) -> Response:
    return _json(status, {"error": str(error)})

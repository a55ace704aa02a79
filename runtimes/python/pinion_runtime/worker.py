"""A worker: serves the connections that the supervisor lends it."""

import socket
import sys
from time import monotonic
from types import CoroutineType

from . import channel
from .board import (
    BEGAN,
    BETWEEN,
    CALLING,
    CROWDED,
    DRAINING,
    ENDED,
    METHOD,
    METHOD_NUMBERS,
    OTHER_METHOD,
    PHASE,
    READING,
    WRITING,
    Board,
)
from .events import Members, to_event, to_response
from .function import Function, complete, log_trace
from .wire import Connection, Refusal, Request, Response

OUT_OF_MEMORY = Response(500, b"The function used too much memory")
FAILED = Response(500, b"Internal Server Error")

# A worker waits a moment for the next request, so a busy connection stays clear of the supervisor.
LINGER_MILLIS = 10
# While other connections wait for a worker, it lingers less and takes turns.
CROWDED_LINGER_MILLIS = 1
TURN_SECONDS = 0.02


class Worker:
    def __init__(self, function: Function, board: Board, slot: int, body_limit: int) -> None:
        self._function = function
        self._name = function.context["function-name"]
        self._flags = board.flags
        self._slot = board.slots[slot]
        self._body_limit = body_limit

    def run(self, supervisor: socket.socket) -> None:
        while True:
            _, [peer] = channel.receive(supervisor)
            with peer:
                peer.setblocking(True)  # The code may have set a default timeout for new sockets.
                still_open = self._serve(Connection(peer))
            channel.send(supervisor, still_open)
            sys.stdout.flush()

    def _serve(self, connection: Connection) -> bool:
        state, flags = self._slot.state, self._flags
        turn_ends = monotonic() + TURN_SECONDS
        try:
            while True:
                state[PHASE] = READING
                request = connection.read_head()
                response = self._answer(request, connection.read_body(request, self._body_limit))
                state[PHASE] = WRITING
                if flags[DRAINING]:
                    request.keep_alive = False
                connection.send(response, request)
                if not request.keep_alive:
                    return False
                if connection.unread:
                    continue
                state[PHASE] = BETWEEN
                if flags[CROWDED]:
                    if state[ENDED] > turn_ends or not connection.has_request(CROWDED_LINGER_MILLIS):
                        return True
                elif not connection.has_request(LINGER_MILLIS):
                    return True
        except Refusal as refusal:
            state[PHASE] = WRITING
            connection.send_last(Response(refusal.status, str(refusal).encode()))
            return False
        except OSError:
            return False

    def _answer(self, request: Request, body: bytes) -> Response:
        wishes = Members(status=200, headers={})
        try:
            event = to_event(request, body, wishes)
        except Refusal as refusal:
            return Response(refusal.status, str(refusal).encode())

        state, function = self._slot.state, self._function
        state[METHOD] = method = METHOD_NUMBERS.get(request.method, OTHER_METHOD)
        state[BEGAN] = began = monotonic()
        state[PHASE] = CALLING
        try:
            result = function.handler(event, function.context.copy())
            if type(result) is CoroutineType:
                result = complete(result)
            response, failed = to_response(result, wishes, self._name), False
        except SystemExit:
            raise
        except BaseException as error:
            log_trace(error)
            response, failed = OUT_OF_MEMORY if isinstance(error, MemoryError) else FAILED, True
        state[ENDED] = ended = monotonic()
        self._slot.count(method, ended - began, failed)
        return response

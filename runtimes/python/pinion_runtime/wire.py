"""HTTP/1.1 on blocking sockets.

The standard library's server reads ahead into a buffer that it hides, so its connections cannot move between processes.
"""

import contextlib
import re
import select
import socket
import struct
import time
from dataclasses import dataclass
from http import HTTPStatus

TEXT = "text/plain; charset=utf-8"
STALL_SECONDS = 30
HEAD_LIMIT = 64 * 1024
READ_SIZE = 64 * 1024

_PHRASES = {status.value: status.phrase for status in HTTPStatus}
_CHUNK_SIZE = re.compile(rb"([0-9a-fA-F]{1,16})[ \t]*(;.*)?")


class Refusal(Exception):
    """A request that gets an error status."""

    def __init__(self, status: int, text: str) -> None:
        super().__init__(text)
        self.status = status


@dataclass(slots=True)
class Request:
    method: str
    target: str
    headers: dict[str, str]
    keep_alive: bool


@dataclass(slots=True)
class Response:
    status: int
    body: bytes
    content_type: str = TEXT
    header_lines: str = ""


def listen(address: str, port: int) -> socket.socket:
    both = not address and socket.has_dualstack_ipv6()
    family = socket.AF_INET6 if both or ":" in address else socket.AF_INET
    return socket.create_server((address, port), family=family, backlog=1024, dualstack_ipv6=both)


def accept(listener: socket.socket) -> socket.socket:
    peer, _ = listener.accept()
    peer.setblocking(True)
    peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    # Unlike settimeout(), these hold in every process that has the socket, and cost no call to poll().
    for option in socket.SO_RCVTIMEO, socket.SO_SNDTIMEO:
        peer.setsockopt(socket.SOL_SOCKET, option, struct.pack("ll", STALL_SECONDS, 0))
    return peer


def render(response: Response, keep_alive: bool, method: str = "") -> bytes:
    status, body, lines = response.status, response.body, response.header_lines
    if status in (204, 304):
        body = b""
    else:
        lines += f"Content-Length: {len(body)}\r\n"
    if response.content_type:
        lines += f"Content-Type: {response.content_type}\r\n"
    if not keep_alive:
        lines += "Connection: close\r\n"
    head = f"HTTP/1.1 {status} {_PHRASES.get(status, '')}\r\n{lines}\r\n".encode("latin-1", "replace")
    return head if method == "HEAD" else head + body


class Connection:
    """The server's end. Reading raises OSError once the peer has left or stalls."""

    def __init__(self, peer: socket.socket) -> None:
        self._peer = peer
        self._poll = select.poll()
        self._poll.register(peer, select.POLLIN)
        self.unread = b""

    def has_request(self, wait_millis: int) -> bool:
        return bool(self.unread or self._poll.poll(wait_millis))

    def read_head(self) -> Request:
        first, *lines = self._read_until(b"\r\n\r\n").decode("latin-1").lstrip("\r\n").split("\r\n")
        words = first.split(" ")
        if len(words) != 3 or words[2] not in ("HTTP/1.1", "HTTP/1.0"):
            raise Refusal(400, "The request line is malformed")
        headers: dict[str, str] = {}
        for line in lines:
            name, colon, value = line.partition(":")
            if not colon or " " in name or "\t" in name or "\n" in line:
                raise Refusal(400, "A header is malformed")
            name, value = name.lower(), value.strip(" \t")
            headers[name] = f"{headers[name]}, {value}" if name in headers else value
        keep_alive = words[2] == "HTTP/1.1" and "close" not in headers.get("connection", "").lower()
        return Request(words[0], words[1], headers, keep_alive)

    def read_body(self, request: Request, limit: int) -> bytes:
        coding, length = request.headers.get("transfer-encoding"), request.headers.get("content-length")
        if coding is None and length is None:
            return b""
        if length is not None:
            if coding is not None or not length.isdecimal() or len(length) > 18:
                raise Refusal(400, "The body's length is unclear")
            _check_size(int(length), limit)
        elif coding is not None and coding.lower() != "chunked":
            raise Refusal(501, "The only transfer coding is chunked")
        if request.headers.get("expect", "").lower() == "100-continue":
            self._peer.sendall(b"HTTP/1.1 100 Continue\r\n\r\n")
        return self._read_chunks(limit) if length is None else self._read_exactly(int(length))

    def send(self, response: Response, request: Request) -> None:
        self._peer.sendall(render(response, request.keep_alive, request.method))

    def send_last(self, response: Response) -> None:
        """Answers a request that was not read to its end."""
        with contextlib.suppress(OSError):
            self._peer.sendall(render(response, keep_alive=False))
            self._peer.shutdown(socket.SHUT_WR)
            # Closing with data unread would reset the connection, and the peer could lose the answer.
            deadline = time.monotonic() + STALL_SECONDS
            while time.monotonic() < deadline and self._poll.poll(2000):
                self._receive()

    def _read_chunks(self, limit: int) -> bytes:
        body = bytearray()
        while True:
            line = _CHUNK_SIZE.fullmatch(self._read_until(b"\r\n"))
            if not line:
                raise Refusal(400, "A chunk's size is malformed")
            size = int(line[1], 16)
            if size == 0:
                break
            _check_size(len(body) + size, limit)
            body += self._read_exactly(size)
            if self._read_exactly(2) != b"\r\n":
                raise Refusal(400, "A chunk is longer than it says")
        trailers = 0
        while trailer := self._read_until(b"\r\n"):
            trailers += len(trailer)
            _check_size(trailers, HEAD_LIMIT)
        return bytes(body)

    def _read_until(self, end: bytes) -> bytes:
        data = self.unread or self._receive()
        while (index := data.find(end)) < 0:
            if len(data) > HEAD_LIMIT:
                raise Refusal(431, "The headers are too large")
            data += self._receive()
        self.unread = data[index + len(end) :]
        return data[:index]

    def _read_exactly(self, size: int) -> bytes:
        if len(self.unread) >= size:
            data, self.unread = self.unread[:size], self.unread[size:]
            return data
        whole, self.unread = bytearray(self.unread), b""
        while len(whole) < size:
            whole += self._receive(min(size - len(whole), READ_SIZE))
        return bytes(whole)

    def _receive(self, most: int = READ_SIZE) -> bytes:
        data = self._peer.recv(most)
        if not data:
            raise ConnectionAbortedError
        return data


def _check_size(size: int, limit: int) -> None:
    if size > limit:
        raise Refusal(413, f"The body is larger than {limit} bytes")

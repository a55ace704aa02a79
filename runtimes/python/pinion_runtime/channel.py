"""Messages between the runtime's processes: JSON, with sockets attached."""

import json
import os
import socket
from collections.abc import Sequence
from typing import Any


def send(channel: socket.socket, message: Any, attached: Sequence[socket.socket] = ()) -> None:
    content = json.dumps(message, allow_nan=False).encode()
    size = len(content).to_bytes(4, "big")
    if attached:
        socket.send_fds(channel, [size], [each.fileno() for each in attached])
        channel.sendall(content)
    else:
        channel.sendall(size + content)


def receive(channel: socket.socket) -> tuple[Any, list[socket.socket]]:
    """Raises OSError once the other process has ended."""
    size, descriptors, _, _ = socket.recv_fds(channel, 4, 2)
    for descriptor in descriptors:
        os.set_inheritable(descriptor, False)
    size += _read(channel, 4 - len(size))
    message = json.loads(_read(channel, int.from_bytes(size, "big")))
    return message, [socket.socket(fileno=descriptor) for descriptor in descriptors]


def _read(channel: socket.socket, size: int) -> bytes:
    content = bytearray()
    while len(content) < size:
        part = channel.recv(size - len(content))
        if not part:
            raise ConnectionAbortedError
        content += part
    return bytes(content)

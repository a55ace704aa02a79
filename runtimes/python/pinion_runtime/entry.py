"""An execution: calls one entry, as Qinling does."""

import inspect
import os
import socket
import sys
from typing import Any

from . import channel, function


def run(supervisor: socket.socket, log: socket.socket) -> None:
    os.dup2(log.fileno(), 1)
    os.dup2(log.fileno(), 2)
    (entry, given), _ = channel.receive(supervisor)
    try:
        output = _call(entry, given)
        sys.stdout.flush()
        channel.send(supervisor, {"success": True, "output": output})
    except Exception as error:
        sys.stdout.flush()
        function.log_trace(error)
        text = "Function used too much memory." if isinstance(error, MemoryError) else str(error) or repr(error)
        channel.send(supervisor, {"success": False, "output": text})


def _call(entry: str, keywords: dict[str, Any]) -> Any:
    target = function.find(entry)
    positional = [keywords.pop("__function_input")] if "__function_input" in keywords else []
    parameters = inspect.signature(target).parameters
    if "context" in parameters or any(each.kind is each.VAR_KEYWORD for each in parameters.values()):
        keywords["context"] = {"os_session": None}
    result = target(*positional, **keywords)
    return function.complete(result) if inspect.iscoroutine(result) else result

"""Imports the user's code into this process, and calls it."""

import functools
import importlib
import os
import re
import site
import sys
import traceback
from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .settings import Settings
from .source import LoadError, Source

if TYPE_CHECKING:
    from asyncio import AbstractEventLoop


@dataclass(frozen=True)
class Function:
    handler: Callable[..., Any]
    context: dict[str, str]


def load(source: Source, dependencies: str, settings: Settings) -> Function:
    module, _, name = source.handler.rpartition(".")
    timeout, memory_limit = str(source.timeout).removesuffix(".0"), str(settings.memory_limit)
    try:
        os.environ.update(
            source.env,
            MOD_NAME=module,
            FUNC_HANDLER=name,
            FUNC_TIMEOUT=timeout,
            FUNC_RUNTIME=source.runtime,
            FUNC_MEMORY_LIMIT=memory_limit,
            FUNC_PORT=str(settings.port),
        )
        os.chdir(source.folder)
        _forget_namesakes(source.folder)
        sys.path.insert(0, source.folder)
        if dependencies:
            sys.path.insert(1, dependencies)
            site.addsitedir(dependencies)
        handler = find(source.handler)
    except LoadError:
        raise
    except BaseException as error:
        raise LoadError(_describe(error, source.folder)) from error
    context = {"function-name": source.name, "timeout": timeout, "runtime": source.runtime}
    return Function(handler, context | {"memory-limit": memory_limit})


def find(entry: str) -> Callable[..., Any]:
    module, _, name = entry.rpartition(".")
    if not module:
        raise LoadError(f"The handler {entry!r} is not of the form module.function")
    found: object = getattr(importlib.import_module(module), name, None)
    if not callable(found):
        raise LoadError(f"The module {module} has no function {name}")
    return found


def complete(coroutine: Coroutine[Any, Any, Any]) -> Any:
    return _event_loop(os.getpid()).run_until_complete(coroutine)


@functools.cache
def _event_loop(_pid: int) -> "AbstractEventLoop":
    """One for each process, so that a client that one call opens still works in the next."""
    import asyncio  # Slow to import, and most functions do without.

    loop = asyncio.new_event_loop()
    asyncio.set_event_loop(loop)
    return loop


def log_trace(error: BaseException) -> None:
    """Prints the trace without the runtime's own frames above the user's."""
    trace = error.__traceback__
    while trace and os.path.dirname(trace.tb_frame.f_code.co_filename) == os.path.dirname(__file__):
        trace = trace.tb_next
    sys.stderr.write("".join(traceback.format_exception(type(error), error, trace)))


def _forget_namesakes(folder: str) -> None:
    """The user's token.py or queue.py must win over a module that only the runtime imported."""
    names = {
        entry.removesuffix(".py")
        for entry in os.listdir(folder)
        if entry.endswith(".py") or os.path.exists(f"{folder}/{entry}/__init__.py")
    }
    names = names.intersection(sys.modules).difference(sys.builtin_module_names, ["__main__"])
    if names:
        for loaded in [loaded for loaded in sys.modules if loaded.partition(".")[0] in names]:
            del sys.modules[loaded]


def _describe(error: BaseException, folder: str) -> str:
    """Names the last line of the user's that led to the error, and nothing that differs between starts."""
    places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
    text = str(error)
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        places.append((error.filename, error.lineno))
        text = error.msg
    own = [f"{file}:{line}: " for file, line in places if file.startswith(folder + "/")]
    message = f"{own[-1] if own else ''}{type(error).__name__}: {text}"
    return re.sub(r" at 0x[0-9a-f]+", "", message.replace(folder + "/", "").replace(folder, "."))

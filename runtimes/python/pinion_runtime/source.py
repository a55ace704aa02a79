"""Reads a source document, and puts its files on disk."""

import base64
import json
import os
import shutil
from dataclasses import dataclass
from typing import Any, TypeVar

T = TypeVar("T")
Document = dict[str, Any]


class LoadError(Exception):
    """The code, or the document around it, is wrong."""

    exit_status = 65


@dataclass(frozen=True)
class Source:
    folder: str
    name: str
    runtime: str
    handler: str
    timeout: float
    idle_seconds: float
    env: dict[str, str]


def parse(content: bytes) -> Document:
    try:
        document = json.loads(content)
    except (ValueError, RecursionError) as error:
        raise LoadError(f"The document is not JSON: {error}") from None
    if not isinstance(document, dict):
        raise LoadError("The document is not a JSON object")
    return document


def read(path: str) -> Document:
    try:
        with open(path, "rb") as file:
            return parse(file.read())
    except OSError as error:
        raise LoadError(f"The source document cannot be read: {error}") from None


def member(document: Document, name: str, default: T) -> T:
    """A member of the default's type."""
    value = document.get(name)
    if value is None:
        return default
    if not isinstance(value, type(default)):
        raise LoadError(f"{name} must be a {type(default).__name__}")
    return value


def number(document: Document, name: str, default: float) -> float:
    """A member that is above 0. With 0 it counts as absent."""
    value = document.get(name) or default
    if type(value) not in (int, float) or not 0 <= value < 1e15:
        raise LoadError(f"{name} must be a positive number")
    return float(value)


def texts(document: Document, name: str) -> dict[str, str]:
    mapping: dict[str, Any] = member(document, name, {})
    if not all(isinstance(value, str) for value in mapping.values()):
        raise LoadError(f"Each value in {name} must be text")
    return mapping


def unpack(document: Document, folder: str) -> Source:
    write_files(document, folder)
    return Source(
        folder=folder,
        name=member(document, "name", ""),
        runtime=member(document, "runtime", ""),
        handler=member(document, "handler", ""),
        timeout=number(document, "timeoutSeconds", 180),
        idle_seconds=number(document, "idleSeconds", 0),
        env=texts(document, "env"),
    )


def write_files(document: Document, folder: str) -> None:
    try:
        os.mkdir(folder)
        if origin := member(document, "folder", ""):
            _copy(origin, folder)
        for path, text in texts(document, "files").items():
            _write(folder, path, text.encode())
        for path, text in texts(document, "binaryFiles").items():
            _write(folder, path, base64.b64decode("".join(text.split()), validate=True))
        if dependencies := member(document, "dependencies", ""):
            _write(folder, "requirements.txt", dependencies.encode())
    except (OSError, ValueError) as error:
        raise LoadError(f"The files cannot be written: {error}".replace(folder + "/", "")) from None


def _write(folder: str, path: str, content: bytes) -> None:
    if "\\" in path or {"", ".", ".."} & set(path.split("/")):
        raise LoadError(f"The path {path!r} is refused: it must be relative, without '.', '..' or a backslash")
    target = os.path.join(folder, path)
    os.makedirs(os.path.dirname(target), exist_ok=True)
    with open(target, "wb") as file:
        file.write(content)


def _copy(origin: str, folder: str) -> None:
    """Unlike copytree(), makes a copy that can be written to even if the origin cannot."""
    for entry in os.scandir(origin):
        target = os.path.join(folder, entry.name)
        if entry.name.startswith(".."):  # A mounted ConfigMap has each file a second time under such a name.
            continue
        if entry.is_dir():
            os.mkdir(target)
            _copy(entry.path, target)
        elif entry.is_file():
            shutil.copyfile(entry.path, target)
            os.chmod(target, entry.stat().st_mode & 0o777 | 0o600)

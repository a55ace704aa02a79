"""From a request to a handler's event, and from its result to a response."""

import base64
import json
import os
import re
import string
from collections.abc import Mapping
from datetime import datetime
from typing import Any
from urllib.parse import parse_qsl, quote, unquote

from .wire import TEXT, Refusal, Request, Response

JSON = "application/json"

_HEADER_NAME = re.compile(r"[\w!#$%&'*+.^`|~-]+", re.ASCII)
_LINE_BREAK = re.compile(r"[\r\n\0]")
_FRAMING = {"connection", "content-length", "transfer-encoding"}
_UNESCAPED = string.punctuation.replace('"', "").replace("%", "")
_encode_json = json.JSONEncoder(allow_nan=False).encode


class Members(dict[str, Any]):
    """Both `response.status` and `response["status"]` work, since Kubeless gave Python objects here."""

    __slots__ = ()

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None

    def __setattr__(self, name: str, value: Any) -> None:
        self[name] = value


def to_event(request: Request, body: bytes, wishes: Members) -> dict[str, Any]:
    headers = request.headers
    path, _, search = request.target.partition("?")
    query = dict(reversed(parse_qsl(search, keep_blank_values=True))) if search else {}
    extensions: dict[str, Any] = {
        "request": Members(method=request.method, path=path, query=query, headers=headers, body=body),
        "response": wishes,
    }
    content_type = headers.get("content-type")
    if content_type and _media_type(content_type) == "application/cloudevents+json":
        attributes, data = _read_structured(body)
    elif "ce-specversion" in headers:
        attributes = {name[3:]: unquote(value) for name, value in headers.items() if name.startswith("ce-")}
        if content_type:
            attributes["datacontenttype"] = content_type
        data = _read_data(body, content_type)
    else:
        return {
            "data": _read_data(body, content_type) if body else "",
            "event-id": headers.get("event-id"),
            "event-time": headers.get("event-time"),
            "event-namespace": headers.get("event-namespace"),
            "event-type": headers.get("event-type", content_type),
            "extensions": extensions,
        }
    extensions["cloudevent"] = attributes
    return {
        "data": data,
        "event-id": attributes.get("id"),
        "event-time": attributes.get("time"),
        "event-namespace": attributes.get("source"),
        "event-type": attributes.get("datacontenttype"),
        "extensions": extensions,
    }


def _media_type(content_type: str) -> str:
    return content_type.partition(";")[0].strip().lower()


def _is_json(content_type: str | None) -> bool:
    return content_type is not None and _media_type(content_type).endswith(("/json", "+json"))


def _read_data(body: bytes, content_type: str | None) -> Any:
    if body and _is_json(content_type):
        return _parse(body)
    try:
        return body.decode()
    except UnicodeDecodeError:
        return body


def _parse(body: bytes) -> Any:
    try:
        return json.loads(body)
    except (ValueError, RecursionError) as error:
        raise Refusal(400, f"The body is not JSON: {error}") from None


def _read_structured(body: bytes) -> tuple[dict[str, Any], Any]:
    attributes = _parse(body)
    if not isinstance(attributes, dict):
        raise Refusal(400, "A structured CloudEvent must be a JSON object")
    data, encoded = attributes.pop("data", ""), attributes.pop("data_base64", None)
    if encoded is not None:
        try:
            content = base64.b64decode(encoded, validate=True)
        except (ValueError, TypeError):
            raise Refusal(400, "data_base64 is not base64") from None
        data = _read_data(content, str(attributes.get("datacontenttype", "")))
    return attributes, data


def to_response(result: Any, wishes: Members, function_name: str) -> Response:
    """Raises an exception for a result, status or header that cannot be sent."""
    if type(result) is str:
        response = Response(200, result.encode())
    elif (event := _as_cloudevent(result)) is not None:
        response = _write_cloudevent({"id": os.urandom(16).hex(), "source": function_name} | event)
    else:
        response = _write_data(result)
    if (status := wishes["status"]) != 200:
        response.status = int(status)
        if not 200 <= response.status <= 599:
            raise ValueError(f"{status} cannot be the status of an answer")
    if headers := wishes["headers"]:
        for name, values in headers.items():
            for value in values if isinstance(values, list) else [values]:
                _add_header(response, name, str(value))
    return response


def _as_cloudevent(result: Any) -> dict[str, Any] | None:
    if type(result).__module__.startswith("cloudevents."):
        result = {**result.get_attributes(), "data": result.get_data()}
    if isinstance(result, Mapping) and "specversion" in result and "type" in result:
        return {name: value for name, value in result.items() if value is not None}
    return None


def _write_data(data: Any) -> Response:
    if data is None:
        return Response(200, b"", "")
    if isinstance(data, str):
        return Response(200, data.encode(), TEXT)
    if isinstance(data, bytes | bytearray | memoryview):
        return Response(200, bytes(data), "application/octet-stream")
    return Response(200, _encode_json(data).encode(), JSON)


def _write_cloudevent(event: dict[str, Any]) -> Response:
    data, content_type = event.pop("data", None), event.pop("datacontenttype", None)
    if "data_base64" in event:
        data = base64.b64decode(event.pop("data_base64"))
    elif isinstance(data, str) and _is_json(content_type):
        data = _encode_json(data)
    response = _write_data(data)
    if content_type:
        _add_header(response, "content-type", content_type)
    for name, value in event.items():
        _add_header(response, f"ce-{name}", quote(_attribute_text(value), safe=_UNESCAPED))
    return response


def _attribute_text(value: object) -> str:
    if isinstance(value, datetime):
        return (value if value.tzinfo else value.astimezone()).isoformat()
    return str(value).lower() if isinstance(value, bool) else str(value)


def _add_header(response: Response, name: str, value: str) -> None:
    if not _HEADER_NAME.fullmatch(name) or _LINE_BREAK.search(value):
        raise ValueError(f"{name!r}: {value!r} cannot be a header")
    if name.lower() == "content-type":
        response.content_type = value
    elif name.lower() not in _FRAMING:
        response.header_lines += f"{name}: {value}\r\n"

"""Sends the cases of SdkIT to the URL given, with the official SDK, in binary and in structured mode."""

import sys
import urllib.request
from datetime import UTC, datetime

from cloudevents.core.bindings.http import to_binary_event, to_structured_event
from cloudevents.core.v1.event import CloudEvent

CASES: dict[str, tuple[str, dict[str, object] | str | bytes]] = {
    "json": ("application/json", {"name": "Zoë €", "list": [1, 2.5, None]}),
    "text": ("text/plain", "plain ü\n"),
    "bytes": ("application/octet-stream", bytes([0, 255, 128, 10])),
}

opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
for mode, encode in {"binary": to_binary_event, "structured": to_structured_event}.items():
    for name, (content_type, data) in CASES.items():
        attributes = {
            "id": f"{mode}-{name}",
            "type": "com.example.order",
            "source": "/shop?x=1",
            "subject": "order 1",
            "count": 7,
            "time": datetime(2026, 1, 31, 12, 0, 0, 120000, UTC),
            "datacontenttype": content_type,
        }
        message = encode(CloudEvent(attributes, data))
        opener.open(urllib.request.Request(sys.argv[1], message.body, message.headers)).close()

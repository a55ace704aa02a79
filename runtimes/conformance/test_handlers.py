"""What a handler takes and returns, and the HTTP around it."""

import json
import socket
from typing import Any

from harness import (
    HOST,
    MEMORY_LIMIT,
    MIB,
    PATIENCE,
    Answer,
    Json,
    SharedCase,
    document,
    encode,
    exchange,
    fixture,
    wait_until,
)

JSON = {"Content-Type": "application/json"}
STRUCTURED = {"Content-Type": "application/cloudevents+json; charset=utf-8"}
NOT_UTF8 = bytes(range(256))
ATTRIBUTES = {
    "specversion": "1.0",
    "id": "e-1",
    "source": "/shop",
    "type": "order.placed",
    "time": "2024-05-06T07:08:09Z",
    "region": "north",
}


class Handlers(SharedCase):
    @classmethod
    def source(cls) -> Json:
        return document(
            "probe",
            files={"notes/read me.txt": "é\n"},
            binaryFiles={"blob.bin": encode(NOT_UTF8)},
            env={"GREETING": "good day"},
            memberOfALaterVersion=True,
        )

    def echo(self, body: bytes | None = None, headers: dict[str, str] | None = None) -> Any:
        answer = self.runtime.call("/echo", body, headers)
        self.assertEqual(answer.status, 200, answer.body)
        return answer.json

    def returning(self, value: object) -> Answer:
        return self.runtime.call("/data", json.dumps(value).encode(), JSON)

    def assert_members(self, actual: Json, expected: Json) -> None:
        self.assertEqual({name: actual.get(name) for name in expected}, expected)

    def test_a_json_body_is_parsed(self) -> None:
        for kind in "application/json", "Application/JSON; charset=utf-8", "application/problem+json":
            seen = self.echo('{"a": [1, 2.5, "é", true]}'.encode(), {"Content-Type": kind})
            self.assert_members(seen, {"kind": "json", "data": {"a": [1, 2.5, "é", True]}, "event-type": kind})

    def test_another_body_is_text_or_else_bytes(self) -> None:
        form = {"Content-Type": "application/x-www-form-urlencoded"}
        self.assert_members(self.echo("a=é&b".encode(), form), {"kind": "text", "data": "a=é&b"})
        self.assert_members(self.echo(NOT_UTF8), {"kind": "bytes", "data": encode(NOT_UTF8)})

    def test_an_empty_body_is_empty_text(self) -> None:
        self.assert_members(self.echo(), {"kind": "text", "data": ""})
        self.assert_members(self.echo(b"", JSON), {"kind": "text", "data": ""})

    def test_json_that_does_not_parse_is_refused(self) -> None:
        for headers in JSON, STRUCTURED:
            self.assertEqual(self.runtime.call("/echo", b'{"a": ', headers).status, 400)
        self.assertEqual(self.runtime.call("/echo", b"[]", STRUCTURED).status, 400)
        self.assertEqual(self.runtime.call("/text").status, 200)

    def test_event_headers_reach_the_event(self) -> None:
        headers = {"event-id": "7", "event-time": "noon", "event-namespace": "cron", "event-type": "text/x-tick"}
        seen = self.echo(b"tick", headers | {"Content-Type": "text/plain"})
        self.assert_members(seen, {**headers, "cloudevent": None})

    def test_the_request_is_described(self) -> None:
        answer = self.runtime.call("/a/b?x=1&x=2&y=%C3%A9+z&empty=", NOT_UTF8, {"X-Mixed-Case": "Kept"}, "PUT")
        request = answer.json["request"]
        query = {"x": "1", "y": "é z", "empty": ""}
        self.assert_members(request, {"method": "PUT", "path": "/a/b", "query": query, "body": encode(NOT_UTF8)})
        self.assertEqual(request["headers"]["x-mixed-case"], "Kept")

    def test_every_method_and_path_calls_the_handler(self) -> None:
        calls = {"GET": "/healthz", "POST": "/load", "DELETE": "/", "PATCH": "/metrics", "OPTIONS": "/ping"}
        for method, path in calls.items():
            request = self.runtime.call(path, method=method).json["request"]
            self.assert_members(request, {"method": method, "path": path})

    def test_a_binary_cloudevent_is_read(self) -> None:
        headers = {f"Ce-{name}": value for name, value in ATTRIBUTES.items()} | {"ce-subject": "caf%C3%A9+1"}
        self.assert_order(self.echo(b'{"n": 1}', headers | JSON))

    def test_a_structured_cloudevent_is_read(self) -> None:
        event = {**ATTRIBUTES, "subject": "café+1", "datacontenttype": "application/json", "data": {"n": 1}}
        self.assert_order(self.echo(json.dumps(event).encode(), STRUCTURED))

    def assert_order(self, seen: Json) -> None:
        self.assert_members(seen, {"data": {"n": 1}, "event-id": "e-1", "event-namespace": "/shop"})
        self.assert_members(seen, {"event-time": ATTRIBUTES["time"], "event-type": "application/json"})
        self.assertEqual(seen["cloudevent"], ATTRIBUTES | {"subject": "café+1", "datacontenttype": "application/json"})

    def test_a_structured_cloudevent_may_carry_bytes(self) -> None:
        event = ATTRIBUTES | {"datacontenttype": "image/png", "data_base64": encode(NOT_UTF8)}
        seen = self.echo(json.dumps(event).encode(), STRUCTURED)
        self.assert_members(seen, {"kind": "bytes", "data": encode(NOT_UTF8), "event-type": "image/png"})

    def test_the_context_describes_the_function(self) -> None:
        expected = {"function-name": "probe", "timeout": "180", "runtime": "tested", "memory-limit": str(MEMORY_LIMIT)}
        self.assert_members(self.echo()["context"], expected)

    def test_results_get_their_content_type(self) -> None:
        text = self.runtime.call("/text")
        self.assert_answer(text, 200, "héllo")
        self.assertEqual(text.headers["Content-Type"], "text/plain; charset=utf-8")
        binary = self.runtime.call("/bytes", NOT_UTF8)
        self.assertEqual((binary.body, binary.headers["Content-Type"]), (NOT_UTF8, "application/octet-stream"))
        self.assert_answer(self.runtime.call("/nothing"), 200, "")
        others: list[object] = [{"type": "no event", "é": [1]}, [], 0, False]
        for value in others:
            answer = self.returning(value)
            self.assertEqual((answer.json, answer.headers.get_content_type()), (value, "application/json"))

    def test_the_handler_sets_status_and_headers(self) -> None:
        answer = self.runtime.call("/respond")
        self.assert_answer(answer, 201, "made")
        self.assertEqual(answer.headers.get_all("Content-Type"), ["text/html"])
        self.assertEqual(answer.headers["X-Probe"], "yes")
        self.assertNotIn("X-Probe", self.runtime.call("/text").headers)

    def test_a_cloudevent_is_answered_in_binary_mode(self) -> None:
        answer = self.returning({**ATTRIBUTES, "subject": "café\r\n100%", "data": {"n": 2}})
        self.assertEqual({name: answer.headers[f"ce-{name}"] for name in ATTRIBUTES}, ATTRIBUTES)
        self.assertEqual(answer.headers["ce-subject"], "caf%C3%A9%0D%0A100%25")
        self.assertEqual((answer.json, answer.headers.get_content_type()), ({"n": 2}, "application/json"))
        self.assertNotIn("ce-data", answer.headers)

    def test_a_cloudevent_reply_gets_an_id_and_a_source(self) -> None:
        event = {"specversion": "1.0", "type": "row", "datacontenttype": "text/csv", "data": "a,b"}
        first, second = self.returning(event), self.returning(event)
        self.assertEqual((first.text, first.headers["Content-Type"]), ("a,b", "text/csv"))
        self.assertNotIn("ce-datacontenttype", first.headers)
        self.assertTrue(first.headers["ce-source"])
        self.assertNotEqual(first.headers["ce-id"], second.headers["ce-id"])

    def test_the_code_sees_its_variables(self) -> None:
        self.assert_answer(self.runtime.call("/greeting"), 200, "good day")
        module, _, function = fixture("probe")["handler"].rpartition(".")
        expected = {
            "MOD_NAME": module,
            "FUNC_HANDLER": function,
            "FUNC_TIMEOUT": "180",
            "FUNC_RUNTIME": "tested",
            "FUNC_MEMORY_LIMIT": str(MEMORY_LIMIT),
            "FUNC_PORT": str(self.runtime.port),
        }
        self.assertEqual({name: self.runtime.call("/env", name.encode()).text for name in expected}, expected)

    def test_the_code_works_in_its_folder(self) -> None:
        self.assertEqual(self.runtime.call("/read", b"notes/read me.txt").text, "é\n")
        self.assertEqual(self.runtime.call("/read", b"blob.bin").body, NOT_UTF8)

    def test_what_the_code_prints_is_logged_at_once(self) -> None:
        self.runtime.call("/print", b"a line for the log")
        wait_until(lambda: "a line for the log" in self.runtime.log, "the line is in the log")

    def test_a_body_may_come_in_chunks(self) -> None:
        chunks = [b"a", NOT_UTF8 * 1000, b"\r\n0\r\n\r\n"]
        self.assertEqual(self.runtime.call("/bytes", iter(chunks)).body, b"".join(chunks))

    def test_a_body_may_have_16_mib(self) -> None:
        body = NOT_UTF8 * (16 * MIB // len(NOT_UTF8))
        answer = self.runtime.call("/bytes", body)
        self.assertEqual((answer.status, len(answer.body)), (200, len(body)))
        self.assertTrue(answer.body == body)
        self.assertEqual(self.runtime.call("/bytes", body + b"!").status, 413)
        self.assertEqual(self.runtime.call("/text").status, 200)

    def test_a_connection_is_kept_alive(self) -> None:
        with self.runtime.connect() as connection:
            connection.connect()
            first = connection.sock
            self.assertEqual(exchange(connection, "POST", "/bytes", iter([b"a", b"b"])).body, b"ab")
            self.assertEqual(exchange(connection, "POST", "/nothing", b"unread").body, b"")
            self.assertEqual(exchange(connection, "GET", "/text").text, "héllo")
            self.assertIs(connection.sock, first)

    def test_head_gets_no_body(self) -> None:
        with socket.create_connection((HOST, self.runtime.port), PATIENCE) as raw, raw.makefile("rb") as stream:
            raw.sendall(b"HEAD /text HTTP/1.1\r\nHost: probe\r\nConnection: close\r\n\r\n")
            head, _, body = stream.read().partition(b"\r\n\r\n")
        self.assertRegex(head, rb"(?is)^HTTP/1.1 200.*content-type: text/plain")
        self.assertEqual(body, b"")

"""What is particular to Python. Run with: python3 -m unittest discover runtimes/python/tests"""

import os
import signal
import socket
import sys
import tempfile
import textwrap
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "conformance"))

import harness
from harness import HOST, MIB, PATIENCE, Case, Runtime, SharedCase, exchange, wait_until

from pinion_runtime.board import MAX_WORKERS
from pinion_runtime.usage import Gauge

ROOT = Path(__file__).resolve().parents[1]
harness.configure([sys.executable, str(ROOT / "pinion_runtime")], ROOT / "fixtures")


def source(code: str, **files: str) -> harness.Json:
    modules = {f"{name}.py": textwrap.dedent(text) for name, text in {"main": code, **files}.items()}
    return {"name": "test", "handler": "main.handler", "files": modules}


class Code(Case):
    def test_async_handlers_share_one_loop(self) -> None:
        code = """
            import asyncio
            loops = set()
            async def handler(event, context):
                await asyncio.sleep(0)
                loops.add(asyncio.get_running_loop())
                return len(loops)
        """
        runtime = self.serving(source(code))
        self.assertEqual([runtime.call("/").text for _ in range(3)], ["1"] * 3)

    def test_no_module_of_the_runtime_hides_one_of_the_user(self) -> None:
        names = ["worker", "settings", "source", "queue", "hmac", "http", "uuid"]
        code = f"""
            import {", ".join(names)}
            def handler(event, context):
                return [module.NAME for module in ({", ".join(names)})]
        """
        runtime = self.vacant()
        files = {name: f"NAME = {name!r}" for name in names}
        self.assertEqual(runtime.post("/load", source(code, **files)).status, 200)
        self.assertEqual(runtime.call("/").json, names)

    def test_code_may_fork_and_change_the_socket_defaults(self) -> None:
        code = """
            import multiprocessing, os, socket, time
            socket.setdefaulttimeout(0)
            def handler(event, context):
                if event["data"] == "crash":
                    multiprocessing.Process(target=time.sleep, args=[1000]).start()
                    os.abort()
                with multiprocessing.Pool(2) as pool:
                    return pool.map(abs, [-1, -2])
        """
        runtime = self.serving(source(code))
        self.assertEqual(runtime.call("/", bytes(4 * MIB)).json, [1, 2])
        self.assert_answer(runtime.call("/", b"crash"), 500, "The function crashed")
        self.assertIn('main.py", line 7', runtime.log)

    def test_an_answer_that_cannot_be_sent_is_a_failure(self) -> None:
        code = """
            def handler(event, context):
                response = event["extensions"]["response"]
                return eval(event["data"])
        """
        runtime = self.serving(source(code))
        for bad in "object()", "float('nan')", "response.update(status=99)", r"response.headers.update(a='\r\nb: c')":
            self.assert_answer(runtime.call("/", bad.encode()), 500, "Internal Server Error")
        self.assert_answer(runtime.call("/", b"setattr(response, 'status', 204) or 'dropped'"), 204, "")
        cookies = runtime.call("/", b"response.headers.update({'Set-Cookie': ['a=1', 'b=2'], 'Content-Length': 9})")
        self.assertEqual((cookies.headers.get_all("Set-Cookie"), cookies.body), (["a=1", "b=2"], b""))
        self.assertIn("crashed", runtime.call("/", b"exit()").text)

    def test_an_import_that_takes_too_much_memory_is_refused(self) -> None:
        runtime = self.start(source("import time\nblocks = [b'x' * 2**20 for _ in range(1024)]\ntime.sleep(10)"))
        self.assertEqual(runtime.exit_status(), 65)
        self.assertIn("memory", runtime.last_words)

    def test_entries_take_qinlings_arguments(self) -> None:
        code = """
            def handler(event, context): pass
            def main(first, *, context, second): return [first, second, context]
        """
        answer = self.serving(source(code)).post("/execute", {"input": {"__function_input": 1, "second": 2}})
        self.assertEqual(answer.json["output"], [1, 2, {"os_session": None}])


class Processes(Case):
    def pid(self, runtime: Runtime, which: bytes) -> int:
        return int(runtime.call("/", which).text)

    def serving_pids(self) -> Runtime:
        return self.serving(source("import os\ndef handler(event, context): return getattr(os, event['data'])()"))

    def test_an_idle_worker_that_dies_is_replaced(self) -> None:
        runtime = self.serving_pids()
        first = self.pid(runtime, b"getpid")
        os.kill(first, signal.SIGKILL)
        wait_until(lambda: runtime.call("/", b"getpid").status == 200, "another worker answers")
        self.assertNotEqual(self.pid(runtime, b"getpid"), first)

    def test_the_runtime_exits_if_it_can_fork_no_more_workers(self) -> None:
        runtime = self.serving_pids()
        os.kill(self.pid(runtime, b"getppid"), signal.SIGKILL)
        self.assertEqual(runtime.exit_status(), 1)

    def test_more_busy_connections_than_workers_take_turns(self) -> None:
        runtime = self.serving_pids()
        served: set[int] = set()
        pids: set[str] = set()
        clients = MAX_WORKERS * 2

        def call_until_all_are_served(client: int) -> None:
            with runtime.connect() as connection:
                while len(served) < clients:
                    pids.add(exchange(connection, "POST", "/", b"getpid").text)
                    served.add(client)

        with ThreadPoolExecutor(clients) as pool:
            list(pool.map(call_until_all_are_served, range(clients)))
        self.assertLessEqual(len(pids), MAX_WORKERS)
        self.assertTrue(all(pid.isdigit() for pid in pids))


class Http(SharedCase):
    def raw(self, request: bytes) -> bytes:
        with socket.create_connection((HOST, self.runtime.port), PATIENCE) as peer, peer.makefile("rb") as stream:
            peer.sendall(request)
            return stream.read()

    def test_malformed_requests_are_refused(self) -> None:
        post = b"POST / HTTP/1.1\r\n"
        for status, request in [
            (400, b"hello\r\n\r\n"),
            (400, post + b"Content-Length : 1\r\n\r\n"),
            (400, post + b"Content-Length: -1\r\n\r\n"),
            (400, post + b"Content-Length: 1\r\nContent-Length: 2\r\n\r\n"),
            (400, post + b"Content-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n"),
            (400, post + b"Transfer-Encoding: chunked\r\n\r\n-1\r\n"),
            (400, post + b"Transfer-Encoding: chunked\r\n\r\n1\r\nabc\r\n"),
            (501, post + b"Transfer-Encoding: gzip\r\n\r\n"),
            (431, post + b"a" * MIB),
        ]:
            self.assertEqual(self.raw(request)[:12], b"HTTP/1.1 %d" % status, request[:80])

    def test_pipelined_requests_are_answered_in_order(self) -> None:
        first = b"POST /data HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n3;x=y\r\none\r\n0\r\nA: b\r\n\r\n"
        second = b"POST /data HTTP/1.0\r\nContent-Length: 3\r\n\r\ntwo"
        self.assertRegex(self.raw(first + second), rb"(?s)^HTTP/1.1 200.*\r\n\r\noneHTTP/1.1 200.*\r\n\r\ntwo$")

    def test_a_client_that_expects_it_is_told_to_continue(self) -> None:
        with socket.create_connection((HOST, self.runtime.port), PATIENCE) as peer, peer.makefile("rb") as stream:
            peer.sendall(b"POST /data HTTP/1.1\r\nContent-Length: 1\r\nExpect: 100-continue\r\n\r\n")
            self.assertEqual(stream.readline(), b"HTTP/1.1 100 Continue\r\n")


class Cgroup(unittest.TestCase):
    def gauge(self, limit: int, files: dict[str, Any]) -> Gauge:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        Path(folder.name, "memory").mkdir()
        for name, content in files.items():
            Path(folder.name, name).write_text(f"{content}\n")
        return Gauge(limit, folder.name)

    def test_the_page_cache_does_not_count(self) -> None:
        stat = f"anon 1\ninactive_file {30 * MIB}\nactive_file {10 * MIB}\ntotal_active_file {10 * MIB}"
        for names in [
            ("memory.max", "memory.current", "memory.stat"),
            ("memory/memory.limit_in_bytes", "memory/memory.usage_in_bytes", "memory/memory.stat"),
        ]:
            gauge = self.gauge(4096 * MIB, dict(zip(names, [4096 * MIB, 4040 * MIB, stat], strict=True)))
            self.assertEqual([gauge.room_below(level * MIB) / MIB for level in (3999, 4001, 4050)], [-1, 1, 10])

    def test_a_cgroup_with_another_limit_is_ignored(self) -> None:
        for other in "max", 8192 * MIB:
            gauge = self.gauge(4096 * MIB, {"memory.max": other, "memory.current": 8000 * MIB})
            self.assertGreater(gauge.room_below(4096 * MIB), 0)

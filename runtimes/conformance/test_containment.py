"""Code that is slow, greedy or broken harms only its own call."""

import contextlib
import re
import time

from harness import Json, SharedCase, document, exchange, wait_until, wait_until_still


class Concurrency(SharedCase):
    def test_calls_run_concurrently(self) -> None:
        calls = [self.runtime.begin("/wait", f"waiter-{number}") for number in range(4)]
        for call in calls:
            call.wait_until_running()
        for call in calls:
            self.assert_answer(call.release(), 200, "released")

    def test_a_call_is_answered_while_another_loops(self) -> None:
        loop = self.runtime.begin("/spin", "loop")
        loop.wait_until_running()
        time.sleep(1)  # The contract gives a runtime this long to notice the loop.
        self.assert_answer(self.runtime.call("/text"), 200, "héllo")
        self.assert_answer(loop.release(), 200, "released")

    def test_idle_connections_starve_no_one(self) -> None:
        with contextlib.ExitStack() as stack:
            connections = [stack.enter_context(self.runtime.connect()) for _ in range(100)]
            for number, connection in enumerate(connections):
                self.assert_answer(exchange(connection, "POST", "/data", b"%d" % number), 200, str(number))
            self.assert_answer(exchange(connections[-1], "GET", "/text"), 200, "héllo")


class Failures(SharedCase):
    def assert_fails(self, path: str, word: str) -> None:
        before = self.metric("function_failures_total", "GET")
        answer = self.runtime.call(path)
        self.assertEqual(answer.status, 500, answer.body)
        self.assertIn(word, answer.text)
        self.assert_answer(self.runtime.call("/text"), 200, "héllo")
        self.wait_for_metric("function_failures_total", "GET", before + 1)

    def metric(self, name: str, method: str, label: str = "") -> float:
        for line in self.runtime.get("/metrics").text.splitlines():
            if line.startswith(name + "{") and f'method="{method}"' in line and label in line:
                return float(line.rpartition("}")[2].split()[0])
        return 0

    def wait_for_metric(self, name: str, method: str, value: float) -> None:
        wait_until(lambda: self.metric(name, method) >= value, f"{name} reaches {value}")
        self.assertEqual(self.metric(name, method), value)

    def test_an_exception_is_logged_and_not_shown(self) -> None:
        self.assert_answer(self.runtime.call("/throw", method="DELETE"), 500, "Internal Server Error")
        wait_until(lambda: "thrown on purpose" in self.runtime.log, "the exception is in the log")
        self.assert_answer(self.runtime.call("/text"), 200, "héllo")

    def test_a_crash_is_survived(self) -> None:
        self.assert_fails("/crash", "crashed")

    def test_a_memory_hog_on_the_heap_is_stopped(self) -> None:
        self.assert_fails("/hog-heap", "memory")

    def test_a_memory_hog_off_the_heap_is_stopped(self) -> None:
        self.assert_fails("/hog-native", "memory")

    def test_metrics_count_calls_by_method(self) -> None:
        for path in "/text", "/respond", "/throw":
            self.runtime.call(path, method="PUT")
        self.wait_for_metric("function_calls_total", "PUT", 3)
        self.wait_for_metric("function_failures_total", "PUT", 1)
        self.wait_for_metric("function_duration_seconds_count", "PUT", 3)
        self.assertEqual(self.metric("function_duration_seconds_bucket", "PUT", 'le="+Inf"'), 3)
        self.assertGreater(self.metric("function_duration_seconds_sum", "PUT"), 0)
        types = re.findall(r"(?m)^# TYPE (.*)$", self.runtime.get("/metrics").text)
        self.assertIn("function_duration_seconds histogram", types)


class Timeouts(SharedCase):
    @classmethod
    def source(cls) -> Json:
        return document("probe", timeoutSeconds=0.75)

    def assert_stopped(self, path: str) -> None:
        def time_out() -> bool:
            began = time.monotonic()
            self.assertEqual(self.runtime.begin(path, path[1:]).answer.result().status, 408)
            self.assertGreater(time.monotonic() - began, 0.7)
            return mark.exists()

        # On a busy machine, so short a timeout may strike before the handler's first line.
        mark = self.runtime.folder / f"{path[1:]}.mark"
        wait_until(time_out, "a call that had begun times out")
        wait_until_still(mark)
        for _ in range(5):
            if (answer := self.runtime.call("/text")).status != 408:
                break
        self.assert_answer(answer, 200, "héllo")
        self.assertRegex(self.runtime.get("/metrics").text, r'function_failures_total\{method="GET",?\} [1-9]')

    def test_a_busy_loop_is_stopped(self) -> None:
        self.assert_stopped("/spin")

    def test_a_waiting_call_is_stopped(self) -> None:
        self.assert_stopped("/wait")

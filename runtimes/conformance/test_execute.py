"""POST /execute."""

from typing import Any

from harness import MIB, Json, SharedCase, fixture, wait_until, wait_until_still


class Execute(SharedCase):
    def execute(self, function: str | None, **members: Any) -> Json:
        entry = {"entry": f"{fixture('probe')['entries']}.{function}"} if function else {}
        answer = self.runtime.post("/execute", {"timeout": 100} | entry | members)
        self.assertEqual(answer.status, 200, answer.body)
        result: Json = answer.json
        return result

    def assert_failed(self, result: Json, text: str) -> None:
        self.assertIs(result["success"], False, result)
        self.assertIn(text, result["output"])
        self.assert_answer(self.runtime.call("/text"), 200, "héllo")

    def test_an_entry_gets_input_and_gives_output_and_logs(self) -> None:
        result = self.execute("add", input={"a": 2, "b": 3}, cpu=1000, memory_size=64 * MIB, download_url="unused")
        self.assertEqual((result["success"], result["output"], result["logs"]), (True, 5, "adding\n"))
        self.assertGreaterEqual(result["duration"], 0)

    def test_the_default_entry_is_main_main(self) -> None:
        result = self.execute(None)
        self.assertEqual((result["success"], result["output"]), (True, "main"))

    def test_logs_are_cut_at_a_mib(self) -> None:
        result = self.execute("chatter")
        self.assertEqual((result["success"], len(result["logs"])), (True, MIB))

    def test_an_exception_is_a_failure(self) -> None:
        self.assert_failed(self.execute("fail"), "thrown on purpose")

    def test_a_missing_entry_is_a_failure(self) -> None:
        self.assert_failed(self.execute("absent"), "absent")

    def test_the_timeout_stops_the_code(self) -> None:
        mark = self.runtime.folder / "mark"
        timeouts = iter([1, 2, 4, 8, 16, 32, 64])

        def time_out() -> bool:
            result = self.execute("spin", input={"mark": str(mark)}, timeout=next(timeouts))
            self.assert_failed(result, "Function execution timeout.")
            return mark.exists()

        wait_until(time_out, "an entry that had begun times out")
        wait_until_still(mark)

    def test_memory_is_limited(self) -> None:
        self.assert_failed(self.execute("hold", input={"mib": 128}, memory_size=32 * MIB), "memory")

    def test_cpu_is_limited(self) -> None:
        result = self.execute("share", cpu=250)
        self.assertIs(result["success"], True, result)
        self.assertLess(result["output"], 0.5)

"""Loading, failing to load, and ending."""

import re
import shutil
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import MIB, Case, Json, document, encode, fixture, listens, wait_until


class Loading(Case):
    def test_only_one_of_many_racing_loads_counts(self) -> None:
        runtime = self.vacant()
        sources = [document("probe", env={"GREETING": str(number)}) for number in range(12)]
        with ThreadPoolExecutor(len(sources)) as pool:
            statuses = list(pool.map(lambda source: runtime.post("/load", source).status, sources))
        self.assertEqual(sorted(statuses), [200] + [409] * 11)
        self.assert_answer(runtime.call("/greeting"), 200, str(statuses.index(200)))
        self.assert_error(runtime.post("/run", {"source": ""}), 409)

    def test_a_vacant_runtime_waits_for_the_right_token(self) -> None:
        runtime = self.vacant()
        self.assertEqual([runtime.get(path).status for path in ("/healthz", "/ping", "/metrics")], [200] * 3)
        for path in "/load", "/run", "/execute":
            for token in "wrong", None:
                self.assert_error(runtime.post(path, document("nested"), token), 401)
        self.assert_error(runtime.post("/execute", {}), 409)
        self.assertFalse(listens(runtime.port))

        self.assertEqual(runtime.post("/load", document("nested")).status, 200)
        self.assert_answer(runtime.call("/"), 200, "nested")
        self.assertEqual(runtime.get("/healthz").status, 200)

    def test_a_folder_is_copied_and_no_token_opens_nothing(self) -> None:
        scratch = Path(tempfile.mkdtemp(prefix="conformance-"))
        self.addCleanup(shutil.rmtree, scratch)
        folder = shutil.copytree(fixture("nested")["folder"], scratch / "code")
        before = sorted(folder.rglob("*"))
        source = {"name": "copied", "handler": fixture("nested")["handler"], "folder": str(folder)}
        runtime = self.serving(source, PINION_TOKEN_SHA256=None)
        self.assert_answer(runtime.call("/"), 200, "nested")
        self.assertEqual(sorted(folder.rglob("*")), before)
        for token in "", "anything", None:
            self.assert_error(runtime.post("/execute", {}, token), 401)


class Ending(Case):
    def test_sigterm_lets_calls_finish(self) -> None:
        runtime = self.serving(document("probe"))
        call = runtime.begin("/wait", "last")
        call.wait_until_running()
        with runtime.connect() as idle:
            idle.connect()
            runtime.process.terminate()
            wait_until(lambda: not listens(runtime.port), "the function's port closes")
            self.assert_answer(call.release(), 200, "released")
            self.assertEqual(runtime.exit_status(), 0)

    def test_sigterm_ends_a_vacant_runtime(self) -> None:
        runtime = self.vacant()
        runtime.process.terminate()
        self.assertEqual(runtime.exit_status(), 0)

    def test_an_idle_runtime_exits_but_not_during_a_call(self) -> None:
        runtime = self.vacant()
        self.assertEqual(runtime.post("/load", document("probe", idleSeconds=2)).status, 200)
        call = runtime.begin("/wait", "long")
        call.wait_until_running()
        time.sleep(2.5)
        released = time.monotonic()
        self.assert_answer(call.release(), 200, "released")
        self.assertEqual(runtime.exit_status(), 0)
        self.assertGreater(time.monotonic() - released, 1.5)


class Settings(Case):
    def test_a_start_with_source_uses_up_the_shot_and_bodies_are_limited(self) -> None:
        runtime = self.serving(document("probe"), REQ_MB_LIMIT="1")
        self.assert_error(runtime.post("/load", document("nested")), 409)
        self.assert_error(runtime.post("/run", {"source": ""}), 409)
        self.assertEqual(runtime.post("/execute", b" " * (16 * MIB + 1)).status, 413)

        self.assertEqual(runtime.call("/nothing", bytes(MIB + 1)).status, 413)
        self.assertEqual(runtime.call("/nothing", iter([bytes(MIB), b"!"])).status, 413)
        self.assertEqual(runtime.call("/nothing", bytes(MIB)).status, 200)


class BadCode(Case):
    def refusal(self, source: Json | str) -> str:
        runtime = self.start(source)
        self.assertEqual(runtime.exit_status(), 65, runtime.log)
        self.assertIn(runtime.last_words.splitlines()[0], runtime.log)
        return runtime.last_words

    def test_a_syntax_error_names_its_line_the_same_each_time(self) -> None:
        message = self.refusal(document("syntaxError"))
        self.assertRegex(message, "^" + re.escape(fixture("syntaxError")["at"] + ": "))

        runtime = self.vacant()
        answer = runtime.post("/load", document("syntaxError"))
        self.assert_error(answer, 422)
        self.assertEqual(runtime.exit_status(), 65)
        self.assertEqual([answer.json["error"].strip(), runtime.last_words.strip()], [message.strip()] * 2)

    def test_an_exception_while_importing_names_its_line(self) -> None:
        message = self.refusal(document("importError"))
        self.assertRegex(message, "^" + re.escape(fixture("importError")["at"] + ": "))
        self.assertIn("thrown on purpose", message)

    def test_a_missing_handler_is_named(self) -> None:
        module = fixture("nested")["handler"].rpartition(".")[0]
        self.assertIn("absent", self.refusal(document("nested", handler=f"{module}.absent")))

    def test_a_document_that_is_no_json_is_refused(self) -> None:
        self.assertTrue(self.refusal("{"))


class BadPaths(Case):
    def test_paths_that_could_leave_the_folder_are_refused(self) -> None:
        scratch = Path(tempfile.mkdtemp(prefix="conformance-"))
        self.addCleanup(shutil.rmtree, scratch)
        sources = [document("nested", files={path: ""}) for path in (f"{scratch}/a", "a//b", "./a", "a\\b")]
        sources.append(document("nested", binaryFiles={"../a": encode(b"a")}))
        runtimes = [self.start(source) for source in sources]
        self.assertEqual([runtime.exit_status() for runtime in runtimes], [65] * len(sources))
        self.assertEqual(list(scratch.iterdir()), [])

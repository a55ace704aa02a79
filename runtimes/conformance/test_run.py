"""POST /run."""

import base64
import shlex
from typing import Any

from harness import Case, Json, Runtime, encode, fixture, wait_until_still


def program() -> tuple[str, str]:
    """The default entrypoint's name, and its content in base64."""
    entry = fixture("program")
    return entry["entrypoint"], encode((entry["folder"] / entry["entrypoint"]).read_bytes())


class RunCase(Case):
    def run_on(self, runtime: Runtime, *args: str, **members: Any) -> Json:
        code = {} if "binaryFiles" in members else {"source": program()[1]}
        answer = runtime.post("/run", {"args": args, "timeoutSeconds": 100, "outputLimit": 65536} | code | members)
        self.assertEqual(answer.status, 200, answer.body)
        self.assertEqual(runtime.exit_status(), 0)
        result: Json = answer.json
        return result | {"output": base64.b64decode(result["output"]).decode()}


class Programs(RunCase):
    def test_a_program_gets_its_files_and_variables_and_no_others(self) -> None:
        name, content = program()
        result = self.run_on(
            self.vacant(RUNTIME_SECRET="hidden"),
            "sh",
            "cat; cat 'data/a b.txt'; echo error >&2; env; exit 3",
            binaryFiles={f"app/{name}": content, "data/a b.txt": encode("é\n".encode())},
            entrypoint=f"app/{name}",
            env={"COLOUR": "dark red"},
        )
        lines = result["output"].splitlines()
        self.assertEqual((lines[:2], result["exitStatus"], result.get("stoppedBy")), (["é", "error"], 3, None))
        self.assertGreater(result["seconds"], 0)
        self.assertIn("COLOUR=dark red", lines)
        names = {line.partition("=")[0] for line in lines}
        self.assertLessEqual({"PATH", "HOME"}, names)
        self.assertEqual(names & {"RUNTIME_SECRET", "PINION_TOKEN_SHA256", "PORT"}, set())

    def test_what_a_program_started_ends_with_it(self) -> None:
        runtime = self.vacant()
        mark = runtime.folder / "mark"
        path = shlex.quote(str(mark))
        script = f"echo >> {path}; while [ -e {path} ]; do echo >> {path}; sleep 0.05; done & kill -9 $PPID"
        result = self.run_on(runtime, "sh", script)
        self.assertEqual((result["exitStatus"], result.get("stoppedBy")), (128 + 9, None))
        wait_until_still(mark)

    def test_a_missing_entrypoint_is_refused(self) -> None:
        self.assert_error(self.vacant().post("/run", {"binaryFiles": {"other.txt": ""}}), 422)

    def test_a_path_that_leaves_the_folder_is_refused(self) -> None:
        name, content = program()
        self.assert_error(self.vacant().post("/run", {"binaryFiles": {name: content, "../a": ""}}), 422)
        self.assert_error(self.vacant().post("/run", {"source": content, "entrypoint": f"../{name}"}), 422)


class Limits(RunCase):
    def test_time_is_limited(self) -> None:
        result = self.run_on(self.vacant(), "sh", "sleep 100", timeoutSeconds=0.5)
        self.assertEqual(result.get("stoppedBy"), "timeout")
        self.assertGreater(result["exitStatus"], 128)

    def test_output_is_limited(self) -> None:
        result = self.run_on(self.vacant(), "sh", "yes", outputLimit=1000)
        self.assertEqual((result.get("stoppedBy"), result["output"]), ("output", "y\n" * 500))

    def test_memory_is_limited(self) -> None:
        self.assertEqual(self.run_on(self.vacant(), "hog").get("stoppedBy"), "memory")

"""Dependencies, from a registry on the loopback address that the fixtures fill."""

import functools
import shutil
import subprocess
import tempfile
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from harness import HOST, Case, document, fixture


class QuietFiles(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        pass


class Dependencies(Case):
    def setUp(self) -> None:
        self.fixture = fixture("dependent")
        self.scratch = Path(tempfile.mkdtemp(prefix="conformance-"))
        self.addCleanup(shutil.rmtree, self.scratch)
        self.packages = self.scratch / "registry"
        self.packages.mkdir()

        registry = ThreadingHTTPServer((HOST, 0), functools.partial(QuietFiles, directory=str(self.packages)))
        threading.Thread(target=registry.serve_forever, args=[0.02], daemon=True).start()
        self.addCleanup(registry.server_close)
        self.addCleanup(registry.shutdown)
        self.url = f"http://{HOST}:{registry.server_port}"
        publish = [self.fill(word) for word in self.fixture["publish"]]
        subprocess.run(publish, cwd=self.fixture["folder"].parent, check=True)
        self.variables = {name: self.fill(value) for name, value in self.fixture.get("env", {}).items()}

    def fill(self, text: str) -> str:
        return text.replace("{registry}", self.url).replace("{registryFolder}", str(self.packages))

    def test_a_dependency_file_among_the_code_is_installed(self) -> None:
        source = document("dependent", files={self.fixture["file"]: self.fill(self.fixture["present"])})
        self.assert_answer(self.serving(source, **self.variables).call("/"), 200, "from the dependency")

    def test_install_fills_a_folder_so_that_loading_installs_nothing(self) -> None:
        source = document("dependent", dependencies=self.fill(self.fixture["present"]))
        installed = self.scratch / "installed"
        installed.mkdir()
        installer = self.start(source, "install", PINION_DEPENDENCIES=str(installed), **self.variables)
        self.assertEqual(installer.exit_status(), 0, installer.log)

        shutil.rmtree(self.packages)
        shutil.rmtree(installer.folder / "tmp")
        moved = installed.rename(self.scratch / "mounted")
        before = sorted(moved.rglob("*"))
        runtime = self.serving(source, PINION_DEPENDENCIES=str(moved), **self.variables)
        self.assert_answer(runtime.call("/"), 200, "from the dependency")
        self.assertEqual(sorted(moved.rglob("*")), before)

    def test_a_missing_dependency_exits_with_69(self) -> None:
        source = document("dependent", dependencies=self.fill(self.fixture["missing"]))
        installer = self.start(source, "install", PINION_DEPENDENCIES=str(self.scratch / "none"), **self.variables)
        loader = self.vacant(**self.variables)
        self.assert_error(loader.post("/load", source), 422)
        for runtime in installer, loader:
            self.assertEqual(runtime.exit_status(), 69, runtime.log)
            self.assertIn("pinion-absent", runtime.last_words)

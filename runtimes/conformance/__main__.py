"""Checks a runtime against docs/runtime-contract.md."""

import argparse
import io
import sys
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import cast

import harness


def run(suite: unittest.TestSuite) -> tuple[unittest.TestResult, str]:
    report = io.StringIO()
    return unittest.TextTestRunner(report, verbosity=2).run(suite), report.getvalue()


def main() -> int:
    parser = argparse.ArgumentParser(prog="conformance", description=__doc__)
    parser.add_argument("--fixtures", type=Path, required=True, help="the folder that has fixtures.json")
    parser.add_argument("-k", dest="patterns", action="append", help="run only tests whose name has this")
    parser.add_argument("--jobs", type=int, default=3, help="how many test classes run at once")
    parser.add_argument("command", nargs="+", help="starts the runtime")
    arguments = parser.parse_args()
    harness.configure(arguments.command, arguments.fixtures)

    loader = unittest.TestLoader()
    if arguments.patterns:
        loader.testNamePatterns = [f"*{pattern}*" for pattern in arguments.patterns]
    found = loader.discover(str(Path(__file__).parent))
    if loader.errors:
        sys.exit("\n".join(map(str, loader.errors)))
    modules = cast("list[list[unittest.TestSuite]]", found)
    classes = [suite for module in modules for suite in module if suite.countTestCases()]

    began = time.monotonic()
    count = failed = 0
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for result, report in pool.map(run, classes):
            count += result.testsRun
            failed += len(result.failures) + len(result.errors)
            print(report.rpartition("-" * 70 + "\nRan ")[0].rstrip(), flush=True)
    print(f"\n{count} tests, {failed} failed, in {time.monotonic() - began:.1f} s")
    return 0 if count and not failed else 1


if __name__ == "__main__":
    sys.exit(main())

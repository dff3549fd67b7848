"""Runs and measures processes, and collects the benchmark's tables."""
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent

# Every Conifer process must fit in this heap.
HEAP = "-Xmx1g"


class Failure(Exception):
    """A process gave no answer."""


@dataclass(frozen=True)
class Run:
    """One finished process, timed from outside."""

    seconds: float
    peak_mb: float
    output: Path

    def summary(self) -> dict[str, Any]:
        """Its JSON, without a solve's tables: a child's peak memory is never below this process's."""
        lines = []
        with self.output.open(encoding="utf-8") as file:
            for line in file:
                if line.startswith('  "conflicts"'):
                    return json.loads("".join(lines).rstrip(",\n") + "}")
                lines.append(line)
        return json.loads("".join(lines))


class Bench:
    """The state of one run of the benchmark."""

    def __init__(self, out: Path, quick: bool, feeders: int) -> None:
        self.out = out
        self.quick = quick
        self.feeders = feeders
        self.faults: list[str] = []
        self.work = out / "work"
        self.work.mkdir(parents=True, exist_ok=True)
        self.report = out / "results.md"
        self.report.write_text("")
        probe = ["Rscript", "-e", "library(Matrix); library(ECOSolveR)"]
        self.has_ecos = bool(shutil.which("Rscript")) and not subprocess.run(
            probe, capture_output=True, check=False).returncode

    def run(self, *command: object, output: str = "output.txt", codes: tuple[int, ...] = (0,)) -> Run:
        words = [str(word) for word in command]
        options = f"{HEAP} {os.environ.get('CONIFER_JAVA_OPTS', '')}"
        with (self.work / output).open("wb") as out, tempfile.TemporaryFile() as err:
            started = time.perf_counter()
            child = subprocess.Popen(words, stdout=out, stderr=err, env=os.environ | {"CONIFER_JAVA_OPTS": options})
            _, status, usage = os.wait4(child.pid, 0)
            seconds = time.perf_counter() - started
            child.returncode = os.waitstatus_to_exitcode(status)
            if child.returncode not in codes:
                err.seek(0)
                said = f"{err.read().decode(errors='replace')[-500:]} (its output is in {self.work / output})"
                raise Failure(f"{' '.join(words)} exited with {child.returncode}: {said}")
        peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Run(seconds, peak, self.work / output)

    def conifer(self, *arguments: object) -> Run:
        """Any verdict is an answer; the caller checks it."""
        return self.run(ROOT / "conifer", *arguments, output="conifer.json", codes=(0, 1, 3))

    def ecos(self, case: Path, repeats: int = 1) -> Run:
        return self.run("Rscript", HERE / "ecos_opf.R", case, "--repeat", repeats, output="ecos.json")

    def feeder(self, buses: int, kind: str = "dispatch", chain: float = 0.85, seed: int = 1) -> Path:
        arguments = [buses, "--kind", kind, "--chain", chain, "--seed", seed]
        name = f"{kind}_{buses}_{round(100 * chain)}_{seed}.m"
        return self.run(sys.executable, HERE / "make_feeder.py", *arguments, output=name).output

    def check(self, holds: bool, fault: str) -> bool:
        if not holds:
            self.faults.append(fault)
        return holds

    def check_ac(self, case: Path, solve: Run) -> bool:
        with solve.output.open("rb") as result:
            verdict = subprocess.run([sys.executable, HERE / "check_ac.py", case], stdin=result,
                                     capture_output=True, text=True, check=False)
        return self.check(verdict.returncode == 0, f"{case.name}: {verdict.stdout}{verdict.stderr[-200:]}")

    def progress(self, text: str) -> None:
        print(f"  {text}", file=sys.stderr, flush=True)

    def write(self, text: str) -> None:
        print(text + "\n", flush=True)
        with self.report.open("a", encoding="utf-8") as file:
            file.write(text + "\n\n")

    def table(self, title: str, head: list[str], rows: list[list[str]]) -> None:
        """A Markdown table that also lines up in a terminal."""
        widths = [max(3, *map(len, column)) for column in zip(head, *rows)]
        rule = ["-" * widths[0]] + ["-" * (width - 1) + ":" for width in widths[1:]]
        lines = [
            "| " + " | ".join([row[0].ljust(widths[0])] + [c.rjust(w) for c, w in zip(row[1:], widths[1:])]) + " |"
            for row in [head, rule, *rows]
        ]
        self.write(f"## {title}\n\n" + "\n".join(lines))

"""The parts of the benchmark. Each public function measures one, and prints its table."""
import os
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path

import plot
from harness import HEAP, HERE, ROOT, Bench, Run

JAVA = str(Path(os.environ["JAVA_HOME"]) / "bin/java") if os.environ.get("JAVA_HOME") else "java"

# Two solvers agree if their objectives differ by less than this share.
AGREEMENT = 2e-6

REAL_FEEDERS = ["baran-wu-33", "ieee123"]

COMPARISON = ["Feeder", "Buses", "Conifer ms", "ECOS ms", "Times as fast", "Iterations", "ECOS iterations",
              "Peak MB", "ECOS peak MB", "Objectives differ by"]


@dataclass(frozen=True)
class Comparison:
    buses: int
    seconds: float
    ecos_seconds: float | None
    row: list[str]


def _figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 99.5 else f"{value:.3g}"


def _difference(ours: float, theirs: float) -> float:
    return abs(ours - theirs) / max(abs(theirs), 1e-9)


def _compare(bench: Bench, name: str, case: Path) -> Comparison:
    """Peak memory is that of a whole process that reads the file and solves it once."""
    bench.progress(name)
    solve = bench.conifer("solve", case, "--json", "--time-limit", 120)
    answer = solve.summary()
    if bench.check(answer["status"] == "optimal", f"{name} is {answer['status']}"):
        bench.check_ac(case, solve)
    warm = bench.conifer("bench", case, "--json", "--time-limit", 120, "--duration", 1 if bench.quick else 5).summary()
    buses, seconds = warm["buses"], warm["seconds"]
    row = [name, f"{buses:,}", _figure(1e3 * seconds), "-", "-", str(warm["iterations"]), "-",
           _figure(solve.peak_mb), "-", "-"]
    if not bench.has_ecos:
        return Comparison(buses, seconds, None, row)
    run = bench.ecos(case, 1 if buses > 20_000 else 3 if buses > 2_000 else 9)
    peer = run.summary()
    row[3:5] = _figure(1e3 * peer["seconds"]), f"{peer['seconds'] / seconds:.1f}"
    row[6], row[8] = str(peer["iterations"]), _figure(run.peak_mb)
    if answer["objective"] is not None:
        difference = _difference(answer["objective"], peer["objective"])
        row[9] = f"{difference:.0e}"
        if peer["status"].startswith("Optimal"):
            bench.check(difference <= AGREEMENT, f"{name}: {answer['objective']}, but ECOS has {peer['objective']}")
        else:
            row[9] += f" (ECOS: {peer['status'].lower()})"
    return Comparison(buses, seconds, peer["seconds"], row)


def solver(bench: Bench) -> None:
    sizes = [100, 1_000] if bench.quick else [100, 1_000, 10_000, 100_000]
    ladder = [_compare(bench, "synthetic", bench.feeder(buses)) for buses in sizes]
    middle = sizes[-2]
    shapes = [
        _compare(bench, "one chain", bench.feeder(middle, chain=1)),
        _compare(bench, "bushy", bench.feeder(middle, chain=0)),
        _compare(bench, "fixed voltages", bench.feeder(sizes[1], kind="fixed")),
    ]
    bench.table("Warm solves", COMPARISON, [result.row for result in ladder + shapes])
    bench.write(f"{sizes[-1]:,} buses take {ladder[-1].seconds / ladder[-2].seconds:.1f} times as long as "
                f"{middle:,}. Conifer's heap is limited by {HEAP}.")
    series = {"Conifer": [(r.buses, r.seconds) for r in ladder],
              "ECOS": [(r.buses, r.ecos_seconds) for r in ladder if r.ecos_seconds]}
    (bench.out / "plot.svg").write_text(plot.log_log(series), encoding="utf-8")


def real(bench: Bench) -> None:
    """Both solvers get the same plain MATPOWER case: regulators at their set ratios, and a price if it has none."""
    rows = []
    for name in REAL_FEEDERS[: 1 if bench.quick else None]:
        case = bench.work / f"{name.replace('-', '_')}.m"
        bench.conifer("convert", ROOT / f"examples/{name}.feeder", case)
        plain = case.read_text(encoding="utf-8").split("mpc.conifer")[0]
        if "mpc.gencost" not in plain:
            plain += "mpc.gencost = [\n2 0 0 2 20 0;\n];\n"
        case.write_text(plain, encoding="utf-8")
        rows.append(_compare(bench, name, case).row)
    for name in [] if bench.quick else ["case141_der", "case533mt_hi_cost", "case1197_pmin0"]:
        case = ROOT / f"../shared/data/matpower_variants/{name}.m"
        if case.exists():
            rows.append(_compare(bench, name, case).row)
    bench.table("Published feeders", COMPARISON, rows)


def _timing(name: str, runs: list[Run]) -> list[str]:
    seconds = [run.seconds for run in runs]
    return [name, f"{statistics.median(seconds):.2f}", f"{min(seconds):.2f}", str(len(runs)),
            _figure(max(run.peak_mb for run in runs))]


def process(bench: Bench) -> None:
    bench.progress("whole processes")
    buses, repeats = (1_000, 1) if bench.quick else (10_000, 5)
    large = bench.feeder(buses)
    ours, theirs = [], []
    for _ in range(repeats):
        ours.append(bench.run(ROOT / "conifer", "solve", large, "--json"))
        if bench.has_ecos:
            theirs.append(bench.ecos(large))
    rows = [_timing(f"conifer solve --json, {buses:,} buses", ours)]
    if theirs:
        rows.append(_timing(f"ecos_opf.R, {buses:,} buses", theirs))
    for name, file in ("33 buses, .m", bench.feeder(33)), ("maple.feeder", ROOT / "examples/maple.feeder"):
        runs = [bench.run(ROOT / "conifer", "solve", file) for _ in range(2 * repeats - 1)]
        rows.append(_timing(f"conifer solve, {name}", runs))
    bench.table("Whole processes", ["Command", "Median s", "Fastest s", "Runs", "Peak MB"], rows)


def formats(bench: Bench) -> None:
    bench.progress("formats")
    sizes = [100, 1_000] if bench.quick else [10_000, 100_000]
    for buses in sizes:
        for extension in "m", "dss", "json":
            bench.run(sys.executable, HERE / "make_chain.py", buses, extension, output=f"chain{buses}.{extension}")
    jar = next((ROOT / "target/launcher").glob("cli-[0-9]*/conifer.jar"))
    run = bench.run(JAVA, f"@{ROOT}/releng/launcher/jvm.options", HEAP, "-cp", jar, HERE / "FormatTimes.java",
                    bench.work, *sizes)
    rows = []
    for line in run.output.read_text(encoding="utf-8").splitlines():
        step, small, large = line.split("\t")
        rows.append([step, _figure(1e3 * float(small)), _figure(1e3 * float(large)),
                     f"{float(large) / float(small):.1f}"])
    bench.table("One chain, in a warm JVM", ["Step", *(f"{buses:,} buses, ms" for buses in sizes), "Ratio"], rows)


def study(bench: Bench) -> None:
    count = 20 if bench.quick else 1_000
    rows = []
    for method in "ab":
        bench.progress(f"study, method {method}")
        run = bench.conifer("study", "tightness", ROOT / "examples/ieee123.feeder", "--method", method,
                            "--runs", count, "--seed", 1, "--json")
        tally = run.summary()
        bench.check(tally["tight"] + tally["infeasible"] + tally["other"] == count, f"study {method}: {tally}")
        rows.append([f"method {method}", *(str(tally[key]) for key in ("runs", "tight", "infeasible", "other")),
                     f"{run.seconds:.2f}", _figure(run.peak_mb)])
    bench.table("The tightness study, whole process",
                ["IEEE 123", "Runs", "Tight", "Infeasible", "Other", "Seconds", "Peak MB"], rows)


def editor(bench: Bench) -> None:
    """The workbench's own *Benchmark classes do the timing, and append rows of Markdown to a file."""
    bench.progress("the workbench, which Maven builds first")
    timings = bench.work / "editor.md"
    timings.unlink(missing_ok=True)
    bench.run(ROOT / "run-tests", "-Dquick", "-DskipTests", f"-Dconifer.benchmark={timings}",
              "-pl", "features/org.conifer.feature,plugins/org.conifer.ui.tests", "-am", output="maven.log")
    if bench.check(timings.exists(), f"the workbench timed nothing; see {bench.work / 'maven.log'}"):
        lines = timings.read_text(encoding="utf-8").splitlines()
        rows = [[cell.strip() for cell in line.strip("| ").split("|")] for line in lines if line]
        bench.table("The workbench", ["Action", "Median", "Worst"], rows)


def hard(bench: Bench) -> None:
    """Solar feeders of five sizes in turn, with seeds from 1, at the default time limit."""
    sizes = [100, 200] if bench.quick else [100, 200, 500, 1_000, 2_000]
    groups: dict[str, list[dict]] = {f"{buses:,}": [] for buses in sizes}
    for index in range(bench.feeders):
        buses, seed = sizes[index % len(sizes)], 1 + index // len(sizes)
        case = bench.feeder(buses, kind="solar", seed=seed)
        solve = bench.conifer("solve", case, "--json")
        answer = solve.summary()
        bench.progress(f"{buses} buses, seed {seed}: {answer['status']}, gap {answer['gap']}")
        if bench.check(answer["objective"] is not None, f"{case.name} is {answer['status']}"):
            bench.check_ac(case, solve)
        groups[f"{buses:,}"].append(answer)
    groups["all"] = [answer for answers in groups.values() for answer in answers]
    bench.table("Solar feeders", ["Buses", "Feeders", "Not exact", "Optimal", "Undecided", "Worst gap",
                                  "Least of the plain gap closed", "Median s"],
                [[name, *_hard_figures(answers)] for name, answers in groups.items() if answers])


def _hard_figures(answers: list[dict]) -> list[str]:
    bounded = [a for a in answers if a["gap"] is not None]
    inexact = [a for a in bounded if not a["relaxationExact"]]
    closed = [1 - (a["objective"] - a["lowerBound"]) / (a["objective"] - a["evidence"]["relaxationBound"])
              for a in inexact if a["status"] != "optimal"]
    return [
        str(len(answers)),
        str(len(inexact)),
        str(sum(a["status"] == "optimal" for a in answers)),
        str(sum(a["status"] == "undecided" for a in answers)),
        f"{max((a['gap'] for a in bounded), default=0):.1e}",
        f"{100 * min(closed):.2f} %" if closed else "all",
        f"{statistics.median(a['seconds']['solve'] for a in answers):.2f}",
    ]

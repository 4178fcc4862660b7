"""Measures speed and memory as ratios within one run. Needs Linux or macOS.

    python -m tools.benchmark [--ross PYTHON_OF_AN_ENVIRONMENT_WITH_ROSS] [--release CHECKOUT_OF_VERSION_0.1.0]

Exits with 1 if a target is missed.
"""

import argparse
import compileall
import contextlib
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
import timeit
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path

import yaml

import shaftspec
from tests.train.trains import in_a_row
from tools.large_specs import many_sections

ROOT = Path(__file__).resolve().parent.parent
SHAFTSPEC = [sys.executable, "-m", "shaftspec"]
ROTOR = ROOT / "tests/validation/cases/stiffness/two-disc-rotor.yaml"
TIMED_EXAMPLES = ("countershaft", "helical-gearbox")
TIMING = """
import time
times = []
for _ in range(20):
    start = time.perf_counter()
    work()
    times.append(time.perf_counter() - start)
print(min(times))
"""
OUR_ROTOR = f"""
import shaftspec
from shaftspec.analysis.numerics import modes, torsion
def work():
    modes.converged.cache_clear()
    torsion.converged.cache_clear()
    shaftspec.solve(shaftspec.load({str(ROTOR)!r}))
"""
ROSS_ROTOR = """
import ross
def work():
    steel = ross.Material("steel", rho=7810, E=211e9, G_s=81.2e9)
    shaft = [ross.ShaftElement(0.25, 0, 0.05, material=steel) for _ in range(6)]
    discs = [ross.DiskElement(2, 32.5897, 0.17809, 0.32956), ross.DiskElement(4, 51.5253, 0.42358, 0.80508)]
    ross.Rotor(shaft, discs, [ross.BearingElement(node, kxx=1e6, cxx=0) for node in (0, 6)]).run_modal(0)
"""


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def measure(*command: object, repeats: int = 1, status: tuple[int, ...] = (0,), root: Path = ROOT) -> Cost:
    """The least time and the peak memory of a whole process. It imports shaftspec from `root`."""
    costs = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, command)), cwd=root, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, wait_status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(wait_status)
        if process.returncode not in status:
            sys.exit(f"{command} ended with {process.returncode}")
        costs.append(
            Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))
        )
    return min(costs, key=lambda cost: cost.seconds)


def report(what: str, figure: float, limit: float, detail: str = "", at_least: bool = False) -> bool:
    met = figure >= limit if at_least else figure <= limit
    print(
        f"| {what} | {figure:.3g} | {'≥' if at_least else '≤'} {limit:g}{'' if met else ', MISSED'} | {detail} |",
        flush=True,
    )
    return met


def ratio(what: str, ours: Cost, base: Cost, limit: float) -> bool:
    return report(what, ours.seconds / base.seconds, limit, f"{ours.seconds:.2f} s, {base.seconds:.2f} s")


def long_shaft(folder: Path, count: int) -> Path:
    sections = [{"length": f"{2000 / count} mm", "diameter": f"{90 + 5 * (n % 3)} mm"} for n in range(count)]
    gear = {"type": "spur_gear", "role": "output", "torque": "10 N*m", "pitch_diameter": "200 mm", "mass": "2 kg"}
    elements = {
        f"g{n}": gear | {"at": f"{2000 * (n + 0.5) / count} mm", "direction": f"{37 * n} deg"} for n in range(1, count)
    }
    spec = {
        "shaftspec": 1,
        "operation": {"speed": "300 rpm", "rotation": "ccw"},
        "material": "EN24",
        "shaft": {"sections": sections},
        "bearings": {"A": {"at": "0 mm"}, "B": {"at": "2000 mm"}},
        "elements": elements | {"motor": {"type": "coupling", "at": "0 mm", "role": "input"}},
        "checks": {name: {} for name in ("strength", "fatigue", "twist", "deflection", "critical_speed")},
    }
    (folder / f"long{count}.yaml").write_text(yaml.safe_dump(spec))
    return folder / f"long{count}.yaml"


def check_over_the_imports() -> bool:
    """By turns, so that a busy machine slows both."""
    imports = (sys.executable, "-c", "import numpy, yaml, jsonschema")
    pairs = {}
    for spec in sorted((ROOT / "specs").rglob("*.yaml")):
        runs = [(measure(*SHAFTSPEC, "check", spec), measure(*imports)) for _ in range(15)]
        pairs[spec.stem] = [min(costs, key=lambda cost: cost.seconds) for costs in zip(*runs, strict=True)]
    slowest = max(pairs, key=lambda name: pairs[name][0].seconds / pairs[name][1].seconds)
    return ratio(f"`check` of the slowest example ({slowest}) over the imports", *pairs[slowest], 2.5)


def unchanged_specs(folder: Path) -> bool:
    """One report is built and copied with its cache note, since 200 PDFs would take minutes."""
    from shaftspec.output import cache
    from shaftspec.output.formats import Style

    specs = folder / "specs"
    reports = folder / "many"
    example = ROOT / "specs/countershaft.yaml"
    specs.mkdir()
    tool = cache.tool_fingerprint(("pdf", "html", "json"), Style())
    measure(*SHAFTSPEC, "build", example, "-o", reports)
    summary = cache.recall(reports, example, tool)
    files = dict(summary.files)
    for number in range(200):
        spec = specs / f"shaft{number}.yaml"
        spec.write_bytes(example.read_bytes())
        summary.spec = spec.name
        summary.fingerprint = cache.spec_fingerprint(tool, spec, spec.read_bytes(), [])
        summary.files = {name.replace(example.stem, spec.stem): checksum for name, checksum in files.items()}
        for name, copy in zip(files, summary.files, strict=True):
            (reports / copy).write_bytes((reports / name).read_bytes())
        cache.remember(reports, spec, summary)
    rebuild = measure(*SHAFTSPEC, "build", specs, "-o", reports, repeats=3)
    return ratio("200 unchanged specs over one `check`", rebuild, measure(*SHAFTSPEC, "check", example, repeats=5), 3)


def drawing_over_the_report(folder: Path) -> bool:
    """By turns, so that a busy machine slows both."""
    command = (*SHAFTSPEC, "build", ROOT / "specs/pump.yaml", "-o", folder, "--force", "--format")
    runs = [[measure(*command, formats) for formats in ("pdf,html,json,drawing", "pdf,html,json")] for _ in range(3)]
    both, alone = (min(cost.seconds for cost in costs) for costs in zip(*runs, strict=True))
    return report("What the drawing adds to `build` of pump", both / alone - 1, 0.5, f"{both:.2f} s, {alone:.2f} s")


def scaling(folder: Path) -> list[bool]:
    met = []
    for command, options, repeats in (("check", [], 3), ("build", ["-o", folder, "--force"], 1)):
        small, large = (
            measure(*SHAFTSPEC, command, long_shaft(folder, count), *options, repeats=repeats, status=(0, 1))
            for count in (10, 100)
        )
        met.append(ratio(f"`{command}`, 100 over 10 elements and sections: time", large, small, 15))
        detail = f"{large.megabytes:.0f} MB, {small.megabytes:.0f} MB"
        met.append(report(f"`{command}`, the same: memory", large.megabytes / small.megabytes, 15, detail))
    return met


def trains(folder: Path) -> list[bool]:
    """Ten shafts in a row against one, by turns."""
    checks = {name: {} for name in ("strength", "fatigue", "deflection", "twist")}
    specs = []
    for count in (10, 1):
        specs.append(folder / f"train{count}.yaml")
        specs[-1].write_text(yaml.safe_dump(in_a_row(count, checks=checks), sort_keys=False))
    met = []
    for command, options in (("check", []), ("build", ["-o", folder, "--force"])):
        runs = [[measure(*SHAFTSPEC, command, spec, *options, status=(0, 1)) for spec in specs] for _ in range(2)]
        ten, one = (min(costs, key=lambda cost: cost.seconds) for costs in zip(*runs, strict=True))
        met.append(ratio(f"`{command}`, a train of ten shafts over one", ten, one, 12))
    return met


def sizing(folder: Path) -> list[bool]:
    def solve_time(count: int) -> float:
        spec = shaftspec.load(many_sections(count))
        return min(timeit.repeat(lambda: shaftspec.solve(spec), number=1, repeat=3))

    few, many = solve_time(7), solve_time(70)
    (folder / "large.yaml").write_text(yaml.safe_dump(many_sections(150, cases=15)))
    large = measure(*SHAFTSPEC, "check", folder / "large.yaml")
    return [
        report("Sizing 70 over 7 `auto` sections", many / few, 25, f"{many:.2f} s, {few:.2f} s"),
        report("`check` of 150 `auto` sections, 150 forces and 15 cases, s", large.seconds, 60),
    ]


def check_against_release(release: Path) -> bool:
    """The same command on every example of that checkout, by turns, so that a busy machine slows both."""
    totals = {ROOT: 0.0, release: 0.0}
    for spec in sorted((release / "specs").glob("*.yaml")):
        runs = [(root, measure(*SHAFTSPEC, "check", spec, status=(0, 1), root=root)) for root in [*totals] * 7]
        for root in totals:
            totals[root] += min(cost.seconds for own, cost in runs if own == root)
    detail = f"{totals[ROOT]:.2f} s, {totals[release]:.2f} s"
    return report("`check` of the examples over version 0.1.0", totals[ROOT] / totals[release], 1, detail)


def builds_against_release(release: Path, folder: Path) -> list[bool]:
    """The default build of that checkout's specs, by turns."""
    met = []
    for name in TIMED_EXAMPLES:
        command = (*SHAFTSPEC, "build", release / f"specs/{name}.yaml", "-o", folder, "--force")
        runs = [[measure(*command, root=root) for root in (ROOT, release)] for _ in range(3)]
        ours, theirs = (min(costs, key=lambda cost: cost.seconds) for costs in zip(*runs, strict=True))
        times = f"{theirs.seconds:.2f} s, {ours.seconds:.2f} s"
        met.append(report(f"`build` of {name}: version 0.1.0 over this", theirs.seconds / ours.seconds, 3, times, True))
        sizes = f"{ours.megabytes:.0f} MB, {theirs.megabytes:.0f} MB"
        met.append(report("Its peak memory over that of version 0.1.0", ours.megabytes / theirs.megabytes, 1, sizes))
    return met


def time_to_show_a_save(root: Path, example: Path, folder: Path) -> float:
    """From a save until the new page is served, to a client that asks for the version as often as the page does.

    A save falls anywhere between two of those requests, so on average it waits for half of the pause.
    """
    spec = folder / "watched.yaml"
    spec.write_bytes(example.read_bytes())
    command = [*SHAFTSPEC, "watch", str(spec), "--port", "0"]
    with subprocess.Popen(command, cwd=root, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"127\.0\.0\.1:\d+", server.stdout.readline())[0]

            def get(path: str) -> str:
                with contextlib.closing(HTTPConnection(address)) as connection:
                    connection.request("GET", path)
                    return connection.getresponse().read().decode()

            pause = int(re.search(r"setTimeout\(follow, (\d+)\)", get("/"))[1]) / 1000
            times = []
            for number in range(5):
                start = time.perf_counter()
                spec.write_text(example.read_text().replace("title: ", f"title: Save {number} of "))
                get("/version")
                if f"Save {number} of" not in get("/"):
                    sys.exit("the preview did not follow the spec")
                times.append(time.perf_counter() - start)
            return pause / 2 + min(times)
        finally:
            server.terminate()


def watch_against_release(release: Path, folder: Path) -> list[bool]:
    met = []
    for name in TIMED_EXAMPLES:
        example = release / f"specs/{name}.yaml"
        runs = [[time_to_show_a_save(root, example, folder) for root in (ROOT, release)] for _ in range(2)]
        ours, theirs = map(min, zip(*runs, strict=True))
        times = f"{theirs:.2f} s, {ours:.2f} s"
        met.append(report(f"A save of {name} in `watch`: version 0.1.0 over this", theirs / ours, 3, times, True))
    return met


def refusals(folder: Path) -> list[bool]:
    aliases = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
    elements = "elements:\n" + "".join(f"  d{n}: {{type: disc, at: 0, mass: 1 kg}}\n" for n in range(10_000))
    costs = []
    for text in ("#" * 50_000_000, "a: " + "[" * 400_000, aliases, elements):
        (folder / "bad.yaml").write_text(text)
        costs.append(measure(*SHAFTSPEC, "check", folder / "bad.yaml", status=(2,)))
    costs.append(measure(*SHAFTSPEC, "sweep", ROTOR, "--set", "shaft.diameter=1 mm..2 mm:999999999", status=(2,)))
    slowest = max(cost.seconds for cost in costs)
    largest = max(cost.megabytes for cost in costs)
    return [report("Slowest refusal past a limit, s", slowest, 2), report("Its largest memory, MB", largest, 300)]


def against_ross(python: str) -> bool:
    single = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    ours, theirs = (
        float(
            subprocess.run([program, "-c", code + TIMING], env=single, capture_output=True, check=True).stdout.split()[
                -1
            ]
        )
        for program, code in ((sys.executable, OUR_ROTOR), (python, ROSS_ROTOR))
    )
    detail = f"{theirs * 1000:.0f} ms, {ours * 1000:.1f} ms"
    return report(
        "ROSS's build and modes over our load and recorded solve, warm", theirs / ours, 10, detail, at_least=True
    )


def main() -> int:
    parser = argparse.ArgumentParser(description="Measures speed and memory as ratios within one run.")
    parser.add_argument("--ross", metavar="PYTHON", help="the Python of an environment that has ROSS")
    parser.add_argument("--release", metavar="DIR", type=Path, help="a checkout of version 0.1.0")
    options = parser.parse_args()
    ross = options.ross
    # An installed package has its bytecode; a checkout may be set not to write any.
    compileall.compile_dir(ROOT / "shaftspec", quiet=1)
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Measure | Result | Target | From |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        met = [check_over_the_imports()]
        if options.release:
            release = options.release.resolve()
            compileall.compile_dir(release / "shaftspec", quiet=1)
            met += [*builds_against_release(release, folder), *watch_against_release(release, folder)]
            met.append(check_against_release(release))
        met += [*([against_ross(ross)] if ross else []), unchanged_specs(folder), *scaling(folder), *trains(folder)]
        met.append(drawing_over_the_report(folder))
        # These swell this process, and a child's peak memory is never less than its parent's.
        met += [*refusals(folder), *sizing(folder)]
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())

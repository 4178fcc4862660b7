"""`check`, `validate` and `explain`: they solve, and write no report."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from shaftspec.cli import options, terminal
from shaftspec.errors import SpecError, UsageError
from shaftspec.output.discovery import find_specs
from shaftspec.trace.numbers import utilisation_text

if TYPE_CHECKING:
    from shaftspec.checks.finding import Finding
    from shaftspec.solution.solution import Solution
    from shaftspec.solving import Solved

_BAR = 10


@click.command()
@options.specs
@click.option(
    "--json", "as_json", is_flag=True, help="Print the results as JSON; for several specs, an object by path."
)
@click.option("--junit", type=options.PATH, metavar="FILE", help="Also write the checks as JUnit XML.")
@click.option("--github", is_flag=True, help="Also print GitHub Actions annotations.")
def check(specs: Sequence[Path], as_json: bool, junit: Path | None, github: bool) -> None:
    """Solve specs and print their checks and verdicts."""
    from shaftspec.cli import ci
    from shaftspec.results import results_document, results_json
    from shaftspec.solving import solve_source
    from shaftspec.source import load_path

    if as_json and github:
        raise UsageError("--json and --github both need standard output. Use one of them.")
    paths, status, suites, documents = find_specs(specs), 0, list[ci.Suite](), {}
    for path in paths:
        try:
            source = load_path(path)
            solution = solve_source(source)
        except SpecError as error:
            terminal.report_error(error)
            status = 2
            suites.append(ci.refused(path, error))
            continue
        status = max(status, solution.verdict == "fail")
        if junit or github:
            suites.append(ci.solved(path, solution))
        if as_json:
            documents[str(path)] = results_document(source, solution)
        else:
            _print_solved(path, solution)
            print(end="" if path is paths[-1] else "\n")
    if as_json and (documents or len(paths) > 1):
        terminal.write_exactly(results_json(documents[str(paths[0])] if len(paths) == 1 else documents))
    if github:
        terminal.write_exactly(ci.annotations(suites))
    if junit:
        ci.write_junit(junit, suites)
    sys.exit(int(status))


def _print_solved(path: Path, solved: "Solved") -> None:
    from shaftspec.headline import governing_text
    from shaftspec.solution.solution import Solution

    terminal.say(f"{path}: {solved.machine.document.title}", solved.verdict.upper())
    if isinstance(solved, Solution):
        _print_a_shaft(solved)
    else:
        if solved.governing:
            terminal.say(f"  Governed by: {governing_text(solved)}")
        _print_findings(solved.own_findings, any(finding.case for finding in solved.own_findings))
        terminal.say(f"  Not checked: {', '.join(solved.own_not_checked) or 'nothing of the train as a whole'}")
        for name, shaft in solved.shafts.items():
            print()
            terminal.say(f"shaft {name}", shaft.verdict.upper())
            _print_a_shaft(shaft)
        print(end="\n" if solved.record.conditions or solved.record.warnings else "")
    for condition in solved.record.conditions:
        terminal.say(condition.message, "  condition:")
    for warning in solved.record.warnings:
        terminal.say(warning.message, "  warning:")


def _print_a_shaft(solution: "Solution") -> None:
    from shaftspec.headline import governing_text, size_text

    required = solution.required_diameter
    needs = f" ({required.text(solution.record.system)} required)" if required else ""
    terminal.say(
        f"  Diameter: {size_text(solution)}, {solution.how_selected if solution.choices else 'as given'}{needs}"
    )
    if solution.findings:
        terminal.say(f"  Governed by: {governing_text(solution)}")
    _print_findings(solution.findings, len(solution.shaft.operation.cases) > 1)
    if solution.not_checked:
        terminal.say(f"  Not checked: {', '.join(solution.not_checked)}")


def _print_findings(findings: Sequence["Finding"], with_cases: bool) -> None:
    if not findings:
        return
    rows = []
    for finding in _shown(findings):
        used = finding.utilisation.number
        bar = ("#" * round(min(used, 1) * _BAR)).ljust(_BAR, ".")
        outcome = [utilisation_text(used), bar, "pass" if finding.passed else "FAIL"]
        rows.append([finding.title, finding.where.name, *[finding.case] * with_cases, *outcome])
    print()
    terminal.table(["Check", "Place", *["Case"] * with_cases, "Utilisation", "", ""], rows, right=[2 + with_cases])
    if len(rows) < len(findings):
        terminal.say("  Of the load cases, each row is the worst or fails; --json lists them all.")
    print()


def _shown(checks: Sequence["Finding"]) -> list["Finding"]:
    """Every failure first, then the worst case of each other check."""
    worst = {check.key: check for check in sorted(checks, key=lambda check: check.utilisation.number)}
    return sorted(
        (check for check in checks if not check.passed or worst[check.key] is check), key=lambda check: check.passed
    )


@click.command()
@options.specs
def validate(specs: Sequence[Path]) -> None:
    """Report every fault in specs, without judging the shafts."""
    from shaftspec import api

    status = 0
    for path in find_specs(specs):
        try:
            results = api.solve(api.load(path))
        except SpecError as error:
            terminal.report_error(error)
            status = 2
            continue
        terminal.say(f"{path} is valid", "ok")
        for warning in results.warnings:
            terminal.say(warning.message, "  warning:")
    sys.exit(status)


@click.command()
@options.one_spec
@click.argument("id")
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="Stop after this many levels.")
def explain(spec: Path, id: str, depth: int | None) -> None:
    """Show how one value follows from the lines of the spec.

    ID names a value or a check, such as bearing.A.fy or diameter.required.
    """
    from shaftspec import api

    for line in api.solve(api.load(spec)).explain(id, depth).split("\n"):
        terminal.say(line)

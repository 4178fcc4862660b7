"""The checks as JUnit XML and as GitHub Actions annotations."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from shaftspec.atomic import write_atomically
from shaftspec.cli.terminal import inert
from shaftspec.errors import Location, SpecError
from shaftspec.solving import Solved, shafts_of
from shaftspec.trace.numbers import utilisation_text


class Item(NamedTuple):
    """`state` is passed, failure, error, skipped or warning."""

    name: str
    state: str
    message: str
    location: Location


class Suite(NamedTuple):
    spec: Path
    items: Sequence[Item]


def refused(spec: Path, error: SpecError) -> Suite:
    items = [
        Item(f"spec, fault {n}", "error", f"{p.cause}. {p.remedy}.", p.location)
        for n, p in enumerate(error.problems, 1)
    ]
    return Suite(spec, items)


def solved(spec: Path, solution: Solved) -> Suite:
    top = Location(str(spec))
    system = solution.record.system
    asked_at = {
        f"shafts.{name}.{finding.id}" if name else finding.id: shaft.shaft.judging[key].written.location
        for name, shaft in shafts_of(solution).items()
        for key, judged in shaft.judged.items()
        for finding in judged.findings
    }
    items = []
    for finding in solution.findings:
        sides = f"{finding.demand.text(system)} against {finding.capacity.text(system)}"
        message = f"{finding.label}: utilisation {utilisation_text(finding.utilisation.number)}, {sides}."
        location = asked_at.get(finding.id) or finding.limit.nearest_location() or top
        items.append(Item(finding.id, "passed" if finding.passed else "failure", message, location))
    if not items:
        items.append(Item("checks", "skipped", "No check judges this shaft.", top))
    notices = (*solution.record.conditions, *solution.record.warnings)
    return Suite(spec, items + [Item(notice.code, "warning", notice.message, top) for notice in notices])


def write_junit(path: Path, suites: Sequence[Suite]) -> None:
    from xml.etree.ElementTree import Element, SubElement, indent, tostring

    root = Element("testsuites", name="shaftspec")
    for suite in suites:
        name, tests = (
            inert(suite.spec.as_posix().encode(errors="replace").decode()),
            [item for item in suite.items if item.state != "warning"],
        )
        counts = {
            key: str(sum(item.state == state for item in tests))
            for key, state in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped"))
        }
        element = SubElement(root, "testsuite", {"name": name, "tests": str(len(tests)), **counts})
        for item in tests:
            case = SubElement(
                element, "testcase", classname=name, name=inert(item.name), file=name, line=str(item.location.line)
            )
            if item.state != "passed":
                SubElement(case, item.state, message=inert(item.message))
            SubElement(case, "system-out").text = inert(item.message)
        SubElement(element, "system-out").text = "\n".join(
            inert(item.message) for item in suite.items if item.state == "warning"
        )
    indent(root)
    write_atomically({path: tostring(root, encoding="utf-8", xml_declaration=True) + b"\n"})


def annotations(suites: Sequence[Suite]) -> str:
    def escaped(text: str, also: str = "") -> str:
        return "".join(f"%{ord(c):02X}" if c in f"%\r\n{also}" else c for c in inert(text))

    lines = []
    for item in (item for suite in suites for item in suite.items if item.state != "passed"):
        level, at = "error" if item.state in ("failure", "error") else "warning", item.location
        file, title = escaped(Path(at.file).as_posix(), ":,"), escaped(item.name, ":,")
        properties = f"file={file},line={at.line},col={at.column},title={title}"
        lines.append(f"::{level} {properties}::{escaped(item.message)}\n")
    return "".join(lines)

"""Solves a machine: chooses its sizes, then runs every stage once more and records it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from shaftspec import progress
from shaftspec.analysis.duty import duties
from shaftspec.analysis.hand_bending import integrate_by_hand
from shaftspec.analysis.hand_deflection import Workings, work_by_hand
from shaftspec.analysis.hand_vibration import estimate_by_hand
from shaftspec.analysis.response import CaseResponse, Response, analyse
from shaftspec.checks.check import Judged
from shaftspec.checks.finding import Finding, utilisation_of, worst_of_each
from shaftspec.checks.registry import CHECKS
from shaftspec.errors import SpecError
from shaftspec.model.machine import Machine
from shaftspec.sizing import selection as sizing
from shaftspec.sizing.trials import Outside
from shaftspec.solution.caveats import add_caveats, record_inputs
from shaftspec.solution.guards import quieted
from shaftspec.solution.material_doubts import add_material_doubts
from shaftspec.solution.rotor_doubts import add_rotor_doubts
from shaftspec.solution.slender_roots import at_the_roots
from shaftspec.solution.solution import Solution, Unlisted
from shaftspec.trace.record import Notes, Record
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import Value, number_of

_GREATEST = re.compile(
    r"(moment|torque|deflection)\.max|twist\.total|bearing\..+\.(radial|rotating_load)"
    r"|station\..+\.(moment|torque|deflection|slope|orbit|rotating_moment)"
    r"|element\..+\.(\w+_tension|(tangential|radial|axial)_force)"
)
_LOWEST = re.compile(r"(natural_frequency|critical_speed)\.((lateral|torsional)\.\d+|rayleigh|dunkerley)")


def solve_machine(machine: Machine, sizes: Sequence[float] | None = None, outside: Outside = None) -> Solution:
    """With `sizes`, one for each section, the `auto` sections take those instead of being sized."""
    try:
        with np.errstate(over="raise", divide="raise", invalid="raise"), progress.doing("Solving"):
            return _solve(machine, sizes, outside)
    except SpecError as error:
        # A slip in a unit is the likeliest reason why a valid spec cannot be solved.
        slips = " ".join(warning.message for warning in machine.warnings[:3])
        raise SpecError(
            replace(problem, remedy=f"{slips} Otherwise: {problem.remedy}") if slips else problem
            for problem in error.problems
        ) from None
    except (ArithmeticError, np.linalg.LinAlgError):
        cause = "the sizes, loads and stiffnesses differ too much to be solved together"
        raise machine.shaft.written.refusal(cause, "Check their numbers and units") from None


def _solve(machine: Machine, sizes: Sequence[float] | None, outside: Outside) -> Solution:
    shaft = machine.shaft
    system = machine.document.units
    sheet = Sheet(Notes(shaft.anchor, system, warnings=[*machine.warnings], assumptions=[*machine.assumptions]))
    selection = sizing.select_sizes(sheet, shaft, outside) if sizes is None else sizing.imposed_sizes(shaft, sizes)
    progress.announce("Solving")
    diameters = sizing.section_diameters(sheet, shaft, selection)
    response = analyse(sheet, shaft, diameters)
    analysed = list(response.notes())
    listed = {key: CHECKS[key].assess(sheet, response, settings) for key, settings in shaft.checks.items()}
    guards = {key: CHECKS[key].assess(sheet, response, settings) for key, settings in shaft.guards.items()}
    deciding = {choice.finding for choice in selection.choices}
    judged = listed | quieted(guards, deciding, any(each.findings for each in listed.values()))
    record = Record(system, [sheet.notes, *analysed, *(each.notes for each in judged.values())])

    closing = sheet.fresh()
    required = None
    if len(diameters) == 1 and selection.choices:
        findings = {key: each.findings for key, each in (listed | guards).items()}
        required = sizing.write_least_diameters(closing, selection, diameters[0], findings, record.values)
    governing = _governing(judged, deciding)
    shown = next(
        (each for each in response.cases if governing and each.case.label == governing.case), response.running[0]
    )
    shown_running = _running_case(response, shown)
    every_finding = _findings(judged)
    leading = worst_of_each(every_finding, lambda finding: finding.title, shown.case.label)
    workings = _by_hand(closing, response, shown_running, [*leading, *filter(None, [governing])])
    taken_in = duties(closing, response)
    add_caveats(closing, response, every_finding)
    thinner = at_the_roots(closing, response, every_finding)
    add_rotor_doubts(closing, response)
    closing.consider(shown_running.one_mass_estimate())
    add_material_doubts(closing, response, every_finding, _findings(guards))
    record = record.extended(closing.notes)

    last = sheet.fresh()
    _publish_the_worse_sense(last, response, record.values)
    record_inputs(last, machine, record.values)
    return Solution(
        machine=machine,
        response=response,
        at_the_roots=thinner,
        judged=judged,
        unlisted=tuple(_unlisted(sheet.scratch(), response)),
        choices=tuple(selection.choices),
        required_diameter=required,
        governing=governing,
        leading=tuple(leading),
        workings=workings,
        duties=taken_in,
        shown=shown,
        shown_running=shown_running,
        record=record.extended(last.notes),
    )


def _findings(judged: Mapping[str, Judged]) -> list[Finding]:
    return [finding for each in judged.values() for finding in each.findings]


def _governing(judged: Mapping[str, Judged], deciding: set[str | None]) -> Finding | None:
    """The worst failure; else the finding that sets a size; else the most utilised."""
    findings = _findings(judged)
    failed = [finding for finding in findings if not finding.passed]
    setting = [finding for finding in findings if finding.id in deciding]
    return max(failed or setting or findings, key=utilisation_of, default=None)


def _running_case(response: Response, shown: CaseResponse) -> CaseResponse:
    """Stiffness and vibration are shown for a case that they judge, so never for a peak case."""
    if not shown.case.peak:
        return shown
    return max(response.running, key=lambda running: running.deflection.greatest.deflection.resultant.number)


def _by_hand(sheet: Sheet, response: Response, shown: CaseResponse, findings: Sequence[Finding]) -> Workings:
    """The cross-checks of the case shown, and a working for what the solver gave these findings."""
    work_by_hand(shown.case.on(sheet), shown)
    wanted = {finding.achieved for finding in findings}
    workings: dict[Value, Sequence[Value]] = {}
    cases = {finding.case for finding in findings}
    for loaded in (loaded for loaded in response.regular if loaded.case.label in cases):
        workings |= integrate_by_hand(loaded.case.on(sheet), loaded, wanted)
    for running in response.running:
        if running is shown or wanted.intersection(running.lateral.critical):
            workings |= estimate_by_hand(running.case.on(sheet), running)
    return workings


def _unlisted(scratch: Sheet, response: Response) -> Iterator[Unlisted]:
    for key, defaults in response.shaft.unlisted.items():
        if not CHECKS[key].applies(response.shaft):
            continue
        findings: Sequence[Finding] = ()
        if defaults:
            with suppress(SpecError):
                findings = CHECKS[key].assess(scratch, response, defaults).findings
        failed = [finding for finding in findings if not finding.passed]
        yield Unlisted(CHECKS[key], max(failed, key=utilisation_of, default=None))


def _publish_the_worse_sense(sheet: Sheet, response: Response, values: Mapping[str, Value]) -> None:
    """Without load cases, magnitudes stand under their plain ids too, each for the worse sense of rotation."""
    operation = response.shaft.operation
    stated = [case for case in operation.cases if not case.implied]
    first = stated[0].prefix
    if operation.lists_cases or not first:
        return
    for id in [id.removeprefix(first) for id in values if id.startswith(first)]:
        lowest = _LOWEST.fullmatch(id)
        if lowest or _GREATEST.fullmatch(id):
            found = [values[case.prefix + id] for case in stated if case.prefix + id in values]
            sheet.alias(id, min(found, key=number_of) if lowest else max(found, key=number_of))

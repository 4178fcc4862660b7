"""The warnings and assumptions that no single check owns."""

import math
from collections.abc import Mapping, Sequence

from shaftspec.analysis.response import Response
from shaftspec.checks.finding import Finding, utilisation_of
from shaftspec.model.elements import Crank, Drive, Mounted, has_a_turning_crank
from shaftspec.model.machine import Machine, Shaft
from shaftspec.model.notches import CustomNotch, Keyway, PressFit, Shoulder
from shaftspec.model.part import Part
from shaftspec.solution.proportions import warn_of_proportions
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import Value, number_of
from shaftspec.trace.wording import first_few


def add_caveats(sheet: Sheet, response: Response, findings: Sequence[Finding]) -> None:
    listed = response.shaft.checks.keys()
    _warn_if_near_a_critical_speed(sheet, response)
    if "critical_speed" in listed:
        _warn_if_above_the_standstill_frequency(sheet, response)
    if "fatigue" in listed or ("strength" in listed and response.shaft.material.brittle.chosen):
        _warn_of_undeclared_steps(sheet, response)
    if listed & {"strength", "fatigue", "deflection", "bearing_life"}:
        _warn_of_the_return_stroke(sheet, response.shaft)
    if listed & {"fatigue", "critical_speed"} and not response.shaft.operation.torsional_orders:
        _warn_of_torsional_resonance(sheet, response)
    _warn_if_thrust_adds_to_bending(sheet, response, findings)
    warn_of_proportions(sheet, response)
    _warn_of_moments_on_bearings(sheet, response.shaft)
    _assume(sheet, response.shaft)


def _warn_if_above_the_standstill_frequency(sheet: Sheet, response: Response) -> None:
    for running in response.running:
        speed = running.case.speed
        natural, critical = running.lateral.natural, running.lateral.critical
        if speed and natural and natural[0].number < speed.number < (critical[0].number if critical else math.inf):
            runs = f"The shaft runs at {sheet.show(speed)}, above its natural frequency at standstill"
            rests = "Its margin rests on gyroscopic stiffening alone, and a backward whirl lies below the running speed"
            remedy = "Stiffen the shaft, or confirm each polar_inertia and diametral_inertia"
            sheet.warn("above_standstill", f"{runs}, {sheet.show(natural[0])}. {rests}. {remedy}.")
            return


def _warn_of_torsional_resonance(sheet: Sheet, response: Response) -> None:
    """A torque that swings mostly does so once or twice in a turn."""
    has_crank = any(isinstance(element, Crank) for element in response.shaft.elements)
    for running in response.running:
        speed = number_of(running.case.speed) if has_crank or number_of(running.case.fluctuation.torque) else 0
        for mode in running.torsional.frequencies if speed else ():
            if order := next((order for order in (1, 2) if abs(mode.number / (order * speed) - 1) < 0.25), None):
                near = f"The torque swings, and a torsional mode at {sheet.show(mode)} lies near {order} × the speed"
                sheet.warn("torsional_resonance", f"{near}. That would amplify it. List torsional_orders.")
                return


def _warn_if_thrust_adds_to_bending(sheet: Sheet, response: Response, findings: Sequence[Finding]) -> None:
    """Compression raises deflections and moments by about 1/(1 − 1/λ), which the linear analysis leaves out."""
    factors = {loaded.case.prefix: number_of(loaded.buckling) for loaded in response.cases} if findings else {}
    least = min(filter(None, factors.values()), default=0.0)
    for finding in sorted(findings, key=utilisation_of, reverse=True):
        factor = factors.get(finding.case_prefix, least)
        bends = finding.key.startswith(("deflection", "fatigue", "gross_yield", "strength"))
        if bends and factor > 1 and finding.passed and finding.utilisation.number > 1 - 1 / factor:
            more = f"The axial force raises deflections and moments by up to {100 / (factor - 1):.2g} %"
            sheet.warn("second_order", f"{more}, which is left out and could fail: {finding.label}. Leave more margin.")
            return


def _warn_if_near_a_critical_speed(sheet: Sheet, response: Response) -> None:
    ratios = {
        running: number_of(running.case.speed) / running.lateral.critical[0].number
        for running in response.wearing
        if running.lateral.critical
    }
    nearest = max(ratios, key=ratios.__getitem__, default=None)
    if not nearest or not nearest.case.speed or ratios[nearest] <= 0.5:
        return
    above = ratios[nearest] > 1
    running = f"The running speed, {sheet.show(nearest.case.speed)}, is {'above' if above else 'above half'}"
    critical = f"the first critical speed, {sheet.show(nearest.lateral.critical[0])}"
    case = f" (case {nearest.case.label})" if nearest.case.label else ""
    beyond = " Unbalance response, run-up and stability are not checked." if above else ""
    if "unbalance" in response.shaft.checks:
        return
    sheet.warn("near_critical_speed", f"{running} {critical}{case}.{beyond}")


def _warn_of_undeclared_steps(sheet: Sheet, response: Response) -> None:
    shaft = response.shaft
    profile = response.geometry.profile
    shoulders = [notch for notch in shaft.profile.notches if isinstance(notch, Shoulder | CustomNotch)]
    declared = {shaft.layout.node_of[notch.name] for notch in shoulders}
    bare = [
        f"{profile.sections[node.boundary - 1].number} and {profile.sections[node.boundary].number}"
        for index, node in enumerate(shaft.layout.nodes[:-1])
        if node.boundary and index not in declared
        if (rise := profile.rise_at(node.boundary)) and not profile.sections[node.boundary - (rise > 0)].thread
    ]
    for root in response.features.gear_roots:
        seat = response.features.seats.under(root)
        has_shoulders = any(
            seat.extent.start.number <= notch.at.number <= seat.extent.end.number for notch in shoulders
        )
        if root not in response.features.notches and not has_shoulders:
            message = f"'{root.name}' is larger than the shaft that it is cut from, so it meets it in a shoulder"
            sheet.warn("undeclared_shoulder", f"{message}. No notch is counted there: give it a section and shoulders.")
    if bare:
        steps = f"The diameter steps between sections {first_few(bare, 8, '; ')}"
        sheet.warn("undeclared_shoulder", f"{steps}, with no shoulder declared, so no notch is counted there.")


def _warn_of_the_return_stroke(sheet: Sheet, shaft: Shaft) -> None:
    turning = has_a_turning_crank(shaft.elements)
    if turning and not shaft.operation.lists_cases:
        message = "Only the crank's working stroke is checked. A loaded return stroke needs a load case of its own."
        sheet.warn("crank_stroke", message)


def _warn_of_moments_on_bearings(sheet: Sheet, shaft: Shaft) -> None:
    if "bearing_life" in shaft.checks and (rated := [repr(each.name) for each in shaft.clamped if each.is_rolling]):
        unjudged = f"The moment on {first_few(rated)} is not in its life, and shortens it"
        sheet.warn("not_judged", f"{unjudged}. Describe each row of rolling elements as a bearing of its own.")


def _assume(sheet: Sheet, shaft: Shaft) -> None:
    def about(parts: Sequence[Part], statement: str) -> None:
        if parts:
            sheet.assume(f"{statement}: {', '.join(part.name for part in parts)}.")

    notches = shaft.profile.notches
    drives = [element for element in shaft.elements if isinstance(element, Drive)]
    bodies = [part for part in shaft.elements if isinstance(part, Mounted) and (part.mass or part.weight)]
    about([bearing for bearing in shaft.bearings if bearing.is_rigid], "Rigid, since no stiffness is given")
    about([drive for drive in drives if drive not in bodies], "Massless, since no mass is given")
    points = [body for body in bodies if not (body.polar_inertia or body.diametral_inertia)]
    about(points, "Point masses, since no inertia is given")
    inside = [notch for notch in notches if shaft.is_a_collar(notch)]
    about(inside, "Shoulders that count as notches only, and add no weight or stiffness")
    if shaft.checks.keys() & {"strength", "fatigue"}:
        notched = set(map(shaft.layout.x_of, notches))
        plain = [
            drive
            for drive in drives
            if drive.has_a_seat and not drive.connection and shaft.layout.x_of(drive) not in notched
        ]
        about(plain, "Hubs that do not weaken the shaft, since no keyway, fit or other notch is declared there")
        short = [
            notch for notch in notches if isinstance(notch, Keyway | PressFit) and not (notch.joint or notch.length)
        ]
        about(short, "Keyways and fits that count at their own position only, since no length is given")
    if len(shaft.bearings) > 2:
        sheet.assume("The bearings are exactly in line. Any misalignment changes the reactions on three or more.")
    if any(case.peak and not case.implied for case in shaft.operation.cases):
        sheet.assume(
            "A peak case states the highest load, with no fluctuation on top, and comes at most 1000 times. "
            "It counts for strength, yield, connections and static bearing safety, and with a share for life too."
        )
    if len(shaft.profile.sections) > 1 and shaft.profile.automatic:
        sheet.assume(
            "An auto section under a rolling bearing takes a metric bearing bore. "
            "Where a shoulder does not say which side is larger, sizing chooses."
        )
    free = "Bearings without a tilt_stiffness" if shaft.clamped else "Bearings"
    sheet.assume(f"{free} take no moment, loads act at points unless distributed, and hubs do not stiffen the shaft.")
    if not any(
        each.has_no_fixed_load for case in shaft.operation.cases for each in case.elements if isinstance(each, Mounted)
    ):
        sheet.assume("Loads keep their direction while the shaft turns, so there is no unbalance.")


def record_inputs(sheet: Sheet, machine: Machine, recorded: Mapping[str, Value]) -> None:
    """Warns of those that no step used."""
    if idle := [path for path, value in machine.needed_inputs.items() if value.id not in recorded]:
        sheet.warn("unused_input", f"No listed check uses these inputs, so they have no effect: {first_few(idle, 6)}.")
    sheet.consider(*machine.given_values)

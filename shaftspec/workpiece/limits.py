"""The limits of surfaces, fillets and keyways. None allows more than the calculation took."""

from typing import NamedTuple

from shaftspec.checks.fatigue.settings import FatigueSettings
from shaftspec.model.bearings import Bearing
from shaftspec.solution.solution import Solution
from shaftspec.standards import iso286, shigley_10, workshop
from shaftspec.standards.iso286 import Deviations
from shaftspec.workpiece.remarks import Remarks
from shaftspec.workpiece.shape import SAME, Slot, Step

_ABUTS_WITHIN = 0.05


class Surface(NamedTuple):
    """The limit wherever no other is shown. One of the two is 0."""

    ra: float
    rz: float


class StepLimits(NamedTuple):
    """`play` is by how much the radius may exceed its size. `run_out` is that of a face next to a bearing."""

    play: float
    run_out: float


class SlotLimits(NamedTuple):
    fit: str
    width: Deviations
    depth: float
    length: float
    radii: tuple[float, float]
    ra: float


def _fatigue(solution: Solution) -> FatigueSettings | None:
    settings = solution.shaft.checks.get("fatigue")
    return settings if isinstance(settings, FatigueSettings) else None


def general_surface(solution: Solution, remarks: Remarks) -> Surface:
    fatigue = _fatigue(solution)
    if fatigue and fatigue.method.chosen == "din743":
        if fatigue.surface_strengthening.number > 1:
            remarks.lack("The treatment that gives the surface_strengthening which the calculation took.")
        return Surface(0.0, fatigue.roughness.number)
    # A tested endurance limit holds the surface of its specimen.
    fatigue = fatigue if fatigue and (fatigue.surface.given or not fatigue.endurance_limit) else None
    ra = workshop.GROUND if fatigue and fatigue.surface.chosen == "ground" else workshop.TURNED
    why = (
        f"the calculation took a {fatigue.surface.chosen.replace('_', '-')} surface" if fatigue else "a turned surface"
    )
    remarks.assume(f"{remarks.figures.roughness('Ra', ra)} in general: {why}.")
    return Surface(ra, 0.0)


def gap_to(bearing: Bearing, step: Step) -> float:
    """Between a face and the side of a bearing on its smaller diameter."""
    return (bearing.middle.number - step.x) * step.toward - bearing.whole_width / 2


def step_limits(step: Step, bearings: list[Bearing], grade: int, remarks: Remarks) -> StepLimits:
    """`bearings` are those on its smaller diameter."""
    unit = remarks.figures.unit
    play = max(0.2 if unit == 1 else 0.01 * unit, round(0.1 * step.radius / unit, 1) * unit)
    run_out = 0.0
    for bearing in bearings:
        gap = gap_to(bearing, step)
        if gap <= max(step.small / 2, bearing.whole_width) and (bearing.is_rolling or bearing.locating):
            run_out = bearing_run_out(step.small, grade)
            if bearing.width and gap > _ABUTS_WITHIN:
                spacer = remarks.figures.size(gap)
                remarks.assume(
                    f"'{bearing.name}' stands {spacer} off its shoulder, behind a spacer that clears the fillet."
                )
        if step.relief or not step.radius or not bearing.is_rolling:
            continue
        room = bearing.room_for_a_fillet(gap) - step.radius
        size = remarks.figures.size(step.radius)
        if not bearing.corner:
            if run_out:
                remarks.assume(f"The corner of '{bearing.name}' is not known, and is taken to clear R{size}.")
        elif room < -SAME:
            remarks.lack(f"A fillet that the corner of '{bearing.name}' clears: R{size} is too large.")
            play = 0.0
        elif room < SAME:
            remarks.assume(f"R{size} is as large as the corner of '{bearing.name}'. Try the ring on: it must abut.")
            play = 0.0
        else:
            play = min(play, room)
    return StepLimits(play, run_out)


def slot_limits(solution: Solution, slot: Slot, surface: Surface, remarks: Remarks) -> SlotLimits:
    least, most = workshop.keyway_radii(slot.width)
    fatigue = _fatigue(solution)
    if fatigue and fatigue.method.chosen != "din743" and slot.stated_factors < 2:
        calculated = shigley_10.KEYWAY_RADIUS_RATIO * slot.diameter
        if calculated > least:
            least, most = calculated, calculated + most - least
            remarks.assume("Keyways have the root radius of 0.02 d that the calculation took. Chamfer the keys to it.")
    length = workshop.keyway_length_tolerance(slot.end - slot.start)
    # DIN 743 applies the shaft's roughness to a factor that the spec states, so the general limit must then hold.
    ra = 0.0 if surface.rz and slot.stated_factors else min(workshop.TURNED, surface.ra or workshop.TURNED)
    if ra and surface.rz:
        remarks.assume("Keyways are left as milled: their factors in DIN 743 include that surface.")
    if slot.in_inches:
        remarks.assume("Inch keyways have the usual limits, for a key that is fitted by hand.")
        return SlotLimits("", workshop.INCH_KEYWAY_WIDTH, workshop.INCH_KEYWAY_DEPTH, length, (least, most), ra)
    response = solution.response
    reverses = any(map(response.torque_reverses, range(len(response.cases[0].loads))))
    fit = "P9" if reverses else "N9"
    remarks.assume(
        f"Keyways are {fit}, as is usual for a torque that {'may reverse' if reverses else 'keeps its sense'}."
    )
    depth = workshop.keyway_depth_tolerance(slot.width)
    return SlotLimits(fit, workshop.keyway_width(slot.width, fit), depth, length, (least, most), ra)


def bearing_run_out(diameter: float, grade: int) -> float:
    """One grade finer than the seat, from IT4 to IT6."""
    return iso286.tolerance(diameter, min(max(grade - 1, 4), 6)) or 0.0

"""Reads what is turned from the profile that was checked: sections, steps, grooves and the two ends."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from shaftspec.analysis.geometry import Geometry
from shaftspec.model.notches import CustomNotch, Groove, RingGroove, Shoulder, ThreadSize, Undercut
from shaftspec.solution.solution import Solution
from shaftspec.standards import din471, threads, workshop
from shaftspec.trace.value import number_of
from shaftspec.workpiece.remarks import Remarks
from shaftspec.workpiece.shape import SAME, End, Length, Recess, Relief, Step

# DIN 509: the angles at which an undercut runs out to its cylinder and, in form F, to the face.
RUN_OUT_ANGLE = math.radians(15)
FACE_ANGLE = math.radians(8)
THREAD_DEPTH = threads.CORE_BELOW_OUTSIDE / 2


def lengths_of(solution: Solution, remarks: Remarks) -> Iterator[Length]:
    for length in turned_lengths(solution.geometry):
        section = length.section
        if length.bore and section.bore_ratio and abs(length.bore / remarks.figures.unit * 1000 % 1 - 0.5) < 0.499:
            remarks.assume(f"The bore of section {section.number} follows from its bore_ratio, and is not rounded.")
        yield length


def turned_lengths(geometry: Geometry) -> Iterator[Length]:
    """Each section of the spec, with the slices of a cone joined again."""
    pairs = zip(geometry.profile.sections, geometry.segments, strict=True)
    for _, group in groupby(pairs, key=lambda pair: pair[0].number):
        slices = list(group)
        (first, segment), (last, _) = slices[0], slices[-1]
        bore = number_of(segment.k) * segment.d.number
        yield Length(first, first.start, last.end, first.edges[0], last.edges[1], bore)


def steps_of(solution: Solution, lengths: Sequence[Length], remarks: Remarks) -> list[Step]:
    x_of = solution.shaft.layout.x_of
    size = remarks.figures.size
    shoulders = [notch for notch in solution.shaft.profile.notches if isinstance(notch, Shoulder)]
    steps = []
    for left, right in pairwise(lengths):
        small, large = sorted((left.right, right.left))
        if large - small < SAME:
            continue
        toward = 1 if left.right > right.left else -1
        seat = right if toward > 0 else left
        here = [each for each in shoulders if abs(x_of(each) - left.end) < SAME]
        shoulder = max(here, key=lambda each: each.radius_on(small), default=None)
        radius = shoulder.radius_on(small) if shoulder else 0.0
        if not radius and (thread := seat.section.thread):
            radius = radius_behind(thread)
            remarks.assume(f"R{size(radius)} behind {thread.text}: no sharper than the root of the thread.")
        elif not radius:
            remarks.lack(f"The radius between sections {left.section.number} and {right.section.number}: give fillet.")
        relief = _relief(shoulder, remarks) if isinstance(shoulder, Undercut) else None
        step = Step(left.end, small, large, toward, radius, relief)
        if reach_of(step) > seat.end - seat.start + SAME:
            remarks.lack(f"Room for the radius at {size(step.x)}: section {seat.section.number} is too short for it.")
        steps.append(step)
    for notch in solution.shaft.profile.notches:
        step_here = next((step for step in steps if abs(step.x - x_of(notch)) < SAME), None)
        if isinstance(notch, Shoulder) and not step_here:
            remarks.lack(f"The step at '{notch.name}', which the sections do not show.")
        elif isinstance(notch, CustomNotch) and not step_here:
            remarks.lack(f"The shape of the notch '{notch.name}', which is given only by its factors.")
    return steps


def radius_behind(thread: ThreadSize) -> float:
    """Of a step that has none of its own."""
    return thread.pitch / 2


def reach_of(step: Step) -> float:
    """How far its fillet or undercut runs along the smaller diameter."""
    if step.relief:
        return step.relief.width
    rise = min((step.large - step.small) / 2, step.radius)
    return math.sqrt(rise * (2 * step.radius - rise))


def undercut_width(undercut: Undercut) -> float:
    """That of DIN 509, or else the least that its radius and run-out allow, rounded up to 0.5 mm."""
    least = number_of(undercut.radius) + number_of(undercut.depth) / math.tan(RUN_OUT_ANGLE)
    return number_of(undercut.width) or math.ceil(2 * least) / 2


def _relief(undercut: Undercut, remarks: Remarks) -> Relief:
    depth, width = number_of(undercut.depth), undercut_width(undercut)
    if not undercut.width:
        remarks.assume(f"The undercut '{undercut.name}' is {remarks.figures.size(width)} wide, to run out at 15°.")
        if undercut.form.chosen == "F":
            remarks.lack(f"The depth in the face of the undercut '{undercut.name}': DIN 509 has no such size.")
    return Relief(undercut.form.chosen, depth, width, number_of(undercut.face_depth), bool(undercut.width))


def recesses_of(solution: Solution, remarks: Remarks) -> Iterator[Recess]:
    for notch in solution.shaft.profile.notches:
        if not isinstance(notch, Groove | RingGroove):
            continue
        x = solution.shaft.layout.x_of(notch)
        diameter = solution.geometry.profile.diameter_at(x)
        depth, radius = notch.depth.number, number_of(notch.radius)
        root = diameter - 2 * depth
        if isinstance(notch, Groove):
            rise = min(depth, radius)
            yield Recess(x, 2 * math.sqrt(rise * (2 * radius - rise)), diameter, root, radius, True, None)
            continue
        ring = din471.ring_for(diameter)
        ring = ring if ring and abs(ring.groove - root) < SAME else None
        if not notch.width:
            remarks.lack(f"The width of the ring groove '{notch.name}'.")
        yield Recess(x, number_of(notch.width) or depth, diameter, root, radius, False, ring)


def end_of(length: Length, diameter: float, remarks: Remarks) -> End:
    thread = length.section.thread
    chamfer = max(workshop.end_chamfer(diameter), math.ceil(2 * THREAD_DEPTH * thread.pitch) / 2 if thread else 0)
    if remarks.figures.system == "us":
        hundredth = remarks.figures.unit / 100
        chamfer = math.ceil(chamfer / hundredth) * hundredth
    if chamfer > min(length.end - length.start, diameter - length.bore) / 4:
        chamfer = 0.0
    centre = None if length.bore else workshop.centre_hole(diameter)
    remarks.assume("Chamfers and centre holes are the usual ones for their diameters. The calculation has neither.")
    return End(chamfer, centre)

"""Decides what the solid has of a solved shaft, and says what it lacks."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby

from shaftspec.analysis.features import Feature
from shaftspec.analysis.geometry import Geometry
from shaftspec.model import notches
from shaftspec.model.connections import SetScrew
from shaftspec.model.elements import Mounted
from shaftspec.model.profile import Profile
from shaftspec.solid import contours
from shaftspec.solid.contours import Step
from shaftspec.solid.keyways import pockets
from shaftspec.solid.shapes import Contour, Hole, Point, Shape, Turned, rectangle
from shaftspec.solution.solution import Solution
from shaftspec.trace.value import number_of
from shaftspec.workpiece.turning import radius_behind, turned_lengths, undercut_width

Remark = Callable[[str], None]


def shape_of(solution: Solution) -> Shape:
    geometry = solution.geometry
    profile = geometry.profile
    shape = Shape(_blank(geometry), [], _bores(geometry), [], [], [])
    grooves: list[Turned] = []
    rounded = set()

    def remark_on(notch: notches.Notch, text: str) -> None:
        shape.remarks.append(f"The {notch.kind_in_words} '{notch.name}' {text}.")

    for notch in profile.notches:
        feature = solution.response.features.of(notch)
        remark = partial(remark_on, notch)
        match notch:
            case notches.Shoulder():
                meeting = solution.shaft.sections_at(notch)
                if len(meeting) == 2 and profile.rise_at(meeting[1]):
                    rounded.add(meeting[1])
                    shape.turned.extend(_shoulder(notch, *_step(profile, meeting[1]), remark))
                else:
                    remark("stands for a step that the sections do not show, and is left out")
            case notches.Groove() | notches.RingGroove():
                grooves += _groove(profile, notch, feature, remark)
            case notches.Keyway():
                shape.pockets.extend(pockets(profile, notch, feature, remark))
            case notches.CrossHole() if notch.diameter:
                shape.holes.append(Hole(feature.seat.x.number, notch.diameter.number))
            case notches.CrossHole():
                remark("has no diameter, and is left out")
            case notches.Thread():
                remark(f"is a plain cylinder in place of {notch.size.text}")
            case notches.SplineTeeth():
                remark("is a plain cylinder of its outside diameter")
            case notches.CustomNotch():
                remark("has no shape, and is left out")
            case notches.PressFit() if isinstance(notch.joint, SetScrew):
                shape.remarks.append(f"The set screw of '{notch.name}' has no flat or dimple.")
    for boundary, fillet in list(_behind_threads(profile, rounded)):
        rounded.add(boundary)
        shape.turned.append(fillet)
    # Grooves come last, so that no fillet fills one in.
    shape.turned.extend(grooves)
    shape.remarks.extend(_general_remarks(solution, shape, rounded))
    return shape


def _sharp_steps(profile: Profile, rounded: set[int]) -> list[int]:
    return [each for each in range(1, len(profile.sections)) if profile.rise_at(each) and each not in rounded]


def _behind_threads(profile: Profile, rounded: set[int]) -> Iterator[tuple[int, Turned]]:
    for boundary in _sharp_steps(profile, rounded):
        step, room = _step(profile, boundary)
        if thread := profile.sections[boundary if step.toward > 0 else boundary - 1].thread:
            contour, reach = contours.fillet(step, radius_behind(thread))
            if reach <= room:
                yield boundary, Turned(contour, adds=True)


def _general_remarks(solution: Solution, shape: Shape, rounded: set[int]) -> Iterator[str]:
    profile = solution.geometry.profile
    for boundary in _sharp_steps(profile, rounded):
        yield f"The step at x = {profile.ends[boundary]:g} mm has no radius, and is sharp."
    for element in solution.shaft.elements:
        if element.KIND == "centre_crank":
            yield f"The pin and webs of the crank '{element.name}' are left out: the shaft runs straight through."
        elif isinstance(element, Mounted) and element.is_integral:
            yield f"'{element.name}' is cut from the shaft, but only its section is shown."
    if len(shape.pockets) + len(shape.holes) > 1:
        yield "No angles are given between keyways and cross holes, so they lie along y."
    yield "Sizes are nominal. Chamfers, centre holes and the run-outs of threads are left out."


def _blank(geometry: Geometry) -> Contour:
    corners: list[Point] = [(0.0, 0.0)]
    for length in turned_lengths(geometry):
        if not math.isclose(length.left / 2, corners[-1][1], rel_tol=1e-9):
            corners.append((length.start, length.left / 2))
        corners.append((length.end, length.right / 2))
    return [*corners, (geometry.profile.length, 0.0)]


def _bores(geometry: Geometry) -> list[Contour]:
    sections = geometry.profile.sections
    # Rounded, since the slices of a cone each give the one bore as a ratio of their own.
    radii = [round(number_of(segment.k) * segment.d.number / 2, 9) for segment in geometry.segments]
    for index in range(1, len(sections)):
        outside = min(sections[index - 1].edges[1], sections[index].edges[0]) / 2
        if max(radii[index - 1], radii[index]) >= outside - 1e-6:
            tube = sections[index if radii[index] > radii[index - 1] else index - 1]
            cause = "no solid can be made, since no metal joins this section to a neighbour that fits inside its bore"
            raise tube.written.refusal(cause, "Add a short section between them for the end plate")
    runs = ((radius, list(run)) for radius, run in groupby(range(len(radii)), key=radii.__getitem__))
    return [rectangle(sections[run[0]].start, sections[run[-1]].end, 0, radius) for radius, run in runs if radius]


def _step(profile: Profile, boundary: int) -> tuple[Step, float]:
    """With the length over which its seat keeps its slope."""
    sections = profile.sections
    toward = -1 if profile.rise_at(boundary) > 0 else 1
    onward = sections[boundary:] if toward > 0 else sections[boundary - 1 :: -1]
    seat = onward[0]
    near, far = seat.edges[::toward]
    room = 0.0
    for section in onward:
        if section.number != seat.number and not all(math.isclose(d, near) for d in (far, *section.edges)):
            break
        room += section.end - section.start
    top = max(sections[boundary - 1].edges[1], sections[boundary].edges[0]) / 2
    return Step(profile.ends[boundary], toward, near / 2, top, (far - near) / 2 / (seat.end - seat.start)), room


def _shoulder(shoulder: notches.Shoulder, step: Step, room: float, remark: Remark) -> list[Turned]:
    radius = shoulder.radius_on(2 * step.foot)
    if not radius:
        remark("has no radius, and is sharp")
        return []
    if isinstance(shoulder, notches.Undercut):
        return _undercut(shoulder, radius, step, room, remark)
    contour, reach = contours.fillet(step, radius)
    if reach > room + 1e-9:
        remark("has a fillet that is longer than its seat, and is sharp")
        return []
    return [Turned(contour, adds=True)]


def _undercut(undercut: notches.Undercut, radius: float, step: Step, room: float, remark: Remark) -> list[Turned]:
    depth, face_depth = number_of(undercut.depth), number_of(undercut.face_depth)
    width = undercut_width(undercut)
    if step.slope or width > room:
        remark("has no cylinder of its width to lie on, and is left out")
        return []
    if not undercut.width:
        remark("is not a size of DIN 509, and is as wide as the drawing shows it")
    if face_depth and step.top - step.foot > radius - depth:
        corner, cut = contours.face_relief(step, radius, depth, width, face_depth)
        return [Turned(corner, adds=True), Turned(cut)]
    if undercut.form.chosen == "F":
        remark("is cut as form E, without the relief of the face")
    rounding, _ = contours.fillet(step._replace(foot=step.foot - depth), radius)
    return [Turned(contours.cylinder_relief(step, depth, width)), Turned(rounding, adds=True)]


def _groove(
    profile: Profile, notch: notches.Groove | notches.RingGroove, feature: Feature, remark: Remark
) -> list[Turned]:
    radius, depth = number_of(notch.radius), notch.depth.number
    width = 2 * radius if isinstance(notch, notches.Groove) else number_of(notch.width)
    if not width:
        remark("has no width, and is left out")
        return []
    if radius > width / 2:
        remark("is too narrow for its radius, and is rounded to half its width")
        radius = width / 2
    x = feature.seat.x.number
    low, high = (end.number for end in feature.seat.extent)
    above_all = max(diameter for _, diameter in profile.outline())
    contour = contours.groove(x, profile.diameter_at(x) / 2 - depth, width, radius, above_all)
    at_surface = width / 2 - radius + math.sqrt(radius**2 - max(radius - depth, 0) ** 2)
    if min(x - low, high - x) < at_surface - feature.seat.tolerance:
        remark("is cut off at the end of its seat")
    return [Turned(contour, within=(low, high) if min(x - low, high - x) < width / 2 else None)]

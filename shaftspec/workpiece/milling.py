"""Reads what is milled and drilled from the profile that was checked: keyways, cross holes and teeth."""

from collections.abc import Iterator

from shaftspec.analysis.features import USUAL_LENGTH_RATIO, Feature
from shaftspec.analysis.key_sections import keyway_section
from shaftspec.model.elements import CylindricalGear, Mounted
from shaftspec.model.notches import CrossHole, Keyway, SplineTeeth
from shaftspec.model.profile import Profile
from shaftspec.solution.solution import Solution
from shaftspec.standards import keys
from shaftspec.trace.value import number_of
from shaftspec.workpiece.remarks import Remarks
from shaftspec.workpiece.shape import SAME, Hole, Slot, SlotEnds, Teeth


def slots_of(solution: Solution, remarks: Remarks) -> Iterator[Slot]:
    for notch in solution.shaft.profile.notches:
        if isinstance(notch, Keyway) and (slot := _slot(solution, notch, remarks)):
            yield slot


def _slot(solution: Solution, keyway: Keyway, remarks: Remarks) -> Slot | None:
    feature = solution.response.features.of(keyway)
    segment = feature.seat.segment
    key = keyway.key
    section = keyway_section(key, segment.d.number, solution.geometry.profile.sections[segment.section].in_inches)
    start, end = _stretch(feature, remarks, "keyway")
    if not section:
        remarks.lack(f"A width and a height that suit the key at '{keyway.name}'.")
        return None
    if not (key and key.width and key.height):
        standard = keys.STANDARDS[section.standard].source.short
        remarks.assume(f"Keyways whose section is not given have that of {standard}.")
    ends: SlotEnds = "round" if section.has_round_ends else "square"
    if ends == "round" and end - start < section.width:
        remarks.lack(f"A length of the keyway at '{keyway.name}' that is at least its width.")
    count = round(key.count.number) if key else 1
    if count > 1:
        remarks.assume(f"The {count} keyways at '{keyway.name}' are evenly spaced.")
    if solution.geometry.profile.sections[segment.section].cone:
        remarks.assume(f"The keyway at '{keyway.name}' runs parallel to the axis. Its depth holds at its middle.")
    return Slot(
        keyway.name,
        start,
        end,
        solution.geometry.profile.diameter_at((start + end) / 2),
        section.width,
        section.depth,
        count,
        "sled_runner" if keyway.style.chosen == "sled_runner" else ends,
        (_is_open(solution, feature, start, -1), _is_open(solution, feature, end, 1)),
        is_guessed=feature.is_guessed or not feature.extent,
        in_inches=section.standard == "ansi_b17",
        stated_factors=sum(map(keyway.factors.cover, ("bending", "torsion"))),
    )


def falls_away(profile: Profile, feature: Feature, outward: int) -> bool:
    """Whether the shaft ends, or steps down, at this end of the seat."""
    boundary = _boundary(feature, outward)
    return boundary in (0, len(profile.sections)) or outward * profile.rise_at(boundary) < 0


def _boundary(feature: Feature, outward: int) -> int:
    return feature.seat.sections.stop if outward > 0 else feature.seat.sections.start


def _is_open(solution: Solution, feature: Feature, x: float, outward: int) -> bool:
    profile = solution.geometry.profile
    return falls_away(profile, feature, outward) and abs(x - profile.ends[_boundary(feature, outward)]) < SAME


def _stretch(feature: Feature, remarks: Remarks, what: str) -> tuple[float, float]:
    """Where its length is not known, the usual one is drawn."""
    if feature.is_guessed or not feature.extent:
        remarks.lack(f"The length of the {what} at '{feature.notch.name}'.")
    if feature.extent:
        return feature.extent.start.number, feature.extent.end.number
    return feature.seat.reach_of_key(USUAL_LENGTH_RATIO * feature.seat.segment.d.number)


def holes_of(solution: Solution, remarks: Remarks) -> Iterator[Hole]:
    for notch in solution.shaft.profile.notches:
        if not isinstance(notch, CrossHole):
            continue
        if notch.diameter:
            x = solution.shaft.layout.x_of(notch)
            diameter = solution.geometry.profile.diameter_at(x)
            yield Hole(notch.name, x, notch.diameter.number, diameter, notch.joint is not None)
        else:
            remarks.lack(f"The diameter of the cross hole at '{notch.name}'.")


def teeth_of(solution: Solution, remarks: Remarks) -> Iterator[Teeth]:
    features = solution.response.features
    for notch in solution.shaft.profile.notches:
        if isinstance(notch, SplineTeeth):
            start, end = _stretch(features.of(notch), remarks, "spline")
            spline = notch.joint
            if not (spline.teeth and spline.tooth_height):
                remarks.lack(f"The teeth and tooth_height of the spline at '{notch.name}'.")
            remarks.assume(f"The flanks and the fit of the spline at '{notch.name}' follow the hub's data sheet.")
            diameter = solution.geometry.profile.diameter_at((start + end) / 2)
            root = diameter - 2 * number_of(spline.tooth_height)
            kind = f"{spline.form.chosen} spline"
            yield Teeth(notch.name, kind, start, end, diameter, root, round(number_of(spline.teeth)))
    gears = {each.name: each for each in solution.shaft.elements if isinstance(each, Mounted)}
    for circle in features.gear_roots:
        gear = gears[circle.name]
        if not circle.can_be_stated:
            remarks.lack(f"The rim of '{gear.name}': give it a section of its diameter, and show any grooves.")
            continue
        start, end = _stretch(features.of(circle), remarks, "teeth")
        diameter = solution.geometry.profile.diameter_at((start + end) / 2)
        if circle.diameter.number >= diameter:
            remarks.lack(f"The blank of '{gear.name}': give it a section of its tip diameter.")
            continue
        if circle.is_estimated:
            remarks.lack(f"The root_diameter of '{gear.name}'.")
        remarks.assume(f"The teeth of '{gear.name}' are cut to a gear data sheet of their own.")
        number = round(number_of(gear.teeth)) if isinstance(gear, CylindricalGear) else 0
        yield Teeth(gear.name, gear.kind_in_words, start, end, diameter, circle.diameter.number, number)

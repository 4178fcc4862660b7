"""Settles how the bearings work together: pairs, opposed bearings with their pressure centres, and the thrust."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from shaftspec.analysis.chapters import SHAFT
from shaftspec.model.bearings import ANGLED_TYPES, Bearing
from shaftspec.model.machine import Shaft
from shaftspec.model.ordering import ROUNDING
from shaftspec.spec.fields import Fields
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import number_of

PRESSURE_CENTRE = {
    sign: Formula(f"x_p = x {operator} (d + D) * tan(alpha) / 4", LENGTH, "Pressure centre", GEOMETRY)
    for sign, operator in ((1, "+"), (-1, "-"))
}


def arranged(sheet: Sheet, stated: Sequence[Bearing], named: Fields, length: float) -> list[Bearing]:
    """`stated` are in order along the shaft."""
    _check_apart(stated, length)
    angled = [bearing for bearing in stated if bearing.type in ANGLED_TYPES]
    bearings = []
    for bearing in stated:
        counted = "count" in named.group(bearing.name)
        alone = angled == [bearing] or bearing.arrangement == "tandem"
        bearings.append(_each(bearing, is_pair=True) if bearing.arrangement and alone and not counted else bearing)
    bearings = _with_one_locating(bearings)
    opposed = _opposed(bearings)
    if opposed:
        left, right = opposed
        outward = any(bearing.arrangement == "back_to_back" for bearing in opposed)
        shifted = {
            left: _shifted(sheet, left, -1 if outward else 1),
            right: _shifted(sheet, right, 1 if outward else -1),
        }
        bearings = [shifted.get(bearing, bearing) for bearing in bearings]
        _check_centres(bearings, length)
    return bearings


def _each(bearing: Bearing, **changes: bool) -> Bearing:
    options = tuple(replace(option, **changes) for option in bearing.options)  # type: ignore[arg-type]
    return replace(bearing, options=options, **changes)  # type: ignore[arg-type]


def _check_apart(bearings: Sequence[Bearing], length: float) -> None:
    for left, right in pairwise(bearings):
        if right.at.number - left.at.number <= 2 * ROUNDING * length:
            cause = f"the bearings '{left.name}' and '{right.name}' are at the same place"
            raise right.written.refusal(cause, "Move them apart, or describe the pair as one bearing", right.at)


def _with_one_locating(bearings: list[Bearing]) -> list[Bearing]:
    """A pair side by side locates the shaft, if nothing else is said to."""
    locating = [bearing for bearing in bearings if bearing.locating]
    if len(locating) > 1:
        cause = f"'{locating[0].name}' is locating already, and only one bearing can take the thrust"
        raise locating[1].written.refusal(cause, "Remove 'locating' from one of them")
    pairs = [bearing for bearing in bearings if bearing.is_pair]
    if locating or len(pairs) != 1 or sum(bearing.is_one_way for bearing in bearings) == 2:
        return bearings
    return [_each(bearing, locating=True) if bearing in pairs else bearing for bearing in bearings]


def _opposed(bearings: Sequence[Bearing]) -> tuple[Bearing, Bearing] | None:
    """The two one-way bearings, if their arrangement is given."""
    one_way = [bearing for bearing in bearings if bearing.is_one_way]
    stated = [bearing for bearing in one_way if bearing.is_arranged_as_opposed]
    if not stated:
        for bearing in one_way if len(one_way) == 2 else ():
            if bearing.designation or bearing.options:
                cause = "its force acts at a pressure centre, and which side that lies on depends on the arrangement"
                raise bearing.written.refusal(cause, "Give 'arrangement: back_to_back' or face_to_face")
        return None
    if len(one_way) != 2:
        cause = "'arrangement' is for two single-row bearings that oppose each other, or for a pair side by side"
        raise stated[0].written.refusal(cause, "Give the shaft exactly two such bearings, or this one 'count: 2'")
    if stated[-1].arrangement != stated[0].arrangement:
        raise stated[-1].written.refusal(f"'{stated[0].name}' has another arrangement", "Give the pair one")
    for bearing in bearings:
        if bearing.locating and bearing not in one_way:
            raise bearing.written.refusal("the opposed bearings take the thrust already", "Remove 'locating'")
    return one_way[0], one_way[1]


def _shifted(sheet: Sheet, bearing: Bearing, toward: int) -> Bearing:
    """Without a designation, `at` is the pressure centre already."""
    if bearing.options:
        return replace(bearing, options=tuple(_shifted(sheet, option, toward) for option in bearing.options))
    if not bearing.designation:
        return bearing
    angle = bearing.contact_angle
    if not angle:
        raise bearing.written.refusal("its pressure centre needs the contact angle", "Give contact_angle")
    row = sheet.block(SHAFT, "Pressure centres").row(bearing.name, f"bearing.{bearing.name}.")
    terms = {"x": bearing.middle, "d": bearing.bore, "D": bearing.outside_diameter, "alpha": angle}
    return replace(bearing, at=row.derive("pressure_centre", PRESSURE_CENTRE[toward], **terms))


def _check_centres(bearings: Sequence[Bearing], length: float) -> None:
    for left, right in pairwise(bearings):
        if right.at.number - left.at.number <= 2 * ROUNDING * length:
            cause = f"the pressure centres of '{left.name}' and '{right.name}' meet or cross"
            raise right.written.refusal(cause, "Move them apart, or mount them back to back", right.middle)


def check_seats(shaft: Shaft) -> None:
    """A bearing's bore and a given seat must agree."""
    for bearing in shaft.bearings:
        seat = shaft.profile.sections[shaft.seat_of(bearing)]
        fitting = bearing.options or (bearing,)
        if not seat.diameter:
            continue
        sits = f"sits on section {seat.number}, of {seat.diameter.text()}"
        if seat.cone:
            # A tapered bore is named by its small end, which may lie anywhere on the cone.
            edges = [edge for each in shaft.profile.sections if each.number == seat.number for edge in each.edges]
            bores = [bore for each in fitting for bore in (each.seat, number_of(each.bore))]
            if any(bore is None or min(edges) * (1 - 1e-4) <= bore <= max(edges) * (1 + 1e-4) for bore in bores):
                continue
            sits = f"sits on the cone of section {seat.number}, from {min(edges):g} to {max(edges):g} mm"
        elif any(each.fits(seat.diameter.number) for each in fitting):
            continue
        if bearing.options:
            cause = f"this bearing {sits}, and its series has no such bore"
        else:
            cause = f"a {bearing.designation} needs a seat of {bearing.seat:g} mm, and {sits}"
        raise bearing.written.refusal(cause, "Change the section's diameter, the bearing or its position")

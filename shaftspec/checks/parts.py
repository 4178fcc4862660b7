"""A guard against parts that cannot exist: a wheel that is smaller than its own bore, or a cut that leaves no metal."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from shaftspec.analysis.chapters import STABILITY
from shaftspec.analysis.gear_roots import known_root
from shaftspec.analysis.geometry import Segment
from shaftspec.analysis.key_sections import Depths, keyway_depths
from shaftspec.analysis.loads.wrenches import Load
from shaftspec.analysis.response import Response
from shaftspec.checks.check import Check, Guard, Scaling
from shaftspec.checks.finding import Assessment, Where, find
from shaftspec.model.connections import InterferenceFit, Key, Pin
from shaftspec.model.elements import Mounted
from shaftspec.model.notches import CrossHole, GearRoot, Keyway, Notch
from shaftspec.model.part import Settings
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value

# A part with no metal at all would have a utilisation of 1, and pass. So a hundredth of the diameter must be left.
WITH_A_RIM = Formula("D_min = 1.01 * d", LENGTH, "Its seat, with the least of rims", GEOMETRY)
OVER_THE_KEY = Formula(
    "D_min = 1.01 * d + 2 * t_k", LENGTH, "Its seat, with the keyway and the least of rims", GEOMETRY
)
CUT_AWAY = Formula("d_min = 1.01 * (k * d + 2 * t)", LENGTH, "Diameter that leaves any metal", GEOMETRY, optional="k")
AROUND_THE_BORE = Formula("d_min = 1.01 * k * d", LENGTH, "Diameter that leaves any metal", GEOMETRY)
TO_THE_END = Formula("d_max = 2 * abs(x - x_e) + 0.001 * d", LENGTH, "Largest hole that stays inside the end", GEOMETRY)
SEAT_LENGTH = Formula("l_s = x_b - x_a", LENGTH, "Length of the seat", GEOMETRY)
AROUND_THE_HOLE = Formula("d_min = 1.01 * d_h", LENGTH, "Diameter that leaves any metal", GEOMETRY)


class _Clash(NamedTuple):
    """`needed` must not exceed `there`. The section of `where` is that which would mend it by growing."""

    id: str
    title: str
    where: Where
    needed: Value
    there: Value


def judge(sheet: Sheet, response: Response, settings: Settings) -> Assessment:
    aside = sheet.fresh().block(STABILITY, "Parts that cannot exist", "parts.")
    clashes = [
        *(clash for load in response.features.smallest_wheels for clash in _of_a_hub(aside, response, load)),
        *(clash for notch in response.features.notches for clash in _of_a_notch(aside, response, notch)),
        *_of_the_steps(aside, response),
    ]
    findings = [
        find(sheet, f"parts.{id}", title, where, needed, there, GEOMETRY, sizes=where.section is not None)
        for id, title, where, needed, there in clashes
        if needed.number > there.number
    ]
    return Assessment(findings=findings)


def _of_a_hub(sheet: Sheet, response: Response, load: Load) -> Iterator[_Clash]:
    element = load.element
    if not isinstance(element, Mounted) or element.is_integral:
        return
    row = sheet.row(element.name, f"{element.name}.")
    joint = element.joint
    hub = joint.hub_diameter if isinstance(joint, InterferenceFit | Pin) else None
    outsides = {"wheel": _inside_of_the_rim(row, load), "hub": hub}
    if not any(outsides.values()):
        return
    seat = response.geometry.seat_of(element)
    if isinstance(joint, Key):
        depth = _depth(row, seat, _depths(response, seat, joint).in_hub, "depth_in_hub")
        needed = row.derive("needed", OVER_THE_KEY, d=seat.d, t_k=depth)
    else:
        needed = row.derive("needed", WITH_A_RIM, d=seat.d)
    for part, outside in outsides.items():
        if outside:
            where = Where(element.name, element.at.number)
            yield _Clash(f"{element.name}.{part}", f"The {part} is too small for its seat", where, needed, outside)


def _inside_of_the_rim(row: Sheet, load: Load) -> Value | None:
    diameter = load.wheel_diameter
    root = known_root(row, load.element, diameter) if diameter else None
    return root or diameter


def _depths(response: Response, seat: Segment, key: Key | None) -> Depths:
    return keyway_depths(key, seat.d.number, response.shaft.profile.sections[seat.section])


def _depth(row: Sheet, seat: Segment, depth: float, id: str) -> Value:
    method = "from the key's height and its standard"
    return row.numerical(id, depth, LENGTH, "t_k", "Depth of the keyway", method, [seat.d])


def _of_a_notch(sheet: Sheet, response: Response, notch: Notch) -> Iterator[_Clash]:
    seat = response.features.of(notch).seat.segment
    row = sheet.row(notch.name, f"{notch.name}.")
    where = Where(notch.name, notch.at.number, seat.section)
    id = f"{notch.name}.cut"
    title = f"The {notch.kind_in_words} cuts through the shaft"
    if isinstance(notch, GearRoot):
        if seat.k:
            bore = row.derive("bore", AROUND_THE_BORE, k=seat.k, d=seat.d)
            yield _Clash(id, title, where._replace(section=None), bore, notch.diameter)
    elif isinstance(notch, CrossHole) and notch.diameter:
        yield _Clash(id, title, where, row.derive("around", AROUND_THE_HOLE, d_h=notch.diameter), seat.d)
    elif depth := notch.cut_depth or (
        isinstance(notch, Keyway) and seat.k and _depth(row, seat, _depths(response, seat, notch.key).in_shaft, "depth")
    ):
        yield _Clash(id, title, where, row.derive("around", CUT_AWAY, k=seat.k, d=seat.d, t=depth), seat.d)
    if isinstance(notch, CrossHole) and notch.diameter and isinstance(notch.joint, Pin):
        end = min(
            response.geometry.positions[0],
            response.geometry.positions[-1],
            key=lambda x: abs(x.number - notch.at.number),
        )
        # At the very end, the position stands for a hub that lies beside it, and only thrust could tear its pin out.
        element = next(each for each in response.shaft.elements if each.name == notch.name)
        pushed = isinstance(element, Mounted) and response.features.loads_on(element).thrust.number
        if pushed or end.number != notch.at.number:
            room = row.derive("to_the_end", TO_THE_END, x=notch.at, x_e=end, d=seat.d)
            yield _Clash(
                f"{notch.name}.end",
                "The hole breaks out of the end",
                where._replace(section=None),
                notch.diameter,
                room,
            )
    if isinstance(notch, Keyway) and notch.length:
        seat_of_key = response.features.seats.under(notch)
        start, end = seat_of_key.extent
        if notch.length.number > seat_of_key.extent.length + seat_of_key.tolerance:
            room = row.derive("seat_length", SEAT_LENGTH, x_a=start, x_b=end)
            title = "The keyway is longer than its seat"
            yield _Clash(f"{notch.name}.length", title, where._replace(section=None), notch.length, room)


def _of_the_steps(sheet: Sheet, response: Response) -> Iterator[_Clash]:
    """Where both sections are hollow, the wider bore must still meet the other section's metal."""
    sections = response.shaft.profile.sections
    for pair in pairwise(response.geometry.segments):
        for tube, other in (pair, pair[::-1]):
            if tube.k and other.k and sections[pair[1].section].starts_anew:
                id = f"section.{sections[tube.section].number}.to.{sections[other.section].number}"
                name = f"step {sections[pair[0].section].number}–{sections[pair[1].section].number}"
                needed = sheet.row(name, f"{id}.").derive("bore", AROUND_THE_BORE, k=tube.k, d=tube.d)
                where = Where(name, sections[pair[0].section].end, other.section)
                yield _Clash(id, "The bore parts the shaft", where, needed, other.d)


CHECK = Check(
    key="parts",
    title="parts that cannot exist",
    settings=Settings,
    judge=judge,
    scaling=Scaling(exponent=None),
    chapter=STABILITY,
    cost=5,
    guard=Guard(),
)

"""The class, roughness and run-out of each section, from the spec or else from what sits on it."""

from collections.abc import Iterator
from types import UnionType
from typing import NamedTuple

from shaftspec.model.bearings import Bearing
from shaftspec.model.connections import Clamp, Integral, InterferenceFit, Key, Spline, TaperBush
from shaftspec.model.elements import Drive, Force, Mounted, Seal
from shaftspec.model.notches import CrossHole, Keyway, Notch, PressFit
from shaftspec.solution.solution import Solution
from shaftspec.standards import bearing_factors, iso286, workshop
from shaftspec.standards.iso286 import Deviations
from shaftspec.trace.value import number_of
from shaftspec.workpiece.limits import bearing_run_out
from shaftspec.workpiece.remarks import Remarks
from shaftspec.workpiece.shape import SAME, Length

# DIN 7190-1 takes this share of each surface's Rz as lost. The hub is taken to be as rough as the shaft.
_SMOOTHING = 2 * 0.4
# Whose wish counts, where several parts share a section.
_PRESSED, _BEARING, _HUB, _SEAL = range(4)


class Seat(NamedTuple):
    """`ra` and `rz` are upper limits. These and `run_out` are 0 where there is none of the seat's own."""

    fit: str = ""
    deviations: Deviations | None = None
    ra: float = 0.0
    rz: float = 0.0
    run_out: float = 0.0
    is_sealed: bool = False
    is_pressed: bool = False


class _Wish(NamedTuple):
    rank: int
    fit: str
    reason: str
    ra: float
    deviations: Deviations | None = None
    rz: float = 0.0


def grade_of(fit: str) -> int:
    return int(fit.lstrip("defghjkmnprstux") or 6)


def bearings_on(solution: Solution, length: Length) -> list[Bearing]:
    shaft = solution.shaft
    return [
        each for each in shaft.bearings if shaft.profile.sections[shaft.seat_of(each)].number == length.section.number
    ]


def seat_of(solution: Solution, length: Length, general_rz: float, remarks: Remarks) -> Seat:
    section = length.section
    diameter = min(length.left, length.right)
    own_rz = number_of(section.roughness)
    if section.thread:
        return Seat(rz=own_rz)
    wishes = sorted(_wishes(solution, length, remarks), key=lambda wish: (wish.rank, _looseness(wish, diameter)))
    fit = section.fit
    deviations = iso286.deviations(diameter, fit) if fit else None
    if length.is_cone and wishes:
        remarks.assume(f"The cone of section {section.number} is matched to its hub, to bear on 80 % of its length.")
    elif not fit and (wish := next((each for each in wishes if each.fit or each.deviations), None)):
        fit = wish.fit
        deviations = wish.deviations or iso286.deviations(diameter, fit)
        seat = f"Ø{remarks.figures.size(diameter)} {fit}".strip()
        others = [each for each in wishes if each.rank != wish.rank or each.fit != wish.fit]
        if wish.rank == _PRESSED and others:
            remarks.lack(
                f"A section of its own for the press fit on section {section.number}, which other parts share."
            )
        if deviations:
            shared = " The other parts on this section must suit it." * bool(others)
            remarks.assume(f"{seat} (section {section.number}): {wish.reason}.{shared}")
        else:
            remarks.lack(f"The tolerance of section {section.number}: the table of ISO 286 has no {seat}.")
    grade = grade_of(fit)
    roughnesses = [wish.ra for wish in wishes] or (
        [workshop.GROUND if grade <= 6 else workshop.FINE] if fit and grade <= 9 else []
    )
    run_outs = [iso286.tolerance(diameter, max(min(grade, 8), 6)) or 0] if wishes else []
    if bearings_on(solution, length):
        roughnesses.append(workshop.bearing_seat_roughness(diameter, grade))
        run_outs.append(bearing_run_out(diameter, grade) / 2)
    if roughnesses:
        remarks.assume("Ra and run-out of the seats are those usual for the parts on them, and for their grades.")
    fitted = [wish.rz for wish in wishes if wish.rz]
    rz = min(filter(None, (own_rz or general_rz, *fitted))) if fitted else own_rz
    is_sealed = any(wish.rank == _SEAL for wish in wishes)
    is_pressed = any(wish.rank == _PRESSED for wish in wishes) and not length.is_cone
    ra, run_out = min(roughnesses, default=0.0), min(run_outs, default=0.0)
    return Seat(fit, deviations, ra, rz, run_out, is_sealed, is_pressed)


def _looseness(wish: _Wish, diameter: float) -> float:
    deviations = wish.deviations or (iso286.deviations(diameter, wish.fit) if wish.fit else None)
    return -deviations.lower if deviations else 0.0


def _wishes(solution: Solution, length: Length, remarks: Remarks) -> Iterator[_Wish]:
    shaft = solution.shaft
    diameter = min(length.left, length.right)
    for bearing in bearings_on(solution, length):
        yield _for_bearing(solution, bearing, diameter)
    hubs = [each for each in shaft.elements if isinstance(each, Mounted)]
    loose = [each for each in shaft.profile.notches if isinstance(each, Keyway | PressFit) and not each.joint]
    for part in (*hubs, *loose):
        is_here = shaft.profile.sections[solution.geometry.seat_of(part).section].number == length.section.number
        if not (is_here or _grips(solution, part, length)):
            continue
        if isinstance(part, Keyway):
            yield _Wish(_HUB, workshop.keyed_seat_class(diameter), f"the keyed hub at '{part.name}'", workshop.FINE)
        elif isinstance(part, PressFit):
            # Under a bearing it stands for the notch of the ring's own fit.
            if all(abs(part.at.number - each.middle.number) > each.whole_width / 2 + SAME for each in shaft.bearings):
                yield _Wish(_PRESSED, "s6", f"the press fit '{part.name}', whose grip is not checked", workshop.GROUND)
        elif wish := _for_hub(solution, part, length, remarks):
            yield wish


def _grips(solution: Solution, part: Mounted | Notch, length: Length) -> bool:
    """Whether an interference fit reaches this section from its own, and so was calculated with it."""
    if not isinstance(part, Mounted) or not isinstance(part.joint, InterferenceFit):
        return False
    feature = solution.response.features.brought_by(part)
    if not feature or not feature.extent or feature.is_guessed:
        return False
    return min(feature.extent.end.number, length.end) - max(feature.extent.start.number, length.start) > SAME


def _for_bearing(solution: Solution, bearing: Bearing, diameter: float) -> _Wish:
    name = f"'{bearing.name}'"
    if not bearing.is_rolling:
        return _Wish(_BEARING, "h6", f"the journal of {name}, whose bush gives the clearance", workshop.POLISHED)
    if bearing.seat and bearing.bore and bearing.seat < bearing.bore.number:
        return _Wish(_BEARING, "h9", f"{name} sits on an adapter sleeve", workshop.FINE)
    fixed, turning = (_loads(solution, bearing, what) for what in ("radial", "rotating_load"))
    if fixed and all(turning.get(case, 0) > load for case, load in fixed.items()):
        fit = "h6" if bearing.locating else "g6"
        return _Wish(
            _BEARING, fit, f"the load of {name} turns with the shaft, so is stationary on its ring", workshop.FINE
        )
    load = max((_loads(solution, bearing, "equivalent_load") or fixed).values(), default=0.0)
    rating = number_of(bearing.dynamic_rating)
    if rating and bearing.is_pair:
        rating = bearing_factors.PAIR_RATING[bearing.has_balls].whole.evaluate(C=bearing.dynamic_rating)
    ratio = load / rating if rating else workshop.NORMAL_UP_TO
    duty = f"P/C = {ratio:.3f}" if rating else "taken as normal for want of a rating"
    fit = workshop.bearing_seat_class(diameter, bearing.has_balls, ratio)
    return _Wish(_BEARING, fit, f"a rotating load on the inner ring of {name}, {duty}", workshop.FINE)


def _loads(solution: Solution, bearing: Bearing, what: str) -> dict[str, float]:
    """By the start of their ids, which names the load case."""
    end = f"bearing.{bearing.name}.{what}"
    return {
        id.removesuffix(end): value.number
        for id, value in solution.record.values.items()
        if id == end or (id.startswith("case.") and id.endswith(f".{end}"))
    }


def _for_hub(solution: Solution, hub: Mounted, length: Length, remarks: Remarks) -> _Wish | None:
    diameter = min(length.left, length.right)
    name = f"'{hub.name}'"
    match hub.connection:
        case InterferenceFit() as joint:
            return _for_interference(joint, name, length, remarks)
        case Key():
            return _Wish(_HUB, workshop.keyed_seat_class(diameter), f"the keyed hub of {name}", workshop.FINE)
        case Clamp() | TaperBush() as joint:
            return _Wish(_HUB, "h8", f"the {joint.kind_in_words} of {name}", workshop.FINE)
        case Spline() | Integral():
            return _Wish(_HUB, "h11", f"the tips of the teeth of {name}", workshop.FINE)
        case None if isinstance(hub, Seal):
            return _Wish(_SEAL, "h11", f"the seal {name}", workshop.POLISHED)
        case None if isinstance(hub, Force) or _lies_under(solution, hub, Keyway | PressFit):
            return None
        case None if isinstance(hub, Drive) and not _lies_under(solution, hub, CrossHole):
            remarks.lack(f"How {name} passes its torque: give its connection.")
            return None
    return _Wish(_HUB, "h6", f"{name} slides on", workshop.FINE)


def _lies_under(solution: Solution, hub: Mounted, kind: type | UnionType) -> bool:
    """Whether a notch of this kind does, which then stands for the hub's connection."""
    return any(isinstance(each, kind) for each in solution.shaft.notches_under(hub))


def _for_interference(joint: InterferenceFit, name: str, length: Length, remarks: Remarks) -> _Wish | None:
    rz = joint.smoothing.number / _SMOOTHING
    hole, _, fit = joint.fit.partition("/")
    if fit or not (joint.min_interference and joint.max_interference):
        reason = f"the fit of {name} in an {hole} bore" if fit else f"{name} is pressed on; its grip is not checked"
        return _Wish(_PRESSED, fit or "s6", reason, workshop.GROUND, rz=rz)
    least, most = joint.min_interference.number, joint.max_interference.number
    # The bore and the seat share the range of the interference, and the seat needs at least IT4 of it.
    finest = iso286.tolerance(length.left, 4) or 0.0
    for grade in (7, 6, 5, 4):
        bore = iso286.tolerance(length.left, grade)
        if bore and most - least - bore >= finest:
            limits = Deviations(least + bore, most)
            stated = iso286.deviations(length.left, length.section.fit) if length.section.fit else None
            if stated and (stated.lower < least or stated.upper > most + 1e-9):
                remarks.lack(f"A class of section {length.section.number} that gives the interference of {name}.")
            return _Wish(_PRESSED, "", f"the interference of {name}, in an H{grade} bore", workshop.GROUND, limits, rz)
    remarks.lack(f"A range of interference at {name} that is wide enough to be made.")
    return None

"""Compiles the declared notches, and derives those that connections bring."""

from collections.abc import Sequence
from typing import Any

from shaftspec.compiler.binding import bind
from shaftspec.model.connections import (
    InterferenceFit,
    Joint,
    Key,
    Pin,
    SetScrew,
    Sleeve,
    Spline,
    StatedFactors,
)
from shaftspec.model.elements import Element, Force, Mounted, Seal
from shaftspec.model.notches import (
    DECLARED_NOTCHES,
    Circlip,
    CrossHole,
    CustomNotch,
    Keyway,
    Notch,
    PressFit,
    RingGroove,
    Shoulder,
    SplineTeeth,
    Undercut,
)
from shaftspec.model.profile import Profile, Section
from shaftspec.spec.fields import Fields
from shaftspec.standards.iso286 import is_interference

_NOTCHES = {notch.KIND: notch for notch in DECLARED_NOTCHES}
FACTOR_KEYS = tuple(StatedFactors.__dataclass_fields__)


def stated_factors(fields: Fields) -> StatedFactors:
    for load in ("bending", "torsion"):
        fields.at_most_one(f"kt_{load}", f"kf_{load}")
    if len(fields.given("kf_bending", "kf_torsion")) == 2:
        fields.at_most_one("kf_bending", "notch_sensitivity")
    return StatedFactors(**{key: fields.optional(key) for key in FACTOR_KEYS})


def compile_notch(name: str, fields: Fields) -> Notch:
    kind = fields.word("type")
    in_bending = fields.given("kt_bending", "kf_bending")
    if kind == "custom" and not in_bending:
        raise fields.refusal(None, "a custom notch has no factor for bending", "Give kt_bending or kf_bending")
    factors = stated_factors(fields)
    if kind == "shoulder" and fields.at_most_one("radius", "radius_ratio") is None:
        if not in_bending:
            raise fields.refusal(None, "the shoulder's fillet has no radius", "Give radius or radius_ratio")
        if not factors.cover("torsion"):
            raise fields.refusal(None, "the factor for torsion needs the fillet's radius", "Give radius or kt_torsion")
    common: dict[str, Any] = {"name": name, "factors": factors, "joint": None}
    if kind == "undercut":
        return bind(Undercut, fields, FACTOR_KEYS, radius_ratio=None, width=None, face_depth=None, **common)
    if kind == "ring_groove" and "depth" not in fields:
        return bind(Circlip, fields, [*FACTOR_KEYS, "depth"], **common)
    if kind == "ring_groove":
        return bind(RingGroove, fields, FACTOR_KEYS, depth=fields.value("depth"), **common)
    return bind(_NOTCHES[kind], fields, FACTOR_KEYS, **common)


def pressed_seats(elements: Sequence[Element], profile: Profile, declared: Sequence[Notch]) -> list[Notch]:
    """A hub with no connection, on a section whose class leaves an interference, is a press fit."""
    places = {notch.at.number for notch in declared if isinstance(notch, PressFit | CustomNotch)}
    return [
        PressFit.under(hub)
        for hub in elements
        if isinstance(hub, Mounted)
        and not isinstance(hub, Force | Seal)
        and hub.has_a_seat
        and not hub.connection
        and hub.at.number not in places
        if any(is_interference(profile.sections[index].fit) for index in profile.sections_at(hub.at.number))
    ]


def connection_notches(elements: Sequence[Element]) -> list[Notch]:
    return [_notch_of(part, part.joint) for part in elements if isinstance(part, Mounted) and part.joint]


def _notch_of(element: Mounted, joint: Joint) -> Notch:
    common: dict[str, Any] = {
        "name": element.name,
        "at": element.at,
        "written": joint.written,
        "factors": joint.factors,
        "joint": joint,
    }
    match joint:
        case Key():
            return Keyway(style=joint.keyway, length=joint.length, **common)
        case Spline():
            return SplineTeeth(length=joint.length, **common)
        case Pin():
            return CrossHole(diameter=joint.diameter, **common)
        case InterferenceFit() | Sleeve():
            return PressFit(length=joint.length, **common)
        case SetScrew():
            return PressFit(length=None, **common)
    raise TypeError(f"no notch is defined for a {joint.kind_in_words}")


def check_shoulder(shoulder: Shoulder, meeting: Sequence[Section]) -> None:
    if len(meeting) == 1 and not shoulder.diameter_ratio:
        remedy = "Move it to where two sections meet, or state the step with diameter_ratio"
        raise shoulder.written.refusal("the sections have no step at this shoulder", remedy, shoulder.at)
    diameters = [section.edges[1 - side] for side, section in enumerate(meeting) if section.diameter]
    if len(diameters) == 2 and (fault := shoulder.step_fault(*diameters)):
        raise shoulder.written.refusal(fault, "Change the diameters of the two sections, or the shoulder", shoulder.at)

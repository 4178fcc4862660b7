"""What a wheel takes from its mate, and what the two must agree on."""

import math
from collections.abc import Mapping

from shaftspec.compiler.train.drafts import Draft, Path, agree
from shaftspec.compiler.train.topology import Link
from shaftspec.errors import SpecError
from shaftspec.spec.fields import Leaf
from shaftspec.standards.sources import GEOMETRY, STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import ANGLE, LENGTH, NUMBER
from shaftspec.trace.value import Value
from shaftspec.train.model import AT_AN_ANGLE, CYLINDRICAL, End
from shaftspec.train.refusals import clash

OPPOSITE_BACK = Formula("theta_2 = theta_1 - pi", ANGLE, "Direction of the mate", GEOMETRY, cancels=True)
OPPOSITE_ON = Formula("theta_2 = theta_1 + pi", ANGLE, "Direction of the mate", GEOMETRY, cancels=True)
SQUARE_CONE = Formula("delta_2 = pi / 2 - delta_1", ANGLE, "Cone angle of the mate", GEOMETRY)
BEVEL_DIAMETER = Formula("d_2 = d_1 * sin(delta_2) / sin(delta_1)", LENGTH, "Pitch diameter of the mate", GEOMETRY)
TENSION_RATIO = Formula("R = F_1 / F_2", NUMBER, "Ratio of the tensions", STATICS)

_THE_SAME = {
    "spur": ("pressure_angle",),
    "helical": ("pressure_angle", "helix_angle"),
    "bevel": ("pressure_angle",),
    "worm": ("pressure_angle", "lead_angle", "friction", "hand"),
    "belt": (),
    "chain": (),
}
_OF_THE_GRIP = ("slack_tension", "tension_ratio", "friction", "wrap_angle", "groove_angle")
# A load case cannot change these on one wheel alone.
_OF_THE_PAIR = (
    *("role", "direction", "hand", "apex", "pitch_diameter", "diameter", "teeth", "module", "diametral_pitch"),
    *("pitch", "pressure_angle", "helix_angle", "lead_angle", "cone_angle", *_OF_THE_GRIP),
)
_OTHER_HAND = {"left": "right", "right": "left"}
_SAME_DIRECTION = math.radians(0.5)


class Pair:
    def __init__(self, sheet: Sheet, link: Link, drafts: Mapping[str, Draft]) -> None:
        self._sheet = sheet
        self._link = link
        self._drafts = drafts
        self._ways = (link.driver, link.driven), (link.driven, link.driver)

    def complete(self) -> None:
        link = self._link
        self._refuse_changes_by_case()
        self._role(link.driver, "output")
        self._role(link.driven, "input")
        for key in _THE_SAME[link.kind]:
            self._same(key)
        if link.kind in CYLINDRICAL:
            self._tooth_size(("module", "diametral_pitch"))
        if link.kind == "chain":
            self._tooth_size(("pitch",))
        if link.kind == "helical":
            self._opposite_hands()
        if link.kind == "bevel":
            self._cones()
        if link.kind == "belt":
            self._grip()
        if link.kind not in AT_AN_ANGLE:
            self._opposite_directions()

    def _leaf(self, end: End, key: str) -> Leaf | None:
        return self._drafts[end.shaft].leaf(_path(end, key))

    def _value(self, end: End, key: str) -> Value | None:
        return self._drafts[end.shaft].value(_path(end, key))

    def _put(self, end: End, key: str, meaning: Value | str | bool, giver: End) -> None:
        self._drafts[end.shaft].put(_path(end, key), meaning, self._link.fields.location, f"from its mate, {giver}")

    def _clash(self, key: str, rule: str, remedy: str = "") -> SpecError:
        link = self._link
        first, second = self._leaf(link.driver, key), self._leaf(link.driven, key)
        assert first and second
        cause = f"{rule}, but '{link.driven}' has {key} {second.text} and '{link.driver}' has {first.text}"
        return clash(second.location, first.location, cause, remedy or f"Leave {key} out on one of them")

    def _refuse_changes_by_case(self) -> None:
        for end, _ in self._ways:
            draft = self._drafts[end.shaft]
            for case in draft.fields.group("load_cases").entries:
                for key in _OF_THE_PAIR:
                    if leaf := draft.leaf(("load_cases", case, *_path(end, key))):
                        cause = f"'{end}' is in a mesh, so its {key} cannot differ between load cases"
                        raise clash(leaf.location, self._link.fields.location, cause, "Write a spec for that state")

    def _role(self, end: End, role: str) -> None:
        stated = self._leaf(end, "role")
        if not stated:
            self._put(end, "role", role, end)
        elif stated.meaning != role:
            cause = f"'{end}' is {'the driver' if role == 'output' else 'driven'}, and so an {role} of its shaft"
            raise clash(stated.location, self._link.fields.location, cause, "Leave its role out, or swap the two")

    def _same(self, key: str) -> None:
        for giver, taker in self._ways:
            given, own = self._leaf(giver, key), self._leaf(taker, key)
            if given and own and not agree(given.meaning, own.meaning):
                raise self._clash(key, f"mates have the same {key.replace('_', ' ')}")
            if given and not own:
                self._put(taker, key, self._value(giver, key) or given.meaning, giver)

    def _tooth_size(self, keys: tuple[str, ...]) -> None:
        for key in keys:
            sized_otherwise = {*keys, "pitch_diameter"} - {key}
            if not any(self._leaf(end, other) for end, _ in self._ways for other in sized_otherwise):
                self._same(key)

    def _opposite_hands(self) -> None:
        for giver, taker in self._ways:
            given, own = self._leaf(giver, "hand"), self._leaf(taker, "hand")
            if given and own and given.meaning == own.meaning:
                raise self._clash("hand", "helical gears on parallel shafts have opposite hands")
            if given and not own:
                self._put(taker, "hand", _OTHER_HAND[str(given.meaning)], giver)

    def _opposite_directions(self) -> None:
        for giver, taker in self._ways:
            given, own = self._value(giver, "direction"), self._value(taker, "direction")
            if given and own and abs(math.remainder(given.number - own.number - math.pi, math.tau)) > _SAME_DIRECTION:
                raise self._clash("direction", "each wheel sees its mate in the opposite direction")
            if given and not own:
                formula = OPPOSITE_BACK if given.number >= math.pi else OPPOSITE_ON
                self._put(taker, "direction", self._sheet.derive("direction", formula, theta_1=given), giver)
                return

    def _cones(self) -> None:
        for giver, taker in self._ways:
            cone, diameter = self._value(giver, "cone_angle"), self._value(giver, "pitch_diameter")
            if cone and not self._leaf(taker, "cone_angle"):
                self._sheet.assume(f"The shafts of '{giver}' and '{taker}' meet at a right angle.")
                self._put(taker, "cone_angle", self._sheet.derive("cone_angle", SQUARE_CONE, delta_1=cone), giver)
            if cone and diameter and not self._leaf(taker, "pitch_diameter"):
                cones = {"delta_1": cone, "delta_2": self._value(taker, "cone_angle")}
                size = self._sheet.derive("pitch_diameter", BEVEL_DIAMETER, d_1=diameter, **cones)
                self._put(taker, "pitch_diameter", size, giver)

    def _grip(self) -> None:
        """Both pulleys are in one belt, which has one ratio of tensions."""
        stating = [(giver, taker) for giver, taker in self._ways if any(self._leaf(giver, key) for key in _OF_THE_GRIP)]
        if len(stating) == 1:
            giver, taker = stating[0]
            tight, slack = self._value(giver, "tight_tension"), self._value(giver, "slack_tension")
            if tight and slack:
                ratio = self._sheet.derive("tension_ratio", TENSION_RATIO, F_1=tight, F_2=slack)
                self._put(taker, "tension_ratio", ratio, giver)
                self._grip_by_case(giver, taker, slack)
                return
        for key in _OF_THE_GRIP:
            first, second = (self._leaf(end, key) for end, _ in self._ways)
            if len(stating) == 2 and (alone := first or second) and not (first and second):
                cause = "both pulleys state the ratio of their belt's tensions, in different ways"
                raise clash(alone.location, self._link.fields.location, cause, "Give it on the smaller pulley only")
            self._same(key)

    def _grip_by_case(self, giver: End, taker: End, slack: Value) -> None:
        draft = self._drafts[giver.shaft]
        for case in draft.fields.group("load_cases").entries:
            if tight := draft.value(("load_cases", case, *_path(giver, "tight_tension"))):
                if tight.number == slack.number:
                    cause = f"with equal tensions in case {case}, the pull on '{taker}' does not follow from its torque"
                    raise clash(
                        tight.location or self._link.fields.location,
                        slack.location,
                        cause,
                        "Make the tight tension a little the greater",
                    )
                ratio = self._sheet.case(case, f"case.{case}.").derive(
                    "tension_ratio", TENSION_RATIO, F_1=tight, F_2=slack
                )
                path = "load_cases", case, *_path(taker, "tension_ratio")
                self._drafts[taker.shaft].put(path, ratio, self._link.fields.location, f"from its mate, {giver}")


def _path(end: End, key: str) -> Path:
    return "elements", end.element, key

"""Wheels that run into a parallel shaft, or into another wheel."""

import math
from collections.abc import Iterator, Mapping
from itertools import permutations
from typing import NamedTuple

from shaftspec.errors import Location
from shaftspec.solution.solution import Solution
from shaftspec.trace.sheet import Sheet
from shaftspec.train.model import End, Train, Wheel
from shaftspec.train.placement import Frame, sections_of, wheels_of
from shaftspec.train.refusals import clash

_TOUCHING = 1e-6


class _Collision(NamedTuple):
    """A shaft that is `struck` has no element's name."""

    wheel: End
    struck: End
    depth: float

    def in_words(self, sheet: Sheet) -> str:
        struck = f"'{self.struck}'" if self.struck.element else f"the shaft '{self.struck.shaft}'"
        return f"'{self.wheel}' runs into {struck}, by {sheet.length(float(f'{self.depth:.3g}'))}"


def check_clearances(
    sheet: Sheet, train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame]
) -> None:
    def location(end: End) -> Location:
        shaft = solutions[end.shaft].shaft
        return next((each.written for each in shaft.elements if each.name == end.element), shaft.written).location

    for collision in _collisions(train, solutions, frames, as_wide_as_the_hub=False):
        remedy = "Change a direction, a position or a size, or give face_width if the rim is narrower than the hub"
        raise clash(location(collision.wheel), location(collision.struck), collision.in_words(sheet), remedy)
    for collision in _collisions(train, solutions, frames, as_wide_as_the_hub=True):
        sheet.warn("assembly", f"If a rim is as wide as its hub, {collision.in_words(sheet)}.")


def _collisions(
    train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame], as_wide_as_the_hub: bool
) -> Iterator[_Collision]:
    """Among shafts whose places are known. A wheel may reach into its mates, and into the blanks of those."""
    wheels = {shaft: list(wheels_of(train, shaft, as_wide_as_the_hub)) for shaft in train.shafts}
    for (own, frame), (other, other_frame) in permutations(frames.items(), 2):
        sign = float(frame.axes[0] @ other_frame.axes[0])
        if frame.group != other_frame.group or abs(sign) < 1 - _TOUCHING:
            continue
        shift, *across = frame.axes @ (other_frame.origin - frame.origin)
        for wheel in wheels[own]:
            mates = [mate for mate in _mates(train, End(own, wheel.name)) if mate.end.shaft == other]
            blanks = [mate.element.at.number for mate in mates if mate.element.is_integral]
            bodies = [
                each for each in sections_of(solutions[other]) if not any(each.start < x < each.end for x in blanks)
            ]
            bodies += [each for each in wheels[other] if each.name not in {mate.end.element for mate in mates}]
            for body in bodies:
                start, end = sorted((shift + sign * body.start, shift + sign * body.end))
                has_no_width = wheel.start == wheel.end or start == end
                is_beside = min(end, wheel.end) - max(start, wheel.start) > (-_TOUCHING if has_no_width else _TOUCHING)
                depth = wheel.radius + body.radius - math.hypot(*across)
                if is_beside and depth > _TOUCHING:
                    yield _Collision(End(own, wheel.name), End(other, body.name), depth)


def _mates(train: Train, end: End) -> list[Wheel]:
    """A wheel in two meshes is listed twice, and both entries have the mates of either."""
    every = [wheel for mesh in train.meshes for wheel in mesh.wheels]
    wheel = next(each for each in every if each.end == end)
    named = [mate for mesh in train.meshes for own, mate in permutations(mesh.wheels) if _are_one(own, wheel)]
    return [each for each in every if any(_are_one(each, mate) for mate in named)]


def _are_one(first: Wheel, second: Wheel) -> bool:
    at_one_place = first.end.shaft == second.end.shaft and first.element.at.number == second.element.at.number
    return at_one_place and math.isclose(first.diameter.number, second.diameter.number)

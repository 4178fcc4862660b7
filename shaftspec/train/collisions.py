"""Wheels and shafts that run into each other."""

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations, permutations, product
from typing import NamedTuple

from shaftspec.errors import Location
from shaftspec.solution.solution import Solution
from shaftspec.trace.sheet import Sheet
from shaftspec.train.model import AT_AN_ANGLE, End, Train, Wheel
from shaftspec.train.overlap import overlap
from shaftspec.train.placement import Cylinder, Frame, sections_of, wheels_of
from shaftspec.train.refusals import clash

_TOUCHING = 1e-6


class _Collision(NamedTuple):
    """A shaft that is `struck` has no element's name."""

    wheel: End
    struck: End
    depth: float

    def in_words(self, sheet: Sheet) -> str:
        return f"'{self.wheel}' runs into {_named(self.struck)}, by {sheet.length(float(f'{self.depth:.3g}'))}"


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
    for first, second in dict.fromkeys(_crossings(train, solutions, frames)):
        sheet.warn("assembly", f"Where the meshes put them, {_named(first)} and {_named(second)} run into each other.")


def _named(body: End) -> str:
    return f"'{body}'" if body.element else f"the shaft '{body.shaft}'"


def has_room(train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame]) -> bool:
    return not any(_collisions(train, solutions, frames, as_wide_as_the_hub=False))


def _collisions(
    train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame], as_wide_as_the_hub: bool
) -> Iterator[_Collision]:
    """Among parallel shafts whose places are known."""
    wheels = {shaft: list(wheels_of(train, shaft, as_wide_as_the_hub)) for shaft in train.shafts}
    for (own, frame), (other, other_frame) in permutations(frames.items(), 2):
        if frame.group != other_frame.group or not _are_parallel(frame, other_frame):
            continue
        sign = float(frame.axes[0] @ other_frame.axes[0])
        shift, *across = frame.axes @ (other_frame.origin - frame.origin)
        for wheel in wheels[own]:
            for body in _in_the_way_of(train, End(own, wheel.name), other, solutions[other], wheels[other]):
                start, end = sorted((shift + sign * body.start, shift + sign * body.end))
                has_no_width = wheel.start == wheel.end or start == end
                is_beside = min(end, wheel.end) - max(start, wheel.start) > (-_TOUCHING if has_no_width else _TOUCHING)
                depth = wheel.radius + body.radius - math.hypot(*across)
                if is_beside and depth > _TOUCHING:
                    yield _Collision(End(own, wheel.name), End(other, body.name), depth)


def _crossings(
    train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame]
) -> Iterator[tuple[End, End]]:
    """Among shafts at an angle. The rim of a bevel gear or a worm wheel is no cylinder, so only its middle counts."""

    def wheels(shaft: str) -> Iterator[Cylinder]:
        angled = {each.end for mesh in train.meshes if mesh.kind in AT_AN_ANGLE for each in mesh.wheels}
        for wheel in wheels_of(train, shaft):
            middle = (wheel.start + wheel.end) / 2
            yield wheel._replace(start=middle, end=middle) if End(shaft, wheel.name) in angled else wheel

    for (own, frame), (other, other_frame) in combinations(frames.items(), 2):
        if frame.group != other_frame.group or _are_parallel(frame, other_frame):
            continue
        pairs = [*product(sections_of(solutions[own]), sections_of(solutions[other]))]
        for wheel in wheels(own):
            pairs += product(
                [wheel], _in_the_way_of(train, End(own, wheel.name), other, solutions[other], wheels(other))
            )
        for wheel in wheels(other):
            pairs += product(_in_the_way_of(train, End(other, wheel.name), own, solutions[own], ()), [wheel])
        for first, second in pairs:
            if overlap(frame, first, other_frame, second):
                yield End(own, first.name), End(other, second.name)


def _are_parallel(first: Frame, second: Frame) -> bool:
    return bool(abs(first.axes[0] @ second.axes[0]) >= 1 - _TOUCHING)


def _in_the_way_of(
    train: Train, wheel: End, shaft: str, solution: Solution, wheels: Iterable[Cylinder]
) -> list[Cylinder]:
    """Of another shaft's sections and wheels. A wheel may reach into its mates, and into the blanks of those."""
    mates = [mate for mate in _mates(train, wheel) if mate.end.shaft == shaft]
    blanks = [mate.element.at.number for mate in mates if mate.element.is_integral]
    sections = [each for each in sections_of(solution) if not any(each.start < x < each.end for x in blanks)]
    return [*sections, *(each for each in wheels if each.name not in {mate.end.element for mate in mates})]


def _mates(train: Train, end: End) -> list[Wheel]:
    """A wheel in two meshes is listed twice, and both entries have the mates of either."""
    every = [wheel for mesh in train.meshes for wheel in mesh.wheels]
    wheel = next(each for each in every if each.end == end)
    named = [mate for mesh in train.meshes for own, mate in permutations(mesh.wheels) if _are_one(own, wheel)]
    return [each for each in every if any(_are_one(each, mate) for mate in named)]


def _are_one(first: Wheel, second: Wheel) -> bool:
    at_one_place = first.end.shaft == second.end.shaft and first.element.at.number == second.element.at.number
    return at_one_place and math.isclose(first.diameter.number, second.diameter.number)

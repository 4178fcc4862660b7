"""Wheels, bearings and shafts that run into each other."""

import math
from collections.abc import Iterator, Mapping
from itertools import combinations, permutations, product
from typing import NamedTuple

from shaftspec.errors import Location
from shaftspec.solution.solution import Solution
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.wording import first_few
from shaftspec.train.model import End, Train, Wheel
from shaftspec.train.overlap import Solid
from shaftspec.train.placement import Frame, bodies_of, sections_of, wheels_of
from shaftspec.train.refusals import clash

_TOUCHING = 1e-6


class _Collision(NamedTuple):
    wheel: End
    struck: End
    depth: float


def check_clearances(
    sheet: Sheet, train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame]
) -> None:
    def location(end: End) -> Location:
        shaft = solutions[end.shaft].shaft
        return next((each.written for each in shaft.elements if each.name == end.element), shaft.written).location

    for wheel, struck, depth in _collisions(train, solutions, frames):
        cause = f"'{wheel}' runs into {_named(struck)}, by {sheet.length(float(f'{depth:.3g}'))}"
        remedy = "Change a direction, a position or a size, or give face_width if the rim is narrower than the hub"
        raise clash(location(wheel), location(struck), cause, remedy)
    pairs = [f"{_named(first)} with {_named(second)}" for first, second in _overlaps(train, solutions, frames)]
    if pairs:
        sheet.warn("assembly", f"As wide as they are given, parts of the train collide: {first_few(pairs, 4, '; ')}.")


def has_room(train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame]) -> bool:
    return not any(_collisions(train, solutions, frames))


def _named(body: End) -> str:
    """A shaft itself has no element's name."""
    return f"'{body}'" if body.element else f"the shaft '{body.shaft}'"


def _collisions(train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame]) -> Iterator[_Collision]:
    """Those that are certain: of a meshed wheel's teeth, among parallel shafts whose places are known."""
    wheels = {shaft: list(wheels_of(train, shaft)) for shaft in train.shafts}
    for (own, frame), (other, other_frame) in permutations(frames.items(), 2):
        if frame.group != other_frame.group or not _are_parallel(frame, other_frame):
            continue
        sign = float(frame.axes[0] @ other_frame.axes[0])
        shift, *across = frame.axes @ (other_frame.origin - frame.origin)
        for wheel in wheels[own]:
            mates = _mates(train, End(own, wheel.name), other)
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


def _overlaps(train: Train, solutions: Mapping[str, Solution], frames: Mapping[str, Frame]) -> list[tuple[End, End]]:
    """Of any two bodies on shafts whose places are known, at any angle. Only mates may reach into each other."""
    solids = {
        shaft: [(End(shaft, body.name), Solid(frames[shaft], body)) for body in bodies_of(train, shaft, solution)]
        for shaft, solution in solutions.items()
    }
    meshed = {wheel.end for mesh in train.meshes for wheel in mesh.wheels}
    mates = {(end, mate.end) for end in meshed for shaft in solids for mate in _mates(train, end, shaft)}
    found = (
        (first, second)
        for own, other in combinations(solids, 2)
        if frames[own].group == frames[other].group
        for (first, one), (second, another) in product(solids[own], solids[other])
        if (first, second) not in mates and one.overlaps(another)
    )
    return list(dict.fromkeys(found))


def _are_parallel(first: Frame, second: Frame) -> bool:
    return bool(abs(first.axes[0] @ second.axes[0]) >= 1 - _TOUCHING)


def _mates(train: Train, end: End, shaft: str) -> list[Wheel]:
    """On that shaft. A wheel in two meshes is listed twice, and both entries have the mates of either."""
    every = [wheel for mesh in train.meshes for wheel in mesh.wheels]
    wheel = next(each for each in every if each.end == end)
    named = [mate for mesh in train.meshes for own, mate in permutations(mesh.wheels) if _are_one(own, wheel)]
    return [each for each in every if each.end.shaft == shaft and any(_are_one(each, mate) for mate in named)]


def _are_one(first: Wheel, second: Wheel) -> bool:
    at_one_place = first.end.shaft == second.end.shaft and first.element.at.number == second.element.at.number
    return at_one_place and math.isclose(first.diameter.number, second.diameter.number)

"""Where each shaft lies in space, as its meshes put it."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from shaftspec.analysis.gear_roots import module_of
from shaftspec.analysis.numerics.beam import Array
from shaftspec.model.elements import BevelGear, Gear, Mounted, Pulley, Sprocket, WormGear, WormWheel
from shaftspec.solution.solution import Solution
from shaftspec.trace.value import number_of
from shaftspec.train.model import AT_AN_ANGLE, Train, Wheel, outward

# Of a belt or chain without one, as a multiple of the sum of its wheels' diameters. It serves the picture only.
_SOME_CENTRE_DISTANCE = 1.0


class Frame(NamedTuple):
    """A shaft's left end and, as rows, its own x, y and z. Shafts of one `group` lie at known places to each other."""

    origin: Array
    axes: Array
    group: int

    def at(self, x: float) -> Array:
        return np.asarray(self.origin + x * self.axes[0])

    def toward(self, direction: float) -> Array:
        return np.asarray(math.cos(direction) * self.axes[1] + math.sin(direction) * self.axes[2])


class Cylinder(NamedTuple):
    """A section of a shaft, or a wheel out to the tips of its teeth."""

    name: str
    start: float
    end: float
    radius: float


def frames_of(train: Train) -> dict[str, Frame]:
    """In the axes of the first shaft."""
    first = next(iter(train.shafts))
    frames = {first: Frame(np.zeros(3), np.eye(3), 0)}
    for near, far, mesh in outward(train.meshes, first):
        frame = frames[near.end.shaft]
        toward = frame.toward(direction_of(near))
        if mesh.kind in AT_AN_ANGLE:
            axis, back = _at_an_angle(train, frame, near, far)
            middle = frame.at(near.element.at.number) + (near.diameter.number * toward - far.diameter.number * back) / 2
            sideways, angle = np.cross(axis, back), direction_of(far)
            cosine, sine = math.cos(angle), math.sin(angle)
            axes = np.array([axis, cosine * back - sine * sideways, sine * back + cosine * sideways])
        else:
            guess = _SOME_CENTRE_DISTANCE * (near.diameter.number + far.diameter.number)
            middle = frame.at(near.element.at.number) + (number_of(mesh.centre_distance) or guess) * toward
            axes = frame.axes
        group = frame.group if mesh.centre_distance or mesh.kind == "bevel" else mesh.number
        frames[far.end.shaft] = Frame(middle - far.element.at.number * axes[0], axes, group)
    return frames


def direction_of(wheel: Wheel) -> float:
    assert isinstance(wheel.element, Gear | Pulley | Sprocket)
    return wheel.element.direction.number


def _at_an_angle(train: Train, frame: Frame, near: Wheel, far: Wheel) -> tuple[Array, Array]:
    """The far shaft's x, and the direction from its axis to the mesh."""
    toward = frame.toward(direction_of(near))
    own, mate = near.element, far.element
    if isinstance(own, BevelGear) and isinstance(mate, BevelGear):
        from_the_apex = frame.axes[0] * (-1 if own.apex == "right" else 1)
        between = own.cone_angle.number + mate.cone_angle.number
        mate_from_the_apex = math.cos(between) * from_the_apex + math.sin(between) * toward
        back = math.sin(between) * from_the_apex - math.cos(between) * toward
        return mate_from_the_apex * (-1 if mate.apex == "right" else 1), back
    assert isinstance(own, WormGear)
    # The thrust of one is the tangential force of the other, and their torques have opposite roles.
    senses = train.senses[near.end.shaft] * train.senses[far.end.shaft]
    tangent = frame.axes[0] * senses * (-1 if own.hand == "right" else 1)
    return np.cross(-toward, tangent), -toward


def sections_of(solution: Solution) -> Iterator[Cylinder]:
    start = 0.0
    for segment in solution.geometry.segments:
        yield Cylinder("", start, start + segment.length.number, segment.d.number / 2)
        start += segment.length.number


def wheels_of(train: Train, shaft: str, as_wide_as_the_hub: bool = False) -> Iterator[Cylinder]:
    for mesh in train.meshes:
        for wheel in (each for each in mesh.wheels if each.end.shaft == shaft):
            element = wheel.element
            module = module_of(element)
            widths = (element.width, mesh.face_width) if as_wide_as_the_hub else (mesh.face_width, element.width)
            tips = wheel.diameter.number + 2 * module
            yield _around(element.name, element.at.number, number_of(widths[0] or widths[1]), tips)


def bodies_of(train: Train, shaft: str, solution: Solution) -> Iterator[Cylinder]:
    """Its sections, its bearings and all its wheels, each as wide as it is given.

    The blank of an integral wheel counts as that wheel. The rim of a bevel gear or a worm wheel is no cylinder, so only
    its middle counts.
    """
    elements = {element.name: element for element in solution.shaft.elements}
    meshed = list(wheels_of(train, shaft, as_wide_as_the_hub=True))
    blanks = [each for each in meshed if isinstance(part := elements[each.name], Mounted) and part.is_integral]
    for section in sections_of(solution):
        yield from _beside(section, blanks)
    for wheel in meshed:
        middle = (wheel.start + wheel.end) / 2
        yield (
            wheel._replace(start=middle, end=middle)
            if isinstance(elements[wheel.name], BevelGear | WormWheel)
            else wheel
        )
    for load in solution.response.features.smallest_wheels:
        part = load.element
        if isinstance(part, Mounted) and load.wheel_diameter and part.name not in {each.name for each in meshed}:
            yield _around(
                part.name, part.at.number, number_of(part.width), load.wheel_diameter.number + 2 * module_of(part)
            )
    for bearing in (each for each in solution.shaft.bearings if each.outside_diameter):
        yield _around(bearing.name, bearing.middle.number, bearing.whole_width, number_of(bearing.outside_diameter))


def _around(name: str, middle: float, width: float, diameter: float) -> Cylinder:
    return Cylinder(name, middle - width / 2, middle + width / 2, diameter / 2)


def _beside(section: Cylinder, blanks: Sequence[Cylinder]) -> list[Cylinder]:
    """What is left of it. A blank without a width may be the whole section."""
    pieces = [section]
    for blank in (each for each in blanks if each.start < section.end and section.start < each.end):
        if blank.start == blank.end:
            return []
        left = [each._replace(end=min(each.end, blank.start)) for each in pieces]
        right = [each._replace(start=max(each.start, blank.end)) for each in pieces]
        pieces = [each for each in (*left, *right) if each.end - each.start > 1e-6]
    return pieces

"""The layout of a train, to scale, from the side and from the end."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from shaftspec.analysis.numerics.beam import Array
from shaftspec.report.figures.canvas import ACCENT, CHAIN, DASHED, GREY, PALE, WHITE, WIDTH, Canvas, Label, Pen, Point
from shaftspec.trace.numbers import quantity_text
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import number_of
from shaftspec.train.model import WRAPPED
from shaftspec.train.placement import Cylinder, Frame, sections_of, wheels_of
from shaftspec.train.solving import TrainSolution

# In mm on the paper.
TALLEST, LOWEST = 78.0, 50.0
_MARGIN = 7.0
_GAP = 16.0
_HALF_A_LINE = 1.3
# As shares of a wheel's radius, and of the diameter under a bearing, where no size is given.
_SOME_WIDTH = 0.06
_SOME_BEARING = 0.8
# What runs to the right and upward on the paper. The end is seen from the right, where +z points to the left.
_SIDE = np.array([[1.0, 0, 0], [0, 1, 0]])
_ABOVE = np.array([[1.0, 0, 0], [0, 0, -1]])
_END = np.array([[0.0, 0, -1], [0, 1, 0]])
_ROUND = np.linspace(0, math.tau, 48, endpoint=False)


class _Body(NamedTuple):
    """`rims` are points round its two ends."""

    rims: Array
    fill: str
    pen: Pen


def layout(solution: TrainSolution, height_allowed: float) -> Markup:
    bodies = [body for name, frame in solution.frames.items() for body in _bodies(solution, name, frame)]
    everything = np.concatenate([body.rims for body in bodies])
    _, height, depth = np.ptp([frame.origin for frame in solution.frames.values()], axis=0)
    # Shafts that lie side by side would hide each other.
    views = {"From above": _ABOVE} if depth > height else {"From the front": _SIDE}
    views["From the right-hand end"] = _END
    sizes = [np.ptp(everything @ view.T, axis=0) for view in views.values()]
    tallest = max(size[1] for size in sizes)
    scale = min((WIDTH - _GAP - 2 * _MARGIN) / sum(size[0] for size in sizes), (height_allowed - 2 * _MARGIN) / tallest)
    canvas = Canvas(scale * tallest + 2 * _MARGIN)
    left = (WIDTH - _GAP - scale * sum(size[0] for size in sizes)) / 2
    for (title, view), size in zip(views.items(), sizes, strict=True):
        corner = np.array([left, (canvas.height - scale * size[1]) / 2]) - scale * (everything @ view.T).min(axis=0)
        canvas.write(left + scale * size[0] / 2, 0.8, Label(title, "middle", GREY))
        _draw(canvas, solution, bodies, scale * view, corner)
        left += scale * size[0] + _GAP
    _scale_bar(canvas, solution, scale)
    return canvas.svg()


def _bodies(solution: TrainSolution, name: str, frame: Frame) -> Iterator[_Body]:
    def rims(cylinder: Cylinder) -> Array:
        circle = cylinder.radius * (np.outer(np.cos(_ROUND), frame.axes[1]) + np.outer(np.sin(_ROUND), frame.axes[2]))
        return np.concatenate([frame.at(cylinder.start) + circle, frame.at(cylinder.end) + circle])

    shaft = solution.shafts[name]
    for bearing in shaft.shaft.bearings:
        seat = shaft.geometry.segments[shaft.shaft.seat_of(bearing)].d.number
        half = (bearing.whole_width or seat / 4) / 2
        radius = number_of(bearing.outside_diameter) / 2 or _SOME_BEARING * seat
        middle = bearing.middle.number
        yield _Body(rims(Cylinder("", middle - half, middle + half, radius)), WHITE, Pen(GREY, 0.4))
    for section in sections_of(shaft):
        yield _Body(rims(section), PALE, Pen())
    for wheel in wheels_of(solution.machine, name):
        more = 0.0 if wheel.end > wheel.start else _SOME_WIDTH * wheel.radius
        yield _Body(rims(wheel._replace(start=wheel.start - more, end=wheel.end + more)), "none", Pen(ACCENT, 0.7))


def _draw(canvas: Canvas, solution: TrainSolution, bodies: Sequence[_Body], view: Array, corner: Array) -> None:
    def on_paper(point: Array) -> Point:
        x, y = view @ point + corner
        return float(x), float(y)

    outlines = [_outline([on_paper(point) for point in body.rims]) for body in bodies]
    for body, outline in zip(bodies, outlines, strict=True):
        canvas.polygon(outline, body.fill, body.pen)
    for mesh in (each for each in solution.machine.meshes if each.kind in WRAPPED):
        middles = [solution.frames[wheel.end.shaft].at(wheel.element.at.number) for wheel in mesh.wheels]
        canvas.line(map(on_paper, middles), Pen(ACCENT, 0.5, DASHED))
    for name, frame in solution.frames.items():
        start, end = (on_paper(frame.at(x)) for x in (0.0, solution.shafts[name].shaft.profile.length))
        canvas.line([start, end], Pen(GREY, 0.3, CHAIN))
        x, y = max(start, end)
        if math.dist(start, end) < 1:
            thickest = max(section.radius for section in sections_of(solution.shafts[name]))
            x += 2 * _SOME_BEARING * thickest * float(np.abs(view).max())
            x = _beyond_the_rims(x, y, Label(name, bold=True).width, outlines)
        places = [(x + across, y + up) for up in (-0.8, 2, -3.6, 4.8) for across in (1.5, 5)]
        canvas.write_where_free(places, Label(name, bold=True))


def _beyond_the_rims(x: float, y: float, width: float, outlines: Sequence[Sequence[Point]]) -> float:
    """The first place from x to the right where no outline runs through a label, if the paper has one."""
    levels = (y - _HALF_A_LINE, y, y + _HALF_A_LINE)
    crossings = sorted(
        x_0 + (x_1 - x_0) * (level - y_0) / (y_1 - y_0)
        for outline in outlines
        for (x_0, y_0), (x_1, y_1) in pairwise([*outline, outline[0]])
        for level in levels
        if min(y_0, y_1) <= level < max(y_0, y_1)
    )
    free = x
    for crossing in crossings:
        if free < crossing < free + width + 2:
            free = crossing
    return free if free + width + 2 < WIDTH else x


def _outline(points: Sequence[Point]) -> list[Point]:
    """The convex hull."""
    ordered = sorted({(round(x, 2), round(y, 2)) for x, y in points})

    def half(run: Sequence[Point]) -> list[Point]:
        kept: list[Point] = []
        for point in run:
            while len(kept) > 1 and _turn(kept[-2], kept[-1], point) <= 0:
                kept.pop()
            kept.append(point)
        return kept[:-1]

    return half(ordered) + half(ordered[::-1]) or ordered


def _turn(first: Point, second: Point, third: Point) -> float:
    return (second[0] - first[0]) * (third[1] - first[1]) - (second[1] - first[1]) * (third[0] - first[0])


def _scale_bar(canvas: Canvas, solution: TrainSolution, scale: float) -> None:
    system = solution.record.system
    unit = LENGTH.unit(system)
    length = LENGTH.from_unit(10.0 ** math.floor(math.log10(LENGTH.to_unit(30 / scale, unit))), unit)
    y = canvas.height - 3
    canvas.line([(0.2, y + 1), (0.2, y), (0.2 + length * scale, y), (0.2 + length * scale, y + 1)], Pen())
    canvas.write(length * scale + 1.5, y, Label(quantity_text(length, LENGTH, system), colour=GREY))

"""The dimensioned side view of the shaft, with its bearings, elements and notches."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.patches import Circle, FancyBboxPatch, Polygon, Rectangle

from shaftspec.model.parts import GEARS, Part
from shaftspec.report.figures.canvas import (
    ACCENT,
    GREY,
    INK,
    PALE,
    WIDTH,
    Canvas,
    shortened,
    spread_out,
    stack_labels,
    text_width,
)
from shaftspec.solver.pipeline import Solution
from shaftspec.trace.numbers import number_text
from shaftspec.trace.units import LENGTH

_MARGIN = 8.0
_LEVEL = 3.2
_MOST_DIMENSIONS = 55


@dataclass(frozen=True)
class View:
    """Maps the shaft onto the paper. `radial` differs from `scale` only in an outline over a diagram."""

    solution: Solution
    paper: Axes
    left: float
    axis: float
    scale: float
    radial: float

    def x(self, position: float) -> float:
        return self.left + position * self.scale

    def at(self, name: str) -> float:
        layout = self.solution.model.layout
        return self.x(layout.nodes[layout.node_of[name]].x)

    def radius(self, name: str) -> float:
        segments = self.solution.run.geometry.segments
        return min(segments[index].d.number for index in self.solution.model.layout.sections_at(name)) * self.radial / 2

    def figure(self, length: float) -> str:
        return number_text(LENGTH.to_unit(length, LENGTH.unit(self.solution.record.system)), exact=True)

    def size(self, part: Part, *keys: str) -> float | None:
        """A notch's or key's dimension, as given or as calculated."""
        values = self.solution.record.values
        found = (
            part.fields.optional(key)
            or values.get(f"notch.{part.name}.{key}")
            or values.get(f"connection.{part.name}.{key}")
            for key in keys
        )
        return next((value.number for value in found if value), None)


def outline(view: View) -> None:
    """The shaft's body with its bores, and a triangle under each bearing."""
    geometry, paper = view.solution.run.geometry, view.paper
    top = []
    for (start, end), segment in zip(pairwise(geometry.beam.ends), geometry.segments, strict=True):
        radius = segment.d.number * view.radial / 2
        top += [(view.x(start), radius), (view.x(end), radius)]
        for side in (-1, 1) if segment.k else ():
            bore = view.axis + side * radius * (segment.k.number if segment.k else 0)
            paper.plot([view.x(start), view.x(end)], [bore, bore], color=INK, linewidth=0.4, dashes=(4, 2))
    points = [(x, view.axis + y) for x, y in top] + [(x, view.axis - y) for x, y in reversed(top)]
    paper.add_patch(Polygon(points, facecolor=PALE, edgecolor=INK, linewidth=0.7))
    steps = [(a[0], min(a[1], b[1])) for a, b in zip(top[1::2], top[2::2], strict=False) if a[1] != b[1]]
    paper.vlines(
        [x for x, _ in steps], [view.axis - y for _, y in steps], [view.axis + y for _, y in steps], INK, linewidth=0.4
    )
    for bearing in view.solution.model.bearings:
        x, y = view.at(bearing.name), view.axis - view.radius(bearing.name)
        fill = INK if bearing is view.solution.model.locating else "white"
        paper.add_patch(Polygon([(x, y), (x - 1.8, y - 3), (x + 1.8, y - 3)], facecolor=fill, edgecolor=INK, zorder=3))


def sketch(solution: Solution, with_notches: bool) -> Markup:
    model, geometry = solution.model, solution.run.geometry
    largest = max(segment.d.number for segment in geometry.segments)
    scale = min((WIDTH - 2 * _MARGIN) / model.shaft.length, (40 if with_notches else 28) / largest)
    left, reach = (WIDTH - model.shaft.length * scale) / 2, largest * scale / 2 + 5.5
    named = list(model.notches) if with_notches else [*model.bearings, *model.elements]
    canvas = Canvas("notches" if with_notches else "sketch", 1)
    probe = View(solution, canvas.paper(), left, 0, scale, scale)
    labels = sorted(
        (_label_x(probe, part), _notch_label(probe, part) if with_notches else shortened(part.name)) for part in named
    )
    placed = stack_labels(labels, 6 if with_notches else 4)
    levels = 1 + max((place[1] for place in placed if place), default=0)
    below = 6 + max(text_width(probe.figure(node.x)) for node in model.layout.nodes)

    canvas = Canvas(canvas.name, below + 2 * reach + 3 + levels * _LEVEL)
    view = View(solution, canvas.paper(), left, below + reach, scale, scale)
    for element in () if with_notches else model.elements:
        _element(view, element, reach)
    outline(view)
    view.paper.plot([left - 4, WIDTH - left + 4], [view.axis] * 2, color=GREY, linewidth=0.35, dashes=(14, 3, 2, 3))
    for notch in model.notches:
        _notch(view, notch)
    for (x, text), place in zip(labels, placed, strict=True):
        if place:
            y = view.axis + reach + 2 + place[1] * _LEVEL
            view.paper.plot([x, x], [view.axis, y], color=GREY, linewidth=0.3, zorder=0)
            view.paper.text(
                place[0], y, text, ha="center", va="bottom", bbox={"facecolor": "white", "linewidth": 0, "pad": 0.3}
            )
    _dimensions(view, reach)
    return canvas.svg()


def _label_x(view: View, part: Part) -> float:
    layout = view.solution.model.layout
    end = layout.end_node_of.get(part.name)
    return view.at(part.name) if end is None else (view.at(part.name) + view.x(layout.nodes[end].x)) / 2


def _notch_label(view: View, notch: Part) -> str:
    sizes = {
        "shoulder": {"radius": "R{}"},
        "groove": {"radius": "R{}", "depth": "{} deep"},
        "ring_groove": {"depth": "{} deep"},
    }
    sizes |= {"cross_hole": {"diameter": "Ø{}"}, "keyway": {"width": "{} wide", "length": "{} long"}}
    found = [
        form.format(view.figure(size))
        for key, form in sizes.get(notch.type, {}).items()
        if (size := view.size(notch, key))
    ]
    if notch.type == "shoulder" and len(view.solution.model.layout.sections_at(notch.name)) == 1:
        found.append(f"D/d {notch.fields.value('diameter_ratio').text()}")
    return f"{shortened(notch.name, 16)}: {', '.join(found) or notch.type.replace('_', ' ')}"


def _element(view: View, element: Part, reach: float) -> None:
    """A symbol, not to scale."""
    paper, x, y, radius = view.paper, view.at(element.name), view.axis, view.radius(element.name)
    if element.type == "distributed":
        end = view.x(view.solution.model.layout.nodes[view.solution.model.layout.end_node_of[element.name]].x)
        paper.add_patch(Rectangle((x, y), end - x, reach - 2, facecolor="white", edgecolor=ACCENT, linestyle="--"))
    elif element.type == "force":
        paper.add_patch(Circle((x, y + radius + 1), 0.9, color=ACCENT, zorder=3))
    elif element.type == "crank":
        offset = 5 if element.fields.value("pin_offset").number >= 0 else -5
        paper.add_patch(
            Rectangle((x - 1.2, y - radius - 1.5), 2.4, reach + radius + 1.5, facecolor="white", edgecolor=ACCENT)
        )
        paper.add_patch(Rectangle((x, y + reach - 3), offset, 2.2, facecolor="white", edgecolor=ACCENT, zorder=0.5))
    else:
        half, height = (2.6, radius + 2.2) if element.type == "coupling" else (1.8, reach)
        taper = {"left": 2.0, "right": -2.0}.get(element.fields.word("apex"), 0) if element.type == "bevel_gear" else 0
        sides = [(-half, height - max(taper, 0)), (half, height + min(taper, 0))]
        points = [(x + dx, y + dy) for dx, dy in sides] + [(x + dx, y - dy) for dx, dy in reversed(sides)]
        paper.add_patch(
            Polygon(points, facecolor=GREY if element.type == "disc" else "white", edgecolor=ACCENT, linewidth=0.8)
        )
        if element.type in GEARS or element.type == "sprocket":
            paper.hlines([y - height + 1.4, y + height - 1.4], x - half - 0.8, x + half + 0.8, ACCENT, linewidth=0.4)


def _notch(view: View, notch: Part) -> None:
    paper, x, y, radius, scale = view.paper, view.at(notch.name), view.axis, view.radius(notch.name), view.scale
    if notch.type == "shoulder" and len(sections := view.solution.model.layout.sections_at(notch.name)) == 2:
        left, right = (view.solution.run.geometry.segments[index].d.number * scale / 2 for index in sections)
        size = min((view.size(notch, "radius") or 0) * scale, abs(left - right))
        turn, toward = np.linspace(0, np.pi / 2, 8), 1 if left > right else -1
        for side in (-1, 1):
            arc = zip(
                x + toward * size * (1 - np.cos(turn)), y + side * (radius + size * (1 - np.sin(turn))), strict=True
            )
            paper.add_patch(Polygon([(x - toward * 0.2, y + side * (radius - 0.2)), *arc], facecolor=INK, linewidth=0))
    elif notch.type in ("groove", "ring_groove"):
        depth = (view.size(notch, "depth") or 0) * scale
        width = scale * (
            (view.size(notch, "width") if notch.type == "ring_groove" else 2 * (view.size(notch, "radius") or 0))
            or depth / scale
        )
        paper.add_patch(
            Rectangle((x - width / 2, y - radius - 0.3), width, 2 * radius + 0.6, facecolor="white", linewidth=0)
        )
        paper.add_patch(
            Rectangle(
                (x - width / 2, y - radius + depth),
                width,
                2 * (radius - depth),
                facecolor=PALE,
                edgecolor=INK,
                linewidth=0.5,
            )
        )
        paper.vlines([x - width / 2, x + width / 2], y - radius, y + radius, INK, linewidth=0.4)
    elif notch.type == "keyway":
        width, known = (view.size(notch, "width") or 0) * scale or radius / 2, view.size(notch, "length")
        room = min(abs(view.x(end) - x) for end in view.solution.run.geometry.beam.ends) * 1.4
        length = max(known * scale if known else min(2 * radius, room), width)
        x = min(max(x, view.x(0) + length / 2), view.x(view.solution.model.shaft.length) - length / 2)
        style = f"round,pad=0,rounding_size={width / 2}"
        paper.add_patch(
            FancyBboxPatch(
                (x - length / 2, y - width / 2),
                length,
                width,
                boxstyle=style,
                linestyle="-" if known else "--",
                facecolor="white",
                edgecolor=INK,
                linewidth=0.5,
            )
        )
    elif notch.type == "cross_hole":
        paper.add_patch(
            Circle(
                (x, y),
                (view.size(notch, "diameter") or 0) * scale / 2 or radius / 5,
                facecolor="white",
                edgecolor=INK,
                linewidth=0.5,
            )
        )
    else:
        paper.vlines(x, y - radius, y + radius, INK, linewidth=0.6, linestyles="dotted")


def _dimensions(view: View, reach: float) -> None:
    """Running dimensions from the left end, and each section's diameter in its widest free interval."""
    solution, paper = view.solution, view.paper
    layout, base = solution.model.layout, view.axis - reach
    nodes = [
        node
        for node in layout.nodes
        if len(layout.nodes) <= _MOST_DIMENSIONS or node is layout.nodes[0] or node is layout.nodes[-1]
    ]
    for node, x in zip(nodes, spread_out([view.x(node.x) for node in nodes], 3, 2, WIDTH - 2), strict=True):
        paper.plot(
            [view.x(node.x)] * 2 + [x] * 2,
            [view.axis, base - 1.5, base - 3.5, base - 4.5],
            color=GREY,
            linewidth=0.3,
            zorder=0,
        )
        paper.text(
            x + 0.7,
            base - 5,
            view.figure(node.x),
            rotation=90,
            rotation_mode="anchor",
            ha="right",
            va="baseline",
            fontsize=6.5,
        )
    for segment in solution.run.geometry.segments:
        own = [
            (b.x - a.x, (a.x + b.x) / 2)
            for (a, b), section in zip(pairwise(layout.nodes), layout.section_of, strict=True)
            if section == segment.index
        ]
        gap, middle = max(own)
        text = f"Ø{view.figure(segment.d.number)}" + (
            f"/{view.figure(segment.k.number * segment.d.number)}" if segment.k else ""
        )
        radius, x = segment.d.number * view.scale / 2, view.x(middle)
        if gap * view.scale > text_width(text) + 4:
            paper.text(
                x,
                view.axis + radius + 1,
                text,
                ha="center",
                va="baseline",
                color=ACCENT,
                fontweight="bold",
                fontsize=6.5,
            )
        elif segment.length.number * view.scale > 2.6:
            backing = {"facecolor": PALE, "linewidth": 0, "pad": 0.2}
            paper.text(
                x + 0.8,
                view.axis,
                text,
                rotation=90,
                rotation_mode="anchor",
                ha="center",
                va="baseline",
                color=ACCENT,
                fontweight="bold",
                fontsize=6.5,
                bbox=backing,
            )

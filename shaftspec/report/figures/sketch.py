"""The dimensioned side view of the shaft, and the close view of one section."""

from collections.abc import Sequence
from itertools import pairwise

from markupsafe import Markup

from shaftspec.model.connections import InterferenceFit, Pin
from shaftspec.model.elements import (
    BevelGear,
    Coupling,
    Crank,
    Disc,
    Distributed,
    Element,
    Force,
    Gear,
    Mounted,
    Seal,
    Sprocket,
)
from shaftspec.model.notches import CrossHole, Groove, Keyway, Notch, RingGroove, Shoulder, Thread, Undercut
from shaftspec.model.part import Part
from shaftspec.report.figures.canvas import (
    ACCENT,
    CHAIN,
    DASHED,
    FAIL,
    GREY,
    PALE,
    WHITE,
    WIDTH,
    Area,
    Canvas,
    Label,
    Pen,
)
from shaftspec.report.figures.labels import Callout, Callouts, shortened
from shaftspec.report.figures.view import View, fillet_radius, key_size, largest_diameter
from shaftspec.solution.solution import Solution
from shaftspec.trace.numbers import number_text
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import number_of

_MARGIN = 8.0
TALLEST = 26.0
_ELEMENT_REACH = 4.5
_MOST_DIMENSIONS = 55
_CENTRE_LINE = Pen(GREY, 0.35, "14 3 2 3")
_SYMBOL = Pen(ACCENT, 0.8)


def _figure(solution: Solution, length: float) -> str:
    return number_text(LENGTH.to_unit(length, LENGTH.unit(solution.record.system)), exact=True)


class _Sketch:
    """The shaft to scale, between a row of names and a row of running dimensions."""

    def __init__(self, solution: Solution, tallest: float = TALLEST) -> None:
        self._solution = solution
        length = solution.shaft.profile.length
        self._scale = min((WIDTH - 2 * _MARGIN) / length, tallest / largest_diameter(solution))
        self._rings = max(
            (number_of(each.outside_diameter) for each in solution.shaft.bearings if each.width), default=0
        )
        if self._rings:
            self._scale = min(self._scale, (tallest + 2 * _ELEMENT_REACH) / self._rings)
        self._left = (WIDTH - length * self._scale) / 2

    def callout(self, position: float, *lines: str) -> Callout:
        return Callout(self._left + position * self._scale, lines)

    def draw(self, names: Sequence[Callout], elements: Sequence[Element]) -> Canvas:
        solution = self._solution
        nodes = [node for node in solution.shaft.layout.nodes if not node.only_slices]
        dimensioned = nodes if len(nodes) <= _MOST_DIMENSIONS else (nodes[0], nodes[-1])
        below = Callouts([self.callout(node.x, _figure(solution, node.x)) for node in dimensioned])
        above = Callouts(names)
        reach = largest_diameter(solution) * self._scale / 2 + _ELEMENT_REACH
        reach = max(reach, self._rings * self._scale / 2)
        canvas = Canvas(below.height + 2 * reach + above.height + 1)
        view = View(solution, canvas, self._left, below.height + 0.5 + reach, self._scale, self._scale)
        above.draw(canvas, view.axis, view.axis + reach + 0.5, 1)
        below.draw(canvas, view.axis, view.axis - reach - 0.5, -1)
        for element in elements:
            _element(view, element, reach)
        view.draw_body()
        view.draw_bearings(at_real_size=True)
        view.draw_notches()
        canvas.line([(self._left - 4, view.axis), (WIDTH - self._left + 4, view.axis)], _CENTRE_LINE)
        _diameters(view)
        return canvas


def arrangement(solution: Solution, tallest: float = TALLEST) -> Canvas:
    """With the bearings and what the shaft carries. The shaft is at most so many millimetres tall."""
    shaft = solution.shaft
    sketch = _Sketch(solution, tallest)
    parts = (*shaft.bearings, *shaft.elements)
    names = [
        sketch.callout(_middle(solution, part), shortened(part.label if part in shaft.bearings else part.name, 29))
        for part in parts
    ]
    return sketch.draw(names, shaft.elements)


def notches(solution: Solution) -> Markup | None:
    shaft = solution.shaft
    sketch = _Sketch(solution)
    names = [
        sketch.callout(shaft.layout.x_of(notch), shortened(notch.name, 24), _notch_sizes(solution, notch))
        for notch in shaft.profile.notches
    ]
    return sketch.draw(names, ()).svg() if names else None


def close_view(solution: Solution, position: float, width: float, height: float) -> Markup:
    """The shaft to scale on both sides of a section, which a line marks."""
    canvas = Canvas(height, width)
    profile = solution.geometry.profile
    here = profile.diameter_at(position)
    near = [diameter for x, diameter in profile.outline() if abs(x - position) <= here / 2]
    scale = min(height - 5.4, 0.6 * width) / max([here, *near])
    view = View(solution, canvas, width / 2 - position * scale, height / 2, scale, scale)
    view.draw_body()
    view.draw_bearings()
    view.draw_notches()
    canvas.line([(width / 2, 0), (width / 2, height)], Pen(FAIL, 0.7, CHAIN))
    return canvas.svg()


def _middle(solution: Solution, part: Part) -> float:
    layout = solution.shaft.layout
    end = layout.end_node_of.get(part.name)
    return layout.x_of(part) if end is None else (layout.x_of(part) + layout.nodes[end].x) / 2


def _notch_sizes(solution: Solution, notch: Notch) -> str:
    sizes: dict[str, float] = {}
    match notch:
        case Undercut():
            sizes = {f"{notch.form.chosen} {{}} ×": number_of(notch.radius), "{}": number_of(notch.depth)}
        case Thread():
            return notch.size.text
        case Shoulder():
            sizes = {"R{}": fillet_radius(solution, notch)}
        case Groove():
            sizes = {"R{},": notch.radius.number, "{} deep": notch.depth.number}
        case RingGroove():
            sizes = {"{} deep": notch.depth.number}
        case CrossHole():
            sizes = {"Ø{}": number_of(notch.diameter)}
        case Keyway():
            width, length = key_size(solution, notch)
            sizes = {"{} ×": width, "{}": length} if width and length else {"{} wide": width, "{} long": length}
    found = [form.format(_figure(solution, size)) for form, size in sizes.items() if size]
    if solution.shaft.is_a_collar(notch) and notch.diameter_ratio:
        found.append(f"D/d {notch.diameter_ratio.text()}")
    return " ".join(found) or notch.kind_in_words


def _hub_span(solution: Solution, element: Element) -> tuple[float, float] | None:
    if not isinstance(element, Mounted) or not element.width or isinstance(element, Force | Crank):
        return None
    return solution.response.features.seats.under(element).span_of(element.width.number)


def _element(view: View, element: Element, reach: float) -> None:
    """A symbol. It is as wide as its hub, where that is known, and no taller than the figure allows."""
    canvas = view.canvas
    x = view.at(element)
    y = view.axis
    radius = view.radius(element)
    half = 2.6 if isinstance(element, Coupling) else 1.0 if isinstance(element, Seal) else 1.8
    if isinstance(element, Mounted) and (span := _hub_span(view.solution, element)):
        start, end = span
        x, half = view.x((start + end) / 2), (end - start) * view.scale / 2
        if isinstance(joint := element.connection, InterferenceFit | Pin) and joint.hub_diameter:
            reach = min(reach, joint.hub_diameter.number * view.scale / 2)
    match element:
        case Distributed():
            end = 2 * view.x(_middle(view.solution, element)) - x
            canvas.rectangle(Area(x, y, end, y + reach - 2), "none", Pen(ACCENT, 0.6, DASHED))
        case Force():
            canvas.circle((x, y + radius + 1), 0.9, ACCENT)
        case Crank():
            pin = 5 if number_of(element.pin_offset) >= 0 else -5
            canvas.rectangle(Area(x, y + reach - 3, x + pin, y + reach - 0.8), WHITE, _SYMBOL)
            canvas.rectangle(Area(x - 1.2, y - radius - 1.5, x + 1.2, y + reach), WHITE, _SYMBOL)
        case Seal():
            for side in (-1, 1):
                back = y + side * (radius + 2)
                lip = [(x, y + side * radius), (x - half, back), (x + half, back)]
                canvas.polygon(lip, WHITE, _SYMBOL)
        case Coupling():
            canvas.rectangle(Area(x - half, y - radius - 2.2, x + half, y + radius + 2.2), WHITE, _SYMBOL)
        case _:
            taper = {"left": 2.0, "right": -2.0}[element.apex] if isinstance(element, BevelGear) else 0
            sides = [(x - half, reach - max(taper, 0)), (x + half, reach + min(taper, 0))]
            points = [*((at, y + height) for at, height in sides), *((at, y - height) for at, height in sides[::-1])]
            canvas.polygon(points, GREY if isinstance(element, Disc) else WHITE, _SYMBOL)
            for pitch in (y - reach + 1.4, y + reach - 1.4) if isinstance(element, Gear | Sprocket) else ():
                canvas.line([(x - half - 0.8, pitch), (x + half + 0.8, pitch)], Pen(ACCENT, 0.4))


def _diameters(view: View) -> None:
    """Each section's, above its widest free interval or else across it."""
    solution = view.solution
    layout = solution.shaft.layout
    spans = [_hub_span(solution, each) for each in solution.shaft.elements]
    spans += [
        (each.middle.number - each.whole_width / 2, each.middle.number + each.whole_width / 2)
        for each in solution.shaft.bearings
        if each.width
    ]
    covered = [(view.x(start), view.x(end)) for start, end in filter(None, spans)]
    widest: dict[int, tuple[float, float]] = {}
    for (left, right), section in zip(pairwise(layout.nodes), layout.section_of, strict=True):
        widest[section] = max(widest.get(section, (0, 0)), (right.x - left.x, (left.x + right.x) / 2))
    for segment in solution.geometry.segments:
        gap, middle = widest[segment.section]
        own = solution.shaft.profile.sections[segment.section]
        if own.cone and own.cone.stated.number not in own.edges:
            continue
        size = own.cone.stated if own.cone else segment.d
        text = own.thread.text if own.thread else f"Ø{_figure(solution, size.number)} {own.fit}".strip()
        text += f"/{_figure(solution, segment.k.number * segment.d.number)}" if segment.k else ""
        x = view.x(middle)
        above = Label(text, "middle", ACCENT, bold=True)
        half = above.width / 2 + 0.5
        if gap * view.scale > above.width + 4 and not any(a < x + half and x - half < b for a, b in covered):
            radius = solution.geometry.profile.diameter_at(middle) * view.scale / 2
            view.canvas.write_where_free([(x, view.axis + radius + 1)], above)
        elif segment.length.number * view.scale > 2.6:
            for slot in view.shape.slots:
                if view.x(slot.start) - 1.5 < x < view.x(slot.end) + 1.5:
                    rooms = ((own.start, slot.start), (slot.end, own.end))
                    start, end = max(rooms, key=lambda room: room[1] - room[0])
                    x = view.x((start + end) / 2) if (end - start) * view.scale > 3 else x
            across = Label(text, "middle", ACCENT, bold=True, upright=False)
            if view.canvas.write_where_free([(x + 0.8, view.axis)], across):
                view.canvas.rectangle(across.area(x + 0.8, view.axis), PALE)

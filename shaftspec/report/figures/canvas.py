"""A sheet of paper that is written as SVG: one style that reads in greyscale, and bytes that never vary."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal, NamedTuple

from markupsafe import Markup, escape

from shaftspec.report.fonts import BOLD_FONT, TEXT_FAMILY, TEXT_FONT, width_in_em
from shaftspec.trace.units import POINTS_PER_MM

WIDTH = 176.0
INK = "#1c2430"
ACCENT = "#1f4e79"
GREY = "#76808c"
PALE = "#e3e8ee"
FAIL = "#a3261c"
WHITE = "#fff"
SOLID, DASHED, DOTTED, CHAIN = DASHES = ("", "4 2", "1 1.6", "6 2 1 2")
_FONT_SIZE = 7.0

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]
_ANCHOR_SHARE = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Pen(NamedTuple):
    """`width` is in points."""

    colour: str = INK
    width: float = 0.6
    dashes: str = SOLID


HAIRLINE = Pen(GREY, 0.3)


class Area(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def meets(self, other: "Area") -> bool:
        beside = self.right <= other.left or other.right <= self.left
        return not (beside or self.top <= other.bottom or other.top <= self.bottom)


@dataclass(frozen=True)
class Label:
    """`upright` text runs along x; other text is read from the right."""

    text: str
    anchor: Anchor = "start"
    colour: str = INK
    size: float = _FONT_SIZE
    bold: bool = False
    upright: bool = True

    @property
    def width(self) -> float:
        return width_in_em(self.text, BOLD_FONT if self.bold else TEXT_FONT) * self.size / POINTS_PER_MM

    def area(self, x: float, y: float) -> Area:
        """What it covers with its baseline through this point."""
        height = self.size / POINTS_PER_MM
        before = _ANCHOR_SHARE[self.anchor] * self.width
        if self.upright:
            return Area(x - before, y - 0.2 * height, x - before + self.width, y + 0.8 * height)
        return Area(x - 0.8 * height, y - before, x + 0.2 * height, y - before + self.width)


class Canvas:
    """Positions are millimetres of paper from the bottom left. Labels lie above everything else."""

    def __init__(self, height: float, width: float = WIDTH) -> None:
        self.height = height
        self.width = width
        self._paths: list[tuple[str, str]] = []
        self._labels: list[str] = []
        self._covered: list[Area] = []

    def _point(self, x: float, y: float) -> str:
        return f"{x * POINTS_PER_MM:.1f} {(self.height - y) * POINTS_PER_MM:.1f}"

    def _path(self, outline: str, fill: str, pen: Pen | None) -> None:
        style = f'fill="{fill}"'
        if pen:
            style += f' stroke="{pen.colour}" stroke-width="{pen.width}"'
            style += f' stroke-dasharray="{pen.dashes}"' if pen.dashes else ""
        self._paths.append((style, outline))

    def _through(self, points: Iterable[Point]) -> str:
        return "M" + "L".join(text for text, _ in groupby(self._point(x, y) for x, y in points))

    def line(self, points: Iterable[Point], pen: Pen) -> None:
        self._path(self._through(points), "none", pen)

    def polygon(self, points: Iterable[Point], fill: str, pen: Pen | None = None) -> None:
        self._path(self._through(points) + "Z", fill, pen)

    def rectangle(self, area: Area, fill: str, pen: Pen | None = None) -> None:
        left, bottom, right, top = area
        self.polygon([(left, bottom), (right, bottom), (right, top), (left, top)], fill, pen)

    def circle(self, centre: Point, radius: float, fill: str, pen: Pen | None = None) -> None:
        x, y = centre
        half = f"A{radius * POINTS_PER_MM:.1f} {radius * POINTS_PER_MM:.1f} 0 0 0 "
        left = self._point(x - radius, y)
        self._path(f"M{left}{half}{self._point(x + radius, y)}{half}{left}Z", fill, pen)

    def arrow(self, start: Point, end: Point, colour: str = INK, width: float = 0.25) -> None:
        length = math.dist(start, end)
        dx = (end[0] - start[0]) / length
        dy = (end[1] - start[1]) / length
        side = [(0.0, width / 2), (length - 2, width / 2), (length - 2, 0.7)]
        shape = [*side, (length, 0.0), *((along, -across) for along, across in reversed(side))]
        self.polygon([(start[0] + a * dx - b * dy, start[1] + a * dy + b * dx) for a, b in shape], colour)

    def turning_arrow(self, centre: Point, radius: float, start: float, end: float, colour: str = INK) -> None:
        """An arc between two angles in degrees, with its head at the second."""
        points = arc(centre, radius, start, end, 14)
        self.line(points, Pen(colour, 0.7))
        (x0, y0), (x, y) = points[-2:]
        scale = 2 / math.hypot(x - x0, y - y0)
        dx = (x - x0) * scale
        dy = (y - y0) * scale
        self.arrow((x - dx / 4, y - dy / 4), (x + 3 * dx / 4, y + 3 * dy / 4), colour)

    def write(self, x: float, y: float, label: Label) -> None:
        """Placed by its start: an anchored label is an object of the PDF, and hundreds slow a signature's check."""
        area = label.area(x, y)
        self._covered.append(area)
        across, down = self._point(*((area.left, y) if label.upright else (x, area.bottom))).split()
        style = f' fill="{label.colour}"' if label.colour != INK else ""
        style += f' font-size="{label.size:g}"' if label.size != _FONT_SIZE else ""
        style += ' font-weight="bold"' if label.bold else ""
        style += "" if label.upright else f' transform="rotate(-90 {across} {down})"'
        self._labels.append(f'<text x="{across}" y="{down}"{style}>{escape(label.text)}</text>')

    def write_where_free(self, places: Iterable[Point], label: Label) -> bool:
        """At the first of these places where it is on the paper and meets no other label."""
        for x, y in places:
            area = label.area(x, y)
            padded = Area(area.left - 0.6, area.bottom - 0.1, area.right + 0.6, area.top + 0.1)
            on_paper = area.left >= 0 and area.bottom >= 0 and area.right <= self.width and area.top <= self.height
            if on_paper and not any(map(padded.meets, self._covered)):
                self.write(x, y, label)
                return True
        return False

    def keep_free(self, area: Area) -> None:
        self._covered.append(area)

    def svg(self) -> Markup:
        """Neighbouring lines of one style are one path, since a PDF's cost goes by the number of elements."""
        paths = []
        for style, run in groupby(self._paths, key=lambda path: path[0]):
            outlines = [outline for _, outline in run]
            merged = ["".join(outlines)] if style.startswith('fill="none"') else outlines
            paths += [f'<path {style} d="{outline}"/>' for outline in merged]
        width, height = self._point(self.width, 0).split()
        size = f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}"'
        font = f"""font-family="'{TEXT_FAMILY}', 'DejaVu Sans', sans-serif" font-size="{_FONT_SIZE:g}\""""
        opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font} fill="{INK}" stroke-linejoin="round">'
        return Markup("\n".join([opening, *paths, *self._labels, "</svg>"]))

    def document(self) -> str:
        """As a file of its own, on white paper."""
        opening, _, rest = str(self.svg()).partition("\n")
        return f'{opening}\n<rect width="100%" height="100%" fill="{WHITE}"/>\n{rest}\n'


def arc(centre: Point, radius: float, start: float, end: float, count: int = 7) -> Sequence[Point]:
    """Points between two angles in degrees."""
    angles = (math.radians(start + (end - start) * index / (count - 1)) for index in range(count))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]

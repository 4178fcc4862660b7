"""The side view, with all that is written around it."""

from collections.abc import Iterator

from shaftspec.drawing import callouts, stems, symbols
from shaftspec.drawing.body import body
from shaftspec.drawing.breaks import GAP, Ruler, plain_stretches
from shaftspec.drawing.lengths import length_dimensions
from shaftspec.drawing.lettering import Cut, Lettering, roughness_lines
from shaftspec.drawing.marks import LETTERS, Box, Dimension, Legend, Line, Mark, Plain, Text, arrow, width_of
from shaftspec.drawing.stations import spans_of
from shaftspec.drawing.stems import Stem
from shaftspec.workpiece.shape import SAME, Length
from shaftspec.workpiece.workpiece import Workpiece

# What a diameter's figure takes up along the shaft, with its deviations.
_FIGURE_ROOM = 8.0


class _SideView:
    def __init__(self, piece: Workpiece, lettering: Lettering, ruler: Ruler) -> None:
        self._piece = piece
        self._shape = piece.shape
        self._lettering = lettering
        self._ruler = ruler
        self._top = piece.shape.largest * ruler.scale / 2
        self._figures_on_the_axis: list[float] = []
        self._datums: list[tuple[float, float, str]] = []

    def marks(self) -> list[Mark]:
        piece, ruler = self._piece, self._ruler
        found: list[Stem | Mark] = [*body(self._shape, ruler)]
        for index in range(len(self._shape.lengths)):
            found += self._section(index)
        found += callouts.at_steps(piece, ruler, self._lettering.axis)
        found += callouts.at_recesses(piece, ruler)
        found += callouts.at_ends(piece, ruler)
        for cut in self._lettering.cuts:
            found += self._cutting_plane(cut)
        rising = [each for each in found if isinstance(each, Stem)]
        floor = max(self._top + 2, *(stem.foot[-1][1] for stem in rising))
        spans = spans_of(piece)
        return [
            *(each for each in found if not isinstance(each, Stem)),
            *self._axis(),
            *stems.lay_out(rising, floor + 1),
            *self._datum_boxes([ruler.x(station.x) for span in spans for station in span[:2]]),
            *length_dimensions(spans, ruler, piece.figures, -self._top - 12),
        ]

    def _free_room(self, index: int) -> tuple[float, float, bool]:
        """The widest stretch of a section on the paper in which nothing else is drawn, or else any of it."""
        ruler = self._ruler
        length = self._shape.lengths[index]
        stretches = []
        for start, end in plain_stretches(self._shape, index):
            left_out = next((each for each in ruler.breaks if start < each.start < end), None)
            stretches.append((ruler.x(start), ruler.x(left_out.start) - GAP if left_out else ruler.x(end)))
        left, right = max(stretches, key=lambda stretch: round(stretch[1] - stretch[0], 6), default=(0.0, 0.0))
        if right - left >= _FIGURE_ROOM:
            return left, right, True
        left, right = ruler.x(length.start), ruler.x(length.end)
        if right - left > 30:
            # Clear of the middle, where the cutting plane of a keyway lies.
            right = (left + right) / 2
        return left, right, False

    def _section(self, index: int) -> Iterator[Stem | Mark]:
        piece, ruler = self._piece, self._ruler
        length, seat = self._shape.lengths[index], piece.seats[index]
        left, right, is_free = self._free_room(index)
        width = right - left
        x = min(left + width / 2 + 2.5, right - 1.5) if is_free else left + 0.45 * width
        beside = x + min(5.0, 0.5 * (right - x)) if not is_free or right - x > 9 else x - min(4.0, 0.3 * width)

        def radius_at(place: float) -> float:
            share = (place - ruler.x(length.start)) / (ruler.x(length.end) - ruler.x(length.start))
            return (length.left + (length.right - length.left) * share) * ruler.scale / 2

        head: list[Mark] = []
        lines = roughness_lines(piece, seat.ra, seat.rz) + ["no lead"] * seat.is_sealed
        if seat.run_out:
            kind: symbols.Characteristic = "total_run_out" if index in piece.journals else "run_out"
            head = symbols.tolerance_frame(kind, piece.figures.limit(seat.run_out), self._lettering.axis)
        if lines:
            sign = symbols.roughness(lines)
            head = symbols.stacked(head, sign) if head else symbols.on_a_shelf(sign)
        if head:
            yield from callouts.pointing([(beside, radius_at(beside)), (beside, radius_at(beside) + 2.5)], head)
        if length.is_cone:
            yield from self._cone(index, x, radius_at(x))
        else:
            yield self._diameter(x, length.left, self._legend(index), is_free and not length.bore)
        if length.bore and (index == 0 or abs(self._shape.lengths[index - 1].bore - length.bore) > SAME):
            legend = Legend(piece.figures.size(length.bore), "Ø", "bore")
            yield self._diameter(left + 0.2 * width, length.bore, legend, may_stand_inside=False)
        if letter := self._lettering.datums.get(index):
            self._datums.append((x, -radius_at(x), letter))

    def _legend(self, index: int) -> Legend:
        figures = self._piece.figures
        length, seat = self._shape.lengths[index], self._piece.seats[index]
        if thread := length.section.thread:
            return Legend(f"M{thread.diameter:g}×{thread.pitch:g}-{thread.tolerance}{'-LH' * thread.left_hand}")
        deviations = figures.deviations(seat.deviations) if seat.deviations else None
        return Legend(figures.size(length.left), "Ø", seat.fit, deviations)

    def _cone(self, index: int, x: float, radius: float) -> Iterator[Stem | Mark]:
        """Its end diameters, but for one that it shares with a section that is dimensioned anyway."""
        lengths = self._shape.lengths
        length = lengths[index]
        following: Length | None = lengths[index + 1] if index + 1 < len(lengths) else None
        shares_left = index > 0 and abs(lengths[index - 1].right - length.left) < SAME
        shares_right = following and not following.is_cone and abs(following.left - length.right) < SAME
        for place, diameter, shared in (
            (length.start, length.left, shares_left),
            (length.end, length.right, shares_right),
        ):
            if not shared:
                legend = Legend(self._piece.figures.size(diameter), "Ø")
                yield self._diameter(self._ruler.x(place), diameter, legend, may_stand_inside=False)
        ratio = (length.end - length.start) / abs(length.left - length.right)
        head = callouts.upward(Legend(f"(taper 1:{ratio:.4g})"))
        yield from callouts.pointing([(x, radius), (x, radius + 2.5)], head, is_wide=False)

    def _diameter(self, x: float, diameter: float, legend: Legend, may_stand_inside: bool) -> Stem | Dimension:
        radius = diameter * self._ruler.scale / 2
        inward, reach = (1, 0) if radius >= 3.5 else (-1, 4)
        marks: list[Plain] = [
            Line([(x, -radius - reach), (x, radius)], "DIMENSIONS"),
            arrow((x, radius), (x, radius - inward)),
            arrow((x, -radius), (x, inward - radius)),
        ]
        dimension = Dimension((x, -radius), (x, radius), (x, radius), False, diameter, legend, marks)
        if may_stand_inside and legend.width + 4 <= 2 * radius:
            self._figures_on_the_axis.append(x)
            return dimension._replace(marks=[*marks, *legend.at(x - 1, -legend.width / 2, upright=False)])
        return Stem([(x, radius)], callouts.upward(legend), dimension=dimension)

    def _axis(self) -> Iterator[Line]:
        start = -4.0
        for x in sorted(self._figures_on_the_axis):
            yield Line([(start, 0), (x - 6, 0)], "CENTRE")
            start = x
        yield Line([(start, 0), (self._ruler.x(self._shape.length) + 4, 0)], "CENTRE")

    def _cutting_plane(self, cut: Cut) -> Iterator[Stem | Mark]:
        """Seen from the left."""
        x = self._ruler.x(cut.x)
        radius = self._shape.diameter_at(cut.x) * self._ruler.scale / 2
        for side in (1, -1):
            y = side * (radius + 4.5)
            yield Line([(x, side * (radius + 1)), (x, side * (radius + 6))], "OUTLINE")
            yield Line([(x - 5, y), (x, y)], "SYMBOLS")
            yield arrow((x, y), (x - 5, y), "SYMBOLS", 3)
        yield Stem([(x, radius + 6)], [Text(-width_of(cut.letter, LETTERS) / 2, 1.2, cut.letter, LETTERS)])

    def _datum_boxes(self, extension_lines: list[float]) -> Iterator[Mark]:
        halves = [symbols.datum_width(letter) / 2 for _, _, letter in self._datums]

        def clear_of_the_lines(x: float, half: float) -> float:
            beside = [line + side * (half + 0.8) for line in extension_lines for side in (-1, 1)]
            free = [each for each in (x, *beside) if all(abs(each - line) > half + 0.7 for line in extension_lines)]
            nearest = min(free, key=lambda each: round(abs(each - x), 6))
            return nearest if abs(nearest - x) < 8 else x

        wanted = [clear_of_the_lines(x, half) for (x, _, _), half in zip(self._datums, halves, strict=True)]
        places = stems.spread(wanted, [Box(-half, 0, half, 0) for half in halves], 1)
        for (x, y, letter), middle in zip(self._datums, places, strict=True):
            yield from symbols.datum((x, y), (middle, -self._top - 7), letter)


def side_view(piece: Workpiece, lettering: Lettering, ruler: Ruler) -> list[Mark]:
    return _SideView(piece, lettering, ruler).marks()

"""Sets names in a row so that neither they nor their leaders cross."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from shaftspec.report.figures.canvas import HAIRLINE, INK, WIDTH, Canvas, Label
from shaftspec.spacing import spaced

_LINE_HEIGHT = 2.9
_LEADER = 3.0
_GAP = 1.6


def shortened(name: str, room: float) -> str:
    """To fit so many millimetres. The end is kept, since long names often differ only there."""
    if Label(name).width <= room:
        return name
    head = name[:-4]
    while head and Label(f"{head}…{name[-4:]}").width > room:
        head = head[:-1]
    return f"{head}…{name[-4:]}"


def spread_out(wanted: Sequence[float], widths: Sequence[float], low: float, high: float) -> list[float]:
    """The middles of things that stand in rising order, moved as little as it takes for none to overlap."""
    if not wanted:
        return []
    distances = [(before + after) / 2 for before, after in pairwise(widths)]
    return spaced(wanted, distances, low + widths[0] / 2, high - widths[-1] / 2)


class Callout(NamedTuple):
    """Lines of text for what stands at x on the paper."""

    x: float
    lines: Sequence[str]


class Callouts:
    """Side by side if they fit; else their first lines, turned; else none."""

    def __init__(self, callouts: Sequence[Callout], colour: str = INK, turned: bool = False) -> None:
        self._colour = colour
        self._callouts = sorted(callouts)
        widths = [_GAP + max(Label(line).width for line in each.lines) for each in self._callouts]
        self._turned = turned or sum(widths) > WIDTH
        if self._turned:
            self._callouts = self._callouts if len(callouts) * _LINE_HEIGHT <= WIDTH else []
            widths = [_LINE_HEIGHT] * len(self._callouts)
        self._middles = spread_out([each.x for each in self._callouts], widths, 0, WIDTH)

    @property
    def height(self) -> float:
        if self._turned:
            lengths = [Label(each.lines[0]).width + 1 for each in self._callouts]
        else:
            lengths = [_LINE_HEIGHT * len(each.lines) + 0.5 for each in self._callouts]
        return max((_LEADER + length for length in lengths), default=0)

    def draw(self, canvas: Canvas, origin: float, edge: float, side: int) -> None:
        """The leaders run from the height `origin` to `edge`. The text lies above that if `side` is 1, else below."""
        foot = edge + side * _LEADER
        for callout, middle in zip(self._callouts, self._middles, strict=True):
            knee = (middle, foot - side * 0.8)
            canvas.line([(callout.x, origin), (callout.x, edge), knee, (middle, foot)], HAIRLINE)
            if self._turned:
                label = Label(callout.lines[0], "start" if side > 0 else "end", self._colour, upright=False)
                canvas.write(middle + 0.8, foot + side * 0.5, label)
                continue
            first = foot + 1 + _LINE_HEIGHT * (len(callout.lines) - 1) if side > 0 else foot - 2.3
            for number, line in enumerate(callout.lines):
                canvas.write(middle, first - _LINE_HEIGHT * number, Label(line, "middle", self._colour))

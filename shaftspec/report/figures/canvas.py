"""What the figures share: one style that reads in greyscale, paper coordinates, and inline SVG that never varies."""

import html
import io
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib
import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from shaftspec.report.fonts import TEXT_FAMILY, width_in_em
from shaftspec.trace.numbers import number_text

WIDTH = 176.0
INK, ACCENT, GREY, PALE, FAIL = "#1c2430", "#1f4e79", "#76808c", "#e3e8ee", "#a3261c"
DASHES = ("-", "--", ":", "-.")
LETTER_WIDTH = 1.45
_FONT_SIZE = 7
_MM = 1 / 25.4
_ANCHORED_TEXT = re.compile(
    r'(?P<before><text style="font-size: (?P<size>[\d.]+)px; [^">]*?)text-anchor: (?P<anchor>middle|end); '
    r'(?P<after>[^">]*") x="(?P<x>[-\d.]+)"(?P<rest>[^>]*>)(?P<text>[^<]*)<'
)
_STYLE = {
    "svg.fonttype": "none",
    "font.size": _FONT_SIZE,
    "font.family": "DejaVu Sans",
    "text.parse_math": False,
    "text.color": INK,
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 7,
    "axes.titley": 1.0,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "xtick.major.width": 0.5,
    "ytick.major.width": 0.5,
    "lines.linewidth": 1.0,
    "patch.linewidth": 0.6,
    "legend.frameon": False,
    "legend.fontsize": 7,
}


@contextmanager
def house_style() -> Iterator[None]:
    """matplotlib's defaults under our own, whatever the user's matplotlibrc says."""
    with matplotlib.rc_context(), warnings.catch_warnings():
        defaults: dict[Any, Any] = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
        defaults.update(_STYLE)
        matplotlib.rcParams.update(defaults)
        # Text stays text in the SVG, so a glyph that matplotlib lacks is found when the page is drawn.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


class Canvas:
    """A figure whose positions are millimetres of paper, from the bottom left."""

    def __init__(self, name: str, height: float) -> None:
        self.name, self.height = name, height
        self.figure = Figure(figsize=(WIDTH * _MM, height * _MM))

    def _axes(self, left: float, bottom: float, width: float, height: float) -> Axes:
        return self.figure.add_axes((left / WIDTH, bottom / self.height, width / WIDTH, height / self.height))

    def paper(self) -> Axes:
        axes = self._axes(0, 0, WIDTH, self.height)
        axes.set(xlim=(0, WIDTH), ylim=(0, self.height))
        axes.set_axis_off()
        return axes

    def plot(self, left: float, bottom: float, width: float, height: float) -> Axes:
        axes = self._axes(left, bottom, width, height)
        for axis, bins in ((axes.xaxis, 8), (axes.yaxis, max(4, min(7, int(height / 5))))):
            axis.set_major_locator(MaxNLocator(bins, steps=[1, 2, 2.5, 5, 10]))
            axis.set_major_formatter(
                FuncFormatter(lambda tick, _: number_text(float(f"{tick:.6g}") if abs(tick) > 1e-14 else 0, True))
            )
        return axes

    def document(self) -> str:
        buffer = io.StringIO()
        with matplotlib.rc_context({"svg.hashsalt": self.name}):
            canvas: Any = FigureCanvasSVG(self.figure)
            canvas.print_svg(buffer, metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
        return buffer.getvalue()

    def svg(self) -> Markup:
        """For inlining: without the prologue, and without the group ids that would repeat between figures."""
        text = self.document()
        text = re.sub(r"<g id=\"[^\"]*\"", "<g", text[text.index("<svg") :])
        text = re.sub(r"<style.*?</style>", "", text, count=1, flags=re.S)
        text = _ANCHORED_TEXT.sub(_placed_by_its_start, text)
        return Markup(text.replace("font-family: 'DejaVu Sans'", f"font-family: '{TEXT_FAMILY}', sans-serif"))


def _placed_by_its_start(label: re.Match[str]) -> str:
    """Each centred or right-aligned label would be an object of the PDF, and hundreds slow the check of a signature."""
    width = width_in_em(html.unescape(label["text"])) * float(label["size"])
    x = float(label["x"]) - width * (0.5 if label["anchor"] == "middle" else 1)
    return f'{label["before"]}{label["after"]} x="{x:.3f}"{label["rest"]}{label["text"]}<'


def text_width(text: str) -> float:
    return width_in_em(text) * _FONT_SIZE * 25.4 / 72


def shortened(name: str, letters: int = 20) -> str:
    """With the end kept, since long names often differ only there."""
    if text_width(name) <= letters * LETTER_WIDTH:
        return name
    head = name[:-4]
    while text_width(f"{head}…{name[-4:]}") > letters * LETTER_WIDTH and head:
        head = head[:-1]
    return f"{head}…{name[-4:]}"


def spread_out(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Rising positions moved as little as it takes to lie `gap` apart."""
    clusters: list[list[float]] = []
    for position in wanted:
        clusters.append([position])
        while len(clusters) > 1 and _start(clusters[-2], gap, low, high) + gap * len(clusters[-2]) > _start(
            clusters[-1], gap, low, high
        ):
            clusters[-2:] = [clusters[-2] + clusters[-1]]
    return [_start(cluster, gap, low, high) + gap * index for cluster in clusters for index in range(len(cluster))]


def _start(cluster: list[float], gap: float, low: float, high: float) -> float:
    reach = gap * (len(cluster) - 1)
    return max(low, min(sum(cluster) / len(cluster) - reach / 2, high - reach))


def stack_labels(labels: Sequence[tuple[float, str]], levels: int) -> list[tuple[float, int] | None]:
    """For labels in order of x: the centre and the lowest level at which each is clear; None if there is none."""
    taken = [-1.0] * levels
    placed: list[tuple[float, int] | None] = []
    for x, text in labels:
        half = text_width(text) / 2
        centre = min(max(x, half + 1), WIDTH - half - 1)
        level = next((level for level, end in enumerate(taken) if centre - half > end), None)
        if level is not None:
            taken[level] = centre + half + 1.5
        placed.append(None if level is None else (centre, level))
    return placed


def arrow(
    paper: Axes, start: tuple[float, float], end: tuple[float, float], colour: str = INK, width: float = 0.25
) -> None:
    paper.arrow(
        *start,
        end[0] - start[0],
        end[1] - start[1],
        width=width,
        head_width=1.4,
        head_length=2,
        length_includes_head=True,
        color=colour,
        linewidth=0,
    )


def turning_arrow(
    paper: Axes, centre: tuple[float, float], radius: float, start: float, end: float, colour: str = INK
) -> None:
    """An arc between two angles in degrees, with its head at the second."""
    angles = np.radians(np.linspace(start, end, 20))
    x, y = centre[0] + radius * np.cos(angles), centre[1] + radius * np.sin(angles)
    paper.plot(x, y, color=colour, linewidth=0.7)
    along = np.array([x[-1] - x[-2], y[-1] - y[-2]])
    along *= 2 / np.hypot(*along)
    arrow(
        paper,
        (x[-1] - along[0] / 4, y[-1] - along[1] / 4),
        (x[-1] + along[0] * 3 / 4, y[-1] + along[1] * 3 / 4),
        colour,
    )

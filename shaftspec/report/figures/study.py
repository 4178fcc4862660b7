"""The plot of a sweep."""

import math
from collections.abc import Mapping, Sequence

from shaftspec.report.figures.canvas import ACCENT, FAIL, GREY, INK, Canvas, house_style, shortened

_COLOURS, _MARKERS, MOST_SERIES = (ACCENT, FAIL, INK, GREY), "osD^v", 12

# By quantity: its value at each position along the axis; None where the variant has none.
Curves = Mapping[str, Sequence[float | None]]


def study_plot(axis: str, ticks: Sequence[str], positions: Sequence[float] | None, series: Mapping[str, Curves]) -> str:
    """An SVG with diameter, mass and utilisation over one setting, and a line for each combination of the others."""
    x = list(positions or range(len(ticks)))
    with house_style():
        canvas = Canvas("sweep", 140)
        for panel, (title, lines) in enumerate(
            (
                ("Diameter, mm: chosen (solid), required (dashed)", {"chosen": "-", "required": "--"}),
                ("Mass, kg", {"mass": "-"}),
                ("Governing utilisation", {"utilisation": "-"}),
            )
        ):
            axes = canvas.plot(16, 100 - 43 * panel, 112, 33)
            axes.set_title(title, loc="left", fontweight="bold")
            for index, (name, curves) in enumerate(list(series.items())[:MOST_SERIES]):
                for quantity, style in lines.items():
                    y = [math.nan if number is None else number for number in curves[quantity]]
                    label = shortened(name, 26).replace("_", " ", name.startswith("_")) if style == "-" else ""
                    axes.plot(
                        x,
                        y,
                        style,
                        color=_COLOURS[index % 4],
                        marker=_MARKERS[index % 5],
                        markersize=3 if style == "-" else 0,
                        label=label,
                    )
            if positions is None:
                axes.set_xticks(x, [shortened(tick, max(6, 70 // len(ticks))) for tick in ticks])
            if panel == 0 and any(series):
                shown = f"first {MOST_SERIES} of {len(series)}" if len(series) > MOST_SERIES else None
                axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1), title=shown)
        axes.axhline(1, color=GREY, linewidth=0.6, linestyle=":")
        axes.set_xlabel(axis)
        return canvas.document()

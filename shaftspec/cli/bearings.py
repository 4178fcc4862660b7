"""`bearings`: shows the table from which designations are taken."""

from collections.abc import Sequence
from pathlib import Path

import click

from shaftspec.cli import options, terminal
from shaftspec.errors import UsageError

_COLUMNS = (
    ("bore", "d, mm", "mm"),
    ("outside_diameter", "D, mm", "mm"),
    ("width", "B, mm", "mm"),
    ("corner", "r, mm", "mm"),
    ("contact_angle", "Angle", "deg"),
    ("dynamic_rating", "C, kN", "kN"),
    ("static_rating", "C0, kN", "kN"),
)


@click.command()
@click.argument("designation", nargs=-1)
@options.folder_of("bearings.csv")
def bearings(designation: Sequence[str], folder: Path) -> None:
    """List the bearings of the table, or show one bearing or one series."""
    from shaftspec.compiler.bearing_files import COLUMNS
    from shaftspec.compiler.catalogue import Catalogue
    from shaftspec.compiler.designations import read_series
    from shaftspec.spec.files import ProjectFiles

    catalogue = Catalogue(ProjectFiles(folder))
    text = " ".join(designation)
    if not text:
        entries = catalogue.everything()
    elif entry := catalogue.find(text):
        entries = [entry]
    else:
        first = read_series(text)
        entries = catalogue.series(first) if first else []
    if not entries:
        raise UsageError(f"'{text}' is neither a bearing nor a series of the table. 'shaftspec bearings' lists them.")
    rows = [
        (
            entry.designation,
            entry.type.replace("_", " "),
            *(
                f"{COLUMNS[key][0].to_unit(entry.figures[key], unit):g}" if key in entry.figures else "–"
                for key, _, unit in _COLUMNS
            ),
            entry.file if "dynamic_rating" in entry.own else "indicative",
        )
        for entry in entries
    ]
    header = ("Designation", "Type", *(title for _, title, _ in _COLUMNS), "Ratings")
    terminal.table(header, rows, right=tuple(range(2, 2 + len(_COLUMNS))))
    if any("dynamic_rating" not in entry.own for entry in entries):
        terminal.say("Indicative ratings are a fit below several makers' figures. Take the real ones from your maker.")

"""Reads the tables that ship as CSV files."""

from functools import cache

from shaftspec.resources import DATA

# A size within this share of a row's limit is on it, so that a change of unit does not move it to the next row.
ROUNDING = 1e-9


@cache
def table(name: str) -> list[dict[str, str]]:
    header, *rows = (line.split(",") for line in (DATA / name).read_text("utf-8").splitlines())
    return [dict(zip(header, row, strict=True)) for row in rows]

"""The shaft as a column in one load case."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from shaftspec.analysis.chapters import STABILITY
from shaftspec.analysis.deflection import Supports
from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.magnetism import Pulled
from shaftspec.analysis.numerics.columns import Column, Compression, buckling_factor
from shaftspec.analysis.statics import Statics
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Value, number_of, present


class Strut(NamedTuple):
    """`forces` are the axial forces, and `inputs` all that the column rests on."""

    column: Column
    forces: list[Value]
    inputs: list[Value]


def strut_of(geometry: Geometry, statics: Statics, supports: Supports, pulled: Pulled) -> Strut:
    shaft = geometry.shaft
    places, compliances = pulled.with_bearings(tuple(map(shaft.layout.x_of, shaft.bearings)), supports.compliances)
    column = Column(geometry.beam, places, compliances, tuple(_compressions(geometry, statics)))
    forces = list(dict.fromkeys(force for interval in statics.intervals for force in present(*interval.tension)))
    positions = [geometry.position_of(bearing) for bearing in shaft.bearings]
    return Strut(
        column,
        forces,
        [*forces, *geometry.stiffness_inputs(), *present(*supports.stiffnesses, pulled.factor), *positions],
    )


def _compressions(geometry: Geometry, statics: Statics) -> Iterator[Compression]:
    """Intervals along which the force just runs on are joined, so that a point without a load changes nothing."""
    joined: list[Compression] = []
    for (start, end), interval in zip(pairwise(geometry.shaft.layout.nodes), statics.intervals, strict=True):
        first, last = (-number_of(force) for force in interval.tension)
        stretch = Compression(start.x, end.x, first, last)
        if joined and joined[-1].at_end == first and math.isclose(_rate(joined[-1]), _rate(stretch), rel_tol=1e-6):
            stretch = joined.pop()._replace(end=end.x, at_end=last)
        joined.append(stretch)
    return (stretch for stretch in joined if stretch.at_start or stretch.at_end)


def _rate(stretch: Compression) -> float:
    return (stretch.at_end - stretch.at_start) / (stretch.end - stretch.start)


def elastic_buckling(sheet: Sheet, strut: Strut) -> Value | None:
    """None if no multiple of the axial forces buckles the shaft."""
    factor = buckling_factor(strut.column)
    if math.isinf(factor):
        return None
    title = "Multiple of the axial loads at which the shaft buckles elastically"
    method = "lowest eigenvalue of flexibility × geometric stiffness, on the real sections and bearings"
    block = sheet.block(STABILITY, "Buckling", "buckling.")
    return block.numerical("factor", float(f"{factor:.8g}"), NUMBER, "lam_E", title, method, strut.inputs)

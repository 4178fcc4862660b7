"""What is left of a cross-section under the notches that reach it."""

from collections.abc import Sequence
from typing import NamedTuple

from shaftspec.analysis.geometry import Segment
from shaftspec.analysis.notch_geometry import Root, root_of
from shaftspec.errors import SizeError
from shaftspec.model.notches import CrossHole, GearRoot, Notch
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import ANGLE, NUMBER
from shaftspec.trace.value import Value, number_of

OUTER_ANGLE = Formula("theta = acos(d_h / d)", ANGLE, "Half the arc that is left on each side of the hole", GEOMETRY)
INNER_ANGLE = Formula("theta_i = acos(d_h / (k * d))", ANGLE, "The same at the bore", GEOMETRY)
# How much the root of a usual spline, or the hole of a usual pin, raises a nominal stress.
USUAL_CUT = 1.7
_AREA = "Share of the area that the hole leaves"
_MODULUS = "Share of the section modulus that the hole leaves"
AREA_SHARE = Formula("c_A = (2 * theta - sin(2 * theta)) / (pi * (1 - k**2))", NUMBER, _AREA, GEOMETRY, optional="k")
TUBE_AREA_SHARE = Formula(
    "c_A = (2 * theta - sin(2 * theta) - k**2 * (2 * theta_i - sin(2 * theta_i))) / (pi * (1 - k**2))",
    NUMBER,
    _AREA,
    GEOMETRY,
)
SEGMENTS = Formula(
    "j = 2 * theta - 4 * sin(2 * theta) / 3 + sin(4 * theta) / 6",
    NUMBER,
    "Second moment of the two segments, with the hole in the plane of bending",
    GEOMETRY,
    generic=True,
)
MODULUS_SHARE = Formula(
    "c_Z = (j - k**4 * j_i) / (pi * (1 - k**4) * sin(theta))", NUMBER, _MODULUS, GEOMETRY, optional="k j_i"
)


class Hole(NamedTuple):
    """The shares of the root's area and section modulus that a cross hole leaves. Torsion goes by the area's."""

    area: Value
    modulus: Value


class NetSection(NamedTuple):
    root: Root
    hole: Hole | None


def removes_metal(notch: Notch) -> bool:
    """Whether nominal stresses at this notch are taken on less than the whole section."""
    return bool(notch.cut_depth or isinstance(notch, GearRoot) or (isinstance(notch, CrossHole) and notch.diameter))


def net_section(row: Sheet, segment: Segment, notches: Sequence[Notch]) -> NetSection:
    def left_by(notch: Notch) -> float:
        if isinstance(notch, GearRoot):
            return notch.diameter.number
        return segment.d.number - 2 * number_of(notch.cut_depth)

    root = root_of(row, segment, min(notches, key=left_by, default=None))
    holes = [notch for notch in notches if isinstance(notch, CrossHole) and notch.diameter]
    widest = max(holes, key=lambda hole: number_of(hole.diameter), default=None)
    return NetSection(root, _hole(row, root, widest) if widest else None)


def _hole(row: Sheet, root: Root, hole: CrossHole) -> Hole:
    size = number_of(hole.diameter)
    if size >= root.d.number * (1 - 1e-3):
        raise hole.written.refusal("this hole cuts through the shaft", "Make it smaller", hole.diameter, SizeError)
    outer = row.derive("hole_angle", OUTER_ANGLE, d_h=hole.diameter, d=root.d)
    segments = row.derive("hole_segments", SEGMENTS, theta=outer)
    inner_segments = None
    if size < number_of(root.k) * root.d.number:
        inner = row.derive("hole_angle_at_bore", INNER_ANGLE, d_h=hole.diameter, k=root.k, d=root.d)
        inner_segments = row.derive("hole_segments_of_bore", SEGMENTS, "j_i", theta=inner)
        area = row.derive("area_share", TUBE_AREA_SHARE, theta=outer, theta_i=inner, k=root.k)
    else:
        area = row.derive("area_share", AREA_SHARE, theta=outer, k=root.k)
    return Hole(area, row.derive("modulus_share", MODULUS_SHARE, j=segments, j_i=inner_segments, k=root.k, theta=outer))

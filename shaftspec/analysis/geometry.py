"""The shaft at one set of diameters: positions, section properties and weight."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from shaftspec.analysis.chapters import SHAFT
from shaftspec.analysis.loads.wrenches import G
from shaftspec.analysis.numerics.beam import Beam, Clamp
from shaftspec.errors import SizeError
from shaftspec.model.frozen import frozen
from shaftspec.model.machine import Shaft
from shaftspec.model.material import Material
from shaftspec.model.notches import Undercut
from shaftspec.model.part import Part
from shaftspec.model.profile import Profile, Section
from shaftspec.standards.sources import COWPER, DYNAMICS, GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import DEFINITION, Sheet
from shaftspec.trace.units import AREA, FORCE, LENGTH, LINE_LOAD, MASS, NUMBER, SECOND_MOMENT, SECTION_MODULUS
from shaftspec.trace.value import Value, acting, present

ORIGIN = Value(
    "shaft.origin", 0.0, LENGTH, "x", "Left end", "looked_up", basis="x starts at the left end", source=DEFINITION
)
INTERVAL = Formula("l = x_b - x_a", LENGTH, "Length of the interval", GEOMETRY)
BENDING_MODULUS = Formula("Z = pi * d**3 * (1 - k**4) / 32", SECTION_MODULUS, "Section modulus", GEOMETRY, optional="k")
END = Formula("x_b = x_a + l", LENGTH, "End of the section", GEOMETRY)
CENTRE = Formula("x_c = x_a + l / 2", LENGTH, "Centre of the section", GEOMETRY, optional="x_a")
BORE_RATIO = Formula("k = d_b / d", NUMBER, "Bore ratio", GEOMETRY)
WALL_RATIO = Formula("k = 1 - 2 * t_w / d", NUMBER, "Bore ratio", GEOMETRY)
SECTION_AREA = Formula("A = pi * d**2 * (1 - k**2) / 4", AREA, "Area", GEOMETRY, optional="k")
BENDING_MOMENT_OF_AREA = Formula(
    "I = pi * d**4 * (1 - k**4) / 64", SECOND_MOMENT, "Second moment of area", GEOMETRY, optional="k"
)
POLAR_MOMENT_OF_AREA = Formula("J = 2 * I", SECOND_MOMENT, "Polar second moment of area", GEOMETRY)
POISSON = Formula("nu = min(0.5, max(0, E / (2 * G) - 1))", NUMBER, "Poisson's ratio", DEFINITION)
SOLID_SHEAR = Formula("kappa = 6 * (1 + nu) / (7 + 6 * nu)", NUMBER, "Shear coefficient", COWPER)
HOLLOW_SHEAR = Formula(
    "kappa = 6 * (1 + nu) * (1 + k**2)**2 / ((7 + 6 * nu) * (1 + k**2)**2 + (20 + 12 * nu) * k**2)",
    NUMBER,
    "Shear coefficient of a tube",
    COWPER,
)
SHEAR_RIGIDITY = Formula("K_s = kappa * G * A", FORCE, "Shear rigidity", COWPER)
WEIGHT_PER_LENGTH = Formula("w_s = rho * g * A", LINE_LOAD, "Weight per length", DYNAMICS)
SECTION_WEIGHT = Formula("W_s = w_s * l", FORCE, "Weight of the section", DYNAMICS)
SHAFT_MASS = Formula("m_s = rho * sum(A_i * l_i)", MASS, "Mass of the shaft", GEOMETRY)


class Segment(NamedTuple):
    """A section with its diameter. `k` is None if it is solid, `shear_rigidity` if shear deformation is left out."""

    section: int
    length: Value
    d: Value
    k: Value | None
    area: Value
    second_moment: Value
    polar_moment: Value
    shear_rigidity: Value | None
    weight_per_length: Value | None
    weight: Value | None
    centre: Value | None


@frozen
class Geometry:
    """`positions` are those of the nodes, and `lengths` those of the intervals between them."""

    shaft: Shaft
    segments: tuple[Segment, ...]
    positions: tuple[Value, ...]
    lengths: tuple[Value, ...]
    beam: Beam
    poisson_ratio: Value | None
    mass: Value

    @cached_property
    def profile(self) -> Profile:
        return self.shaft.profile.sized([segment.d for segment in self.segments])

    @property
    def diameters(self) -> list[Value]:
        """One for each section of the spec."""
        return present(*self.profile.stated_diameters)

    @property
    def uniform(self) -> bool:
        return len(set(zip(self.beam.bending, self.beam.shear, strict=True))) == 1

    def position_of(self, part: Part) -> Value:
        return self.positions[self.shaft.layout.node_of[part.name]]

    def seat_of(self, part: Part) -> Segment:
        """The section under a part; on a step, the weaker one, but an undercut is always cut into the thinner."""
        segments = (self.segments[index] for index in self.shaft.sections_at(part))
        if isinstance(part, Undercut):
            return min(segments, key=lambda segment: segment.d.number)
        return min(segments, key=lambda segment: segment.second_moment.number / segment.d.number)

    def stiffness_inputs(self) -> list[Value]:
        moments = [segment.second_moment for segment in self.segments]
        rigidities = [segment.shear_rigidity for segment in self.segments if segment.shear_rigidity]
        tilting = [bearing.tilt_stiffness for bearing in self.shaft.bearings if bearing.tilt_stiffness]
        return [self.shaft.material.elastic_modulus, *moments, *rigidities, *tilting]


def section_row(sheet: Sheet, section: Section) -> Sheet:
    return sheet.row(section.title, f"{section.key}.")


def interval_row(sheet: Sheet, index: int, suffix: str = "") -> Sheet:
    return sheet.row(f"Interval {index + 1}–{index + 2}", f"interval.{index + 1}.{suffix}", order=index + 1)


def build_geometry(sheet: Sheet, shaft: Shaft, diameters: Sequence[Value]) -> Geometry:
    material = shaft.material
    poisson = poisson_ratio(sheet, material, "material.") if shaft.shear_deformation else None
    ends = [ORIGIN]
    segments = []
    for index, (section, diameter) in enumerate(zip(shaft.profile.sections, diameters, strict=True)):
        row = section_row(sheet.block(SHAFT, "Section properties"), section)
        start = ends[-1] if index else None
        ends.append(row.derive("end", END, x_a=start, l=section.length) if start else section.length)
        segments.append(_segment(row, shaft, index, diameter, start, poisson))
    mass = sheet.block(SHAFT, "Mass").derive(
        "shaft.mass",
        SHAFT_MASS,
        rho=material.density,
        A_i=[segment.area for segment in segments],
        l_i=[segment.length for segment in segments],
    )
    positions = tuple(node.at or ends[node.boundary or 0] for node in shaft.layout.nodes)
    for bearing in shaft.bearings:
        if bearing.at is not bearing.middle and not 0 <= bearing.at.number <= shaft.profile.length:
            cause = f"its pressure centre, at {sheet.length(bearing.at.number)}, lies off the shaft"
            raise bearing.written.refusal(
                cause, "Lengthen the shaft that far; an unloaded end changes little", kind=SizeError
            )
    block = sheet.block(SHAFT, "Intervals between the points")
    lengths = tuple(
        interval_row(block, index).derive("length", INTERVAL, x_a=start, x_b=end)
        for index, (start, end) in enumerate(pairwise(positions))
    )
    beam = Beam(
        shaft.profile.ends,
        tuple(1 / (material.elastic_modulus.number * segment.second_moment.number) for segment in segments),
        tuple(1 / segment.shear_rigidity.number if segment.shear_rigidity else 0.0 for segment in segments),
        tuple(
            Clamp(shaft.layout.x_of(bearing), 1 / bearing.tilt_stiffness.number if bearing.tilt_stiffness else 0.0)
            for bearing in shaft.bearings
            if bearing.takes_moment
        ),
    )
    return Geometry(
        shaft=shaft,
        segments=tuple(segments),
        positions=positions,
        lengths=lengths,
        beam=beam,
        poisson_ratio=poisson,
        mass=mass,
    )


def poisson_ratio(sheet: Sheet, material: Material, prefix: str) -> Value:
    block = sheet.block(SHAFT, "Material", prefix)
    if material.poisson_ratio:
        return block.alias("poisson_ratio", material.poisson_ratio)
    return block.derive("poisson_ratio", POISSON, E=material.elastic_modulus, G=material.shear_modulus)


def _bore_ratio(row: Sheet, section: Section, d: Value, id: str = "bore_ratio") -> Value | None:
    if section.wall:
        if 2 * section.wall.number >= d.number:
            raise section.written.refusal("the wall leaves no bore", "Offer larger sizes", section.wall, SizeError)
        return row.derive(id, WALL_RATIO, t_w=section.wall, d=d)
    bore = acting(section.bore)
    if not bore:
        return acting(section.bore_ratio)
    if bore.number >= d.number:
        raise section.written.refusal("the bore leaves no wall", "Offer larger sizes", bore, SizeError)
    return row.derive(id, BORE_RATIO, d_b=bore, d=d)


def _segment(row: Sheet, shaft: Shaft, index: int, d: Value, start: Value | None, poisson: Value | None) -> Segment:
    section = shaft.profile.sections[index]
    k = _bore_ratio(row, section, d)
    stiff = {"d": d, "k": k}
    if section.cone:
        stiff = {"d": section.cone.middle, "k": _bore_ratio(row, section, section.cone.middle, "middle_bore_ratio")}
    area = row.derive("area", SECTION_AREA, **stiff)
    second = row.derive("second_moment", BENDING_MOMENT_OF_AREA, **stiff)
    polar = row.derive("polar_moment", POLAR_MOMENT_OF_AREA, I=second)
    rigidity = per_length = weight = centre = None
    if poisson:
        if k:
            kappa = row.derive("shear_coefficient", HOLLOW_SHEAR, nu=poisson, k=k)
        else:
            kappa = row.derive("shear_coefficient", SOLID_SHEAR, nu=poisson)
        rigidity = row.derive("shear_rigidity", SHEAR_RIGIDITY, kappa=kappa, G=shaft.material.shear_modulus, A=area)
    if shaft.self_weight and shaft.gravity != "none":
        per_length = row.derive("weight_per_length", WEIGHT_PER_LENGTH, rho=shaft.material.density, g=G, A=area)
        weight = row.derive("weight", SECTION_WEIGHT, w_s=per_length, l=section.length)
        centre = row.derive("centre", CENTRE, x_a=start, l=section.length)
    return Segment(index, section.length, d, k, area, second, polar, rigidity, per_length, weight, centre)

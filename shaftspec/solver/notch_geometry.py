"""The cross-section that is left at a notch."""

from dataclasses import dataclass

from shaftspec.errors import SizeError
from shaftspec.model.notches import step_fault
from shaftspec.model.parts import Part
from shaftspec.solver.geometry import Segment
from shaftspec.solver.run import Run
from shaftspec.solver.statics import Cut
from shaftspec.standards import keys
from shaftspec.standards.din743_notches import Fillet
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import LENGTH, NUMBER
from shaftspec.trace.value import Value

ROOT = Formula("d_r = d - 2 * t", LENGTH, "Root diameter", GEOMETRY)
ROOT_BORE_RATIO = Formula("k_r = k * d / d_r", NUMBER, "Bore ratio at the root", GEOMETRY)
STEP = Formula("t = (D - d) / 2", LENGTH, "Height of the shoulder", GEOMETRY)
STATED_STEP = Formula("t = (k_D - 1) * d / 2", LENGTH, "Height of the shoulder", GEOMETRY)
RADIUS = Formula("r = k_r * d", LENGTH, "Fillet radius", GEOMETRY)


@dataclass(frozen=True)
class Root:
    """The diameter and bore ratio on which nominal stresses are taken."""

    segment: Segment
    d: Value
    k: Value | None


def weaker_segment(run: Run, name: str) -> Segment:
    segments = (run.geometry.segments[index] for index in run.model.layout.sections_at(name))
    return min(segments, key=lambda segment: segment.second_moment.number / segment.d.number)


def reaches(run: Run, notch: Part, cut: Cut) -> bool:
    """Whether a cut lies at a notch, or along a keyway whose length is given."""
    if cut.node == run.model.layout.node_of[notch.name]:
        return True
    length = notch.fields.optional("length") if notch.type == "keyway" else None
    if not length or abs(cut.x - notch.at.number) > length.number / 2 * (1 + 1e-9):
        return False
    run.sheet.record.consider(length)
    return cut.section == weaker_segment(run, notch.name).index


def check_wall(sheet: Sheet, segment: Segment, keyway: Part) -> None:
    """A keyway's depth is half its key's height where that is given, and else DIN 6885's."""
    if not segment.k:
        return
    row, height = keys.STANDARDS["din6885"].section(segment.d.number), keyway.fields.optional("height")
    depth = height.number / 2 if height else row.depth if row and row.depth else segment.d.number / 16
    wall = segment.d.number * (1 - segment.k.number) / 2
    if depth >= wall and keyway.fields.word("type") == "key":
        raise keyway.fields.refusal(
            None, "this keyway cuts through the shaft's wall", "Use a thicker wall or a lower key", SizeError
        )
    if depth > wall / 2:
        message = (
            f"The keyway '{keyway.name}' takes over half the wall of the hollow shaft, and its factors are "
            "those of a solid one."
        )
        sheet.warn("outside_range", message)


def cut_depth(notch: Part) -> Value | None:
    return notch.fields.optional("tooth_height" if notch.type == "spline" else "depth")


def root_of(sheet: Sheet, segment: Segment, notch: Part | None) -> Root:
    depth = cut_depth(notch) if notch else None
    if not notch or not depth:
        return Root(segment, segment.d, segment.k)
    d = sheet.derive("root_diameter", ROOT, d=segment.d, t=depth)
    if d.number <= (segment.k.number * segment.d.number if segment.k else 0):
        raise notch.fields.refusal(None, "this notch cuts through the shaft", "Make it shallower", SizeError)
    k = sheet.derive("root_bore_ratio", ROOT_BORE_RATIO, k=segment.k, d=segment.d, d_r=d) if segment.k else None
    return Root(segment, d, k)


def fillet_of(sheet: Sheet, run: Run, notch: Part, root: Root) -> Fillet | None:
    """None unless the notch is a groove, or a shoulder whose radius is known."""
    fields = notch.fields
    if notch.type == "groove":
        return Fillet("groove", root.d, fields.value("depth"), fields.value("radius"))
    if notch.type != "shoulder" or not fields.given("radius", "radius_ratio"):
        return None
    diameters = [run.geometry.segments[index].d for index in run.model.layout.sections_at(notch.name)]
    if len(diameters) == 1:
        small, height = root.d, sheet.derive("step", STATED_STEP, k_D=fields.value("diameter_ratio"), d=root.d)
    elif fault := step_fault(notch, diameters[0].number, diameters[1].number):
        raise fields.refusal("at", fault, "Change the diameters of the two sections", SizeError)
    else:
        small, large = sorted(diameters, key=lambda diameter: diameter.number)
        height = sheet.derive("step", STEP, D=large, d=small)
    radius = fields.optional("radius") or sheet.derive("radius", RADIUS, k_r=fields.value("radius_ratio"), d=small)
    return Fillet("shoulder", small, height, radius)

"""Checks notches against the shaft, and derives those that connections bring."""

from collections.abc import Iterable, Sequence

from shaftspec.model.parts import Layout, Part, Shaft
from shaftspec.trace.record import Notice
from shaftspec.trace.wording import first_few

_NOTCH_OF_CONNECTION = {
    "key": "keyway",
    "interference_fit": "press_fit",
    "spline": "spline",
    "pin": "cross_hole",
    "set_screw": "press_fit",
    "clamp": "press_fit",
    "taper_bush": "press_fit",
}


def connection_notches(elements: Iterable[Part]) -> list[Part]:
    connected = [
        (element, element.fields.group("connection")) for element in elements if "connection" in element.fields
    ]
    return [
        Part(element.name, _NOTCH_OF_CONNECTION[fields.word("type")], element.at, fields)
        for element, fields in connected
        if fields.word("type") in _NOTCH_OF_CONNECTION
    ]


def check_factors(notch: Part) -> None:
    fields = notch.fields
    if notch.type == "custom" and not fields.given("kt_bending", "kf_bending"):
        raise fields.refusal(None, "a custom notch has no factor for bending", "Give kt_bending or kf_bending")
    for load in ("bending", "torsion"):
        fields.at_most_one(f"kt_{load}", f"kf_{load}")
    if len(fields.given("kf_bending", "kf_torsion")) == 2:
        fields.at_most_one("kf_bending", "notch_sensitivity")
    if notch.type == "shoulder" and fields.at_most_one("radius", "radius_ratio") is None:
        if not fields.given("kt_bending", "kf_bending"):
            raise fields.refusal(None, "the shoulder's fillet has no radius", "Give radius or radius_ratio")
        if len(fields.given("kt_bending", "kf_bending", "kt_torsion", "kf_torsion")) < 2:
            raise fields.refusal(None, "the factor for torsion needs the fillet's radius", "Give radius or kt_torsion")


def check_shoulder(shoulder: Part, shaft: Shaft, layout: Layout) -> None:
    fields, sections = shoulder.fields, layout.sections_at(shoulder.name)
    if len(sections) == 1 and "diameter_ratio" not in fields:
        remedy = "Move it to where two sections meet, or state the step with diameter_ratio"
        raise fields.refusal("at", "the sections have no step at this shoulder", remedy)
    diameters = [diameter.number for index in sections if (diameter := shaft.sections[index].diameter)]
    if len(diameters) == 2 and (fault := step_fault(shoulder, *diameters)):
        raise fields.refusal("at", fault, "Change the diameters of the two sections, or the shoulder")


def step_fault(shoulder: Part, left: float, right: float) -> str | None:
    """Why two diameters do not make the step that a shoulder declares."""
    ratio, larger = shoulder.fields.optional("diameter_ratio"), shoulder.fields.word("larger")
    if abs(left - right) <= 1e-9 * left:
        return "the sections on both sides of this shoulder have the same diameter"
    if larger and (larger == "left") != (left > right):
        return f"the section on the {larger} of this shoulder is not the larger one"
    if ratio and max(left, right) < ratio.number * min(left, right) * (1 - 1e-9):
        return f"the step at this shoulder is smaller than its diameter_ratio of {ratio.text()}"
    return None


def undeclared_steps(layout: Layout, notches: Sequence[Part], diameters: Sequence[float]) -> list[Notice]:
    declared = {layout.node_of[notch.name] for notch in notches if notch.type in ("shoulder", "custom")}
    bare = [
        f"{node.boundary} and {node.boundary + 1}"
        for index, node in enumerate(layout.nodes[:-1])
        if node.boundary and index not in declared
        if abs(diameters[node.boundary - 1] / diameters[node.boundary] - 1) > 1e-9
    ]
    if not bare:
        return []
    listed = first_few(bare, 8, "; ")
    message = f"The diameter steps between sections {listed}, with no shoulder declared, so no notch is counted there."
    return [Notice("undeclared_shoulder", message)]

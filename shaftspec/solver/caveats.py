"""The warnings and assumptions that no single check owns."""

from collections.abc import Iterator, Sequence

from shaftspec.model.notches import undeclared_steps
from shaftspec.model.parts import Model, Part
from shaftspec.solver.checks import connections, critical_speed
from shaftspec.solver.notch_geometry import weaker_segment
from shaftspec.solver.run import Run
from shaftspec.spec.fields import leaves
from shaftspec.trace.record import Sheet
from shaftspec.trace.value import Value
from shaftspec.trace.wording import first_few

# General data, which a spec may hold although no listed check asks for it.
_MAY_GO_UNUSED = ("spec.material.", "spec.sizes.")
_MAY_GO_UNUSED_KEYS = ("at", "speed", "share", "diameter_ratio", "temperature")
# In °C and MPa.
_HOT, _NEGLIGIBLE_SHEAR = 205.0, 0.1


def add_caveats(run: Run) -> None:
    _warn(run)
    for message in _out_of_proportion(run):
        run.sheet.warn("implausible", f"{message} Check the numbers and their units.")
    _assume(run.sheet, run.model)
    _record_inputs(run.sheet, run.model)


def _warn(run: Run) -> None:
    model, sheet = run.model, run.sheet
    critical_speed.warn_if_near(run)
    connections.warn_if_unsuited(run)
    diameters = [segment.d.number for segment in run.geometry.segments]
    sheet.record.warnings |= dict.fromkeys(undeclared_steps(model.layout, model.notches, diameters))
    temperature = model.fields.group("operation").optional("temperature")
    if temperature and temperature.number > _HOT:
        weaker = f"At {sheet.show(temperature)} steel is weaker and less stiff."
        sheet.warn("temperature", f"{weaker} The material's properties are used as they stand.")
    turning = any(element.type == "crank" and "crank_angle" not in element.fields for element in model.elements)
    if turning and "load_cases" not in model.fields:
        sheet.warn(
            "crank_stroke",
            "Only the crank's working stroke is checked. A loaded return stroke needs a load case of its own.",
        )


def _out_of_proportion(run: Run) -> Iterator[str]:
    """Slips that show only beside the shaft's own size."""
    model, show = run.model, run.sheet.show
    stress = max((connections.torsional_stress(run, index) for index in range(len(model.elements))), default=0)
    if 0 < stress < _NEGLIGIBLE_SHEAR:
        yield "The torque is negligible for a shaft of this size."
    for element in model.elements:
        fields, seat = element.fields, weaker_segment(run, element.name).d
        wheel = fields.optional("pitch_diameter") or fields.optional("diameter")
        wheel = wheel or run.sheet.record.values.get(f"{model.cases[0].prefix}element.{element.name}.pitch_diameter")
        integral = "connection" in fields and fields.group("connection").word("type") == "integral"
        if wheel and wheel.number <= seat.number and not integral:
            yield f"'{element.name}', at {show(wheel)}, is no larger than its seat, at {show(seat)}."
    for notch in model.notches:
        radius = notch.fields.optional("radius") if notch.type == "shoulder" else None
        if radius and radius.number > weaker_segment(run, notch.name).length.number / 2:
            yield f"The fillet of '{notch.name}' takes up most of its section."
    limit = model.checks["deflection"].optional("max") if "deflection" in model.checks else None
    if limit and limit.number > model.shaft.length / 20:
        yield f"A deflection limit of {show(limit)} is over a twentieth of the shaft's length."


def _assume(sheet: Sheet, model: Model) -> None:
    def about(parts: Sequence[Part], statement: str) -> None:
        if parts:
            sheet.assume(f"{statement}: {', '.join(part.name for part in parts)}.")

    layout, drives = model.layout, [element for element in model.elements if element.is_drive]
    bodies = [part for part in model.elements if part.fields.given("mass", "weight") and part.type != "distributed"]
    about(
        [b for b in model.bearings if not b.fields.given("stiffness", "deflection_curve")],
        "Rigid, since no stiffness is given",
    )
    about([drive for drive in drives if drive not in bodies], "Massless, since no mass is given")
    about(
        [b for b in bodies if not b.fields.given("polar_inertia", "diametral_inertia")],
        "Point masses, since no inertia is given",
    )
    inside = [notch for notch in model.notches if notch.type == "shoulder" and len(layout.sections_at(notch.name)) == 1]
    about(inside, "Shoulders that count as notches only, and add no weight or stiffness")
    if model.checks.keys() & {"strength", "fatigue"}:
        notched = {layout.node_of[notch.name] for notch in model.notches}
        plain = [d for d in drives if "connection" not in d.fields and layout.node_of[d.name] not in notched]
        about(plain, "Hubs that do not weaken the shaft, since no keyway, fit or other notch is declared there")
        about(
            [n for n in model.notches if n.type == "keyway" and "length" not in n.fields],
            "Keyways that count at their own position only, since no length is given",
        )
    if len(model.bearings) > 2:
        sheet.assume("The bearings are exactly in line. Any misalignment changes the reactions on three or more.")
    if any(case.peak for case in model.cases):
        sheet.assume(
            "A peak case states the highest load, with no fluctuation on top. "
            "It counts for strength, yield, connections and static bearing safety only."
        )
    if len(model.shaft.sections) > 1 and not all(section.diameter for section in model.shaft.sections):
        sheet.assume(
            "An auto section under a rolling bearing takes a metric bearing bore. "
            "Where a shoulder does not say which side is larger, sizing chooses."
        )
    sheet.assume("Bearings take no moment, loads act at points unless distributed, and hubs do not stiffen the shaft.")
    sheet.assume("Loads keep their direction while the shaft turns, so there is no unbalance.")


def _record_inputs(sheet: Sheet, model: Model) -> None:
    """Warns of those that no step used. An element's own value may have given way to its load cases'."""
    given = {path: leaf.meaning for path, leaf in leaves(model.fields) if isinstance(leaf.meaning, Value)}
    cases = model.fields.group("load_cases")
    overridden = {name for case in cases.entries for name in cases.group(case).group("elements").entries}
    exempt = (*_MAY_GO_UNUSED, *(f"spec.elements.{name}." for name in overridden))
    idle = [
        path
        for path, value in given.items()
        if value.number and value.id not in sheet.record.values and path.rpartition(".")[2] not in _MAY_GO_UNUSED_KEYS
        if not value.id.startswith(exempt) or path.rpartition(".")[2].startswith(("max_", "rated_"))
    ]
    if idle:
        sheet.warn("unused_input", f"No listed check uses these inputs, so they have no effect: {first_few(idle, 6)}.")
    sheet.record.consider(*given.values())

"""Records the choice of size."""

import math
from collections.abc import Sequence

from shaftspec.model.parts import Model
from shaftspec.solver.sizing.trials import Choice
from shaftspec.solver.sizing.uniform import Least
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.numbers import utilisation_text
from shaftspec.trace.record import DEFINITION, Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Argument, Value

REQUIRED = Formula("d_req = largest(d_i)", LENGTH, "Required diameter", DEFINITION)
_TITLES = {
    "strength.max_shear": "maximum shear stress",
    "strength.max_normal": "maximum normal stress",
    "critical_speed": "critical speed",
}


def section_diameters(sheet: Sheet, model: Model, choices: Sequence[Choice]) -> list[Value]:
    chosen, diameters = {choice.section: choice for choice in choices}, []
    for index, section in enumerate(model.shaft.sections):
        row = sheet.block("shaft", "Diameters chosen").row(f"Section {index + 1}", f"section.{index + 1}.")
        if section.diameter:
            diameters.append(row.alias("diameter", section.diameter))
        else:
            choice, source = chosen[index], Source("See Choice of size")
            basis = f"the smallest of {choice.series} that passes"
            diameters.append(
                row.look_up("diameter", choice.size, LENGTH, "d", "Diameter", basis, source, *model.series.inputs[:1])
            )
    return diameters


def record_least_diameters(sheet: Sheet, choice: Choice, found: Sequence[Least], diameter: Value) -> None:
    values = [
        _least(sheet.block("sizing", f"Least diameter for {_TITLES.get(least.key, least.key)}", f"{least.key}."), least)
        for least in found
    ]
    sheet, basis = sheet.block("sizing", "Size selected", "diameter."), [diameter]
    if len(values) == 1:
        basis.append(sheet.alias("required", values[0], REQUIRED.title))
    elif values:
        basis.append(sheet.derive("required", REQUIRED, d_i=values))
    row, source = "the smallest listed size that passes every check", Source(f"Series: {choice.series}")
    sheet.look_up("selected", choice.size, LENGTH, "d", "Selected diameter", row, source, *basis)


def _least(sheet: Sheet, least: Least) -> Value:
    record, check, title = sheet.record, least.outcome.check, "Least diameter"
    group = least.key.partition(".")[0]
    inputs = [final.utilisation for final in record.checks if check and final.id == check.id]
    inputs = inputs or [final.utilisation for final in record.checks if final.group == group] or [record.anchor]
    if least.formula and least.diameter:
        formula, arguments = least.formula
        if math.isclose(sheet.scratch().derive("", formula, **arguments).number, least.diameter, rel_tol=1e-6):
            carried = {name: _carried_over(sheet, name, argument, inputs) for name, argument in arguments.items()}
            return sheet.derive("diameter", formula, "", title, **carried)
    method = "this check puts no demand on the diameter"
    if check and least.diameter:
        utilisation = utilisation_text(least.outcome.utilisation)
        method = (
            "the whole shaft is solved again at trial diameters; "
            f"at this one, {check.label} has a utilisation of {utilisation}"
        )
    return sheet.numerical("diameter", least.diameter, LENGTH, "d", title, method, inputs)


def _carried_over(sheet: Sheet, name: str, trial: Argument, inputs: list[Value]) -> Argument:
    """A trial's value: the recorded one if the diameter does not change it, else a step of its own."""
    if not isinstance(trial, Value) or not trial:
        return None if isinstance(trial, Value) else trial
    final = sheet.record.values.get(trial.id)
    if final and math.isclose(final.number, trial.number, rel_tol=1e-12):
        return final
    method = "the same working, repeated until it is for the least diameter itself"
    return sheet.numerical(
        f"at_least.{name}",
        trial.number,
        trial.kind,
        trial.symbol,
        f"{trial.title}, at the least diameter",
        method,
        [final] if final else inputs,
    )

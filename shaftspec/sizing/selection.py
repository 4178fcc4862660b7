"""Chooses the sizes of a shaft, and records the choice."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from shaftspec.analysis.chapters import SHAFT
from shaftspec.analysis.geometry import section_row
from shaftspec.analysis.loads.wrenches import case_loads
from shaftspec.checks.finding import Finding
from shaftspec.checks.registry import CHECKS
from shaftspec.errors import SpecError
from shaftspec.model.machine import Series, Shaft
from shaftspec.sizing import effort
from shaftspec.sizing.series import series_of_sections
from shaftspec.sizing.trials import Choice, OutOfEffortError, Outside, Trial, Trials
from shaftspec.sizing.uniform import LeastDiameter, size_uniform
from shaftspec.trace.formula import Formula, Source
from shaftspec.trace.numbers import utilisation_text
from shaftspec.trace.sheet import DEFINITION, Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Argument, Chapter, Value, number_of

SIZING = Chapter("sizing", "Choice of size", 800, "sizing")
REQUIRED = Formula("d_req = largest(d_i)", LENGTH, "Required diameter", DEFINITION)
_SEE_SIZING = Source("See Choice of size")
_MOST_EQUAL_SIZES = 3
_LEAST = "Least diameter"


class Selection(NamedTuple):
    """`least` is that of each criterion, for a uniform shaft."""

    choices: Sequence[Choice]
    least: Sequence[LeastDiameter] = ()


def select_sizes(sheet: Sheet, shaft: Shaft, outside: Outside) -> Selection:
    sized = bool(shaft.profile.automatic)
    effort.refuse_too_much(shaft, sized)
    if not sized:
        return Selection([])
    sheet.consider(shaft.target_utilisation)
    try:
        selection = _buildable_if_possible(sheet, shaft, outside, guarded=False)
    except OutOfEffortError:
        raise effort.too_much(shaft, sized) from None
    # The guards seldom decide, so they join the search only where they fail its result.
    scratch = sheet.scratch()
    trial = Trial(scratch, shaft, _diameters(shaft, selection), case_loads(scratch, shaft), CHECKS)
    if trial.worst(shaft.guards, until_failure=True).passed:
        return selection
    # If no size satisfies them, the report shows them failing.
    with suppress(SpecError, OutOfEffortError):
        return _buildable_if_possible(sheet, shaft, outside, guarded=True)
    return selection


def _diameters(shaft: Shaft, selection: Selection) -> list[float]:
    chosen = {choice.section: choice.size for choice in selection.choices}
    return [chosen.get(index) or number_of(each.diameter) for index, each in enumerate(shaft.profile.sections)]


def _buildable_if_possible(sheet: Sheet, shaft: Shaft, outside: Outside, guarded: bool) -> Selection:
    """If no shaft that passes can be assembled, one that cannot is chosen, and the assembly check says why."""
    every = series_of_sections(shaft, buildable=False)
    suited = series_of_sections(shaft, buildable=True)
    if len(every) > 1 or suited[0].sizes != every[0].sizes:
        with suppress(SpecError):
            return _with_equal_bearings(Trials(sheet, shaft, suited, outside, guarded, buildable=True), sheet)
    return _with_equal_bearings(Trials(sheet, shaft, every, outside, guarded, buildable=False), sheet)


def _with_equal_bearings(trials: Trials, sheet: Sheet) -> Selection:
    shaft = trials.shaft
    selection = _search(trials)
    seats = {shaft.seat_of(bearing) for bearing in shaft.bearings if bearing.is_rolling}
    diameters = _diameters(shaft, selection)
    if not shaft.equal_bearings or len({diameters[seat] for seat in seats}) < 2:
        return selection
    sections = shaft.profile.sections
    offered = [set(trials.series[seat].sizes) if sections[seat].auto else {diameters[seat]} for seat in seats]
    common = sorted(size for size in set.intersection(*offered) if size >= max(diameters[seat] for seat in seats))
    for size in common[:_MOST_EQUAL_SIZES]:
        equal = Series(title="the size that equal bearings need", sizes=(size,))
        series = [equal if index in seats else own for index, own in enumerate(trials.series)]
        with suppress(SpecError):
            return _search(Trials(sheet, shaft, series, trials.outside, trials.is_guarded, trials.buildable))
    remedy = "Remove equal_bearings, or let every seat be auto and of one series"
    raise shaft.written.refusal("no size serves as the seat of all bearings", remedy)


def _search(trials: Trials) -> Selection:
    if len(trials.shaft.profile.sections) > 1:
        from shaftspec.sizing.stepped import SteppedSizing

        return Selection(SteppedSizing(trials).choose())
    choice, least = size_uniform(trials)
    return Selection([choice], least)


def imposed_sizes(shaft: Shaft, sizes: Sequence[float]) -> Selection:
    """`sizes` holds one for each section of the spec."""
    automatic = shaft.profile.automatic
    return Selection(
        [
            Choice(index, sizes[shaft.profile.sections[index].number - 1], "the sizes given", reason="it was given")
            for index in automatic
        ]
    )


def section_diameters(sheet: Sheet, shaft: Shaft, selection: Selection) -> list[Value]:
    chosen = {choice.section: choice for choice in selection.choices}
    diameters = []
    for index, section in enumerate(shaft.profile.sections):
        row = section_row(sheet.block(SHAFT, "Diameters chosen"), section)
        if section.diameter:
            diameters.append(row.alias("diameter", section.diameter))
            continue
        choice = chosen[index]
        basis = f"the smallest of {choice.series} that passes"
        by = shaft.series.inputs[:1]
        diameters.append(row.look_up("diameter", choice.size, LENGTH, "d", "Diameter", basis, _SEE_SIZING, *by))
    return diameters


def write_least_diameters(
    sheet: Sheet,
    selection: Selection,
    diameter: Value,
    findings: Mapping[str, Sequence[Finding]],
    recorded: Mapping[str, Value],
) -> Value | None:
    """For a uniform shaft. `findings` and `recorded` are those at the size selected. Returns the required diameter."""
    values = [_least(sheet, least, findings.get(least.demand.check, ()), recorded) for least in selection.least]
    block = sheet.block(SIZING, "Size selected", "diameter.")
    required = None
    if len(values) == 1:
        required = block.alias("required", values[0], REQUIRED.title)
    elif values:
        required = block.derive("required", REQUIRED, d_i=values)
    choice = selection.choices[0]
    row = "the smallest listed size that passes every check"
    basis = [diameter, required] if required else [diameter]
    block.look_up(
        "selected", choice.size, LENGTH, "d", "Selected diameter", row, Source(f"Series: {choice.series}"), *basis
    )
    return required


def _least(sheet: Sheet, least: LeastDiameter, final: Sequence[Finding], recorded: Mapping[str, Value]) -> Value:
    criterion = least.demand.criterion
    block = sheet.block(SIZING, f"{_LEAST} for {criterion.title}", f"{criterion.key}.")
    finding = least.outcome.finding
    same = [each for each in final if finding and each.id == finding.id]
    inputs = [each.utilisation for each in same or final] or [sheet.notes.anchor]
    if not finding or not least.diameter:
        return block.numerical("diameter", 0, LENGTH, "d", _LEAST, "this check puts no demand on the diameter", inputs)
    if finding.closed_form:
        formula, arguments = finding.closed_form
        if math.isclose(sheet.scratch().derive("", formula, **arguments).number, least.diameter, rel_tol=1e-6):
            carried = {name: _carried_over(block, name, each, inputs, recorded) for name, each in arguments.items()}
            return block.derive("diameter", formula, "", _LEAST, **carried)
    reached = f"{finding.label} has a utilisation of {utilisation_text(finding.utilisation.number)}"
    method = f"the whole shaft is solved again at trial diameters; at this one, {reached}"
    return block.numerical("diameter", least.diameter, LENGTH, "d", _LEAST, method, inputs)


def _carried_over(
    sheet: Sheet, name: str, trial: Argument, inputs: list[Value], recorded: Mapping[str, Value]
) -> Argument:
    """A trial's value: the recorded one if the diameter does not change it, else a step of its own."""
    if not isinstance(trial, Value):
        return trial
    if not trial:
        return None
    final = recorded.get(trial.id)
    if final and math.isclose(final.number, trial.number, rel_tol=1e-12):
        return final
    title = f"{trial.title}, at the least diameter"
    method = "the same working, repeated until it is for the least diameter itself"
    basis = [final] if final else inputs
    return sheet.numerical(f"at_least.{name}", trial.number, trial.kind, trial.symbol, title, method, basis)

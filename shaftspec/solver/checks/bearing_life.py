"""Rating life over the load cases, static safety, and the ratings needed."""

from shaftspec.model.parts import Part
from shaftspec.solver.checks.bearing_loads import axial_loads, dynamic_load, static_load
from shaftspec.solver.run import Run, State
from shaftspec.solver.statics import number
from shaftspec.spec.fields import Fields
from shaftspec.standards import iso281_2007 as iso
from shaftspec.standards.sources import ISO_76, ISO_281
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Value, present


def judge(run: Run, settings: Fields) -> None:
    bearings = run.model.bearings
    if all(bearing.type == "plain" for bearing in bearings):
        raise settings.refusal(None, "plain bearings have no rating life", "Remove this check")
    sheet = run.sheet.block("bearings", "Reliability", "bearing_life.")
    sheet.assume("Bearing life is the rating life a₁·L₁₀, without the factor for lubrication and contamination.")
    factor = iso.reliability_factor(sheet, settings.value("reliability"))
    axial = {state: axial_loads(state) for state in run.states}
    for index, bearing in enumerate(bearings):
        if bearing.type == "plain":
            sheet.assume(f"'{bearing.name}' is a plain bearing, and is not rated.")
            continue
        if not bearing.type:
            sheet.assume(f"'{bearing.name}' has no type, and is rated as a deep groove ball bearing.")
        loads = {state: (state.statics.reactions[index].radial, axial[state][index]) for state in run.states}
        dynamic = {
            state: dynamic_load(_row(state.sheet, "Equivalent loads", bearing), bearing, *loads[state])
            for state in run.running
        }
        _life(run, settings, bearing, dynamic, factor)
        static = {
            state: static_load(_row(state.sheet, "Static loads", bearing), bearing, *loads[state])
            for state in run.states
        }
        _static_safety(run, settings, bearing, {state: load for state, load in static.items() if load and load.number})


def _row(sheet: Sheet, heading: str, bearing: Part) -> Sheet:
    return sheet.block("bearings", heading).row(bearing.name, f"bearing.{bearing.name}.")


def _life(run: Run, settings: Fields, bearing: Part, loads: dict[State, Value], a_1: Value) -> None:
    sheet = run.sheet.block("bearings", f"Life of {bearing.name}", f"bearing.{bearing.name}.")
    ball, rating, required = (
        bearing.type in iso.BALL_TYPES,
        bearing.fields.optional("dynamic_rating"),
        settings.value("min"),
    )
    worst = [max(duty, key=lambda state: loads[state].number) for duty in run.duties()]
    load, speed = loads[worst[0]], worst[0].case.speed
    if len(worst) > 1:
        duty = {
            "q_i": present(*(state.case.share for state in worst)),
            "n_i": present(*(state.case.speed for state in worst)),
        }
        speed = sheet.derive("mean_speed", iso.MEAN_SPEED, **duty)
        load = sheet.derive("mean_load", iso.MEAN_LOAD[ball], P_i=[loads[state] for state in worst], **duty)
    needed = sheet.derive("required_rating", iso.REQUIRED_RATING[ball], P=load, L_req=required, n=speed, a_1=a_1)
    if not rating:
        message = (
            f"The life of '{bearing.name}' is not judged, since it has no dynamic_rating. "
            f"It needs {sheet.show(needed)}."
        )
        sheet.warn("not_judged", message)
        return
    for state, own in loads.items():
        if state.case.prefix and own.number and number(state.case.speed):
            row = _row(state.sheet, "Life in each case alone", bearing)
            row.derive("life", iso.LIFE[ball], a_1=a_1, n=state.case.speed, C=rating, P=own)
    if load.number > rating.number / 2:
        sheet.warn(
            "outside_range",
            f"The load on '{bearing.name}' is over half its dynamic rating, where ISO 281's life equation ends.",
        )
    demand, capacity = needed, rating
    if load.number:
        demand, capacity = required, sheet.derive("life", iso.LIFE[ball], a_1=a_1, n=speed, C=rating, P=load)
    case = worst[0].case.label if len(worst) == 1 else "all running cases"
    sheet.case(case, "").judge(
        f"bearing_life.{bearing.name}", "Bearing life", bearing.name, demand, capacity, ISO_281, sizes=False
    )


def _static_safety(run: Run, settings: Fields, bearing: Part, loads: dict[State, Value]) -> None:
    rating = bearing.fields.optional("static_rating")
    run.sheet.record.consider(rating)
    if not loads:
        return
    state = max(loads, key=lambda state: loads[state].number)
    sheet, ball = (
        run.sheet.block("bearings", f"Static safety of {bearing.name}", f"bearing.{bearing.name}."),
        bearing.type in iso.BALL_TYPES,
    )
    title, why = (
        f"Required static safety of {bearing.name}",
        f"normal running of a {'ball' if ball else 'roller'} bearing",
    )
    required = settings.optional("min_static_safety") or sheet.default(
        "min_static_safety", 1 if ball else 1.5, NUMBER, "s_0_req", title, why
    )
    if not rating:
        sheet.derive("required_static_rating", iso.STATIC_RATING, s_0_req=required, P_0=loads[state])
        return
    safety = sheet.derive("static_safety", iso.STATIC_SAFETY, C_0=rating, P_0=loads[state])
    id = f"bearing_life.{bearing.name}.static"
    sheet.case(state.case.label, "").judge(
        id, "Bearing static safety", bearing.name, required, safety, ISO_76, sizes=False
    )

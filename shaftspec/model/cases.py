"""Compiles `operation` and `load_cases` to the states that are solved."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from shaftspec.model.elements import LOAD_KEYS, check_element
from shaftspec.model.faults import Faults
from shaftspec.model.parts import GEARS, Case, Part
from shaftspec.spec.fields import Fields, Listener, as_fields
from shaftspec.trace.units import NUMBER, SPEED
from shaftspec.trace.value import Value

_SAME_IN_EVERY_CASE = ("type", "at", "from", "to", "connection", "max_deflection", "max_slope", "rated_torque")
_FRICTION_KEYS = ("friction", "wrap_angle", "groove_angle")
# An override of a key on the left displaces the keys on the right, which say the same thing another way.
_DISPLACES = (
    (LOAD_KEYS - {"tight_tension", "slack_tension"}, LOAD_KEYS),
    ({"tight_tension"}, LOAD_KEYS - {"slack_tension"}),
    ({"slack_tension", "tension_ratio"}, {"slack_tension", "tension_ratio", *_FRICTION_KEYS}),
    ({"friction"}, {"slack_tension", "tension_ratio"}),
    ({"mass", "weight"}, {"mass", "weight"}),
    ({"magnitude"}, {"fy", "fz"}),
)
_SHARE_TOLERANCE = 0.005


def compile_cases(spec: Fields, elements: Sequence[Part], faults: Faults, assume: Listener) -> tuple[Case, ...]:
    operation = spec.group("operation")
    listed = {name: as_fields(entry) for name, entry in spec.group("load_cases").entries.items()}
    duties = []
    for name, fields in (listed or {"": operation}).items():
        with faults.gathered():
            holder = fields if "rotation" in fields else operation
            speed = fields.optional("speed") or operation.optional("speed")
            duty = Case(name, name, f"case.{name}." if name else "", speed, "", tuple(elements))
            if listed:
                changed = tuple(faults.each(elements, partial(_overridden, case=fields)))
                factor, share = fields.optional("load_factor"), fields.optional("share")
                duty = replace(duty, elements=changed, load_factor=factor, share=share, peak=fields.flag("peak"))
            if listed and fields.word("rotation") == "none" and operation.word("rotation") != "none":
                duty = _standing(duty, fields, operation)
            duties.append(replace(duty, rotation=_rotation(holder, duty, assume)))
    if listed and len(duties) == len(listed):
        duties = _with_shares(spec, duties, listed)
    return tuple(case for duty in duties for sense in _senses(duty) for case in _crank_positions(sense))


def _standing(duty: Case, fields: Fields, operation: Fields) -> Case:
    """A case in which a rotating shaft stands still does not take its speed."""
    id, why = f"spec.{fields.path}.speed", "the shaft stands still in this case"
    speed = fields.optional("speed") or Value(id, 0.0, SPEED, "n", "Speed", "assumed", basis=why)
    return replace(duty, speed=speed, holding=operation.word("rotation") if "rotation" in operation else "")


def _rotation(holder: Fields, duty: Case, assume: Listener) -> str:
    gear = next((element for element in duty.elements if element.type in GEARS), None)
    if gear and "rotation" not in holder:
        cause = "a gear's forces depend on the sense of rotation, which is not given"
        raise gear.fields.refusal(None, cause, "Set operation.rotation to ccw, cw or both")
    rotation = holder.word("rotation", assume)
    gear = None if duty.holding else gear
    powered = gear or next((element for element in duty.elements if "power" in element.fields), None)
    if rotation == "none" and powered:
        cause = f"a stationary axle passes no power, but '{powered.name}' is a gear or states a power"
        raise holder.refusal("rotation", cause, "Give the sense in which it drives, or state its load as a force")
    return rotation


def _overridden(element: Part, case: Fields) -> Part:
    if element.name not in case.group("elements"):
        return element
    override = case.group("elements").group(element.name)
    for key in override.given(*_SAME_IN_EVERY_CASE):
        raise override.refusal(key, f"'{key}' cannot differ between load cases", "Set it under elements")
    dropped = {key for keys, displaced in _DISPLACES if override.given(*keys) for key in displaced}
    if "magnitude" in element.fields and override.given("fy", "fz"):
        dropped |= {"magnitude", "direction"}
    changed = replace(element, fields=element.fields.overridden(override, dropped))
    check_element(changed)
    return changed


def _with_shares(spec: Fields, duties: list[Case], listed: dict[str, Fields]) -> list[Case]:
    running = [duty for duty in duties if not duty.peak]
    if not running:
        raise spec.refusal("load_cases", "every load case is a peak case", "Add a case for normal running")
    if not any(duty.share for duty in running):
        return [duty if duty.peak else replace(duty, share=_equal_share(duty, len(running))) for duty in duties]
    for duty in running:
        if not duty.share:
            raise listed[duty.duty].refusal(None, "'share' is missing", "Give every running case its share, or none")
    totals = [sum(duty.share.number for duty in group if duty.share) for group in (running, duties)]
    if totals[0] == 0 or all(abs(total - 1) > _SHARE_TOLERANCE for total in totals):
        cause = f"the shares of the load cases add up to {totals[0] * 100:.4g} %"
        raise spec.refusal("load_cases", cause, "Make them add up to 100 %")
    return duties


def _equal_share(duty: Case, count: int) -> Value:
    id, title = f"spec.load_cases.{duty.duty}.share", "Share of running time"
    return Value(id, 1 / count, NUMBER, "q", title, "assumed", basis="the running cases share the time equally")


def _variant(case: Case, name: str, label: str) -> Case:
    return replace(case, label=", ".join(filter(None, (case.label, label))), prefix=f"{case.prefix or 'case.'}{name}.")


def _senses(duty: Case) -> list[Case]:
    if duty.holding == "both":
        return [replace(_variant(duty, sense, sense), holding=sense) for sense in ("ccw", "cw")]
    if duty.rotation != "both":
        return [duty]
    return [replace(_variant(duty, sense, sense), rotation=sense) for sense in ("ccw", "cw")]


def _crank_positions(case: Case) -> Iterator[Case]:
    """Over a turn, every load is linear in the sine of the crank angle, so the worst is at 90° or at dead centre."""
    turning = any(element.type == "crank" and "crank_angle" not in element.fields for element in case.elements)
    if turning and any(element.is_drive and element.type not in ("crank", "coupling") for element in case.elements):
        yield replace(case, label=", ".join(filter(None, (case.label, "crank at 90°"))))
        yield replace(_variant(case, "dead_centre", "dead centre"), dead_centre=True)
    else:
        yield case

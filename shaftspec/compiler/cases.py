"""Compiles `operation` and `load_cases` to the states that are solved."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from shaftspec.compiler.binding import written
from shaftspec.compiler.drums import with_drum_hubs
from shaftspec.compiler.elements import LOAD_KEYS, compile_element
from shaftspec.compiler.faults import Faults
from shaftspec.compiler.implied_cases import with_implied_cases
from shaftspec.model.elements import CentreCrank, Coupling, Crank, Drive, Element, Gear, Mounted, has_a_turning_crank
from shaftspec.model.operation import Case, Operation, Sense
from shaftspec.spec.fields import Fields, Listener, as_fields
from shaftspec.trace.units import NUMBER, SPEED
from shaftspec.trace.value import Value, number_of

_SAME_IN_EVERY_CASE = (
    "type",
    "at",
    "from",
    "to",
    "connection",
    "width",
    "root_diameter",
    "max_deflection",
    "max_slope",
    "rated_torque",
    "hubs",
    "pin_diameter",
    "pin_length",
    "web_thickness",
    "web_width",
)
_FRICTION_KEYS = ("friction", "wrap_angle", "groove_angle")
# An override of a key on the left displaces the keys on the right, which say the same thing another way.
_DISPLACES = (
    ({*LOAD_KEYS} - {"tight_tension"}, {*LOAD_KEYS, "slack_tension"}),
    ({"tight_tension"}, {*LOAD_KEYS}),
    ({"slack_tension", "tension_ratio"}, {"slack_tension", "tension_ratio", *_FRICTION_KEYS}),
    ({"friction"}, {"slack_tension", "tension_ratio"}),
    ({"mass", "weight"}, {"mass", "weight"}),
    ({"unbalance", "balance_grade"}, {"unbalance", "balance_grade"}),
    ({"magnitude"}, {"fy", "fz"}),
)
_SHARE_TOLERANCE = 0.005
_SENSES: dict[str, tuple[Sense | None, ...]] = {"ccw": ("ccw",), "cw": ("cw",), "both": ("ccw", "cw"), "none": (None,)}


def compile_operation(spec: Fields, cases: tuple[Case, ...]) -> Operation:
    """The analysis needs a few keys that stand under `checks`. They are taken from there."""
    operation = spec.group("operation")
    checks = spec.group("checks")
    resonance = checks.group("critical_speed")
    return Operation(
        written=written(operation),
        cases=with_implied_cases(checks, cases),
        lists_cases="load_cases" in spec,
        temperature=operation.value("temperature"),
        reversals=operation.optional("reversals"),
        key_safety=checks.group("connections").value("safety_factor") if "connections" in checks else None,
        lateral_orders=(1.0,) if "separation" in resonance else (),
        torsional_orders=tuple(order.number for order in resonance.items("torsional_orders").values()),
    )


def compile_cases(spec: Fields, elements: Sequence[Element], faults: Faults, assume: Listener) -> tuple[Case, ...]:
    operation = spec.group("operation")
    listed = {name: as_fields(entry) for name, entry in spec.group("load_cases").entries.items()}
    duties: list[Case] = []
    senses: dict[str, tuple[Sense | None, ...]] = {}
    for name, fields in (listed or {"": operation}).items():
        with faults.gathered():
            duty = _duty(name, fields, spec, elements, faults)
            duty, senses[name] = _with_rotation(duty, fields, operation, assume)
            duties.append(duty)
    if listed and len(duties) == len(listed):
        duties = _with_speeds(_with_shares(spec, duties, listed))
    fastest = max((duty.speed for duty in duties if duty.wears), key=number_of, default=None)
    duties = [replace(duty, top_speed=fastest, elements=with_drum_hubs(duty.elements)) for duty in duties]
    turned = [case for duty in duties for case in _in_each_sense(duty, senses[duty.duty])]
    return tuple(position for case in turned for position in _crank_positions(case))


def _duty(name: str, fields: Fields, spec: Fields, elements: Sequence[Element], faults: Faults) -> Case:
    speed = fields.optional("speed") or spec.group("operation").optional("speed")
    plain = Case(duty=name, label=name, prefix="", speed=speed, rotates=True, sense=None, elements=tuple(elements))
    plain = replace(plain, service_factor=spec.group("operation").optional("service_factor"))
    if not name:
        return plain
    return replace(
        plain,
        prefix=f"case.{name}.",
        elements=tuple(faults.each(elements, partial(_overridden, spec=spec, case=fields))),
        load_factor=fields.optional("load_factor"),
        share=fields.optional("share"),
        peak=fields.flag("peak"),
    )


def _with_rotation(
    duty: Case, fields: Fields, operation: Fields, assume: Listener
) -> tuple[Case, tuple[Sense | None, ...]]:
    """The duty, and the senses in which its torques can act."""
    holder = fields if "rotation" in fields else operation
    gear = next((element for element in duty.elements if isinstance(element, Gear)), None)
    if gear and "rotation" not in holder:
        cause = "a gear's forces depend on the sense of rotation, which is not given"
        raise gear.written.refusal(cause, "Set operation.rotation to ccw, cw or both")
    rotation = holder.word("rotation", assume)
    if rotation != "none":
        return duty, _SENSES[rotation]
    usual = operation.word("rotation") if "rotation" in operation else "none"
    powered = [element for element in duty.elements if isinstance(element, Drive) and element.power]
    if culprits := [gear] if gear and usual == "none" else powered:
        cause = f"a stationary axle passes no power, but '{culprits[0].name}' is a gear or states a power"
        raise holder.refusal("rotation", cause, "Give the sense in which it drives, or state its load as a force")
    turning = next((element for element in duty.elements if isinstance(element, Mounted) and element.turns), None)
    if turning and (usual == "none" and "rotation" in operation):
        cause = "a load that turns round a stationary axle is not calculated"
        raise turning.written.refusal(cause, "Describe the axle as a shaft that turns under a fixed load")
    speed = duty.speed if operation.word("rotation") == "none" else _standstill(fields)
    return replace(duty, rotates=False, speed=speed), _SENSES[usual]


def _standstill(case: Fields) -> Value:
    """A case in which a rotating shaft stands still does not take its speed."""
    why = "the shaft stands still in this case"
    return case.optional("speed") or Value(f"spec.{case.path}.speed", 0.0, SPEED, "n", "Speed", "assumed", basis=why)


def _overridden(element: Element, spec: Fields, case: Fields) -> Element:
    if element.name not in case.group("elements"):
        return element
    own = spec.group("elements").group(element.name)
    override = case.group("elements").group(element.name)
    for key in _SAME_IN_EVERY_CASE:
        if key in override.entries:
            raise override.refusal(key, f"'{key}' cannot differ between load cases", "Set it under elements")
    return compile_element(element.name, own.overridden(override, displaced_keys(own, override)))


def displaced_keys(own: Fields, override: Fields) -> set[str]:
    """Those of an element's own that a load case sets aside, by saying the same thing another way."""
    dropped = {key for keys, displaced in _DISPLACES if keys & override.entries.keys() for key in displaced}
    if "magnitude" in own.entries and override.given("fy", "fz"):
        dropped |= {"magnitude", "direction"}
    return dropped


def _with_shares(spec: Fields, duties: list[Case], listed: dict[str, Fields]) -> list[Case]:
    running = [duty for duty in duties if not duty.peak]
    if not running:
        raise spec.refusal("load_cases", "every load case is a peak case", "Add a case for normal running")
    if not any(duty.share for duty in running):
        return [duty if duty.peak else replace(duty, share=_equal_share(duty, len(running))) for duty in duties]
    for duty in running:
        if not duty.share:
            raise listed[duty.duty].refusal(None, "'share' is missing", "Give every running case its share, or none")
    of_running, of_all = (sum(duty.share.number for duty in group if duty.share) for group in (running, duties))
    if of_running == 0 or min(abs(of_running - 1), abs(of_all - 1)) > _SHARE_TOLERANCE:
        cause = f"the shares of the load cases add up to {of_running * 100:.4g} %"
        raise spec.refusal("load_cases", cause, "Make them add up to 100 %")
    return duties


def _with_speeds(duties: list[Case]) -> list[Case]:
    """A peak that lasts for a share of the time, and has no speed, is taken at the highest of the others."""
    fastest = max((duty.speed for duty in duties), key=number_of)
    return [replace(duty, speed=duty.speed or fastest) if duty.peak and duty.wears else duty for duty in duties]


def _equal_share(duty: Case, count: int) -> Value:
    id = f"spec.load_cases.{duty.duty}.share"
    why = "the running cases share the time equally"
    return Value(id, 1 / count, NUMBER, "q", "Share of running time", "assumed", basis=why)


def _in_each_sense(duty: Case, senses: Sequence[Sense | None]) -> list[Case]:
    if len(senses) == 1:
        return [replace(duty, sense=senses[0])]
    return [replace(duty.variant(sense, sense), sense=sense) for sense in senses if sense]


def _pulls_sideways(element: Element) -> bool:
    """Whether its torque brings a force across the shaft."""
    if isinstance(element, Coupling):
        return bool(element.torque_arm)
    return isinstance(element, Drive) and not isinstance(element, Crank)


def _crank_positions(case: Case) -> Iterator[Case]:
    """Over a turn, every load is linear in the sine of the crank angle, so the worst is at 90° or at dead centre."""
    turning = has_a_turning_crank(case.elements)
    pulled = any(map(_pulls_sideways, case.elements))
    has_a_throw = any(isinstance(element, CentreCrank) for element in case.elements)
    if turning and (pulled or has_a_throw):
        yield case.labelled("crank at 90°")
        yield replace(case.variant("dead_centre", "dead centre"), dead_centre=True)
    else:
        yield case

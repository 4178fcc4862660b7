"""A parallel key: its section, the length that it needs, and the length that it gets."""

from dataclasses import replace

from shaftspec.errors import SizeError
from shaftspec.solver.checks.hub import Hub
from shaftspec.solver.notch_geometry import check_wall
from shaftspec.standards import keys
from shaftspec.trace.units import LENGTH, System
from shaftspec.trace.value import UNITY, Argument, Value


def judge(hub: Hub) -> None:
    sheet, fields, d = hub.sheet, hub.fields, hub.segment.d
    standard = keys.STANDARDS[_standard_name(hub)]
    section = standard.section(d.number)
    width, height = (fields.optional(key) or _tabulated(hub, standard, section, key) for key in ("width", "height"))
    if max(width.number, height.number) >= 0.75 * d.number:
        raise fields.refusal(None, "this key is too large for the shaft's section", "Give a smaller key", SizeError)
    check_wall(sheet, hub.segment, replace(hub.element, fields=fields))
    # A key that is taller than the table's sits half in the shaft.
    if section and section.depth and height.number < 2 * section.depth:
        flank = sheet.derive("flank", keys.METRIC_FLANK, h=height, t_1=_tabulated(hub, standard, section, "depth"))
    else:
        flank = sheet.derive("flank", keys.HALF_FLANK, h=height)
    if flank.number <= 0:
        raise fields.refusal("height", "this key does not rise above its keyway", "Give a taller key", SizeError)
    count = fields.value("count")
    sheet.record.consider(count)
    carrying = sheet.derive("keys_carrying", keys.KEYS_CARRYING, i=count) if count.number > 1 else UNITY
    force, strength = sheet.derive("force", keys.FORCE_AT_SURFACE, T=hub.torque, d=d), fields.value("yield_strength")
    weakest = sheet.derive("weakest", keys.WEAKEST, S_y_i=hub.yield_strengths(strength))
    common: dict[str, Argument] = {"n_req": hub.safety, "F": force, "i_e": carrying}
    shear = sheet.derive("length_for_shear", keys.LENGTH_FOR_SHEAR, S_y_k=strength, b=width, **common)
    pressure = sheet.derive("length_for_pressure", keys.LENGTH_FOR_PRESSURE, S_p=weakest, h_e=flank, **common)
    required = sheet.derive("required_length", keys.REQUIRED_LENGTH, l_s=shear, l_p=pressure)

    ends = fields.word("ends") or standard.ends
    if "ends" not in fields:
        sheet.assume(f"The key of '{hub.element.name}' has {ends} ends, as is usual under {standard.source.short}.")
    idle = width if ends == "round" else None
    length = fields.optional("length") or _standard_length(hub, standard, section, required, idle)
    bearing = sheet.derive("bearing_length", keys.BEARING_LENGTH, l=length, b=idle) if idle else length
    if length.number > hub.segment.length.number * (1 + 1e-9):
        cause = f"a key of {sheet.show(length)} is longer than its section, {sheet.show(hub.segment.length)}"
        raise fields.refusal("length", cause, "Shorten the key, or lengthen the section", SizeError)
    if bearing.number <= 0:
        raise fields.refusal("length", "the round ends take up this key's whole length", "Give a longer key", SizeError)
    sheet.derive("shear_stress", keys.SHEAR_STRESS, F=force, b=width, l_e=bearing, i_e=carrying)
    flank_pressure = sheet.derive("pressure", keys.PRESSURE, F=force, h_e=flank, l_e=bearing, i_e=carrying)
    needed = None
    if "hub_yield_strength" not in fields and flank_pressure:
        needed = sheet.derive("hub_strength_needed", keys.HUB_STRENGTH, n_req=hub.safety, p=flank_pressure)
    hub_needs = f", and yield at no less than {sheet.show(needed)}" if needed else ""
    sheet.assume(
        f"The hub of '{hub.element.name}' must be at least as long as its key, {sheet.show(length)}{hub_needs}."
    )
    if required.number > keys.EVEN_LENGTH * d.number:
        message = (
            f"The key of '{hub.element.name}' needs more than 1.5 shaft diameters of length, and so carries unevenly."
        )
        sheet.warn("long_key", f"{message} Consider two keys, a stronger key or a spline.")
    size = " × ".join(sheet.show(value).split()[0] for value in (width, height)) + f" × {sheet.show(length)}"
    hub.judge("key", "Key length", required, bearing, standard.source, detail=size)


def _standard_name(hub: Hub) -> str:
    if "standard" in hub.fields:
        return hub.fields.word("standard")
    model = hub.run.model
    section = model.shaft.sections[hub.segment.index]
    sizes = model.series.title if section.diameter is None else ""
    unit = hub.fields.unit("width") or section.fields.unit("diameter")
    inches = unit == "in" if unit else sizes.startswith("inch") or sizes.endswith(("in", "inch", '"'))
    name = "ansi_b17" if inches else "din6885"
    why = "in inches" if inches else "metric"
    hub.sheet.assume(
        f"The key of '{hub.element.name}' follows {keys.STANDARDS[name].source.short}, since its sizes are {why}."
    )
    return name


def _need_row(hub: Hub, standard: keys.KeyStandard, section: keys.KeySection | None) -> keys.KeySection:
    if section is None:
        cause = f"{standard.source.short} has no key for a shaft of {hub.sheet.show(hub.segment.d)}"
        raise hub.fields.refusal(None, cause, "Give the key's width, height and length", SizeError)
    return section


def _tabulated(hub: Hub, standard: keys.KeyStandard, section: keys.KeySection | None, key: str) -> Value:
    section = _need_row(hub, standard, section)
    symbol, title = {
        "width": ("b", "Key width"),
        "height": ("h", "Key height"),
        "depth": ("t_1", "Depth in the shaft"),
    }[key]
    system: System = "si" if section.depth else "us"
    over, up_to = (f"{LENGTH.to_unit(limit, LENGTH.unit(system)):g}" for limit in (section.smallest, section.largest))
    row = f"shafts over {over} and up to {up_to} {LENGTH.unit(system)}"
    return hub.sheet.look_up(key, getattr(section, key), LENGTH, symbol, title, row, standard.source, hub.segment.d)


def _standard_length(
    hub: Hub, standard: keys.KeyStandard, section: keys.KeySection | None, required: Value, idle: Value | None
) -> Value:
    listed = _need_row(hub, standard, section).lengths
    lengths = [length for length in listed if length <= hub.segment.length.number * (1 + 1e-9)] or listed[:1]
    needed = required.number + (idle.number if idle else 0)
    length = next(
        (length for length in lengths if length >= needed and (not idle or length > idle.number)), lengths[-1]
    )
    row = "the shortest listed length that suffices" if length >= needed else "the longest listed length that fits"
    return hub.sheet.look_up("length", length, LENGTH, "l", "Key length chosen", row, standard.source, required)

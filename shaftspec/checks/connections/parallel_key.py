"""A parallel key: the length that it needs against the length that carries."""

from shaftspec.analysis.keys import SizedKey
from shaftspec.analysis.notch_geometry import check_wall
from shaftspec.checks.connections.hub import Hub
from shaftspec.checks.finding import Finding
from shaftspec.errors import SizeError
from shaftspec.model.connections import Key
from shaftspec.standards import keys
from shaftspec.trace.value import Value, number_of


def judge(hub: Hub, key: Key) -> Finding:
    sheet = hub.sheet
    name = hub.element.name
    sized = hub.response.features.key_of(hub.element, key)
    sheet.include(sized.notes)
    check_wall(sheet, hub.response.geometry, hub.seat, name, key)
    bearing = _bearing_length(hub, key, sized)
    carried = {"F": sized.force, "l_e": bearing, "i_e": sized.carrying}
    sheet.derive("shear_stress", keys.SHEAR_STRESS, b=sized.width, **carried)
    pressure = sheet.derive("pressure", keys.PRESSURE, h_e=sized.flank, **carried)
    if sized.required.number <= bearing.number:
        hub.ask_for_strength("shaft", hub.shaft_yield, pressure)
    hub.ask_for_strength("hub", key.hub_yield_strength, pressure)
    if sheet.notes.keep:
        _state_its_place(hub, sized)
    if sized.required.number > keys.EVEN_LENGTH * hub.seat.d.number:
        uneven = f"The key of '{name}' needs more than 1.5 shaft diameters of length, and so carries unevenly."
        sheet.warn("long_key", f"{uneven} Consider two keys, a stronger key or a spline.")
    section = " × ".join(sheet.show(value).split()[0] for value in (sized.width, sized.height))
    size = f"{section} × {sheet.show(sized.length)}"
    return hub.find("key", "Key length", sized.required, bearing, sized.source, at_least=True, detail=size)


def _bearing_length(hub: Hub, key: Key, sized: SizedKey) -> Value:
    sheet = hub.sheet
    seat = hub.feature.seat
    if sized.length.number > seat.extent.length + seat.tolerance:
        cause = f"a key of {sheet.show(sized.length)} is longer than its section, {sheet.length(seat.extent.length)}"
        raise key.written.refusal(cause, "Shorten the key, or lengthen the section", key.length, SizeError)
    if sized.length.number <= number_of(sized.idle):
        cause = "the round ends take up this key's whole length"
        raise key.written.refusal(cause, "Give a longer key", key.length, SizeError)
    straight = sized.length
    if sized.idle:
        straight = sheet.derive("bearing_length", keys.BEARING_LENGTH, l=sized.length, b=sized.idle)
    covered = hub.carrying(sized.length)
    if covered is sized.length:
        return straight
    return sheet.derive("covered_length", keys.COVERED_LENGTH, l_e=straight, l_c=covered, b=sized.idle)


def _state_its_place(hub: Hub, sized: SizedKey) -> None:
    sheet = hub.sheet
    name = hub.element.name
    seat = hub.feature.seat
    start, end = seat.reach_of_key(sized.length.number)
    if sized.limit:
        longer = f"A key long enough for '{name}' would run into {sized.limit}."
        sheet.warn("key_position", f"{longer} Lengthen the seat, or use two keys or a stronger hub.")
    if not hub.element.width:
        cover = f"The hub of '{name}' must cover its key, from {sheet.length(start)} to {sheet.length(end)}."
        if sized.length.number > hub.seat.d.number:
            sheet.require("hub_length", f"{cover} Give its width.")
        else:
            sheet.assume(cover)
    for obstacle in hub.response.features.seats.obstacles(seat):
        if seat.obstructs(obstacle, start, end):
            sheet.warn("key_position", f"The keyway of '{name}' runs into '{obstacle.name}'. Shorten or move it.")

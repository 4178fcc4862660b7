"""A parallel key: its section, the length that it needs, and the length that it gets."""

from typing import NamedTuple

from shaftspec.analysis.geometry import Geometry
from shaftspec.analysis.key_sections import LARGEST_KEY, standard_of, tabulated_depth
from shaftspec.analysis.notch_geometry import check_wall
from shaftspec.analysis.seats import Obstacle, Seat
from shaftspec.errors import SizeError
from shaftspec.model.connections import Key
from shaftspec.model.elements import Mounted
from shaftspec.standards import keys
from shaftspec.trace.formula import Source
from shaftspec.trace.record import Notes
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import UNITY, Argument, Value, number_of, present


class KeyDuty(NamedTuple):
    """What a key is chosen for. `shaft_yield` is None if it is not known."""

    torque: Value
    safety: Value
    shaft_yield: Value | None
    seat: Seat
    obstacles: list[Obstacle]


class SizedKey(NamedTuple):
    """`idle` is the length that round ends take up. `limit` names what kept a chosen key too short."""

    width: Value
    height: Value
    flank: Value
    length: Value
    idle: Value | None
    carrying: Argument
    force: Value
    required: Value
    limit: str
    source: Source
    notes: Notes


class _Table:
    """The standard's row for one key."""

    def __init__(self, sheet: Sheet, key: Key, standard: str, d: Value) -> None:
        self._sheet = sheet
        self._key = key
        self._d = d
        self.standard = keys.STANDARDS[standard]
        self.found = self.standard.section(d.number)

    @property
    def row(self) -> keys.KeySection:
        if self.found is None:
            cause = f"{self.standard.source.short} has no key for a shaft of {self._sheet.show(self._d)}"
            raise self._key.written.refusal(cause, "Give the key's width, height and length", kind=SizeError)
        return self.found

    def look_up(self, id: str, number: float, symbol: str, title: str) -> Value:
        unit = "mm" if self.row.depth else "in"
        over, up_to = (f"{LENGTH.to_unit(limit, unit):g}" for limit in (self.row.smallest, self.row.largest))
        row = f"shafts over {over} and up to {up_to} {unit}"
        return self._sheet.look_up(id, number, LENGTH, symbol, title, row, self.standard.source, self._d)


def size_key(sheet: Sheet, geometry: Geometry, element: Mounted, key: Key, duty: KeyDuty) -> SizedKey:
    segment = duty.seat.segment
    d = segment.d
    in_inches = geometry.shaft.profile.sections[segment.section].in_inches
    table = _Table(sheet, key, key.standard or _usual_standard(sheet, element.name, key, in_inches), d)
    width = key.width or table.look_up("width", table.row.width, "b", "Key width")
    height = key.height or table.look_up("height", table.row.height, "h", "Key height")
    if max(width.number, height.number) >= LARGEST_KEY * d.number:
        raise key.written.refusal("this key is too large for the shaft's section", "Give a smaller key", kind=SizeError)
    check_wall(sheet, geometry, segment, element.name, key)
    flank = _flank(sheet, key, table, height)
    sheet.consider(key.count)
    carrying = sheet.derive("keys_carrying", keys.KEYS_CARRYING, i=key.count) if key.count.number > 1 else UNITY
    force = sheet.derive("force", keys.FORCE_AT_SURFACE, T=duty.torque, d=d)
    strengths = present(key.yield_strength, duty.shaft_yield, key.hub_yield_strength)
    weakest = sheet.derive("weakest", keys.WEAKEST, S_y_i=strengths)
    common: dict[str, Argument] = {"n_req": duty.safety, "F": force, "i_e": carrying}
    shear = sheet.derive("length_for_shear", keys.LENGTH_FOR_SHEAR, S_y_k=key.yield_strength, b=width, **common)
    pressure = sheet.derive("length_for_pressure", keys.LENGTH_FOR_PRESSURE, S_p=weakest, h_e=flank, **common)
    required = sheet.derive("required_length", keys.REQUIRED_LENGTH, l_s=shear, l_p=pressure)

    ends = key.ends or table.standard.ends
    if not key.ends:
        sheet.assume(f"The key of '{element.name}' has {ends} ends, as is usual under {table.standard.source.short}.")
    idle = width if ends == "round" else None
    length, limit = (key.length, "") if key.length else _standard_length(sheet, element, table, duty, required, idle)
    source = table.standard.source
    return SizedKey(width, height, flank, length, idle, carrying, force, required, limit, source, sheet.notes)


def _usual_standard(sheet: Sheet, name: str, key: Key, shaft_in_inches: bool) -> str:
    standard = standard_of(key, shaft_in_inches)
    why = "metric" if standard == "din6885" else "in inches"
    sheet.assume(f"The key of '{name}' follows {keys.STANDARDS[standard].source.short}, since its sizes are {why}.")
    return standard


def _flank(sheet: Sheet, key: Key, table: _Table, height: Value) -> Value:
    if sunk := tabulated_depth(table.found, height.number):
        depth = table.look_up("depth", sunk, "t_1", "Depth in the shaft")
        flank = sheet.derive("flank", keys.METRIC_FLANK, h=height, t_1=depth)
    else:
        flank = sheet.derive("flank", keys.HALF_FLANK, h=height)
    if flank.number <= 0:
        raise key.written.refusal("this key does not rise above its keyway", "Give a taller key", key.height, SizeError)
    return flank


def _standard_length(
    sheet: Sheet, element: Mounted, table: _Table, duty: KeyDuty, required: Value, idle: Value | None
) -> tuple[Value, str]:
    listed = table.row.lengths
    fitting = [length for length in listed if not _in_the_way(element, duty, length)] or listed[:1]
    needed = required.number + number_of(idle)
    length = next((length for length in fitting if length >= needed and length > number_of(idle)), fitting[-1])
    longer = next((each for each in listed if each > length), None)
    limit = _in_the_way(element, duty, longer) if longer and length < needed else ""
    row = "the shortest listed length that suffices" if length >= needed else "the longest listed length that fits"
    basis = present(required, element.width)
    return sheet.look_up("length", length, LENGTH, "l", "Key length chosen", row, table.standard.source, *basis), limit


def _in_the_way(element: Mounted, duty: KeyDuty, length: float) -> str:
    """What a key of this length would run into, if anything."""
    seat = duty.seat
    reach = seat.reach_of_key(length)
    if obstacle := next((each for each in duty.obstacles if seat.obstructs(each, *reach)), None):
        return f"'{obstacle.name}'"
    if length > seat.extent.length + seat.tolerance:
        return "the end of its seat"
    return "the end of its hub" if element.width and length > element.width.number + seat.tolerance else ""

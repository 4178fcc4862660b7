"""Arranges steps that repeat at many places as tables: each formula once, over all of its substituted values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from shaftspec.trace.expression import variables
from shaftspec.trace.formula import Omissions
from shaftspec.trace.notation import figure, printed_name
from shaftspec.trace.units import System
from shaftspec.trace.value import Place, Value

# In digits: the room for the columns of numbers beside the rows' labels, and what a column takes at least.
ROOM, _NARROWEST, _PADDING = 92, 5, 1.7

Cell = tuple[Value, ...]


@dataclass(eq=False)
class Slot:
    """The same step in each row that has it. `names` are the symbols that its variables are printed as."""

    steps: dict[Place, Value] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)

    def fits(self, step: Value) -> bool:
        first = self.first
        same = (first.formula or first.title, first.symbol) == (step.formula or step.title, step.symbol)
        return same and all(self.names.get(variable, name) == name for variable, name in _names(step).items())

    def add(self, place: Place, step: Value) -> None:
        self.steps[place] = step
        self.names |= _names(step)

    @property
    def first(self) -> Value:
        return next(iter(self.steps.values()))

    @property
    def omissions(self) -> Omissions:
        """What every row leaves out."""
        return tuple(
            omitted
            for omitted in self.first.omissions
            if all(omitted in step.omissions for step in self.steps.values())
        )


@dataclass(frozen=True)
class Table:
    """`cells` go by symbol. `own` are the symbols that need a column whatever their values: results, and inputs that
    some row leaves out."""

    system: System
    slots: tuple[Slot, ...] = ()
    cells: dict[str, dict[Place, Cell]] = field(default_factory=dict)
    own: frozenset[str] = frozenset()

    @cached_property
    def constants(self) -> dict[str, Cell]:
        """The inputs that all rows share."""
        distinct = {symbol: set(cells.values()) for symbol, cells in self.cells.items() if symbol not in self.own}
        return {symbol: cells.pop() for symbol, cells in distinct.items() if len(cells) == 1}

    @cached_property
    def columns(self) -> dict[str, dict[Place, Cell]]:
        return {symbol: cells for symbol, cells in self.cells.items() if symbol not in self.constants}

    @cached_property
    def width(self) -> float:
        return sum(
            _PADDING + max(_NARROWEST, *(_digits(value, self.system) for cell in column.values() for value in cell))
            for column in self.columns.values()
        )

    def rows(self) -> set[Place]:
        return {place for slot in self.slots for place in slot.steps}

    def is_partial(self, slot: Slot) -> bool:
        """Whether other rows get the same result by another formula."""
        return any(other is not slot and other.first.symbol == slot.first.symbol for other in self.slots)

    def extended(self, slot: Slot) -> "Table | None":
        """With one more slot; None if that would overfill the table or give one symbol two meanings."""
        cells, inputs = {symbol: dict(column) for symbol, column in self.cells.items()}, _input_columns(slot)
        result = slot.first.symbol + ("_out" if slot.first.symbol in inputs else "")
        results: dict[Place, Cell] = {place: (step,) for place, step in slot.steps.items()}
        for symbol, column in (inputs | {result: results}).items():
            if any(cells.setdefault(symbol, {}).setdefault(place, cell) != cell for place, cell in column.items()):
                return None
        left_out = {slot.names.get(name, name) for step in slot.steps.values() for name, _ in step.omissions}
        table = Table(self.system, (*self.slots, slot), cells, self.own | left_out | {result})
        return table if not self.slots or table.width <= max(ROOM, self.width) else None


@lru_cache(maxsize=4096)
def _digits(value: Value, system: System) -> int:
    shown = figure(value, system)
    return max(len(shown.digits) + 5 * bool(shown.exponent), len(shown.unit) - 1)


def _names(step: Value) -> dict[str, str]:
    present = [variable for variable, argument in (step.arguments or {}).items() if argument] if step.formula else []
    return {variable: printed_name(step, variable) for variable in present}


def used_inputs(step: Value) -> dict[str, Cell]:
    """The inputs that a step's printed formula shows, by their printed symbols."""
    if not step.formula or not step.arguments:
        return {}
    found: dict[str, Cell] = {}
    for name in variables(step.formula.variant(step.omissions).tree):
        argument = step.arguments[name]
        assert isinstance(argument, Value | Sequence)
        found[printed_name(step, name)] = (argument,) if isinstance(argument, Value) else tuple(argument)
    return found


def _input_columns(slot: Slot) -> dict[str, dict[Place, Cell]]:
    columns: dict[str, dict[Place, Cell]] = {}
    for place, step in slot.steps.items():
        for symbol, cell in used_inputs(step).items():
            columns.setdefault(symbol, {})[place] = cell
    return columns


def _slots(rows: Mapping[Place, Sequence[Value]]) -> list[Slot]:
    """In an order that agrees with every row's own."""
    order: list[Slot] = []
    for place, steps in rows.items():
        own = []
        for step in steps:
            own.append(next((slot for slot in order if place not in slot.steps and slot.fits(step)), None) or Slot())
            own[-1].add(place, step)
        position = len(order)
        for slot in reversed(own):
            if slot in order:
                position = min(position, order.index(slot))
            else:
                order.insert(position, slot)
    return order


def tables(rows: Mapping[Place, Sequence[Value]], system: System) -> Iterator[Table]:
    table = Table(system)
    for slot in _slots(rows):
        longer = table.extended(slot)
        if longer is None:
            yield table
        table = longer or Table(system).extended(slot) or table
    yield table

"""Arranges steps that repeat at many places as tables: each formula once, over all of its substituted values."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from shaftspec.trace.expression import variables
from shaftspec.trace.formula import Omissions
from shaftspec.trace.notation import printed_name
from shaftspec.trace.value import Place, Value

MOST_COLUMNS = 8

Cell = tuple[Value, ...]


@dataclass
class Slot:
    """The same step in each row that has it."""

    steps: dict[Place, Value] = field(default_factory=dict)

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
        left_out = {name for step in slot.steps.values() for name, _ in step.omissions}
        table = Table((*self.slots, slot), cells, self.own | left_out | {result})
        return table if not self.slots or len(table.columns) <= max(MOST_COLUMNS, len(self.columns)) else None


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


def _identity(step: Value) -> Hashable:
    generic = tuple(used_inputs(step)) if step.formula and step.formula.generic else ()
    return step.formula or step.title, step.symbol, generic


def _slots(rows: Mapping[Place, Sequence[Value]]) -> list[Slot]:
    """In an order that agrees with every row's own."""
    order: list[Hashable] = []
    slots: dict[Hashable, Slot] = {}
    for place, steps in rows.items():
        keys: list[Hashable] = []
        for step in steps:
            repeat = 0
            while (_identity(step), repeat) in keys:
                repeat += 1
            keys.append((_identity(step), repeat))
            slots.setdefault(keys[-1], Slot()).steps[place] = step
        position = len(order)
        for key in reversed(keys):
            if key in order:
                position = min(position, order.index(key))
            else:
                order.insert(position, key)
    return [slots[key] for key in order]


def tables(rows: Mapping[Place, Sequence[Value]]) -> Iterator[Table]:
    table = Table()
    for slot in _slots(rows):
        longer = table.extended(slot)
        if longer is None:
            yield table
        table = longer or Table().extended(slot) or table
    yield table

"""Arranges steps that repeat at many places as tables: each formula once, over all of its substituted values."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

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
        return tuple(omitted for omitted in self.first.omissions if all(omitted in step.omissions for step in self.steps.values()))


@dataclass
class Table:
    """Columns are named by symbol. `constants` are the inputs that all rows share."""

    slots: list[Slot] = field(default_factory=list)
    columns: dict[str, dict[Place, Cell]] = field(default_factory=dict)
    constants: dict[str, Cell] = field(default_factory=dict)

    def rows(self) -> set[Place]:
        return {place for slot in self.slots for place in slot.steps}

    def take(self, slot: Slot) -> bool:
        """Adds a slot, unless that would overfill the table or give one symbol two meanings."""
        columns = {symbol: dict(cells) for symbol, cells in self.columns.items()}
        constants, result = dict(self.constants), slot.first.symbol
        incoming = [*_input_columns(slot).items(), (result, {place: (step,) for place, step in slot.steps.items()})]
        for position, (symbol, cells) in enumerate(incoming, 1):
            shared = set(cells.values())
            is_input = position < len(incoming)
            if is_input and symbol not in columns and len(shared) == 1 and len(cells) == len(slot.steps) > 1:
                if constants.setdefault(symbol, next(iter(shared))) not in shared:
                    return False
                continue
            if symbol in constants and shared == {constants[symbol]} and is_input:
                continue
            clash = any(columns.get(symbol, {}).get(place, cell) != cell for place, cell in cells.items())
            if (clash or symbol in constants) and self.slots:
                return False
            columns.setdefault(f"{symbol}_out" if clash else symbol, {}).update(cells)
        if self.slots and len(columns) > max(MOST_COLUMNS, len(self.columns)):
            return False
        self.columns, self.constants = columns, constants
        self.slots.append(slot)
        return True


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
        if not table.take(slot):
            yield table
            table = Table()
            table.take(slot)
    yield table

"""Arranges steps that repeat at many places as tables: each formula once, over all of its substituted values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from shaftspec.report.clamps import without_idle_bounds
from shaftspec.report.symbols import Symbols
from shaftspec.trace.expression import Expression
from shaftspec.trace.notation import figure
from shaftspec.trace.units import System
from shaftspec.trace.value import Place, Value

# In digits: the room for the columns of numbers beside the rows' labels, and what a column takes at least.
ROOM = 92
_NARROWEST = 4
_PADDING = 1.4

Cell = tuple[Value, ...]
Rows = Mapping[Place, Sequence[Value]]


@dataclass(eq=False)
class Slot:
    """The same step in each row that has it. `names` are the symbols that its variables are printed as."""

    symbol: str
    steps: dict[Place, Value] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)
    _inputs: dict[str, dict[Place, Cell]] = field(default_factory=dict)

    def fits(self, step: Value, symbols: Symbols) -> bool:
        first = self.first
        same = (first.formula or first.title, self.symbol) == (step.formula or step.title, symbols.of(step))
        return same and all(
            self.names.get(variable, name) == name for variable, name in symbols.variables(step).items()
        )

    def add(self, place: Place, step: Value, symbols: Symbols) -> None:
        self.steps[place] = step
        self.names |= symbols.variables(step)
        for name, cell in symbols.inputs(step).items():
            self._inputs.setdefault(name, {})[place] = cell

    @property
    def inputs(self) -> dict[str, dict[Place, Cell]]:
        """By symbol, in the order of the formula."""
        variables = self.first.formula.parameters if self.first.formula else ()
        return {self.names[name]: self._inputs[self.names[name]] for name in variables if name in self.names}

    @property
    def first(self) -> Value:
        return next(iter(self.steps.values()))

    @property
    def results(self) -> list[Value]:
        return list(self.steps.values())

    @cached_property
    def tree(self) -> Expression:
        """Its formula, without what every row leaves out."""
        steps = self.results
        assert self.first.formula
        omissions = tuple(each for each in self.first.omissions if all(each in step.omissions for step in steps))
        # No row prints a factor that some leave out, if the others drop its whole term.
        unprinted = {name: number for step in steps for name, number in step.omissions if name not in self.names}
        omissions = tuple((unprinted | dict(omissions)).items())
        return without_idle_bounds(self.first.formula.variant(omissions).tree, steps)

    @cached_property
    def equation(self) -> object:
        """Equal for slots that would be printed alike."""
        if self.first.formula:
            return self.symbol, self.tree, frozenset(self.names.items())
        return self.symbol, self.first.title, frozenset(step.basis for step in self.results)

    @property
    def left_out(self) -> set[str]:
        """The symbols that some rows have and others leave out."""
        return {self.names[name] for step in self.steps.values() for name, _ in step.omissions if name in self.names}


class Heading(NamedTuple):
    """Of a column. A step that takes in a value of its own symbol, such as that of the row before, needs two."""

    symbol: str
    is_second: bool = False


@dataclass(frozen=True)
class Table:
    """`own` are the columns that are needed whatever their values: results, and inputs that some row leaves out."""

    system: System
    slots: tuple[Slot, ...] = ()
    cells: dict[Heading, dict[Place, Cell]] = field(default_factory=dict)
    own: frozenset[Heading] = frozenset()

    @cached_property
    def constants(self) -> dict[str, Cell]:
        """The inputs that all rows share."""
        distinct = {heading: set(cells.values()) for heading, cells in self.cells.items() if heading not in self.own}
        return {heading.symbol: cells.pop() for heading, cells in distinct.items() if len(cells) == 1}

    @cached_property
    def columns(self) -> dict[Heading, dict[Place, Cell]]:
        return {
            heading: cells
            for heading, cells in self.cells.items()
            if heading in self.own or heading.symbol not in self.constants
        }

    @cached_property
    def widths(self) -> list[float]:
        return [
            _PADDING + max(_NARROWEST, *(digits(value, self.system) for cell in column.values() for value in cell))
            for column in self.columns.values()
        ]

    def rows(self) -> set[Place]:
        return {place for slot in self.slots for place in slot.steps}

    def extended(self, slot: Slot) -> "Table | None":
        """With one more slot; None if that would overfill the table or put two values in one cell."""
        cells = {heading: dict(column) for heading, column in self.cells.items()}
        result = Heading(slot.symbol, slot.symbol in slot.inputs)
        added = {Heading(symbol): column for symbol, column in slot.inputs.items()}
        added[result] = {place: (step,) for place, step in slot.steps.items()}
        for heading, column in added.items():
            if any(cells.setdefault(heading, {}).setdefault(place, cell) != cell for place, cell in column.items()):
                return None
        table = Table(self.system, (*self.slots, slot), cells, self.own | {result, *map(Heading, slot.left_out)})
        return table if not self.slots or sum(table.widths) <= max(ROOM, sum(self.widths)) else None


def digits(value: Value, system: System) -> float:
    """The width of a value, or of its unit if that is wider."""
    shown = figure(value, system)
    return max(len(shown.digits) - 0.4 * ("." in shown.digits) + 5 * bool(shown.exponent), 0.9 * len(shown.unit) - 1)


def slots(rows: Rows, symbols: Symbols, by_case: bool = False) -> list[Slot]:
    """In an order that agrees with every row's own. With `by_case`, a slot holds the steps of one load case."""
    order: list[Slot] = []
    for place, steps in rows.items():
        own = []
        for step in steps:
            open_slots = (slot for slot in order if place not in slot.steps and slot.fits(step, symbols))
            fitting = (slot for slot in open_slots if not by_case or case_of(slot.first) == case_of(step))
            own.append(next(fitting, None) or Slot(symbols.of(step)))
            own[-1].add(place, step, symbols)
        position = len(order)
        for slot in reversed(own):
            if slot in order:
                position = min(position, order.index(slot))
            else:
                order.insert(position, slot)
    return order


def case_of(value: Value) -> str:
    return value.place.case if value.place else ""


def tables(rows: Rows, symbols: Symbols, system: System) -> Iterator[Table]:
    table = Table(system)
    for slot in slots(rows, symbols):
        longer = table.extended(slot)
        if longer is None:
            yield table
        table = longer or Table(system).extended(slot) or table
    yield table

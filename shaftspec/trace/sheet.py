"""Writes the steps of one stage of a calculation."""

import math
from collections.abc import Iterable
from functools import cache

from shaftspec.errors import SizeError
from shaftspec.trace.formula import Formula, Gap, Source, Variant
from shaftspec.trace.numbers import quantity_text
from shaftspec.trace.record import Notes, Notice
from shaftspec.trace.units import LENGTH, Kind, System
from shaftspec.trace.value import Absent, Alias, Argument, Chapter, Choice, Option, Origin, Place, Unity, Value

DEFINITION = Source("Definition")
_NOWHERE = Place()
_GAPS: dict[type, Gap] = {Unity: Gap.UNITY, Absent: Gap.NOTHING_ACTS}


@cache
def _variant(formula: Formula, gaps: tuple[tuple[str, type], ...]) -> Variant:
    """`gaps` holds the name and the type of each absent argument."""
    return formula.variant(tuple((name, formula.stand_in(name, _GAPS.get(kind, Gap.MISSING))) for name, kind in gaps))


class Sheet:
    """Writes into one stage's notes, under an id prefix and at a place in the report."""

    __slots__ = ("case_prefix", "notes", "place", "prefix")

    def __init__(self, notes: Notes, prefix: str = "", place: Place = _NOWHERE, case_prefix: str = "") -> None:
        self.notes = notes
        self.prefix = prefix
        self.place = place
        self.case_prefix = case_prefix

    @classmethod
    def unrecorded(cls, anchor: Value, system: System = "si") -> "Sheet":
        """A scratch sheet, where no other is at hand."""
        return cls(Notes(anchor, system, keep=False))

    @property
    def system(self) -> System:
        return self.notes.system

    def fresh(self) -> "Sheet":
        """The same place, on notes of its own. A step is recorded with those, or when a later step uses it."""
        notes = Notes(self.notes.anchor, self.notes.system, self.notes.keep)
        return Sheet(notes, self.prefix, self.place, self.case_prefix)

    def scratch(self) -> "Sheet":
        """A sheet for trial evaluations, which leave no trace."""
        return Sheet(Notes(self.notes.anchor, self.notes.system, keep=False))

    def case(self, label: str, prefix: str) -> "Sheet":
        chapter, heading, detail, _, row, order = self.place
        return Sheet(self.notes, self.prefix, Place(chapter, heading, detail, label, row, order), prefix)

    def block(self, chapter: Chapter, heading: str, prefix: str = "", detail: str = "") -> "Sheet":
        return Sheet(self.notes, prefix, Place(chapter, heading, detail, self.place.case), self.case_prefix)

    def part(self, heading: str, detail: str = "") -> "Sheet":
        """The same row and ids under another heading."""
        chapter, _, _, case, row, order = self.place
        return Sheet(self.notes, self.prefix, Place(chapter, heading, detail, case, row, order), self.case_prefix)

    def row(self, label: str, prefix: str = "", order: float = 0) -> "Sheet":
        chapter, heading, detail, case, _, _ = self.place
        place = Place(chapter, heading, detail, case, label, order)
        return Sheet(self.notes, self.prefix + prefix, place, self.case_prefix)

    def derive(self, id: str, formula: Formula, symbol: str = "", title: str = "", /, **arguments: Argument) -> Value:
        """Evaluates a formula. An argument may be None, an empty list or UNITY only where the formula says so."""
        if all(arguments.values()):
            variant = formula.whole
        else:
            gaps: list[tuple[str, type]] = [(name, type(given)) for name, given in arguments.items() if not given]
            variant = _variant(formula, tuple(gaps))
        try:
            number = variant.evaluate(**arguments) + 0.0
        except (ArithmeticError, ValueError):
            number = math.nan
        symbol = symbol or formula.symbol
        title = title or formula.title
        if variant.vanishes:
            causes = [given for given in arguments.values() if isinstance(given, Absent)]
            return self.absent(id, formula.kind, symbol, title, causes)
        id = self.case_prefix + self.prefix + id
        return self._keep(
            Value(id, number, formula.kind, symbol, title, "derived", self.place, formula, arguments, variant.omissions)
        )

    def absent(self, id: str, kind: Kind, symbol: str, title: str, causes: Iterable[Value] = ()) -> Value:
        arguments = {"": list(causes) or [self.notes.anchor]}
        id = self.case_prefix + self.prefix + id
        return self._keep(Absent(id, 0.0, kind, symbol, title, "derived", None, None, arguments, (), "nothing acts"))

    def alias(self, id: str, value: Value, title: str = "") -> Value:
        """Publishes a value under this id too. The report shows it once, where it was made."""
        if self.notes.keep:
            id = self.case_prefix + self.prefix + id
            title = title or value.title
            second = Alias(id, value.number, value.kind, value.symbol, title, "derived", arguments={"": value})
            self.notes.steps.append(value if value.id == id else second)
        return value

    def look_up(
        self, id: str, number: float, kind: Kind, symbol: str, title: str, row: str, source: Source, *by: Value
    ) -> Value:
        return self._stated("looked_up", id, number, kind, symbol, title, row, source, by)

    def numerical(
        self, id: str, number: float, kind: Kind, symbol: str, title: str, method: str, inputs: Iterable[Value]
    ) -> Value:
        return self._stated("numerical", id, number, kind, symbol, title, method, None, inputs)

    def default(
        self, id: str, number: float, kind: Kind, symbol: str, title: str, why: str, source: Source | None = None
    ) -> Value:
        """An assumed value. It enters the record when a step uses it."""
        id = self.case_prefix + self.prefix + id
        return Value(id, number, kind, symbol, title, "assumed", basis=why, source=source)

    def consider(self, *values: Value | None) -> None:
        """Records values that chose a branch of the calculation without entering a formula."""
        if self.notes.keep:
            self.notes.steps += [value for value in values if value is not None]

    def include(self, notes: Notes) -> None:
        """Takes over what another stage wrote, since this one rests on it."""
        own = self.notes
        if own.keep:
            own.steps += notes.steps
            own.warnings += notes.warnings
            own.conditions += notes.conditions
            own.assumptions += notes.assumptions
            own.remarks += notes.remarks

    def take(self, option: Option[Choice]) -> Choice:
        """What the spec chose, or the default, which is then noted as an assumption."""
        if option.assumption:
            self.assume(option.assumption)
        return option.chosen

    def warn(self, code: str, message: str) -> None:
        if self.notes.keep:
            self.notes.warnings.append(Notice(code, message))

    def require(self, code: str, message: str) -> None:
        """A condition: what must be true for the verdict to hold. The message names the key that settles it."""
        if self.notes.keep:
            self.notes.conditions.append(Notice(code, message))

    def assume(self, statement: str) -> None:
        if self.notes.keep:
            self.notes.assumptions.append(statement)

    def remark(self, text: str) -> None:
        """A sentence under this sheet's heading."""
        if self.notes.keep:
            self.notes.remarks.append((self.place.block, text))

    def feature(self, value: Value | None) -> None:
        """A check's step is then printed although no finding rests on it. Any other is worked in a full report."""
        if value is not None and value.place:
            self.notes.featured.append(value.place)

    def show(self, value: Value) -> str:
        return value.text(self.notes.system)

    def length(self, length: float) -> str:
        return self.amount(length, LENGTH)

    def amount(self, number: float, kind: Kind) -> str:
        return quantity_text(number, kind, self.notes.system, exact=False)

    def _stated(
        self,
        origin: Origin,
        id: str,
        number: float,
        kind: Kind,
        symbol: str,
        title: str,
        basis: str,
        source: Source | None,
        inputs: Iterable[Value],
    ) -> Value:
        id = self.case_prefix + self.prefix + id
        arguments = {"": list(inputs)}
        return self._keep(
            Value(id, float(number) + 0.0, kind, symbol, title, origin, self.place, None, arguments, (), basis, source)
        )

    def _keep(self, value: Value) -> Value:
        if not math.isfinite(value.number):
            cause = f"'{value.title}' ({value.id}) has no finite value"
            raise self.notes.refusal(value, cause, "Check the sizes and units of its inputs", SizeError)
        if self.notes.keep:
            self.notes.steps.append(value)
        return value

"""A number that knows where it came from."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from shaftspec.errors import Location
from shaftspec.trace.formula import Formula, Omissions, Source
from shaftspec.trace.numbers import quantity_text
from shaftspec.trace.units import LENGTH, Kind, System

Origin = Literal["given", "assumed", "looked_up", "derived", "numerical"]


class Place(NamedTuple):
    """Where a step stands in a report. Steps that share a heading and differ in case or row can form a table."""

    chapter: str = ""
    heading: str = ""
    case: str = ""
    row: str = ""


class Unity:
    """Passed for a factor that does not apply, which the printed formula then leaves out."""

    def __bool__(self) -> bool:
        return False


UNITY = Unity()


@dataclass(slots=True, eq=False, repr=False)
class Value:
    """One step. Not frozen, since that triples the cost of a search; nothing changes a value once it is made."""

    id: str
    number: float
    kind: Kind
    symbol: str
    title: str
    origin: Origin
    place: Place | None = None
    formula: Formula | None = None
    arguments: "Mapping[str, Argument] | None" = None
    omissions: Omissions = ()
    basis: str = ""
    source: Source | None = None
    location: Location | None = None

    def __repr__(self) -> str:
        return f"<{self.id} = {self.text()}>"

    @property
    def exact(self) -> bool:
        """Whether all digits are printed. Positions are, since their differences matter."""
        return self.origin not in ("derived", "numerical") or self.kind is LENGTH

    def text(self, system: System = "si") -> str:
        return quantity_text(self.number, self.kind, system, self.exact)

    def inputs(self) -> "Iterator[Value]":
        for argument in (self.arguments or {}).values():
            if isinstance(argument, Value):
                yield argument
            elif isinstance(argument, list | tuple):
                yield from argument

    def nearest_location(self) -> Location | None:
        """The line of the closest given value that this one rests on."""
        queue, seen = [self], {self}
        for value in queue:
            if value.location:
                return value.location
            fresh = [source for source in value.inputs() if source not in seen]
            seen.update(fresh)
            queue += fresh
        return None


class Absent(Value):
    """Zero because nothing of the kind acts. It is false, and formulas drop the terms that hold it."""

    __slots__ = ()

    def __bool__(self) -> bool:
        return False


Argument = Value | Sequence[Value] | Unity | None


def present(*values: Value | None) -> list[Value]:
    return [value for value in values if value]

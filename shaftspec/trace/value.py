"""A number that knows where it came from."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, Literal, NamedTuple, TypeVar

from shaftspec.errors import Location
from shaftspec.trace.formula import Formula, Omissions, Source
from shaftspec.trace.numbers import quantity_text
from shaftspec.trace.units import LENGTH, Kind, System

Origin = Literal["given", "assumed", "looked_up", "derived", "numerical"]
# The method of a whole number of things.
COUNTED = "counted"


class Chapter(NamedTuple):
    """A chapter of the report. Chapters stand in the order of `position`; a check's own follows the analyses.

    `template` names its file in templates/chapters. That of a check prints the working and then the findings.
    """

    key: str
    title: str
    position: float = 500
    template: str = "check"


class Place(NamedTuple):
    """Where a step stands in a report. Steps under one heading that differ in case or row can form a table.

    Headings that differ only in `detail` stand together. Rows stand in rising `order`, and else as they were made.
    """

    chapter: Chapter | None = None
    heading: str = ""
    detail: str = ""
    case: str = ""
    row: str = ""
    order: float = 0

    @property
    def block(self) -> "Place":
        """The place of the heading alone."""
        return Place(self.chapter, self.heading, self.detail)

    @property
    def title(self) -> str:
        return f"{self.heading}: {self.detail}" if self.detail else self.heading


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
    def given(self) -> bool:
        return self.origin == "given"

    @property
    def key(self) -> str:
        """The last part of the id, by which a message names an input."""
        return self.id.rpartition(".")[2]

    @property
    def exact(self) -> bool:
        """Whether all digits are printed. Positions are, since their differences matter."""
        is_a_displacement = self.origin == "numerical" and abs(self.number) < 1
        is_a_position = self.kind is LENGTH and not is_a_displacement
        return self.origin not in ("derived", "numerical") or is_a_position or self.basis == COUNTED

    def text(self, system: System = "si") -> str:
        return quantity_text(self.number, self.kind, system, self.exact)

    def inputs(self) -> "Iterator[Value]":
        for argument in (self.arguments or {}).values():
            if isinstance(argument, Value):
                yield argument
            elif isinstance(argument, list | tuple):
                yield from argument

    def copied(self, id: str, arguments: "Mapping[str, Argument]") -> "Value":
        """`dataclasses.replace` takes four times as long, and a train copies every value."""
        named = self.number, self.kind, self.symbol, self.title, self.origin, self.place, self.formula
        return type(self)(id, *named, arguments, self.omissions, self.basis, self.source, self.location)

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


class Alias(Value):
    """Another value under a second id."""

    __slots__ = ()


Choice = TypeVar("Choice", covariant=True)


@dataclass(frozen=True)
class Option(Generic[Choice]):
    """A word or a flag of the spec. If it was left out, `assumption` says so, for the steps that rest on it."""

    chosen: Choice
    key: str
    location: Location | None = None
    assumption: str = ""

    @property
    def given(self) -> bool:
        return not self.assumption


Argument = Value | Sequence[Value] | Unity | None


def present(*values: Value | None) -> list[Value]:
    return [value for value in values if value]


def number_of(value: Value | None) -> float:
    return value.number if value else 0.0


def acting(value: Value | None) -> Value | None:
    """None for a load that is zero, so that its term is left out."""
    return value if value and value.number else None


def if_given(value: Value) -> Value | None:
    """None for a default."""
    return value if value.given else None

"""A validated spec: mappings whose entries are traced values, words, lists and further mappings."""

from collections.abc import Callable, Collection, Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple

from shaftspec.errors import Location, SpecError, refusal
from shaftspec.spec.nodes import Broken
from shaftspec.spec.quantities import parse_quantity
from shaftspec.spec.schema import Schema, variants
from shaftspec.trace.units import KINDS
from shaftspec.trace.value import Value

Listener = Callable[[str], None]


class AlreadyReportedError(Exception):
    """Raised on reading an entry whose fault is known, so that only what depends on it is skipped."""


class Leaf(NamedTuple):
    """A single entry: its text as typed, its meaning, and for a quantity the unit in which it was written."""

    location: Location
    title: str
    text: str
    meaning: Value | str | bool
    unit: str = ""


class Items(NamedTuple):
    location: Location
    items: tuple["Entry", ...]

    def values(self) -> list[Value]:
        return [_value(item) for item in self.items]


class Fields:
    """A read-only mapping of the spec. A key that is left out gives the schema's default, marked as assumed."""

    def __init__(self, path: str, location: Location, schema: Schema, entries: Mapping[str, "Entry"]) -> None:
        self.path = path
        self.location = location
        self.schema = schema
        self.entries: Mapping[str, Entry] = MappingProxyType(dict(entries))
        self._defaults: dict[str, Value] = {}

    def accepts(self, key: str) -> bool:
        """Whether the schema has this key. A mapping of names has any."""
        return "properties" not in self.schema or key in self.schema["properties"]

    def __contains__(self, key: str) -> bool:
        """Asking for a key that the schema lacks is a slip of the program, and must not read as "left out"."""
        if key not in self.entries and not self.accepts(key):
            raise KeyError(f"the schema of '{self.path}' has no key '{key}'")
        return key in self.entries

    def given(self, *keys: str) -> list[str]:
        return [key for key in keys if key in self]

    def entry(self, key: str) -> "Entry | None":
        entry = self.entries[key] if key in self else None
        if isinstance(entry, Broken):
            raise AlreadyReportedError
        return entry

    def optional(self, key: str) -> Value | None:
        entry = self.entry(key)
        return None if entry is None else _value(entry)

    def value(self, key: str) -> Value:
        return self.optional(key) or self._default(key)

    def needed(self, key: str, by: str) -> Value:
        if key not in self:
            raise self.refusal(None, f"{by} needs '{key}'", f"Add it: {self._schema_of(key)['title'].lower()}")
        return self.value(key)

    def word(self, key: str, assume: Listener | None = None) -> str:
        """A choice or a text. If its default is taken, `assume` is told."""
        return str(self.meaning(key, assume))

    def flag(self, key: str, assume: Listener | None = None) -> bool:
        return bool(self.meaning(key, assume))

    def unit(self, key: str) -> str:
        entry = self.entry(key)
        return entry.unit if isinstance(entry, Leaf) else ""

    def text(self, key: str) -> str:
        """The entry as it was typed."""
        entry = self.entry(key)
        return entry.text if isinstance(entry, Leaf) else ""

    def group(self, key: str) -> "Fields":
        """A nested mapping; an empty one if it is left out."""
        entry = self.entry(key)
        if isinstance(entry, Fields):
            return entry
        schema = self._schema_of(key)
        return Fields(join(self.path, key), self.locate(key), variants(schema).get("object", schema), {})

    def items(self, key: str) -> Items:
        entry = self.entry(key)
        return entry if isinstance(entry, Items) else Items(self.location, ())

    def overridden(self, override: "Fields", dropped: Collection[str]) -> "Fields":
        kept = {key: entry for key, entry in self.entries.items() if key not in dropped}
        merged = Fields(self.path, override.location, self.schema, kept | dict(override.entries))
        merged._defaults = self._defaults
        return merged

    def locate(self, key: str | None) -> Location:
        return self.entries[key].location if key is not None and key in self.entries else self.location

    def refusal(self, key: str | None, cause: str, remedy: str, kind: type[SpecError] = SpecError) -> SpecError:
        return refusal(self.locate(key), f"{self.path}: {cause}" if self.path else cause, remedy, kind)

    def refusal_at(self, value: Value, cause: str, remedy: str) -> SpecError:
        return refusal(value.location or self.location, f"{self.path}: {cause}", remedy)

    def at_most_one(self, *keys: str) -> str | None:
        """Which of several ways to say the same thing is used."""
        given = self.given(*keys)
        if len(given) > 1:
            raise self.refusal(given[1], f"'{given[0]}' and '{given[1]}' cannot both be given", "Remove one of them")
        return given[0] if given else None

    def _schema_of(self, key: str) -> Schema:
        schema: Schema = self.schema["properties"][key]
        return schema

    def meaning(self, key: str, assume: Listener | None = None) -> Value | str | bool:
        entry = self.entry(key)
        if isinstance(entry, Leaf):
            return entry.meaning
        schema = self._schema_of(key)
        default: str | bool = schema.get("default", "")
        if assume:
            assume(_in_words(self.path, key, schema))
        return default

    def _default(self, key: str) -> Value:
        if key not in self._defaults:
            schema = self._schema_of(key)
            kind = KINDS[schema["x-quantity"]]
            number, _ = parse_quantity(str(schema["default"]), kind)
            id, symbol, why = f"spec.{join(self.path, key)}", schema["x-symbol"], schema["x-assumed"]
            self._defaults[key] = Value(id, number, kind, symbol, schema["title"], "assumed", basis=why)
        return self._defaults[key]


Entry = Leaf | Items | Fields | Broken


def join(path: str, key: str | int) -> str:
    return f"{path}.{key}" if path else str(key)


def as_fields(entry: Entry) -> Fields:
    if not isinstance(entry, Fields):
        raise AlreadyReportedError
    return entry


def leaves(entry: Entry, path: str = "") -> Iterator[tuple[str, Leaf]]:
    """Every single entry with its path. List items count from 1."""
    if isinstance(entry, Leaf):
        yield path, entry
    elif isinstance(entry, Items):
        for number, item in enumerate(entry.items, 1):
            yield from leaves(item, join(path, number))
    elif isinstance(entry, Fields):
        if not entry.entries and path.startswith(("checks.", "load_cases.")):
            yield path, Leaf(entry.location, entry.schema["title"], "{}", "{}")
        for key, child in entry.entries.items():
            yield from leaves(child, join(path, key))


def _value(entry: Entry) -> Value:
    if not isinstance(entry, Leaf) or not isinstance(entry.meaning, Value):
        raise AlreadyReportedError
    return entry.meaning


def _in_words(path: str, key: str, schema: Schema) -> str:
    """Of a choice or a flag that is left out."""
    family, _, rest = path.partition(".")
    name = rest.removesuffix(".connection")
    of_a_part = f" of '{name}'" if family in ("elements", "notches", "bearings") and name else ""
    default, why = schema.get("default", ""), schema.get("x-assumed")
    if isinstance(default, bool) and why:
        return f"By default, {why}."
    return f"{schema['title']}{of_a_part}, by default: {default}{f' ({why})' if why else ''}."

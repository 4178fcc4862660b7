"""A shaft's validated spec, while its mates fill in what it leaves out."""

import math
from collections.abc import Sequence

from shaftspec.analysis.loads.torques import IMBALANCE_TOLERANCE
from shaftspec.errors import Location
from shaftspec.spec.fields import Entry, Fields, Leaf, join
from shaftspec.spec.files import Within
from shaftspec.trace.record import Notice
from shaftspec.trace.value import Value
from shaftspec.train.namespace import Namespace
from shaftspec.train.refusals import clash

Path = tuple[str, ...]
# As for the torques on one shaft: rounded figures agree no better.
AGREEMENT = IMBALANCE_TOLERANCE


class Draft:
    """`stated` is what the user wrote, and `fields` that with what was filled in."""

    def __init__(
        self, name: str, stated: Fields, files: Within, warnings: Sequence[Notice], namespace: Namespace
    ) -> None:
        self.name = name
        self.stated = stated
        self.fields = stated
        self.files = files
        self.warnings = list(warnings)
        self._namespace = namespace

    def leaf(self, path: Path) -> Leaf | None:
        entry: Entry | None = self.fields
        for key in path:
            entry = entry.entries.get(key) if isinstance(entry, Fields) else None
        return entry if isinstance(entry, Leaf) else None

    def value(self, path: Path) -> Value | None:
        """Under the train's name for it."""
        leaf = self.leaf(path)
        return self.of_the_train(leaf.meaning) if leaf and isinstance(leaf.meaning, Value) else None

    def of_the_train(self, value: Value) -> Value:
        return self._namespace.origin(self.name, value)

    def element(self, name: str) -> Fields:
        return self.fields.group("elements").group(name)

    def put(self, path: Path, meaning: Value | str | bool, location: Location, basis: str = "") -> None:
        """A value is one of the train's, and `basis` tells the shaft's reader where it comes from."""
        self.fields = self._with(self.fields, path, meaning, location, basis)

    def _with(self, fields: Fields, path: Path, meaning: Value | str | bool, location: Location, basis: str) -> Fields:
        key, *rest = path
        entry: Entry
        if rest:
            is_an_override = key not in fields.entries and "properties" not in fields.schema
            own = Fields(join(fields.path, key), location, self.element(key).schema, {}) if is_an_override else None
            entry = self._with(own or fields.group(key), tuple(rest), meaning, location, basis)
        else:
            schema = fields.schema["properties"][key]
            if isinstance(meaning, Value):
                id = f"linked.{join(fields.path, key)}"
                owner = f" of {fields.path.rpartition('elements.')[2]}" if "elements." in fields.path else ""
                meaning = self._namespace.lend(meaning, id, schema["x-symbol"], schema["title"] + owner, basis)
            entry = Leaf(location, schema["title"], "" if isinstance(meaning, Value) else str(meaning), meaning)
        return fields.overridden(Fields(fields.path, fields.location, fields.schema, {key: entry}), ())


def agree(first: Value | str | bool, second: Value | str | bool) -> bool:
    if isinstance(first, Value) and isinstance(second, Value):
        return math.isclose(first.number, second.number, rel_tol=AGREEMENT, abs_tol=1e-9)
    return first == second


def share(drafts: Sequence[Draft], path: Path) -> None:
    """A key that holds for the whole train goes from the shaft that states it to the others."""
    stated = [(draft, leaf) for draft in drafts if (leaf := draft.leaf(path))]
    if not stated:
        return
    giver, first = stated[0]
    for draft in drafts:
        own = draft.leaf(path)
        if not own:
            draft.put(path, giver.value(path) or first.meaning, first.location, f"as for shaft {giver.name}")
        elif not agree(own.meaning, first.meaning):
            cause = f"{'.'.join(path)} is {own.text} for '{draft.name}', but {first.text} for '{giver.name}'"
            raise clash(own.location, first.location, cause, "It holds for the whole train, so give it once")

"""Composes YAML into nodes that keep their position and their text. Nothing is typed here: the schema does that."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from shaftspec import limits
from shaftspec.errors import Location, Problem, SpecError, refusal
from shaftspec.spec.encoding import UNPRINTABLE

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = f"the nesting is deeper than the limit of {limits.NESTING}"
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq"))}


class Scalar(NamedTuple):
    location: Location
    text: str
    plain: bool = True

    @property
    def empty(self) -> bool:
        return self.plain and self.text in ("", "~", "null", "Null", "NULL")


class Sequence(NamedTuple):
    location: Location
    items: tuple["Node", ...]


class Mapping(NamedTuple):
    location: Location
    entries: dict[str, tuple[Location, "Node"]]


class Broken(NamedTuple):
    """A value whose fault has been reported."""

    location: Location


Node = Scalar | Sequence | Mapping | Broken
Entries = dict[str, tuple[Location, Node]]


def compose(text: str, file: str, problems: list[Problem]) -> Node:
    """Adds the faults that leave the rest readable to `problems`, and raises for those that do not."""
    try:
        return _Composer(yaml.parse(text, _LOADER), file, problems).document()
    except yaml.MarkedYAMLError as error:
        raise SpecError([*problems, _syntax_problem(error, text.split("\n"), file)]) from None
    except yaml.YAMLError as error:
        raise refusal(Location(file), f"this is not YAML ({error})", "Save the spec as plain UTF-8 text") from None


def _syntax_problem(error: yaml.MarkedYAMLError, lines: list[str], file: str) -> Problem:
    mark, opening = error.problem_mark, error.context_mark
    line, column = (min(mark.line, len(lines) - 1), mark.column) if mark else (0, 0)
    location = Location(file, line + 1, column + 1)
    if "\t" in lines[line][: column + 1]:
        return Problem(location, "this line is indented with a tab, which YAML forbids", "Indent with spaces")
    if lines[line].startswith("```"):
        return Problem(location, "this line is a Markdown code fence", "Delete the lines of backticks")
    if "nesting depth" in str(error.problem):
        return Problem(location, _TOO_DEEP, "Check the brackets")
    if lines[line].startswith(("<<<<<<<", "=======", ">>>>>>>")) or any(x.startswith("<<<<<<< ") for x in lines):
        return Problem(location, "the file holds an unresolved git merge conflict", "Resolve it and remove the markers")
    context = f" {error.context} that starts on line {opening.line + 1}" if opening and error.context else ""
    remedy = "Check the indentation and brackets, put a space after each colon, and quote text that holds ': ' or '#'"
    return Problem(location, f"this is not valid YAML: {error.problem}{context}", remedy)


class _Composer:
    def __init__(self, events: Iterator[Any], file: str, problems: list[Problem]) -> None:
        self._events = events
        self._file = file
        self._problems = problems
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._count = 0

    def document(self) -> Node:
        found = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if not (isinstance(node, Scalar) and node.empty):
                    found.append(node)
        if not found:
            raise refusal(Location(self._file), "the file is empty", "Start a spec with 'shaftspec init'")
        if len(found) > 1:
            raise refusal(found[1].location, "a second YAML document starts here", "Keep one shaft to a file")
        return found[0]

    def _node(self, event: Any, depth: int) -> Node:
        location = Location(self._file, event.start_mark.line + 1, event.start_mark.column + 1)
        if depth > limits.NESTING:
            raise refusal(location, _TOO_DEEP, "Check the brackets")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                cause = f"the alias *{event.anchor} has no finished anchor before it"
                raise refusal(location, cause, f"Define &{event.anchor} above, outside this value")
            node, size = self._anchors[event.anchor or ""]
            self._grow(size, location)
            return node
        if event.tag not in _HARMLESS_TAGS:
            raise refusal(location, f"the YAML tag {event.tag!r} is not allowed", "Remove it, or quote the text")
        before = self._count
        self._grow(1, location)
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, location)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Sequence(location, tuple(self._children(depth)))
        else:
            node = self._mapping(location, list(self._children(depth)), event.flow_style)
        if event.anchor:
            self._anchors[event.anchor] = node, self._count - before
        return node

    def _grow(self, size: int, location: Location) -> None:
        self._count += size
        if self._count > limits.NODES:
            cause = f"with its aliases expanded, the file has more than the limit of {limits.NODES} keys and values"
            raise refusal(location, cause, "Remove nested aliases, and keep one shaft to a file")

    def _children(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield self._node(event, depth + 1)

    def _scalar(self, event: Any, location: Location) -> Node:
        if len(event.value) > limits.TEXT_LENGTH:
            cause = f"this text is longer than the limit of {limits.TEXT_LENGTH} characters"
            raise refusal(location, cause, "Shorten it, or look for a missing quote")
        if found := UNPRINTABLE.search(event.value):
            raise refusal(location, f"this text holds the control character U+{ord(found[0]):04X}", "Delete it")
        return Scalar(location, event.value, not event.style)

    def _mapping(self, location: Location, children: list[Node], flow: bool) -> Mapping:
        entries: dict[str, tuple[Location, Node]] = {}
        merged: dict[str, tuple[Location, Node]] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                self._problems.append(Problem(key.location, "a key must be plain text", "Check the brackets"))
            elif key.text == "<<" and key.plain:
                for source in value.items if isinstance(value, Sequence) else (value,):
                    if isinstance(source, Mapping):
                        merged = source.entries | merged
                    else:
                        self._problems.append(Problem(key.location, "'<<' merges mappings only", "Write <<: *anchor"))
            elif flow and isinstance(value, Scalar) and not value.text and self._split_by_comma(entries, key):
                continue
            elif key.text in entries:
                cause = f"'{key.text}' is repeated; it first stands on line {entries[key.text][0].line}"
                self._problems.append(Problem(key.location, cause, "Rename or remove one of the two"))
                entries[key.text] = entries[key.text][0], Broken(key.location)
            else:
                entries[key.text] = key.location, value
        return Mapping(location, merged | entries)

    def _split_by_comma(self, entries: dict[str, tuple[Location, Node]], tail: Scalar) -> bool:
        """Reports `{at: 12,5 mm}`, which YAML reads as the value 12 and a key '5 mm'."""
        if not entries or not re.match(r"\d", tail.text):
            return False
        key, (key_location, head) = next(reversed(entries.items()))
        if not isinstance(head, Scalar) or not re.search(r"\d$", head.text):
            return isinstance(head, Broken)
        cause = f"the comma in '{head.text},{tail.text}' splits the {{...}} mapping, so '{key}' would be {head.text}"
        remedy = "Write a decimal point and no thousands separator, or quote a value that has a decimal comma"
        self._problems.append(Problem(head.location, cause, remedy))
        entries[key] = key_location, Broken(head.location)
        return True

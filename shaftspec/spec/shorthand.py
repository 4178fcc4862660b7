"""Writes out a value that stands for other keys, as `Ø60 k6` does for a diameter and a fit.

A key names its kind of shorthand in `x-shorthand`.
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from shaftspec.errors import Location
from shaftspec.spec.nodes import Mapping, Node, Scalar
from shaftspec.spec.schema import Schema
from shaftspec.spec.spelling import key_named

# Only a capital M: m6 is a fit.
_THREAD = re.compile(r"M ?(\d+(?:[.,]\d+)?)(?![\d.,]).*")
# A fit follows a space or a digit, so that `60 mm2` is no fit m2 on 60 m. Nor is `6e1` one.
_FIT = re.compile(r"(.*?\S)(?:\s+|(?<=[\d\"])(?![eE]))((?:[A-Z]{1,2}\d{1,2} ?/ ?)?(?:js|JS|z[abc]|[A-Za-z])\d{1,2})")
_SHARE_OF_SPAN = re.compile(r"(?:l|span) ?/ ?(\d.*)", re.IGNORECASE)


def _seat(text: str) -> dict[str, str]:
    if thread := _THREAD.fullmatch(text):
        return {"diameter": f"{thread[1]} mm", "thread": text}
    if fitted := _FIT.fullmatch(text):
        # ISO 286 is metric, so a fit settles the unit.
        size = f"{fitted[1]} mm" if fitted[1][-1].isdecimal() else fitted[1]
        return {"diameter": size, "fit": fitted[2]}
    return {}


def _share_of_span(text: str) -> dict[str, str]:
    found = _SHARE_OF_SPAN.fullmatch(text)
    return {"span_ratio": found[1]} if found else {}


class Shorthand(NamedTuple):
    """`pattern` lets an editor through what starts with a letter."""

    expand: Callable[[str], dict[str, str]]
    pattern: str


SHORTHANDS = {
    "seat": Shorthand(_seat, r"^M ?[0-9]|[A-Za-z][0-9]+$"),
    "share_of_span": Shorthand(_share_of_span, r"^([Ll]|[Ss][Pp][Aa][Nn]) ?/"),
}


def written_out(key: str, value: Scalar, schema: Schema) -> dict[str, Scalar]:
    """The keys of the mapping that this value stands for; none if it is no shorthand."""
    kind = schema["properties"][key].get("x-shorthand")
    texts = SHORTHANDS[kind].expand(" ".join(value.text.split())) if kind else {}
    if not texts.keys() <= schema["properties"].keys():
        return {}
    return {name: value._replace(text=text) for name, text in texts.items()}


class Keyed(NamedTuple):
    """An entry of a mapping. `key` is the schema's name for what was `written`, if it has one."""

    written: str
    key: str | None
    location: Location
    value: Node


def keyed_entries(node: Mapping, schema: Schema) -> Iterator[Keyed]:
    for written, (location, value) in node.entries.items():
        key = key_named(written, schema)
        if key and isinstance(value, Scalar) and (parts := written_out(key, value, schema)):
            yield from (Keyed(f"{written}: {value.text}", name, location, part) for name, part in parts.items())
        else:
            yield Keyed(written, key, location, value)

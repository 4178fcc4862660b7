"""From a file's bytes to validated fields, and what those fields mean apart from how they were typed."""

from collections.abc import Mapping as AnyMapping
from typing import NamedTuple

from shaftspec.errors import Problem, refusal
from shaftspec.spec.encoding import decode
from shaftspec.spec.fields import Fields, Leaf, as_fields, leaves
from shaftspec.spec.nodes import Mapping, Node, Scalar, compose
from shaftspec.spec.schema import spec_schema
from shaftspec.spec.spelling import folded
from shaftspec.spec.validation import Validator
from shaftspec.trace.record import Notice
from shaftspec.trace.value import Value
from shaftspec.version import FORMAT


class Document(NamedTuple):
    """A spec as far as the schema can judge it. With `problems`, some of its fields are broken."""

    fields: Fields
    problems: tuple[Problem, ...]
    warnings: tuple[Notice, ...]


def read_root(content: bytes, file: str, problems: list[Problem]) -> tuple[Mapping, str]:
    """With the file's encoding."""
    text, encoding = decode(content, file)
    root = compose(text, file, problems)
    if not isinstance(root, Mapping):
        raise refusal(root.location, "a spec is a mapping of keys to values", "Start one with 'shaftspec init'")
    _check_format(root)
    return root, encoding


def validated(root: Mapping, problems: list[Problem], overrides: AnyMapping[str, str] | None = None) -> Document:
    """`overrides` puts a value at a dotted path, as if the file had it there."""
    edited: Node = root
    if overrides:
        from shaftspec.spec.overrides import with_overrides

        edited = with_overrides(root, overrides)
    validator = Validator(problems)
    fields = as_fields(validator.entry(edited, spec_schema(), ""))
    return Document(fields, tuple(problems), tuple(validator.warnings))


def _check_format(root: Mapping) -> None:
    version = next((node for key, (_, node) in root.entries.items() if folded(key) == "shaftspec"), None)
    if isinstance(version, Scalar) and version.text.isdecimal() and int(version.text) > FORMAT:
        cause = f"this spec is in format {version.text}, and this release reads format {FORMAT}"
        raise refusal(version.location, cause, "Upgrade shaftspec")


def meanings(fields: Fields, prefix: str = "") -> dict[str, str]:
    """Every input by its path, in one spelling and one unit."""
    return {path: _canonical(leaf) for path, leaf in leaves(fields, prefix)}


def _canonical(leaf: Leaf) -> str:
    if isinstance(leaf.meaning, Value):
        kind = leaf.meaning.kind
        return f"{kind.to_unit(leaf.meaning.number, kind.result):.12g} {kind.result}".strip()
    return str(leaf.meaning).lower() if isinstance(leaf.meaning, bool) else leaf.meaning

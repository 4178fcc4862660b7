"""From a file's bytes to validated fields, and what those fields mean apart from how they were typed."""

from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass

from shaftspec.errors import Problem, refusal
from shaftspec.spec.encoding import decode
from shaftspec.spec.fields import Fields, Leaf, as_fields, leaves
from shaftspec.spec.nodes import Mapping, Node, Scalar, Sequence, compose
from shaftspec.spec.scalars import folded
from shaftspec.spec.schema import spec_schema
from shaftspec.spec.validation import Validator
from shaftspec.trace.record import Notice
from shaftspec.trace.value import Value
from shaftspec.version import FORMAT


@dataclass(frozen=True)
class Document:
    """A spec as far as the schema can judge it. With `problems`, some of its fields are broken."""

    content: bytes
    encoding: str
    fields: Fields
    problems: tuple[Problem, ...]
    warnings: tuple[Notice, ...]


def read_document(content: bytes, file: str, overrides: AnyMapping[str, str] | None = None) -> Document:
    """`overrides` puts a value at a dotted path, as if the file had it there."""
    text, encoding = decode(content, file)
    problems: list[Problem] = []
    root = compose(text, file, problems)
    if not isinstance(root, Mapping):
        raise refusal(root.location, "a spec is a mapping of keys to values", "Start one with 'shaftspec init'")
    _check_format(root)
    for path, value in (overrides or {}).items():
        root = _replaced(root, path, value)
    validator = Validator(problems)
    fields = as_fields(validator.entry(root, spec_schema(), ""))
    return Document(content, encoding, fields, tuple(problems), tuple(validator.warnings))


def _check_format(root: Mapping) -> None:
    version = next((node for key, (_, node) in root.entries.items() if folded(key) == "shaftspec"), None)
    if isinstance(version, Scalar) and version.text.isdecimal() and int(version.text) > FORMAT:
        cause = f"this spec is in format {version.text}, and this release reads format {FORMAT}"
        raise refusal(version.location, cause, "Upgrade shaftspec")


def _replaced(node: Node, path: str, text: str) -> Node:
    if not path:
        return Scalar(node.location, text)
    key, _, rest = path.partition(".")
    if isinstance(node, Scalar):
        # A material's name becomes the base of the properties that are set on it.
        node = Mapping(node.location, {} if node.empty else {"base": (node.location, node)})
    if isinstance(node, Mapping):
        for name in sorted(node.entries, key=lambda name: path.startswith(name)):
            if f"{path}.".casefold().startswith(f"{name}.".casefold()):
                key, rest = name, path[len(name) + 1 :]
        location, child = node.entries.get(key, (node.location, Scalar(node.location, "")))
        return Mapping(node.location, node.entries | {key: (location, _replaced(child, rest, text))})
    items = getattr(node, "items", ())
    if not key.isdecimal() or not 1 <= int(key) <= len(items):
        raise refusal(node.location, f"this list has no item '{key}'", f"Count from 1 to {len(items)}")
    changed = tuple(_replaced(item, rest, text) if n == int(key) else item for n, item in enumerate(items, 1))
    return Sequence(node.location, changed)


def meanings(fields: Fields, prefix: str = "") -> dict[str, str]:
    """Every input by its path, in one spelling and one unit."""
    return {path: _canonical(leaf) for path, leaf in leaves(fields, prefix)}


def _canonical(leaf: Leaf) -> str:
    if isinstance(leaf.meaning, Value):
        kind = leaf.meaning.kind
        return f"{kind.to_unit(leaf.meaning.number, kind.result):.12g} {kind.result}".strip()
    return str(leaf.meaning).lower() if isinstance(leaf.meaning, bool) else leaf.meaning

"""Splits a spec of several shafts into one for each, and validates them."""

import posixpath
import re
from collections.abc import Mapping as AnyMapping
from dataclasses import replace
from typing import NamedTuple

from shaftspec import limits
from shaftspec.compiler.train.drafts import Draft
from shaftspec.compiler.train.load_cases import with_common_cases
from shaftspec.errors import Location, Problem, SpecError, refusal
from shaftspec.spec.document import read_root
from shaftspec.spec.fields import Fields, as_fields
from shaftspec.spec.files import Files, ForbiddenFileError, Within
from shaftspec.spec.nodes import Entries, Mapping, Node, Scalar
from shaftspec.spec.overrides import with_overrides
from shaftspec.spec.schema import Schema, definition, spec_schema
from shaftspec.spec.shorthand import keyed_entries
from shaftspec.spec.spelling import key_named
from shaftspec.spec.validation import Validator
from shaftspec.trace.record import Notice
from shaftspec.train.namespace import Namespace

SHARED = ("material", "sizes", "checks", "load_cases")
_OF_THE_TITLE_BLOCK = ("shaftspec", "title", "document", "report", "note")
# A shaft's name is part of ids and of file names.
_NAME = re.compile(r"\w[\w -]{0,39}")


class Reading(NamedTuple):
    """`fields` are the train's own keys, and `files` the shafts' files by their paths."""

    fields: Fields
    drafts: list[Draft]
    files: dict[str, bytes]
    warnings: list[Notice]


def train_schema() -> Schema:
    own = definition("train")
    inherited = {key: spec_schema()["properties"][key] for key in (*_OF_THE_TITLE_BLOCK, *SHARED)}
    inherited["title"] = inherited["title"] | {"default": "Drive train calculation"}
    return own | {"properties": inherited | own["properties"]}


def read_train(
    root: Mapping, files: Files, overrides: AnyMapping[str, str], problems: list[Problem], namespace: Namespace
) -> Reading:
    of_a_shaft = {path: text for path, text in overrides.items() if path.startswith("shafts.")}
    edited = with_overrides(root, {path: text for path, text in overrides.items() if path not in of_a_shaft})
    assert isinstance(edited, Mapping)
    schema = train_schema()
    entries = _by_key(edited, schema, problems)
    for written in [*entries]:
        if (key := key_named(written, spec_schema())) and key not in schema["properties"]:
            remedy = f"Put it under its shaft, as shafts.NAME.{key}"
            problems.append(Problem(entries.pop(written)[0], f"in a train, each shaft has its own '{key}'", remedy))
    own = {key: entry for key, entry in entries.items() if key not in (*SHARED, "shafts")}
    validator = Validator(problems)
    fields = validator.entry(Mapping(root.location, own), schema | {"required": ["shaftspec"]}, "")

    used: dict[str, bytes] = {}
    listed = _listed(*entries["shafts"])
    members = {name: _member(*entry, files, used, problems) for name, entry in listed.items()}
    shafts = _with_shared_keys({name: keys for name, (keys, _) in members.items()}, entries)
    drafts = []
    for name, keys in shafts.items():
        node = Mapping(listed[name][0], keys)
        prefix = f"shafts.{name}."
        own_overrides = {
            path.removeprefix(prefix): of_a_shaft.pop(path) for path in [*of_a_shaft] if path.startswith(prefix)
        }
        validator_of_one = Validator([], completed_later=True)
        stated = validator_of_one.entry(with_overrides(node, own_overrides), spec_schema(), "")
        problems += [replace(each, cause=f"shaft '{name}': {each.cause}") for each in validator_of_one.problems]
        if isinstance(stated, Fields):
            drafts.append(Draft(name, stated, members[name][1], validator_of_one.warnings, namespace))
    for path in of_a_shaft:
        problems.append(Problem(entries["shafts"][0], f"'{path}' names no shaft", f"Use one of: {', '.join(listed)}"))
    if problems:
        raise SpecError(problems)
    return Reading(as_fields(fields), drafts, used, validator.warnings)


def named_files(content: bytes, label: str) -> list[str]:
    """The paths under `file`, of a spec that need not be valid, nor a train."""
    root, _ = read_root(content, label, [])
    _, shafts = _by_key(root, train_schema(), []).get("shafts", (None, None))
    members = [node for _, node in shafts.entries.values()] if isinstance(shafts, Mapping) else []
    named = [node.entries["file"][1] for node in members if isinstance(node, Mapping) and "file" in node.entries]
    return [_path(each) for each in named if isinstance(each, Scalar)]


def _path(named: Scalar) -> str:
    return posixpath.normpath(named.text.strip().replace("\\", "/"))


def _by_key(node: Mapping, schema: Schema, problems: list[Problem]) -> Entries:
    """Under the schema's names. An unknown key is left for validation to report."""
    entries: Entries = {}
    for written, key, location, value in keyed_entries(node, schema):
        if key in entries:
            problems.append(Problem(location, f"'{key}' is repeated", "Remove one of the two"))
        entries[key or written] = location, value
    return entries


def _listed(location: Location, node: Node) -> Entries:
    if not isinstance(node, Mapping) or not node.entries:
        raise refusal(location, "shafts: this is not a mapping of names to shafts", "Write each shaft under its name")
    if len(node.entries) > limits.SHAFTS:
        raise refusal(location, f"shafts: there are more than the limit of {limits.SHAFTS}", "Split the train")
    taken = set()
    for name, (at, _) in node.entries.items():
        if not _NAME.fullmatch(name) or name.casefold() in taken:
            remedy = "Give each shaft a name of its own, of up to 40 letters, digits, spaces and hyphens"
            raise refusal(at, f"shafts: '{name}' cannot be the name of this shaft", remedy)
        taken.add(name.casefold())
    return node.entries


def _member(
    location: Location, node: Node, files: Files, used: dict[str, bytes], problems: list[Problem]
) -> tuple[Entries, Within]:
    if not isinstance(node, Mapping):
        raise refusal(location, "this is not a shaft", "Give its keys here, or write {file: NAME.yaml}")
    if "file" not in node.entries:
        keys = _by_key(node, spec_schema(), problems)
        if "report" in keys:
            raise refusal(keys["report"][0], "a train has one report", "Move 'report' to the top level")
        return keys, Within(files, "")
    at, named = node.entries["file"]
    if len(node.entries) > 1 or not isinstance(named, Scalar) or not named.text.strip():
        raise refusal(at, "'file' stands alone, and names one file", "Put the shaft's other keys into that file")
    path = _path(named)
    if posixpath.isabs(path) or ":" in path:
        raise refusal(at, f"'{path}' is not a relative path", "Give the way from this spec's folder")
    try:
        content = files.read(path, limits.FILE_BYTES)
    except ForbiddenFileError as error:
        raise refusal(at, f"'{path}' {error}", "Keep the shaft's file in the same repository") from None
    if content is None:
        raise refusal(at, f"there is no file '{path}'", "Give the way from this spec's folder")
    used[path] = content
    root, _ = read_root(content, files.label(path), problems)
    keys = _by_key(root, spec_schema(), problems)
    if "shafts" in keys:
        raise refusal(at, f"'{path}' is itself a train", "Name a file that holds one shaft")
    # It serves when the file is solved alone.
    keys.pop("report", None)
    return keys, Within(files, posixpath.dirname(path))


def _with_shared_keys(shafts: dict[str, Entries], top: Entries) -> dict[str, Entries]:
    for key in SHARED:
        if key in top and all(key in keys for keys in shafts.values()):
            raise refusal(top[key][0], f"every shaft has its own '{key}', so this one would be ignored", "Remove it")
    inherited = {key: top[key] for key in ("shaftspec", "report", "material", "sizes", "checks") if key in top}
    complete = with_common_cases(shafts, top.get("load_cases"))
    return {name: inherited | keys for name, keys in complete.items()}

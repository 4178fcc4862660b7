"""Finds a material in the company's file or the built-in library, and lays the spec's own properties over it."""

import re
from dataclasses import dataclass, replace
from functools import cache

from shaftspec import limits
from shaftspec.errors import Location, Problem, SpecError, refusal
from shaftspec.model.parts import Material
from shaftspec.resources import DATA
from shaftspec.spec import nodes
from shaftspec.spec.encoding import decode
from shaftspec.spec.fields import Entry, Fields, Leaf, as_fields
from shaftspec.spec.files import MATERIALS_FILE, Files, ForbiddenFileError, materials_paths
from shaftspec.spec.scalars import nearest
from shaftspec.spec.schema import definition, spec_schema, variants
from shaftspec.spec.validation import Validator
from shaftspec.trace.formula import Source
from shaftspec.trace.record import Notice
from shaftspec.trace.value import Value

_SYNONYMS = (
    (r"\b(?:aisi|sae|din|bs ?970|steel|type)|\ben (?=\d\d[a-z]{2}|[a-z])|° ?c", ""),
    (r"cold.?drawn", "cd"),
    (r"hot.?rolled", "hr"),
    (r"normali[sz]ed", "n"),
    (r"quenched (?:and|&) tempered", "qt"),
    (r"[\W_]", ""),
)


@dataclass(frozen=True)
class Listing:
    """One entry of a library. It is validated when it is used, which keeps a look-up quick."""

    name: str
    node: nodes.Mapping
    library: str

    def spellings(self) -> list[str]:
        aliases = self.node.entries.get("aliases", (None, None))[1]
        return [item.text for item in getattr(aliases, "items", ())]

    def read(self, warnings: list[Notice]) -> Fields:
        validator = Validator([], warnings)
        return as_fields(validator.entry(self.node, definition("library_material"), "material"))


def _listings(root: nodes.Node, library: str) -> list[Listing]:
    assert isinstance(root, nodes.Mapping)
    materials = next((node for key, (_, node) in root.entries.items() if key.casefold() == "materials"), None)
    entries = materials.entries if isinstance(materials, nodes.Mapping) else {}
    return [Listing(name, node, library) for name, (_, node) in entries.items() if isinstance(node, nodes.Mapping)]


@cache
def built_in() -> list[Listing]:
    return _listings(nodes.compose((DATA / MATERIALS_FILE).read_text("utf-8"), "library", []), "built-in library")


def company_library(files: Files) -> tuple[list[Listing], dict[str, bytes]]:
    """The entries of the nearest materials file, and that file by its path."""
    for path in materials_paths(files):
        label = files.label(path)
        try:
            content = files.read(path, limits.FILE_BYTES)
        except ForbiddenFileError as error:
            raise refusal(Location(label), f"this file {error}", "Put a readable copy in the project") from None
        if content is not None:
            problems: list[Problem] = []
            root = nodes.compose(decode(content, label)[0], label, problems)
            Validator(problems).entry(root, definition("materials_file"), "")
            if problems:
                raise SpecError(problems)
            return _listings(root, path), {path: content}
    return [], {}


@cache
def _key(name: str) -> str:
    name = name.casefold()
    for pattern, replacement in _SYNONYMS:
        name = re.sub(pattern, replacement, name)
    return name


def matching(name: str, company: list[Listing]) -> list[Listing]:
    """The entries that a name can mean. The company's hide the built-in ones, and a full name beats an alias."""
    key = _key(name)
    for library in (company, built_in()):
        found = [listing for listing in library if listing.name == name]
        found = found or [listing for listing in library if key and _key(listing.name) == key]
        found = found or [listing for listing in library if key and key in map(_key, listing.spellings())]
        if found:
            return found
    return []


def no_match(name: str, found: list[Listing], company: list[Listing]) -> tuple[str, str]:
    """The cause and the remedy where a name does not match exactly one entry."""
    if found:
        return f"'{name}' is ambiguous", f"Choose one of: {', '.join(listing.name for listing in found)}"
    close = nearest(name, [listing.name for listing in (*company, *built_in())])
    hint = f"The nearest is '{close}'. " if close else ""
    return f"'{name}' is not in the library", f"{hint}See 'shaftspec materials', or give its strengths"


def compile_material(spec: Fields, files: Files, used: dict[str, bytes], warnings: list[Notice]) -> Material:
    named = isinstance(spec.entry("material"), Leaf)
    own = spec.group("material")
    if not named and "base" not in own:
        return Material(own.word("name"), own)
    holder, key = (spec, "material") if named else (own, "base")
    company, company_file = company_library(files)
    found = matching(holder.word(key), company)
    if len(found) != 1:
        cause, remedy = no_match(holder.word(key), found, company)
        raise refusal(holder.locate(key), f"material: {cause}", remedy)
    listing = found[0]
    if listing.library in company_file:
        used |= company_file
    listed = listing.read(warnings)
    entries = {key: _looked_up(entry, listing, listed.word("source")) for key, entry in listed.entries.items()}
    schema = variants(spec_schema()["properties"]["material"])["object"]
    merged = Fields("material", own.location, schema, entries | dict(own.entries))
    name = f"{own.word('name')} (based on {listing.name})" if "name" in own else listing.name
    size = merged.optional("max_size") if len(own.given("ultimate_strength", "yield_strength")) < 2 else None
    return Material(
        name, merged, listed.word("condition"), f"{listing.library}: {listed.word('source')}", size, listing.name
    )


def _looked_up(entry: Entry, listing: Listing, source: str) -> Entry:
    if not isinstance(entry, Leaf) or not isinstance(entry.meaning, Value):
        return entry
    value = replace(
        entry.meaning, origin="looked_up", location=None, source=Source(source, f"{listing.name}: {source}")
    )
    value.id, value.basis = value.id.replace("spec.", "library.", 1), f"{listing.library}, {listing.name}"
    return replace(entry, meaning=value)


def plausibility(material: Material) -> list[Notice]:
    fields, found = material.fields, []
    ultimate, yielding = fields.optional("ultimate_strength"), fields.optional("yield_strength")
    if ultimate and yielding and yielding.number > ultimate.number:
        found.append(f"The yield strength, {yielding.text()}, is above the ultimate strength, {ultimate.text()}.")
    elastic, shear = fields.value("elastic_modulus"), fields.value("shear_modulus")
    if not 2 <= elastic.number / shear.number <= 3:
        found.append(
            f"The elastic modulus, {elastic.text()} ({elastic.origin.replace('_', ' ')}), is not 2 to 3 times the "
            f"shear modulus, {shear.text()} ({shear.origin.replace('_', ' ')}), as it is in metals."
        )
    return [Notice("implausible", f"{message} Check both.") for message in found]

"""Finds a material by any of its names, in the company's file or the built-in library."""

import re
from functools import cache
from typing import NamedTuple

from shaftspec.errors import Problem, SpecError
from shaftspec.model.material import STAINLESS
from shaftspec.resources import DATA
from shaftspec.spec import nodes
from shaftspec.spec.encoding import decode
from shaftspec.spec.fields import Fields, as_fields
from shaftspec.spec.files import MATERIALS_FILE, Files, read_nearest
from shaftspec.spec.schema import definition
from shaftspec.spec.validation import Validator
from shaftspec.trace.record import Notice

_SYNONYMS = (
    (r"\b(?:aisi|sae|din|bs ?970|steel|type)|\ben (?=\d\d[a-z]{2}|[a-z])|° ?c", ""),
    (r"cold.?drawn", "cd"),
    (r"hot.?rolled", "hr"),
    (r"normali[sz]ed", "n"),
    (r"quenched (?:and|&) tempered", "qt"),
    (r"[\W_]", ""),
)
# Words beside a grade that only say what it is. They must be true of it.
_DESCRIPTIONS = (
    (r"duplex", ("duplex_stainless",)),
    (r"stainless|inox|edelstahl|\bss(?![a-z])|(?<![a-km-z])ss\b", STAINLESS),
    (r"alumini?um|\b(alu?|aa)(?![a-z])", ("aluminium",)),
    (r"titanium", ("titanium",)),
)
_PREFIXES = r"\b(jis|uns|astm|en|grade|alloy|bar|w\.?-?nr|werkstoff)\b"
_MOST_OFFERED = 12


class LibraryEntry(NamedTuple):
    """One entry of a library. It is validated when it is used, which keeps a look-up quick."""

    name: str
    node: nodes.Mapping
    library: str

    def spellings(self) -> list[str]:
        aliases = self.node.entries.get("aliases", (None, None))[1]
        return [item.text for item in getattr(aliases, "items", ())]

    @property
    def family(self) -> str:
        return getattr(self.node.entries.get("family", (None, None))[1], "text", "")

    def read(self, warnings: list[Notice]) -> Fields:
        validator = Validator([], warnings)
        return as_fields(validator.entry(self.node, definition("library_material"), "material"))


def _listings(root: nodes.Node, library: str) -> list[LibraryEntry]:
    assert isinstance(root, nodes.Mapping)
    materials = next((node for key, (_, node) in root.entries.items() if key.casefold() == "materials"), None)
    entries = materials.entries if isinstance(materials, nodes.Mapping) else {}
    return [LibraryEntry(name, node, library) for name, (_, node) in entries.items() if isinstance(node, nodes.Mapping)]


@cache
def built_in() -> list[LibraryEntry]:
    return _listings(nodes.compose((DATA / MATERIALS_FILE).read_text("utf-8"), "library", []), "built-in library")


def company_library(files: Files) -> tuple[list[LibraryEntry], dict[str, bytes]]:
    """The entries of the nearest materials file, and that file by its path."""
    if not (found := read_nearest(files, MATERIALS_FILE)):
        return [], {}
    path, content = found
    label = files.label(path)
    problems: list[Problem] = []
    root = nodes.compose(decode(content, label)[0], label, problems)
    Validator(problems).entry(root, definition("materials_file"), "")
    if problems:
        raise SpecError(problems)
    return _listings(root, path), {path: content}


@cache
def name_key(name: str) -> str:
    name = name.casefold()
    for pattern, replacement in _SYNONYMS:
        name = re.sub(pattern, replacement, name)
    return name


def matching(name: str, company: list[LibraryEntry]) -> list[LibraryEntry]:
    """The entries that a name can mean. The company's hide the built-in ones, and a full name beats an alias."""
    if found := _named(name, company) or _named(name, built_in()):
        return found
    grade, described = _described(name, [*company, *built_in()])
    found = _named(grade, company) or _named(grade, built_in())
    return [entry for entry in found if entry in described]


def _named(name: str, library: list[LibraryEntry]) -> list[LibraryEntry]:
    key = name_key(name)
    digits = set(filter(str.isdecimal, key))

    def is_it(other: str) -> bool:
        """Most names lack one of its digits, which is far quicker to see than their key."""
        return bool(key) and digits.issubset(other) and name_key(other) == key

    found = [entry for entry in library if entry.name == name]
    found = found or [entry for entry in library if is_it(entry.name)]
    return found or [entry for entry in library if any(map(is_it, entry.spellings()))]


def _described(name: str, entries: list[LibraryEntry]) -> tuple[str, list[LibraryEntry]]:
    """The name without words such as 'stainless', and the entries of which those are true."""
    grade = re.sub(_PREFIXES, " ", name.casefold())
    for pattern, families in _DESCRIPTIONS:
        grade, count = re.subn(pattern, " ", grade)
        entries = [entry for entry in entries if not count or entry.family in families]
    return grade, entries


def no_match(name: str, found: list[LibraryEntry], company: list[LibraryEntry]) -> tuple[str, str]:
    """The cause and the remedy where a name does not match exactly one entry."""
    if found:
        return f"'{name}' is ambiguous", f"Choose one of: {', '.join(entry.name for entry in found)}"
    hint = _hint(name, [*company, *built_in()])
    return f"'{name}' is not in the library", f"{hint}See 'shaftspec materials', or give its strengths"


def _hint(name: str, entries: list[LibraryEntry]) -> str:
    """Never by spelling: one other letter or digit is another steel."""
    from shaftspec.spec.hints import vocabulary

    grade, described = _described(name, entries)
    key = name_key(grade)
    for names, akin in vocabulary()["materials"].items():
        if key in map(name_key, names.split(", ")) and (known := [each for each in described if each.name in akin]):
            return f"Similar, but not the same: {_listed(known)}. "
    # The same grade in another condition, as for `C45+C` or `17-4PH H1100`.
    stem = re.sub(r"\s*\+.*|[\s-]+[a-z]+\d*$", "", grade.strip())
    if stem != grade.strip() and (others := _named(stem, described)):
        return f"In other conditions it has: {_listed(others)}. "
    return f"Of that family it has: {_listed(described)}. " if 0 < len(described) < len(entries) else ""


def _listed(entries: list[LibraryEntry]) -> str:
    return ", ".join(entry.name for entry in entries[:_MOST_OFFERED]) + (" and more" * (len(entries) > _MOST_OFFERED))

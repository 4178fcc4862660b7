"""Compiles the title block, and the spec's entries as the report lists them."""

from collections.abc import Iterator

from shaftspec.compiler.binding import bind
from shaftspec.compiler.cases import displaced_keys
from shaftspec.model.document import Document, InputGroup, InputRow, Revision
from shaftspec.spec.fields import Fields, Items, Leaf, as_fields, leaves
from shaftspec.trace.value import Value

_TITLE_BLOCK = ("shaftspec", "title", "document", "report")
# General data, which a spec may hold although no listed check asks for it.
_MAY_GO_UNUSED = ("material.", "sizes.")
_MAY_GO_UNUSED_KEYS = ("at", "speed", "share", "diameter_ratio", "count", "temperature")


def compile_document(spec: Fields) -> Document:
    fields = spec.group("document")
    report = spec.group("report")
    return bind(
        Document,
        fields,
        ["logo"],
        title=spec.word("title"),
        units=report.word("units"),
        paper=report.word("paper"),
        detail=report.word("detail"),
        references=tuple(leaf.text for _, leaf in leaves(fields.items("references"))),
        history=tuple(_revision(as_fields(item)) for item in fields.items("history").items),
    )


def _revision(fields: Fields) -> Revision:
    description = " ".join(filter(None, (fields.word("description"), fields.word("note"))))
    return Revision(fields.word("revision"), fields.word("date"), description, fields.word("by"))


def given_values(spec: Fields) -> dict[str, Value]:
    return {path: leaf.meaning for path, leaf in leaves(spec) if isinstance(leaf.meaning, Value)}


def needed_inputs(spec: Fields, given: dict[str, Value]) -> dict[str, Value]:
    """An element's own value may give way to its load cases'."""
    exempt = (*_MAY_GO_UNUSED, *_giving_way(spec))
    return {
        path: value
        for path, value in given.items()
        if value.number and value.key not in _MAY_GO_UNUSED_KEYS and not f"{path}.".startswith(exempt)
    }


def _giving_way(spec: Fields) -> Iterator[str]:
    cases = spec.group("load_cases")
    for case in cases.entries:
        overrides = cases.group(case).group("elements")
        for name in overrides.entries:
            own, override = spec.group("elements").group(name), overrides.group(name)
            yield from (f"elements.{name}.{key}." for key in {*override.entries, *displaced_keys(own, override)})


def input_groups(fields: Fields, titles: tuple[str, ...] = (), names: tuple[str, ...] = ()) -> Iterator[InputGroup]:
    """The spec's entries by the mapping that holds them, without those of the title block.

    The way to a mapping leads through keys of the schema, which have `titles`, and through the `names` of parts.
    """
    if rows := tuple(_rows(fields)):
        yield InputGroup(_family(titles), ", ".join(names), rows)
    for key, entry in fields.entries.items():
        if isinstance(entry, Leaf) or (not fields.path and key in _TITLE_BLOCK):
            continue
        known = fields.schema.get("properties", {}).get(key)
        if isinstance(entry, Fields):
            way = ((*titles, known["title"]), names) if known else (titles, (*names, key))
            yield from input_groups(entry, *way)
        for number, item in enumerate(entry.items if isinstance(entry, Items) else (), 1):
            if isinstance(item, Fields):
                yield from input_groups(item, (*titles, known["title"]), (*names, str(number)))


def _family(titles: tuple[str, ...]) -> str:
    first, *rest = titles or ("General",)
    return ": ".join([first, *(title[0].lower() + title[1:] for title in rest)])


def _rows(fields: Fields) -> Iterator[InputRow]:
    for key, entry in fields.entries.items():
        if key in _TITLE_BLOCK and not fields.path:
            if isinstance(entry, Fields) and isinstance(note := entry.entries.get("note"), Leaf):
                yield _row(note, f"Note on the {key}")
        elif isinstance(entry, Leaf):
            row = _row(entry, entry.title)
            is_choice = key == "type" or "enum" in fields.schema.get("properties", {}).get(key, {})
            yield row._replace(text=row.text.replace("_", " ")) if is_choice else row
        elif isinstance(entry, Items) and not isinstance(entry.items[0], Fields):
            title = fields.schema["properties"][key]["title"]
            for path, leaf in leaves(entry):
                yield _row(leaf, f"{title} {path.partition('.')[0]}: {leaf.title.lower()}")
    if not fields.entries and fields.path.startswith(("checks.", "load_cases.")):
        yield InputRow("Settings", "the defaults", None)


def _row(leaf: Leaf, title: str) -> InputRow:
    if isinstance(leaf.meaning, bool):
        return InputRow(title, "yes" if leaf.meaning else "no", None)
    return InputRow(title, leaf.text, leaf.meaning if isinstance(leaf.meaning, Value) else None)

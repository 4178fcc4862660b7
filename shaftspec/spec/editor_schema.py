"""The schema for editors. A stock validator knows none of our `x-` keywords, so all that they allow is spelt out."""

import json
from collections.abc import Iterable
from typing import Any

from shaftspec.spec.scalars import FLAGS
from shaftspec.spec.schema import Schema, schema_text
from shaftspec.spec.shorthand import SHORTHANDS
from shaftspec.spec.spelling import choices, folded

# A number with a unit, which may end in a power; and zero, which needs none.
_WITH_A_UNIT = r"^[^A-Za-z].*[^0-9\s.,]|^\s*[-+−]?[0.,]+\s*$"
# The reader takes ligatures, full-width letters and curly quotes for plain ones.
_BEYOND_ASCII = "[^ -~]"
_ONE_SCHEMA = ("items", "additionalProperties", "then", "else")
_IN_A_TRAIN = "element_in_a_train"


def editor_schema_text() -> str:
    root = json.loads(schema_text("spec"))
    root["$defs"][_IN_A_TRAIN] = _completed_by_a_mate(root["$defs"])
    widener = _Widener(root["$defs"])
    either = widener.widened(root | {"properties": root["properties"] | _of_a_train(root), "required": ["shaftspec"]})
    one_shaft = widener.widened({"properties": root["properties"], "required": root["required"]})["allOf"]
    either["allOf"].append({"if": {"required": ["shafts"]}, "else": {"allOf": one_shaft}})
    return json.dumps(either, ensure_ascii=False, indent=1) + "\n"


def _of_a_train(root: Schema) -> Schema:
    """A shaft of a train has the keys of a spec, but its wheels may leave theirs to their mates."""
    own: Schema = root["$defs"]["train"]["properties"]
    keys = {key: {"$ref": f"#/properties/{key}"} for key in root["properties"]}
    keys["elements"] = root["properties"]["elements"] | {"additionalProperties": {"$ref": f"#/$defs/{_IN_A_TRAIN}"}}
    shaft = {"type": "object", "x-properties": keys}
    return own | {"shafts": own["shafts"] | {"additionalProperties": shaft}}


def _completed_by_a_mate(definitions: dict[str, Schema]) -> Schema:
    """An element whose drives need no key of their own, since only the compiler knows which a mate gives."""

    def eased(reference: Schema) -> Schema:
        kind = definitions[reference["$ref"].removeprefix("#/$defs/")]
        if "role" not in kind["properties"]:
            return reference
        return {key: rule for key, rule in kind.items() if key not in ("required", "dependentRequired")}

    element = definitions["element"]
    return element | {"allOf": [branch | {"then": eased(branch["then"])} for branch in element["allOf"]]}


def _any_spelling(names: Iterable[str]) -> str:
    """JSON Schema has no flag for letter case."""

    def spelt(letter: str) -> str:
        if letter.isalpha():
            return f"[{letter}{letter.upper()}]"
        return "[-_ ]+" if letter == "_" else letter if letter.isdecimal() else f"[{letter}]"

    words = dict.fromkeys("".join(map(spelt, folded(name))) for name in names)
    return f"^ *({'|'.join(words)}) *$"


def _types(schema: Schema, *more: str) -> list[str]:
    own = schema["type"]
    return list(dict.fromkeys([*([own] if isinstance(own, str) else own), *more]))


class _Widener:
    def __init__(self, definitions: dict[str, Schema]) -> None:
        self._definitions = definitions

    def _resolved(self, schema: Schema) -> Schema:
        target = self._definitions[schema["$ref"].removeprefix("#/$defs/")] if "$ref" in schema else None
        return self._resolved(target) | schema if target else schema

    def widened(self, schema: Schema) -> Schema:
        wide = dict(schema)
        for keyword in ("$defs", "properties"):
            if keyword in schema:
                wide[keyword] = {name: self.widened(child) for name, child in schema[keyword].items()}
        for keyword in _ONE_SCHEMA:
            if isinstance(schema.get(keyword), dict):
                wide[keyword] = self.widened(schema[keyword])
        for keyword in ("prefixItems", "allOf"):
            if keyword in schema:
                wide[keyword] = [self.widened(child) for child in schema[keyword]]
        if "properties" in schema:
            self._mapping(schema, wide)
        if "x-properties" in schema:
            wide["properties"] = wide.pop("x-properties")
        if isinstance(schema.get("const"), str):
            # A type's own branch is chosen by any of its names, and need not judge it again.
            del wide["const"]
        elif "x-quantity" in self._resolved(schema):
            self._quantity(schema, wide)
        elif "enum" in schema or "const" in schema:
            _choice(schema, wide)
        elif "type" in schema:
            _shape(schema, wide)
        return wide

    def _quantity(self, schema: Schema, wide: Schema) -> None:
        whole = self._resolved(schema)
        if "$ref" in schema and not schema.keys() & {"x-words", "x-shorthand", "x-implied-unit"}:
            return
        # What it refers to would still refuse the forms that this key adds.
        wide |= {keyword: rule for keyword, rule in whole.items() if keyword not in wide}
        wide.pop("$ref", None)
        wide["type"] = _types(whole, "string")
        forms = ["^[^A-Za-z]" if whole["x-quantity"] == "number" else _WITH_A_UNIT, _BEYOND_ASCII]
        forms += [whole["pattern"]] if "pattern" in whole else []
        forms += [_any_spelling(whole["x-words"])] if "x-words" in whole else []
        forms += [SHORTHANDS[whole["x-shorthand"]].pattern] if "x-shorthand" in whole else []
        forms += ["[0-9]"] if "x-implied-unit" in whole else []
        wide["pattern"] = "|".join(dict.fromkeys(forms))

    def _mapping(self, schema: Schema, wide: Schema) -> None:
        names = {key: [key, *self._resolved(child).get("x-aliases", ())] for key, child in schema["properties"].items()}
        for key, (_, *aliases) in names.items():
            for alias in aliases:
                wide["properties"].setdefault(alias, wide["properties"][key] | {"doNotSuggest": True})
        if schema.get("additionalProperties") is False:
            wide["patternProperties"] = {_any_spelling(wide["properties"]): True, _BEYOND_ASCII: True}

        def present(key: str) -> Schema:
            otherwise = {"not": {"propertyNames": {"not": {"pattern": f"{_any_spelling(names[key])}|{_BEYOND_ASCII}"}}}}
            return {"anyOf": [{"required": [key]}, otherwise]}

        rules: list[Any] = [present(key) for key in wide.pop("required", ())]
        for key, needed in wide.pop("dependentRequired", {}).items():
            rules.append({"if": {"required": [key]}, "then": {"allOf": [present(other) for other in needed]}})
        for branch in wide.get("allOf", ()):
            if "properties" in branch.get("if", ()):
                kind = branch["if"]["properties"]["type"]["const"]
                aliases = schema["properties"]["type"].get("x-choice-aliases", {}).get(kind, ())
                spelt = {"type": "string", "pattern": _any_spelling([kind, *aliases])}
                branch["if"] = branch["if"] | {"type": "object", "properties": {"type": spelt}}
        if rules:
            wide["allOf"] = [*wide.get("allOf", ()), *rules]


def _choice(schema: Schema, wide: Schema) -> None:
    """Completion offers the schema's own names, and the others pass."""
    own = {keyword: wide.pop(keyword) for keyword in ("enum", "const") if keyword in wide}
    aliases = [alias for others in schema.get("x-choice-aliases", {}).values() for alias in others]
    pattern = f"{_any_spelling([*choices(schema), *aliases])}|{_BEYOND_ASCII}"
    wide["anyOf"] = [own, {"type": "string", "pattern": pattern}]


def _shape(schema: Schema, wide: Schema) -> None:
    if schema.get("x-text") or any(branch.get("then", {}).get("x-text") for branch in schema.get("allOf", ())):
        # YAML would make a number of `316` and nothing of `null`.
        wide["type"] = _types(schema, "number", "boolean", "null")
    elif "x-bare" in schema:
        wide["type"] = _types(schema, "string")
    elif schema["type"] == "boolean":
        del wide["type"]
        wide["anyOf"] = [{"type": "boolean"}, {"type": "string", "pattern": f"{_any_spelling(FLAGS)}|{_BEYOND_ASCII}"}]
    elif schema["type"] == "object" and "required" not in schema:
        # A bare `critical_speed:` takes the defaults.
        wide["type"] = ["object", "null"]

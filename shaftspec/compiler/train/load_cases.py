"""Gives every shaft the train's load cases, before they are validated."""

from shaftspec.errors import Location, refusal
from shaftspec.spec.nodes import Entries, Mapping, Node, Scalar
from shaftspec.spec.schema import definition, spec_schema
from shaftspec.spec.spelling import key_named
from shaftspec.train.refusals import clash

Entry = tuple[Location, Node]


def with_common_cases(shafts: dict[str, Entries], top: Entry | None) -> dict[str, Entries]:
    """A shaft without cases takes those of the top level, or else empty ones with the names of another shaft's."""
    stated = [entry for entry in (top, *(keys.get("load_cases") for keys in shafts.values())) if entry]
    if not stated:
        return shafts
    location, first = stated[0]
    for other_location, other in stated[1:]:
        if _entries(other).keys() != _entries(first).keys():
            cause = "these load cases are not those of the rest of the train"
            raise clash(other_location, location, cause, "Give them in one place, or with the same names in each")
    completed = {}
    for name, keys in shafts.items():
        cases = {
            case: (at, _for_a_shaft(node, name, shafts) if top else Mapping(at, {}))
            for case, (at, node) in _entries(first).items()
        }
        own = Mapping(first.location, cases) if isinstance(first, Mapping) else first
        completed[name] = {"load_cases": (location, own)} | keys
    return completed


def _entries(node: Node) -> Entries:
    return node.entries if isinstance(node, Mapping) else {}


def _for_a_shaft(case: Node, shaft: str, shafts: dict[str, Entries]) -> Node:
    if not isinstance(case, Mapping):
        return case
    own: Entries = {}
    for written, (location, node) in case.entries.items():
        key = key_named(written, definition("load_case"))
        if key in ("speed", "rotation"):
            if _takes(_leading(shafts, key), shaft, shafts, location):
                own[written] = location, node
        elif key == "elements" and isinstance(node, Mapping):
            named = ((*_owner(name, at, shafts), at, value) for name, (at, value) in node.entries.items())
            mine = {element: (at, value) for owner, element, at, value in named if _takes(owner, shaft, shafts, at)}
            own[written] = location, Mapping(node.location, mine)
        else:
            own[written] = location, node
    return Mapping(case.location, own)


def _takes(owner: str, shaft: str, shafts: dict[str, Entries], location: Location) -> bool:
    if "load_cases" in shafts[owner]:
        cause = f"this is meant for '{owner}', which has load cases of its own"
        raise clash(location, shafts[owner]["load_cases"][0], cause, "Move it there")
    return owner == shaft


def _leading(shafts: dict[str, Entries], key: str) -> str:
    """The shaft that a case's speed or rotation means: the first that states its own, or else the other of the two."""
    schema = spec_schema()["properties"]["operation"]
    for wanted in (key, "speed", "rotation"):
        for name, keys in shafts.items():
            operation = _entries(keys.get("operation", _NOTHING)[1])
            if any(key_named(written, schema) == wanted for written in operation):
                return name
    return next(iter(shafts))


def _owner(written: str, location: Location, shafts: dict[str, Entries]) -> tuple[str, str]:
    """An element is `shaft.element`, or just its name if only one shaft has it."""
    shaft, _, element = written.partition(".")
    if shaft in shafts and element:
        return shaft, element
    owners = [name for name, keys in shafts.items() if written in _entries(keys.get("elements", _NOTHING)[1])]
    if len(owners) != 1:
        cause = f"{'several shafts have' if owners else 'no shaft has'} an element '{written}'"
        raise refusal(location, cause, f"Name its shaft too, as in {(owners or [*shafts])[0]}.{written}")
    return owners[0], written


_NOTHING: Entry = Location(""), Scalar(Location(""), "")

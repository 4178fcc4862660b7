"""What page one, the input list and the closing chapter state."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from shaftspec.solver.pipeline import Solution
from shaftspec.spec.fields import Fields, Items, Leaf, leaves
from shaftspec.trace.notation import plain_text, symbol
from shaftspec.trace.record import Judgement
from shaftspec.trace.value import Value

MOST_CHECK_ROWS = 18
_TITLE_BLOCK = ("shaftspec", "title", "document", "report")


@dataclass(frozen=True)
class CheckRow:
    """`count` is how many checks the row stands for, as their worst."""

    check: Judgement
    count: int


def check_rows(checks: Sequence[Judgement], title: str, warnings: Sequence[str]) -> list[CheckRow]:
    """A row for every kind of check. As far as page one has room, the most utilised get one for each place."""
    room = MOST_CHECK_ROWS - len(title) // 50 - sum(1 + len(warning) // 110 for warning in warnings)
    kinds = _grouped(checks, lambda check: check.title)
    rows = {kind: [group] for kind, group in kinds.items()}
    room -= len(rows)
    for kind in sorted(kinds, key=lambda kind: -_worst(kinds[kind]).utilisation.number):
        places = list(_grouped(kinds[kind], lambda check: check.key).values())
        if len(places) - 1 <= room:
            rows[kind], room = places, room - len(places) + 1
    return [CheckRow(_worst(group), len(group)) for groups in rows.values() for group in groups]


def _grouped(checks: Sequence[Judgement], key: Callable[[Judgement], str]) -> dict[str, list[Judgement]]:
    groups: dict[str, list[Judgement]] = {}
    for check in checks:
        groups.setdefault(key(check), []).append(check)
    return groups


def _worst(checks: Sequence[Judgement]) -> Judgement:
    return max(checks, key=lambda check: check.utilisation.number)


@dataclass(frozen=True)
class InputRow:
    title: str
    line: int
    text: str
    value: Value | None


def input_groups(fields: Fields) -> Iterator[tuple[str, list[InputRow]]]:
    """The spec's entries by the mapping that holds them, without those of the title block."""
    rows = []
    for key, entry in fields.entries.items():
        if key in _TITLE_BLOCK and not fields.path:
            note = entry.entries.get("note") if isinstance(entry, Fields) else None
            rows += [_row(note, f"Note on the {key}")] if isinstance(note, Leaf) else []
        elif isinstance(entry, Leaf):
            rows.append(_row(entry, entry.title))
        elif isinstance(entry, Items) and not isinstance(entry.items[0], Fields):
            title = fields.schema["properties"][key]["title"]
            rows += [
                _row(leaf, f"{title} {path.partition('.')[0]}: {leaf.title.lower()}") for path, leaf in leaves(entry)
            ]
    if not fields.entries and fields.path.startswith(("checks.", "load_cases.")):
        rows.append(InputRow("All settings", fields.location.line, "the defaults", None))
    if rows:
        yield fields.path or "general", rows
    for key, entry in fields.entries.items():
        for child in entry.items if isinstance(entry, Items) else (entry,):
            if isinstance(child, Fields) and (fields.path or key not in _TITLE_BLOCK):
                yield from input_groups(child)


def _row(leaf: Leaf, title: str) -> InputRow:
    return InputRow(title, leaf.location.line, leaf.text, leaf.meaning if isinstance(leaf.meaning, Value) else None)


def symbols(solution: Solution) -> list[tuple[str, list[str]]]:
    """Each symbol with its meanings, Latin before Greek."""
    meanings: dict[str, dict[str, None]] = {}
    for value in solution.record.values.values():
        if value and value.basis != "same" and not value.id.startswith(("limit.", "check.")):
            own_title = not value.formula or value.formula.generic or value.symbol != value.formula.symbol
            title = value.title if own_title or not value.formula else value.formula.title
            meanings.setdefault(value.symbol, {})[title.partition(", ")[0].partition(": ")[0]] = None
    ordered = sorted(meanings, key=lambda name: (plain_text(symbol(name)).casefold(), name))
    return [(name, list(meanings[name])[:4]) for name in ordered]


def references(solution: Solution) -> list[str]:
    values = solution.record.values.values()
    sources = [value.formula.source if value.formula else value.source for value in values]
    return sorted(
        {
            source.full
            for source in (*sources, *(check.source for check in solution.record.checks))
            if source and source.full
        }
    )

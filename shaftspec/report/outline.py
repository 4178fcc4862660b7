"""Orders the record into chapters and blocks, and numbers every step so that each input can point to its origin."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from shaftspec.report.tabulation import Slot, Table, tables
from shaftspec.solver.pipeline import Solution
from shaftspec.trace.record import Judgement
from shaftspec.trace.value import Place, Value

# By template name: the title, and the keys under `checks` whose results the chapter ends with.
CHAPTERS = {
    "inputs": ("Inputs", ""),
    "assumptions": ("Assumptions", ""),
    "axes": ("Axes and signs", ""),
    "shaft": ("Shaft", ""),
    "loads": ("Loads", ""),
    "reactions": ("Bearing reactions", ""),
    "internal": ("Shear, moment and torque", ""),
    "strength": ("Strength", "strength"),
    "fatigue": ("Fatigue", "fatigue"),
    "deflection": ("Deflection and slope", "deflection"),
    "twist": ("Twist", "twist"),
    "vibration": ("Critical speeds", "critical_speed"),
    "connections": ("Connections", "connections"),
    "bearings": ("Bearing life", "bearing_life"),
    "sizing": ("Choice of size", ""),
    "closing": ("Symbols, references and provenance", ""),
}
_ALWAYS = (
    "inputs",
    "assumptions",
    "axes",
    "shaft",
    "loads",
    "reactions",
    "internal",
    "deflection",
    "twist",
    "vibration",
    "closing",
)


@dataclass(frozen=True)
class Reference:
    label: str
    anchor: str


@dataclass(frozen=True)
class Worked:
    """Steps in full, for the row that `caption` names."""

    caption: str
    steps: Sequence[Value]


@dataclass(frozen=True)
class Tabulated:
    """`stated` are the slots that no step has shown in full; `like` points to those that have been."""

    reference: Reference
    table: Table
    rows: Sequence[Place]
    stated: Sequence[Slot]
    like: Sequence[Reference]


@dataclass
class Block:
    heading: str
    remarks: list[str]
    parts: list[Worked | Tabulated] = field(default_factory=list)


@dataclass
class Chapter:
    key: str
    number: int
    title: str
    checks: list[Judgement]
    blocks: list[Block] = field(default_factory=list)
    steps: int = 0


def row_label(place: Place) -> str:
    return " · ".join(filter(None, (place.case, place.row)))


class Outline:
    def __init__(self, solution: Solution) -> None:
        record = solution.record
        self.references: dict[Value, Reference] = {}
        self.assumed = [value for value in record.values.values() if value.origin == "assumed"]
        self.constants = [value for value in record.values.values() if value.origin == "looked_up" and not value.place]
        self._reference_inputs(list(record.values.values()))
        self._cases = [case.label for case in solution.model.cases]
        self._shown_case, self._featured = solution.shown.case.label, set[Place]()
        self._system = record.system
        self._featured |= {place for place in record.featured if place.case == self._shown_case}
        self._feature_governing_rows(record.checks)

        grouped: dict[str, dict[str, dict[Place, list[Value]]]] = {}
        for value in record.values.values():
            if value.place and value.place.chapter:
                grouped.setdefault(value.place.chapter, {}).setdefault(value.place.heading, {}).setdefault(
                    value.place, []
                ).append(value)
        for key, heading in record.remarks:
            grouped.setdefault(key, {}).setdefault(heading, {})
        self.chapters: dict[str, Chapter] = {}
        for key, (title, group) in CHAPTERS.items():
            if (
                key in _ALWAYS
                or key in grouped
                or group in solution.model.checks
                or (key == "sizing" and solution.choices)
            ):
                checks = [check for check in record.checks if check.group == group]
                chapter = self.chapters[key] = Chapter(key, len(self.chapters) + 1, title, checks)
                for heading in _in_order_of_use(grouped.get(key, {})):
                    chapter.blocks.append(Block(heading, list(record.remarks.get((key, heading), ()))))
                    self._fill(chapter, chapter.blocks[-1], grouped[key][heading])

    def chapter_of(self, check: Judgement) -> Chapter:
        return next(chapter for key, chapter in self.chapters.items() if CHAPTERS[key][1] == check.group)

    def _reference_inputs(self, values: list[Value]) -> None:
        for index, value in enumerate(values):
            if value.origin == "given" and value.location:
                self.references[value] = Reference(f"line {value.location.line}", f"v{index}")
        for prefix, listed in (("A", self.assumed), ("C", self.constants)):
            self.references |= {value: Reference(f"{prefix}{n}", f"{prefix}{n}") for n, value in enumerate(listed, 1)}

    def _feature_governing_rows(self, checks: Sequence[Judgement]) -> None:
        """The worst place of each kind of check is worked in full, with what leads up to it in its chapter."""
        worst = {check.title: check for check in sorted(checks, key=lambda check: check.utilisation.number)}
        queue = [value for check in worst.values() for value in (check.demand, check.capacity) if value.place]
        seen = set(queue)
        for value in queue:
            assert value.place
            self._featured.add(value.place)
            for source in value.inputs():
                if (
                    source not in seen
                    and source.place
                    and (source.place.chapter, source.place.row) == (value.place.chapter, value.place.row)
                ):
                    seen.add(source)
                    queue.append(source)

    def _number(self, chapter: Chapter) -> Reference:
        chapter.steps += 1
        return Reference(f"{chapter.number}.{chapter.steps}", f"s{chapter.number}-{chapter.steps}")

    def _work(self, chapter: Chapter, block: Block, place: Place, steps: Sequence[Value]) -> None:
        self.references |= {step: self._number(chapter) for step in steps}
        last, caption = block.parts[-1] if block.parts else None, row_label(place)
        if isinstance(last, Worked) and last.caption == caption:
            block.parts[-1] = Worked(caption, [*last.steps, *steps])
        else:
            block.parts.append(Worked(caption, steps))

    def _fill(self, chapter: Chapter, block: Block, rows: dict[Place, list[Value]]) -> None:
        order = sorted(
            rows,
            key=lambda place: (
                self._cases.index(place.case) if place.case in self._cases else -1,
                _leading_number(place.row),
            ),
        )
        full = [
            place for place in order if len(rows) == 1 or (place in self._featured and _mostly_formulas(rows[place]))
        ]
        if not any(place.row for place in rows):
            full = full or [place for place in order if place.case in ("", self._shown_case)] or order[:1]
            full = [place for place in full if len(rows) == 1 or _mostly_formulas(rows[place])]
        for place in full:
            self._work(chapter, block, place, rows[place])
        for table in tables({place: rows[place] for place in order}, self._system) if len(full) < len(rows) else ():
            places = [place for place in order if place in table.rows()]
            if len(places) == 1 and places[0] not in full:
                self._work(chapter, block, places[0], [slot.steps[places[0]] for slot in table.slots])
            elif any(place not in full for place in places):
                self._tabulate(chapter, block, table, places)

    def _tabulate(self, chapter: Chapter, block: Block, table: Table, places: list[Place]) -> None:
        stated, like = [], []
        for slot in table.slots:
            shown = [
                step
                for step in slot.steps.values()
                if step in self.references and step.formula and set(step.omissions) == set(slot.omissions)
            ]
            if shown and not table.is_partial(slot):
                like.append(self.references[shown[0]])
            else:
                stated.append(slot)
        reference = self._number(chapter)
        self.references |= {
            step: reference for slot in table.slots for step in slot.steps.values() if step not in self.references
        }
        block.parts.append(Tabulated(reference, table, places, stated, like))


def _mostly_formulas(steps: Sequence[Value]) -> bool:
    """A solver's numbers gain nothing from being worked in full."""
    return 2 * sum(step.origin == "numerical" for step in steps) < len(steps)


def _leading_number(label: str) -> float:
    found = re.match(r"(?:Interval )?(\d+)[:–]|peak in (\d+)", label)
    return 0 if not found else int(found[1]) if found[1] else int(found[2]) + 0.5


def _in_order_of_use(blocks: dict[str, dict[Place, list[Value]]]) -> list[str]:
    """A block follows those that it takes inputs from, and otherwise keeps its place."""
    needs = {
        heading: {
            source.place.heading
            for place, steps in rows.items()
            for step in steps
            for source in step.inputs()
            if source.place and source.place.chapter == place.chapter and source.place.heading != heading
        }
        for heading, rows in blocks.items()
    }
    kinds = [heading.partition(": ")[0] for heading in needs]
    needs = dict(sorted(needs.items(), key=lambda item: kinds.index(item[0].partition(": ")[0])))
    ordered: dict[str, None] = {}
    while needs:
        heading = next((heading for heading, needed in needs.items() if needed <= ordered.keys()), next(iter(needs)))
        ordered[heading] = None
        del needs[heading]
    return list(ordered)

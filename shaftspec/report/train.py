"""The report of a train: its own pages, and then each shaft's as if that stood alone."""

import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from shaftspec.checks.finding import Finding, worst_of_each
from shaftspec.headline import size_text
from shaftspec.model.document import Detail
from shaftspec.report.cover import LINE, TEXT_WIDTH, lines_of, room_on_paper
from shaftspec.report.equations.atoms import Box
from shaftspec.report.figures.train import LOWEST, TALLEST, layout
from shaftspec.report.html import BaseReport, Report
from shaftspec.report.references import References
from shaftspec.report.selection import greatest_torque, is_step, terms
from shaftspec.report.symbols import Symbols
from shaftspec.solution.solution import Solution
from shaftspec.source import Source
from shaftspec.trace.record import Record
from shaftspec.trace.value import Chapter, Value
from shaftspec.train.model import FLOW, MISALIGNMENT, TORSION
from shaftspec.train.solving import TrainSolution

# Text that the user wrote has its quotation marks escaped, so it cannot look like this.
_ANCHOR = re.compile(r'( id="| href="#)')
# In lines.
_PADDING = 0.3
_LINES_FOR_NOTICES = 14
_LEFT_OUT = {
    "tooth_strength": "tooth strength",
    "belts_and_chains": "the rating of belts and chains",
    "misalignment": "misalignment of meshes without a limit",
    "torsion": "torsional resonance of the train",
}


class _Cover(NamedTuple):
    rows: Sequence[Finding]
    conditions: Sequence[str]
    warnings: Sequence[str]
    deferred: int
    room: float
    is_brief: bool

    @property
    def has_the_layout(self) -> bool:
        return self.room > LOWEST


class _Working:
    """The train's own steps, numbered, with the values that they start from."""

    def __init__(self, solution: TrainSolution) -> None:
        flow = Record(solution.record.system, [solution.machine.notes]).values.values()
        own = [step for step in dict.fromkeys(solution.own_notes.steps) if is_step(step)]
        chapters = {FLOW: [step for step in flow if is_step(step)]}
        for chapter in (MISALIGNMENT, TORSION):
            chapters[chapter] = [step for step in own if step.place and step.place.chapter == chapter]
        self.chapters: dict[Chapter, list[Value]] = {chapter: steps for chapter, steps in chapters.items() if steps}
        steps = [step for each in self.chapters.values() for step in each]
        used = [*(source for step in steps for source in step.inputs()), *terms(solution.own_findings)]
        self.inputs = [
            each for each in dict.fromkeys(used) if each.origin in ("given", "assumed") and each.key != "length"
        ]
        self.references = References()
        for number, value in enumerate(self.inputs, 1):
            self.references.add(value, f"I{number}")
        for chapter_number, own_steps in enumerate(self.chapters.values(), 2):
            for number, step in enumerate(own_steps, 1):
                self.references.add(step, f"{chapter_number}.{number}")
        self.symbols = Symbols(self.references.values())

    @staticmethod
    def caption(step: Value) -> str:
        assert step.place
        is_of_a_shaft = step.id.startswith("shafts.") and step.place.chapter != FLOW
        where = [step.id.split(".")[1], step.place.heading] if is_of_a_shaft else [step.place.row]
        return ", ".join(filter(None, (*where, step.place.case)))


class TrainReport(BaseReport):
    def __init__(
        self, source: Source, solution: TrainSolution, templates: Path | None = None, detail: Detail | None = None
    ) -> None:
        super().__init__(source, templates, detail)
        self._solution = solution
        self._parts = [Report(source, shaft, templates, self.detail) for shaft in solution.shafts.values()]

    @cached_property
    def _working(self) -> _Working:
        return _Working(self._solution)

    def _pages(self, screen: bool) -> tuple[str, dict[str, Box]]:
        solution = self._solution
        painted: dict[str, Box] = {}
        parts = []
        for number, (name, part) in enumerate(zip(solution.shafts, self._parts, strict=True), 1):
            html, equations = part.as_a_part(name, screen)
            parts.append(Markup(_ANCHOR.sub(rf"\1shaft-{number}-", html)))
            painted |= {f"shaft-{number}-{id}": box for id, box in equations.items()}
        show = self._presenter(self._working, screen)
        warnings = [*(each.message for each in solution.record.warnings), *filter(None, [self.font_warning])]
        cover = self._cover(warnings)
        html = self._whole(
            "train/report.html",
            show,
            solution=solution,
            train=solution.machine,
            record=solution.record,
            working=self._working,
            own_assumptions=list(dict.fromkeys([*solution.machine.notes.assumptions, *solution.own_notes.assumptions])),
            warnings=warnings,
            cover=cover,
            layout=layout(solution, min(cover.room, TALLEST) if cover.has_the_layout else TALLEST),
            left_out=[_LEFT_OUT[key] for key in solution.own_not_checked],
            parts=parts,
            size_text=size_text,
            greatest_torque=greatest_torque,
        )
        return html, painted | show.to_paint

    def _cover(self, warnings: Sequence[str]) -> _Cover:
        """The layout is the first to leave page one. Then the shafts get a line each, and the last notices go."""
        solution = self._solution
        rows = worst_of_each(solution.own_findings, lambda finding: finding.title, "")
        document = solution.machine.document
        room = room_on_paper(document) - LINE * (5 + 2 * len(rows) + lines_of(document.title, 110))
        conditions = [each.message for each in solution.record.conditions]
        in_full = sum(_lines_of_a_shaft(name, shaft) for name, shaft in solution.shafts.items())
        is_brief = LINE * (in_full + min(2 * len([*conditions, *warnings]), _LINES_FOR_NOTICES)) > room
        in_brief = sum(_PADDING + lines_of(name, 20) for name in solution.shafts) + 2
        room -= LINE * (in_brief if is_brief else in_full)
        kept = 0
        for text in (*conditions, *warnings):
            room -= LINE * (lines_of(text, TEXT_WIDTH) + (3 if kept in (0, len(conditions)) else 0))
            if room < 2 * LINE:
                break
            kept += 1
        deferred = len(conditions) + len(warnings) - kept
        shown = warnings[: max(kept - len(conditions), 0)]
        return _Cover(rows, conditions[:kept], shown, deferred, room - 3 * LINE, is_brief)


def _lines_of_a_shaft(name: str, shaft: Solution) -> float:
    label = shaft.governing.label if shaft.governing else ""
    label += "; sized to align its gears" * shaft.is_sized_for_a_mesh
    row = max(lines_of(name, 20), lines_of(size_text(shaft), 36), lines_of(label, 42))
    return _PADDING + row + lines_of(", ".join([name, *(each.check.title for each in shaft.unlisted)]), 150)

"""What page one states, fitted to the room that it has above the signature boxes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from shaftspec.checks.finding import Finding, utilisation_of
from shaftspec.model.document import Document
from shaftspec.report.figures.sketch import TALLEST, arrangement
from shaftspec.report.fonts import width_in_em
from shaftspec.solution.solution import Solution

MOST_DUTIES = 4
# Heights in mm, as report.css sets them.
_PAPER = {"A4": 297.0, "letter": 279.4}
_MARGINS = 13 + 46
_ALWAYS_THERE = 57.0
LINE = 3.6
_ROW_PADDING = 1.0
_CAPTION = 10.0
_BOX = 8.0
_EM = 2.65
_BOLD = 1.14
TEXT_WIDTH = 166.0
_NAME_LETTERS = 20
_ABOUT_A_RESULT = "maximum normal stress 000.0 MPa against at least 000.0 MPa"


@dataclass(frozen=True)
class Cover:
    """`rows` are the worst finding of each kind. What is `deferred` stands in the conclusion alone."""

    rows: Sequence[Finding]
    conditions: Sequence[str]
    warnings: Sequence[str]
    sketch: Markup | None = None
    purpose: str = ""
    deferred: int = 0


def room_for_names(document: Document) -> float:
    """Long names wrap in the signature boxes, which then need this many more millimetres."""
    names = document.prepared_by, document.checked_by, document.approved_by
    return 3.6 * (max(map(len, names)) // _NAME_LETTERS)


def fit_cover(solution: Solution, warnings: Sequence[str]) -> Cover:
    """As room runs out, the purpose moves to the overview, and the sketch shrinks and then follows it.

    Then all but each check's worst row go, and then the last warnings and conditions.
    """
    conditions = [condition.message for condition in solution.record.conditions]
    cover = Cover(solution.leading, conditions, warnings)
    room = _room(solution)
    sketch = arrangement(solution)
    if (lacking := _height(cover) + sketch.height + _CAPTION - room) > 0:
        sketch = arrangement(solution, max(TALLEST - lacking - 0.1, TALLEST / 2))
    if (spare := room - _height(cover) - sketch.height - _CAPTION) >= 0:
        purpose = solution.machine.document.purpose
        lines = sum(lines_of(paragraph, TEXT_WIDTH, 2.85) for paragraph in purpose.split("\n"))
        return replace(cover, sketch=sketch.svg(), purpose=purpose if 4 * (lines + 1) <= spare else "")
    if _height(cover) > room:
        worst = [max(each.findings, key=utilisation_of).title for each in solution.judged.values() if each.findings]
        cover = replace(cover, rows=[row for row in cover.rows if row.title in worst])
    while _height(cover) > room and (cover.warnings or cover.conditions):
        shorter = replace(cover, warnings=cover.warnings[:-1]) if cover.warnings else _without_a_condition(cover)
        cover = replace(shorter, deferred=cover.deferred + 1)
    return cover


def _without_a_condition(cover: Cover) -> Cover:
    return replace(cover, conditions=cover.conditions[:-1])


def lines_of(text: str, width: float, em: float = _EM) -> int:
    """With an allowance for the ragged edge."""
    return max(1, math.ceil(1.06 * em * width_in_em(text) / width))


def _room(solution: Solution) -> float:
    document = solution.machine.document
    governing = solution.governing.label if solution.governing else ""
    limits = sum(bool(failure) for _, failure in solution.unlisted)
    lines = [
        1.3 * (lines_of(document.title, TEXT_WIDTH, 4.0) - 1),
        max(
            lines_of(document.project, 78) + lines_of(document.number, 37) - 2,
            1.2 * lines_of(document.company, 49, 3.5) - 4,
        ),
        lines_of(f"Governed by: {governing}, {_ABOUT_A_RESULT}", 135),
        min(len(solution.duties), MOST_DUTIES + 1) * 1.15,
        lines_of(", ".join(check.title for check, _ in solution.unlisted), 120) + limits,
    ]
    return room_on_paper(document) - LINE * sum(lines)


def room_on_paper(document: Document) -> float:
    """Without the title block, the verdict and the signature boxes."""
    return _PAPER[document.paper] - _MARGINS - room_for_names(document) - _ALWAYS_THERE


def _lines_of_a_row(finding: Finding) -> int:
    """A failure is set in bold. A limit is measured in US units, in which it is longer."""
    em = _EM * (1 if finding.passed else _BOLD)
    place = f"{finding.where.name[:40]} · {finding.case[:32]}"
    limit = f"at least {finding.limit.text('us')}"
    return max(lines_of(f"{finding.title} §00", 53, em), lines_of(place, 40, em), lines_of(limit, 30, em))


def _height(cover: Cover) -> float:
    rows = list(map(_lines_of_a_row, cover.rows))
    notices = [lines_of(text, TEXT_WIDTH) for text in (*cover.conditions, *cover.warnings)]
    boxes = bool(cover.conditions) + bool(cover.warnings) + bool(cover.deferred)
    return LINE * (sum(rows) + sum(notices)) + _ROW_PADDING * len(rows) + _BOX * boxes

"""Whether every part can reach its seat, sit there, and stay there."""

from shaftspec.analysis.response import Response
from shaftspec.checks.assembly.rule import ASSEMBLY
from shaftspec.checks.check import Check, Guard
from shaftspec.checks.finding import Assessment
from shaftspec.model.part import Settings
from shaftspec.trace.sheet import Sheet


def judge(sheet: Sheet, response: Response, settings: Settings) -> Assessment:
    from shaftspec.checks.assembly.survey import survey

    return Assessment(findings=survey(sheet, response) if sheet.notes.keep else [])


CHECK = Check(
    key="assembly",
    title="assembly",
    settings=Settings,
    judge=judge,
    # Sizing keeps to its rules for diameters by itself, in sizing/assembling.py and sizing/series.py.
    scaling=None,
    chapter=ASSEMBLY,
    cost=80,
    guard=Guard(can_be_listed=True, only_warns=True),
)

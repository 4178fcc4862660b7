"""Rating life over the load cases, static safety, and the ratings needed."""

from shaftspec.analysis.chapters import BEARING_LIFE
from shaftspec.analysis.response import Response
from shaftspec.checks.bearing_life.settings import BearingLifeSettings, refuse_conflicts
from shaftspec.checks.check import Check, Scaling
from shaftspec.checks.finding import Assessment
from shaftspec.trace.sheet import Sheet


def judge(sheet: Sheet, response: Response, settings: BearingLifeSettings) -> Assessment:
    from shaftspec.checks.bearing_life.ratings import rate_bearings

    return Assessment(findings=list(rate_bearings(sheet, response, settings)))


CHECK = Check(
    key="bearing_life",
    title="bearing life",
    settings=BearingLifeSettings,
    judge=judge,
    scaling=Scaling(exponent=None, only_if=lambda shaft: any(bearing.options for bearing in shaft.bearings)),
    chapter=BEARING_LIFE,
    cost=70,
    refuse_conflicts=refuse_conflicts,
)

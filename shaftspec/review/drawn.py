"""Whether a drawing says what its embedded spec gives: every word and figure, each in its place."""

import re
from collections.abc import Sequence

from shaftspec.drawing.marks import Text
from shaftspec.drawing.sheet import INCOMPLETE, NOT_FOR_MANUFACTURE, lay_out
from shaftspec.errors import ShaftspecError
from shaftspec.review.agreement import is_earlier
from shaftspec.review.container import Report
from shaftspec.review.pdf.pages import drawn_page
from shaftspec.review.pdf.syntax import MalformedError
from shaftspec.review.recalculation import embedded_source
from shaftspec.solving import shafts_of, solve_source
from shaftspec.trace.units import POINTS_PER_MM

# Other letters may be shaped, or set in a font of the machine, and are not compared.
_SIGNS = "Ø×−–°µ"

Character = tuple[str, float, float]


def disagreement(report: Report) -> str | None:
    """What is wrong with the sheet, in words that follow 'it'.

    An earlier version may have laid it out otherwise, so its drawing need only state the verdict and the digest.
    """
    try:
        with drawn_page(report.content, 1) as page:
            characters = [(each, x / POINTS_PER_MM, y / POINTS_PER_MM) for each, x, y in page.characters()]
    except MalformedError:
        return "cannot be drawn"
    if is_earlier(report.results):
        shown = "".join(each for each, _, _ in characters)
        stated = (report.results["verdict"].upper(), report.results["digest"])
        return next((f"does not say '{words}'" for words in stated if words not in shown), None)
    try:
        source = embedded_source(report)
        sheet = lay_out(shafts_of(solve_source(source))[report.archive.shaft], source.digest)
    except (ShaftspecError, KeyError):
        return "cannot be made again from the embedded spec"
    return _difference(sheet.texts, [each for each in characters if _is_compared(each[0])])


def is_incomplete(report: Report) -> bool:
    try:
        with drawn_page(report.content, 1) as page:
            return bool(re.search(rf"{NOT_FOR_MANUFACTURE}:[A-Z, ]*{INCOMPLETE}", page.text))
    except MalformedError:
        return False


def _is_compared(character: str) -> bool:
    return "!" <= character <= "~" or character in _SIGNS


def _difference(texts: Sequence[Text], characters: list[Character]) -> str | None:
    unclaimed = set(characters)
    for text in texts:
        left, bottom, right, top = text.box
        own = [each for each in characters if bottom <= each[2] <= top and left <= each[1] <= right]
        found = "".join(each[0] for each in sorted(own, key=lambda each: each[1 if text.upright else 2]))
        expected = "".join(filter(_is_compared, text.text))
        if found != expected and not (_may_run_leftward(text.text) and _letters(found) == _letters(expected)):
            return f"says '{found}' where the embedded spec gives '{text.text}'"
        unclaimed.difference_update(own)
    extra = "".join(each[0] for each in characters if each in unclaimed)
    return f"says '{extra[:40]}', which the embedded spec does not give" if extra else None


def _may_run_leftward(text: str) -> bool:
    return any("\u0590" <= each <= "\u08ff" for each in text)


def _letters(text: str) -> list[str]:
    return sorted(filter(str.isalnum, text))

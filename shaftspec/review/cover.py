"""Whether page one states the verdict and the diameters of the embedded results."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from shaftspec.review.agreement import diameters, diameters_by_shaft, notices
from shaftspec.review.pdf.pages import DrawnPage, drawn_page
from shaftspec.review.pdf.syntax import MalformedError
from shaftspec.trace.wording import MOST_DIAMETERS, diameters_in_words

Results = dict[str, Any]

_MILLIMETRES = {"mm": 1.0, "in": 25.4}
_NUMBER = r"\d+(?:\.\d+)?"
_DIAMETERS = rf"(?P<numbers>{_NUMBER}(?:\s*/\s*{_NUMBER})*)\s*(?P<unit>mm|in)\b"
_VERDICT = re.compile(r"\b(?:PASS|FAIL|UNCHECKED)\b")
_SIZE = re.compile(rf"\bDiameters?\s+{_DIAMETERS}|\b(?P<count>\d{{1,6}})\s+sections\b")
_ANY_LENGTHS = re.compile(rf"(?<![\d.]){_DIAMETERS}")
# Of a number printed to four figures.
_ROUNDING = 5.001e-4
_SMALLEST_LEGIBLE_POINTS = 2.5
# Covers in any words could be signed with this version.
_FREELY_WORDED = "0.1.0"


@dataclass(frozen=True)
class _Statement:
    text: str
    is_true: bool
    height: float


def size_line(results: Results) -> str:
    return "; ".join(
        f"{name} {_sizes_in_words(sizes, results)}".strip() for name, sizes in diameters_by_shaft(results).items()
    )


def _sizes_in_words(sizes: list[float], results: Results) -> str:
    words = diameters_in_words(sizes, "in" if results["spec"].get("report.units") == "us" else "mm")
    return words if len(sizes) > MOST_DIAMETERS else f"Diameter{'s' if len(sizes) > 1 else ''} {words}"


def disagreement(content: bytes, results: Results) -> str | None:
    """What is wrong with page one, in words that follow 'it'."""
    is_a_train = any(diameters_by_shaft(results))
    try:
        with drawn_page(content, 1) as page:
            verdicts = list(_verdicts(page, results))
            sizes = list(_sizes_of_a_train(page, results) if is_a_train else _sizes(page, _SIZE, diameters(results)))
            lengths = list(_sizes(page, _ANY_LENGTHS, diameters(results)))
    except MalformedError:
        return "cannot be drawn"
    verdict = results["verdict"].upper()
    # Rows of checks have verdicts of their own, in smaller type.
    headline = max((stated.height for stated in verdicts if stated.is_true), default=0)
    rivals = [stated for stated in verdicts if stated.height > 0.9 * headline]
    for statements, truth in ((rivals, verdict), (sizes, size_line(results))):
        for stated in statements:
            if not stated.is_true and not _is_users_text(stated.text, results):
                return f"says '{stated.text}', but the embedded results say '{truth}'"
    if results["version"] == _FREELY_WORDED and _any_true(lengths):
        return None
    for statements, truth in ((verdicts, verdict), (sizes, size_line(results))):
        if not _any_true(statements):
            return f"does not say '{truth}', as the embedded results do"
    return None


def _any_true(statements: list[_Statement]) -> bool:
    return any(stated.is_true and stated.height >= _SMALLEST_LEGIBLE_POINTS for stated in statements)


def _statement(page: DrawnPage, found: re.Match[str], is_true: bool) -> _Statement:
    indices = (index for index, character in enumerate(found[0], found.start()) if character.isalnum())
    return _Statement(" ".join(found[0].split()), is_true, min(map(page.legible_height, indices)))


def _verdicts(page: DrawnPage, results: Results) -> Iterator[_Statement]:
    for found in _VERDICT.finditer(page.text):
        yield _statement(page, found, found[0] == results["verdict"].upper())


def _sizes_of_a_train(page: DrawnPage, results: Results) -> Iterator[_Statement]:
    """One statement, if the page has the sizes of every shaft, in their order."""
    start = 0
    heights = []
    for sizes in diameters_by_shaft(results).values():
        words = _sizes_in_words(sizes, results).removeprefix("Diameters").removeprefix("Diameter").split()
        found = re.compile(r"(?<![\d.])(?<!/ )" + r"\s*".join(map(re.escape, words))).search(page.text, start)
        if not found:
            return
        heights.append(_statement(page, found, True).height)
        start = found.end()
    yield _Statement("", True, min(heights))


def _sizes(page: DrawnPage, pattern: re.Pattern[str], sizes: list[float]) -> Iterator[_Statement]:
    for found in pattern.finditer(page.text):
        if found["numbers"]:
            yield _statement(page, found, _are_printed_as(sizes, re.findall(_NUMBER, found["numbers"]), found["unit"]))
        elif int(found["count"]) > MOST_DIAMETERS:
            yield _statement(page, found, int(found["count"]) == len(sizes))


def _are_printed_as(sizes: list[float], numbers: list[str], unit: str) -> bool:
    if len(sizes) != len(numbers):
        return False
    for size, number in zip(sizes, numbers, strict=True):
        half_a_digit = 0.5001 * 10 ** -len(number.partition(".")[2])
        expected = size / _MILLIMETRES[unit]
        if abs(float(number) - expected) > min(half_a_digit, _ROUNDING * expected):
            return False
    return True


def _is_users_text(text: str, results: Results) -> bool:
    """A title may well be 'Diameter 25 mm replaced', and a warning may speak of a size."""
    written = [*results["spec"], *results["spec"].values(), *(warning["message"] for warning in notices(results))]
    return any(text in " ".join(words.split()) for words in written)

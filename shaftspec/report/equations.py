"""Typesets a formula's layout as HTML and CSS: searchable text that WeasyPrint and browsers draw alike.

Sizes are in em. Each piece knows its height, so that fraction bars, radicals and brackets line up, and its width, so
that a long equation is broken here, at an operator, and never left to overflow.
"""

import re
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from shaftspec.report.fonts import MATH_FONT, width_in_em
from shaftspec.trace import notation
from shaftspec.trace.notation import Fence, Figure, Fraction, Layout, Power, Root, Row, Symbol, Word

LINE_WIDTH = 42.0
_UNBREAKABLE_WIDTH, _KEPT_WIDTH = 37.0, 28.0
_ASCENT, _DESCENT, _AXIS, _SCRIPT = 0.9, 0.3, 0.26, 0.7
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")


@dataclass(frozen=True)
class Box:
    """`stops` are where a line may break: the offset in the HTML, and the width up to there."""

    html: str
    width: float
    ascent: float = _ASCENT
    descent: float = _DESCENT
    stops: tuple[tuple[int, float], ...] = ()

    @property
    def tall(self) -> bool:
        return self.ascent + self.descent > 1.7


def _width(text: str) -> float:
    return width_in_em(text, MATH_FONT)


def raised(text: str) -> Markup:
    """Escaped, with superscript characters as markup, which every font can show."""
    return Markup(
        re.sub("[⁰¹²³⁴-⁹⁻]+", lambda found: f"<sup>{found[0].translate(_SUPERSCRIPTS)}</sup>", str(escape(text)))
    )


def symbol_html(name: str) -> Markup:
    return Markup(_set(notation.symbol(name)).html)


def typeset(layout: Layout, room: float = LINE_WIDTH) -> Box:
    """With line breaks, if it is wider than `room`."""
    box, cuts, start = _set(layout), [0], 0.0
    for (offset, here), (_, following) in zip(box.stops, (*box.stops[1:], (0, box.width)), strict=False):
        if following - start > room:
            cuts.append(offset)
            start = here
    return replace(box, html="<br>".join(box.html[a:b] for a, b in zip(cuts, [*cuts[1:], None], strict=True)))


def _set(layout: Layout, flat: bool = False) -> Box:
    """With `flat`, as in an exponent, a fraction is written on one line."""
    match layout:
        case Symbol(base, subscript):
            below = f"<sub>{escape(subscript)}</sub>" if subscript else ""
            return Box(f"<i>{escape(base)}</i>{below}", _width(base) + _SCRIPT * _width(subscript))
        case Word(text, breaks):
            shown = str(escape(text)).replace(" ", "\u00a0").replace("\u2009", "\u202f")
            box = Box(f" {shown[1:]}" if breaks else shown, _width(text))
            return replace(box, stops=((0, 0.0),) if breaks else ((len(shown), box.width),) if text == ", " else ())
        case Figure(digits, exponent, unit):
            power = f"×10<sup>{str(exponent).replace('-', '−')}</sup>" if exponent else ""
            html = digits + power + str(raised(unit)).replace(" ", "\u00a0")
            return Box(html, _width(digits + unit) + 2.6 * bool(exponent))
        case Row(items, is_sum):
            return _beside(
                [
                    _kept(_set(item, flat)) if is_sum and not isinstance(item, Word) else _set(item, flat)
                    for item in items
                ]
            )
        case Fence(inside, marks):
            return _kept(_fenced(_set(inside, flat), marks))
        case Power(base, exponent):
            return _power(_set(base, flat), _set(exponent, flat=True))
        case Root(inside):
            return _root(_set(inside, flat))
        case Fraction(above, below):
            top, bottom = _set(above, flat), _set(below, flat)
            if not flat and max(top.width, bottom.width) <= _UNBREAKABLE_WIDTH:
                return _fraction(top, bottom)
            slash = Word("/") if flat else Word(" / ", True)
            return _set(Row((notation.term(above), slash, notation.grouped(below))), flat)


def _beside(boxes: list[Box]) -> Box:
    stops, length, width = list[tuple[int, float]](), 0, 0.0
    for box in boxes:
        stops += [(length + offset, width + here) for offset, here in box.stops]
        length, width = length + len(box.html), width + box.width
    ascent, descent = max(box.ascent for box in boxes), max(box.descent for box in boxes)
    return Box("".join(box.html for box in boxes), width, ascent, descent, tuple(stops))


def _kept(box: Box) -> Box:
    """A short term or bracket stays on one line, so that lines break between terms."""
    return replace(box, stops=()) if box.width <= _KEPT_WIDTH else box


def _stretched(mark: str, inside: Box, glyph_height: float, glyph_middle: float, extra: float = 0.0) -> str:
    scale = (inside.ascent + inside.descent + extra) / glyph_height
    # A transform scales about the middle of the glyph's line, which is 0.3 em above its baseline.
    shift = (inside.ascent - inside.descent) / 2 - 0.3 - scale * (glyph_middle - 0.3)
    return f'<span class="tall" style="transform:scaleY({scale:.2f});vertical-align:{shift:.2f}em">{mark}</span>'


def _fenced(inside: Box, marks: str) -> Box:
    left, right = (
        Box(_stretched(mark, inside, 0.86, 0.25, -0.15) if inside.tall else mark, _width(mark)) for mark in marks
    )
    return _beside([left, inside, right])


def _power(base: Box, exponent: Box) -> Box:
    lift = f' style="vertical-align:{(base.ascent - 0.6) / _SCRIPT:.2f}em"' if base.tall else ""
    return _beside([base, Box(f"<sup{lift}>{exponent.html}</sup>", _SCRIPT * exponent.width)])


def _root(inside: Box) -> Box:
    if inside.width > _UNBREAKABLE_WIDTH:
        return _power(_fenced(inside, "[]"), Box("1/2", 1.3))
    whole = Box("", inside.width + 1.1, inside.ascent + 0.15, inside.descent)
    return replace(whole, html=f'{_stretched("√", whole, 1.232, 0.357)}<span class="under">{inside.html}</span>')


def _fraction(top: Box, bottom: Box) -> Box:
    drop = bottom.ascent + 0.05 - _AXIS
    parts = f'<span class="num">{top.html}</span><span class="den">{bottom.html}</span>'
    html = f'<span class="frac" style="vertical-align:{-drop:.2f}em">{parts}</span>'
    return Box(html, max(top.width, bottom.width) + 0.5, _AXIS + 0.05 + top.ascent + top.descent, drop + bottom.descent)

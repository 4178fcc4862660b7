"""Typesets a formula's layout as HTML and CSS: searchable text that WeasyPrint and browsers draw alike.

Sizes are in em. Each piece knows its height, so that fraction bars, radicals and brackets line up, and roughly its
width, so that what would not fit on a line is set in a form that can break.
"""

import re
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from shaftspec.trace import notation
from shaftspec.trace.notation import Fence, Figure, Fraction, Layout, Power, Root, Row, Symbol, Word

LINE_WIDTH = 43.0
_UNBREAKABLE_WIDTH, _KEPT_WIDTH = 39.0, 26.0
_ASCENT, _DESCENT, _AXIS, _SCRIPT = 0.9, 0.3, 0.26, 0.7
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−")


@dataclass(frozen=True)
class Box:
    html: str
    width: float
    ascent: float = _ASCENT
    descent: float = _DESCENT

    @property
    def tall(self) -> bool:
        return self.ascent + self.descent > 1.7


def _width(text: str) -> float:
    return sum(
        0.25 if character in " \u2009.,·()|" else 0.72 if character.isupper() or character in "m+−×=" else 0.5
        for character in text
    )


def raised(text: str) -> Markup:
    """Escaped, with superscript characters as markup, which every font can show."""
    return Markup(
        re.sub("[⁰¹²³⁴-⁹⁻]+", lambda found: f"<sup>{found[0].translate(_SUPERSCRIPTS)}</sup>", str(escape(text)))
    )


def symbol_html(name: str) -> Markup:
    return Markup(typeset(notation.symbol(name)).html)


def typeset(layout: Layout) -> Box:
    """Every element costs time and memory in the PDF, so only an equation that has to break is told where not to."""
    box = _set(layout, flat=False, breaks=False)
    return box if box.width <= LINE_WIDTH else _set(layout, flat=False, breaks=True)


def _set(layout: Layout, flat: bool, breaks: bool) -> Box:
    """With `flat`, as in an exponent, a fraction is written on one line."""
    match layout:
        case Symbol(base, subscript):
            below = f"<sub>{escape(subscript)}</sub>" if subscript else ""
            return Box(f"<i>{escape(base)}</i>{below}", _width(base) + _SCRIPT * _width(subscript))
        case Word(text, may_break):
            shown = str(escape(text)).replace(" ", "\u00a0").replace("\u2009", "\u202f")
            return Box(f" {shown[1:]}" if may_break else f"{shown[:-1]} " if text == ", " else shown, _width(text))
        case Figure(digits, exponent, unit):
            power = f"×10<sup>{str(exponent).replace('-', '−')}</sup>" if exponent else ""
            html = digits + power + str(raised(unit)).replace(" ", "\u00a0")
            return _kept(Box(html, _width(digits + unit) + 2.6 * bool(exponent)), breaks and "/" in unit)
        case Row(items):
            terms = [(_set(item, flat, breaks), layout.is_sum and isinstance(item, Row)) for item in items]
            return _beside([_kept(box, breaks and is_term) for box, is_term in terms])
        case Fence(inside, marks):
            return _kept(_fenced(_set(inside, flat, breaks), marks), breaks and isinstance(inside, Row))
        case Power(base, exponent):
            return _kept(_power(_set(base, flat, breaks), _set(exponent, flat=True, breaks=False)), breaks)
        case Root(inside):
            whole = _set(inside, flat, breaks=False)
            return _root(whole if whole.width <= _UNBREAKABLE_WIDTH else _set(inside, flat, breaks))
        case Fraction(above, below):
            top, bottom = _set(above, flat, breaks=False), _set(below, flat, breaks=False)
            if not flat and max(top.width, bottom.width) <= _UNBREAKABLE_WIDTH:
                return _fraction(top, bottom)
            slash = Word("/") if flat else Word(" / ", True)
            return _set(Row((notation.term(above), slash, notation.grouped(below))), flat, breaks)


def _beside(boxes: list[Box]) -> Box:
    html, width = "".join(box.html for box in boxes), sum(box.width for box in boxes)
    return Box(html, width, max(box.ascent for box in boxes), max(box.descent for box in boxes))


def _kept(box: Box, wanted: bool) -> Box:
    """A short term or bracket stays on one line, so that lines break between terms."""
    if not wanted or box.width > _KEPT_WIDTH:
        return box
    return replace(box, html=f'<span class="keep">{box.html}</span>')


def _stretched(mark: str, inside: Box, glyph_height: float, glyph_middle: float, extra: float = 0.0) -> str:
    scale = (inside.ascent + inside.descent + extra) / glyph_height
    # A transform scales about the middle of the glyph's line, which is 0.3 em above its baseline.
    shift = (inside.ascent - inside.descent) / 2 - 0.3 - scale * (glyph_middle - 0.3)
    return f'<span class="tall" style="transform:scaleY({scale:.2f});vertical-align:{shift:.2f}em">{mark}</span>'


def _fenced(inside: Box, marks: str) -> Box:
    left, right = (_stretched(mark, inside, 0.86, 0.25, -0.15) if inside.tall else mark for mark in marks)
    return Box(left + inside.html + right, inside.width + 0.7, inside.ascent, inside.descent)


def _power(base: Box, exponent: Box) -> Box:
    lift = f' style="vertical-align:{(base.ascent - 0.6) / _SCRIPT:.2f}em"' if base.tall else ""
    return Box(
        f"{base.html}<sup{lift}>{exponent.html}</sup>", base.width + _SCRIPT * exponent.width, base.ascent, base.descent
    )


def _root(inside: Box) -> Box:
    if inside.width > _UNBREAKABLE_WIDTH:
        return _power(_fenced(inside, "[]"), Box("1/2", 1.3))
    whole = Box("", inside.width + 1.1, inside.ascent + 0.15, inside.descent)
    sign = _stretched("√", whole, 1.232, 0.357)
    return Box(
        f'<span class="root">{sign}<span class="under">{inside.html}</span></span>',
        whole.width,
        whole.ascent,
        whole.descent,
    )


def _fraction(top: Box, bottom: Box) -> Box:
    drop = bottom.ascent + 0.05 - _AXIS
    html = (
        f'<span class="frac" style="vertical-align:{-drop:.2f}em"><span class="num">{top.html}</span><span '
        f'class="den">{bottom.html}</span></span>'
    )
    return Box(html, max(top.width, bottom.width) + 0.5, _AXIS + 0.05 + top.ascent + top.descent, drop + bottom.descent)

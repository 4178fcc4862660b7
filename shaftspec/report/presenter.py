"""What the templates call to show values, steps and tables."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from markupsafe import Markup

from shaftspec.report.equations import LINE_WIDTH, raised, symbol_html, typeset
from shaftspec.report.outline import Outline, Reference, Tabulated, row_label
from shaftspec.report.tabulation import Cell, Slot, used_inputs
from shaftspec.trace import notation
from shaftspec.trace.numbers import number_text, quantity_text, utilisation_text
from shaftspec.trace.units import LENGTH, System
from shaftspec.trace.value import Place, Value
from shaftspec.trace.wording import first_few

_MOST_REFERENCES = 14
_BESIDE_ITS_TITLE = 27.0


@dataclass(frozen=True)
class Column:
    symbol: str
    unit: Markup
    origins: list[Reference]
    cells: dict[Place, Markup]


def _distinct(references: Iterable[Reference | None]) -> list[Reference]:
    """One of each label, in the order of the report."""
    by_label = {reference.label: reference for reference in references if reference}
    return sorted(by_label.values(), key=lambda r: [part.zfill(5) for part in re.findall(r"\d+|[^\d.]+", r.label)])


@dataclass(frozen=True)
class Presenter:
    outline: Outline
    system: System

    symbol = staticmethod(symbol_html)
    utilisation = staticmethod(utilisation_text)

    def reference(self, value: Value) -> Reference | None:
        return self.outline.references.get(value)

    def quantity(self, value: Value) -> Markup:
        return raised(value.text(self.system).replace(" ", "\u00a0"))

    def length(self, length: float) -> str:
        return quantity_text(length, LENGTH, self.system).replace(" ", "\u00a0")

    def number(self, value: Value | None, unit: str | None = None) -> Markup:
        if value is None:
            return Markup("0")
        unit = value.kind.unit(self.system) if unit is None else unit
        return raised(number_text(value.kind.to_unit(value.number, unit), value.exact))

    def unit(self, value: Value) -> Markup:
        return raised(value.kind.unit(self.system))

    def columns(self, part: Tabulated) -> list[Column]:
        worked = {step for slot in part.table.slots for step in slot.steps.values()}
        return [self._column(symbol, cells, part.reference, worked) for symbol, cells in part.table.columns.items()]

    def _column(self, symbol: str, cells: dict[Place, Cell], here: Reference, worked: set[Value]) -> Column:
        """Its head links to where its values come from. Where that is many places, each value does."""
        unit = next(iter(cells.values()))[0].kind.unit(self.system)
        origins = (self.reference(value) for cell in cells.values() for value in cell if value not in worked)
        outside = _distinct(origin for origin in origins if origin != here)
        if len(outside) > 2 and all(origin.label.startswith("line") for origin in outside):
            outside = [Reference("inputs", "inputs")]
        scattered = len(outside) > 3

        def shown(value: Value) -> Markup:
            origin, number = self.reference(value), self.number(value, unit)
            linked = scattered and origin and origin != here and value not in worked
            return Markup('<a href="#{}">{}</a>').format(origin.anchor, number) if linked and origin else number

        html = {place: Markup(";<br>").join(map(shown, cell)) for place, cell in cells.items()}
        return Column(symbol, raised(unit), self._chapters_of(outside) if scattered else outside, html)

    def _chapters_of(self, origins: list[Reference]) -> list[Reference]:
        by_number = {str(chapter.number): chapter.key for chapter in self.outline.chapters.values()}
        numbers = (origin.label.partition(".")[0] for origin in origins)
        return _distinct(
            Reference(f"§{n}", by_number[n]) if n in by_number else Reference("inputs", "inputs") for n in numbers
        )

    def equation(self, step: Value) -> list[list[tuple[str, Markup]]]:
        """Lines of (role, HTML): symbolic form, substituted form and result, as many to a line as fit."""
        parts = [("result", typeset(notation.figure(step, self.system)))]
        if step.formula:
            forms = (
                typeset(notation.symbolic_step(step)),
                typeset(notation.substituted(step, self.system)),
            )
            parts[:0] = zip(("symbolic", "substituted"), forms, strict=True)
        parts[-1] = "result", replace(parts[-1][1], width=1.25 * parts[-1][1].width)
        lines: list[list[tuple[str, Markup]]] = []
        used = LINE_WIDTH
        for role, box in parts:
            if not lines or used + box.width + 1.3 > LINE_WIDTH:
                lines.append([])
                used = 0
            lines[-1].append((role, Markup(box.html)))
            used += box.width + 1.3
        return lines

    def stated(self, slot: Slot) -> tuple[Markup, bool]:
        """A tabulated formula in symbols, and whether there is room beside it for its title."""
        step = slot.first
        assert step.formula
        layout = notation.symbolic(step.formula, slot.omissions, lambda name: slot.names.get(name, name))
        box = typeset(layout)
        return Markup(box.html), box.width <= _BESIDE_ITS_TITLE

    def rows_of(self, slot: Slot) -> str:
        return first_few(list(dict.fromkeys(place.row or place.case for place in slot.steps)), 8)

    def bases(self, slot: Slot) -> list[str]:
        """The table rows or methods behind a tabulated value that has no formula."""
        rows: dict[str, list[str]] = {}
        for place, step in slot.steps.items():
            rows.setdefault(step.basis, []).append(row_label(place) if place.case else place.row)
        return (
            list(rows)
            if len(rows) == 1
            else [f"{basis} ({', '.join(dict.fromkeys(labels))})" for basis, labels in rows.items()]
        )

    def origins(self, step: Value) -> list[tuple[str, list[Reference]]]:
        """For each symbol in a step, where its value comes from."""
        inputs = used_inputs(step) if step.formula else {"": tuple(step.inputs())}
        found = [(symbol, _distinct(map(self.reference, cell))) for symbol, cell in inputs.items()]
        return [(symbol, references) for symbol, references in found if 0 < len(references) <= _MOST_REFERENCES]

"""What the templates call to show values, steps and tables."""

from dataclasses import dataclass

from markupsafe import Markup

from shaftspec.report.equations import LINE_WIDTH, raised, symbol_html, typeset
from shaftspec.report.outline import Outline, Reference, row_label
from shaftspec.report.tabulation import Cell, Slot, used_inputs
from shaftspec.trace import notation
from shaftspec.trace.numbers import number_text, quantity_text, utilisation_text
from shaftspec.trace.units import LENGTH, System
from shaftspec.trace.value import Place, Value

_MOST_REFERENCES = 14


@dataclass(frozen=True)
class Presenter:
    outline: Outline
    system: System

    symbol = staticmethod(symbol_html)
    utilisation = staticmethod(utilisation_text)
    row_label = staticmethod(row_label)

    def reference(self, value: Value) -> Reference | None:
        return self.outline.references.get(value)

    def _anchor(self, value: Value) -> str | None:
        reference = self.reference(value)
        return reference.anchor if reference else None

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

    def cell(self, cell: Cell, column: dict[Place, Cell], here: Reference) -> Markup:
        """In the column's unit, each linked to where it was found unless that is this table."""
        unit = next(iter(column.values()))[0].kind.unit(self.system)
        return Markup("<br>").join(
            Markup('<a href="#{}">{}</a>').format(origin.anchor, self.number(value, unit))
            if (origin := self.reference(value)) and origin != here
            else self.number(value, unit)
            for value in cell
        )

    def column_unit(self, column: dict[Place, Cell]) -> Markup:
        return self.unit(next(iter(column.values()))[0])

    def column_origins(self, column: dict[Place, Cell], here: Reference) -> list[Reference]:
        """The few steps from which a column's values come."""
        origins = dict.fromkeys(self.reference(value) for cell in column.values() for value in cell)
        found = [origin for origin in origins if origin and origin != here]
        if found and all(origin.label.startswith("line") for origin in found) and len(found) > 1:
            return [Reference("inputs", "inputs")]
        return found if len(found) <= 2 and here not in origins else []

    def equation(self, step: Value) -> list[list[tuple[str, Markup]]]:
        """Lines of (role, HTML): symbolic form, substituted form and result, as many to a line as fit."""
        parts = [("result", typeset(notation.figure(step, self.system)))]
        if step.formula:
            forms = (
                typeset(notation.symbolic_step(step)),
                typeset(notation.substituted(step, self.system), self._anchor),
            )
            parts[:0] = zip(("symbolic", "substituted"), forms, strict=True)
        lines: list[list[tuple[str, Markup]]] = []
        used = LINE_WIDTH
        for role, box in parts:
            if not lines or used + box.width + 1.3 > LINE_WIDTH:
                lines.append([])
                used = 0
            lines[-1].append((role, Markup(box.html)))
            used += box.width + 1.3
        return lines

    def stated(self, slot: Slot) -> Markup:
        """A tabulated formula in symbols."""
        step = slot.first
        assert step.formula
        return Markup(
            typeset(
                notation.symbolic(step.formula, slot.omissions, lambda name: notation.printed_name(step, name))
            ).html
        )

    def rows_of(self, slot: Slot) -> str:
        return ", ".join(dict.fromkeys(place.row or place.case for place in slot.steps))

    def bases(self, slot: Slot) -> list[str]:
        """The table rows or methods behind a tabulated value that has no formula."""
        rows: dict[str, list[str]] = {}
        for place, step in slot.steps.items():
            rows.setdefault(step.basis, []).append(place.row or place.case)
        return (
            list(rows)
            if len(rows) == 1
            else [f"{basis} ({', '.join(dict.fromkeys(labels))})" for basis, labels in rows.items()]
        )

    def origins(self, step: Value) -> list[tuple[str, list[Reference]]]:
        """For each symbol in a step, where its value comes from."""
        inputs = used_inputs(step) if step.formula else {"": tuple(step.inputs())}
        found = [
            (symbol, list(dict.fromkeys(filter(None, map(self.reference, cell))))) for symbol, cell in inputs.items()
        ]
        return [(symbol, references) for symbol, references in found if 0 < len(references) <= _MOST_REFERENCES]

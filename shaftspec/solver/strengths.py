"""The material's strengths at the size of this shaft."""

from functools import cached_property

from shaftspec.errors import MissingDataError, SizeError
from shaftspec.model.parts import Model
from shaftspec.solver.geometry import Geometry
from shaftspec.standards import din743_2012
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value

LARGEST = Formula("d_eff = largest(d_i)", LENGTH, "Largest diameter, taken as that at heat treatment", GEOMETRY)
COLLAR = Formula("D = k_D * d", LENGTH, "Larger diameter of the shoulder", GEOMETRY)


class Strengths:
    def __init__(self, sheet: Sheet, model: Model, geometry: Geometry) -> None:
        self._sheet = sheet.block("shaft", "Material", "material.")
        self._model, self._geometry, self._fields = model, geometry, model.material.fields
        self._scaled: dict[str, Value] = {}

    def known(self, key: str) -> bool:
        return key in self._fields

    def ultimate(self, always_scaled: bool = False) -> Value:
        return self._at_size("ultimate_strength", always_scaled)

    def yielding(self, always_scaled: bool = False) -> Value:
        return self._at_size("yield_strength", always_scaled)

    def _at_size(self, key: str, always_scaled: bool) -> Value:
        """A steel group scales the strengths that come with it. One that the spec lays over a base is used as given."""
        fields, material = self._fields, self._model.material
        if key not in fields:
            raise fields.refusal(None, f"'{key}' is needed", "Give it", MissingDataError)
        tabulated = fields.value(key)
        scaled = "steel_group" in fields and (
            always_scaled or tabulated.origin != "given" or "steel_group" in self._model.fields.group("material")
        )
        limit = material.max_size
        if (
            limit
            and not always_scaled
            and tabulated.origin != "given"
            and self.diameter.number > limit.number * (1 + 1e-9)
        ):
            outcome = (
                "They are scaled to that size with DIN 743's K1."
                if scaled
                else "A larger bar is weaker: give its certified strengths."
            )
            sizes = f"up to {self._sheet.show(limit)}, and this shaft reaches {self._sheet.show(self.diameter)}"
            self._sheet.warn("material_size", f"The strengths of {material.name} are tabulated {sizes}. {outcome}")
        if not scaled:
            return tabulated
        if key not in self._scaled:
            if self.diameter.number > din743_2012.LARGEST_DIAMETER:
                raise fields.refusal(
                    None, "the size factor K1 ends at 500 mm", "Give this size's own strengths", SizeError
                )
            group, tensile = fields.word("steel_group"), key == "ultimate_strength"
            symbol = f"{tabulated.symbol}_d"
            self._scaled[key] = din743_2012.strength_at_size(
                self._sheet, group, tabulated, tensile, self.diameter, symbol
            )
        return self._scaled[key]

    @cached_property
    def diameter(self) -> Value:
        """The bar's diameter at heat treatment."""
        if given := self._fields.optional("heat_treatment_diameter"):
            return given
        segments, layout = self._geometry.segments, self._model.layout
        diameters = [segment.d for segment in segments]
        for notch in self._model.notches:
            if notch.type == "shoulder" and len(sections := layout.sections_at(notch.name)) == 1:
                id, title = f"collar.{notch.name}", f"Larger diameter at {notch.name}"
                diameters.append(
                    self._sheet.derive(
                        id, COLLAR, "", title, k_D=notch.fields.value("diameter_ratio"), d=segments[sections[0]].d
                    )
                )
        return diameters[0] if len(diameters) == 1 else self._sheet.derive("largest_diameter", LARGEST, d_i=diameters)

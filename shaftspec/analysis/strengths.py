"""The material's strengths at the size of this shaft."""

from functools import cached_property

from shaftspec.analysis.chapters import SHAFT
from shaftspec.analysis.gear_roots import blanks
from shaftspec.analysis.geometry import Geometry
from shaftspec.errors import MissingDataError, SizeError
from shaftspec.standards import din743_2012
from shaftspec.standards.sources import GEOMETRY
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH
from shaftspec.trace.value import Value, number_of

LARGEST = Formula("d_eff = largest(d_i)", LENGTH, "Largest diameter, taken as that at heat treatment", GEOMETRY)
COLLAR = Formula("D = k_D * d", LENGTH, "Larger diameter of the shoulder", GEOMETRY)


class Strengths:
    """Its steps are recorded where a check uses them. The check's `sheet` takes the warnings."""

    def __init__(self, sheet: Sheet, geometry: Geometry) -> None:
        self._aside = sheet.fresh().block(SHAFT, "Material", "material.")
        self._geometry = geometry
        self._material = geometry.shaft.material
        self._scaled: dict[Value, Value] = {}

    def ultimate(self, sheet: Sheet, always_scaled: bool = False) -> Value:
        return self._at_size(sheet, self._known(self._material.ultimate_strength, "ultimate_strength"), always_scaled)

    def yielding(self, sheet: Sheet, always_scaled: bool = False) -> Value:
        return self._at_size(sheet, self._known(self._material.yield_strength, "yield_strength"), always_scaled)

    def _known(self, strength: Value | None, key: str) -> Value:
        if not strength:
            raise self._material.written.refusal(f"'{key}' is needed", "Give it", kind=MissingDataError)
        return strength

    def _at_size(self, sheet: Sheet, tabulated: Value, always_scaled: bool) -> Value:
        """A steel group scales the strengths that come with it. One that the spec lays over a base is used as given."""
        material = self._material
        group = material.steel_group if always_scaled or not tabulated.given or material.states_group else None
        if not always_scaled and not tabulated.given:
            self._warn_if_larger(sheet, scaled=bool(group))
        if not group:
            return tabulated
        if tabulated not in self._scaled:
            if self.diameter.number > din743_2012.LARGEST_DIAMETER:
                remedy = "Give this size's own strengths"
                raise material.written.refusal("the size factor K1 ends at 500 mm", remedy, kind=SizeError)
            tensile = tabulated is material.ultimate_strength
            symbol = f"{tabulated.symbol}_d"
            self._scaled[tabulated] = din743_2012.strength_at_size(
                self._aside, group, tabulated, tensile, self.diameter, symbol
            )
        return self._scaled[tabulated]

    def _warn_if_larger(self, sheet: Sheet, scaled: bool) -> None:
        material = self._material
        limit = material.listing.max_size if material.listing else None
        if not limit:
            return
        if not self.diameter.given:
            sheet.consider(self.diameter)
        if self.diameter.number > limit.number * (1 + 1e-9):
            sizes = f"up to {sheet.show(limit)}, and this shaft reaches {sheet.show(self.diameter)}"
            tabulated = f"The strengths of {material.name} are tabulated {sizes}."
            if scaled:
                sheet.assume(f"{tabulated} They are scaled to that size with DIN 743's K1.")
            else:
                sheet.warn("material_size", f"{tabulated} A larger bar is weaker: give its certified strengths.")

    @cached_property
    def diameter(self) -> Value:
        """The bar's diameter at heat treatment. A wheel that is cut from it counts with its pitch circle."""
        if self._material.heat_treatment_diameter:
            return self._material.heat_treatment_diameter
        shaft = self._geometry.shaft
        diameters = [segment.d for segment in self._geometry.segments]
        for notch in shaft.profile.notches:
            if shaft.is_a_collar(notch):
                title = f"Larger diameter at {notch.name}"
                step = {"k_D": notch.diameter_ratio, "d": self._geometry.seat_of(notch).d}
                diameters.append(self._aside.derive(f"collar.{notch.name}", COLLAR, "", title, **step))
        blank = max(blanks(self._aside, shaft).values(), key=number_of, default=None)
        if blank and blank.number > max(map(number_of, diameters)):
            diameters.append(blank)
        return diameters[0] if len(diameters) == 1 else self._aside.derive("largest_diameter", LARGEST, d_i=diameters)

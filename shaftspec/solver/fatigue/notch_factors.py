"""Stress concentration, notch sensitivity and fatigue notch factors, for ASME B106.1M and Shigley's criteria."""

from functools import cached_property

from shaftspec.solver.fatigue.din_factors import scaled_test_factors
from shaftspec.solver.fatigue.site import Site
from shaftspec.standards import peterson_3, shigley_10
from shaftspec.standards.din743_notches import LOADS
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Value

_SYMBOLS = {"bending": ("q", "K_f"), "torsion": ("q_s", "K_fs"), "axial": ("q_a", "K_fa")}
_TESTED = ("press_fit", "spline")


class Steel:
    """What all notches of a shaft share."""

    def __init__(self, sheet: Sheet, ultimate: Value) -> None:
        self._sheet, self.ultimate, self._constants = sheet, ultimate, dict[str, Value]()

    def neuber(self, load: str) -> Value:
        load = "torsion" if load == "torsion" else "bending"
        if load not in self._constants:
            self._constants[load] = self._sheet.derive(f"neuber_{load}", shigley_10.NEUBER[load], S_ut=self.ultimate)
        return self._constants[load]


class NotchFactors:
    def __init__(self, site: Site, steel: Steel) -> None:
        assert site.notch
        self._site, self._notch, self._steel = site, site.notch, steel
        self._sheet = site.sheet.part(f"Notch factors: {site.notch.type.replace('_', ' ')}")
        self._factors: dict[str, Value] = {}

    def overridden(self, load: str) -> bool:
        return bool(self._notch.fields.given(f"kt_{load}", f"kf_{load}"))

    def fatigue_factor(self, load: str) -> Value:
        if load not in self._factors:
            self._factors[load] = self._site.given(f"kf_{load}") or self._computed(load)
        return self._factors[load]

    def _computed(self, load: str) -> Value:
        notch, sheet = self._notch, self._sheet
        concentration = self._site.given(f"kt_{load}")
        if not concentration and notch.type in _TESTED:
            return self._tested[load]
        no_geometry = notch.type == "custom" or (notch.type == "shoulder" and not self._site.fillet)
        if not concentration and (no_geometry or (load == "axial" and notch.type == "keyway")):
            sheet.assume(f"At '{notch.name}' the notch factor for {load} load is taken equal to that in bending.")
            return sheet.alias(f"kf_{load}", self.fatigue_factor("bending"))
        concentration = concentration or self._concentration(load)
        title = f"{shigley_10.NOTCH_FACTOR.title}, {load}"
        return sheet.derive(
            f"kf_{load}",
            shigley_10.NOTCH_FACTOR,
            _SYMBOLS[load][1],
            title,
            q=self._sensitivity(load),
            K_t=concentration,
        )

    def _concentration(self, load: str) -> Value:
        site, sheet, id = self._site, self._sheet, f"kt_{load}"
        if site.fillet:
            return peterson_3.fillet_factor(sheet, site.fillet, load, *self._proportions, self._notch.name)
        if self._notch.type == "cross_hole":
            return sheet.derive(id, peterson_3.HOLE[load], u=self._hole_ratio, k=site.root.k)
        row = site.keyway_style() if self._notch.type == "keyway" else self._notch.type
        number, title = shigley_10.ESTIMATES[row][LOADS.index(load)], f"Stress concentration factor, {load}"
        row = (
            "profile, for want of a sled-runner value"
            if (row, load) == ("sled_runner", "torsion")
            else row.replace("_", " ")
        )
        return sheet.look_up(id, number, NUMBER, peterson_3.SYMBOLS[load], title, row, shigley_10.ESTIMATES_SOURCE)

    def _sensitivity(self, load: str) -> Value:
        if given := self._notch.fields.optional("notch_sensitivity"):
            return given
        sled = self._notch.type == "keyway" and load != "torsion" and self._site.keyway_style() == "sled_runner"
        if sled or not self._radius:
            return self._full_sensitivity
        title = f"{shigley_10.SENSITIVITY.title}, {load}"
        return self._sheet.derive(
            f"sensitivity_{load}",
            shigley_10.SENSITIVITY,
            _SYMBOLS[load][0],
            title,
            a=self._steel.neuber(load),
            r=self._radius,
        )

    @cached_property
    def _full_sensitivity(self) -> Value:
        title = f"Notch sensitivity at {self._notch.name}"
        return self._sheet.default(
            "sensitivity", 1.0, NUMBER, "q", title, "the notch's radius is not known, and this is the safe side"
        )

    @cached_property
    def _radius(self) -> Value | None:
        site, fields = self._site, self._notch.fields
        if self._notch.type == "keyway":
            return self._sheet.derive("radius", shigley_10.KEYWAY_RADIUS, d=site.root.d)
        if self._notch.type == "cross_hole":
            return site.hole_radius(self._sheet)
        return site.fillet.r if site.fillet else fields.optional("radius")

    @cached_property
    def _proportions(self) -> tuple[Value, Value]:
        assert self._site.fillet
        return peterson_3.proportions(self._sheet, self._site.fillet)

    @cached_property
    def _hole_ratio(self) -> Value:
        return self._site.hole_ratio(self._sheet)

    @cached_property
    def _tested(self) -> dict[str, Value]:
        self._sheet.remark(
            "This method has no factors for such a notch, so the tested fatigue notch factors of DIN 743 stand in."
        )
        loads = [load for load in self._site.loads if not self.overridden(load)]
        symbols = {load: _SYMBOLS[load][1] for load in loads}
        return scaled_test_factors(self._sheet, self._site, self._steel.ultimate, None, symbols)

"""The notch factor β of DIN 743 for each kind of load, from geometry, from tests or from the spec."""

from dataclasses import dataclass

from shaftspec.solver.fatigue.site import Site
from shaftspec.standards import din743_notches as din
from shaftspec.standards import shigley_10
from shaftspec.standards.din743_notches import SUBSCRIPT
from shaftspec.standards.sources import DIN_743
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import LENGTH, NUMBER
from shaftspec.trace.value import UNITY, Argument, Value


@dataclass(frozen=True)
class Beta:
    """`alpha` is the form factor, where there is one."""

    beta: Value
    alpha: Value | None = None


def notch_factors(
    sheet: Sheet, site: Site, tensile: Value, yielding: Value, hole_radius: Value | None
) -> dict[str, Beta]:
    assert site.notch
    notch, factors = site.notch, dict[str, Beta]()
    open_loads = [load for load in site.loads if not notch.fields.given(f"kt_{load}", f"kf_{load}")]
    tested = {}
    if notch.type in din.SPECIMEN_DIAMETERS and open_loads:
        tested = scaled_test_factors(
            sheet, site, tensile, yielding, {load: f"beta_{SUBSCRIPT[load]}" for load in open_loads}
        )
    shape = _Shape(sheet, site, hole_radius)
    for load in site.loads:
        if beta := site.given(f"kf_{load}") or tested.get(load):
            factors[load] = Beta(beta)
        elif alpha := site.given(f"kt_{load}") or shape.form_factor(load):
            factors[load] = Beta(_supported(sheet, site, load, alpha, shape, yielding), alpha)
        else:
            sheet.assume(f"At '{notch.name}' the notch factor for {load} load is taken equal to that in bending.")
            factors[load] = Beta(sheet.alias(f"kf_{load}", factors["bending"].beta), factors["bending"].alpha)
    return factors


class _Shape:
    """A notch that has a form factor and a stress gradient: a shoulder, a round groove or a cross hole."""

    def __init__(self, sheet: Sheet, site: Site, hole_radius: Value | None) -> None:
        self._sheet, self._site, self._hole_radius = sheet, site, hole_radius
        self._hole_ratio = site.hole_ratio(sheet) if hole_radius else None
        fillet, self._phi = site.fillet, None
        if fillet and fillet.d.number / (fillet.d.number + 2 * fillet.t.number) > 0.67:
            self._phi = sheet.derive("phi", din.SHALLOWNESS, t=fillet.t, r=fillet.r)

    def form_factor(self, load: str) -> Value | None:
        if self._site.fillet:
            return din.form_factor(self._sheet, f"kt_{load}", self._site.fillet, load, self._site.label)
        return (
            self._sheet.derive(f"kt_{load}", din.HOLE_FORM_FACTORS[load], u=self._hole_ratio)
            if self._hole_ratio
            else None
        )

    def gradient(self, load: str) -> Value | None:
        fillet = self._site.fillet
        if not fillet and not self._hole_radius:
            return None
        formula = din.GRADIENTS[fillet.shape, load] if fillet else din.HOLE_GRADIENTS[load]
        terms = {"r": fillet.r if fillet else self._hole_radius, "phi": self._phi, "d": self._site.root.d}
        return self._sheet.derive(f"gradient_{load}", formula, **{name: terms[name] for name in formula.parameters})


def _supported(sheet: Sheet, site: Site, load: str, alpha: Value, shape: _Shape, yielding: Value) -> Value:
    assert site.notch
    id, symbol, title = f"kf_{load}", f"beta_{SUBSCRIPT[load]}", f"Notch factor, {load}"
    if sensitivity := site.notch.fields.optional("notch_sensitivity"):
        return sheet.derive(id, shigley_10.NOTCH_FACTOR, symbol, title, q=sensitivity, K_t=alpha)
    if not (gradient := shape.gradient(load)):
        sheet.assume(
            f"At '{site.label}' the stress gradient is not known, so the notch factor is the whole form factor."
        )
        return sheet.alias(id, alpha)
    support = sheet.derive(
        f"support_{load}",
        din.SUPPORT,
        f"n_{SUBSCRIPT[load]}",
        f"Support number, {load}",
        alpha=alpha,
        G=gradient,
        S=yielding,
    )
    return sheet.derive(id, din.FROM_FORM_FACTOR, symbol, title, alpha=alpha, n=support)


def scaled_test_factors(
    sheet: Sheet, site: Site, tensile: Value, yielding: Value | None, symbols: dict[str, str]
) -> dict[str, Value]:
    """β of a keyway, press fit, spline or ring groove, scaled from the specimen's size, for the loads in `symbols`."""
    assert site.notch
    notch, fields, ring = site.notch, site.notch.fields, site.notch.type == "ring_groove"
    if notch.type == "press_fit" and fields.word("type") not in ("press_fit", "interference_fit"):
        sheet.assume(
            f"The {fields.word('type').replace('_', ' ')} of '{notch.name}' is given the notch factors of a press fit."
        )
    if notch.type == "spline" and "tooth_height" not in fields:
        sheet.assume(
            f"The spline of '{notch.name}' has no tooth_height, so the section's diameter is taken as its root."
        )
    if notch.type == "keyway" and site.keyway_style() == "sled_runner":
        sheet.assume("DIN 743 has one factor for keyways, which serves for a sled-runner keyway too.")
    form = fields.word("form", sheet.assume) if notch.type == "spline" else ""
    specimen = (
        _ring_groove(sheet, site, yielding, symbols)
        if ring
        else din.tested_factors(sheet, notch.type, form, tensile, notch.name)
    )
    size, row = din.SPECIMEN_DIAMETERS[notch.type], notch.type.replace("_", " ")
    reference = sheet.look_up("specimen_diameter", size, LENGTH, "d_BK", "Diameter of the specimen", row, DIN_743)
    keys: Argument = UNITY
    if "count" in fields and fields.value("count").number > 1:
        keys = sheet.look_up(
            "two_keys", 1.15, NUMBER, "c", "Factor for two keys", "two keys", DIN_743, fields.value("count")
        )
    factors = {}
    for load, symbol in symbols.items():
        base, x = specimen[load], SUBSCRIPT[load]
        title = f"Size factor of the specimen, {load}"
        at_specimen = din.specimen_size(sheet, f"k3_specimen_{load}", f"K_3{x}_BK", title, base, reference)
        at_size = din.specimen_size(
            sheet, f"k3_{load}", f"K_3{x}", f"Size factor of the part, {load}", base, site.root.d
        )
        terms, title = {"c": keys, "beta_0": base, "K_0": at_specimen, "K_d": at_size}, f"Notch factor, {load}"
        if ring:
            scaled = sheet.derive(f"scaled_{load}", din.SCALED, f"{symbol}_d", title, **terms)
            factors[load] = sheet.derive(
                f"kf_{load}", din.RING_GROOVE_LIMITS[load], symbol, f"{title}, limited", beta_d=scaled
            )
        else:
            factors[load] = sheet.derive(f"kf_{load}", din.SCALED, symbol, title, **terms)
    return factors


def _ring_groove(sheet: Sheet, site: Site, yielding: Value | None, loads: dict[str, str]) -> dict[str, Value]:
    assert site.notch
    fields = site.notch.fields
    depth, width, radius = fields.value("depth"), fields.optional("width"), fields.optional("radius")
    if not width:
        sheet.assume(f"The ring groove '{site.label}' has no width, and is taken as wide as it is deep.")
    if not radius:
        sheet.assume(f"The ring groove '{site.label}' has no radius, so its corners are taken as sharp.")
    sheet.record.consider(width)
    narrow: Argument = UNITY
    if (width or depth).number < 1.4 * depth.number:
        narrow = sheet.derive("narrow_factor", din.NARROW_GROOVE, m=width or depth, t=depth)
    else:
        sheet.remark("A groove that is at least 1.4 times as wide as it is deep needs no factor for its width.")
    structural = sheet.derive("structural_radius", din.STRUCTURAL_RADIUS, sigma_S=yielding)
    return {
        load: sheet.derive(f"specimen_{load}", din.RING_GROOVE[load], c_m=narrow, t=depth, r=radius, rho=structural)
        for load in loads
    }

"""The notch factor β of DIN 743 for each kind of load, from geometry, from tests or from the spec."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from shaftspec.analysis.concentration import hole_ratio
from shaftspec.checks.fatigue.method import CriticalSection, assume_as_in_bending
from shaftspec.model.connections import RatedJoint
from shaftspec.model.notches import CrossHole, GearRoot, Keyway, Notch, PressFit, RingGroove, SplineTeeth, Thread
from shaftspec.standards import din743_notches as din
from shaftspec.standards import shigley_10, threads
from shaftspec.standards.din743_notches import SUBSCRIPT
from shaftspec.standards.sources import DIN_743, PRACTICE
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH, NUMBER
from shaftspec.trace.value import UNITY, Argument, Value

_SPECIMEN_DIAMETERS = {**din.SPECIMEN_DIAMETERS, Thread.KIND: threads.SPECIMEN_DIAMETER}
GREATER = Formula("K = max(K_own, K_fit)", NUMBER, "Notch factor, with the press fit", PRACTICE, generic=True)


class Beta(NamedTuple):
    """`alpha` is the form factor, where there is one."""

    beta: Value
    alpha: Value | None = None


def notch_factors(
    section: CriticalSection, notch: Notch, tensile: Value, yielding: Value, hole_radius: Value | None
) -> dict[str, Beta]:
    sheet = section.sheet
    stated = notch.factors
    tested = {}
    symbols = {load: f"beta_{SUBSCRIPT[load]}" for load in section.loads if not stated.cover(load)}
    if _tested_as(notch) in _SPECIMEN_DIAMETERS and symbols:
        tested = scaled_test_factors(section, notch, tensile, yielding, symbols)
    shape = _Shape(section, hole_radius)
    factors: dict[str, Beta] = {}
    for load in section.loads:
        if beta := section.published(f"kf_{load}", stated.fatigue_factor(load)) or tested.get(load):
            factors[load] = Beta(beta)
        elif alpha := section.published(f"kt_{load}", stated.concentration(load)) or shape.form_factor(load):
            factors[load] = Beta(_supported(sheet, notch, load, alpha, shape, yielding), alpha)
        else:
            assume_as_in_bending(sheet, notch, load)
            sheet.alias(f"kf_{load}", factors["bending"].beta)
            factors[load] = factors["bending"]
    # The tested factors of a keyway are those with a fit.
    return {
        load: own if load in tested else own._replace(beta=with_the_fit(section, load, own.beta, tensile))
        for load, own in factors.items()
    }


def with_the_fit(section: CriticalSection, load: str, own: Value, tensile: Value) -> Value:
    """The factor of a key or pin, or that of the press fit around it if that is greater."""
    notch = section.notch
    if not section.is_pressed or not notch or notch.factors.fatigue_factor(load):
        return own
    fit = PressFit.under(notch)
    row = section.sheet.part("Notch factors of pressed seats", load).row(notch.name, f"fit.{load}.")
    of_the_fit = scaled_test_factors(section._replace(sheet=row), fit, tensile, None, {load: f"{own.symbol}_p"})[load]
    return row.derive("greater", GREATER, f"{own.symbol}_g", K_own=own, K_fit=of_the_fit)


class _Shape:
    """A notch that has a form factor and a stress gradient: a shoulder, a round groove or a cross hole."""

    def __init__(self, section: CriticalSection, hole_radius: Value | None) -> None:
        sheet = section.sheet
        notch = section.notch
        fillet = section.fillet
        self._section = section
        self._hole_radius = hole_radius
        self._hole_ratio = hole_ratio(sheet, notch, section.root) if isinstance(notch, CrossHole) else None
        self._phi = None
        if fillet and fillet.d.number / (fillet.d.number + 2 * fillet.t.number) > din.SHALLOW_ABOVE:
            self._phi = sheet.derive("phi", din.SHALLOWNESS, t=fillet.t, r=fillet.r)

    def form_factor(self, load: str) -> Value | None:
        section = self._section
        if section.fillet:
            return din.form_factor(section.sheet, f"kt_{load}", section.fillet, load, section.label)
        if self._hole_ratio:
            return section.sheet.derive(f"kt_{load}", din.HOLE_FORM_FACTORS[load], u=self._hole_ratio)
        return None

    def gradient(self, load: str) -> Value | None:
        fillet = self._section.fillet
        if not fillet and not self._hole_radius:
            return None
        formula = din.GRADIENTS[fillet.shape, load] if fillet else din.HOLE_GRADIENTS[load]
        terms = {"r": fillet.r if fillet else self._hole_radius, "phi": self._phi, "d": self._section.root.d}
        used = {name: terms[name] for name in formula.parameters}
        return self._section.sheet.derive(f"gradient_{load}", formula, **used)


def _supported(sheet: Sheet, notch: Notch, load: str, alpha: Value, shape: _Shape, yielding: Value) -> Value:
    id = f"kf_{load}"
    symbol = f"beta_{SUBSCRIPT[load]}"
    title = f"Notch factor, {load}"
    if sensitivity := notch.factors.notch_sensitivity:
        return sheet.derive(id, shigley_10.NOTCH_FACTOR, symbol, title, q=sensitivity, K_t=alpha)
    if not (gradient := shape.gradient(load)):
        sheet.assume(
            f"At '{notch.name}' the stress gradient is not known, so the notch factor is the whole form factor."
        )
        return sheet.alias(id, alpha)
    terms = {"alpha": alpha, "G": gradient, "S": yielding}
    support = sheet.derive(f"support_{load}", din.SUPPORT, f"n_{SUBSCRIPT[load]}", f"Support number, {load}", **terms)
    return sheet.derive(id, din.FROM_FORM_FACTOR, symbol, title, alpha=alpha, n=support)


def scaled_test_factors(
    section: CriticalSection, notch: Notch, tensile: Value, yielding: Value | None, symbols: Mapping[str, str]
) -> dict[str, Value]:
    """β of a keyway, press fit, spline or ring groove, scaled from the specimen's size, for the loads in `symbols`."""
    sheet = section.sheet
    _state_stand_ins(sheet, notch)
    if isinstance(notch, RingGroove):
        specimen = _ring_groove(sheet, notch, yielding, symbols)
    elif isinstance(notch, Thread):
        specimen = _thread(sheet, tensile)
    else:
        form = sheet.take(notch.joint.form) if isinstance(notch, SplineTeeth) else "involute"
        specimen = din.tested_factors(sheet, _tested_as(notch), form, tensile, notch.name)
    size = _SPECIMEN_DIAMETERS[_tested_as(notch)]
    title = "Diameter of the specimen"
    reference = sheet.look_up("specimen_diameter", size, LENGTH, "d_BK", title, notch.kind_in_words, DIN_743)
    keys: Argument = UNITY
    if isinstance(notch, Keyway) and notch.key and notch.key.count.number > 1:
        keys = sheet.look_up(
            "two_keys", din.TWO_KEYS, NUMBER, "c", "Factor for two keys", "two keys", DIN_743, notch.key.count
        )
    factors = {}
    for load, symbol in symbols.items():
        tested = specimen[load]
        title = f"Size factor of the specimen, {load}"
        at_specimen = din.specimen_size(
            sheet, f"k3_specimen_{load}", f"K_3{SUBSCRIPT[load]}_BK", title, tested, reference
        )
        title = f"Size factor of the part, {load}"
        at_size = din.specimen_size(sheet, f"k3_{load}", f"K_3{SUBSCRIPT[load]}", title, tested, section.root.d)
        terms = {"c": keys, "beta_0": tested, "K_0": at_specimen, "K_d": at_size}
        title = f"Notch factor, {load}"
        if isinstance(notch, RingGroove):
            scaled = sheet.derive(f"scaled_{load}", din.SCALED, f"{symbol}_d", title, **terms)
            limited = din.RING_GROOVE_LIMITS[load]
            factors[load] = sheet.derive(f"kf_{load}", limited, symbol, f"{title}, limited", beta_d=scaled)
        else:
            factors[load] = sheet.derive(f"kf_{load}", din.SCALED, symbol, title, **terms)
    return factors


def _thread(sheet: Sheet, tensile: Value) -> dict[str, Value]:
    sheet.assume("DIN 743 has no thread, so its sharp V-notch stands in. The tests were on deeper notches.")
    bending = sheet.derive("specimen_bending", threads.BENDING, sigma_B=tensile)
    return {
        "bending": bending,
        "axial": sheet.fresh().derive("specimen_axial", threads.AXIAL, sigma_B=tensile),
        "torsion": sheet.derive("specimen_torsion", threads.TORSION, beta_0=bending),
    }


def _tested_as(notch: Notch) -> str:
    return SplineTeeth.KIND if isinstance(notch, GearRoot) else notch.KIND


def _state_stand_ins(sheet: Sheet, notch: Notch) -> None:
    if isinstance(notch, GearRoot):
        sheet.assume(f"The teeth of '{notch.name}' are given the notch factors of an involute spline.")
    if isinstance(notch.joint, RatedJoint):
        sheet.assume(f"The {notch.joint.kind_in_words} of '{notch.name}' is given the notch factors of a press fit.")
    if isinstance(notch, SplineTeeth) and not notch.cut_depth:
        sheet.assume(
            f"The spline of '{notch.name}' has no tooth_height, so the section's diameter is taken as its root."
        )
    if isinstance(notch, Keyway) and sheet.take(notch.style) == "sled_runner":
        sheet.assume("DIN 743 has one factor for keyways, which serves for a sled-runner keyway too.")


def _ring_groove(sheet: Sheet, groove: RingGroove, yielding: Value | None, loads: Iterable[str]) -> dict[str, Value]:
    if not groove.width:
        sheet.assume(f"The ring groove '{groove.name}' has no width, and is taken as wide as it is deep.")
    if not groove.radius:
        sheet.assume(f"The ring groove '{groove.name}' has no radius, so its corners are taken as sharp.")
    width = groove.width or groove.depth
    sheet.consider(width)
    narrow: Argument = UNITY
    if width.number < din.NARROW_BELOW * groove.depth.number:
        narrow = sheet.derive("narrow_factor", din.NARROW_GROOVE, m=width, t=groove.depth)
    else:
        sheet.remark("A groove that is at least 1.4 times as wide as it is deep needs no factor for its width.")
    structural = sheet.derive("structural_radius", din.STRUCTURAL_RADIUS, sigma_S=yielding)
    terms = {"c_m": narrow, "t": groove.depth, "r": groove.radius, "rho": structural}
    return {load: sheet.derive(f"specimen_{load}", din.RING_GROOVE[load], **terms) for load in loads}

"""The factors, allowables and stresses of the ASME shafting code."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from shaftspec.analysis.concentration import is_charted
from shaftspec.analysis.cuts import Cut, Spot
from shaftspec.analysis.features import Coverage, Feature
from shaftspec.analysis.net_sections import Hole, NetSection, net_section, removes_metal
from shaftspec.analysis.notch_geometry import Root, check_wall
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.analysis.throws import offset_thrust, pin_moment, pin_torque, webs_of
from shaftspec.analysis.transverse_shear import SHEAR_STRESS, shear_force
from shaftspec.checks.finding import ClosedForm
from shaftspec.checks.strength.brittle import BrittleNotches, Raisers
from shaftspec.checks.strength.settings import STRENGTH, StrengthSettings
from shaftspec.errors import MissingDataError
from shaftspec.model.elements import CentreCrank
from shaftspec.model.notches import CrossHole, Keyway
from shaftspec.model.operation import Case
from shaftspec.standards import asa_b17c_1927 as code
from shaftspec.standards.sources import ASME_CODE, BEAMS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, MOMENT, NUMBER
from shaftspec.trace.value import UNITY, Value, acting, number_of

RAISED = {
    kind: Formula("X_n = K * X / c", kind, "Raised for the notch", BEAMS, unity="K c", generic=True)
    for kind in (MOMENT, FORCE)
}


class Stress(NamedTuple):
    spot: Spot
    stress: Value
    allowable: Value
    closed_form: ClosedForm | None

    @property
    def utilisation(self) -> float:
        return self.stress.number / self.allowable.number


class _Factors(NamedTuple):
    bending: Value
    torsion: Value


class _Column(NamedTuple):
    """A span or an overhang."""

    formula: Formula
    start: Value
    end: Value

    @property
    def length(self) -> float:
        return (self.end.number - self.start.number) * (2 if self.formula is code.OVERHANG_LENGTH else 1)


class ShaftingCode:
    """`allowables` go by theory."""

    def __init__(self, sheet: Sheet, response: Response, settings: StrengthSettings) -> None:
        shaft = response.shaft
        self._response = response
        self._settings = settings
        self._sheet = sheet.block(STRENGTH, "Factors and allowable stresses", "strength.")
        self._aside = self._sheet.fresh()
        self._column_lengths: dict[int, Value] = {}
        kinds = sorted({case.rotates for case in shaft.operation.cases})
        self._factors = {rotating: self._shock_factors(rotating) for rotating in kinds}
        self._keyways = [notch for notch in shaft.profile.notches if isinstance(notch, Keyway)]
        for keyway in self._keyways:
            check_wall(self._sheet, response.geometry, response.geometry.seat_of(keyway), keyway.name, keyway.key)
        brittle = shaft.material.brittle.chosen
        self._brittle = BrittleNotches(sheet, response.geometry) if brittle else None
        counted = [
            notch for notch in response.features.notches if brittle or isinstance(notch, Keyway) or removes_metal(notch)
        ]
        self.coverage = Coverage([response.features.of(notch) for notch in counted])
        stated = self._stated_allowables()
        self.allowables = stated or self._code_allowables()
        self._at_keyways = stated or self._reduced_at_keyways()
        if not brittle:
            self._sheet.assume(
                "The strength check takes nominal stresses on the net section; "
                "notch factors enter the fatigue check only."
            )

    def _shock_factors(self, rotating: bool) -> _Factors:
        sheet = self._sheet
        settings = self._settings
        if settings.km and settings.kt:
            return _Factors(settings.km, settings.kt)
        load = sheet.take(settings.load)
        table = code.ROTATING_FACTORS if rotating else code.STATIONARY_FACTORS
        kind = "rotating" if rotating else "stationary"
        row = f"{kind} shaft, {load.replace('_', ' ')}{'' if load == 'steady' else ': a value within the code’s range'}"

        def tabulated(id: str, number: float, symbol: str, action: str) -> Value:
            title = f"Shock and fatigue factor, {action}"
            return sheet.look_up(f"{id}_{kind}", number, NUMBER, symbol, title, row, ASME_CODE)

        return _Factors(
            settings.km or tabulated("km", table[load].bending, "K_m", "bending"),
            settings.kt or tabulated("kt", table[load].torsion, "K_t", "torsion"),
        )

    def _stated_allowables(self) -> dict[str, Value]:
        """As given, or from a safety factor. Empty if the code's own apply."""
        sheet = self._sheet
        strengths = self._response.strengths
        material = self._response.shaft.material
        allowables = self._settings.allowables
        if factor := self._settings.safety_factor:
            if material.yield_strength:
                yielding = strengths.yielding(sheet)
                allowables["max_shear"] = sheet.derive(
                    "allowable_shear", code.FACTORED_SHEAR, S_y=yielding, n_req=factor
                )
            strength = strengths.ultimate(sheet) if sheet.take(material.brittle) else strengths.yielding(sheet)
            allowables["max_normal"] = sheet.derive("allowable_normal", code.FACTORED_NORMAL, S=strength, n_req=factor)
        if allowables and self._keyways:
            sheet.assume("The allowable stresses are not reduced at keyways, since they are not the code's own values.")
        if allowables and "max_normal" not in allowables and material.brittle.chosen:
            sheet.warn("unsuited", "A brittle material fails by normal stress, and no allowable_normal is given.")
        return allowables

    def _code_allowables(self) -> dict[str, Value]:
        sheet = self._sheet
        strengths = self._response.strengths
        both = {"S_y": strengths.yielding(sheet), "S_ut": strengths.ultimate(sheet)}
        return {
            "max_shear": sheet.derive("allowable_shear", code.CODE_SHEAR, **both),
            "max_normal": sheet.derive("allowable_normal", code.CODE_NORMAL, **both),
        }

    def _reduced_at_keyways(self) -> dict[str, Value]:
        return {
            theory: self._sheet.derive(
                f"{theory}.allowable_at_keyway", code.AT_KEYWAY, f"{plain.symbol}_k", plain=plain
            )
            for theory, plain in self.allowables.items()
            if self._keyways
        }

    def rivals(self, cuts: Sequence[Cut]) -> list[Cut]:
        """Of the cuts that differ in moment alone, only that with the greatest can govern."""
        best = {}
        for cut in sorted(cuts, key=lambda cut: number_of(cut.moment)):
            spot = cut.spot
            special = bool(self.coverage.at(spot)) or number_of(cut.axial) < 0
            best[spot.section, number_of(cut.torque), number_of(cut.axial), spot.key if special else ""] = spot.key
        keys = set(best.values())
        return [cut for cut in cuts if cut.spot.key in keys]

    def _net_section(self, row: Sheet, spot: Spot, features: Sequence[Feature]) -> NetSection:
        return net_section(row, self._response.geometry.segments[spot.section], [each.notch for each in features])

    def _allowables_at(self, features: Sequence[Feature]) -> dict[str, Value]:
        return self._at_keyways if any(isinstance(each.notch, Keyway) for each in features) else self.allowables

    def stresses(self, row: Sheet, case: Case, cut: Cut, *further: Feature) -> dict[str, Stress]:
        """By theory."""
        spot = cut.spot
        features = [*self.coverage.at(spot), *further]
        root, hole = self._net_section(row, spot, features)
        raisers = self._brittle.at(features) if self._brittle else None
        if raisers and all(is_charted(each.notch, root) for each in features if isinstance(each.notch, CrossHole)):
            # The chart's factors are on the whole section.
            hole = None
        if hole or raisers:
            cut = _raised(row, cut, hole, raisers)
        section = {"d": root.d, "k": root.k}
        axial = None
        if force := acting(cut.axial):
            alpha = self._column_factor(row, spot, root) if force.number < 0 else UNITY
            axial = row.derive("axial_moment", code.AXIAL_MOMENT, alpha=alpha, N=force, **section)
        return self._by_theory(row, case, cut, axial, section, self._allowables_at(features))

    def of_a_pin(self, row: Sheet, loaded: CaseResponse, crank: CentreCrank) -> dict[str, Stress]:
        torque = pin_torque(loaded, crank, webs_of(row, loaded, crank))
        moment = pin_moment(row, loaded, crank, offset_thrust(row, loaded, crank))
        cut = loaded.statics.station(crank.name)._replace(moment=moment, torque=torque)
        return self._by_theory(row, loaded.case, cut, None, {"d": crank.pin_diameter, "k": None}, self.allowables)

    def _by_theory(
        self,
        row: Sheet,
        case: Case,
        cut: Cut,
        axial: Value | None,
        section: dict[str, Value | None],
        allowables: dict[str, Value],
    ) -> dict[str, Stress]:
        spot = cut.spot
        factors = self._factors[case.rotates]
        bending = {"K_m": factors.bending, "M": cut.moment, "M_N": axial}
        torque = row.derive("equivalent_torque", code.EQUIVALENT_TORQUE, **bending, K_t=factors.torsion, T=cut.torque)
        found = {}
        if allowable := allowables.get("max_shear"):
            stress = row.derive("shear_stress", code.SHEAR_STRESS, T_e=torque, **section)
            least = ClosedForm(code.SHEAR_DIAMETER, {"T_e": torque, "tau_all": allowable, "k": section["k"]})
            found["max_shear"] = Stress(spot, stress, allowable, least)
        if allowable := allowables.get("max_normal"):
            moment = row.derive("equivalent_moment", code.EQUIVALENT_MOMENT, **bending, T_e=torque)
            stress = row.derive("normal_stress", code.NORMAL_STRESS, M_e=moment, **section)
            least = ClosedForm(code.NORMAL_DIAMETER, {"M_e": moment, "sigma_all": allowable, "k": section["k"]})
            found["max_normal"] = Stress(spot, stress, allowable, least)
        return found

    def transverse(self, row: Sheet, loaded: CaseResponse, spot: Spot, theory: str) -> Stress:
        """In pure shear the greatest normal stress equals the shear stress, so either theory can judge it."""
        features = self.coverage.at(spot)
        root, hole = self._net_section(row, spot, features)
        force = shear_force(row, loaded.statics, spot)
        terms = {"K_m": self._factors[loaded.case.rotates].bending, "V": force, "d": root.d, "k": root.k}
        stress = row.derive("shear_stress", SHEAR_STRESS, c_A=hole.area if hole else UNITY, **terms)
        return Stress(spot, stress, self._allowables_at(features)[theory], None)

    def _column_factor(self, row: Sheet, spot: Spot, root: Root) -> Value:
        slenderness = row.derive("slenderness", code.SLENDERNESS, L_c=self._column_length(spot.x), d=root.d, k=root.k)
        if slenderness.number <= code.SLENDER:
            return row.derive("column_factor", code.SHORT_COLUMN, lam=slenderness)
        material = self._response.shaft.material
        if not material.yield_strength:
            cause = "the shaft is slender and in compression, so its column factor needs the material's yield_strength"
            raise self._settings.written.refusal(cause, "Add it under material", kind=MissingDataError)
        steel = {"S_y": self._response.strengths.yielding(row), "E": material.elastic_modulus}
        return row.derive("column_factor", code.LONG_COLUMN, lam=slenderness, c=self._settings.end_fixity, **steel)

    def _column_length(self, x: float) -> Value:
        """The span that holds x. On an overhang: the next span, or twice the overhang if that is longer."""
        geometry = self._response.geometry
        supports = [geometry.position_of(bearing) for bearing in geometry.shaft.bearings]
        columns = [
            _Column(code.OVERHANG_LENGTH, geometry.positions[0], supports[0]),
            *(_Column(code.COLUMN_LENGTH, start, end) for start, end in pairwise(supports)),
            _Column(code.OVERHANG_LENGTH, supports[-1], geometry.positions[-1]),
        ]
        holding = bisect_left([support.number for support in supports], x)
        nearest_span = min(max(holding, 1), len(supports) - 1)
        on_bearing = holding < len(supports) and supports[holding].number == x
        index = max(sorted({holding, nearest_span, holding + on_bearing}), key=lambda index: columns[index].length)
        if index not in self._column_lengths:
            formula, start, end = columns[index]
            self._column_lengths[index] = self._aside.derive(f"column_length.{index}", formula, x_a=start, x_b=end)
        return self._column_lengths[index]


def _raised(row: Sheet, cut: Cut, hole: Hole | None, raisers: Raisers | None) -> Cut:
    """The loads that would stress the plain root as much as these stress the notch."""

    def raised(id: str, load: Value | None, factor: Value | None, share: Value | None) -> Value | None:
        if not load:
            return load
        title = f"{id.replace('_', ' ').capitalize()}, raised for the notch"
        terms = {"K": factor or UNITY, "X": load, "c": share or UNITY}
        return row.derive(f"raised_{id}", RAISED[load.kind], f"{load.symbol[:1]}_n", title, **terms)

    bending, torsion, axial = raisers or (None, None, None)
    area, modulus = hole or (None, None)
    return cut._replace(
        moment=raised("moment", cut.moment, bending, modulus),
        torque=raised("torque", cut.torque, torsion, area),
        axial=raised("axial_force", cut.axial, axial, area),
    )

"""Static strength by maximum shear and maximum normal stress, on both sides of every jump."""

from bisect import bisect_left
from dataclasses import dataclass
from itertools import pairwise

from shaftspec.errors import MissingDataError
from shaftspec.model.parts import Model
from shaftspec.solver.notch_geometry import Root, check_wall, cut_depth, reaches, root_of, weaker_segment
from shaftspec.solver.run import Run, State
from shaftspec.solver.statics import Cut, number
from shaftspec.spec.fields import Fields
from shaftspec.standards import asa_b17c_1927 as code
from shaftspec.standards.sources import ASME_CODE
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import UNITY, Argument, Value

TITLES = {"max_shear": "Strength, maximum shear stress", "max_normal": "Strength, maximum normal stress"}
_ALLOWABLE_KEYS = {"max_shear": "allowable_shear", "max_normal": "allowable_normal"}
_DIAMETERS = {
    "max_shear": (code.SHEAR_DIAMETER, "T_e", "tau_all"),
    "max_normal": (code.NORMAL_DIAMETER, "M_e", "sigma_all"),
}


@dataclass(frozen=True)
class _Stressed:
    cut: Cut
    stress: Value
    allowable: Value
    equivalent: Value
    k: Value | None

    @property
    def utilisation(self) -> float:
        return self.stress.number / self.allowable.number


def theories(model: Model) -> list[str]:
    """Each given allowable brings in its theory. Those from the material bring in both, if it has a yield strength."""
    settings = model.checks["strength"]
    given = [theory for theory, key in _ALLOWABLE_KEYS.items() if key in settings]
    return given or list(TITLES)[0 if "yield_strength" in model.material.fields else 1 :]


def judge(run: Run, settings: Fields) -> None:
    method = _Method(run, settings)
    run.utilisation_at["Strength"] = lambda state, cut: max(
        stressed.utilisation for stressed in method.stresses(state.sheet.scratch(), state, cut).values()
    )
    for state in run.states:
        block, cuts = state.sheet.block("strength", "Stresses along the shaft", "strength."), state.statics.cuts
        loaded = [cut for cut in method.rivals(cuts) if number(cut.moment) or number(cut.torque) or number(cut.axial)]
        rows = [method.stresses(block.row(cut.label, f"{cut.key}."), state, cut) for cut in loaded or cuts[:1]]
        for theory in method.allowables:
            for row in rows:
                run.strains(row[theory].cut.section, row[theory].utilisation)
            worst = max((row[theory] for row in rows), key=lambda stressed: stressed.utilisation)
            where = worst.cut.label.partition(": ")[2] or worst.cut.label
            check = block.judge(f"strength.{theory}", TITLES[theory], where, worst.stress, worst.allowable, ASME_CODE)
            formula, equivalent, allowable = _DIAMETERS[theory]
            arguments: dict[str, Argument] = {equivalent: worst.equivalent, allowable: worst.allowable, "k": worst.k}
            run.diameter_formulas[check.id] = formula, arguments


class _Method:
    def __init__(self, run: Run, settings: Fields) -> None:
        self._run, self._settings = run, settings
        self._sheet = run.sheet.block("strength", "Factors and allowable stresses", "strength.")
        self._factors = {
            rotating: self._shock_factors(rotating)
            for rotating in sorted({case.rotation != "none" for case in run.model.cases})
        }
        node_of, notches = run.model.layout.node_of, run.model.notches
        self._keyways = [notch for notch in notches if notch.type == "keyway"]
        for keyway in self._keyways:
            check_wall(self._sheet, weaker_segment(run, keyway.name), keyway)
        by_depth = sorted((notch for notch in notches if cut_depth(notch)), key=lambda notch: number(cut_depth(notch)))
        self._grooves = {node_of[notch.name]: notch for notch in by_depth}
        self._lengths: dict[int, Value] = {}
        self.allowables, self._at_keyways = self._allowable_stresses()
        self._sheet.assume(
            "The strength check takes nominal stresses, at the root of a groove; "
            "notch factors enter the fatigue check only."
        )

    def _shock_factors(self, rotating: bool) -> list[Value]:
        factors = []
        for index, key in enumerate(("km", "kt")):
            if key in self._settings:
                factors.append(self._settings.value(key))
                continue
            load, schema = self._settings.word("load", self._sheet.assume), self._settings.schema["properties"][key]
            kind = "rotating" if rotating else "stationary"
            row, amount = (
                f"{kind} shaft, "
                f"{load.replace('_', ' ')}{'' if load == 'steady' else ': a value within the code’s range'}",
                code.SHOCK_FACTORS[rotating][load][index],
            )
            factors.append(
                self._sheet.look_up(
                    f"{key}_{kind}", amount, NUMBER, schema["x-symbol"], schema["title"], row, ASME_CODE
                )
            )
        return factors

    def _allowable_stresses(self) -> tuple[dict[str, Value], dict[str, Value]]:
        """By theory: the allowable stress, and where it differs, that at a keyway."""
        sheet, settings, strengths = self._sheet, self._settings, self._run.strengths
        allowables = {theory: value for theory, key in _ALLOWABLE_KEYS.items() if (value := settings.optional(key))}
        if factor := settings.optional("safety_factor"):
            brittle = self._run.model.material.fields.flag("brittle", sheet.assume)
            if strengths.known("yield_strength"):
                allowables["max_shear"] = sheet.derive(
                    "allowable_shear", code.FACTORED_SHEAR, S_y=strengths.yielding(), n_req=factor
                )
            strength = strengths.ultimate() if brittle else strengths.yielding()
            allowables["max_normal"] = sheet.derive("allowable_normal", code.FACTORED_NORMAL, S=strength, n_req=factor)
        if allowables:
            if self._keyways:
                sheet.assume(
                    "The allowable stresses are not reduced at keyways, since they are not the code's own values."
                )
            if "max_normal" not in allowables and self._run.model.material.fields.flag("brittle"):
                sheet.warn("unsuited", "A brittle material fails by normal stress, and no allowable_normal is given.")
            return allowables, {}
        both = {"S_y": strengths.yielding(), "S_ut": strengths.ultimate()}
        shear, normal = (
            sheet.derive("allowable_shear", code.CODE_SHEAR, **both),
            sheet.derive("allowable_normal", code.CODE_NORMAL, **both),
        )
        allowables = {"max_shear": shear, "max_normal": normal}
        return allowables, {
            theory: sheet.derive(f"{theory}.allowable_at_keyway", code.AT_KEYWAY, f"{plain.symbol}_k", plain=plain)
            for theory, plain in allowables.items()
            if self._keyways
        }

    def _is_keyed(self, cut: Cut) -> bool:
        return any(reaches(self._run, keyway, cut) for keyway in self._keyways)

    def rivals(self, cuts: list[Cut]) -> list[Cut]:
        """Of the cuts that differ in moment alone, only that with the greatest can govern."""
        best = {}
        for cut in sorted(cuts, key=lambda cut: number(cut.moment)):
            special = self._is_keyed(cut) or cut.node in self._grooves or number(cut.axial) < 0
            best[cut.section, number(cut.torque), number(cut.axial), cut.key if special else ""] = cut.key
        keys = set(best.values())
        return [cut for cut in cuts if cut.key in keys]

    def stresses(self, row: Sheet, state: State, cut: Cut) -> dict[str, _Stressed]:
        k_m, k_t = self._factors[state.case.rotation != "none"]
        notch = self._grooves.get(cut.node) if cut.node is not None else None
        root = root_of(row, state.geometry.segments[cut.section], notch)
        axial = None
        if number(cut.axial):
            alpha = self._column_factor(row, cut, root) if number(cut.axial) < 0 else UNITY
            axial = row.derive("axial_moment", code.AXIAL_MOMENT, alpha=alpha, N=cut.axial, d=root.d, k=root.k)
        torque = row.derive(
            "equivalent_torque", code.EQUIVALENT_TORQUE, K_m=k_m, M=cut.moment, M_N=axial, K_t=k_t, T=cut.torque
        )
        allowables, stressed = (self._at_keyways if self._is_keyed(cut) else None) or self.allowables, {}
        if "max_shear" in allowables:
            stress = row.derive("shear_stress", code.SHEAR_STRESS, T_e=torque, d=root.d, k=root.k)
            stressed["max_shear"] = _Stressed(cut, stress, allowables["max_shear"], torque, root.k)
        if "max_normal" in allowables:
            moment = row.derive(
                "equivalent_moment", code.EQUIVALENT_MOMENT, K_m=k_m, M=cut.moment, M_N=axial, T_e=torque
            )
            stress = row.derive("normal_stress", code.NORMAL_STRESS, M_e=moment, d=root.d, k=root.k)
            stressed["max_normal"] = _Stressed(cut, stress, allowables["max_normal"], moment, root.k)
        return stressed

    def _column_factor(self, row: Sheet, cut: Cut, root: Root) -> Value:
        slenderness = row.derive("slenderness", code.SLENDERNESS, L_c=self._column_length(cut.x), d=root.d, k=root.k)
        if slenderness.number <= code.SLENDER:
            return row.derive("column_factor", code.SHORT_COLUMN, lam=slenderness)
        if not self._run.strengths.known("yield_strength"):
            cause = "the shaft is slender and in compression, so its column factor needs the material's yield_strength"
            raise self._settings.refusal(None, cause, "Add it under material", MissingDataError)
        material = {"S_y": self._run.strengths.yielding(), "E": self._run.geometry.elastic_modulus}
        return row.derive(
            "column_factor", code.LONG_COLUMN, lam=slenderness, c=self._settings.value("end_fixity"), **material
        )

    def _column_length(self, x: float) -> Value:
        """The span that holds x. On an overhang: the next span, or twice the overhang if that is longer."""
        model, positions = self._run.model, self._run.geometry.positions
        supports = [positions[model.layout.node_of[bearing.name]] for bearing in model.bearings]
        options = [(code.OVERHANG_LENGTH, positions[0], supports[0])]
        options += [(code.COLUMN_LENGTH, a, b) for a, b in pairwise(supports)]
        options += [(code.OVERHANG_LENGTH, supports[-1], positions[-1])]
        lengths = [(b.number - a.number) * (2 if formula is code.OVERHANG_LENGTH else 1) for formula, a, b in options]
        index = bisect_left([support.number for support in supports], x)
        on_bearing = index < len(supports) and supports[index].number == x
        near = {index, min(max(index, 1), len(supports) - 1), index + on_bearing}
        index = max(sorted(near), key=lengths.__getitem__)
        if index not in self._lengths:
            formula, start, end = options[index]
            self._lengths[index] = self._sheet.derive(f"column_length.{index}", formula, x_a=start, x_b=end)
        return self._lengths[index]

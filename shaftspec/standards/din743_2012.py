"""DIN 743-1 and -2: size and surface factors, and the static and fatigue proofs."""

from shaftspec.standards.din743_notches import LOADS, SUBSCRIPT
from shaftspec.standards.sources import DIN_743
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import Sheet
from shaftspec.trace.units import NUMBER, SECTION_MODULUS, STRESS, Kind
from shaftspec.trace.value import Value

_PROOF, _FACTORS = DIN_743.at("part 1"), DIN_743.at("part 2")
LEAST_SAFETY = 1.2
LARGEST_DIAMETER = 500.0
LARGEST_STRENGTH = 1300.0
TEMPERATURES = (-40.0, 150.0)

# For tensile and for yield strength: where K1 starts to fall, where it stops, its slope and its last value.
_SIZE_LAWS = {
    "structural": ((100, 300, 0.23, 0.89), (32, 300, 0.26, 0.75)),
    "quenched_and_tempered": ((16, 300, 0.26, 0.67), (16, 300, 0.34, 0.57)),
    "case_hardening_cr_ni_mo": ((16, 300, 0.26, 0.67),) * 2,
    "case_hardening": ((16, 150, 0.41, 0.60),) * 2,
    "nitriding": ((100, 300, 0.23, 0.89),) * 2,
}
TECHNOLOGICAL_SIZE = {
    law: Formula(f"K_1 = 1 - {law[2]} * lg(d_eff / ({law[0]} * mm))", NUMBER, "Technological size factor", _FACTORS)
    for laws in _SIZE_LAWS.values()
    for law in laws
}
AT_SIZE = Formula("S = K * tabulated", STRESS, "Strength at this size", _FACTORS, generic=True)


def _each_load(text: str, kind: Kind, title: str, **per_load: tuple[str, str, str]) -> dict[str, Formula]:
    """A formula for bending, torsion and axial load. `{s}` is σ or τ, `{x}` the load's subscript."""
    formulas = {}
    for index, load in enumerate(LOADS):
        names = {key: choices[index] for key, choices in per_load.items()}
        written = text.format(s="tau" if load == "torsion" else "sigma", x=SUBSCRIPT[load], **names)
        formulas[load] = Formula(written, kind, f"{title}, {load}", _PROOF, generic=True)
    return formulas


ROUGHNESS = Formula(
    "K_F_sigma = 1 - 0.22 * lg(max(R_z / um, 1)) * (lg(sigma_B / (20 * MPa)) - 1)",
    NUMBER,
    "Roughness factor",
    _FACTORS,
    generic=True,
)
ROUGHNESS_TORSION = Formula("K_F_tau = 0.575 * K + 0.425", NUMBER, "Roughness factor, torsion", _FACTORS, generic=True)
RELATIVE_ROUGHNESS = Formula(
    "K_F = own / specimen", NUMBER, "Roughness factor against the specimen's 20 µm", _FACTORS, generic=True
)
TORSION_MODULUS = Formula("W_t = 2 * W_b", SECTION_MODULUS, "Section modulus, torsion", _PROOF)
TOTAL_FACTOR = _each_load("K_{x} = (beta / K_2 + 1 / K_F - 1) / K_V", NUMBER, "Total influence factor")
TOTAL_WITHOUT_ROUGHNESS = _each_load("K_{x} = beta / (K_2 * K_V)", NUMBER, "Total influence factor")
REVERSED_STRENGTH = _each_load(
    "{s}_{x}WK = {share} * sigma_B / K", STRESS, "Fully reversed strength of the part", share=("0.5", "0.3", "0.4")
)
SENSITIVITY = _each_load("psi_{x} = WK / (2 * sigma_B - WK)", NUMBER, "Mean stress sensitivity")
YIELD_LIMIT = _each_load(
    "{s}_{x}FK = K_2F * gamma_F * sigma_S{by}", STRESS, "Yield limit of the part", by=("", " / sqrt(3)", "")
)
MEAN_STRESS = _each_load("{s}_{x}m = load / section", STRESS, "Mean stress")
AMPLITUDE = _each_load(
    "{s}_{x}a = share * {load} / section", STRESS, "Stress amplitude", load=("load", "load", "abs(load)")
)
PEAK_STRESS = _each_load(
    "{s}_{x}max = f_p * ({mean} + amplitude)", STRESS, "Peak stress", mean=("mean", "mean", "abs(mean)")
)
EQUIVALENT_MEAN = Formula(
    "sigma_mv = sqrt((sigma_zdm + sigma_bm)**2 + 3 * tau_tm**2)", STRESS, "Equivalent mean stress", _PROOF
)
RELIEVED_MEAN = Formula(
    "sigma_mv = sqrt(3 * tau_tm**2 - (sigma_zdm + sigma_bm)**2)", STRESS, "Equivalent mean stress, compression", _PROOF
)
COMPRESSIVE_MEAN = Formula(
    "sigma_mv = -sqrt((sigma_zdm + sigma_bm)**2 - 3 * tau_tm**2)", STRESS, "Equivalent mean stress, compressive", _PROOF
)
EQUIVALENT_SHEAR = Formula("tau_mv = sigma_mv / sqrt(3)", STRESS, "Equivalent mean shear stress", _PROOF)
_ENDURABLE = "Endurable amplitude"
FIXED_MEAN = _each_load("{s}_{x}ADK = min(WK - psi * mv, FK - mv)", STRESS, f"{_ENDURABLE}, case 1")
FIXED_RATIO = _each_load(
    "{s}_{x}ADK = min(WK / (1 + psi * mv / a), FK / (1 + mv / a))", STRESS, f"{_ENDURABLE}, case 2"
)
FIXED_MEAN_RELIEVED = Formula("S = WK - psi * mv", STRESS, f"{_ENDURABLE}, case 1", _PROOF, generic=True)
FIXED_MEAN_CRUSHING = Formula("S = mv + FK", STRESS, f"{_ENDURABLE}, case 1, compression", _PROOF, generic=True)
FIXED_RATIO_RELIEVED = Formula("S = WK / (1 + psi * mv / a)", STRESS, f"{_ENDURABLE}, case 2", _PROOF, generic=True)
FIXED_RATIO_CRUSHING = Formula(
    "S = FK * a / (a - mv)", STRESS, f"{_ENDURABLE}, case 2, compression", _PROOF, generic=True
)
FATIGUE_SAFETY = Formula(
    "S_D = 1 / sqrt((sigma_zda / sigma_zdADK + sigma_ba / sigma_bADK)**2 + (tau_ta / tau_tADK)**2)",
    NUMBER,
    "Safety against fatigue",
    _PROOF,
)
MEAN_YIELDS = Formula(
    "S_D = FK / (abs(mv) + a)", NUMBER, "Safety against fatigue: the mean stress alone yields", _PROOF, generic=True
)
STATIC_SAFETY = Formula(
    "S_F = 1 / sqrt((sigma_zdmax / sigma_zdFK + sigma_bmax / sigma_bFK)**2 + (tau_tmax / tau_tFK)**2)",
    NUMBER,
    "Safety against permanent deformation",
    _PROOF,
)


def strength_at_size(sheet: Sheet, group: str, tabulated: Value, tensile: bool, diameter: Value, symbol: str) -> Value:
    law = _SIZE_LAWS[group][not tensile]
    which, subscript = ("tensile", "B") if tensile else ("yield", "S")
    id, factor_symbol, title = f"size_factor_{which}", f"K_1{subscript}", f"Technological size factor, {which} strength"
    if law[0] < diameter.number < law[1]:
        factor = sheet.derive(id, TECHNOLOGICAL_SIZE[law], factor_symbol, title, d_eff=diameter)
    else:
        number, row = (1.0, f"up to {law[0]} mm") if diameter.number <= law[0] else (law[3], f"from {law[1]} mm")
        row = f"{group.replace('_', ' ')}, {row}"
        factor = sheet.look_up(id, number, NUMBER, factor_symbol, title, row, _FACTORS, diameter)
    return sheet.derive(
        f"{which}_strength", AT_SIZE, symbol, f"{tabulated.title} at this size", K=factor, tabulated=tabulated
    )


def static_support(sheet: Sheet, load: str, hollow: bool) -> Value | None:
    if load == "axial":
        return None
    number = (1.1 if load == "bending" else 1.0) if hollow else 1.2
    symbol, title, row = f"K_2F_{SUBSCRIPT[load]}", f"Static support factor, {load}", "hollow" if hollow else "solid"
    return sheet.look_up(f"static_support_{load}", number, NUMBER, symbol, title, row, _PROOF)


def yield_increase(sheet: Sheet, load: str, factor: Value) -> Value:
    """γ_F of a notch that runs round the shaft. On a band's limit it takes the lower value."""
    bands = ((1.5, 1.0, "up to 1.5"), (2.0, 1.05, "1.5 to 2"), (3.0, 1.1, "2 to 3"))
    number, row = next(((gain, row) for limit, gain, row in bands if factor.number <= limit), (1.15, "over 3"))
    symbol, title = f"gamma_F_{SUBSCRIPT[load]}", f"Increase of the yield limit, {load}"
    return sheet.look_up(
        f"yield_increase_{load}", number, NUMBER, symbol, title, f"form factor α (without one, β) {row}", _PROOF, factor
    )


def equivalent_mean(sheet: Sheet, mean: dict[str, Value | None]) -> Value:
    size = {load: value.number if value else 0.0 for load, value in mean.items()}
    normal, shear = size["axial"] + size["bending"], size["torsion"]
    formula = EQUIVALENT_MEAN if normal >= 0 else RELIEVED_MEAN if 3 * shear**2 >= normal**2 else COMPRESSIVE_MEAN
    stresses = {"sigma_zdm": mean["axial"], "sigma_bm": mean["bending"], "tau_tm": mean["torsion"]}
    return sheet.derive("equivalent_mean", formula, **stresses)


def endurable_amplitude(
    sheet: Sheet, load: str, case: int, mean: Value | None, amplitude: Value, limits: dict[str, Value], crushing: Value
) -> Value:
    """`limits` holds the part's WK, psi and FK for this load; `crushing` is its yield limit in compression."""
    id, symbol = f"endurable_{load}", FIXED_MEAN[load].symbol
    if not mean or mean.number >= 0:
        if case == 1:
            return sheet.derive(id, FIXED_MEAN[load], mv=mean, **limits)
        return sheet.derive(id, FIXED_RATIO[load], mv=mean, a=amplitude, **limits)
    strength, psi = limits["WK"], limits["psi"]
    if case == 1:
        # 1/(1 + ψ) is the standard's 1 − WK/(2σ_B).
        if mean.number < (strength.number - crushing.number) / (1 + psi.number):
            return sheet.derive(id, FIXED_MEAN_CRUSHING, symbol, mv=mean, FK=crushing)
        return sheet.derive(id, FIXED_MEAN_RELIEVED, symbol, WK=strength, psi=psi, mv=mean)
    if mean.number / amplitude.number < (strength.number - crushing.number) / (
        psi.number * crushing.number + strength.number
    ):
        return sheet.derive(id, FIXED_RATIO_CRUSHING, symbol, FK=crushing, a=amplitude, mv=mean)
    return sheet.derive(id, FIXED_RATIO_RELIEVED, symbol, WK=strength, psi=psi, mv=mean, a=amplitude)

"""A guard: the nominal stresses in the pin and the webs of a centre crank."""

from collections.abc import Iterator

from shaftspec.analysis.chapters import STABILITY
from shaftspec.analysis.cuts import Spot
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.analysis.throws import offset_thrust, pin_moment, pin_torque, webs_of
from shaftspec.checks.check import Check, Guard
from shaftspec.checks.finding import Assessment, Finding, Where, find
from shaftspec.checks.guarding import ask_for_yield_strength, least_safety, limit_of_elasticity
from shaftspec.model.elements import CentreCrank
from shaftspec.model.part import Settings
from shaftspec.standards import hubs
from shaftspec.standards.sources import BEAMS, ROARK
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import MOMENT, STRESS
from shaftspec.trace.value import Value, acting, number_of

# As a share of the strength. A sharp fillet under a pulsating stress below this lasts in any steel.
_HARMLESS = 0.1
PIN_STRESS = Formula(
    "sigma_p = 32 * sqrt(M**2 + 0.75 * T_p**2) / (pi * d_p**3)",
    STRESS,
    "Von Mises stress in the pin",
    BEAMS,
    optional="M T_p",
)
BENT_WEB = Formula(
    "sigma_w = 6 * (M_w + M_N) / (b_w * t_w**2) + 6 * T / (t_w * b_w**2) + V / (b_w * t_w)",
    STRESS,
    "Stress at a corner of the web",
    BEAMS,
    optional="T M_N",
)
TWISTED_WEB = Formula(
    "sigma_w = sqrt((6 * T / (t_w * b_w**2) + 6 * M_N / (b_w * t_w**2))**2"
    " + 3 * (M_w * (3 + 1.8 * min(b_w, t_w) / max(b_w, t_w)) / (max(b_w, t_w) * min(b_w, t_w)**2))**2)",
    STRESS,
    "Von Mises stress of the web, if the moment twists it",
    ROARK,
    optional="T M_N",
)


def judge(sheet: Sheet, response: Response, settings: Settings) -> Assessment:
    cranks = [element for element in response.shaft.elements if isinstance(element, CentreCrank)]
    return Assessment(findings=[finding for crank in cranks for finding in _of_a_throw(sheet, response, crank)])


def _of_a_throw(sheet: Sheet, response: Response, crank: CentreCrank) -> Iterator[Finding]:
    name = crank.name
    stresses = {loaded: _stresses(loaded.case.on(sheet), loaded, crank) for loaded in response.cases}
    strength = limit_of_elasticity(sheet, response)
    common = sheet.block(STABILITY, f"Throw of {name}", f"crank_throw.{name}.")
    greatest = max((stress for pair in stresses.values() for stress in pair), key=number_of)
    if greatest.number > _HARMLESS * (strength.number if strength else hubs.WEAKEST_METAL_MPA):
        must = f"The fillets of '{name}' must endure a nominal stress of {sheet.show(greatest)} in every turn"
        sheet.require("crank_fatigue", f"{must}: their fatigue is not checked.")
    if not strength:
        if greatest.number > hubs.WEAKEST_METAL_MPA / 2:
            reaches = f"The throw of '{name}' has a nominal stress of {sheet.show(greatest)}, which is not judged"
            ask_for_yield_strength(sheet, reaches)
        return
    allowable = common.derive("allowable", hubs.ALLOWABLE, S=strength, n_req=least_safety(common))
    for index, part in enumerate(("pin", "web")):
        worst = max(stresses, key=lambda loaded: stresses[loaded][index].number)
        where = Where(f"{name}, {part}", crank.at.number)
        in_case = sheet.case(worst.case.label, "")
        yield find(
            in_case,
            f"crank_throw.{name}.{part}",
            f"Crank {part}",
            where,
            stresses[worst][index],
            allowable,
            BEAMS,
            sizes=False,
        )


def _stresses(sheet: Sheet, loaded: CaseResponse, crank: CentreCrank) -> tuple[Value, Value]:
    """In the pin, and in the worse web. A load case may give the crank another radius."""
    crank = next(each for each in loaded.case.elements if isinstance(each, CentreCrank) and each.name == crank.name)
    block = sheet.block(STABILITY, f"Throw of {crank.name}", f"element.{crank.name}.")
    webs = webs_of(block, loaded, crank)
    twist = pin_torque(loaded, crank, webs)
    of_thrust = offset_thrust(block, loaded, crank)
    stresses = []
    for web in webs:
        moment = _moment_at_the_web(web.row, loaded, crank, web.spot, web.side)
        terms = {"M_w": moment, "M_N": of_thrust, "T": web.torque, "b_w": crank.web_width, "t_w": crank.web_thickness}
        stresses.append(web.row.derive("bent", BENT_WEB, V=web.force, **terms))
        if twist:
            stresses.append(web.row.derive("twisted", TWISTED_WEB, **terms))
    moment_in_the_pin = acting(pin_moment(block, loaded, crank, of_thrust))
    pin = block.derive("pin_stress", PIN_STRESS, M=moment_in_the_pin, T_p=twist, d_p=crank.pin_diameter)
    return pin, block.alias("web_stress", max(stresses, key=number_of))


def _moment_at_the_web(row: Sheet, loaded: CaseResponse, crank: CentreCrank, at_pin: Spot, side: int) -> Value:
    x = crank.at.number + side * (crank.pin_length.number + crank.web_thickness.number) / 2
    cut = loaded.statics.cut_at(Spot("", "", "", x, None, 0, at_pin.section))
    inputs = [crank.pin_length, crank.web_thickness, *(each.radial for each in loaded.statics.reactions)]
    return row.numerical(
        "moment", number_of(cut.moment), MOMENT, "M_w", "Moment at the web", "on the moment line", inputs
    )


CHECK = Check(
    key="crank_throw",
    title="crank pin and webs",
    settings=Settings,
    judge=judge,
    scaling=None,
    chapter=STABILITY,
    cost=17,
    guard=Guard(),
)

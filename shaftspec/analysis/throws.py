"""What the webs and the pin of a centre crank carry."""

from typing import NamedTuple

from shaftspec.analysis.cuts import Spot
from shaftspec.analysis.response import CaseResponse
from shaftspec.analysis.transverse_shear import shear_force
from shaftspec.model.elements import CentreCrank
from shaftspec.standards.sources import STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import MOMENT
from shaftspec.trace.value import Value, acting, number_of

PIN_TORQUE = Formula("T_p = T + V * r", MOMENT, "Torque in the pin, at most", STATICS, optional="T")
OFFSET_THRUST = Formula("M_N = abs(N) * r", MOMENT, "Moment of the axial force, which passes round the throw", STATICS)
IN_THE_PIN = Formula(
    "M_p = M + M_N + abs(N) * d_p / 8", MOMENT, "Moment in the pin, with the axial force", STATICS, optional="M"
)


class Web(NamedTuple):
    """`side` is -1 for the left one. Its steps go on `row`."""

    row: Sheet
    spot: Spot
    side: int
    torque: Value | None
    force: Value


def webs_of(block: Sheet, loaded: CaseResponse, crank: CentreCrank) -> list[Web]:
    statics = loaded.statics
    middle = statics.station(crank.name).spot
    assert middle.node is not None
    webs = []
    for which, side in (("left", -1), ("right", 1)):
        row = block.row(f"{which} web", f"{which}_web.")
        spot = middle._replace(station="", side=side, section=statics.intervals[middle.node - (side < 0)].section)
        webs.append(Web(row, spot, side, acting(statics.cut_at(spot).torque), shear_force(row, statics, spot)))
    return webs


def pin_torque(loaded: CaseResponse, crank: CentreCrank, webs: list[Web]) -> Value | None:
    """None at dead centre. The pin carries one torque, so the lesser of the two webs' bounds holds."""
    load = next(load for load in loaded.loads if load.element.name == crank.name)
    if loaded.case.dead_centre or not load.torque.number:
        return None
    bounds = [web.row.derive("pin_torque", PIN_TORQUE, T=web.torque, V=web.force, r=crank.radius) for web in webs]
    return min(bounds, key=number_of)


def offset_thrust(block: Sheet, loaded: CaseResponse, crank: CentreCrank) -> Value | None:
    force = acting(loaded.statics.station(crank.name).axial)
    return block.derive("thrust_moment", OFFSET_THRUST, N=force, r=crank.radius) if force else None


def pin_moment(block: Sheet, loaded: CaseResponse, crank: CentreCrank, of_thrust: Value | None) -> Value | None:
    """That which stresses the pin as much as its moment and its axial force do together."""
    cut = loaded.statics.station(crank.name)
    if not of_thrust:
        return cut.moment
    terms = {"M": acting(cut.moment), "M_N": of_thrust, "N": cut.axial, "d_p": crank.pin_diameter}
    return block.derive("pin_moment_with_thrust", IN_THE_PIN, **terms)

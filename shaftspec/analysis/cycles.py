"""Splits what acts on a cut into its mean and its amplitude, as the material feels them."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from shaftspec.analysis.cuts import Cut
from shaftspec.analysis.response import CaseResponse
from shaftspec.standards.sources import STATICS
from shaftspec.trace.formula import Formula
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import FORCE, MOMENT
from shaftspec.trace.value import Value, acting, number_of, present

_MOMENT = "Amplitude of the moment"
_TORQUE = "Amplitude of the torque"
_AXIAL = "Amplitude of the axial force"
MOMENT_AMPLITUDE = Formula("M_a = r_M * M", MOMENT, _MOMENT, STATICS)
TORQUE_AMPLITUDE = Formula("T_a = r_T * T", MOMENT, _TORQUE, STATICS)
AXIAL_AMPLITUDE = Formula("N_a = r_F * abs(N)", FORCE, _AXIAL, STATICS)
GREATEST_MOMENT = Formula("M_a = largest(M_i)", MOMENT, f"{_MOMENT}: the greatest that the shaft turns under", STATICS)
MOMENT_SWING = Formula(
    "M_a = sqrt((M_xy_s - M_xy)**2 + (M_xz_s - M_xz)**2)",
    MOMENT,
    f"{_MOMENT}, out to the end of its swing",
    STATICS,
    optional="M_xy_s M_xy M_xz_s M_xz",
)
AXIAL_SWING = Formula("N_a = abs(N_s - N)", FORCE, f"{_AXIAL}, out to the end of its swing", STATICS, optional="N_s N")

BOTH_AMPLITUDES = Formula("M_a = M_0 + M_fa", MOMENT, f"{_MOMENT}, in all", STATICS, optional="M_0", generic=True)

_RANGE = "X_max X_min"
HALF_RANGE = {
    kind: Formula("X_a = (X_max - X_min) / 2", kind, "Amplitude", STATICS, optional=_RANGE, cancels=True)
    for kind in (MOMENT, FORCE)
}
MIDDLE = {
    kind: Formula("X_m = (X_max + X_min) / 2", kind, "Mean", STATICS, optional=_RANGE, cancels=True)
    for kind in (MOMENT, FORCE)
}
MAGNITUDE = Formula("T_m = abs(T_s_m)", MOMENT, "Mean torque, as a magnitude", STATICS)
RESULTANT = Formula("M = sqrt(in_y**2 + in_z**2)", MOMENT, "Resultant", STATICS, optional="in_y in_z", generic=True)
_NOISE = 1e-9
_SAME_DIRECTION = 1e-6


class Cycle(NamedTuple):
    """Either part is None where it is zero. Only a mean axial force has a sign."""

    mean: Value | None
    amplitude: Value | None

    @property
    def acts(self) -> bool:
        return bool(self.mean or self.amplitude)


class Actions(NamedTuple):
    """`repeats` is false for a peak, which happens too seldom to tire the material.

    `tires` and `yields` say which of the two proofs are wanted at this cut.
    """

    bending: Cycle
    torsion: Cycle
    axial: Cycle
    repeats: bool
    tires: bool = True
    yields: bool = True
    is_a_peak: bool = False

    def by_load(self) -> dict[str, Cycle]:
        """Those that act."""
        cycles = {"bending": self.bending, "torsion": self.torsion, "axial": self.axial}
        return {load: cycle for load, cycle in cycles.items() if cycle.acts}


def actions_at(row: Sheet, loaded: CaseResponse, cut: Cut) -> Actions:
    """In one load case. A swinging torque swings the forces of gears and belts, and with them moment and thrust."""
    shares = loaded.case.fluctuation
    row.consider(shares.axial if acting(cut.axial) else None)
    row.consider(shares.bending if acting(cut.moment) and not loaded.case.rotates else None)
    row.consider(shares.torque if acting(cut.torque) else None)
    swung = [end.statics.cut_at(cut.spot) for end in loaded.swings]

    def with_share(id: str, formula: Formula, share: Value | None, load: Value | None) -> Cycle:
        load = acting(load)
        if not load or not acting(share) or loaded.case.peak:
            return Cycle(load, None)
        return Cycle(load, row.derive(id, formula, **dict(zip(formula.parameters, (share, load), strict=True))))

    if loaded.case.rotates:
        bending = _turning(row, [cut, *swung])
    elif farthest := _farthest_moment(cut, swung, number_of(shares.bending)):
        terms = dict(zip(("M_xy_s", "M_xz_s", "M_xy", "M_xz"), (*farthest.planes, *cut.planes), strict=True))
        bending = Cycle(acting(cut.moment), row.derive("moment_amplitude", MOMENT_SWING, **terms))
    else:
        bending = with_share("moment_amplitude", MOMENT_AMPLITUDE, shares.bending, cut.moment)
    torsion = with_share("torque_amplitude", TORQUE_AMPLITUDE, shares.torque, cut.torque)
    if farthest := _farthest_axial(cut, swung, number_of(shares.axial)):
        axial = Cycle(acting(cut.axial), row.derive("axial_amplitude", AXIAL_SWING, N_s=farthest.axial, N=cut.axial))
    else:
        axial = with_share("axial_amplitude", AXIAL_AMPLITUDE, shares.axial, cut.axial)
    return Actions(bending, torsion, axial, repeats=loaded.case.wears, is_a_peak=loaded.case.peak)


def _turning(row: Sheet, cuts: Sequence[Cut]) -> Cycle:
    """On a shaft that turns, a moment that is fixed in space alternates, and one that turns with it is a mean."""
    turning = [cut.turning for cut in cuts]
    mean, swing = max(turning, key=number_of), None
    if min(map(number_of, turning)) < number_of(mean) * (1 - _SAME_DIRECTION):
        mean, swing = _spanning(row, "turning_moment", "M_m", "M_fa", turning)
    amplitude = acting(cuts[0].reversing)
    moments = present(*(acting(cut.reversing) for cut in cuts))
    if max(map(number_of, moments), default=0) > number_of(amplitude) * (1 + _NOISE):
        amplitude = row.derive("moment_amplitude", GREATEST_MOMENT, M_i=moments)
    if swing:
        amplitude = row.derive("whole_amplitude", BOTH_AMPLITUDES, M_0=amplitude, M_fa=swing)
    return Cycle(mean, amplitude)


def _farthest_moment(cut: Cut, swung: Sequence[Cut], share: float) -> Cut | None:
    """The end of the swing, if that lies farther off than the stated share."""

    def distance(other: Cut) -> float:
        return math.dist([*map(number_of, other.planes)], [*map(number_of, cut.planes)])

    farthest = max(swung, key=distance, default=None)
    return farthest if farthest and distance(farthest) > (share + _NOISE) * number_of(cut.moment) else None


def _farthest_axial(cut: Cut, swung: Sequence[Cut], share: float) -> Cut | None:
    def distance(other: Cut) -> float:
        return abs(number_of(other.axial) - number_of(cut.axial))

    farthest = max(swung, key=distance, default=None)
    return farthest if farthest and distance(farthest) > (share + _NOISE) * abs(number_of(cut.axial)) else None


def changes_between(cuts: Sequence[Cut], rotates: bool) -> bool:
    """Whether going from one of these cases to another is a cycle of its own."""

    def differ(values: Sequence[Value | None]) -> bool:
        numbers = [*map(number_of, values)]
        return max(numbers) - min(numbers) > _NOISE * max(map(abs, numbers))

    turning = [[cut.signed_torque for cut in cuts], [cut.axial for cut in cuts], [cut.turning for cut in cuts]]
    standing = [] if rotates else [[cut.planes[plane] for cut in cuts] for plane in (0, 1)]
    return any(map(differ, (*turning, *standing))) or bool(_swing_in_the_shaft(cuts))


def _swing_in_the_shaft(cuts: Sequence[Cut]) -> float:
    """Half the greatest change of the turning moment, if it changes its direction in the shaft; else zero.

    It does with a load's phase, and on passing a critical speed.
    """
    vectors = [dict(cut.phasors) for cut in cuts if cut.phasors]
    changes = (
        sum(abs(first.get(name, 0) - second.get(name, 0)) for name in sorted(first | second))
        for first, second in combinations(vectors, 2)
    )
    change = max(changes, default=0.0)
    sizes = [number_of(cut.turning) for cut in cuts]
    return float(f"{change / 2:.9g}") if change > max(sizes) * (1 + _SAME_DIRECTION) - min(sizes) else 0.0


def actions_between(row: Sheet, cuts: Sequence[Cut], rotates: bool) -> Actions:
    """The cycle that spans the same cut in several cases. All loads are taken to reach their extremes together."""
    torsion = _spanning(row, "torque", "T_s_m", "T_a", [cut.signed_torque for cut in cuts])
    if torsion.mean:
        torsion = torsion._replace(mean=row.derive("torque_magnitude", MAGNITUDE, T_s_m=torsion.mean))
    axial = _spanning(row, "axial_force", "N_m", "N_a", [cut.axial for cut in cuts])
    if rotates:
        greatest = acting(max((cut.reversing for cut in cuts), key=number_of))
        mean, swing = _spanning(row, "turning_moment", "M_m", "M_fa", [cut.turning for cut in cuts])
        if turned := _swing_in_the_shaft(cuts):
            moments = present(*(cut.turning for cut in cuts))
            method = "half its greatest change between the cases, as a vector in the shaft"
            swing = row.numerical(
                "turning_swing", turned, MOMENT, "M_fa", "Swing of the turning moment", method, moments
            )
        if swing:
            greatest = row.derive("moment_amplitude", BOTH_AMPLITUDES, M_0=greatest, M_fa=swing)
        return Actions(Cycle(mean, greatest), torsion, axial, repeats=True, yields=False)
    in_y, in_z = (
        _spanning(row, f"moment_in_x{axis}", f"M_x{axis}_m", f"M_x{axis}_a", [cut.planes[plane] for cut in cuts])
        for plane, axis in enumerate("yz")
    )
    mean = row.derive("moment_mean", RESULTANT, "M_m", "Mean moment", in_y=in_y.mean, in_z=in_z.mean)
    amplitude = row.derive("moment_amplitude", RESULTANT, "M_a", _MOMENT, in_y=in_y.amplitude, in_z=in_z.amplitude)
    if loose := max((cut.loose for cut in cuts), key=number_of):
        amplitude = row.derive("loose_amplitude", BOTH_AMPLITUDES, M_0=acting(amplitude), M_fa=loose)
    return Actions(Cycle(acting(mean), acting(amplitude)), torsion, axial, repeats=True, yields=False)


def _spanning(row: Sheet, id: str, mean_symbol: str, amplitude_symbol: str, values: Sequence[Value | None]) -> Cycle:
    high = acting(max(values, key=number_of))
    low = acting(min(values, key=number_of))
    some = high or low
    if not some:
        return Cycle(None, None)
    name = id.replace("_", " ")
    mean = row.derive(f"{id}_mean", MIDDLE[some.kind], mean_symbol, f"Mean {name}", X_max=high, X_min=low)
    title = f"Amplitude of the {name}"
    amplitude = row.derive(f"{id}_amplitude", HALF_RANGE[some.kind], amplitude_symbol, title, X_max=high, X_min=low)
    return Cycle(acting(mean), acting(amplitude))

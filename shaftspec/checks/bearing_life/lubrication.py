"""The life factor a_ISO, from the oil's viscosity and its cleanliness."""

from shaftspec.checks.bearing_life.settings import BearingLifeSettings, viscosity_grade
from shaftspec.model.bearings import Bearing
from shaftspec.model.operation import Operation
from shaftspec.standards import bearing_factors as factors
from shaftspec.standards.sources import ISO_281
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import NUMBER, SPEED, VISCOSITY
from shaftspec.trace.value import Value


def running_viscosity(sheet: Sheet, settings: BearingLifeSettings, operation: Operation) -> Value | None:
    if not settings.oil:
        return settings.viscosity
    temperature = operation.temperature
    if not temperature.given or not -20 <= temperature.number <= 150:
        cause = "an oil's viscosity needs its running temperature, from −20 to 150 °C"
        raise settings.written.refusal(cause, "Give operation.temperature, or the viscosity instead", temperature)
    grade = viscosity_grade(settings)
    listed = f"ISO VG {grade}, a mineral oil of index 95"
    cold, hot = (
        sheet.look_up(
            f"viscosity_{at}", number, VISCOSITY, f"nu_{at}", f"Viscosity at {at} °C", listed, factors.WALTHER
        )
        for at, number in ((40, grade), (100, factors.AT_100_CELSIUS[grade]))
    )
    slope = sheet.derive("viscosity_slope", factors.WALTHER_SLOPE, nu_40=cold, nu_100=hot)
    return sheet.derive("viscosity", factors.WARM_VISCOSITY, nu_40=cold, T=temperature, m=slope)


class Lubricated:
    """One bearing in its oil."""

    def __init__(self, sheet: Sheet, bearing: Bearing, seat: Value, viscosity: Value, cleanliness: Value) -> None:
        self._bearing = bearing
        self._viscosity = viscosity
        self._cleanliness = cleanliness
        needed = bearing.written.needed
        outside = needed(bearing.outside_diameter, "outside_diameter", "or give a designation", "the life factor")
        self._diameter = sheet.derive("mean_diameter", factors.MEAN_DIAMETER, d=bearing.bore or seat, D=outside)
        limit = bearing.fatigue_limit
        if not limit:
            static = needed(bearing.static_rating, "fatigue_limit", "or its static_rating", "the life factor")
            limit = sheet.derive(
                "fatigue_limit", factors.FATIGUE_LIMIT[bearing.has_balls], C_0=static, d_m=self._diameter
            )
        if bearing.is_pair:
            limit = sheet.derive("pair_fatigue_limit", factors.DOUBLED, "C_up", "Fatigue limit of the pair", X=limit)
        self._limit = limit

    def life_factor(self, row: Sheet, load: Value, speed: Value) -> Value:
        is_fast = SPEED.to_unit(speed.number, "rpm") >= factors.FAST_FROM_RPM * (1 - 1e-12)
        rated = row.derive("rated_viscosity", factors.RATED_VISCOSITY[is_fast], n=speed, d_m=self._diameter)
        ratio = row.derive("viscosity_ratio", factors.VISCOSITY_RATIO, nu=self._viscosity, nu_1=rated)
        if ratio.number < factors.LEAST_RATIO:
            thin = f"The oil is too thin for '{self._bearing.name}' at {row.show(speed)}: ISO 281 gives no life"
            row.warn("outside_range", f"{thin} below a viscosity ratio of 0.1. Its least factor is used.")
            row.consider(self._cleanliness, self._limit)
            title = factors.LIFE_FACTOR_TITLE
            return row.look_up("a_iso", factors.LEAST_LIFE_FACTOR, NUMBER, "a_ISO", title, "its least", ISO_281, ratio)
        clean = row.derive("clean_load", factors.CLEAN_LOAD, e_C=self._cleanliness, C_u=self._limit, P=load)
        key = max(key for key in factors.LIFE_FACTOR if key[0] == self._bearing.has_balls and key[1] <= ratio.number)
        return row.derive("a_iso", factors.LIFE_FACTOR[key], kappa=ratio, x_c=clean)

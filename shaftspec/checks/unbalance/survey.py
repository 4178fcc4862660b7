"""Applies the rules for a whirling rotor in each running case."""

import math
from collections.abc import Iterator

import numpy as np

from shaftspec.analysis.chapters import WHIRL
from shaftspec.analysis.features import Feature, Features
from shaftspec.analysis.geometry import BENDING_MODULUS, Segment
from shaftspec.analysis.net_sections import net_section, removes_metal
from shaftspec.analysis.numerics.journals import Journal
from shaftspec.analysis.resonances import Resonance, resonances, sweep
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.analysis.whirl import SAMPLES
from shaftspec.checks.finding import WHOLE_SHAFT, Finding, Where, find
from shaftspec.checks.guarding import limit_of_elasticity
from shaftspec.checks.unbalance.settings import UnbalanceSettings
from shaftspec.model.bearings import Bearing
from shaftspec.standards import rotor_rules as rules
from shaftspec.standards.sources import BEAMS, source_of_limit
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.units import LENGTH, NUMBER, SPEED, STRESS
from shaftspec.trace.value import COUNTED, Value, number_of

_SWEPT = "greatest steady response at any speed up to the running one"


def survey(sheet: Sheet, response: Response, settings: UnbalanceSettings) -> list[Finding]:
    turning = [running for running in response.wearing if running.whirl.spin]
    has_loads = any(load.turning for running in turning for load in running.loads)
    if settings.max_orbit and not has_loads:
        cause = "no load turns with the shaft, so there is no orbit"
        raise settings.written.refusal(cause, "Give an element its unbalance or balance_grade", settings.max_orbit)
    if settings.min_log_decrement and not any(running.whirl.is_damped for running in turning):
        cause = "no bearing has any damping, so there is no decrement"
        raise settings.written.refusal(cause, "Give the bearings their damping", settings.min_log_decrement)
    if not turning or not any(running.lateral.natural or running.whirl.modes for running in turning):
        cause = "this check needs a shaft that turns, with a mass that can move"
        raise settings.written.refusal(cause, "Give the elements a mass, or set shaft.self_weight to true")
    if not has_loads:
        sheet.warn("not_judged", "No unbalance is given, so no orbit is judged. Give a balance_grade.")
    sheet.assume(
        "The running speed is the only one at which the rotor stays. Seals and impellers add no cross-coupling."
    )
    strength = limit_of_elasticity(sheet.fresh(), response)
    top = max(running.whirl.spin for running in turning)
    overspeeds = [loaded for loaded in response.cases if not loaded.case.implied and loaded.whirl.spin > top]
    surveys = (_Survey(sheet, loaded, settings, strength, response.features) for loaded in (*turning, *overspeeds))
    return [finding for each in surveys for finding in each.findings()]


class _Survey:
    def __init__(
        self,
        sheet: Sheet,
        running: CaseResponse,
        settings: UnbalanceSettings,
        strength: Value | None,
        features: Features,
    ) -> None:
        self._cutting = [features.of(notch) for notch in features.notches if removes_metal(notch)]
        self._sheet = running.case.on(sheet).block(WHIRL, "", "unbalance.")
        self._running = running
        self._whirl = running.whirl
        self._settings = settings
        self._strength = strength
        self._crossings = resonances(running.whirl)

    def findings(self) -> Iterator[Finding]:
        self._sheet.include(self._whirl.notes)
        if self._running.case.wears:
            yield from self._stability()
            yield from self._separation()
        if self._whirl.turning:
            yield from self._orbits()
            yield from self._passing()

    def _stability(self) -> Iterator[Finding]:
        """Only an oil film can drive a whirl, so without one a decrement is judged only if it is asked for."""
        sheet = self._sheet.part("Stability")
        has_film = any(isinstance(support, Journal) for support in self._whirl.supports)
        required = self._settings.min_log_decrement
        if not self._whirl.modes or not (required or has_film):
            return
        title = "Least logarithmic decrement"
        required = required or sheet.default(
            "decrement",
            rules.LEAST_DECREMENT,
            NUMBER,
            "delta_req",
            title,
            "the usual screen for stability",
            rules.AFTER_API,
        )
        number, least = min(enumerate(self._whirl.modes, 1), key=lambda pair: pair[1].decrement.number)
        where = Where(f"mode {number}")
        source = source_of_limit(required)
        if least.decrement.number > 0:
            yield find(
                sheet, "unbalance.stability", "Stability", where, required, least.decrement, source, at_least=True
            )
            return
        growth = sheet.derive("growth", rules.GROWTH, delta=least.decrement)
        allowed = sheet.derive("allowed_growth", rules.GROWTH, "g_all", "The most that is allowed", delta=required)
        yield find(sheet, "unbalance.stability", "Stability: the whirl grows", where, growth, allowed, source)

    def _separation(self) -> Iterator[Finding]:
        speed = self._running.case.speed
        needs_a_margin = [each for each in self._crossings if each.decrement * rules.WELL_DAMPED < math.pi]
        if not needs_a_margin:
            block = self._sheet.part("Critical speeds of the damped rotor")
            method = "none is amplified 2.5 times or more, up to 1.5 times the running speed"
            nothing = block.numerical(
                "resonances", 0, NUMBER, "n_r", "Critical speeds that need a margin", method, self._whirl.inputs
            )
            count = max(len(self._whirl.modes), 1)
            modes = block.numerical("modes", count, NUMBER, "n_m", "Modes found", COUNTED, self._whirl.inputs)
            yield find(
                block,
                "unbalance.separation",
                "Critical speeds to keep clear of",
                WHOLE_SHAFT,
                nothing,
                modes,
                rules.AFTER_API,
            )
        for number, crossing in enumerate(needs_a_margin, 1):
            row = self._sheet.part("Critical speeds of the damped rotor").row(
                f"Critical speed {number}", f"critical.{number}."
            )
            is_below = crossing.spin < self._whirl.spin
            method = "where a damped frequency equals the speed of rotation"
            critical = row.numerical(
                "speed",
                float(f"{crossing.spin / math.tau:.6g}"),
                SPEED,
                "n_c",
                "Critical speed",
                method,
                self._whirl.inputs,
            )
            margin = self._margin(row, crossing, critical, is_below)
            edge = row.derive("edge", rules.BAND_BOTTOM if is_below else rules.BAND_TOP, s=margin, n=speed)
            demand, capacity = (critical, edge) if is_below else (edge, critical)
            where = Where(f"critical speed {number}")
            key = f"unbalance.separation.{number}"
            yield find(
                row, key, "Separation by amplification", where, demand, capacity, rules.AFTER_API, at_least=not is_below
            )

    def _margin(self, row: Sheet, crossing: Resonance, critical: Value, is_below: bool) -> Value:
        if crossing.decrement < 1e-6:
            share = rules.UNDAMPED_BELOW if is_below else rules.UNDAMPED_ABOVE
            return row.look_up(
                "margin", share, NUMBER, "s", "Margin needed", "without damping", rules.AFTER_API, critical
            )
        decrement = row.numerical(
            "decrement", round(crossing.decrement, 6), NUMBER, "delta", "Decrement there", "of that mode", [critical]
        )
        factor = row.derive("amplification", rules.AMPLIFICATION, delta=decrement)
        return row.derive("margin", rules.MARGIN_BELOW if is_below else rules.MARGIN_ABOVE, AF=factor)

    def _orbits(self) -> Iterator[Finding]:
        sheet = self._sheet.part("Limits on the orbits")
        running = self._running
        limit = self._settings.max_orbit
        if limit and (orbit := running.orbit(None)):
            yield find(sheet, "unbalance.orbit", "Orbit", WHOLE_SHAFT, orbit, limit, source_of_limit(limit))
        for bearing in running.geometry.shaft.bearings:
            if bearing.film and (orbit := running.orbit(bearing.name)):
                yield self._in_the_clearance(sheet, bearing, orbit, "clearance", "Orbit in the clearance")

    def _in_the_clearance(self, sheet: Sheet, bearing: Bearing, orbit: Value, key: str, title: str) -> Finding:
        assert bearing.film
        row = sheet.row(bearing.name, f"{key}.{bearing.name}.")
        allowed = row.derive("allowed", rules.IN_THE_CLEARANCE, c_r=bearing.film.clearance)
        where = Where(bearing.name, bearing.at.number)
        return find(sheet, f"unbalance.{key}.{bearing.name}", title, where, orbit, allowed, rules.AFTER_API)

    def _journals_passing(self, sheet: Sheet, orbits: np.ndarray) -> Iterator[Finding]:
        """`orbits` are the greatest on the way up, at each of the whirl's places."""
        shaft = self._running.geometry.shaft
        for bearing in (each for each in shaft.bearings if each.film):
            place = min(shaft.layout.node_of[bearing.name] * SAMPLES, len(orbits) - 1)
            row = sheet.row(bearing.name, f"passing_clearance.{bearing.name}.")
            number = float(f"{orbits[place]:.8g}")
            orbit = row.numerical(
                "orbit", number, LENGTH, "a_j", "Orbit of the journal", _SWEPT, self._whirl.load_inputs
            )
            yield self._in_the_clearance(sheet, bearing, orbit, "passing_clearance", "Journal's orbit on the way up")

    def _passing(self) -> Iterator[Finding]:
        whirl = self._whirl
        sheet = self._sheet.part("Passing the critical speeds")
        passed = [each for each in self._crossings if each.spin < whirl.spin]
        if not passed:
            return
        if not whirl.is_damped:
            first = sheet.amount(passed[0].spin / math.tau, SPEED)
            must = f"The rotor must pass its critical speed of {first} quickly, or with enough damping"
            sheet.require("damping", f"{must}: none is given, so the peak is not known. Give the bearings' damping.")
            return
        extent = whirl.extent(sweep(whirl, passed, whirl.spin))
        orbit = sheet.numerical(
            "passing_orbit",
            float(f"{extent.deflections.whole.max():.8g}"),
            LENGTH,
            "a_p",
            "Greatest orbit",
            _SWEPT,
            whirl.load_inputs,
        )
        sheet.feature(orbit)
        if limit := self._settings.max_orbit:
            yield find(
                sheet, "unbalance.passing", "Orbit on the way up", WHOLE_SHAFT, orbit, limit, source_of_limit(limit)
            )
        yield from self._journals_passing(sheet, extent.deflections.whole.max(axis=0))
        if self._strength:
            stress = sheet.numerical(
                "passing_stress",
                self._greatest_stress(extent.moments.whole.max(axis=0)),
                STRESS,
                "sigma_p",
                "Greatest bending stress, with the fixed loads",
                _SWEPT,
                whirl.load_inputs,
            )
            yield find(
                sheet, "unbalance.passing_stress", "Stress on the way up", WHOLE_SHAFT, stress, self._strength, BEAMS
            )

    def _greatest_stress(self, turning: np.ndarray) -> float:
        running = self._running
        if loose := self._whirl.loose:
            turning = turning + loose.moments.whole[0]
        nodes = running.geometry.shaft.layout.nodes
        stresses = []
        for node, interval, moments in zip(
            nodes, running.statics.intervals, turning.reshape(-1, SAMPLES), strict=False
        ):
            s = np.linspace(0, interval.length.number, SAMPLES)
            segment = running.geometry.segments[interval.section]
            whole = interval.moments_at(s) + moments
            stresses.append(whole.max() * segment.d.number / (2 * number_of(segment.second_moment)))
            for feature in (each for each in self._cutting if interval.section in each.seat.sections):
                start, end = (each.number - node.x for each in feature.extent or (feature.seat.x, feature.seat.x))
                # The samples next to its ends count too, so that a short notch does not fall between two.
                near = (s >= start - s[1] * (1 - 1e-6)) & (s <= end + s[1] * (1 - 1e-6))
                if near.any() and start <= s[-1] + feature.seat.tolerance and end >= -feature.seat.tolerance:
                    stresses.append(whole[near].max() / self._net_modulus(segment, feature))
        return float(f"{max(stresses):.8g}")

    def _net_modulus(self, segment: Segment, feature: Feature) -> float:
        scratch = self._sheet.scratch()
        root, hole = net_section(scratch, segment, [feature.notch])
        return scratch.derive("", BENDING_MODULUS, d=root.d, k=root.k).number * (hole.modulus.number if hole else 1.0)

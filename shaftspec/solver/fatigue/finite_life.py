"""A finite life on Shigley's S–N line: the strength for one duty, Miner's rule for several."""

from collections.abc import Callable
from dataclasses import dataclass

from shaftspec.errors import SizeError
from shaftspec.solver.fatigue.site import Proof
from shaftspec.solver.run import Run, State
from shaftspec.solver.statics import number
from shaftspec.spec.fields import Fields
from shaftspec.standards import shigley_10 as shigley
from shaftspec.trace.formula import Formula
from shaftspec.trace.record import DEFINITION, Sheet
from shaftspec.trace.units import NUMBER
from shaftspec.trace.value import Argument, Value, present

CYCLES_BY_REVOLUTIONS = Formula("N_c = N * q * n / sum(q_i * n_i)", NUMBER, "Cycles in this case", DEFINITION)
CYCLES_BY_TIME = Formula("N_c = N * q / sum(q_i)", NUMBER, "Cycles in this case", DEFINITION)


@dataclass(frozen=True)
class Line:
    """One site's S–N line. With a single duty, `strength` is its fatigue strength for the required life."""

    strength: Value | None
    over_duties: Callable[[Sheet, dict[State, Proof]], Value | None]


class FiniteLife:
    def __init__(self, sheet: Sheet, run: Run, settings: Fields, specimen_limit: Value, mean_limit: Value) -> None:
        self._settings, self._mean_limit, self._duties = settings, mean_limit, run.duties()
        self._ultimate, self._required = run.strengths.ultimate(), settings.value("cycles")
        self._fraction = shigley.strength_fraction(sheet, self._ultimate, specimen_limit)
        self._cycles = self._cycles_of_duties(sheet.part("Cycles of the load cases")) if len(self._duties) > 1 else []

    def _cycles_of_duties(self, sheet: Sheet) -> list[Value]:
        sheet.assume("Damage is summed by Miner's original rule: a stress below the endurance limit does none.")
        cases = [duty[0].case for duty in self._duties]
        turning = [case for case in cases if case.rotation != "none"] or cases
        shares, speeds = present(*(case.share for case in turning)), present(*(case.speed for case in turning))
        by_speed = len(speeds) == len(turning) and any(number(case.share) * number(case.speed) for case in turning)
        if not by_speed:
            sheet.assume("Without a speed for every load case, the cycles are shared out as the running time is.")
        common: dict[str, Argument] = {"N": self._required, "q_i": shares}
        cycles = []
        for case in cases:
            row = sheet.row(case.duty, f"cycles.{case.duty}.")
            if case not in turning or not any(map(number, shares)):
                cycles.append(row.absent("count", NUMBER, "N_c", CYCLES_BY_TIME.title))
            elif by_speed:
                cycles.append(
                    row.derive("count", CYCLES_BY_REVOLUTIONS, q=case.share, n=case.speed, n_i=speeds, **common)
                )
            else:
                cycles.append(row.derive("count", CYCLES_BY_TIME, q=case.share, **common))
        if not all(map(number, cycles)):
            sheet.assume(
                "A load case that makes no revolutions takes none of the cycles, and must have an unlimited life."
            )
        return cycles

    def line(self, sheet: Sheet, limit: Value) -> Line:
        if limit.number >= self._fraction.number * self._ultimate.number:
            cause = "the endurance limit is not below the strength at 1000 cycles"
            raise self._settings.refusal("cycles", cause, "Check the endurance limit and the ultimate strength")
        terms = {"f": self._fraction, "S_ut": self._ultimate, "S_e": limit}
        a, b = (
            sheet.derive("life_coefficient", shigley.COEFFICIENT, **terms),
            sheet.derive("life_exponent", shigley.EXPONENT, **terms),
        )
        strength = None
        if not self._cycles:
            strength = sheet.derive("fatigue_strength", shigley.FATIGUE_STRENGTH, S_e=limit, a=a, N=self._required, b=b)
        return Line(strength, lambda row, proofs: self._safety(row, proofs, limit, a, b))

    def _safety(self, sheet: Sheet, proofs: dict[State, Proof], limit: Value, a: Value, b: Value) -> Value | None:
        """The factor on all stresses at which Miner's sum reaches 1."""
        worst = [
            min((s for s in duty if proofs[s].fatigue), key=lambda s: number(proofs[s].fatigue), default=None)
            for duty in self._duties
        ]
        loaded = [
            (state, stresses, cycles)
            for state, cycles in zip(worst, self._cycles, strict=True)
            if state and (stresses := proofs[state].stresses) and cycles.number
        ]
        uncounted = present(
            *(proofs[s].fatigue for s, cycles in zip(worst, self._cycles, strict=True) if s and not cycles.number)
        )
        if not loaded:
            return sheet.alias("safety_factor", min(uncounted, key=number)) if uncounted else None

        def damage(on: Sheet, factor: Value) -> Value:
            parts = [
                self._damage(on.case(state.case.label, state.case.prefix), factor, *stresses, cycles, limit, a, b)
                for state, stresses, cycles in loaded
            ]
            return on.part("Miner's sums").derive("miner_sum", shigley.TOTAL_DAMAGE, D_i=present(*parts))

        scratch = sheet.scratch()

        def survives(factor: float) -> bool:
            if any(factor * mean.number >= self._mean_limit.number for _, (_, mean), _ in loaded):
                return False
            try:
                return damage(scratch, scratch.default("n", factor, NUMBER, "n", "", "")).number <= 1
            except SizeError:
                return False

        low = min(number(proofs[state].fatigue) for state, _, _ in loaded) * (1 - 1e-9)
        high = 2 * low
        while survives(high):
            low, high = high, 2 * high
        for _ in range(30):
            middle = (low + high) / 2
            low, high = (middle, high) if survives(middle) else (low, middle)
        if uncounted and (unlimited := min(uncounted, key=number)).number < low:
            return sheet.alias("safety_factor", unlimited)
        inputs = [limit, a, b, *(value for _, stresses, cycles in loaded for value in (*stresses, cycles))]
        method = "the greatest factor on all stresses for which Miner's sum is at most 1, by bisection"
        safety = sheet.part("Safety factors over the duty cycle").numerical(
            "safety_factor", low, NUMBER, "n", "Safety factor over the duty cycle", method, inputs
        )
        table = sheet.part("Damage, with the stresses raised by the safety factor")
        table.remark(
            "The sum stays below 1 where any higher factor would lift a further case over the endurance limit."
        )
        damage(table, safety)
        return safety

    def _damage(
        self, row: Sheet, factor: Value, amplitude: Value, mean: Value, cycles: Value, limit: Value, a: Value, b: Value
    ) -> Value | None:
        formula = shigley.REVERSED_STRESS[self._settings.word("method")]
        stress = row.derive("reversed_stress", formula, n=factor, a=amplitude, m=mean, S=self._mean_limit)
        if stress.number <= limit.number:
            return None
        if stress.number > self._fraction.number * self._ultimate.number:
            life = row.derive("life", shigley.LOW_CYCLE_LIFE, sigma_rev=stress, S_ut=self._ultimate, f=self._fraction)
        else:
            life = row.derive("life", shigley.LIFE, sigma_rev=stress, a=a, b=b)
        return row.derive("damage", shigley.DAMAGE, N_c=cycles, N_f=life)

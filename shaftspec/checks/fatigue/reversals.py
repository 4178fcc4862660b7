"""Changes of the sense of rotation, or of the load case, as fatigue cycles."""

import math
from collections.abc import Sequence

from shaftspec.analysis.cuts import Cut, Spot
from shaftspec.analysis.cycles import Actions, Cycle, actions_between, changes_between
from shaftspec.analysis.response import Response
from shaftspec.checks.fatigue.method import Changes, Method, Proof
from shaftspec.checks.fatigue.surveyor import Margin, Proven
from shaftspec.standards import limited_life as life
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import Value, number_of

_HEADING = "Changes of sense or load case"


class Reversals:
    """`running_cycles` is the finite life of the steady running, whose damage adds to that of the changes."""

    def __init__(self, sheet: Sheet, response: Response, method: Method, running_cycles: Value | None) -> None:
        self._sheet = sheet
        self._scratch = sheet.scratch()
        self._required = method.required
        self._count = response.shaft.operation.reversals
        self._is_short_lived = 0 < number_of(running_cycles) < life.KNEE_CYCLES
        duties = [loaded for loaded in response.wearing if not loaded.case.dead_centre]
        self._changes_case = len(duties) > 1
        self._from_rest = sum(not loaded.case.peak for loaded in duties) == 1
        self._states = [*duties, *(end for loaded in duties for end in loaded.swings)]
        self._rotates = any(loaded.case.rotates for loaded in duties)

    def judged(self, proven: Proven) -> Proven:
        """With a further margin, if the number of changes is given and they stress this section."""
        count = self._count
        if not count or count.number <= life.STATIC_CYCLES:
            return proven
        spans = self._spans(proven)
        if not spans:
            return proven
        row = proven.section.sheet.part(_HEADING).row(proven.section.label, "reversals.")
        changes = proven.resistance.changes(row)
        worst = min(spans, key=lambda cuts: self._safety(changes, cuts, count))
        proof = self._prove(row, changes, worst, count)
        safety = self._with_the_running(row, proven, changes, proof.fatigue)
        margin = Margin(None, worst[0], "reversals", safety, self._required, proof)
        return proven._replace(margins=[*proven.margins, margin])

    def _with_the_running(self, row: Sheet, proven: Proven, changes: Changes, safety: Value | None) -> Value | None:
        """Running does damage in a short life, and in a long one where a heavy case has few of the cycles."""
        running = proven.worst.safety
        unlimited = number_of(proven.worst.proof.fatigue)
        if not safety or not running or not (self._is_short_lived or running.number > unlimited * (1 + 1e-6)):
            return safety
        return row.derive("joint_safety_factor", life.JOINT_SAFETY, n_r=safety, n_s=running, q=changes.slope)

    def state_limits(self, everywhere: Sequence[Proven]) -> None:
        sheet = self._sheet
        if self._count:
            if self._count.number <= life.STATIC_CYCLES:
                sheet.consider(self._count)
                sheet.assume("Up to 1000 changes of sense or load case are a static load, and do not tire the shaft.")
            elif self._from_rest:
                sheet.assume("There is one load case in one sense, so each reversal is taken as a start from rest.")
            else:
                sheet.assume("Each reversal is a whole cycle, between the extremes of all running cases.")
            return
        if not self._changes_case:
            return
        bearable = {proven.section.label: self._bearable(proven) for proven in everywhere if proven.utilisation <= 1}
        weakest = min(bearable, key=bearable.__getitem__, default=None)
        if weakest is not None and math.isfinite(bearable[weakest]):
            most = f"{_rounded_down(bearable[weakest]):,}".replace(",", " ")
            often = f"The shaft may reverse, or change its load case, at most {most} times in its life"
            sheet.require("reversals", f"{often}: more would tire it at '{weakest}'. Give operation.reversals.")

    def _spans(self, proven: Proven) -> list[list[Cut]]:
        spots: dict[str, Spot] = {}
        cuts = [cut for loaded, own in proven.candidates.items() if loaded.case.wears for cut in own]
        for cut in sorted(cuts, key=lambda cut: number_of(cut.moment)):
            spots[cut.spot.key] = cut.spot
            if cut.spot.station and cut.spot.node is not None:
                spots |= {side.spot.key: side.spot for side in self._states[0].statics.sides(cut.spot.node)}
        spans = [[state.statics.cut_at(spot) for state in self._states] for spot in spots.values()]
        if self._from_rest:
            spans = [[*span, Cut(span[0].spot, None, None, None)] for span in spans]
        return [span for span in spans if changes_between(span, self._rotates)]

    def _safety(self, changes: Changes, cuts: Sequence[Cut], count: Value | None) -> float:
        return number_of(self._prove(self._scratch, changes, cuts, count).fatigue) or math.inf

    def _prove(self, row: Sheet, changes: Changes, cuts: Sequence[Cut], count: Value | None) -> Proof:
        """Without a count, for an unlimited number of changes."""
        actions = actions_between(row, cuts, self._rotates)
        if count and count.number < life.KNEE_CYCLES:
            actions = _eased(row, actions, row.derive("gain", life.GAIN, N_r=count, q=changes.slope))
        elif count:
            row.consider(count)
        return changes.prove(row, actions)

    def _bearable(self, proven: Proven) -> float:
        """The number of changes that leaves the required safety; infinite if any number does."""
        spans = self._spans(proven)
        changes = proven.resistance.changes(self._scratch) if spans else None
        if not changes:
            return math.inf

        def bears(cuts: Sequence[Cut], count: Value | None) -> bool:
            alone = self._prove(self._scratch, changes, cuts, count).fatigue
            safety = self._with_the_running(self._scratch, proven, changes, alone)
            return not safety or safety.number >= self._required.number

        if not (spans := [cuts for cuts in spans if not bears(cuts, None)]):
            return math.inf
        low, high = life.STATIC_CYCLES, life.KNEE_CYCLES
        while high > 1.01 * low:
            middle = math.sqrt(low * high)
            count = self._scratch.default("", middle, changes.slope.kind, "N_r", "", "")
            low, high = (middle, high) if all(bears(cuts, count) for cuts in spans) else (low, middle)
        return low


def _eased(row: Sheet, actions: Actions, gain: Value) -> Actions:
    """The amplitudes that would do as much harm in an unlimited life."""

    def eased(load: str, cycle: Cycle) -> Cycle:
        amplitude = cycle.amplitude
        if not amplitude:
            return cycle
        symbol = f"{amplitude.symbol[0]}_ae"
        title = f"Equivalent amplitude, {load}"
        formula = life.EQUIVALENT_AMPLITUDE[amplitude.kind]
        return Cycle(cycle.mean, row.derive(f"equivalent_{load}", formula, symbol, title, X_a=amplitude, g_N=gain))

    return actions._replace(
        bending=eased("bending", actions.bending),
        torsion=eased("torsion", actions.torsion),
        axial=eased("axial", actions.axial),
    )


def _rounded_down(count: float) -> int:
    """To two figures."""
    unit = int(10 ** (math.floor(math.log10(count) + 1e-9) - 1))
    return int(count // unit) * unit

"""Proves one notch, or the plain part of one section, at its worst cut in each case."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from shaftspec.analysis.cuts import Cut, Spot
from shaftspec.analysis.cycles import Cycle, actions_at
from shaftspec.analysis.features import Feature
from shaftspec.analysis.geometry import Segment
from shaftspec.analysis.notch_geometry import check_wall, fillet_of, root_of
from shaftspec.analysis.response import CaseResponse, Response
from shaftspec.checks.fatigue.method import CriticalSection, Method, Proof, Resistance
from shaftspec.checks.fatigue.settings import FATIGUE
from shaftspec.model.connections import Key, Pin
from shaftspec.model.notches import Keyway
from shaftspec.standards.iso286 import is_interference
from shaftspec.trace.sheet import Sheet
from shaftspec.trace.value import Value, number_of

Candidates = Mapping[CaseResponse, Sequence[Cut]]


class Margin(NamedTuple):
    """One safety factor, in one case or (with none) over several. `aspect` is "static", "reversals" or empty."""

    loaded: CaseResponse | None
    cut: Cut
    aspect: str
    safety: Value | None
    required: Value
    proof: Proof

    @property
    def utilisation(self) -> float:
        return self.required.number / self.safety.number if self.safety else 0.0


class Proven(NamedTuple):
    """A critical section with its margins. `worst` is the least against fatigue."""

    section: CriticalSection
    resistance: Resistance
    margins: list[Margin]
    worst: Margin
    candidates: Candidates

    @property
    def utilisation(self) -> float:
        return max(margin.utilisation for margin in self.margins)


class _WorstCuts(NamedTuple):
    """Against fatigue, and against yield. `tried` is the first one's unrecorded proof, which serves a trial shaft."""

    tiring: Cut
    yielding: Cut
    tried: Proof | None


class Surveyor:
    def __init__(self, sheet: Sheet, response: Response, method: Method) -> None:
        self._sheet = sheet
        self._scratch = sheet.scratch()
        self._response = response
        self._method = method
        self._cases = [loaded for loaded in response.cases if not loaded.case.is_swing]

    def at_notch(self, feature: Feature) -> Proven:
        notch = feature.notch
        segment = feature.seat.segment
        block = self._sheet.block(FATIGUE, "Notch factors", detail=notch.kind_in_words)
        sheet = block.row(notch.name, f"notch.{notch.name}.")
        root = root_of(sheet, segment, notch)
        if isinstance(notch, Keyway):
            check_wall(sheet, self._response.geometry, segment, notch.name, notch.key)
        candidates = self.along(feature)
        fillet = fillet_of(sheet, self._response.geometry, notch, root)
        fit = self._response.shaft.profile.sections[segment.section].fit
        is_pressed = isinstance(notch.joint, Key | Pin) and is_interference(fit)
        section = CriticalSection(sheet, notch.name, notch, root, fillet, _loads(candidates), is_pressed)
        return self._prove(section, candidates)

    def along(self, feature: Feature) -> Candidates:
        def cuts(loaded: CaseResponse) -> list[Cut]:
            further = [loaded.statics.cut_at(spot) for spot in _peaks_of_swings(loaded) if feature.covers(spot)]
            along = loaded.statics.cuts_along(feature)
            return [*further, *_without_relief(loaded, along[-1]), *along]

        return {loaded: cuts(loaded) for loaded in self._cases}

    def along_plain_shaft(self) -> list[Proven]:
        """One for each section."""
        cuts = defaultdict[int, dict[CaseResponse, list[Cut]]](dict)
        for loaded in self._cases:
            for cut in loaded.statics.cuts_with(_peaks_of_swings(loaded)):
                cuts[cut.spot.section].setdefault(loaded, []).append(cut)
        return [self._plain(segment, cuts[segment.section]) for segment in self._response.geometry.segments]

    def _plain(self, segment: Segment, candidates: Candidates) -> Proven:
        section = self._response.shaft.profile.sections[segment.section]
        label = f"{section.title}, plain"
        sheet = self._sheet.block(FATIGUE, "").row(label, f"{section.key}.plain.")
        root = root_of(sheet, segment, None)
        return self._prove(CriticalSection(sheet, label, None, root, None, _loads(candidates)), candidates)

    def _proof(self, row: Sheet, resistance: Resistance, loaded: CaseResponse, cut: Cut) -> Proof:
        return resistance.prove(row, actions_at(row, loaded, cut))

    def utilisation(self, resistance: Resistance, loaded: CaseResponse, cut: Cut) -> float:
        """Of a kind of load for which the section was not prepared, nothing counts."""
        actions = actions_at(self._scratch, loaded, cut)
        if "axial" not in resistance.loads:
            actions = actions._replace(axial=Cycle(None, None))
        proof = resistance.prove(self._scratch, actions)
        pairs = ((self._method.required, proof.fatigue), (self._method.static_required, proof.static))
        return max((required.number / safety.number for required, safety in pairs if safety), default=0.0)

    def _worst_cuts(self, resistance: Resistance, loaded: CaseResponse, cuts: Sequence[Cut]) -> _WorstCuts:
        """With the same torque and axial force, the greater moment is worse."""
        rising = sorted(cuts, key=lambda cut: number_of(cut.moment))
        alike = {(number_of(cut.torque), number_of(cut.axial)): cut for cut in rising}
        rivals = cuts[::-1] if loaded.swings or any(cut.turning for cut in cuts) else list(alike.values())
        if len(rivals) == 1:
            return _WorstCuts(rivals[0], rivals[0], None)
        proofs = [(self._proof(self._scratch, resistance, loaded, cut), cut) for cut in rivals]
        tiring = _least([(proof.fatigue, cut) for proof, cut in proofs])
        yielding = _least([(proof.static, cut) for proof, cut in proofs])
        either = tiring or yielding or rivals[0]
        return _WorstCuts(either, yielding or either, next(proof for proof, cut in proofs if cut is either))

    def _prove(self, section: CriticalSection, candidates: Candidates) -> Proven:
        method = self._method
        resistance = method.prepare(section)
        block = section.sheet.part("Stresses and safety factors")
        proofs = {}
        margins = []
        static = []
        for loaded, own in candidates.items():
            tiring, yielding, tried = self._worst_cuts(resistance, loaded, own)
            row = loaded.case.on(block)
            if yielding is tiring and tried and not row.notes.keep:
                proofs[loaded] = against_yield = tried
            elif yielding is tiring:
                proofs[loaded] = against_yield = self._proof(row, resistance, loaded, tiring)
            else:
                proofs[loaded] = resistance.prove(row, actions_at(row, loaded, tiring)._replace(yields=False))
                against_yield = self._static_elsewhere(row, resistance, loaded, yielding)
            if loaded.case.wears:
                margins.append(Margin(loaded, tiring, "", proofs[loaded].fatigue, method.required, proofs[loaded]))
            if method.static_title:
                safety = against_yield.static
                static.append(Margin(loaded, yielding, "static", safety, method.static_required, against_yield))
        worst = max(margins, key=lambda margin: margin.utilisation)
        if resistance.over_duties:
            worst = worst._replace(loaded=None, safety=resistance.over_duties(block, proofs))
            margins = [worst]
        elif worst.safety and all(loaded.case.prefix for loaded in proofs):
            block.alias("safety_factor", worst.safety, "Least safety factor of all cases")
        return Proven(section, resistance, [*margins, *static], worst, candidates)

    def _static_elsewhere(self, row: Sheet, resistance: Resistance, loaded: CaseResponse, cut: Cut) -> Proof:
        """Its steps stand apart, and are published under the ids that they have where one cut governs both proofs."""
        own = row.fresh().row(f"{row.place.row}, at {cut.spot.name}", "static.")
        actions = actions_at(own, loaded, cut)._replace(tires=False)
        proof = resistance.prove(own, actions)
        start = len(own.case_prefix + own.prefix)
        for step in own.notes.steps:
            if step.id[start:].startswith(("peak_", "yield_safety", "static_safety")):
                row.alias(step.id[start:], step)
        return proof


def _least(safeties: Sequence[tuple[Value | None, Cut]]) -> Cut | None:
    stressed = [(safety.number, cut) for safety, cut in safeties if safety]
    return min(stressed, key=lambda pair: pair[0])[1] if stressed else None


def _without_relief(loaded: CaseResponse, station: Cut) -> list[Cut]:
    """Compression may raise the fatigue strength, so where it jumps the side with less of it is tried too."""
    if number_of(station.axial) >= 0 or station.spot.node is None:
        return []
    side = max(loaded.statics.sides(station.spot.node), key=lambda cut: number_of(cut.axial))
    return [side] if number_of(side.axial) > number_of(station.axial) else []


def _peaks_of_swings(loaded: CaseResponse) -> list[Spot]:
    """The moment may peak somewhere else at the end of a swing."""
    return [cut.spot for end in loaded.swings for cut in end.statics.cuts if cut.spot.node is None]


def _loads(candidates: Candidates) -> tuple[str, ...]:
    pushed = any(number_of(cut.axial) for cuts in candidates.values() for cut in cuts)
    swung = any(
        number_of(end.statics.cut_at(cut.spot).axial)
        for loaded, cuts in candidates.items()
        for end in loaded.swings
        for cut in cuts
    )
    return ("bending", "torsion", "axial") if pushed or swung else ("bending", "torsion")

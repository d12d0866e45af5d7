"""One duty's run through the rules, and what they write on."""

from ..catalogue.knowledge import Knowledge
from ..duty import Duty, Scope
from ..trace import FAIL, SKIPPED, Check, Note, NoteKind, Record, SeriesResult, Source, Step
from .derivation import Derivation, Firing
from .expert import Engine
from .rulebook import Rule, Stage
from .sizing import Sizing


def _errata(sizing: Sizing, chosen: int) -> list[str]:
    result = sizing.result
    of_picks = [name for pick in (result.pick, result.offered, *result.alternatives) if pick for name in pick.errata]
    # The size below the pick matters too: an erratum may be what rejects it.
    below = sizing.candidate(chosen - 1).checks if chosen else ()
    of_below = [name for check in below if check.outcome == FAIL for name in check.errata]
    return list(dict.fromkeys([*result.errata, *of_picks, *of_below]))


class Selection:
    """One duty judged against the series of one search."""

    def __init__(self, knowledge: Knowledge, duty: Duty, scope: Scope, rules: dict[str, Rule], engine: Engine) -> None:
        self.rules = rules
        self.knowledge = knowledge
        self.duty = duty
        self.scope = scope
        self.declare = engine.add
        self.first_steps: list[Step] = []  # from the driver's duty to the coupling's
        self.derivations: list[Derivation] = []
        self.sizings: list[Sizing] = []
        self._by_derivation: dict[Derivation, list[Sizing]] = {}
        self.skipped: dict[str, Check] = {}  # the checks that lack their input
        self.prudent: Selection | None = None
        self.prudent_duty = duty  # with what an engineer would assume
        self.prudence: list[Note] = []  # those assumptions, each as a phrase
        self.prudent_sizings: dict[str, Sizing] = {}  # the accepted series, judged for that duty
        self.record = Record()
        self.firing = Firing(knowledge, engine.add)
        self.note = self.firing.note

    def sizings_of(self, derivation: Derivation) -> list[Sizing]:
        return self._by_derivation.get(derivation, [])

    def add(self, sizing: Sizing) -> None:
        self.sizings.append(sizing)
        self._by_derivation.setdefault(sizing.derivation, []).append(sizing)

    def be_prudent(
        self, duty: Duty, assumption: str, source: Source | None = None, kind: NoteKind | None = None
    ) -> None:
        self.prudent_duty = duty
        self.prudence.append(self.note(assumption, source, kind=kind))

    def _place(self, note: Note) -> tuple[bool, int, str]:
        """Whenever they were written, notes on the size itself come first, and the rest in the order of the rules."""
        stage = self.rules[note.rule].stage
        return stage != Stage.VERDICT, -stage, note.rule

    def _gather(self, sizing: Sizing, leads: bool) -> SeriesResult:
        result, derivation, record = sizing.result, sizing.derivation, self.record
        own = derivation.for_element(sizing.articles[sizing.chosen or 0][1])
        result.total_factor, result.required_torque_nm, result.working = own.total_factor, own.required, own.working
        broken = [
            Note(check.rule, f"Not accepted: {check.note}.", check.source, check.pack)
            for check in derivation.broken.values()
        ]
        if broken and not leads:  # a fault in a pack must show even where its series does not
            record.cautions += [note for note in broken if note not in record.cautions]
        if not result.pick or sizing.chosen is None:  # nobody has asked about it
            return result
        result.assumptions, result.steps = derivation.assumptions, [*self.first_steps, *derivation.steps]
        result.cautions = broken + derivation.cautions + result.cautions
        result.errata = _errata(sizing, sizing.chosen)
        result.notes.sort(key=self._place)
        if result.proposal:
            result.proposal.notes.sort(key=self._place)
        if leads:
            checks = sizing.candidate(sizing.chosen).checks
            record.not_checked = [check.rule for check in checks if check.outcome == SKIPPED]
        return result

    def finish(self) -> Record:
        """Gathers what the rules wrote into the record. Before it has been read, that lacks what only explains."""
        record, knowledge = self.record, self.knowledge
        lead = record.recommended or record.nearest
        record.series = [self._gather(sizing, sizing.series.id == (lead and lead.series)) for sizing in self.sizings]
        record.errata = [
            knowledge.errata[name] for name in dict.fromkeys(name for result in record.series for name in result.errata)
        ]
        record.speed_rpm, record.unloaded = self.duty.speed, self.duty.unloaded
        record.knowledge = knowledge.provenance
        record.catalogues, record.good_for = knowledge.catalogues, knowledge.shared.types.good_for
        return record

"""One series under judgement."""

from collections.abc import Callable, Mapping

from msgspec import Struct

from ..catalogue.layout import Pair
from ..catalogue.series import Assembly, Series
from ..duty import Scope
from ..trace import Candidate, Check, Note, NoteKind, SeriesResult, Source, verdict_of
from .derivation import Derivation

# A check, set for one duty and ready to be put to any size. A plain Check is one that comes out alike for all.
# It may be applied long after its rule has fired, or never, so it must not write into the trace.
Gauge = Callable[[Assembly], Check] | Check
Fit = tuple[Pair | None, Check, Check]  # a size's pair of hubs, or None if it is not made so; and each shaft's check


class Offer(Struct, frozen=True):
    """A size that a series puts forward, before it is described."""

    sizing: "Sizing"  # that judged it: for the duty as given, or with the prudent assumptions
    at: int

    @property
    def assembly(self) -> Assembly:
        return self.sizing.assembly(self.at)

    @property
    def candidate(self) -> Candidate:
        return self.sizing.candidate(self.at)

    @property
    def derivation(self) -> Derivation:
        return self.sizing.derivation.for_element(self.sizing.articles[self.at][1])

    @property
    def rating(self) -> float | None:
        return self.candidate.torque_check.limit

    @property
    def factor_achieved(self) -> float | None:
        rating, basis = self.rating, self.sizing.derivation.basis
        return rating / basis if rating and basis else None


class Proposed(Struct, frozen=True):
    """A Proposal, before its size is described."""

    offer: Offer
    larger_for: str | None
    cautions: list[Note]
    notes: list[Note]


class Sizing:
    """One series' sizes. Each check's rule sets a gauge, and a size is put through them when it is first asked for."""

    def __init__(
        self, series: Series, derivation: Derivation, scope: Scope, articles: list[tuple[str, str | None]]
    ) -> None:
        self.series = series
        self.derivation = derivation
        self.scope = scope
        self.articles = articles  # each size with each element
        self.expected: dict[str, None] = {}  # the ids of its checks, in order
        self.gauges: dict[str, Gauge] = {}  # by check, as the rules set them
        self.all_gauges: list[Gauge]  # not there until every expected one is, so that no size passes on fewer
        self.fits: Mapping[str, Fit]  # by size
        self._candidates: list[Candidate | None] = [None] * len(articles)
        self.only_referred = False  # some check can pass none of its sizes, so none need be searched for
        self.shortlist: list[int] = []  # the places of the articles that might pass, the preferred first
        self.chosen: int | None = None  # the place of the series' pick; of a rejected one, once it is looked for
        self.proposed: Proposed | None = None
        self.falls_short = False  # of the prudent assumptions
        self.below_median = False
        self.doubted = False  # by `pack lint`
        spec = series.spec
        self.result = SeriesResult(
            id=series.id,
            name=spec.name,
            maker=series.pack.head.maker,
            family=spec.family or spec.name,
            type=spec.type,
            arrangement=spec.arrangement,
            pack=series.pack.id,
            catalogue=spec.catalogue,
        )

    @property
    def elements(self) -> list[str | None]:
        return list(dict.fromkeys([element for _, element in self.articles]))

    def assembly(self, at: int) -> Assembly:
        size, element = self.articles[at]
        return self.series.assembly(size, element, self.fits[size][0])

    def candidate(self, at: int) -> Candidate:
        if (candidate := self._candidates[at]) is None:
            assembly = self.assembly(at)
            checks = tuple([gauge(assembly) if callable(gauge) else gauge for gauge in self.all_gauges])
            candidate = self._candidates[at] = Candidate(assembly.size, assembly.element, verdict_of(checks), checks)
        return candidate

    @property
    def candidates(self) -> list[Candidate]:
        return list(map(self.candidate, range(len(self.articles))))

    @property
    def is_hopeful(self) -> bool:
        """Whether its pick is worth its keys and remarks. A rejected one is only if it was asked about by name."""
        return bool(self.result.selected or self.result.provisional or self.scope.size)

    def caution(
        self, text: str, source: Source | None = None, short: str | None = None, kind: NoteKind | None = None
    ) -> None:
        self.result.cautions.append(note := self.derivation.firing.note(text, source, short, kind))
        if self.proposed:
            self.proposed.cautions.append(note)

    def remark(self, text: str, source: Source | None = None) -> None:
        self.result.notes.append(note := self.derivation.firing.note(text, source))
        if self.proposed:
            self.proposed.notes.append(note)

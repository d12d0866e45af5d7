"""From the checks to a verdict for each size, and a selection for each series."""

import math

from ...engine.errors import IncompleteRun
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Fitted, Judged, Offered, Read
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.trace import FAIL, UNKNOWN, Candidate, Check, Verdict
from ..sources import OUR_OWN
from .picks import describe
from .shortlist import shortlist
from .stock import stock_remarks

EACH_FAILURE = 1.1  # one near miss is nearer than two
HOPELESS = 1000.0  # the ratio for a failure that no figure measures, such as a hub that is not made
KELVIN_TO_DOUBLE = 100  # a temperature this far out counts as much as twice the rated torque


def _unreported(selection: Selection, sizing: Sizing, name: str) -> Check:
    pack = selection.rules[name].pack if name in selection.rules else None
    if pack is None:
        raise IncompleteRun(f"the check {name} did not report on {sizing.series.id}")
    note = f"the rule {name} of the pack {pack} did not report"
    return Check(name, UNKNOWN, None, None, "", None, note=note, pack=pack)


def _all_gauges(selection: Selection, sizing: Sizing) -> list[Gauge]:
    """A check that did not report is never a pass. One that raised comes last."""
    gauges, broken = selection.skipped | sizing.gauges, sizing.derivation.broken
    sound = [gauges.get(name) or _unreported(selection, sizing, name) for name in sizing.expected if name not in broken]
    return [*sound, *broken.values()]


def _ratio_missed(check: Check) -> float:
    value, limit, lower = check.required, check.limit, check.lower
    if value is None or (limit is None and lower is None):
        return HOPELESS
    if check.unit == "°C":
        return 1 + min(abs(value - edge) for edge in (limit, lower) if edge is not None) / KELVIN_TO_DOUBLE
    if limit and value > limit:
        return value / limit
    return lower / value if lower and 0 < value < lower else 1.0


def shortfall(candidate: Candidate) -> float:
    """How far a rejected size is from passing: the product of the ratios by which it fails."""
    return math.prod([_ratio_missed(check) * EACH_FAILURE for check in candidate.checks if check.outcome == FAIL])


def _preferred_first(sizing: Sizing, places: list[int]) -> list[int]:
    """The standard element's sizes before all others, and the smallest first."""
    articles, order, spec = sizing.articles, sizing.series.order, sizing.series.spec
    if not spec.elements:
        return places
    standard = articles[0][1] if spec.standard_element else None
    return sorted(places, key=lambda at: (articles[at][1] != standard, order[articles[at][0]]))


def _first(sizing: Sizing, verdict: Verdict) -> int | None:
    return next((at for at in sizing.shortlist if sizing.candidate(at).verdict == verdict), None)


def _smaller_with_other_elements(sizing: Sizing, chosen: int) -> list[int]:
    articles, order = sizing.articles, sizing.series.order
    smaller: dict[str | None, int] = {}
    for at in sorted(sizing.shortlist):
        size, element = articles[at]
        if element not in smaller and order[size] < order[articles[chosen][0]]:
            if sizing.candidate(at).verdict == "accepted":
                smaller[element] = at
    return list(smaller.values())


def _largest_is_too_small(sizing: Sizing) -> bool:
    largest = [candidate for candidate in sizing.candidates if candidate.size == sizing.series.spec.sizes[-1]]
    failed = (check for candidate in largest for check in candidate.checks if check.outcome == FAIL)
    return any(check.topic.subject in ("rating", "torque", "bore") and check.is_above for check in failed)


def put_forward(sizing: Sizing) -> None:
    """Describes the series' pick: its selection, else its provisional size, else the nearest."""
    if sizing.result.pick:
        return
    said, sizing.result.notes = sizing.result.notes, []  # what is said of the size itself comes first
    firing = sizing.derivation.firing
    signed, firing.rule = firing.rule, "verdict.size"
    if sizing.chosen is None:
        if (larger := sizing.series.spec.larger_sizes) and not sizing.scope.size and _largest_is_too_small(sizing):
            sizing.remark(larger.text, sizing.series.source(larger.page))
        shortfalls = list(map(shortfall, sizing.candidates))
        sizing.chosen = shortfalls.index(min(shortfalls))
    sizing.result.pick = describe(sizing, sizing.chosen)
    for text, source in stock_remarks(sizing, sizing.chosen):
        sizing.remark(text, source)
    firing.rule = signed
    sizing.result.notes += said


def offer(selection: Selection, described: list[Sizing]) -> None:
    """A rejected size is not worth its keys and remarks, unless it was asked about by name."""
    offered = (
        sizing for sizing in described if sizing.result.selected or sizing.result.provisional or selection.scope.size
    )
    selection.declare(Offered(selection=selection, sizings=tuple(offered)))


def _choose(sizing: Sizing) -> None:
    result = sizing.result
    if (at := _first(sizing, "accepted")) is not None:
        result.selected = sizing.articles[at][0]
        result.alternatives = [describe(sizing, other) for other in _smaller_with_other_elements(sizing, at)]
    elif (at := _first(sizing, "refer")) is not None:
        result.provisional = sizing.articles[at][0]
    sizing.chosen = at


@rule("verdict.size", Fitted(selection=MATCH.selection), stage=Stage.VERDICT, source=OUR_OWN)
def verdict(selection: Selection) -> None:
    """Rejects a size if any check fails, else refers it to the maker if any is unknown, else accepts it.

    A series' selection is its smallest accepted size with the standard element. Another element is selected only
    when the standard one gives nothing, and is otherwise an alternative if it allows a smaller size. With nothing
    accepted, the smallest referred size is provisional; with none of those, the nearest is named.
    """
    for sizing in selection.sizings:
        sizing.all_gauges = _all_gauges(selection, sizing)
        sizing.shortlist = _preferred_first(sizing, shortlist(sizing))
        _choose(sizing)
    # A series that cannot be recommended is described when the record is read, unless its pack has more to say of it.
    can_wait = any(sizing.result.selected for sizing in selection.sizings) and not selection.duty.precision
    for sizing in selection.sizings:
        if sizing.result.selected or not can_wait or sizing.derivation.method.spec.rules or sizing.series.pack.doubts:
            put_forward(sizing)
    selection.declare(Judged(selection=selection))


@rule("verdict.nearest", Read(selection=MATCH.selection), stage=Stage.VERDICT, source=OUR_OWN)
def nearest(selection: Selection) -> None:
    """Writes every size's checks into the record, and describes the pick of each series that has no selection."""
    waiting = [sizing for sizing in selection.sizings if not sizing.result.pick]
    for sizing in selection.sizings:
        sizing.result.candidates = sizing.candidates
        put_forward(sizing)
    offer(selection, waiting if selection.scope.advise else [])

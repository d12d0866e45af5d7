"""From the checks to a verdict for each size, and a selection for each series."""

from ...engine.errors import IncompleteRun
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Fitted, Judged
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.trace import UNKNOWN, Check, Verdict
from ..sources import OUR_OWN
from .shortlist import shortlist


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


def _preferred_first(sizing: Sizing, places: list[int]) -> list[int]:
    """The standard element's sizes before all others, and the smallest first."""
    articles, order, spec = sizing.articles, sizing.series.order, sizing.series.spec
    if not spec.elements:
        return places
    standard = articles[0][1] if spec.standard_element else None
    return sorted(places, key=lambda at: (articles[at][1] != standard, order[articles[at][0]]))


def _first(sizing: Sizing, verdict: Verdict) -> int | None:
    return next((at for at in sizing.shortlist if sizing.candidate(at).verdict == verdict), None)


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
        if not sizing.only_referred and (at := _first(sizing, "accepted")) is not None:
            sizing.result.selected = sizing.articles[at][0]
        elif (at := _first(sizing, "refer")) is not None:
            sizing.result.provisional = sizing.articles[at][0]
        sizing.chosen = at
    selection.declare(Judged(selection=selection))

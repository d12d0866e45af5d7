"""A slip in a pack must not admit a weak coupling in silence."""

from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Choice
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ..sizes.nearest import offer_of, own_offer
from ..sizes.others import alternatives
from ..sources import ITS_PACK

MOST = 3  # doubts told for one series


@rule("caution.pack", Choice(selection=MATCH.selection), stage=Stage.COMPARE, source=ITS_PACK)
def doubted(selection: Selection) -> None:
    """Cautions a size whose figures or method `pack lint` doubts, and any result where a pack's rule cannot fire."""
    for item in selection.rules.values():
        if item.never_fires:
            text = f"In the pack {item.pack}, {item.never_fires.cause}. What it asks is not applied."
            selection.record.cautions.append(selection.note(text))
    for sizing in selection.sizings:
        series, method = sizing.series, sizing.derivation.method
        if not (series.pack.doubts or method.pack.doubts):
            continue
        sizes = {offer.candidate.size for offer in (own_offer(sizing), offer_of(sizing), *alternatives(sizing))}
        doubts = [doubt for doubt in method.pack.doubts if doubt.method == method.id]
        doubts += [
            doubt for doubt in series.pack.doubts if series.id in doubt.series and sizes & set(doubt.sizes or sizes)
        ]
        for doubt in doubts[:MOST]:
            text = f"It rests on a figure that `pack lint` doubts: {doubt.problem[2]}."
            sizing.caution(text, short="doubted", kind="shortcoming")
        sizing.doubted = bool(doubts)

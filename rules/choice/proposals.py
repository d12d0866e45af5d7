"""The size of each series that we would propose, which may be larger than its maker's method selects."""

from msgspec.structs import replace

from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Choice
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Offer, Proposed, Sizing
from ..sizes.stock import stock_remarks
from ..sources import OUR_OWN


def _propose(selection: Selection, sizing: Sizing, prudent: Sizing) -> None:
    sound = (
        at for at in prudent.shortlist if prudent.candidate(at).verdict == sizing.candidate(at).verdict == "accepted"
    )
    at = next(sound, None)
    assumed, result = " and ".join(note.text for note in selection.prudence), sizing.result
    if at is None:
        sizing.falls_short = True
        which = "It is not accepted" if selection.scope.size else "No size is accepted"
        sizing.caution(f"{which} with {assumed or 'clamp hubs'}.", short="not as assumed", kind="shortcoming")
        return
    if selection.scope.size:
        return
    offer, notes = Offer(prudent, at), prudent.result.notes
    if at != prudent.chosen:  # those were said of another size
        notes = [selection.note(text, source) for text, source in stock_remarks(offer)]
    larger_for = assumed if assumed and offer.candidate.size != result.selected else None
    sizing.proposed = Proposed(offer, larger_for, [*prudent.derivation.cautions, *prudent.result.cautions], notes)


@rule("choice.proposal", Choice(selection=MATCH.selection), stage=Stage.PROPOSE, source=OUR_OWN)
def proposal(selection: Selection) -> None:
    """Proposes each series' smallest size that is accepted both as the duty was given and with the prudent assumptions.

    Those are judged by the same rules, in a second run. A series with no such size gets a caution and ranks last.
    A flange takes no shaft, so it keeps its maker's selection.
    """
    verb = "It is also tried with" if selection.scope.size else "The recommendation takes"
    if selection.prudent_sizings:
        selection.record.assumptions += [replace(note, text=f"{verb} {note.text}.") for note in selection.prudence]
    for sizing in selection.sizings:
        if (prudent := selection.prudent_sizings.get(sizing.series.id)) and sizing.series.spec.arrangement != "flange":
            _propose(selection, sizing, prudent)

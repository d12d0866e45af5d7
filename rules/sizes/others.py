"""Other sizes than a series' pick: with another element, or for another torque."""

from ...engine.inference.sizing import Offer, Sizing
from ...engine.numbers import SLACK
from ...engine.trace import PASS, SKIPPED
from .nearest import own_offer
from .shortlist import shortlist


def alternatives(sizing: Sizing) -> list[Offer]:
    """With each other element, the smallest accepted size, if it is smaller than the selection."""
    if not (selected := sizing.result.selected):
        return []
    order, smaller = sizing.series.order, dict[str | None, Offer]()
    for at in sorted(sizing.shortlist):
        size, element = sizing.articles[at]
        if element not in smaller and order[size] < order[selected] and sizing.candidate(at).verdict == "accepted":
            smaller[element] = Offer(sizing, at)
    return list(smaller.values())


def size_for(sizing: Sizing, required: float) -> str | None:
    """The smallest size, with the pick's element, that another required torque would leave accepted."""
    for at in shortlist(sizing, required):
        if not sizing.series.spec.elements or sizing.articles[at][1] == own_offer(sizing).candidate.element:
            candidate = sizing.candidate(at)
            torque = candidate.torque_check
            others_pass = all(check is torque or check.outcome in (PASS, SKIPPED) for check in candidate.checks)
            if others_pass and torque.limit is not None and torque.limit >= required:
                return candidate.size
    return None


def accepted_size_for(offer: Offer, torque: float) -> str | None:
    """The smallest accepted size with the offer's element that is rated for this torque."""
    sizing, element = offer.sizing, offer.candidate.element
    for at in shortlist(sizing, torque):
        if sizing.articles[at][1] == element and (candidate := sizing.candidate(at)).verdict == "accepted":
            if (candidate.torque_check.limit or 0) * SLACK >= torque:
                return candidate.size
    return None

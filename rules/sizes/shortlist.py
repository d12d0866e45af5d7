"""A finger down the table: which sizes are worth putting through every check."""

import math
from functools import lru_cache

from ...engine.catalogue.series import Series
from ...engine.inference.ondemand import OnDemand
from ...engine.inference.sizing import Sizing
from ...engine.numbers import SLACK
from ...engine.trace import PASS, SKIPPED
from ..demand.torque import rating_name
from ..hubs.pairs import spread
from ..hubs.seats import reach_of


@lru_cache(maxsize=256)
def _best_ratings(series: Series, name: str) -> dict[tuple[str, str | None], float]:
    """Of each size and element, with whichever hubs."""
    return OnDemand(lambda article: spread(series, *article, name)[1])


def shortlist(sizing: Sizing, torque: float | None = None) -> list[int]:
    """The places of the articles that some pair of hubs might make strong enough, and fit to both shafts.

    The rest would be rejected whatever the other checks found. `torque` replaces the required one.
    """
    series, derivation, articles = sizing.series, sizing.derivation, sizing.articles
    duty, name = derivation.duty, rating_name(sizing)
    if torque is None:
        torque = min(each.floor for each in (derivation, *derivation.by_element.values()))
    shafts = duty.driver_shaft, duty.driven_shaft
    if name in series.by_bore and any(shafts):  # its figure without a shaft is the weakest, not the best
        torque = -math.inf
    ratings = _best_ratings(series, name)
    places = [at for at, article in enumerate(articles) if ratings[article] >= torque]
    for side, shaft in enumerate(shafts):
        if shaft:
            reach = reach_of(derivation.firing.knowledge, series, side)
            places = [at for at in places if (bores := reach[articles[at][0]])[0] <= shaft <= bores[1]]
    return places


def size_for(sizing: Sizing, required: float, element: str | None) -> str | None:
    """The smallest size with this element that another required torque would leave accepted."""
    for at in shortlist(sizing, required):
        if sizing.articles[at][1] == element:
            candidate = sizing.candidate(at)
            torque = candidate.torque_check
            others_pass = all(check is torque or check.outcome in (PASS, SKIPPED) for check in candidate.checks)
            if others_pass and torque.limit is not None and torque.limit >= required:
                return candidate.size
    return None


def accepted_size_for(sizing: Sizing, torque: float, element: str | None) -> str | None:
    """The smallest accepted size with this element that is rated for this torque."""
    for at in shortlist(sizing, torque):
        if sizing.articles[at][1] == element and (candidate := sizing.candidate(at)).verdict == "accepted":
            if (candidate.torque_check.limit or 0) * SLACK >= torque:
                return candidate.size
    return None

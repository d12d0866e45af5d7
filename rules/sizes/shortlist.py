"""A finger down the table: which sizes are worth putting through every check."""

import math
from functools import lru_cache

from ...engine.catalogue.series import Series
from ...engine.inference.ondemand import OnDemand
from ...engine.inference.sizing import Sizing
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

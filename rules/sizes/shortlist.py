"""A finger down the table: which sizes are worth putting through every check."""

import math
from functools import lru_cache

from ...engine.catalogue.knowledge import Knowledge
from ...engine.catalogue.series import Series
from ...engine.inference.sizing import Sizing
from ..demand.torque import rating_name
from ..hubs.bores import bores_of
from ..hubs.pairs import spread


@lru_cache(maxsize=512)
def _best(series: Series, name: str) -> list[float]:
    """For each article, the highest that this limit is with any hubs; no limit at all where it is not printed."""
    return [spread(series, size, element, name)[1] for size, element in series.articles]


@lru_cache(maxsize=256)
def _top_speeds(series: Series) -> list[float]:
    if "speed_balanced" not in series.figures:
        return _best(series, "speed_max")
    return list(map(max, _best(series, "speed_max"), _best(series, "speed_balanced")))


@lru_cache(maxsize=256)
def _bores(knowledge: Knowledge, series: Series, side: int) -> tuple[list[float], list[float]]:
    """For each article, the smallest and the largest shaft of any hub on the driver's side (0) or the driven (1)."""
    least, most = {}, {}
    for size, pairs in series.pairs.items():
        reaches = [bores_of(knowledge, series)[size][hub].reach for hub in {pair[side] for pair in pairs}]
        least[size] = min((low for low, _ in reaches), default=math.inf)
        most[size] = max((high for _, high in reaches), default=0.0)
    return [least[size] for size, _ in series.articles], [most[size] for size, _ in series.articles]


def shortlist(sizing: Sizing, torque: float | None = None) -> list[int]:
    """The places of the articles that some hubs might make strong enough, fast enough and a fit for the shafts.

    The rest would be rejected whatever the other checks found. `torque` replaces the required one.
    """
    series, derivation, places = sizing.series, sizing.derivation, list(range(len(sizing.articles)))
    if sizing.articles is not series.articles:  # the user has named a size or an element
        return places
    duty, name = derivation.duty, rating_name(sizing)
    if name not in series.by_bore or not duty.larger_shaft:  # on a small shaft it may beat its weakest bore's
        if torque is None:
            torque = min([each.floor for each in derivation.for_every_element])
        places = [at for at, rating in enumerate(_best(series, name)) if rating >= torque]
    for side, shaft in enumerate((duty.driver_shaft, duty.driven_shaft)):
        if shaft and places:
            least, most = _bores(derivation.firing.knowledge, series, side)
            places = [at for at in places if least[at] <= shaft <= most[at]]
    speeds = _top_speeds(series) if places else []
    return [at for at in places if speeds[at] >= duty.speed]

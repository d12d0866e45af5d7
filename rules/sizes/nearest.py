"""The size that stands for a series: its selection, else its provisional size, else the one that came nearest."""

import math

from ...engine.inference.sizing import Offer, Sizing
from ...engine.trace import FAIL, Candidate, Check, Note
from .verdicts import verdict

EACH_FAILURE = 1.1  # one near miss is nearer than two
HOPELESS = 1000.0  # the ratio for a failure that no figure measures, such as a hub that is not made
KELVIN_TO_DOUBLE = 100  # a temperature this far out counts as much as twice the rated torque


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


def _largest_is_too_small(sizing: Sizing) -> bool:
    largest = [candidate for candidate in sizing.candidates if candidate.size == sizing.series.spec.sizes[-1]]
    failed = (check for candidate in largest for check in candidate.checks if check.outcome == FAIL)
    return any(check.topic.subject in ("rating", "torque", "bore") and check.is_above for check in failed)


def own_offer(sizing: Sizing) -> Offer:
    """By the maker's method. Finding the nearest size means judging them all, so that waits until it is asked for."""
    if sizing.chosen is None:
        if (larger := sizing.series.spec.larger_sizes) and not sizing.scope.size and _largest_is_too_small(sizing):
            sizing.result.notes.append(Note(verdict.id, larger.text, sizing.series.source(larger.page)))
        shortfalls = list(map(shortfall, sizing.candidates))
        sizing.chosen = shortfalls.index(min(shortfalls))
    return Offer(sizing, sizing.chosen)


def offer_of(sizing: Sizing) -> Offer:
    """What stands for the series in a comparison."""
    return sizing.proposed.offer if sizing.proposed else own_offer(sizing)

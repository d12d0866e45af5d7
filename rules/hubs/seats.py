"""How the hubs of one size take one shaft. That does not depend on the other shaft, so each side is settled alone."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...engine.trace import FAIL, SKIPPED, UNKNOWN, Check, Outcome
from .bores import HubBores


def _miss(check: Check) -> tuple[bool, bool, float]:
    """How far a hub is from taking its shaft, in mm after its outcome."""
    shaft = check.required or 0.0
    beyond = max(shaft - (check.limit or shaft), (check.lower or shaft) - shaft)
    return check.outcome == FAIL, check.outcome == UNKNOWN, beyond


def nearest(checks: Sequence[Check]) -> Check:
    return checks[0] if checks[0] is checks[-1] else min(checks, key=_miss)


Seats = tuple[tuple[Outcome, ...], Sequence[Check]]  # both in the order of the hubs


class Span(NamedTuple):
    """Outside it, every hub fails by its range alone, and the one at that end comes nearest."""

    least: float
    most: float
    narrowest: HubBores
    widest: HubBores


def _span(hubs: Sequence[HubBores]) -> Span:
    lows = [hub.reach[0] for hub in hubs]
    # A hub with a second largest bore is always tried: its check may cite either.
    highs = [math.inf if hub.high_inch or hub.special or hub.blind else hub.reach[1] for hub in hubs]
    low, high = min(lows), max(highs)
    return Span(low, high, hubs[lows.index(low)], hubs[highs.index(high)])


class Side:
    """The hubs that may sit on one shaft."""

    def __init__(self, rule: str, hubs: Sequence[HubBores]) -> None:
        self.rule = rule
        self.hubs = hubs
        self._least, self._most, self._narrowest, self._widest = _span(hubs)
        self._all_fail = (FAIL,) * len(hubs)
        self._no_shaft: Seats = (SKIPPED,) * len(hubs), [Check(rule, SKIPPED, None, None, "", None)] * len(hubs)

    def only_seat(self, shaft: float | None) -> Check:
        """Where there is one hub."""
        return self.hubs[0].take(self.rule, shaft) if shaft else self._no_shaft[1][0]

    def seats(self, shaft: float | None) -> Seats:
        """Most sizes of a series are far too small or too large. For those, the nearest hub speaks for all."""
        if not shaft:
            return self._no_shaft
        if shaft > self._most:
            return self._all_fail, [self._widest.take(self.rule, shaft)] * len(self.hubs)
        if shaft < self._least:
            return self._all_fail, [self._narrowest.take(self.rule, shaft)] * len(self.hubs)
        checks = [hub.take(self.rule, shaft) for hub in self.hubs]
        return tuple([check.outcome for check in checks]), checks

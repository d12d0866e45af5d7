"""The best of one size's pairs of hubs for two shafts."""

from typing import NamedTuple

from msgspec.structs import replace

from ...engine.catalogue.layout import Pair, Pairs
from ...engine.catalogue.series import Series
from ...engine.duty import Duty
from ...engine.inference.sizing import Fit
from ...engine.numbers import SLACK
from ...engine.trace import FAIL, PASS, SKIPPED, UNKNOWN, Check, Outcome
from .bores import HubBores
from .seats import Side, nearest

DRIVER, DRIVEN = "bore.driver", "bore.driven"
_BOLTS_ON = "The driver needs a flange or flywheel to bolt to; its shaft is not checked."

Room = tuple[float | None, float | None]  # diameter and length


class Drawbacks(NamedTuple):
    """What is wrong with a pair of hubs, the gravest first, so that the least of several is the best."""

    shafts_refused: int
    too_large: bool
    shafts_unknown: int
    size_unprinted: bool


def _against_room(series: Series, size: str, pair: Pair, room: Room) -> tuple[bool, bool]:
    """Whether the pair is too large, and whether that is not known."""
    limits = zip(("diameter", "length"), room, strict=True)
    sizes = [(series.assembly(size, None, pair)[name], most) for name, most in limits if most]
    too_large = any(figure and figure.value > most * SLACK for figure, most in sizes)
    return too_large, not too_large and any(figure is None for figure, _ in sizes)


def _no_pair_takes_both(check: Check) -> Check:
    if check.outcome == PASS:
        check = replace(check, limit=None, lower=None, condition=None)
    note = "each shaft has a hub, but no pair of hubs takes both"
    return check if check.outcome == SKIPPED else replace(check, outcome=FAIL, note=note, short=None)


class Pairing:
    """The pairs of hubs of one size, in the order in which they are tried."""

    def __init__(self, series: Series, size: str, pairs: Pairs, hubs: dict[str, HubBores], room: Room) -> None:
        self.series, self.size, self.pairs, self.room = series, size, pairs, room
        self.drivers, self.drivens = (list(dict.fromkeys(side)) for side in zip(*pairs, strict=True))
        self.on_driver = Side(DRIVER, [hubs[hub] for hub in self.drivers])
        self.on_driven = Side(DRIVEN, [hubs[hub] for hub in self.drivens])
        self.flanges = {hub: hubs[hub] for hub in self.drivers if hubs[hub].hub.kind == "flange"}
        self.is_simple = len(pairs) == 1 and not self.flanges
        # The best pair follows from the hubs' outcomes alone, and few patterns of those ever occur.
        self._best: dict[tuple[tuple[Outcome, ...], tuple[Outcome, ...]], tuple[Pair, int, int]] = {}

    def _least_wrong(self, on_driver: tuple[Outcome, ...], on_driven: tuple[Outcome, ...]) -> tuple[Pair, int, int]:
        best: tuple[Drawbacks, Pair, int, int] | None = None
        for pair in self.pairs:
            first, second = self.drivers.index(pair[0]), self.drivens.index(pair[1])
            outcomes = on_driver[first], on_driven[second]
            too_large, unprinted = (
                _against_room(self.series, self.size, pair, self.room) if any(self.room) else (False, False)
            )
            drawbacks = Drawbacks(outcomes.count(FAIL), too_large, outcomes.count(UNKNOWN), unprinted)
            if best is None or drawbacks < best[0]:
                best = drawbacks, pair, first, second
            if not any(drawbacks):
                break
        assert best is not None
        return self._best.setdefault((on_driver, on_driven), best[1:])

    def fit(self, duty: Duty) -> Fit:
        """The first pair that takes both shafts within the room; failing that, the one with the least wrong."""
        if self.is_simple:
            return (
                self.pairs[0],
                self.on_driver.only_seat(duty.driver_shaft),
                self.on_driven.only_seat(duty.driven_shaft),
            )
        on_driver, driver_checks = self.on_driver.seats(duty.driver_shaft)
        on_driven, driven_checks = self.on_driven.seats(duty.driven_shaft)
        pair, first, second = self._best.get((on_driver, on_driven)) or self._least_wrong(on_driver, on_driven)
        driver, driven = driver_checks[first], driven_checks[second]
        if driver.outcome == FAIL or driven.outcome == FAIL:
            # A size that no pair fits is explained by the hub that comes nearest to each shaft.
            near_driver, near_driven = nearest(driver_checks), nearest(driven_checks)
            if near_driver.outcome == FAIL or near_driven.outcome == FAIL:
                driver, driven = near_driver, near_driven
            else:
                driver, driven = _no_pair_takes_both(driver), _no_pair_takes_both(driven)
        return (
            pair,
            _on_flange(driver, driven, self.flanges[pair[0]], duty) if pair[0] in self.flanges else driver,
            driven,
        )


def _on_flange(driver: Check, driven: Check, flange: HubBores, duty: Duty) -> Check:
    """A flange bolts to the driver. Its shaft is no obstacle while the other shaft has been found a hub."""
    if duty.flange and not flange.hub.flange:
        note = f"the flange is not stated to fit SAE {duty.flange:g}"
        return Check(DRIVER, UNKNOWN, None, None, "", flange.source, (), note)
    if driver.outcome == UNKNOWN and driven.outcome in (PASS, FAIL):
        return replace(driver, outcome=PASS, condition=_BOLTS_ON)
    return driver

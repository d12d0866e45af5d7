"""Gives each size a hub for each shaft."""

from functools import lru_cache
from typing import NamedTuple

from msgspec.structs import replace

from ...engine.catalogue.knowledge import Knowledge
from ...engine.catalogue.layout import Pair, Pairs
from ...engine.catalogue.series import Series
from ...engine.duty import Duty
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Fitted, Search
from ...engine.inference.ondemand import OnDemand
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Sizing
from ...engine.numbers import SLACK
from ...engine.topics import Topic
from ...engine.trace import FAIL, PASS, SKIPPED, UNKNOWN, Check, Outcome
from ..sources import EACH_MAKER
from .bores import HubBores, bores_of
from .pairs import not_made, pairs_to_try
from .seats import Side, nearest

DRIVER, DRIVEN = "bore.driver", "bore.driven"
_NO_SHAFTS = Check(DRIVER, SKIPPED, None, None, "", None), Check(DRIVEN, SKIPPED, None, None, "", None)
_BOLTS_ON = "The driver needs a flange or flywheel to bolt to; its shaft is not checked."

Room = tuple[float | None, float | None]  # diameter and length
Fit = tuple[Pair | None, Check, Check]  # a size's pair of hubs, or None if it is not made so; and each shaft's check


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


@lru_cache(maxsize=256)
def _pairings(knowledge: Knowledge, series: Series, room: Room) -> dict[tuple[str, Pairs], Pairing]:
    """By size and pairs. They follow from the tables alone, so they serve the next duty."""
    return OnDemand(lambda key: Pairing(series, *key, bores_of(knowledge, series)[key[0]], room))


def _not_made(series: Series, note: str, duty: Duty) -> Fit:
    driver = Check(DRIVER, FAIL, duty.driver_shaft, None, "mm", series.source(series.spec.tables[0].page), (), note)
    return None, driver, replace(driver, rule=DRIVEN, required=duty.driven_shaft)


def _set_gauges(knowledge: Knowledge, sizing: Sizing, duty: Duty) -> None:
    series, derivation, scope, room = (
        sizing.series,
        sizing.derivation,
        sizing.scope,
        (duty.max_diameter, duty.max_length),
    )
    pairs_of, pairings = pairs_to_try(sizing), _pairings(knowledge, series, room)
    any_will_do = not (duty.driver_shaft or duty.driven_shaft or any(room) or duty.flange)  # so no bores are read

    def fit_size(size: str) -> Fit:
        if not (pairs := pairs_of(size)):
            return _not_made(series, not_made(series, derivation, scope), duty)
        return (pairs[0], *_NO_SHAFTS) if any_will_do else pairings[size, pairs].fit(duty)

    fits = OnDemand(fit_size)
    sizing.pair_of = lambda size: fits[size][0]
    sizing.gauges[DRIVER] = lambda assembly: fits[assembly.size][1]
    sizing.gauges[DRIVEN] = lambda assembly: fits[assembly.size][2]


@rule(
    "bore.fit",
    Search(selection=MATCH.selection),
    stage=Stage.FIT,
    reports={DRIVER: Topic("driver shaft", "bore", "bore fit"), DRIVEN: Topic("driven shaft", "bore", "bore fit")},
    formula="smallest bore <= shaft <= largest bore",
    source=EACH_MAKER,
)
def fit(selection: Selection, duty: Duty) -> None:
    """Finds a hub for each shaft, and reports the checks bore.driver and bore.driven.

    Hubs are tried in the catalogue's order and either way round. A bored hub takes any shaft in its range, whose
    lower end is the pilot bore where no other is printed. A taper hub takes the listed bores of its bush within its
    own range; a shallow key is a condition. The hubs found decide the mass and the length.
    Where a rating goes by hub, a pair that carries the torque and the speed comes first.
    A flange takes no shaft: one given for it is unknown, unless it is the driver's and the driven shaft has a hub.
    """
    for sizing in selection.sizings:
        _set_gauges(selection.knowledge, sizing, duty)
    selection.declare(Fitted(selection=selection))

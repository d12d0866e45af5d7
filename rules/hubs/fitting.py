"""Gives each size a hub for each shaft."""

from functools import lru_cache

from msgspec.structs import replace

from ...engine.catalogue.knowledge import Knowledge
from ...engine.catalogue.layout import Pairs
from ...engine.catalogue.series import Assembly, Series
from ...engine.duty import Duty
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Fitted, Search
from ...engine.inference.ondemand import OnDemand
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Fit, Sizing
from ...engine.topics import Topic
from ...engine.trace import FAIL, SKIPPED, Check
from ..sources import EACH_MAKER
from .bores import bores_of
from .pairing import DRIVEN, DRIVER, Pairing, Room
from .pairs import not_made, pairs_to_try

_NO_SHAFTS = Check(DRIVER, SKIPPED, None, None, "", None), Check(DRIVEN, SKIPPED, None, None, "", None)


@lru_cache(maxsize=256)
def _pairings(knowledge: Knowledge, series: Series, room: Room) -> dict[str, dict[Pairs | None, Pairing]]:
    """By size, then by the order of its pairs, None for the catalogue's.

    They follow from the tables alone, so they serve the next duty.
    """
    hubs = bores_of(knowledge, series)
    return OnDemand(
        lambda size: OnDemand(lambda pairs: Pairing(series, size, pairs or series.pairs[size], hubs[size], room))
    )


class Fits(dict[str, Fit]):
    """One series' hubs for one duty, by size. Each is found when it is first looked up."""

    def __init__(self, knowledge: Knowledge, sizing: Sizing, duty: Duty) -> None:
        self.series, self.derivation, self.scope, self.duty = sizing.series, sizing.derivation, sizing.scope, duty
        self.pairs_to_try = pairs_to_try(sizing)
        self.pairings = _pairings(knowledge, sizing.series, (duty.max_diameter, duty.max_length))
        self.any_will_do = not (duty.larger_shaft or duty.max_diameter or duty.max_length or duty.flange)

    def __missing__(self, size: str) -> Fit:
        printed = self.series.pairs[size]
        pairs = self.pairs_to_try(size) if self.pairs_to_try else printed
        if not pairs:
            fit = self._not_made()
        elif self.any_will_do:  # so its bores need not be read
            fit = pairs[0], *_NO_SHAFTS
        else:
            fit = self.pairings[size][None if pairs is printed else pairs].fit(self.duty)
        self[size] = fit
        return fit

    def _not_made(self) -> Fit:
        source, note = (
            self.series.source(self.series.spec.tables[0].page),
            not_made(self.series, self.derivation, self.scope),
        )
        driver = Check(DRIVER, FAIL, self.duty.driver_shaft, None, "mm", source, (), note)
        return None, driver, replace(driver, rule=DRIVEN, required=self.duty.driven_shaft)

    def driver(self, assembly: Assembly) -> Check:
        return self[assembly.size][1]

    def driven(self, assembly: Assembly) -> Check:
        return self[assembly.size][2]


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
        sizing.fits = fits = Fits(selection.knowledge, sizing, duty)
        sizing.gauges[DRIVER], sizing.gauges[DRIVEN] = fits.driver, fits.driven
        if duty.driven_shaft and all(hub.kind == "flange" for hub in sizing.series.spec.hubs):
            sizing.only_referred = True
    selection.declare(Fitted(selection=selection))

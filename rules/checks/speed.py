"""Top speed and balancing."""

import math

from ...engine.catalogue.series import Assembly
from ...engine.duty import Duty
from ...engine.inference.rulebook import check
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.numbers import show
from ...engine.topics import Topic
from ...engine.trace import PASS, UNKNOWN, Check
from ..sources import EACH_MAKER
from .compare import at_most

_BALANCING = ("speed_balanced", "balance_above", "balance_share", "rim_speed_max")


def rim_speed(diameter: float, speed: float) -> float:
    """m/s from mm and rpm."""
    return math.pi * diameter * speed / 60_000


@check("speed.max", topic=Topic("speed", "speed"), formula="n <= n_max", source=EACH_MAKER)
def top_speed(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares the speed with each size's top speed.

    A speed that only a balanced coupling may run at, or one above which the maker advises balancing, passes
    with dynamic balancing as a condition. A rim speed above the highest that the catalogue covers is unknown.
    """
    speed = duty.speed
    sizing.only_referred |= sizing.series.figures.isdisjoint(("speed_max", "speed_balanced"))
    if duty.unloaded or not sizing.series.figures.isdisjoint(_BALANCING):
        return lambda assembly: _with_balancing(assembly, duty)
    return lambda assembly: at_most("speed.max", speed, assembly["speed_max"], "rpm", assembly, "speed_max")


def _with_balancing(assembly: Assembly, duty: Duty) -> Check:
    speed = duty.speed
    result = at_most("speed.max", speed, assembly["speed_max"], "rpm", assembly, "speed_max")
    if duty.unloaded:
        result.outcome, result.required, result.note = UNKNOWN, None, "no speed is given"
    if result.outcome != PASS and (balanced := assembly["speed_balanced"]):
        plain = result.limit
        result = at_most("speed.max", speed, balanced, "rpm", assembly, "speed_max", note="when balanced")
        if result.outcome == PASS:
            result.condition = "Needs dynamic balancing" + (f" above {show(plain)} rpm." if plain else ".")
    if result.outcome != PASS:
        return result
    if (share := assembly["balance_share"]) and speed > (above := share.value * (result.limit or 0.0)):
        result.condition = f"Needs dynamic balancing above {show(above)} rpm."
    if (assembly["balance_above"] or assembly["rim_speed_max"]) and (diameter := assembly["diameter"]):
        _at_the_rim(result, assembly, rim_speed(diameter.value, speed))
    return result


def _at_the_rim(result: Check, assembly: Assembly, rim: float) -> None:
    if (highest := assembly["rim_speed_max"]) and rim > highest.value:
        result.outcome, result.condition = UNKNOWN, None
        result.note = f"the rim runs above the {show(highest.value)} m/s that the catalogue covers"
    elif (advised := assembly["balance_above"]) and rim > advised.value:
        result.condition = f"Needs dynamic balancing: the rim runs above {show(advised.value)} m/s."

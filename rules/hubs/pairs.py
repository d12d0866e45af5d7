"""Which pairs of hubs are tried for each size, and in what order."""

import math
from collections.abc import Callable
from functools import lru_cache

from ...engine.catalogue.layout import Pair, Pairs
from ...engine.catalogue.series import Assembly, Series
from ...engine.duty import Scope
from ...engine.inference.derivation import Derivation
from ...engine.inference.sizing import Sizing
from ...engine.numbers import SLACK
from ..demand.shocks import highest_shock
from ..demand.torque import rating_name


def _banned_kinds(sizing: Sizing) -> set[str]:
    return {kind for house, _ in sizing.derivation.house_rules for kind in house.ban_hubs}


def _is_wanted(sizing: Sizing, pair: Pair) -> bool:
    """Whether the user's options, a coupling's name and the house rules allow this pair."""
    duty, named = sizing.derivation.duty, sizing.scope.hubs
    hubs = [sizing.series.hubs[hub] for hub in pair]
    kinds = {hub.kind for hub in hubs}
    # A set-screw hub is a bored one too, and a flange may stand opposite any kind.
    asked = {duty.hub, "flange", "set-screw" if duty.hub == "bored" else duty.hub}
    if kinds & _banned_kinds(sizing) or (duty.hub and (not kinds <= asked or kinds == {"flange"})):
        return False
    if len(named) == 1 and named * 2 in sizing.series.all_pairs:  # "HRC 150 F" has F on both sides
        named *= 2
    return (
        all(pair.count(hub) >= named.count(hub) for hub in named)
        and all(not duty.flange or hub.flange in (None, duty.flange) for hub in hubs)
        and all(not duty.brake_diameter or hub.brake_diameter in (None, duty.brake_diameter) for hub in hubs)
    )


def _carries(assembly: Assembly, demands: list[tuple[str, float]], shaft: float | None) -> bool:
    for name, demand in demands:
        if (rating := assembly.at_bore(name, shaft)) and (rating.ceiling or rating.value * SLACK < demand):
            return False
    return True


@lru_cache(maxsize=4096)
def spread(series: Series, size: str, element: str | None, name: str) -> tuple[float, float]:
    """The lowest and the highest of a rating among a size's pairs. One that is not printed stops nothing."""
    pairs = series.pairs[size] if name in series.by_hub else series.pairs[size][:1]
    figures = (series.assembly(size, element, pair)[name] for pair in pairs)
    values = [figure.value * SLACK if figure else math.inf for figure in figures]
    return min(values, default=0.0), max(values, default=0.0)


def _may_part(series: Series, size: str, element: str | None, demands: list[tuple[str, float]]) -> bool:
    """Whether the duty falls between the weakest and the strongest pair."""
    for name, demand in demands:
        low, high = spread(series, size, element, name) if name in series.by_hub else (0.0, 0.0)
        if low < demand <= high:
            return True
    return False


def _strong_first(sizing: Sizing) -> Callable[[str, Pairs], Pairs]:
    """Where a rating goes by hub, puts a size's pairs that take the duty before the others."""
    series, duty = sizing.series, sizing.derivation.duty
    asked = {rating_name(sizing): sizing.derivation.floor, "speed_max": duty.speed}
    asked["torque_peak"] = max(highest_shock(duty), asked.get("torque_peak", 0.0))
    demands, shaft = [(name, demand) for name, demand in asked.items() if demand], duty.larger_shaft
    elements = dict(reversed(sizing.articles))  # each size's first

    def in_order(size: str, pairs: Pairs) -> Pairs:
        if len(pairs) < 2 or not (series.by_bore or _may_part(series, size, elements[size], demands)):
            return pairs
        strong = [pair for pair in pairs if _carries(series.assembly(size, elements[size], pair), demands, shaft)]
        return (*strong, *(pair for pair in pairs if pair not in strong))

    return in_order


def pairs_to_try(sizing: Sizing) -> Callable[[str], Pairs] | None:
    """For a size, the pairs that are allowed: clamps first where they are wanted, and before all a strong pair.

    None where every size's are tried as the catalogue has them.
    """
    series, duty = sizing.series, sizing.derivation.duty
    narrowed = duty.hub or duty.flange or duty.brake_diameter or sizing.scope.hubs or sizing.derivation.house_rules
    if not (narrowed or duty.clamps_first or series.rated_by_hub):
        return None
    wanted = {pair for pair in series.all_pairs if _is_wanted(sizing, pair)} if narrowed else None
    strong_first = _strong_first(sizing) if series.rated_by_hub else None

    def of_size(size: str) -> Pairs:
        pairs = series.pairs[size]
        if wanted is not None:
            pairs = tuple(pair for pair in pairs if pair in wanted)
        if duty.clamps_first:
            pairs = tuple(sorted(pairs, key=lambda pair: any(series.hubs[hub].kind != "clamp" for hub in pair)))
        return strong_first(size, pairs) if strong_first else pairs

    return of_size


def not_made(series: Series, derivation: Derivation, scope: Scope) -> str:
    """Why a size has no pair to try."""
    duty, hubs = derivation.duty, series.spec.hubs
    wanted = [f"{duty.hub} hubs"] if duty.hub else ["the hubs named"] if scope.hubs else []
    if duty.flange and any(hub.flange for hub in hubs):
        wanted.append(f"an SAE {duty.flange:g} flange")
    if duty.brake_diameter and any(hub.brake_diameter for hub in hubs):
        wanted.append(f"a {duty.brake_diameter:g} mm brake")
    wanted += [f"hubs that {house.id} allows" for house, _ in derivation.house_rules if house.ban_hubs]
    return f"not made with {' and '.join(wanted) or 'any pair of hubs'}"

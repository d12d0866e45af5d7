"""Misalignment, with each maker's derating and its rule for several kinds at once."""

import math
from functools import lru_cache
from typing import NamedTuple

from ...engine.catalogue.factortables import BAND_UNITS, FactorTable
from ...engine.catalogue.series import Assembly, Figure, value_of
from ...engine.catalogue.spec import Misalignment, Rows
from ...engine.duty import Duty
from ...engine.inference.rulebook import check
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.numbers import BORE_SLACK, SLACK, show
from ...engine.topics import Topic
from ...engine.trace import FAIL, PASS, UNKNOWN, Check
from ..sources import EACH_MAKER

_RULE = "misalignment.limit"
KINDS = {"radial": "mm", "axial": "mm", "angular": "°"}  # with their units


class Allowance(NamedTuple):
    """The shares of the printed limits that are left at this speed and temperature, and any doubt about them."""

    by_speed: float
    by_temperature: float
    doubt: str | None


@lru_cache(maxsize=256)
def _bands(name: str, rows: tuple[tuple[str, ...], ...]) -> FactorTable:
    return FactorTable.of_bands(name, list(map(list, rows)))


def _share(sizing: Sizing, block: Misalignment, name: str, rows: Rows, value: float) -> tuple[float, str | None]:
    if not rows:
        return 1.0, None
    bands = _bands(name, tuple(map(tuple, rows)))
    entry, at = bands.find({name: value}), f"{show(value)} {BAND_UNITS[name]}"
    working = f"{at} ({entry.conditions[0]})" if entry else f"{at}: not in the table"
    source = sizing.series.source(block.page)
    sizing.derivation.step(
        "misalignment share", working, entry and entry.value, "", source, row=entry and entry.printed
    )
    if entry:
        return entry.value or 0.0, None
    least = bands.floor({name: value}) if value > bands.bands(0)[-1].high else 1.0
    return least, f"no misalignment limit is printed for {at}"


def _allowance(sizing: Sizing, block: Misalignment, duty: Duty) -> Allowance:
    derivation = sizing.derivation
    shares = derivation.misalignment_shares
    if (id(block), "speed") not in shares:
        shares[id(block), "speed"] = _share(sizing, block, "speed", block.by_speed, duty.speed)
        shares[id(block), "heat"] = _share(sizing, block, "temperature", block.by_temperature, duty.temperature)
        if block.assumed and sum(bool(getattr(duty, kind)) for kind in KINDS) > 1:
            derivation.assume(block.assumed, sizing.series.source(block.page))
    (fast, speed_doubt), (hot, heat_doubt) = shares[id(block), "speed"], shares[id(block), "heat"]
    derated = any(getattr(duty, kind) for kind in KINDS if kind not in block.not_by_temperature)
    return Allowance(fast, hot, speed_doubt or (heat_doubt if derated else None))


def printed_limit(assembly: Assembly, kind: str, speed: float) -> Figure | None:
    figure = assembly.at_speed(kind, speed)
    if figure is None and kind == "angular" and (gap := assembly["angular_gap"]) and (across := assembly["diameter"]):
        return Figure(math.degrees(math.atan(gap.value / across.value)), gap.source, gap.errata)
    return figure


def _judge(assembly: Assembly, given: dict[str, float], block: Misalignment, allowance: Allowance, duty: Duty) -> Check:
    speed, doubt = duty.speed, allowance.doubt
    left = {
        kind: allowance.by_speed * (1.0 if kind in block.not_by_temperature else allowance.by_temperature)
        for kind in given
    }
    limits = {kind: figure for kind in given if (figure := printed_limit(assembly, kind, speed))}
    if missing := [kind for kind in given if kind not in limits]:
        doubt = f"no {missing[0]} limit is printed"
    elif any(figure.ceiling for figure in limits.values()) or (
        (top := assembly["misalignment_speed"]) and speed > top.value
    ):
        doubt = "no misalignment limit is printed for this speed"
    elif (
        "axial" in given
        and assembly["bore_blind_max"]
        and (duty.larger_shaft or 0) > (value_of(assembly["bore_max"]) or 0) + BORE_SLACK
    ):
        doubt = "no axial limit is printed for a blind bore"
    if not limits:
        return Check(
            _RULE, UNKNOWN, given[missing[0]], None, KINDS[missing[0]], assembly.page_of(missing[0]), (), doubt
        )
    used = {kind: given[kind] / max(figure.value, 1e-9) for kind, figure in limits.items()}
    worst = max(used, key=lambda kind: used[kind] / max(left[kind], 1e-9))
    share = left[worst]
    errata = tuple(dict.fromkeys(erratum for figure in limits.values() for erratum in figure.errata))
    limit, summed = limits[worst], [kind for kind in used if kind not in block.apart]
    note = worst if share == 1 else f"{worst}, {show(limit.value)} x {show(share)}"
    result = Check(_RULE, PASS, given[worst], limit.value * share, KINDS[worst], limit.source, errata, note)
    if used[worst] > share * SLACK:
        result.outcome = FAIL
        return result
    if len(summed) > 1:
        shares, share = sum(used[kind] for kind in summed), min(left[kind] for kind in summed)
        working = " + ".join(f"{kind} {show(given[kind])}/{show(limits[kind].value)}" for kind in summed)
        if block.combined == "refer":
            doubt = doubt or "the maker gives no rule for several kinds of misalignment at once"
        elif shares > share * SLACK and max(used[kind] for kind in summed) <= (block.each_at_most or 0) * share * SLACK:
            result.note = f"{working}: each is at most {show(block.each_at_most or 0)} of its limit"
        else:
            result.required, result.limit, result.unit, result.note = shares, share, "", working
            if shares > share * SLACK and block.beyond == "reject":
                result.outcome = FAIL
                return result
            if shares > share * SLACK:
                doubt = f"{working} is more than the maker's rule covers"
    if doubt:
        result.outcome, result.note = UNKNOWN, doubt
    return result


@check(
    _RULE,
    topic=Topic("misalignment", "misalignment"),
    needs="misalignment",
    formula="sum of (misalignment / its limit) <= share for speed x share for temperature",
    source=EACH_MAKER,
)
def limit(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares radial, axial and angular misalignment with each size's limits, derated as the maker prints.

    Each kind must be within its own limit. Several at once go by the maker's rule, and are unknown without one.
    An angular limit printed as a gap difference is turned into an angle across the outer diameter.
    """
    given = {kind: value for kind in KINDS if (value := getattr(duty, kind))}
    if not given:
        return Check(_RULE, PASS, 0.0, None, "mm", None, (), "none was given above zero")
    block = sizing.series.spec.misalignment or sizing.derivation.method.spec.misalignment or _NO_RULE
    allowance = _allowance(sizing, block, duty)
    return lambda assembly: _judge(assembly, given, block, allowance, duty)


_NO_RULE = Misalignment(page="")

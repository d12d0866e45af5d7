"""The key in each hub."""

import math
from functools import cache

from ...engine.catalogue.shared import Keys
from ...engine.drivetrain import Key
from ...engine.duty import Duty
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Offered
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.sizing import Sizing
from ...engine.numbers import BORE_SLACK, SLACK, inches, show
from ...engine.trace import Half, Pick
from ...engine.units import INCH
from ..hubs.bores import bores_of, is_inch, listed
from ..shafting import key_stress

KEYED = ("bored", "taper", "shrink")  # kinds of hub; a clamp or a set screw grips a plain shaft
MAY_BE_OVERLOADED, OVERLOADED = 1, 2


@cache
def _length(text: str, in_inches: bool) -> float:
    return inches(text) * INCH if in_inches else float(text)


def standard_key(keys: Keys, shaft: float, in_inches: bool) -> Key | None:
    """None for a shaft outside the table."""
    table = keys.inch if in_inches else keys.metric
    if shaft < _length(table.rows[0][0], in_inches) - BORE_SLACK:
        return None
    for _, up_to, width, height in table.rows:
        if shaft <= _length(up_to, in_inches) + BORE_SLACK:
            sizes = _length(width, in_inches), _length(height, in_inches)
            return Key(f"{width} x {height}{' in' * in_inches}", *sizes, None, None, keys.stress.most, table.source)
    return None


def _key_for(sizing: Sizing, pick: Pick, half: Half, duty: Duty) -> Key | None:
    shaft, knowledge = half.bore_mm, sizing.derivation.firing.knowledge
    if not shaft or half.kind not in KEYED:
        return None
    key = standard_key(knowledge.shared.keys, shaft, shaft in duty.inch_shafts or is_inch(shaft))
    if key and (bore := listed(bores_of(knowledge, sizing.series)[pick.size][half.hub].stock, shaft)) and bore[1]:
        key.name = f"{key.width_mm:g} shallow"
    if key and duty.nominal_torque:
        key.length_needed_mm = key_stress(duty.nominal_torque, shaft, key.width_mm, 1.0) / key.limit_mpa
        if half.length_mm:
            key.stress_mpa = key_stress(duty.nominal_torque, shaft, key.width_mm, half.length_mm)
    return key


def _trouble(side: str, half: Half, key: Key) -> tuple[int, str] | None:
    needed = math.ceil(key.length_needed_mm or 0)
    if key.stress_mpa is None:
        # A hub is seldom much shorter than its bore.
        text = f"The {side} hub's length is not printed: its key needs {needed} mm, or two keys."
        return (MAY_BE_OVERLOADED, text) if needed > (half.bore_mm or 0) else None
    if key.stress_mpa <= key.limit_mpa * SLACK:
        return None
    load = f"The {side} key is overloaded, {show(key.stress_mpa)} N/mm² against {show(key.limit_mpa)}"
    if key.stress_mpa <= 2 * key.limit_mpa:
        return OVERLOADED, f"{load}: fit two keys, or a longer hub of {needed} mm."
    return OVERLOADED, f"{load}: even two keys are too few. It needs a longer hub of {needed} mm, or a larger shaft."


def _fit_keys(sizing: Sizing, pick: Pick, duty: Duty) -> int:
    """Gives how bad the worse of the two keys is."""
    worst = 0
    for side, half in (("driver", pick.driver), ("driven", pick.driven)):
        if half and (key := _key_for(sizing, pick, half, duty)):
            half.key = key
            if trouble := _trouble(side, half, key):
                worst = max(worst, trouble[0])
                pick.conditions.append(trouble[1])
    return worst


@rule(
    "key.stress",
    Offered(selection=MATCH.selection, sizings=MATCH.sizings),
    stage=Stage.COMPARE,
    formula="T_N / shaft radius / (key width x hub length) <= 70 N/mm²",
    source="the tables cited in knowledge/keys.yaml",
)
def stress(sizings: tuple[Sizing, ...], duty: Duty) -> None:
    """Gives each keyed bore its standard key, metric or inch, and checks its stress over the hub's length.

    An overloaded key changes no verdict. It is a condition, two keys or a longer hub, and the series ranks behind.
    Where the hub's length is not printed, the length needed is a condition if it is more than the bore.
    """
    for sizing in sizings:
        result = sizing.result
        for pick in filter(None, (result.pick, *result.alternatives, result.offered if result.proposal else None)):
            doubt = _fit_keys(sizing, pick, duty)
            sizing.key_doubt = doubt if pick is result.offered else sizing.key_doubt

"""The key in each hub."""

import math
from functools import lru_cache

from msgspec.structs import replace

from ...engine.catalogue.knowledge import Knowledge
from ...engine.drivetrain import Key
from ...engine.duty import Duty
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Offered
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.sizing import Offer, Sizing
from ...engine.numbers import BORE_SLACK, SLACK, inches, show
from ...engine.trace import Half, Pick
from ...engine.units import INCH
from ..hubs.bores import bores_of, is_inch, listed
from ..shafting import key_stress
from .picks import halves

KEYED = ("bored", "taper", "shrink")  # kinds of hub; a clamp or a set screw grips a plain shaft
SOUND, MAY_BE_OVERLOADED, OVERLOADED = range(3)


def _length(text: str, in_inches: bool) -> float:
    return inches(text) * INCH if in_inches else float(text)


@lru_cache(maxsize=64)  # every series asks about the same two shafts
def _standard_key(knowledge: Knowledge, shaft: float, in_inches: bool) -> Key | None:
    keys = knowledge.shared.keys
    table = keys.inch if in_inches else keys.metric
    if shaft < _length(table.rows[0][0], in_inches) - BORE_SLACK:
        return None
    for _, up_to, width, height in table.rows:
        if shaft <= _length(up_to, in_inches) + BORE_SLACK:
            sizes = _length(width, in_inches), _length(height, in_inches)
            return Key(f"{width} x {height}{' in' * in_inches}", *sizes, None, None, keys.stress.most, table.source)
    return None


def standard_key(knowledge: Knowledge, shaft: float, in_inches: bool) -> Key | None:
    """None for a shaft outside the table."""
    key = _standard_key(knowledge, shaft, in_inches)
    return key and replace(key)


def _key_for(sizing: Sizing, size: str, half: Half, duty: Duty) -> Key | None:
    shaft, knowledge = half.bore_mm, sizing.derivation.firing.knowledge
    if not shaft or half.kind not in KEYED:
        return None
    key = standard_key(knowledge, shaft, shaft in duty.inch_shafts or is_inch(shaft))
    if key and (bore := listed(bores_of(knowledge, sizing.series)[size][half.hub].stock, shaft)) and bore[1]:
        key.name = f"{key.width_mm:g} shallow"
    if key and duty.nominal_torque:
        key.length_needed_mm = key_stress(duty.nominal_torque, shaft, key.width_mm, 1.0) / key.limit_mpa
        if half.length_mm:
            key.stress_mpa = key_stress(duty.nominal_torque, shaft, key.width_mm, half.length_mm)
    return key


def _doubt(half: Half, key: Key) -> int:
    if key.stress_mpa is None:  # a hub is seldom much shorter than its bore
        return MAY_BE_OVERLOADED if math.ceil(key.length_needed_mm or 0) > (half.bore_mm or 0) else SOUND
    return OVERLOADED if key.stress_mpa > key.limit_mpa * SLACK else SOUND


def key_doubt(offer: Offer) -> int:
    """How bad the worse of its two keys is."""
    sizing, size = offer.sizing, offer.candidate.size
    keys = ((half, _key_for(sizing, size, half, sizing.derivation.duty)) for half in halves(offer))
    return max((_doubt(half, key) for half, key in keys if key), default=SOUND)


def _condition(side: str, key: Key) -> str:
    needed = math.ceil(key.length_needed_mm or 0)
    if key.stress_mpa is None:
        return f"The {side} hub's length is not printed: its key needs {needed} mm, or two keys."
    load = f"The {side} key is overloaded, {show(key.stress_mpa)} N/mm² against {show(key.limit_mpa)}"
    if key.stress_mpa <= 2 * key.limit_mpa:
        return f"{load}: fit two keys, or a longer hub of {needed} mm."
    return f"{load}: even two keys are too few. It needs a longer hub of {needed} mm, or a larger shaft."


def _fit_keys(sizing: Sizing, pick: Pick, duty: Duty) -> None:
    for side, half in (("driver", pick.driver), ("driven", pick.driven)):
        if half and (key := _key_for(sizing, pick.size, half, duty)):
            half.key = key
            if _doubt(half, key):
                pick.conditions.append(_condition(side, key))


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
            _fit_keys(sizing, pick, duty)

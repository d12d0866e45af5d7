"""Across makers: which of the proposals to recommend."""

import math
from collections.abc import Iterator

from msgspec import Struct

from ...engine.catalogue.series import value_of
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Choice
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Sizing
from ...engine.numbers import show
from ...engine.trace import Note, Rank
from ..checks.envelope import mass_of
from ..sizes.keys import SOUND, key_doubt
from ..sizes.nearest import offer_of, own_offer, shortfall
from ..sizes.picks import describe, halves
from ..sources import OUR_OWN

PRECISION_TYPES = ("beam", "bellows")
_UPKEEP = {True: "maintenance-free", None: "upkeep not stated", False: "needs lubricating"}  # the best first
_FACTORS = ("starts", "reversals", "heat", "this driver")  # that a method may lack


class Mark(Struct, gc=False):
    """How a series does on one criterion: the lower the penalty, the better."""

    penalty: float
    words: str


def _is_wrong_kind(selection: Selection, sizing: Sizing) -> bool:
    kind = sizing.series.spec.type
    return (kind in PRECISION_TYPES) != selection.duty.precision and kind not in selection.scope.types


def _cautions(sizing: Sizing) -> list[Note]:
    return sizing.proposed.cautions if sizing.proposed else [*sizing.derivation.cautions, *sizing.result.cautions]


def _shared_cautions(sizings: list[Sizing]) -> set[str]:
    """The rules that caution every one of these series."""
    return set.intersection(*({note.rule for note in _cautions(sizing)} for sizing in sizings)) if sizings else set()


def _marks(selection: Selection, sizing: Sizing, shared_cautions: set[str]) -> Iterator[Mark]:
    """The criteria, the weightiest first."""
    spec, offer, precision = sizing.series.spec, offer_of(sizing), selection.duty.precision
    wrong = _is_wrong_kind(selection, sizing)
    yield Mark(wrong, ("not a precision coupling" if precision else "an instrument coupling") * wrong)
    special = spec.arrangement != "standard" and spec.arrangement not in selection.scope.arrangements
    yield Mark(special, f"a {spec.arrangement} arrangement" * special)
    yield Mark(sizing.doubted, "a figure is doubted" * sizing.doubted)
    yield Mark(sizing.falls_short, "no size for what is assumed" * sizing.falls_short)
    yield Mark(sizing.below_median, "below the median factor" * sizing.below_median)
    doubt = key_doubt(offer) if sizing.is_hopeful else SOUND
    yield Mark(doubt, ("", "a key may be overloaded", "a key is overloaded")[doubt])
    if precision:
        clamped = [half.kind for half in halves(offer)] == ["clamp", "clamp"]
        yield Mark(not spec.zero_backlash, "zero backlash" if spec.zero_backlash else "zero backlash not stated")
        yield Mark(not clamped, "clamp hubs" if clamped else "no clamp hubs")
    cautions = [note for note in _cautions(sizing) if note.rule not in shared_cautions]
    lacking = {note.short for note in cautions if note.kind == "missing factor"}
    missing = [what for what in _FACTORS if what in lacking]
    yield Mark(len(missing), f"no factor for {' or '.join(missing)}" * bool(missing))
    others = any(note.kind is None for note in cautions)  # those of a kind have their own criteria
    yield Mark(others, "has a caution" if others else "" if cautions else "no caution")
    yield Mark(list(_UPKEEP).index(spec.maintenance_free), _UPKEEP[spec.maintenance_free])
    if precision:
        stiffness = value_of(offer.assembly.at_bore("stiffness", selection.duty.larger_shaft))
        yield Mark(-(stiffness or 0), f"{show(stiffness)} Nm/rad" if stiffness else "stiffness not printed")
    mass = value_of(mass_of(offer.assembly, offer.sizing.derivation.duty))
    yield Mark(mass or math.inf, f"{show(mass)} kg" if mass else "mass not printed")


def _ahead(first: list[Mark], second: list[Mark]) -> str:
    """The first criterion on which two series differ."""
    for own, other in zip(first, second, strict=True):
        if own.penalty != other.penalty:
            return f"{own.words}, against {other.words}" if own.words else f"that one is marked down: {other.words}"
    return "they tie, and it stands first in the catalogues"


@rule("rank.recommend", Choice(selection=MATCH.selection), stage=Stage.RANK, source=OUR_OWN)
def recommend(selection: Selection) -> None:
    """Ranks the proposals and recommends the first. There are no prices.

    First the right kind: beam and bellows couplings only for a precision drive, and special arrangements only on
    request. One whose figures lint doubts comes behind.
    Then one that takes what is assumed, and one that meets the median factor, then sound keys. A precision
    drive prefers zero backlash, then clamps.
    Then the fewest missing factors (starts, reversals, heat, driver); no other caution before
    some, where one that every series has costs nothing; maintenance-free before unstated before lubricated; for a
    precision drive the stiffest; and the lowest mass, an unprinted one last.

    A precision drive is recommended nothing but a precision coupling, unless the search has none. With nothing to
    recommend, the best referred size is named, or else the rejected size that came nearest.
    """
    record, precision = selection.record, selection.duty.precision
    record.ranked_on = (
        "precision couplings, clamps, fewest cautions, stiffness, lowest mass"
        if precision
        else "kind, median factor, cautions, upkeep, lowest mass"
    )
    accepted = [sizing for sizing in selection.sizings if sizing.result.selected]
    shared = _shared_cautions(accepted)
    marks = {sizing: list(_marks(selection, sizing, shared)) for sizing in accepted}
    accepted.sort(key=lambda sizing: [mark.penalty for mark in marks[sizing]])
    record.ranking = [
        Rank(sizing.series.id, ", ".join(mark.words for mark in marks[sizing] if mark.words)) for sizing in accepted
    ]
    eligible = selection.sizings
    if precision and not selection.scope.size:
        eligible = [
            sizing for sizing in selection.sizings if not _is_wrong_kind(selection, sizing)
        ] or selection.sizings
    if (
        accepted
        and accepted[0] in eligible
        and not (precision and accepted[0].falls_short and not selection.scope.size)
    ):
        describe(selection, accepted[:1])
        record.recommended = accepted[0].result.offered
        record.ahead_because = _ahead(marks[accepted[0]], marks[accepted[1]]) if len(accepted) > 1 else ""
        return
    if accepted:
        record.cautions.append(
            selection.note("No precision coupling fits. The others that are accepted twist or have play.")
        )

    def standing(sizing: Sizing) -> tuple[float, list[float]]:
        return shortfall(own_offer(sizing).candidate), [mark.penalty for mark in _marks(selection, sizing, set())]

    hopeful = [sizing for sizing in eligible if sizing.is_hopeful]
    nearest = min(hopeful or eligible, key=standing)
    describe(selection, [nearest])
    record.nearest = nearest.result.pick

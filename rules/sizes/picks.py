"""A judged size, described as a buyer needs it."""

from collections.abc import Iterable, Iterator

from ...engine.catalogue.series import Assembly, value_of
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Offered, Wanted
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Offer, Proposed, Sizing
from ...engine.trace import Half, Note, Pick, Proposal
from ..checks.envelope import mass_of, overall_length
from ..hubs.bores import bores_of
from ..sources import OUR_OWN
from .designation import designation
from .nearest import own_offer
from .others import alternatives
from .stock import stock_remarks
from .verdicts import verdict


def halves(offer: Offer) -> Iterator[Half]:
    sizing, assembly = offer.sizing, offer.assembly
    duty, hub_bores = sizing.derivation.duty, bores_of(sizing.derivation.firing.knowledge, sizing.series)[assembly.size]
    for hub_id, shaft in zip(assembly.pair or (), (duty.driver_shaft, duty.driven_shaft), strict=False):
        hub = hub_bores[hub_id].hub
        bore = None if hub.kind == "flange" else shaft
        own, name = hub_bores[hub_id], hub.name or f"hub {hub.id}"
        yield Half(hub.id, name, hub.kind, own.bush, bore, *own.bores, own.length)


def _decided_by(sizing: Sizing, at: int) -> list[str]:
    """What stops the next size down."""
    if at == 0 or sizing.articles[at - 1][1] != sizing.articles[at][1]:
        return []
    return [check.rule for check in sizing.candidate(at - 1).objections]


def _gap(assembly: Assembly) -> float | None:
    """A table gives a gap of 0 where its hubs' lengths already hold the space between the shafts."""
    return value_of(assembly["gap"]) or None


def _describe(offer: Offer) -> Pick:
    sizing, assembly, candidate, derivation = offer.sizing, offer.assembly, offer.candidate, offer.derivation
    spec, rating, (driver, driven) = sizing.series.spec, offer.rating, [*halves(offer), None, None][:2]
    mass, diameter = mass_of(assembly, derivation.duty), assembly["diameter"]
    errata = [*derivation.errata, *(erratum for check in candidate.checks for erratum in check.errata)]
    errata += [erratum for figure in (mass, diameter) if figure for erratum in figure.errata]
    conditions = [check.condition for check in candidate.checks if check.condition] + [
        note.text for note in spec.notes if candidate.size in (note.sizes or spec.sizes)
    ]
    spacer_unknown = spec.arrangement == "spacer" and not derivation.duty.spacer
    element = next((item for item in spec.elements if item.id == candidate.element), None)
    return Pick(
        series=spec.id,
        size=candidate.size,
        element=candidate.element,
        verdict=candidate.verdict,
        name=sizing.series.name_of(candidate.size),
        designation=designation(assembly, derivation.duty),
        element_name=(element.name or element.id) if element else None,
        has_element=spec.elastomer,
        driver=driver,
        driven=driven,
        mass_kg=value_of(mass),
        diameter_mm=value_of(diameter),
        length_mm=overall_length(assembly, derivation.duty),
        rating_nm=rating,
        rating_used=derivation.required / rating if derivation.required and rating else None,
        service_factor_achieved=offer.factor_achieved,
        decided_by=_decided_by(sizing, offer.at),
        conditions=list(dict.fromkeys(conditions)),
        errata=list(dict.fromkeys(errata)),
        required_torque_nm=derivation.required,
        to_state=[*["the distance between the shaft ends"] * spacer_unknown, *spec.to_state],
        gap_mm=derivation.duty.spacer if spec.arrangement == "spacer" else _gap(assembly),
        top_speed_rpm=value_of(assembly["speed_max"]),
    )


def _describe_own(sizing: Sizing) -> Pick:
    offer = own_offer(sizing)
    sizing.result.notes += [Note(verdict.id, text, source) for text, source in stock_remarks(offer)]
    return _describe(offer)


def _proposal(selection: Selection, sizing: Sizing, proposed: Proposed) -> Proposal:
    offer, prudent = proposed.offer, proposed.offer.sizing
    is_own = offer.at == prudent.chosen
    pick, edges = (_describe_own(prudent), prudent.result.edges) if is_own else (_describe(offer), [])
    differs = prudent.derivation.required != sizing.derivation.required
    steps = [*selection.first_steps, *prudent.derivation.steps] if differs else []
    working, cautions, notes = offer.derivation.working, proposed.cautions, proposed.notes
    return Proposal(pick, offer.candidate, proposed.larger_for, working, steps, cautions, notes, edges)


def describe(selection: Selection, sizings: Iterable[Sizing]) -> None:
    """Writes each of these series' pick, alternatives and proposal into its result, unless that has been done."""
    new = [sizing for sizing in sizings if not sizing.result.pick]
    for sizing in new:
        result = sizing.result
        result.pick, result.alternatives = _describe_own(sizing), list(map(_describe, alternatives(sizing)))
        result.proposal = _proposal(selection, sizing, sizing.proposed) if sizing.proposed else None
    if selection.scope.advise:
        selection.declare(Offered(selection=selection, sizings=tuple(sizing for sizing in new if sizing.is_hopeful)))


@rule("verdict.nearest", Wanted(selection=MATCH.selection, sizings=MATCH.sizings), stage=Stage.VERDICT, source=OUR_OWN)
def wanted(selection: Selection, sizings: tuple[Sizing, ...]) -> None:
    """Describes each series' pick: its selection, else its provisional size, else the size that came nearest.

    That is the one with the least product of the ratios by which it fails.
    """
    describe(selection, sizings)

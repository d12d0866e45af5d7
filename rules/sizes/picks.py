"""A judged size, described as a buyer needs it."""

from collections.abc import Iterator

from ...engine.catalogue.series import Assembly, value_of
from ...engine.inference.sizing import Sizing
from ...engine.trace import FAIL, UNKNOWN, Half, Pick
from ..checks.envelope import mass_of, overall_length
from ..hubs.bores import bores_of
from .designation import designation


def _halves(assembly: Assembly, sizing: Sizing) -> Iterator[Half]:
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
    checks = sizing.candidate(at - 1).checks
    return [check.rule for check in checks if check.outcome == FAIL] or [c.rule for c in checks if c.outcome == UNKNOWN]


def _gap(assembly: Assembly) -> float | None:
    """A table gives a gap of 0 where its hubs' lengths already hold the space between the shafts."""
    return value_of(assembly["gap"]) or None


def describe(sizing: Sizing, at: int) -> Pick:
    assembly, candidate, derivation, spec = (
        sizing.assembly(at),
        sizing.candidate(at),
        sizing.derivation.for_element(sizing.articles[at][1]),
        sizing.series.spec,
    )
    torque, (driver, driven) = candidate.torque_check, [*_halves(assembly, sizing), None, None][:2]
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
        rating_nm=torque.limit,
        rating_used=derivation.required / torque.limit if derivation.required and torque.limit else None,
        service_factor_achieved=torque.limit / derivation.basis if torque.limit and derivation.basis else None,
        decided_by=_decided_by(sizing, at),
        conditions=list(dict.fromkeys(conditions)),
        errata=list(dict.fromkeys(errata)),
        required_torque_nm=derivation.required,
        to_state=[*["the distance between the shaft ends"] * spacer_unknown, *spec.to_state],
        gap_mm=derivation.duty.spacer if spec.arrangement == "spacer" else _gap(assembly),
        top_speed_rpm=value_of(assembly["speed_max"]),
    )

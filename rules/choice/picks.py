"""A judged size, described as a buyer needs it."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache

from ...engine.catalogue.series import Assembly, value_of
from ...engine.inference.sizing import Sizing
from ...engine.numbers import show
from ...engine.trace import FAIL, UNKNOWN, Half, Pick, Source
from ...engine.units import INCH
from ..checks.envelope import mass_of, overall_length
from ..hubs.bores import bores_of, is_inch, listed

_OPTIONAL = re.compile(r"\[([^][]*)\]")
NEAR_MISS = 0.5  # mm


@cache
def _parts(pattern: str) -> list[str]:
    """Every second one is optional."""
    return _OPTIONAL.split(pattern)


def designation(assembly: Assembly, sizing: Sizing) -> str:
    spec, duty, series = sizing.series.spec, sizing.derivation.duty, sizing.series
    code = assembly.series.cell(assembly.size, "code", assembly.element, ()) if "code" in series.figures else []
    values = {
        "size": assembly.size,
        "element": code[0].value if code and code[0].value else assembly.element,
        "spacer": duty.spacer,
    }
    bores = {"driver": duty.driver_shaft, "driven": duty.driven_shaft}
    for side, hub_id in zip(bores, assembly.pair or (), strict=False):
        hub = series.hubs[hub_id]
        own = series.cell(assembly.size, "code", None, (hub_id,)) if "code" in series.figures else []
        values[f"{side}_hub"] = own[0].value if own and own[0].hubs and own[0].value else hub.code or hub.id
        values[f"{side}_bore"] = None if hub.kind == "flange" else bores[side]
    if duty.driver_shaft and duty.driven_shaft:
        values["smaller_bore"], values["larger_bore"] = sorted((duty.driver_shaft, duty.driven_shaft))
    length = _inches if series.in_inches else "{:g}".format
    known = _Known(
        {name: length(value) if isinstance(value, float) else str(value) for name, value in values.items() if value}
    )
    parts = _parts(spec.designation or f"{spec.name} {{size}}[ {{element}}]")
    filled = [part.format_map(known) for part in parts]
    return "".join(text for at, text in enumerate(filled) if at % 2 == 0 or "\0" not in text).replace("\0", "").strip()


class _Known(dict[str, str]):
    def __missing__(self, name: str) -> str:
        return "\0"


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
        designation=designation(assembly, sizing),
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


def _inches(length: float) -> str:
    if not is_inch(length):
        return show(length / INCH)
    whole, rest = divmod(Fraction(round(length / INCH * 16), 16), 1)
    return "-".join(str(part) for part in (whole, rest) if part)


def _bore_text(bore: float) -> str:
    return f"{_inches(bore)} in ({show(bore, 1)} mm)" if is_inch(bore) else f"{show(bore, 1)} mm"


def stock_remarks(sizing: Sizing, at: int) -> Iterator[tuple[str, Source | None]]:
    """Whether each shaft is a stock bore, and any near miss between inch and metric."""
    assembly, duty = sizing.assembly(at), sizing.derivation.duty
    hub_bores = bores_of(sizing.derivation.firing.knowledge, sizing.series)[assembly.size]
    for side, hub, shaft in zip(
        ("driver", "driven"), assembly.pair or (), (duty.driver_shaft, duty.driven_shaft), strict=False
    ):
        stock, source = hub_bores[hub].stock, hub_bores[hub].stock_source
        if not stock and sizing.series.by_bore:
            standard = [figure for name in sorted(sizing.series.by_bore) for figure in assembly.run(name) if figure.at]
            stock = sorted((figure.at or 0.0, False) for figure in standard)
            source = standard[0].source if standard else None
        if not shaft or not stock:
            continue
        if listed(stock, shaft):
            yield f"The {side} shaft, {_bore_text(shaft)}, is a stock bore.", source
            continue
        near = [bore for bore, _ in stock if abs(bore - shaft) <= NEAR_MISS and is_inch(bore) != is_inch(shaft)]
        miss = f" {_bore_text(near[0])} is one: it is close, but will not fit." if near else ""
        yield f"The {side} shaft, {_bore_text(shaft)}, is not a stock bore.{miss}", source

"""What the installation asks for: room, a spacer length, an element, ATEX."""

from functools import partial

from msgspec.structs import replace

from ...engine.catalogue.series import Assembly, Figure, value_of
from ...engine.duty import Duty
from ...engine.inference.rulebook import check
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.numbers import SLACK
from ...engine.topics import Topic
from ...engine.trace import FAIL, PASS, UNKNOWN, Check, Source
from ..hubs.bores import listed
from ..sources import EACH_MAKER
from .compare import by_element, within_room


def _length(assembly: Assembly, duty: Duty) -> Check:
    if (length := overall_length(assembly, duty)) is None:  # a spacer coupling's own figure lacks the spacer
        source = assembly.page_of("length")
        return Check("size.length", UNKNOWN, None, duty.max_length, "mm", source, (), "the length is not printed")
    return within_room("size.length", assembly, "length", duty.max_length, "mm", length)


def overall_length(assembly: Assembly, duty: Duty) -> float | None:
    """A spacer coupling's length is its hubs and the distance between the shaft ends."""
    if assembly.series.spec.arrangement != "spacer":
        return figure.value if (figure := assembly["length"]) else None
    hubs = [half.value for half in assembly.halves("hub_length") if half]
    return sum(hubs) + duty.spacer if duty.spacer and len(hubs) == 2 else None


def mass_of(assembly: Assembly, duty: Duty) -> Figure | None:
    """A printed mass is for the shortest spacer; a longer one adds its mass per length."""
    mass, shortest = assembly.at_bore("mass", duty.larger_shaft), assembly["spacer_min"]
    if mass and duty.spacer and shortest and (per_metre := assembly["spacer_mass"]):
        return replace(mass, value=round(mass.value + per_metre.value * max(duty.spacer - shortest.value, 0) / 1000, 6))
    return mass


@check(
    "size.diameter",
    topic=Topic("diameter", "fit", "outer size"),
    needs="max_diameter",
    formula="outer diameter <= room",
    source=EACH_MAKER,
)
def diameter(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares each size's outer diameter with `--max-diameter`."""
    return lambda assembly: within_room("size.diameter", assembly, "diameter", duty.max_diameter, "mm")


@check(
    "size.length",
    topic=Topic("length", "fit", "outer size"),
    needs="max_length",
    formula="overall length <= room",
    source=EACH_MAKER,
)
def length(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares each size's overall length, with the hubs found for it, with `--max-length`."""
    return lambda assembly: _length(assembly, duty)


@check(
    "size.spacer",
    topic=Topic("spacer", "spacer"),
    needs="spacer",
    optional=True,
    formula="shortest <= spacer <= longest",
    source=EACH_MAKER,
)
def spacer(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares `--spacer`, the distance between the shaft ends, with the range that each size is made for.

    Where the maker lists standard lengths, any other within the range is a condition.
    """
    return lambda assembly: _spacer(assembly, duty.spacer or 0.0)


def _spacer(assembly: Assembly, wanted: float) -> Check:
    low, high = assembly["spacer_min"], assembly["spacer_max"]
    source = assembly.page_of("spacer_max")
    result = Check("size.spacer", PASS, wanted, value_of(high), "mm", source, (), None, value_of(low))
    standard = assembly.lengths("spacer_standard")
    if assembly.series.spec.arrangement != "spacer":
        result.outcome, result.note = FAIL, "this coupling has no spacer"
    elif (low and wanted * SLACK < low.value) or (high and wanted > high.value * SLACK):
        result.outcome = FAIL
    elif listed([(length, False) for length in standard], wanted):
        result.note = "a standard length"
    elif high is None and (not standard or wanted > standard[-1]):
        result.outcome, result.note = UNKNOWN, "no longest spacer is printed"
    elif low is None and standard and wanted < standard[0]:
        result.outcome, result.note = UNKNOWN, "no shortest spacer is printed"
    elif standard:
        lengths = ", ".join(f"{length:g}" for length in standard)
        result.condition = f"A {wanted:g} mm spacer is made to order; the standard ones are {lengths} mm."
    return result


@check("atex.rating", topic=Topic("ATEX", "fit"), needs="atex", formula="stated by the maker", source=EACH_MAKER)
def atex(sizing: Sizing) -> Gauge:
    """In an explosive atmosphere, passes only what the catalogue offers for it. Where it is silent, unknown."""
    return by_element(partial(_atex, sizing.assembly(0).page_of("temperature_max")))


def _atex(source: Source, assembly: Assembly) -> Check:
    spec = assembly.series.spec
    own = next((item.atex for item in spec.elements if item.id == assembly.element), None)
    stated = spec.atex if own is None else own
    result = Check("atex.rating", UNKNOWN, None, None, "", source, (), "the catalogue does not mention ATEX")
    if stated:
        result.outcome, result.note = PASS, "offered for ATEX"
        result.condition = "Order the ATEX version, and confirm its marking against the zone."
    elif stated is not None:
        result.outcome, result.note = FAIL, "not offered for ATEX"
    return result


@check(
    "element.offered",
    topic=Topic("element", "fit"),
    needs="element",
    optional=True,
    formula="the element asked for",
    source=EACH_MAKER,
)
def element(sizing: Sizing, duty: Duty) -> Gauge:
    """With `--element`, only that element is judged, and a series that is not made with it is rejected."""
    offered = bool(sizing.series.elements_for(duty.element or "", duty.material))
    note = f"{'made' if offered else 'not made'} with {duty.element}"
    if duty.material and not offered and sizing.series.spec.elastomer and not sizing.series.spec.material:
        note = f"not stated to be made with {duty.material}"
    return Check(
        "element.offered", PASS if offered else FAIL, None, None, "", sizing.assembly(0).page_of("torque"), (), note
    )

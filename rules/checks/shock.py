"""Peak torque: the shock that reaches the coupling, against its peak rating."""

from collections.abc import Callable

from msgspec.structs import replace

from ...engine.catalogue.series import Assembly, Figure
from ...engine.duty import Duty
from ...engine.inference.derivation import Derivation
from ...engine.inference.expert import NOT
from ...engine.inference.facts import DutyFact
from ...engine.inference.rulebook import Stage, check, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.numbers import SLACK, show
from ...engine.topics import Topic
from ...engine.trace import FAIL, PASS, UNKNOWN, Check, Source
from ..demand.shocks import peak_demands
from ..sources import DIN_740, EACH_MAKER
from .compare import at_most

_NEEDS_PEAK = "the maker sizes this duty by its peak"
_GIVE_PEAK = "give --driver-peak, --load-peak or --peak-torque"


def _peak_rating(assembly: Assembly, duty: Duty) -> Figure | None:
    figure = assembly.at_bore("torque_peak", duty.larger_shaft)
    if (
        figure is None
        and (multiple := assembly["peak_multiple"])
        and (rating := assembly.at_bore("torque", duty.larger_shaft))
    ):
        return Figure(multiple.value * rating.value, multiple.source, rating.errata, ceiling=rating.ceiling)
    return figure


@check(
    "torque.peak",
    topic=Topic("peak torque", "torque"),
    needs="peak",
    formula="T_Kmax >= T_S x S_z x S_t (+ T_N x S_t for a load peak); T_S = peak x M x S_A; M = J_other / (J_A + J_L)",
    source=DIN_740,
)
def peak(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares the worst shock at the coupling with each size's peak rating.

    `--peak-torque` is already at the coupling. A driver peak is a start; a load peak comes on top of the running
    torque. Each inertia includes half the coupling's, and without both inertias M is 1. With no peak rating the
    check is unknown, unless the peak is within the continuous rating, or the maker's load class itself allows for it.
    """
    return _against_peak(sizing, duty)


@rule(
    "torque.usual-peak",
    NOT(DutyFact(peak=True)),
    stage=Stage.AMEND,
    on_request=True,
    formula="T_Kmax >= usual multiple x T_N x S_z x S_t",
    source=EACH_MAKER,
)
def usual_peak(selection: Selection, derivation: Derivation, duty: Duty) -> None:
    """A method without a service factor must have a peak. Where none is given, the maker's usual one is taken.

    That holds only for the drivers and loads that the maker names. Any other duty is referred until it has a peak.
    """
    if (usual := derivation.method.spec.by_peak) is None:
        return
    classes = {kind.load_class for kind in duty.machine or ()} | ({duty.load_class} if duty.load_class else set())
    plain = not (duty.reversing or duty.motor)
    covered = plain and duty.driver in usual.drivers and classes and classes <= set(usual.classes)
    if covered:
        text = f"The peak is taken as {show(usual.usual_multiple)} x nominal, as the maker does for such a drive."
        derivation.assume(text, Source(derivation.method.spec.catalogue, usual.page))
    assumed = replace(duty, peak_torque=usual.usual_multiple * duty.nominal_torque)
    for sizing in selection.sizings_of(derivation):
        gauge = _against_peak(sizing, assumed)
        sizing.gauges["torque.peak"] = gauge if covered else _until_given(gauge)
        sizing.only_referred |= not covered


def _until_given(gauge: Callable[[Assembly], Check]) -> Gauge:
    """The usual peak can still reject a size, but not pass it."""

    def referred(assembly: Assembly) -> Check:
        if (result := gauge(assembly)).outcome != FAIL:
            result.outcome, result.note, result.short = UNKNOWN, f"{_NEEDS_PEAK}: {_GIVE_PEAK}", _NEEDS_PEAK
        return result

    return referred


def _against_peak(sizing: Sizing, duty: Duty) -> Callable[[Assembly], Check]:
    derivation, demand = sizing.derivation, peak_demands(sizing, duty)
    covered = None if duty.driver_peak or duty.load_peak else derivation.covered_peak

    def gauge(assembly: Assembly) -> Check:
        required, working, doubt = demand(assembly)
        figure = _peak_rating(assembly, duty)
        steady = assembly.at_bore("torque", duty.larger_shaft) if figure is None else None
        if figure is None and covered and required <= covered * SLACK:
            note = f"within the peak that class {derivation.load_class} allows for"
            return Check("torque.peak", PASS, required, covered, "Nm", derivation.method.list_source, (), note)
        if steady and required <= steady.value * SLACK:
            note = f"{working}; within the continuous rating"
            return at_most("torque.peak", required, steady, "Nm", assembly, "torque", doubt=doubt, note=note)
        return at_most("torque.peak", required, figure, "Nm", assembly, "torque_peak", doubt=doubt, note=working)

    return gauge

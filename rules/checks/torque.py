"""The required torque against each size's rating, and against what its clamps hold."""

from ...engine.catalogue.series import Assembly, Figure
from ...engine.duty import Duty
from ...engine.inference.derivation import Derivation
from ...engine.inference.rulebook import check
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.numbers import BORE_SLACK, SLACK, show
from ...engine.topics import Topic
from ...engine.trace import PASS, SKIPPED, UNKNOWN, Check
from ..demand.shocks import PeakDemand, peak_demands, shocks
from ..demand.torque import rating_name
from ..sources import EACH_MAKER
from .compare import at_most

_GRIPPING = ("clamp", "set-screw")  # hubs that hold by friction
_NO_GRIP_PRINTED = Check("torque.hub", SKIPPED, None, None, "", None)
_KEYED = Check("torque.hub", PASS, None, None, "", None, note="these hubs do not rely on a clamp")


@check("torque.nominal", topic=Topic("torque", "rating"), formula="T <= T_KN", source=EACH_MAKER)
def nominal(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares the required torque with each size's nominal rating, or its reversing rating for a reversing duty.

    A rating that depends on the bore is read for the larger shaft at the next standard bore up, and at the weakest
    bore when no shaft is given. A method may compare with the peak rating; the running torque must then be within any
    nominal one.
    """
    derivation, name = sizing.derivation, rating_name(sizing)
    required, doubt = derivation.required, derivation.doubts
    if doubt and all(each.doubts for each in derivation.for_every_element):
        sizing.only_referred = True
    # A user's factor below 1 must not admit a size that the running torque alone overloads.
    discounted = bool(duty.service_factor) and derivation.floor < derivation.basis
    if name in sizing.series.by_bore or discounted or doubt or derivation.by_element or name == "torque_peak":
        return lambda assembly: _rating(assembly, name, derivation.for_element(assembly.element), discounted)
    return lambda assembly: at_most("torque.nominal", required, assembly[name], "Nm", assembly, name, derivation.floor)


def _rating(assembly: Assembly, name: str, derivation: Derivation, discounted: bool) -> Check:
    duty, doubt = derivation.duty, derivation.doubt
    figure = assembly.at_bore(name, shaft := duty.larger_shaft)
    note = _rated_at(name, figure.at, shaft is None) if figure and figure.at else None
    result = at_most("torque.nominal", derivation.required, figure, "Nm", assembly, name, derivation.floor, doubt, note)
    if figure and figure.at and shaft and not (duty.driver_shaft and duty.driven_shaft):
        result.condition = f"The other shaft may be at most {figure.at:g} mm: the rating falls as the bore grows."
    if discounted and result.outcome == PASS and (result.limit or 0.0) * SLACK < derivation.basis:
        result.outcome, result.note = UNKNOWN, f"the rating is below the running torque of {show(derivation.basis)} Nm"
    steady = assembly.at_bore("torque", shaft) if name == "torque_peak" else None
    if steady and result.outcome == PASS and steady.value * SLACK < duty.nominal_torque:
        result = at_most("torque.nominal", duty.nominal_torque, steady, "Nm", assembly, "torque", note="running")
    result.short = derivation.short_doubt if result.outcome == UNKNOWN and result.note == doubt else None
    return result


def _rated_at(name: str, bore: float, weakest: bool) -> str:
    rating = "reversing rating" if name == "torque_reversing" else "rating"
    return f"{rating} at {'the weakest bore,' if weakest else 'bore'} {bore:g} mm"


def _hub_torque(assembly: Assembly, shaft: float | None) -> Figure | None:
    printed = [figure for figure in assembly.run("hub_torque") if figure.printed]
    if shaft is None:
        return max(printed, key=lambda figure: figure.value, default=None)
    below = [figure for figure in printed if (figure.at or 0) <= shaft + BORE_SLACK]
    if below or not printed:
        return below[-1] if below else None
    return Figure(printed[0].value, printed[0].source, printed[0].errata, ceiling=True)


@check(
    "torque.hub",
    topic=Topic("hub torque", "torque"),
    applies=lambda series: "hub_torque" in series.figures or any(hub.kind in _GRIPPING for hub in series.spec.hubs),
    formula="T and the peak <= hub torque",
    source=EACH_MAKER,
)
def hub(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares the required torque, or a higher shock, with what a clamp hub carries on the smaller shaft.

    That is read at the next listed bore down. A clamp that slips once no longer holds its position.
    While a shaft is not given, the smallest bore that carries the torque is a condition.
    Where a series prints no grip for its clamps or set screws, that is shown as not checked.
    """
    if "hub_torque" not in sizing.series.figures:
        hubs = sizing.series.hubs
        keyed = {pair for pair in sizing.series.all_pairs if all(hubs[hub].kind not in _GRIPPING for hub in pair)}
        return lambda assembly: _KEYED if assembly.pair in keyed else _NO_GRIP_PRINTED
    derivation, demand = sizing.derivation, peak_demands(sizing, duty) if shocks(duty) else None
    return lambda assembly: _grip(assembly, derivation.for_element(assembly.element), demand and demand(assembly))


def _grip(assembly: Assembly, derivation: Derivation, shock: PeakDemand | None) -> Check:
    shafts = [shaft for shaft in (derivation.duty.driver_shaft, derivation.duty.driven_shaft) if shaft]
    figure = _hub_torque(assembly, min(shafts, default=None))
    note = f"hub at bore {figure.at:g} mm" if figure and figure.at else None
    least, needed = derivation.floor, derivation.required
    if shock and shock.torque > least:
        least, needed = shock.torque, needed and shock.torque
        note = "; ".join(filter(None, (note, shock.working)))
    result = at_most("torque.hub", needed, figure, "Nm", assembly, "hub_torque", least, derivation.doubt, note)
    if len(shafts) < 2 and result.outcome in (PASS, UNKNOWN):
        enough = [f.at for f in assembly.run("hub_torque") if f.at and f.value * SLACK >= least]
        if enough:
            result.condition = f"Each shaft must be at least {enough[0]:g} mm for its clamp to carry the torque."
    result.short = derivation.short_doubt if result.outcome == UNKNOWN and result.note == derivation.doubt else None
    return result

"""What only SIT does, for SERVOPLUS."""

import math

from ...engine.duty import Duty
from ...engine.inference.derivation import Derivation
from ...engine.inference.rulebook import Stage, check, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.numbers import show
from ...engine.trace import SKIPPED, Check
from ..checks.compare import at_most
from ..dynamics import crossing_share
from ..sizes.nearest import own_offer

_SOURCE = "SERVOPLUS, p. 65"
_FORMULA_ERRATUM = "servoplus-acceleration-formula"


def twist(torque: float, stiffness: float) -> float:
    """Degrees from Nm and Nm/rad."""
    return math.degrees(torque / stiffness)


@check(
    "sit.acceleration",
    on_request=True,
    needs="inertias",
    formula="k x peak x J_load / (J_driver + J_load) <= T_KN",
    source=_SOURCE,
)
def acceleration(sizing: Sizing, duty: Duty) -> Gauge:
    """Compares k times the acceleration torque with the rating. A peak on the load side takes J_driver on top."""
    derivation, share = sizing.derivation, crossing_share(duty.driver_inertia or 0.0, duty.load_inertia or 0.0)
    if derivation.total_factor is None:
        return Check("sit.acceleration", SKIPPED, None, None, "", None)
    peak = max(duty.driver_peak or 0.0, duty.peak_torque or 0.0, duty.nominal_torque)
    if (duty.load_peak or 0.0) * (1 - share) > peak * share:
        peak, share = duty.load_peak or 0.0, 1 - share
        sizing.result.errata += [_FORMULA_ERRATUM] * (_FORMULA_ERRATUM in derivation.firing.knowledge.errata)
    derivation.step(
        "acceleration torque", f"{show(peak)} x {show(share)}", peak * share, "Nm", derivation.method.source
    )
    required, note = derivation.total_factor * peak * share, f"k {show(derivation.total_factor)} x {show(peak * share)}"
    return lambda assembly: at_most(
        "sit.acceleration", required, assembly["torque"], "Nm", assembly, "torque", note=note
    )


@rule("sit.twist", stage=Stage.REVIEW, on_request=True, formula="twist = 180 / pi x torque / stiffness", source=_SOURCE)
def twist_angle(selection: Selection, derivation: Derivation) -> None:
    """Gives the angle by which the chosen size winds up under the peak torque, for judging the positioning error."""
    for sizing in selection.sizings_of(derivation):
        assembly = own_offer(sizing).assembly if sizing.result.selected or sizing.result.provisional else None
        if assembly is not None and (stiffness := assembly["stiffness"]):
            working = f"size {assembly.size}: 180 / pi x {show(derivation.basis)} / {show(stiffness.value)} Nm/rad"
            derivation.step(
                "twist angle", working, twist(derivation.basis, stiffness.value), "°", derivation.method.source
            )

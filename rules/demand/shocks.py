"""The shock that a peak sends through the coupling."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...engine.catalogue.series import Assembly
from ...engine.duty import Duty
from ...engine.inference.derivation import Factor
from ...engine.inference.ondemand import OnDemand
from ...engine.inference.sizing import Sizing
from ...engine.numbers import show
from ..dynamics import crossing_share, required_peak


class Shock(NamedTuple):
    torque: float  # T_S
    running: float  # the torque that it comes on top of
    working: str


def inertias(duty: Duty, coupling: float = 0.0) -> tuple[float, float] | None:
    """The driver's and the load's, each with half the coupling's."""
    if duty.driver_inertia and duty.load_inertia:
        return duty.driver_inertia + coupling / 2, duty.load_inertia + coupling / 2
    return None


def coupling_inertia(assembly: Assembly, duty: Duty) -> float:
    figure = assembly.at_bore("inertia", duty.larger_shaft)
    return figure.value if figure else 0.0


def shocks(duty: Duty, coupling: float = 0.0) -> list[Shock]:
    found = [Shock(duty.peak_torque, 0.0, f"peak {show(duty.peak_torque)}")] if duty.peak_torque else []
    masses, factor = inertias(duty, coupling), duty.shock_factor or 1.0
    for side, peak, running in (("driver", duty.driver_peak, 0.0), ("load", duty.load_peak, duty.nominal_torque)):
        if peak:
            share = crossing_share(*(masses if side == "driver" else masses[::-1])) if masses else 1.0
            found.append(
                Shock(
                    peak * share * factor, running, f"{side} peak {show(peak)} x M {show(share)} x S_A {show(factor)}"
                )
            )
    return found


def highest_shock(duty: Duty) -> float:
    """At the coupling, before any factor for starts or heat; 0 if no peak is given."""
    return max((shock.torque + shock.running for shock in shocks(duty)), default=0.0)


def din_factor(sizing: Sizing, name: str, element: str | None) -> Factor:
    """S_t or S_z: the series' own, a stand-in for an elastomer that prints none, and 1 for all-metal."""
    derivation, label = sizing.derivation, {"temperature": "S_t", "starts": "S_z"}[name]
    if (own := derivation.for_element(element).factor(name)) and own.combine in ("multiply", "peak"):
        return own
    if not sizing.series.spec.elastomer:
        return Factor(name, 1.0, 1.0, "multiply")
    if label not in derivation.stand_in_factors:
        knowledge = derivation.firing.knowledge
        other = knowledge.methods[knowledge.conventions.shock.stand_in]
        derivation.stand_in_factors[label] = derivation.look_up(name, other, label=f"{label}, stand-in")
        derivation.assume(
            f"No {'multiplying ' if own else ''}{name} factor is printed: "
            f"{knowledge.family_of(other.id)}'s stands in as {label} "
            "for shock and vibration."
        )
    return derivation.stand_in_factors[label]


class PeakDemand(NamedTuple):
    torque: float
    working: str
    doubt: str | None


def peak_demands(sizing: Sizing, duty: Duty) -> Callable[[Assembly], PeakDemand]:
    """What the worst shock asks of any size. The factors are looked up, and enter the trace, at once."""
    derivation, by_inertia = sizing.derivation, inertias(duty) is not None
    factors = {
        element: (din_factor(sizing, "temperature", element), din_factor(sizing, "starts", element))
        for element in sizing.elements
    }
    demands: OnDemand[tuple[str | None, float], PeakDemand] = OnDemand(
        lambda key: _peak_demand(duty, derivation.for_element(key[0]).factors, *factors[key[0]], key[1])
    )
    return lambda assembly: demands[assembly.element, coupling_inertia(assembly, duty) if by_inertia else 0.0]


def _peak_demand(duty: Duty, factors: list[Factor], hot: Factor, starts: Factor, coupling: float) -> PeakDemand:
    """`coupling` is the size's own inertia."""
    further = [factor for factor in factors if factor.combine == "peak" and factor not in (hot, starts)]
    known = all(factor.value is not None for factor in (hot, starts, *further))
    doubt = None if known else "a shock factor is off the end of its table"
    demands = []
    for shock in shocks(duty, coupling):
        working = f"{shock.working} x S_z {show(starts.floor)}"
        working += "".join(f" x {factor.name} {show(factor.floor)}" for factor in further)
        working = f"({working} + {show(shock.running)})" if shock.running else working
        torque = required_peak(
            shock.torque * math.prod(factor.floor for factor in further), starts.floor, hot.floor, shock.running
        )
        demands.append(PeakDemand(torque, f"{working} x S_t {show(hot.floor)}", doubt))
    return max(demands)

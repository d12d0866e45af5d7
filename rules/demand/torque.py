"""The torque that a coupling must carry."""

import math
from copy import copy

from ...engine.duty import Duty
from ...engine.errors import IncompleteRun
from ...engine.inference.derivation import Derivation, Factor, off_the_table
from ...engine.inference.expert import MATCH, W
from ...engine.inference.facts import DutyFact, FactorFact, RequiredTorque
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Sizing
from ...engine.numbers import show
from ...engine.units import KW_RPM_TO_NM, torque_from
from ..sources import EACH_MAKER, OUR_OWN


@rule("torque.running", DutyFact(speed=W()), stage=Stage.START, formula="T_N = 9550 x P / n", source=EACH_MAKER)
def running(selection: Selection, duty: Duty) -> None:
    """Works out the nominal torque from the driver's power and speed, unless it is given.

    A variable-speed drive gives its full torque at its base speed.
    """
    torque = selection.record.nominal_torque_nm = duty.nominal_torque
    from_power = duty.power is not None and torque == torque_from(duty.power, duty.rated_speed)
    working = (
        f"{KW_RPM_TO_NM:g} x {show(duty.power or 0, 2)} kW / {show(duty.rated_speed, 2)} rpm"
        if from_power
        else "as given"
    )
    for derivation in selection.derivations:
        derivation.step(
            "nominal torque",
            working,
            torque,
            "Nm",
            derivation.method.source if from_power and derivation.method.spec.prints_formula else None,
        )


@rule("torque.unknown", DutyFact(unloaded=True), stage=Stage.START, source=OUR_OWN)
def unknown(selection: Selection) -> None:
    """With shafts alone, no size is accepted: those that take the shafts are listed with what they would carry."""
    for derivation in selection.derivations:
        derivation.refer("no torque or speed is given")


def _basis(derivation: Derivation, duty: Duty) -> float:
    basis, source = derivation.method.spec.basis, derivation.method.source
    if basis == "absorbed" and duty.absorbed_power:
        torque = torque_from(duty.absorbed_power, duty.rated_speed)
        working = f"{KW_RPM_TO_NM:g} x {show(duty.absorbed_power, 2)} kW / {show(duty.rated_speed, 2)} rpm"
        derivation.step("absorbed torque", working, torque, "Nm", source)
        return torque
    if basis == "peak":
        if peak := max(duty.peak_torque or 0.0, duty.driver_peak or 0.0, duty.load_peak or 0.0):
            derivation.step("peak torque", "the highest given", peak := max(peak, duty.nominal_torque), "Nm", source)
            return peak
        derivation.caution(
            "The maker sizes by peak torque. None was given, so the nominal torque stands for it.", source
        )
    return duty.nominal_torque


def rating_name(sizing: Sizing) -> str:
    """A series that prints one rating uses it either way."""
    series, duty = sizing.series, sizing.derivation.duty
    if sizing.derivation.method.spec.rating == "peak":
        return "torque_peak"
    reversing = "torque_reversing" in series.figures and (duty.reversing or "torque" not in series.figures)
    return "torque_reversing" if reversing else "torque"


def total(factors: list[Factor]) -> tuple[float, str]:
    """The total factor, a missing one taken at its floor, and its sum as text."""
    service = max(factor.floor for factor in factors if factor.combine in ("service", "at-least"))
    added = [service, *(factor.floor for factor in factors if factor.combine == "add" and factor.floor)]
    multiplied = [factor.floor for factor in factors if factor.combine == "multiply"]
    first = f"({' + '.join(map(show, added))})" if len(added) > 1 else show(service)
    return math.fsum(added) * math.prod(multiplied), " x ".join([first, *map(show, multiplied)])


def _multiply(derivation: Derivation, label: str) -> None:
    factor, working = total(derivation.factors)
    derivation.working = working = f"{show(derivation.basis)} x {working}"
    # Rounding far below any printed digit keeps 286.5 x 2.625 from ending in ...0001.
    derivation.floor = float(f"{derivation.basis * factor:.13g}")
    if all(factor.value is not None or factor.combine == "peak" for factor in derivation.factors):
        derivation.total_factor, derivation.required = round(factor, 12), derivation.floor
    else:
        derivation.total_factor = derivation.required = None
        working = f"not known; at least {working} = {show(derivation.floor)} Nm"
    derivation.step(label, working, derivation.required, "Nm", derivation.method.source)


def _for_other_elements(derivation: Derivation) -> None:
    """Works the sum again for each element that stands in another column of a factor table."""
    tables = [factor.table for factor in derivation.factors if factor.table and "element" in factor.table.keys]
    alike: dict[tuple[float | None, ...], list[str]] = {}
    for element in derivation.elements:
        cells = (derivation.find(table, derivation.given() | {"element": element}) for table in tables)
        alike.setdefault(tuple(cell and cell.value for cell in cells), []).append(element)
    for elements in list(alike.values())[1:]:
        other, which = copy(derivation), f"with {' or '.join(elements)}"  # it writes into the same steps
        other.elements, other.by_element = elements, {}
        other.factors = [
            other.look_up(factor.name, label=f"{factor.name} factor {which}") if factor.table in tables else factor
            for factor in derivation.factors
        ]
        standards_own = [off_the_table(table.name) for table in tables]
        other.doubts = [doubt for doubt in derivation.doubts if doubt[0] not in standards_own]
        _multiply(other, f"required torque {which}")
        if other.required is None:
            other.refer("a table has no factor for this element at this duty")
        derivation.by_element |= dict.fromkeys(elements, other)


@rule(
    "torque.required",
    FactorFact(derivation=MATCH.derivation, name="service"),
    stage=Stage.REQUIRE,
    formula="T = T_N x (service factor + additions) x other factors",
    source=EACH_MAKER,
)
def required(selection: Selection, derivation: Derivation, duty: Duty) -> None:
    """Multiplies the torque by the method's factors.

    A method may start from the absorbed power or the peak torque. Where a factor is off the end of its table the
    required torque is not known; the least that it can be still rejects the sizes below it. Where a factor goes
    by element, each element has its own required torque.
    """
    for name, rule_id in derivation.method.factor_rules.items():
        if derivation.factor(name) is None:
            if selection.rules[rule_id].pack is None:
                raise IncompleteRun(f"{rule_id} did not report the {name} factor of {derivation.method.id}")
            derivation.refer(f"the rule {rule_id} did not report the {name} factor")
    derivation.basis = _basis(derivation, duty)
    _multiply(derivation, "required torque")
    _for_other_elements(derivation)
    derivation.firing.declare(RequiredTorque(derivation=derivation, value=derivation.required))

"""Results that a small change would overturn."""

import math
from collections.abc import Iterator

from ...engine.catalogue.factortables import BAND_UNITS, Band, KeyValue
from ...engine.inference.derivation import Derivation
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Read
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.numbers import show
from ...engine.trace import PASS
from ..demand.torque import total
from ..sizes.nearest import own_offer
from ..sizes.others import size_for
from ..sources import OUR_OWN

_RATED = ("rating", "torque", "speed", "misalignment")
CLOSE_TO_RATING = 0.95
NEAR_EDGE = 0.1  # of the edge's value
NEAR_TEMPERATURE = 3.0  # K


def _next_steps(derivation: Derivation) -> Iterator[tuple[str, dict[str, KeyValue]]]:
    """One step from the duty: across a band edge that is near or assumed, or to the next class or driver."""
    duty, given, method = derivation.duty, derivation.given(), derivation.method
    seen = set()
    for factor in (factor for factor in derivation.factors if factor.combine != "peak"):
        entry = derivation.find(factor.table, given) if factor.table else None
        for key, band in zip(factor.table.keys, entry.conditions, strict=True) if factor.table and entry else ():
            value, assumed = given[key], key in duty.assumed
            if key == "cylinders" and assumed and duty.cylinders:
                yield f"The cylinders are assumed. With {duty.cylinders[-1] + 1}", {key: duty.cylinders[-1] + 1}
            if key not in BAND_UNITS or not isinstance(band, Band) or not isinstance(value, int | float):
                continue
            for edge, beyond, word in ((band.high, band.high + 1e-6, "Above"), (band.low, band.low, "At")):
                if key == "hours" and (beyond > 24 or beyond < derivation.least_hours):
                    continue
                near = abs(value - edge) <= (NEAR_TEMPERATURE if key == "temperature" else NEAR_EDGE * abs(edge))
                if math.isfinite(edge) and (near or assumed) and not band.holds(beyond) and (key, edge) not in seen:
                    seen.add((key, edge))
                    why = "is assumed" if assumed else "is at a band edge" if value == edge else "is near a band edge"
                    yield f"{show(value)} {BAND_UNITS[key]} {why}. {word} {show(edge)}", {key: beyond}
    if derivation.load_class and "service" in method.tables and duty.service_factor is None:
        if milder := derivation.milder_class:
            yield f"The most severe reading of the machine is assumed. In class {milder}", {"class": milder}
        elif derivation.class_assumed and (at := method.classes.index(derivation.load_class)):
            yield (
                f"Class {derivation.load_class} is assumed. In class {method.classes[at - 1]}",
                {"class": method.classes[at - 1]},
            )


def _required_after(derivation: Derivation, change: dict[str, KeyValue]) -> float | None:
    given, factors = derivation.given() | change, []
    for factor in derivation.factors:
        if factor.table and not change.keys().isdisjoint(factor.table.keys):
            entry = factor.table.find(given) if "cylinders" in change else derivation.find(factor.table, given)
            if entry is None or entry.value is None:
                return None
            factor = factor._replace(floor=entry.value)
        factors.append(factor)
    return derivation.basis * total(factors)[0]


def _steps(derivation: Derivation) -> list[tuple[str, float | None]]:
    return [(text, _required_after(derivation, change)) for text, change in _next_steps(derivation)]


@rule("review.edges", Read(selection=MATCH.selection), stage=Stage.REVIEW, source=OUR_OWN)
def edges(selection: Selection) -> None:
    """Flags a selection that uses more than 95 % of a rating, or whose size one step of a factor would change.

    The steps tried are the next band of any assumed input, the next band of an input within 10 % (or 3 K) of its
    edge, and the next milder class where the class is assumed.
    """
    for derivation in selection.derivations:
        sizings = [sizing for sizing in selection.sizings_of(derivation) if sizing.result.selected]
        steps = _steps(derivation) if sizings else []
        for sizing in sizings:
            result, offer = sizing.result, own_offer(sizing)
            for check in offer.candidate.checks:
                if (check.outcome == PASS and check.limit and check.topic.subject in _RATED) and (
                    share := (check.required or 0) / check.limit
                ) > CLOSE_TO_RATING:
                    result.edges.append(
                        selection.note(f"{check.rule} uses {share * 100:.1f} % of its limit.", check.source)
                    )
            for text, required in steps if offer.derivation is derivation else _steps(offer.derivation):
                if required is None:
                    result.edges.append(selection.note(f"{text} the maker gives no factor."))
                elif selection.scope.size:
                    if required > (offer.rating or math.inf):
                        result.edges.append(
                            selection.note(f"{text} it needs {show(required)} Nm, which is too much for it.")
                        )
                elif (size := size_for(sizing, required)) != result.selected:
                    outcome = f"size {size}" if size else "no size fits"
                    result.edges.append(selection.note(f"{text} it needs {show(required)} Nm: {outcome}."))

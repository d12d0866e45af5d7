"""What only DESCH does."""

from ...engine.inference.derivation import Derivation
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.numbers import number, show
from ..demand.torque import total
from ..sizes.others import size_for


@rule(
    "desch.frequent-starts",
    stage=Stage.ADJUST,
    on_request=True,
    formula="fB + addition",
    source="Radius-Radpol 2015, p. 14",
)
def frequent_starts(derivation: Derivation) -> None:
    """Flex adds to its service factor for frequent starts, where others multiply. Past its table, ask DESCH."""
    derivation.apply("frequent starts")


@rule("desch.example-factor", stage=Stage.REVIEW, on_request=True, source="Radius-Radpol 2015, pp. 34, 36, 48 and 50")
def example_factor(selection: Selection, derivation: Derivation) -> None:
    """The worked examples of Habix and Hadeflex each use the other's class M factor; the tables govern.

    Whenever that cell is used, this names the size that the example's factor would give. A larger one is a caution.
    """
    service = derivation.factor("service")
    for erratum in map(derivation.firing.knowledge.errata.__getitem__, derivation.errata):
        printed = number(erratum.printed)
        if printed is None or service is None or service.table is None or derivation.required is None:
            continue
        other = (
            derivation.basis * total([f._replace(floor=printed) if f is service else f for f in derivation.factors])[0]
        )
        for sizing in selection.sizings_of(derivation):
            size = size_for(sizing, other)
            gives = f"size {size}" if size else "too much for this size" if selection.scope.size else "no size"
            text = (
                f"The worked example takes {erratum.printed} for the table's {erratum.used}: {show(other)} Nm, {gives}."
            )
            larger = other > derivation.required and sizing.result.selected not in (None, size)
            (sizing.caution if larger else sizing.remark)(text, sizing.series.source(erratum.page))

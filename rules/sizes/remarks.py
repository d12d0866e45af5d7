"""The remarks and footnotes that a catalogue prints beside its tables."""

from ...engine.catalogue.series import Assembly
from ...engine.catalogue.spec import Advice
from ...engine.duty import Duty
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Choice
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ..sources import EACH_MAKER
from .nearest import offer_of


def _fits_duty(remark: Advice, duty: Duty, machines: set[str]) -> bool:
    return (
        (not remark.machines or not machines.isdisjoint(remark.machines))
        and machines.isdisjoint(remark.other_than)
        and (not remark.drivers or duty.driver in remark.drivers)
        and (not remark.given or bool(getattr(duty, remark.given, None)))
        and (remark.hotter_than is None or duty.temperature > remark.hotter_than)
    )


def _fits_size(remark: Advice, assembly: Assembly) -> bool:
    return (
        (not remark.sizes or assembly.size in remark.sizes)
        and (not remark.elements or assembly.element in remark.elements)
        and (not remark.hubs or any(hub in remark.hubs for hub in assembly.pair or ()))
    )


@rule("choice.remarks", Choice(selection=MATCH.selection), stage=Stage.COMPARE, source=EACH_MAKER)
def printed_remarks(selection: Selection, duty: Duty) -> None:
    """Passes on each printed remark that holds for the size and the duty.

    One that the duty calls forth is a note or a caution. One that always holds is kept for the explanation.
    """
    machines = {name for kind in duty.machine or () for name in (kind.name, kind.machine)}
    for sizing in (sizing for sizing in selection.sizings if sizing.is_hopeful):
        result, series, assembly = sizing.result, sizing.series, offer_of(sizing).assembly
        for remark in (*sizing.derivation.method.spec.remarks, *series.spec.remarks):
            if _fits_size(remark, assembly) and _fits_duty(remark, duty, machines):
                particular = remark.machines or remark.drivers or remark.given or remark.hotter_than is not None
                if remark.kind == "caution":
                    sizing.caution(remark.text, series.source(remark.page))
                elif particular:
                    sizing.remark(remark.text, series.source(remark.page))
                else:
                    result.remarks.append(selection.note(remark.text, series.source(remark.page)))

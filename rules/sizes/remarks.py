"""The remarks and footnotes that a catalogue prints beside its tables."""

from ...engine.catalogue.spec import Advice
from ...engine.duty import Duty
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Offered
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Sizing
from ...engine.trace import Pick
from ..sources import EACH_MAKER


def _fits_duty(remark: Advice, duty: Duty) -> bool:
    machines = {name for kind in duty.machine or () for name in (kind.name, kind.machine)}
    return (
        (not remark.machines or not machines.isdisjoint(remark.machines))
        and machines.isdisjoint(remark.other_than)
        and (not remark.drivers or duty.driver in remark.drivers)
        and (not remark.given or bool(getattr(duty, remark.given, None)))
        and (remark.hotter_than is None or duty.temperature > remark.hotter_than)
    )


def _fits_pick(remark: Advice, pick: Pick) -> bool:
    return (
        (not remark.sizes or pick.size in remark.sizes)
        and (not remark.elements or pick.element in remark.elements)
        and (not remark.hubs or any(half and half.hub in remark.hubs for half in (pick.driver, pick.driven)))
    )


@rule(
    "choice.remarks", Offered(selection=MATCH.selection, sizings=MATCH.sizings), stage=Stage.COMPARE, source=EACH_MAKER
)
def printed_remarks(selection: Selection, sizings: tuple[Sizing, ...], duty: Duty) -> None:
    """Passes on each printed remark that holds for the size and the duty.

    One that the duty calls forth is a note or a caution. One that always holds is kept for the explanation.
    """
    for sizing in sizings:
        result, series = sizing.result, sizing.series
        if not (pick := result.offered):
            continue
        for remark in (*sizing.derivation.method.spec.remarks, *series.spec.remarks):
            if _fits_pick(remark, pick) and _fits_duty(remark, duty):
                particular = remark.machines or remark.drivers or remark.given or remark.hotter_than is not None
                if remark.kind == "caution":
                    sizing.caution(remark.text, series.source(remark.page))
                elif particular:
                    sizing.remark(remark.text, series.source(remark.page))
                else:
                    result.remarks.append(selection.note(remark.text, series.source(remark.page)))

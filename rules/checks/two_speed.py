"""A drive with a second duty, such as a two-speed motor."""

from msgspec.structs import replace

from ...engine.duty import Duty
from ...engine.inference.rulebook import check
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.trace import FAIL, PASS, UNKNOWN, Candidate, Check
from ..sources import OUR_OWN


@check("duty.other-speed", needs="other_duty", optional=True, formula="accepted at both duties", source=OUR_OWN)
def other_speed(sizing: Sizing, duty: Duty) -> Gauge:
    """Carries over each size's verdict at the other duty of a drive list's two-speed motor.

    That duty is judged first, by the same rules. The check shown is the first that failed or was unknown there.
    """
    other = sizing.scope.other[sizing.series.id]
    sizing.result.cautions += [
        note for note in other.cautions if note not in sizing.derivation.cautions + sizing.result.cautions
    ]
    candidates = {(candidate.size, candidate.element): candidate for candidate in other.candidates}
    return lambda assembly: _carried_over(candidates[assembly.size, assembly.element], duty)


def _carried_over(candidate: Candidate, duty: Duty) -> Check:
    outcome = {"accepted": PASS, "refer": UNKNOWN, "rejected": FAIL}[candidate.verdict]
    first = next(item for item in candidate.checks if item.outcome == outcome)
    note = f"{first.rule} at {duty.other_duty}" + (f"; {first.note}" if first.note and outcome != PASS else "")
    conditions = (item.condition for item in candidate.checks if item.topic.subject in ("speed", "vibration"))
    condition = next(filter(None, conditions), None)
    return replace(first, rule="duty.other-speed", note=note, condition=condition, pack=None, short=None)

"""A replacement against the coupling that it replaces."""

from ...engine.catalogue.knowledge import Knowledge
from ...engine.catalogue.series import Assembly
from ...engine.duty import Duty
from ...engine.inference.rulebook import check
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.replacement import Like
from ...engine.topics import Topic
from ...engine.trace import FAIL, PASS, UNKNOWN, Check
from ..hubs.bores import largest_bore
from ..sources import OUR_OWN
from .compare import at_most

_RULE = "replace.like"


def _against(knowledge: Knowledge, assembly: Assembly, like: Like, duty: Duty) -> Check:
    rating = assembly.at_bore("torque", duty.larger_shaft) or assembly.at_bore("torque_reversing", duty.larger_shaft)
    checks = [
        at_most(_RULE, needed, figure, unit, assembly, name, note=what)
        for needed, figure, unit, name, what in (
            (like.torque_nm, rating, "Nm", "torque", "rating"),
            (like.top_speed_rpm, assembly["speed_max"], "rpm", "speed_max", "top speed"),
        )
        if needed
    ]
    if like.largest_bore_mm:
        bore = largest_bore(knowledge, assembly.series, assembly.size)
        outcome = UNKNOWN if bore is None else PASS if bore >= like.largest_bore_mm else FAIL
        checks.append(Check(_RULE, outcome, like.largest_bore_mm, bore, "mm", None, note="largest bore"))
    worst = (result for outcome in (FAIL, UNKNOWN, PASS) for result in checks if result.outcome == outcome)
    return next(worst, Check(_RULE, PASS, None, None, "", None))


@check(
    _RULE,
    topic=Topic("the old one's", "likeness"),
    needs="like",
    optional=True,
    formula="rating, top speed and largest bore >= the old coupling's",
    source=OUR_OWN,
)
def like_the_old(sizing: Sizing, duty: Duty) -> Gauge:
    """For `replace`, asks at least the old coupling's rating, and with no duty its top speed.

    While the shafts are not known, it also asks for a hub that takes the old coupling's largest bore.
    """
    knowledge, like = sizing.derivation.firing.knowledge, duty.like
    assert like is not None
    return lambda assembly: _against(knowledge, assembly, like, duty)

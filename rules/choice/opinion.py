"""A second opinion: what the other makers' methods ask of the same duty."""

from statistics import median

from ...engine.duty import Duty
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Choice
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.numbers import SLACK, show
from ...engine.trace import Opinion, SecondOpinion
from ..sizes.nearest import offer_of
from ..sizes.others import accepted_size_for
from ..sources import OUR_OWN

FEWEST = 3  # methods, for a median to mean anything


def _asked(selection: Selection, duty: Duty) -> SecondOpinion | None:
    asked = {
        derivation.method.id: Opinion(derivation.method.id, derivation.total_factor)
        for derivation in selection.derivations
        if derivation.total_factor and derivation.method.gives_opinion
    }
    if len(asked) < FEWEST or duty.precision or duty.service_factor:
        return None
    factors = [opinion.factor for opinion in asked.values()]
    return SecondOpinion(min(factors), round(median(factors), 9), max(factors), list(asked.values()))


@rule(
    "choice.second-opinion",
    Choice(selection=MATCH.selection),
    stage=Stage.COMPARE,
    formula="rating / torque >= median of the methods' total factors",
    source=OUR_OWN,
)
def second_opinion(selection: Selection, duty: Duty) -> None:
    """Compares the factor that each proposal achieves with the median of those that all makers' methods ask.

    Each method counts once, in the search or not. Left out are stand-ins, methods that size by the peak, and those
    with no factor for this duty. A proposal below the median says so, names the size that meets it, and ranks behind.
    There is no second opinion on a precision drive, or on your own service factor.
    """
    opinion = selection.record.second_opinion = selection.scope.opinion or _asked(selection, duty)
    if opinion is None:
        return
    usual = opinion.median
    for sizing in (sizing for sizing in selection.sizings if sizing.result.selected):
        offer = offer_of(sizing)
        if (achieved := offer.factor_achieved) and achieved * SLACK < usual:
            size = accepted_size_for(offer, usual * sizing.derivation.basis)
            remedy = (
                "" if selection.scope.size else f" Size {size} would meet it." if size else " No size would meet it."
            )
            sizing.below_median = True
            text = f"It achieves a factor of {achieved:.2f}, below the makers' median of {show(usual)}.{remedy}"
            sizing.caution(text, short="low factor", kind="shortcoming")

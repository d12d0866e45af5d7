"""What a fitter wants to know of a chosen size, beyond its verdict."""

from ...engine.catalogue.series import Assembly
from ...engine.duty import Duty
from ...engine.inference.expert import MATCH
from ...engine.inference.facts import Offered
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.inference.sizing import Sizing
from ...engine.trace import Pick
from ..checks.misalignment import KINDS, printed_limit
from ..checks.modes import running_modes, stiffnesses, torsion_of
from ..shafting import wind_up
from ..sources import EACH_MAKER
from .nearest import offer_of


def _twist(pick: Pick, assembly: Assembly, duty: Duty) -> None:
    """By the stiffness printed for the next load down, which gives the larger angle."""
    torque = duty.nominal_torque or pick.rating_nm
    if (printed := stiffnesses(assembly, duty)) and torque and pick.rating_nm:
        stiffness = ([figure for figure, load in printed if load <= torque / pick.rating_nm] or [printed[0][0]])[-1]
        pick.stiffness_nm_per_rad, pick.wind_up_deg = stiffness.value, wind_up(torque, stiffness.value)


def _lighter_if_skipped(sizing: Sizing, pick: Pick) -> None:
    """Keeping a resonance out of the whole speed range can take a far larger size than skipping some speeds."""
    for candidate in sizing.candidates:
        if (candidate.size, candidate.element) == (pick.size, pick.element):
            return
        open_checks = candidate.objections
        if candidate.verdict == "refer" and all(check.topic.subject == "vibration" for check in open_checks):
            sizing.remark(f"Size {candidate.size} would do, but {open_checks[0].short or open_checks[0].note}.")
            return


@rule(
    "choice.particulars",
    Offered(selection=MATCH.selection, sizings=MATCH.sizings),
    stage=Stage.COMPARE,
    formula="wind-up = T_N / stiffness",
    source=EACH_MAKER,
)
def particulars(selection: Selection, sizings: tuple[Sizing, ...], duty: Duty) -> None:
    """Adds to each size that is put forward its wind-up, its misalignment limits and its resonances, where printed."""
    for sizing in sizings:
        result = sizing.result
        if not (pick := result.offered):
            continue
        assembly = offer_of(sizing).assembly
        _twist(pick, assembly, duty)
        limits = {kind: printed_limit(assembly, kind, duty.speed) for kind in KINDS}
        pick.tolerates = {kind: figure.value for kind, figure in limits.items() if figure and not figure.ceiling}
        if duty.excitation_order and (modes := running_modes(assembly, duty)):
            pick.torsion = torsion_of(modes, duty, selection.knowledge.conventions.shock)
        if duty.lowest_speed is not None and result.selected:
            _lighter_if_skipped(sizing, pick)

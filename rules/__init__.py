"""The rules, in the order of the reasoning: the demand, the checks, the choice, and what only one maker does."""

from ..engine.inference.rulebook import Rule, rules_in
from .checks import bans, envelope, likeness, misalignment, shock, speed, temperature, torque, two_speed, vibration
from .choice import cautions, doubts, drivetrain, opinion, proposals, prudence, ranking, sensitivity
from .demand import classes, factors, gearbox, house
from .demand import torque as required_torque
from .hubs import fitting as hubs
from .makers import challenge, desch, fcmd, sit
from .sizes import keys, particulars, picks, remarks, verdicts

_DEMAND = (gearbox, classes, factors, required_torque, house)
# A size lists its checks in this order.
_CHECKS = (torque, shock, speed, hubs, temperature, misalignment, envelope, vibration, two_speed, likeness, bans)
_CHOICE = (
    cautions,
    doubts,
    drivetrain,
    verdicts,
    picks,
    sensitivity,
    prudence,
    proposals,
    opinion,
    keys,
    particulars,
    remarks,
    ranking,
)
_MODULES = (*_DEMAND, *_CHECKS, *_CHOICE, desch, challenge, fcmd, sit)
BUILT_IN: list[Rule] = list(dict.fromkeys(rule for module in _MODULES for rule in rules_in(vars(module))))

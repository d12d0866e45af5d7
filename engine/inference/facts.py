"""The facts that rules match on. `derivation` is one method's derivation and `selection` the whole selection."""

from .expert import Fact

GROUPS = ("shaft", "misalignment", "peak", "excitation", "inertias")
# These inputs hold a tuple. So that a pattern can ask for one value, the fact also has a field for each.
SEVERAL = ("cylinders", "excitation_order", "series", "type", "arrangement")


def member(name: str, value: object) -> str:
    return f"{name}={value:g}" if isinstance(value, int | float) else f"{name}={value}"


class DutyFact(Fact):
    """Each input that was given or assumed, by its name in a duty file and in SI units.

    `shaft`, `misalignment`, `peak`, `excitation` and `inertias` are there when any input of that group is.
    """


class Gearbox(Fact):
    """`selection`, `side`: the duty is still the driver's, and has to be taken to that side of the gearbox."""


class Search(Fact):
    """`selection`: the series to judge."""


class MethodFact(Fact):
    """`derivation`, and as a field the id of each optional rule that its method or a house rule calls for."""


class LoadClass(Fact):
    """`derivation`, `value`: the class in that maker's terms, or None where only a service factor is given."""


class FactorFact(Fact):
    """`derivation`, `name`, `value`: a factor; None where the table has none for this duty."""


class RequiredTorque(Fact):
    """`derivation`, `value`: Nm; None where a factor is missing."""


class Fitted(Fact):
    """`selection`: any size can be given its hubs."""


class Choice(Fact):
    """`selection`: the sizes have been judged, again with any prudent assumptions, and it remains to choose."""


class Wanted(Fact):
    """`selection`, `sizings`: series whose picks someone is about to look at."""


class Offered(Fact):
    """`selection`, `sizings`: series whose picks may be put before the user, and have just been described."""


class Read(Fact):
    """`selection`: the choice is made, and someone wants the whole trace."""


class Judged(Fact):
    """`selection`: every series has its selection, if it has one."""

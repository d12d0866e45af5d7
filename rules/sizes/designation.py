"""A size's name on an order, in its maker's form."""

import re
from fractions import Fraction
from functools import cache

from ...engine.catalogue.series import Assembly
from ...engine.duty import Duty
from ...engine.numbers import show
from ...engine.units import INCH
from ..hubs.bores import is_inch

_OPTIONAL = re.compile(r"\[([^][]*)\]")


@cache
def _parts(pattern: str) -> list[str]:
    """Every second one is optional."""
    return _OPTIONAL.split(pattern)


def designation(assembly: Assembly, duty: Duty) -> str:
    series, spec = assembly.series, assembly.series.spec
    code = series.cell(assembly.size, "code", assembly.element, ()) if "code" in series.figures else []
    values = {
        "size": assembly.size,
        "element": code[0].value if code and code[0].value else assembly.element,
        "spacer": duty.spacer,
    }
    bores = {"driver": duty.driver_shaft, "driven": duty.driven_shaft}
    for side, hub_id in zip(bores, assembly.pair or (), strict=False):
        hub = series.hubs[hub_id]
        own = series.cell(assembly.size, "code", None, (hub_id,)) if "code" in series.figures else []
        values[f"{side}_hub"] = own[0].value if own and own[0].hubs and own[0].value else hub.code or hub.id
        values[f"{side}_bore"] = None if hub.kind == "flange" else bores[side]
    if duty.driver_shaft and duty.driven_shaft:
        values["smaller_bore"], values["larger_bore"] = sorted((duty.driver_shaft, duty.driven_shaft))
    length = in_inches if series.in_inches else "{:g}".format
    known = _Known(
        {name: length(value) if isinstance(value, float) else str(value) for name, value in values.items() if value}
    )
    parts = _parts(spec.designation or f"{spec.name} {{size}}[ {{element}}]")
    filled = [part.format_map(known) for part in parts]
    return "".join(text for at, text in enumerate(filled) if at % 2 == 0 or "\0" not in text).replace("\0", "").strip()


class _Known(dict[str, str]):
    def __missing__(self, name: str) -> str:
        return "\0"


def in_inches(length: float) -> str:
    if not is_inch(length):
        return show(length / INCH)
    whole, rest = divmod(Fraction(round(length / INCH * 16), 16), 1)
    return "-".join(str(part) for part in (whole, rest) if part)

"""What only Challenge does."""

from ...engine.duty import Duty
from ...engine.inference.derivation import Derivation
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.numbers import show
from ...engine.units import KW_RPM_TO_NM
from ..sizes.nearest import own_offer


@rule(
    "challenge.design-power",
    stage=Stage.REVIEW,
    on_request=True,
    formula="design power = kW x factor",
    source="Challenge HRC, p. 244",
)
def design_power(selection: Selection, derivation: Derivation, duty: Duty) -> None:
    """Shows the sum in kW, as Challenge prints it. Its ratings are constant torque, so the torque check decides."""
    if derivation.total_factor is None:
        return
    power = derivation.basis * duty.rated_speed / KW_RPM_TO_NM
    working = f"{show(power)} kW x {show(derivation.total_factor)}"
    derivation.step("design power", working, round(power * derivation.total_factor, 9), "kW", derivation.method.source)
    for sizing in selection.sizings_of(derivation):
        offer = own_offer(sizing)
        if rating := offer.rating:
            power, assembly = rating * duty.rated_speed / KW_RPM_TO_NM, offer.assembly
            text = f"Size {assembly.size} carries {show(power)} kW at {show(duty.rated_speed)} rpm"
            printed = [
                figure for figure in assembly.run("power") if figure.printed and (figure.at or 0) <= duty.rated_speed
            ]
            if printed:
                text += f"; the table prints {show(printed[-1].value)} kW at {show(printed[-1].at or 0)} rpm"
                sizing.result.errata += printed[-1].errata
            sizing.remark(f"{text}.", assembly.page_of("power"))

"""No input is ignored in silence: what a maker has no rule for is said."""

from ...engine.duty import Duty
from ...engine.inference.expert import MATCH, W
from ...engine.inference.facts import DutyFact, Judged
from ...engine.inference.rulebook import Stage, rule
from ...engine.inference.selection import Selection
from ...engine.numbers import show
from ..sizes.nearest import own_offer
from ..sources import DIN_740, OUR_OWN


@rule("caution.starts", DutyFact(starts=MATCH.starts), stage=Stage.ADJUST, source=OUR_OWN)
def frequent_starts(selection: Selection, starts: float) -> None:
    """Above 25 starts an hour, cautions each series whose maker has no rule for starts."""
    for derivation in selection.derivations if starts > selection.knowledge.conventions.starts else ():
        if "starts" not in derivation.method.keys and "starts" not in derivation.method.spec.covers:
            derivation.caution(
                f"The maker has no factor for frequent starts: {show(starts)} an hour may need a larger size.",
                lacking="starts",
            )


@rule("caution.driver", DutyFact(driver=MATCH.driver), stage=Stage.ADJUST, source=OUR_OWN)
def driver(selection: Selection, driver: str) -> None:
    """Cautions a series whose factors take no account of an engine, or that is meant for another kind of driver."""
    for derivation in selection.derivations:
        if (
            driver == "engine"
            and "driver" not in derivation.method.keys
            and "engine" not in derivation.method.spec.covers
        ):
            derivation.caution(
                "The maker has no factor for an engine as driver: its uneven torque may need a larger size.",
                lacking="this driver",
            )
        for sizing in selection.sizings_of(derivation):
            if (meant := sizing.series.spec.drivers) and driver not in meant:
                sizing.caution(
                    f"The series is meant for {' or '.join(meant)} drives, and this one is {driver}.",
                    short="this driver",
                    kind="missing factor",
                )


@rule("caution.reversing", DutyFact(reversing=True, speed=W()), stage=Stage.ADJUST, source=OUR_OWN)
def reversing(selection: Selection) -> None:
    """Cautions each series that has neither a rating nor a factor for a reversing duty."""
    for sizing in selection.sizings:
        method = sizing.derivation.method
        if not (
            "direction" in method.keys
            or "reversing" in method.spec.covers
            or (method.machine_list and method.machine_list.spec.reversing)
            or "torque_reversing" in sizing.series.figures
        ):
            sizing.caution(
                "The maker has no factor for a reversing duty: it may need a larger size.",
                short="reversals",
                kind="missing factor",
            )


@rule("caution.heat", DutyFact(temperature=MATCH.temperature), stage=Stage.ADJUST, source=OUR_OWN)
def heat(selection: Selection, temperature: float) -> None:
    """Above 30 °C, cautions each elastomer series whose maker has no temperature factor, as other makers do."""
    for sizing in selection.sizings if temperature > selection.knowledge.conventions.elastomer_warm else ():
        if sizing.series.spec.elastomer and "temperature" not in sizing.derivation.method.keys:
            sizing.caution(
                f"The maker has no factor for heat: at {show(temperature)} °C the element may be weaker.",
                short="heat",
                kind="missing factor",
            )


@rule("caution.absorbed-power", DutyFact(absorbed_power=W()), stage=Stage.ADJUST, source=OUR_OWN)
def absorbed_power(selection: Selection) -> None:
    """Says which series go by the driver's power although the absorbed power was given."""
    for derivation in selection.derivations:
        if derivation.method.spec.basis != "absorbed":
            derivation.assume("This maker goes by the driver's power; the absorbed power is not used.")


@rule("caution.shock", DutyFact(speed=W()), stage=Stage.ADJUST, source=DIN_740)
def shock(selection: Selection, duty: Duty) -> None:
    """Tells an engine drive or a class S load to have the shock and vibration check, while its inputs are missing.

    It also says that the default shock factor is too mild for class S.
    """
    heavy = duty.load_class == "S" or any(kind.load_class == "S" for kind in duty.machine or ())
    missing = (
        []
        if duty.peak_torque or duty.driver_peak or duty.load_peak
        else ["a peak (--driver-peak, --load-peak or --peak-torque)"]
    )
    missing += [] if duty.exciting_torque else ["--exciting-torque"]
    missing += [] if duty.driver_inertia and duty.load_inertia else ["both inertias"]
    if heavy and "shock_factor" in duty.assumed:
        text = f"The shock factor {show(duty.shock_factor or 0)} is for moderate shocks, and this is a class S load."
        selection.record.cautions.append(selection.note(f"{text} Give a higher one with --shock-factor."))
    if missing and (heavy or duty.driver == "engine"):
        what = "An engine drive" if duty.driver == "engine" else "A class S load"
        selection.record.cautions.append(
            selection.note(f"{what} should be checked for shock and vibration (DIN 740): give {', '.join(missing)}.")
        )


@rule("caution.unused", DutyFact(speed=W()), stage=Stage.ADJUST, source=OUR_OWN)
def unused(selection: Selection, duty: Duty) -> None:
    """Names each input that no check could use, and what it lacks."""
    both = duty.driver_inertia and duty.load_inertia
    peak = duty.driver_peak or duty.load_peak
    cases = [
        (not both and (duty.driver_inertia or duty.load_inertia), "One inertia alone is not used: give both."),
        (
            both and not peak and not duty.excitation_order,
            "The inertias are not used: give --driver-peak, --load-peak or --excitation-order.",
        ),
        (duty.shaft_yield and not duty.larger_shaft, "The shaft yield is not used: give a shaft."),
        (duty.shock_factor and not peak, "The shock factor is not used: it applies to --driver-peak and --load-peak."),
        (duty.excitation_order and not both, "The excitation order is not used: give both inertias."),
        (
            duty.flange and not any(hub.flange for sizing in selection.sizings for hub in sizing.series.spec.hubs),
            "None of these series goes by SAE flange size: --flange is not used.",
        ),
        (
            duty.brake_diameter
            and not any(hub.brake_diameter for sizing in selection.sizings for hub in sizing.series.spec.hubs),
            "None of these series carries a brake: --brake-diameter is not used.",
        ),
    ]
    selection.record.cautions += [selection.note(text) for holds, text in cases if holds]
    if peak and not both:
        selection.record.assumptions.append(
            selection.note("Without both inertias, the whole shock crosses the coupling (M = 1).")
        )
    if duty.exciting_torque and both and duty.driver != "engine":
        selection.record.assumptions.append(
            selection.note("The exciting torque is taken on the side that gives the larger M.")
        )


@rule(
    "caution.motor-torque",
    Judged(selection=MATCH.selection),
    DutyFact(absorbed_power=W()),
    stage=Stage.REVIEW,
    source=OUR_OWN,
)
def motor_torque(selection: Selection, duty: Duty) -> None:
    """Cautions a size that was chosen on the absorbed power and that the driver's full power would overload."""
    for sizing in selection.sizings:
        if sizing.result.selected and (rating := own_offer(sizing).rating) and rating < duty.nominal_torque:
            sizing.caution(f"The driver can give {show(duty.nominal_torque)} Nm, more than this size's rating.")

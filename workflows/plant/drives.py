"""Judging one drive of a list."""

from typing import NamedTuple

from msgspec.structs import replace

from ...engine.duty import FILTERS, Scope
from ...engine.errors import InputError
from ...engine.inference.reasoner import Reasoner
from ...engine.numbers import show
from ...engine.summary import Installed, OtherReading, RowSummary, SeriesSummary
from ...engine.trace import Note, Record, SecondOpinion, Verdict
from ...intake.duties.given import Given, as_text, override, read_given, text_of
from ...intake.duties.reading import Reading
from ...intake.duties.scopes import read_scope
from ...intake.lists.drives import Drive
from ...intake.names.brands import NotHeld
from ...report import findings, lookup
from ...report import wording as say
from ..audit.check import couplings, named_reading, named_scope
from ..selection import Brief, judge, judge_briefly


class Answer(NamedTuple):
    summary: RowSummary
    error: InputError | None


def _at_every_duty(reasoner: Reasoner, readings: list[Reading], scope: Scope) -> tuple[Record, Record | None]:
    """The record of the duty with the most torque, whose verdicts take in those of the other."""
    *others, main = sorted(readings, key=lambda reading: reading.duty.nominal_torque)
    if not others:
        return judge(reasoner, main, scope), None
    duty = others[0].duty
    other, label = reasoner.judge(duty, scope), f"{show(duty.kilowatts)} kW, {show(duty.speed)} rpm"
    both, main.duty = main.duty.side == "both", replace(main.duty, other_duty=label)
    main.duty = replace(main.duty, side="output") if both else main.duty
    record = judge(reasoner, main, replace(scope, other={result.id: result for result in other.series}))
    if both:
        for reading in readings:
            reading.duty = replace(reading.duty, side="input", other_duty=None)
        record.input_side = _at_every_duty(reasoner, readings, scope)[0]
    record.assumptions.append(Note("duty.other-speed", f"Judged at both duties; the other is {label}."))
    return record, other


def _readings(reasoner: Reasoner, duties: list[Given]) -> tuple[list[Reading], Scope]:
    readings = [Reading(given, reasoner.knowledge) for given in duties]
    return readings, read_scope(duties[0], reasoner.knowledge)


def whole_record(reasoner: Reasoner, drive: Drive) -> Record:
    return _at_every_duty(reasoner, *_readings(reasoner, drive.duties))[0]


def _in_brief(reasoner: Reasoner, readings: list[Reading], scope: Scope) -> tuple[Brief, Record | None]:
    if len(readings) == 1:
        return judge_briefly(reasoner, readings[0], scope), None
    record, other = _at_every_duty(reasoner, readings, scope)
    return Brief.of(record), other


def _brief_for(reasoner: Reasoner, duties: list[Given]) -> Brief:
    return _in_brief(reasoner, *_readings(reasoner, duties))[0]


def _installed(reasoner: Reasoner, drive: Drive, name: str, opinion: SecondOpinion | None) -> Installed:
    # Options that say what to look for say nothing of what is installed.
    wishes = {"hub", "element"} - drive.own | ({"side"} if drive.duties[0].get("side") == "both" else set())
    duties = [{key: value for key, value in given.items() if key not in wishes} for given in drive.duties]
    results = []
    for named in couplings(reasoner, name, duties[0]):
        readings = [named_reading(reasoner, named, given) for given in duties]
        brief = _in_brief(reasoner, readings, replace(named_scope(named), opinion=opinion))[0]
        results.append(brief.record.series[0])
    reasons, failed, unknown = [], [], []
    for result in results:
        checks = [] if result.selected else result.candidates[0].checks
        failed += [check.rule for check in checks if check.outcome == "fail"]
        unknown += [check.rule for check in checks if check.outcome == "unknown"]
        assert result.pick is not None
        remarks = [
            f"{say.percent(result.pick.rating_used)} of its rating",
            *result.pick.conditions,
            *(note.text for note in result.cautions),
        ]
        reason = "; ".join(remarks) if result.selected else findings.why_not(result)
        reasons.append(f"as {result.pick.name}, {result.pick.verdict}: {reason}" if len(results) > 1 else reason)
    verdict: Verdict = "rejected" if failed else "refer" if unknown else "accepted"
    return Installed(
        name, verdict, list(dict.fromkeys(failed)), list(dict.fromkeys(unknown)), "; ".join(reasons), results[0].type
    )


def _with_replacement(reasoner: Reasoner, drive: Drive, name: str, brief: Brief) -> Installed:
    """The installed coupling's verdict, and unless it is sound, the best of its type."""
    try:
        installed = _installed(reasoner, drive, name, brief.record.second_opinion)
    except NotHeld as error:
        installed = Installed(name, "refer", [], [], f"it is {error.foreign.text}", error.foreign.type)
    if installed.verdict == "accepted":
        return installed
    if all(result.type != installed.type for result in brief.record.series):
        duties = [{key: value for key, value in given.items() if key not in FILTERS} for given in drive.duties]
        wanted = read_given({"type": installed.type})
        brief = _brief_for(reasoner, [given | wanted for given in duties])
    of_type = {result.id for result in brief.record.series if result.type == installed.type}
    ranked = (rank.series for rank in brief.record.ranking if rank.series in of_type)
    installed.same_type = next(map(brief.offered, ranked), None)
    return installed


def _other_reading(reasoner: Reasoner, drive: Drive, other: Given) -> OtherReading:
    record = _brief_for(reasoner, [override(given, other) for given in drive.duties]).record
    name = say.title(record.recommended) if record.recommended else None
    return OtherReading(text_of(other, "machine") or None, text_of(other, "load_class") or None, name)


def answer(reasoner: Reasoner, drive: Drive) -> Answer:
    summary = RowSummary()
    try:
        brief, other = _in_brief(reasoner, *_readings(reasoner, drive.duties))
        record = brief.record
        lead = lookup.as_offered(lookup.lead(record))
        summary.duties, summary.recommended, summary.not_checked = (
            list(map(as_text, drive.duties)),
            record.recommended,
            record.not_checked,
        )
        for at, result in enumerate(record.series):
            required = result.required_torque_nm
            if other and required:
                required = max(required, other.series[at].required_torque_nm or 0.0)
            summary.series.append(SeriesSummary(result.id, result.selected, result.provisional, required))
            summary.required_torque_nm = (
                max(required, lead.required_torque_nm or 0)
                if required and result.id == lead.id
                else summary.required_torque_nm
            )
        summary.assumptions = [note.text for note in (*record.assumptions, *lead.assumptions)]
        summary.cautions = [note.text for note in (*record.cautions, *lead.cautions)]
        summary.errata = list(map(say.erratum_text, lookup.errata_of(record, lead)))
        summary.shaft_assumed = any(note.kind == "motor" for note in record.assumptions)
        summary.side = record.side
        if record.input_side:
            summary.input_side = record.input_side.recommended
            if not summary.input_side:
                summary.cautions.append(
                    f"Nothing is accepted on the input side: {findings.why_not(lookup.lead(record.input_side))}."
                )
        if record.nearest:
            summary.nearest_verdict = "refer" if lead.provisional else "rejected"
            word = "refer" if lead.provisional else "nearest"
            why = findings.why_not(lead, brief=True) or "not with what is assumed"
            summary.why_none = f"{word}: {say.title(record.nearest)}, {why}"
        if drive.other:
            summary.other_reading = _other_reading(reasoner, drive, drive.other)
        if drive.installed:
            summary.installed = _with_replacement(reasoner, drive, drive.installed, brief)
    except InputError as error:
        return Answer(summary, error)
    return Answer(summary, None)

"""Selecting a coupling for a duty."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace

from .._version import __version__
from ..engine.duty import Scope
from ..engine.errors import InputError
from ..engine.inference.reasoner import Reasoner
from ..engine.numbers import show
from ..engine.trace import Note, Pick, Record
from ..intake.duties.echo import disclose, echo
from ..intake.duties.given import Given
from ..intake.duties.reading import Reading
from ..intake.duties.scopes import read_scope
from ..report.lookup import series_of


class Decided(NamedTuple):
    recommended: Pick | None
    read: Callable[[], Record]  # once


def _signed(record: Record, reading: Reading) -> Record:
    for side in record.sides:
        echo(reading, side)
        side.version = __version__
    return record


def judge(reasoner: Reasoner, reading: Reading, scope: Scope) -> Record:
    record = reasoner.judge(reading.duty, scope)
    if reading.duty.side == "both":
        record.input_side = reasoner.judge(replace(reading.duty, side="input"), scope)
    return _signed(record, reading)


class Brief(NamedTuple):
    """Enough for a summary: each series' selection and the recommendation; and any one series' pick on request."""

    record: Record
    offered: Callable[[str], Pick | None]

    @classmethod
    def of(cls, whole: Record) -> "Brief":
        return cls(whole, lambda series_id: series_of(whole, series_id).offered)


def judge_briefly(reasoner: Reasoner, reading: Reading, scope: Scope) -> Brief:
    if reading.duty.side == "both":
        return Brief.of(judge(reasoner, reading, scope))
    selection = reasoner.decide(reading.duty, scope)
    record = selection.finish() if selection.record.recommended else reasoner.read(selection)
    disclose(reading, record)
    return Brief(record, partial(reasoner.offered, selection))


def _gap_is_too_short(record: Record) -> bool:
    """Nothing is accepted, and for some size, or for all, the spacer's shortest length is why."""
    too_short = [
        [check.topic.subject == "spacer" and check.is_below for check in candidate.checks if check.outcome == "fail"]
        for result in record.series
        for candidate in result.candidates
    ]
    return not record.ranking and (any(fails == [True] for fails in too_short) or all(map(any, too_short)))


def _lead_to_standard_couplings(reasoner: Reasoner, reading: Reading, record: Record) -> None:
    given = {name: value for name, value in reading.given.items() if name not in ("spacer", "arrangement", "series")}
    try:
        scope = read_scope(given, reasoner.knowledge)
    except InputError:  # the type that was asked for is made only with a spacer
        scope = read_scope({}, reasoner.knowledge)
    standard = reasoner.judge(replace(reading.duty, spacer=None, side=record.side), scope)
    record.without_spacer = [pick for rank in standard.ranking if (pick := series_of(standard, rank.series).offered)]
    text = f"A gap of {show(reading.duty.spacer or 0)} mm is too short for a spacer. Leave --spacer out, and move "
    record.cautions.append(Note("size.spacer", f"{text}the shafts to the gap of a standard coupling."))


def select_among(reasoner: Reasoner, reading: Reading, scope: Scope) -> Record:
    record = judge(reasoner, reading, scope)
    for side in record.sides if reading.duty.spacer else ():
        if _gap_is_too_short(side):
            _lead_to_standard_couplings(reasoner, reading, side)
    return record


def select_lazily(reasoner: Reasoner, given: Given) -> Decided | Record:
    """The recommendation, and the way to the rest of its record. An answer in several parts comes whole."""
    reading, scope = Reading(given, reasoner.knowledge), read_scope(given, reasoner.knowledge)
    if reading.duty.side == "both" or reading.duty.spacer:
        return select_among(reasoner, reading, scope)
    selection = reasoner.decide(reading.duty, scope)
    return Decided(selection.record.recommended, lambda: _signed(reasoner.read(selection), reading))


def select(reasoner: Reasoner, given: Given) -> Record:
    return select_among(reasoner, Reading(given, reasoner.knowledge), read_scope(given, reasoner.knowledge))

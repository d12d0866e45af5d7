"""A drive's result as cells: the details, and the answer that purchasing needs."""

from typing import NamedTuple

from ...engine.summary import RowSummary
from ...engine.trace import Pick
from .. import findings, ordering
from .. import wording as say

Content = str | float | int | None
DETAILS = (
    "Result", "Recommendation", "Order designation", "Required torque, Nm", "Rating, Nm", "Margin, %", "Taken for",
    "Installed verdict", "Installed reason", "Message", "Conditions and cautions", "Assumptions", "Errata",
    "Not checked", "Line", "Reading", "Gearbox input side", "Replacement of its type",
)  # fmt: skip
ANSWER = (
    "Tag",
    "Description",
    "Duty",
    "Installed coupling",
    "Installed verdict",
    "What to do",
    "Order line",
    "To confirm",
)


class Action(NamedTuple):
    text: str
    style: str  # a verdict's word, for its colour


def outcome(row: RowSummary) -> str:
    if row.reading == "not a drive":
        return "not a drive"
    if row.recommended:
        return "accepted"
    return row.nearest_verdict or "error"


def line_of(row: RowSummary) -> str | int:
    return f"{row.sheet}, line {row.line}" if row.sheet else row.line


def tag_of(row: RowSummary) -> str:
    return row.id or (str(line_of(row)) if row.sheet else f"line {row.line}")


def detail_cells(row: RowSummary) -> list[Content]:
    pick, installed, required = row.recommended, row.installed, row.required_torque_nm
    return [
        outcome(row),
        say.title(pick) if pick else None,
        pick.designation if pick else None,
        required and float(say.amount(required)),
        float(say.amount(pick.rating_nm)) if pick and pick.rating_nm else None,
        round(100 * (1 - required / pick.rating_nm), 1) if pick and pick.rating_nm and required else None,
        row.machine,
        installed.verdict if installed else None,
        installed.reason if installed else None,
        " ".join(filter(None, (row.error, row.why_none))),
        " ".join([*(pick.conditions if pick else ()), *row.cautions]),
        "; ".join(text.rstrip(".") for text in row.assumptions),
        " ".join(row.errata),
        findings.not_checked(row.not_checked) if row.series else None,
        line_of(row),
        row.reading,
        ordering.whole_order(row.input_side) if row.input_side else None,
        ordering.whole_order(installed.same_type) if installed and installed.same_type else None,
    ]


def taken_for(row: RowSummary) -> str:
    load_class = row.duties[0].get("load_class") if row.duties else None
    name = row.machine or (f"class {load_class}" if load_class else "")
    return f"{name} ({row.reading})" if name and row.reading != "certain" else name


def _duty(row: RowSummary) -> str:
    loads = [f"{duty.get('power') or duty.get('torque')}, {duty.get('speed')}" for duty in row.duties]
    gearbox = row.side and f"ratio {say.amount(float(str(row.duties[0]['ratio']).removeprefix('1:')))}, {row.side} side"
    return "; ".join(filter(None, (" and ".join(loads), gearbox, taken_for(row))))


def to_order(row: RowSummary) -> Pick | None:
    """A coupling is replaced by one of its own type, where one is accepted."""
    if row.installed and row.installed.verdict == "accepted":
        return None
    return (row.installed.same_type if row.installed else None) or row.recommended


def action(row: RowSummary) -> Action:
    """A sound coupling is kept, whatever would be recommended for a new drive."""
    pick, installed = to_order(row), row.installed
    if row.reading == "not a drive":
        return Action("Nothing: not a drive", "")
    if installed and installed.verdict == "accepted":
        return Action("Keep it", "accepted")
    if installed and installed.verdict == "rejected":
        return Action(f"Replace with {say.title(pick)}" if pick else "Replace: ask a maker with what", "rejected")
    if installed:
        return Action("Ask its maker" + (f", or replace with {say.title(pick)}" if pick else ""), "refer")
    if pick:
        return Action(f"Use {say.title(pick)}", "refer" if row.reading == "unknown" or row.error else "")
    return Action("Ask a maker", "refer") if row.why_none else Action("Correct the row", "refer")


def _to_confirm(row: RowSummary, ordered: bool) -> str:
    pick, installed = to_order(row), row.installed
    parts = [f"Installed: {installed.reason}" if installed and installed.verdict != "accepted" else None]
    parts += [row.error, row.why_none, "Hidden in the list" * row.hidden, row.doubt]
    if ordered and pick:
        sides = (("driver", pick.driver), ("driven", pick.driven))
        unknown = [side for side, half in sides if half and half.kind != "flange" and not half.bore_mm]
        unknown = ["driver"] * (row.shaft_assumed and "driver" not in unknown) + unknown
        parts += [f"Measure the {' and '.join(unknown)} shaft" * bool(unknown), *pick.conditions, *row.cautions]
        parts += ["Run `replace` for its cautions"] * (pick.series != (row.recommended or pick).series)
    return " ".join(f"{text[0].upper()}{text[1:].rstrip('.')}." for text in parts if text)


def _input_side(row: RowSummary) -> str | None:
    return f"Input side: {ordering.whole_order(row.input_side)}" if row.input_side else None


def answer_cells(row: RowSummary) -> list[Content]:
    installed = row.installed
    pick = to_order(row)
    return [
        tag_of(row),
        row.description,
        _duty(row),
        installed.name if installed else None,
        installed.verdict if installed else None,
        action(row).text,
        ". ".join(filter(None, (ordering.whole_order(pick) if pick else None, _input_side(row)))) or None,
        _to_confirm(row, pick is not None),
    ]

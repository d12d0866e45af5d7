"""A series' sizes for an explanation, with runs that came out the same way folded together."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ..engine.trace import SKIPPED, UNKNOWN, Candidate, Check, SeriesResult
from .findings import finding
from .wording import span


class SizeRun(NamedTuple):
    """Neighbouring sizes that came out the same way."""

    sizes: str
    element: str | None
    verdict: str  # also "selected" and "provisional"
    lines: list[tuple[str, Check | None]]


def size_runs(result: SeriesResult, us: bool, fold: bool = True) -> Iterator[SizeRun]:
    pick = result.pick if result.selected or result.provisional else None

    def is_pick(candidate: Candidate) -> bool:
        return pick is not None and (candidate.size, candidate.element) == (pick.size, pick.element)

    def likeness(candidate: Candidate) -> object:
        if not fold or is_pick(candidate):
            return candidate.size, candidate.element
        ways = [
            (c.rule, c.is_below, c.is_above, c.note if c.outcome == UNKNOWN and c.unit != "Hz" else c.unit)
            for c in candidate.objections
        ]
        return (
            candidate.element,
            candidate.verdict,
            ways,
            candidate.verdict == "accepted" and [c.rule for c in candidate.checks if c.condition],
        )

    for _, group in groupby(result.candidates, likeness):
        run = list(group)
        first, lines = run[0], list[tuple[str, Check | None]]()
        verdict = ("selected" if result.selected else "provisional") if is_pick(first) else first.verdict
        if is_pick(first) or not fold:
            lines += [(finding([check], us), check) for check in first.checks if check.outcome != SKIPPED]
        elif first.verdict == "accepted":
            ratings = [candidate.torque_check.limit for candidate in run]
            larger = "larger than needed" if pick and first.element == pick.element else "passes every check"
            lines.append((f"{larger}: {span(ratings)} Nm", first.torque_check))
        else:
            lines += [
                (finding(checks, us), checks[0]) for checks in zip(*(each.objections for each in run), strict=True)
            ]
        if first.verdict != "rejected" and not is_pick(first):
            lines += [
                (text, None)
                for text in dict.fromkeys(
                    c.condition for item in run for c in item.checks if c.condition and first.verdict == "accepted"
                )
            ][:2]
        yield SizeRun(first.size if len(run) == 1 else f"{first.size}-{run[-1].size}", first.element, verdict, lines)

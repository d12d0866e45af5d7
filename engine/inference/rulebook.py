"""How a rule is written: a documented function with an id and experta patterns.

A `rule` derives something; a `check` compares, and one firing of it serves whole size tables.
"""

import inspect
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

from ..catalogue.series import Series
from ..duty import Duty
from ..errors import Problem
from ..topics import Topic, declare
from ..trace import Source
from .expert import refuse_unsafe
from .facts import GROUPS


class Stage(IntEnum):
    """Salience: all that can fire in one stage fires before the next."""

    START = 100
    CLASS = 90
    SERVICE = 85
    FACTOR = 80
    ADJUST = 70
    REQUIRE = 60
    FIT = 50
    CHECK = 40
    AMEND = 35
    VERDICT = 30
    REVIEW = 20
    PROPOSE = 16
    COMPARE = 13
    RANK = 10


@dataclass(eq=False)
class Rule:
    id: str
    action: Callable[..., Any]
    patterns: Sequence[Any]
    stage: Stage
    formula: str
    source: str
    # It fires once for each method or house rule that names it.
    on_request: bool
    is_check: bool = False
    # A check's Duty field: without it the check is `skipped`.
    needs: str = ""
    # The series that a check has a say in; by default all.
    applies: Callable[[Series], bool] | None = None
    # A check that is left out, not skipped, without its input.
    optional: bool = False
    # Ids of checks that it reports besides its own.
    reports: Mapping[str, Topic] = field(default_factory=dict)
    # What a check is about. Without it, reports make a label from its id.
    topic: Topic | None = None
    # Set for a rule that a pack brought.
    pack: str | None = None
    page: Source | None = None
    never_fires: Problem | None = None
    arguments: frozenset[str] = field(init=False)

    def __post_init__(self) -> None:
        if not isinstance(self.id, str) or not re.fullmatch(r"[a-z0-9-]+(\.[a-z0-9-]+)+", self.id):
            raise ValueError(f"{self.id!r} is not a rule id such as 'acme.frequent-starts'")
        if not self.text:
            raise ValueError(f"the rule {self.id} needs a docstring, which is its documentation")
        if not self.source:
            raise ValueError(f"the rule {self.id} needs a source")
        if self.needs and self.needs not in (*Duty.__struct_fields__, *GROUPS):
            raise ValueError(f"the check {self.id} needs {self.needs!r}, which is not an input")
        refuse_unsafe(self.patterns)
        for check_id, topic in {**self.reports, **({self.id: self.topic} if self.topic else {})}.items():
            declare(check_id, topic)
        self.arguments = frozenset(inspect.signature(self.action).parameters)

    @property
    def text(self) -> str:
        return inspect.cleandoc(self.action.__doc__ or "")


Decorator = Callable[[Callable[..., Any]], Rule]


def rule(rule_id: str, *patterns: Any, stage: Stage, source: str, formula: str = "", **options: Any) -> Decorator:
    """The function gets, by name, `duty`, `selection`, `derivation` if on request, and what its patterns bind."""
    options.setdefault("on_request", False)
    return lambda action: Rule(rule_id, action, patterns, stage, formula, source, **options)


def check(rule_id: str, *patterns: Any, source: str, formula: str, **options: Any) -> Decorator:
    """The function also gets a `sizing`, and returns the `Gauge` for its sizes."""
    return rule(rule_id, *patterns, stage=Stage.CHECK, source=source, formula=formula, is_check=True, **options)


def rules_in(namespace: dict[str, object]) -> list[Rule]:
    return list(dict.fromkeys(value for value in namespace.values() if isinstance(value, Rule)))

"""Runs a duty through the rules."""

import threading
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from traceback import walk_tb
from typing import Any, NamedTuple

import msgspec

from ..catalogue.knowledge import Knowledge
from ..catalogue.pack import Pack
from ..catalogue.spec import HouseRule
from ..duty import Duty, Scope
from ..trace import SKIPPED, UNKNOWN, Check, Pick, Record
from . import facts
from .derivation import Derivation
from .expert import MATCH, NOT, Engine, Fact, W, guard_tests
from .rulebook import Rule
from .selection import Selection
from .sizing import Sizing

Action = Callable[..., None]

_GROUPS = {
    "shaft": ("driver_shaft", "driven_shaft"),
    "misalignment": ("radial", "axial", "angular"),
    "peak": ("peak_torque", "driver_peak", "load_peak"),
}


def duty_fields(duty: Duty) -> dict[str, object]:
    fields = {name: value for name, value in msgspec.structs.asdict(duty).items() if value is not None}
    del fields["assumed"]
    fields |= {group: True for group, names in _GROUPS.items() if not fields.keys().isdisjoint(names)}
    if duty.machine:
        fields["machine"] = duty.machine[0].machine
    if duty.driver_inertia and duty.load_inertia:
        fields["inertias"] = True
        if duty.excitation_order:
            fields["excitation"] = True
    if duty.unloaded:
        del fields["speed"]
        return fields | {"unloaded": True}
    return fields | {"power": duty.kilowatts, "torque": duty.nominal_torque}


def _members(duty: Duty) -> dict[str, bool]:
    return {facts.member(name, value): True for name in facts.SEVERAL for value in getattr(duty, name) or ()}


class _Plan(NamedTuple):
    """What a series calls for, whatever the duty."""

    house_rules: list[tuple[HouseRule, Pack]]
    calls_for: list[str]
    checks: tuple[str, ...]


class Reasoner:
    """One experta engine, built once. Calls from several threads take turns."""

    def __init__(self, knowledge: Knowledge, rules: Sequence[Rule]) -> None:
        self.knowledge = knowledge
        self.rules = {rule.id: rule for rule in rules}
        self._lock = threading.RLock()
        self._plans: dict[str, _Plan] = {}
        self._selection: Selection

    def calls_for(self, series_id: str) -> list[str]:
        """The optional rules of a series' method and house rules."""
        method = self.knowledge.methods[self.knowledge.stored[series_id][0].method]
        ids = [*method.factor_rules.values(), *method.spec.rules]
        ids += ["torque.usual-peak"] if method.spec.by_peak else []
        for house, _ in self.knowledge.house_rules_for(series_id):
            ids += house.rules
            ids += ["house.minimum-factor"] if house.minimum_service_factor else []
            ids += ["house.ban"] if house.ban_elements or house.ban_hubs else []
            ids += ["house.caution"] if house.caution else []
        return self._on_request(ids)

    def judge(self, duty: Duty, scope: Scope) -> Record:
        return self.read(self.decide(duty, scope))

    def read(self, selection: Selection) -> Record:
        """The whole record, with what only explains: every size's checks, every series' pick, and the edges."""
        with self._lock:
            wanted = facts.Wanted(selection=selection, sizings=tuple(selection.sizings))
            self._infer(selection, [wanted, facts.Read(selection=selection)])
            if selection.prudent:
                self._infer(selection.prudent, [facts.Read(selection=selection.prudent)])
            for sizing in selection.sizings:
                sizing.result.candidates = sizing.candidates
            return selection.finish()

    def offered(self, selection: Selection, series_id: str) -> Pick | None:
        """What stands for one series, without reading the rest."""
        with self._lock:
            sizing = next(sizing for sizing in selection.sizings if sizing.series.id == series_id)
            self._infer(selection, [facts.Wanted(selection=selection, sizings=(sizing,))])
            return sizing.result.offered

    def decide(self, duty: Duty, scope: Scope) -> Selection:
        """Judges the duty as given; then what was accepted, with any prudent assumptions; then chooses."""
        with self._lock:
            selection = Selection(self.knowledge, duty, scope, self.rules, self._engine)
            if duty.ratio:
                self._infer(
                    selection, [facts.Gearbox(selection=selection, side="input" if duty.side == "input" else "output")]
                )
            self._judge(selection, consult=scope.advise and not (scope.opinion or duty.unloaded))
            accepted = tuple(sizing.series.id for sizing in selection.sizings if sizing.result.selected)
            if scope.advise and accepted and selection.prudent_duty != selection.duty:
                narrower = msgspec.structs.replace(scope, series=accepted)
                prudent = Selection(self.knowledge, selection.prudent_duty, narrower, self.rules, self._engine)
                self._judge(prudent, consult=False)
                selection.prudent = prudent
                selection.prudent_sizings = {sizing.series.id: sizing for sizing in prudent.sizings}
            if scope.advise:
                self._infer(selection, [facts.Choice(selection=selection)])
            return selection

    @cached_property
    def _engine(self) -> Engine:
        return Engine([item for rule in self.rules.values() for item in self._wire(rule)])

    def _infer(self, selection: Selection, known: list[Fact]) -> None:
        self._selection = selection
        try:
            self._engine.infer(known)
        finally:
            del self._selection  # or the last answer would stay in memory until the next question

    def _judge(self, selection: Selection, consult: bool) -> None:
        """With `consult`, the methods of series outside the search work their factors out too, for a second opinion."""
        duty, fields = selection.duty, duty_fields(selection.duty)
        self._lay_out(selection, fields)
        used = {derivation.method.id for derivation in selection.derivations}
        for method in self.knowledge.methods.values() if consult else ():
            if method.gives_opinion and method.id not in used:
                selection.derivations.append(derivation := Derivation(selection.firing, duty, method, [], set()))
                derivation.calls_for = self._on_request([*method.factor_rules.values(), *method.spec.rules])
        for derivation in selection.derivations:
            if "element" in derivation.method.keys:
                judged = [sizing.articles for sizing in selection.sizings_of(derivation)]
                made = judged or [series.articles for series in self.knowledge.series_of(derivation.method.id)]
                derivation.elements = list(dict.fromkeys(element or "" for each in made for _, element in each))
        methods = [
            facts.MethodFact(derivation=derivation, **dict.fromkeys(derivation.calls_for, True))
            for derivation in selection.derivations
            if not duty.unloaded
        ]
        self._infer(
            selection, [facts.DutyFact(**fields, **_members(duty)), facts.Search(selection=selection), *methods]
        )

    def _on_request(self, rule_ids: list[str]) -> list[str]:
        return [name for name in dict.fromkeys(rule_ids) if self.rules[name].on_request]

    def _plan(self, series_id: str) -> _Plan:
        if series_id not in self._plans:
            series, calls_for = self.knowledge.series(series_id), self.calls_for(series_id)
            checks = [
                name
                for rule in self.rules.values()
                if (rule.is_check or rule.reports)
                and (not rule.on_request or rule.id in calls_for)
                and (not rule.applies or rule.applies(series))
                for name in rule.reports or (rule.id,)
            ]
            self._plans[series_id] = _Plan(self.knowledge.house_rules_for(series_id), calls_for, tuple(checks))
        return self._plans[series_id]

    def _lay_out(self, selection: Selection, fields: dict[str, object]) -> None:
        """A Sizing for each series, and one Derivation for all series that share a method and house rules."""
        knowledge, derivations = self.knowledge, {}
        expected: dict[tuple[str, ...], dict[str, None]] = {}  # most series have the same checks
        left_out = {rule.id for rule in self.rules.values() if rule.optional and rule.needs not in fields}
        if selection.duty.unloaded:  # no method runs, so nothing calls for its checks
            left_out |= {rule.id for rule in self.rules.values() if rule.on_request}
        for series_id in selection.scope.series:
            series, (house, calls_for, checks) = knowledge.series(series_id), self._plan(series_id)
            key = series.spec.method, *(rule.id for rule, _ in house)
            if key not in derivations:
                derivations[key] = Derivation(
                    selection.firing, selection.duty, knowledge.methods[series.spec.method], house, set()
                )
                derivations[key].calls_for = calls_for
            derivation, articles = derivations[key], series.articles
            if selection.duty.element and (
                elements := series.elements_for(selection.duty.element, selection.duty.material)
            ):
                articles = [article for article in articles if article[1] in elements]
            if selection.scope.size:
                articles = [article for article in articles if article[0] == selection.scope.size][:1]
            sizing = Sizing(series, derivation, selection.scope, articles)
            if checks not in expected:
                expected[checks] = dict.fromkeys(rule_id for rule_id in checks if rule_id not in left_out)
            sizing.expected = expected[checks]
            derivation.series.add(series_id)
            selection.add(sizing)
        selection.derivations = list(derivations.values())

    def _wire(self, rule: Rule) -> Iterator[tuple[str, int, list[Any], Action]]:
        """The experta rules behind one of ours: itself, and for a check the one that reports it skipped."""
        anchor: list[Any] = (
            [facts.MethodFact(derivation=MATCH.derivation, **{rule.id: True})] if rule.on_request else []
        )
        if rule.is_check and not rule.on_request and not rule.patterns:
            anchor = [facts.Fitted(selection=W())]
        patterns = (
            guard_tests(rule.patterns, lambda error: self._broke(rule, None, error)) if rule.pack else rule.patterns
        )
        needs = [facts.DutyFact(**{rule.needs: W()})] if rule.needs else []
        yield rule.id, rule.stage, [*anchor, *needs, *patterns], self._action(rule)
        if rule.is_check and rule.needs and not rule.optional:
            yield rule.id, rule.stage, [*(anchor or [facts.Fitted(selection=W())]), NOT(*needs)], self._skip(rule)

    def _action(self, rule: Rule) -> Action:
        wanted = tuple(rule.arguments - {"sizing"})

        def fire(**bound: Any) -> None:
            selection, derivation = self._selection, bound.get("derivation")
            firing = selection.firing
            firing.rule, firing.pack, firing.source = rule.id, rule.pack, rule.page
            bound["selection"], bound["duty"] = selection, selection.duty
            arguments = bound if rule.pack else {name: bound[name] for name in wanted}
            try:
                if not rule.is_check:
                    rule.action(**arguments)
                    return
                for sizing in selection.sizings_of(derivation) if derivation else selection.sizings:
                    if rule.id in sizing.expected:
                        arguments["sizing"] = sizing
                        sizing.gauges[rule.id] = rule.action(**arguments)
            except (Exception, SystemExit) as error:
                if not rule.pack:
                    raise
                self._broke(rule, derivation, error)

        return fire

    def _skip(self, rule: Rule) -> Action:
        skipped = Check(rule.id, SKIPPED, None, None, "", None, pack=rule.pack)

        def fire(**_: object) -> None:
            self._selection.skipped[rule.id] = skipped

        return fire

    def _broke(self, rule: Rule, derivation: Derivation | None, error: BaseException) -> None:
        text = f"the rule {rule.id} of the pack {rule.pack} raised {type(error).__name__}: {error}"
        lines = [line for frame, line in walk_tb(error.__traceback__) if frame.f_code.co_filename.endswith("rules.py")]
        text += f" (rules.py, line {lines[-1]})" if lines else ""
        for each in [derivation] if derivation else self._selection.derivations:
            if rule.id in each.calls_for:
                each.broken[rule.id] = Check(
                    rule.id,
                    UNKNOWN,
                    None,
                    None,
                    "",
                    rule.page,
                    note=text,
                    pack=rule.pack,
                    short=f"the rule {rule.id} raised an error",
                )

"""What a pack's rules.py may import. docs/pack-rules.md is the guide."""

import inspect
import math
from collections.abc import Callable
from typing import Any, get_args

from .engine import terms as _terms
from .engine import trace as _trace
from .engine.catalogue.figures import UNITS as _UNITS
from .engine.catalogue.series import Assembly as _Assembly
from .engine.duty import Duty as _Inputs
from .engine.errors import suggest as _suggest
from .engine.inference import rulebook as _rulebook
from .engine.inference.derivation import Derivation as _Derivation
from .engine.inference.derivation import Factor as _Factor
from .engine.inference.expert import MATCH, NOT, TEST, W
from .engine.inference.expert import literal as _literal
from .engine.inference.facts import GROUPS as _GROUPS
from .engine.inference.facts import SEVERAL as _SEVERAL
from .engine.inference.facts import DutyFact, FactorFact, LoadClass, RequiredTorque
from .engine.inference.facts import member as _member
from .engine.inference.reasoner import duty_fields as _duty_fields
from .engine.inference.sizing import Gauge as _Gauge
from .engine.inference.sizing import Sizing as _Sizing
from .engine.numbers import SLACK as _SLACK

__all__ = [
    "MATCH",
    "NOT",
    "TEST",
    "Duty",
    "Factor",
    "LoadClass",
    "RequiredTorque",
    "Size",
    "W",
    "Work",
    "check",
    "rule",
]

Duty, Factor = DutyFact, FactorFact
_CHOICES = {
    "driver": get_args(_terms.Driver),
    "load_class": get_args(_terms.SharedClass),
    "hub": get_args(_terms.HubKind),
}


class Work:
    """A series' derivation, as a rule may add to it. Each call writes its own line of the trace."""

    def __init__(self, derivation: _Derivation) -> None:
        self._derivation = derivation

    def look_up(self, table: str) -> float | None:
        """Reads one of the method's factor tables for this duty, and applies the factor. None if it has none."""
        return self._derivation.apply(table)

    def multiply(self, name: str, value: float, why: str) -> None:
        """Multiplies the required torque by a factor."""
        self._factor(name, value, why, "multiply")

    def add(self, name: str, value: float, why: str) -> None:
        """Adds to the service factor."""
        self._factor(name, value, why, "add")

    def caution(self, text: str) -> None:
        self._derivation.caution(str(text))

    def refer(self, reason: str) -> None:
        """No size of the series can be accepted without asking the maker."""
        self._derivation.refer(str(reason))

    def _factor(self, name: str, value: float, why: str, combine: str) -> None:
        if not math.isfinite(value) or value < 0 or (value == 0 and combine == "multiply"):
            raise ValueError(f"{value} is not a factor")
        if self._derivation.basis:
            raise ValueError("the required torque is already settled: a rule that matches on it cannot change it")
        self._derivation.step(f"{name} {'addition' if combine == 'add' else 'factor'}", str(why), float(value))
        self._derivation.add_factor(_Factor(str(name), float(value), float(value), combine))


class Size:
    """One size, with its element and hubs, as a check sees it. A limit read from its tables cites that page."""

    def __init__(self, assembly: _Assembly, derivation: _Derivation) -> None:
        self.name: str = assembly.size
        self.element: str | None = assembly.element
        self._assembly = assembly
        self._derivation = derivation
        self._sources: dict[float | None, _trace.Source] = {}
        self._errata: tuple[str, ...] = ()

    def figure(self, name: str) -> float | None:
        """A figure of the size tables in SI units (an `info.` one as printed); None where it is not printed."""
        if name not in _UNITS and not name.startswith("info."):
            raise ValueError(f"there is no figure {name!r}. {_suggest(name, _UNITS)}")
        if name not in self._assembly.series.figures and name not in ("mass", "inertia", "length"):
            return None
        found = self._assembly.at_bore(name, self._derivation.duty.larger_shaft)
        if found is None or found.ceiling or not found.printed:
            return None
        self._sources[found.value] = found.source
        self._errata += found.errata
        return found.value

    def at_most(
        self, required: float | None, limit: float | None, unit: str = "", note: str | None = None
    ) -> _trace.Check:
        """Passes if `required` does not exceed `limit`; unknown if either is None."""
        sides = [None if side is None or not math.isfinite(side) else float(side) for side in (required, limit)]
        firing, outcome = self._derivation.firing, _trace.UNKNOWN
        if sides[0] is not None and sides[1] is not None:
            outcome = _trace.PASS if sides[0] <= sides[1] + abs(sides[1]) * (_SLACK - 1) else _trace.FAIL
        elif note is None:
            note = "a figure that it needs is not printed"
        return _trace.Check(
            firing.rule,
            outcome,
            sides[0],
            sides[1],
            str(unit),
            self._sources.get(limit, firing.source),
            self._errata,
            note and str(note),
            pack=firing.pack,
        )


def _adapt(function: Callable[..., Any], act: Callable[..., Any]) -> Callable[..., Any]:
    act.__doc__ = function.__doc__
    act.__dict__["defined_at"] = function.__code__.co_firstlineno
    return act


def _call(function: Callable[..., Any], **offered: Any) -> Any:
    return function(**{name: offered[name] for name in inspect.signature(function).parameters if name in offered})


def _refuse_misspelt(fact: object) -> None:
    """A pattern that can never match would switch its rule off in silence."""
    for name, value in fact.items() if isinstance(fact, Duty | Factor | LoadClass | RequiredTorque) else ():
        known = (
            (*_Inputs.__struct_fields__, *_GROUPS)
            if isinstance(fact, Duty)
            else ("name", "value", "work", "derivation")
        )
        if str(name).partition("=")[0] not in known:
            raise ValueError(
                f"{type(fact).__name__.removesuffix('Fact')} has no field {name!r}. {_suggest(str(name), known)}"
            )
        if isinstance(value, str) and value not in _CHOICES.get(name, [value]):
            raise ValueError(f"{name} is never {value!r}. {_suggest(value, _CHOICES[name])}")


def _for_this_work(patterns: tuple[Any, ...]) -> tuple[Any, ...]:
    """A pattern on a derived fact means this series' own."""
    for pattern in patterns:
        for fact in pattern if type(pattern) is NOT else (pattern,):
            _refuse_misspelt(fact)
            for name in _SEVERAL if isinstance(fact, Duty) else ():
                if isinstance(value := _literal(fact.get(name)), int | float | str):
                    del fact[name]
                    fact[_member(name, value)] = True
            if isinstance(fact, Factor | LoadClass | RequiredTorque):
                fact.pop("work", None)
                fact["derivation"] = MATCH.derivation
    return patterns


def rule(rule_id: str, *patterns: Any, page: str | int, formula: str = "") -> Callable[[Callable[..., None]], object]:
    """A rule that adjusts the required torque or adds a caution. It fires where all its patterns match.

    The function gets, by name, `work`, `duty` (a dict of the Duty fact) and whatever the patterns bind.
    """
    own = _for_this_work(patterns)

    def decorate(function: Callable[..., None]) -> object:
        def act(derivation: _Derivation, **bound: Any) -> None:
            if _call(function, **bound | {"work": Work(derivation), "duty": _duty_fields(derivation.duty)}) is not None:
                raise TypeError("a rule returns nothing: call work.multiply(...) or work.add(...)")

        options: dict[str, Any] = {"source": str(page), "formula": formula, "on_request": True}
        return _rulebook.rule(rule_id, *own, stage=_rulebook.Stage.ADJUST, **options)(_adapt(function, act))

    return decorate


def check(
    rule_id: str, *patterns: Any, page: str | int, formula: str = "", needs: str = ""
) -> Callable[[Callable[..., Any]], object]:
    """A check of every size. Without the input that it `needs` it is shown as not checked.

    The function gets `size`, `duty` and whatever the patterns bind, and returns `size.at_most(...)`.
    """
    own = _for_this_work(patterns)

    def decorate(function: Callable[..., Any]) -> object:
        def act(sizing: _Sizing, **bound: Any) -> _Gauge:
            bound["duty"] = _duty_fields(sizing.derivation.duty)
            # Every size at once: a function that raises on any of them must stop the series from being accepted.
            checks = {
                article: _call(function, **bound | {"size": Size(sizing.assembly(at), sizing.derivation)})
                for at, article in enumerate(sizing.articles)
            }
            if not all(isinstance(result, _trace.Check) for result in checks.values()):
                raise TypeError("a check must return size.at_most(...)")
            return lambda assembly: checks[assembly.size, assembly.element]

        options: dict[str, Any] = {"source": str(page), "formula": formula, "on_request": True, "needs": needs}
        return _rulebook.check(rule_id, *own, **options)(_adapt(function, act))

    return decorate

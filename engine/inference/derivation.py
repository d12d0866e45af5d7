"""One method's way from the duty to the required torque.

A look-up records itself here, so the trace is what happened and no rule writes it a second time.
"""

from collections.abc import Callable
from typing import NamedTuple

from ..catalogue.factortables import BAND_UNITS, Band, FactorCell, FactorTable, KeyValue, typed_cell
from ..catalogue.knowledge import Knowledge
from ..catalogue.method import Method
from ..catalogue.pack import Pack
from ..catalogue.spec import HouseRule, ListEntry
from ..duty import Duty
from ..errors import quoted
from ..numbers import show
from ..trace import Check, Note, NoteKind, Source, Step
from . import facts
from .expert import Fact


class Factor(NamedTuple):
    name: str
    value: float | None  # None: the table has none for this duty
    floor: float  # the least that it can be
    combine: str  # service, at-least, add, multiply, or peak for one that touches only the shock
    table: FactorTable | None = None  # if it was looked up in the method's own table


class Firing:
    """The rule that is firing, which signs whatever it writes into the trace; and what it may call on."""

    def __init__(self, knowledge: Knowledge, declare: Callable[[Fact], None]) -> None:
        self.knowledge = knowledge
        self.declare = declare
        self.rule = ""
        self.pack: str | None = None
        self.source: Source | None = None  # the page that a pack's rule cites

    def note(
        self, text: str, source: Source | None = None, short: str | None = None, kind: NoteKind | None = None
    ) -> Note:
        return Note(self.rule, text, source or self.source, self.pack, short, kind)

    def caution(self, text: str, source: Source | None = None, lacking: str | None = None) -> Note:
        """`lacking` is what the maker has no factor for, if that is the caution."""
        return self.note(text, source, lacking, "missing factor" if lacking else None)


class Derivation:
    """It is shared by the series that use the method under the same house rules."""

    def __init__(
        self, firing: Firing, duty: Duty, method: Method, house_rules: list[tuple[HouseRule, Pack]], series: set[str]
    ) -> None:
        self.firing = firing
        self.duty = duty
        self.method = method
        self.house_rules = house_rules
        self.series = series  # the ids of those that share it
        self.calls_for: list[str] = []
        self.load_class: str | None = None
        self.entries: list[ListEntry] = []  # of the maker's list, for each reading of the machine
        self.elements: list[str] = []  # where a factor goes by element; this derivation is for the first
        self.by_element: dict[str | None, Derivation] = {}  # for the others
        self.factors: list[Factor] = []
        self.basis = 0.0  # the torque that the factors multiply
        self.total_factor: float | None = None
        self.required: float | None = None
        self.working = ""  # its sum
        self.floor = 0.0  # a rating below this fails, even where `required` is not known
        self.doubts: list[tuple[str, str]] = []  # why no rating can be called sufficient, and any remedy
        self.covered_peak: float | None = None  # the peak that the service factor allows for, in Nm
        self.steps: list[Step] = []
        self.assumptions: list[Note] = []
        self.cautions: list[Note] = []
        self.errata: list[str] = []
        self.broken: dict[str, Check] = {}  # pack rules that raised
        self.milder_class: str | None = None  # that another reading of the machine would give
        self.class_assumed = False
        # Worked out when the first of its series needs them, so that the trace shows each once.
        self.stand_in_factors: dict[str, Factor] = {}
        self.misalignment_shares: dict[tuple[int, str], tuple[float, str | None]] = {}

    def step(
        self,
        label: str,
        working: str,
        value: float | str | None,
        unit: str = "",
        source: Source | None = None,
        *,
        row: str | None = None,
        assumed: bool = False,
        errata: tuple[str, ...] = (),
        pack: str | None = None,
    ) -> None:
        firing = self.firing
        source, pack = source or firing.source, pack or firing.pack
        self.steps.append(Step(firing.rule, label, working, value, unit, source, row, assumed, errata, pack))

    def caution(self, text: str, source: Source | None = None, lacking: str | None = None) -> None:
        self.cautions.append(self.firing.caution(text, source, lacking))

    def assume(self, text: str, source: Source | None = None) -> None:
        self.assumptions.append(self.firing.note(text, source))

    def refer(self, reason: str, remedy: str = "") -> None:
        """No size can be accepted on torque; those that are too weak are still rejected."""
        self.doubts.append((reason, remedy))

    @property
    def doubt(self) -> str | None:
        return ": ".join(filter(None, self.doubts[0])) if self.doubts else None

    @property
    def short_doubt(self) -> str | None:
        return self.doubts[0][0] if self.doubts and self.doubts[0][1] else None

    def add_factor(self, factor: Factor) -> None:
        self.factors.append(factor)
        self.firing.declare(facts.FactorFact(derivation=self, name=factor.name, value=factor.value))

    def factor(self, name: str) -> Factor | None:
        return next((factor for factor in self.factors if factor.name == name), None)

    def for_element(self, element: str | None) -> "Derivation":
        return self.by_element.get(element, self)

    @property
    def for_every_element(self) -> list["Derivation"]:
        return [self, *self.by_element.values()]

    @property
    def least_hours(self) -> float:
        """Some lists say that a machine is always sized as running all day."""
        return max((entry.hours or 0.0 for entry in self.entries), default=0.0)

    def given(self, load_class: str | None = None) -> dict[str, KeyValue]:
        """The duty as the keys of factor tables see it."""
        duty = self.duty
        return {
            "class": load_class or self.load_class,
            "driver": duty.driver,
            "direction": "reversing" if duty.reversing else "one-way",
            "cylinders": duty.cylinders[0] if duty.cylinders else None,
            "drive": "geared" if duty.geared else "direct",
            "element": self.elements[0] if self.elements else None,
            "hours": max(duty.hours, self.least_hours),
            "starts": duty.starts,
            "temperature": duty.temperature,
            "power": duty.kilowatts,
            "speed": duty.speed,
        }

    def find(self, table: FactorTable, given: dict[str, KeyValue]) -> FactorCell | None:
        """The table's cell; the most severe where the number of cylinders is assumed."""
        counts = self.duty.cylinders
        if not counts or len(counts) == 1 or "cylinders" not in table.keys:
            return table.find(given)
        found = [entry for count in counts if (entry := table.find(given | {"cylinders": count}))]
        return max(found, key=lambda entry: entry.value or 0.0, default=None)

    def look_up(
        self, name: str, method: Method | None = None, load_class: str | None = None, label: str = ""
    ) -> Factor:
        """Reads a factor table for this duty and records the row. `method` lends its table to this one."""
        owner = method or self.method
        if name not in owner.tables:
            raise LookupError(f"the method {owner.id} has no factor table {quoted(name)}")
        table, given = owner.tables[name], self.given(load_class)
        entry = self.find(table, given)
        source, working = Source(owner.spec.catalogue, table.spec.page), _describe(table, given, entry, self.duty)
        errata = () if method or entry is None else self._errata_of(table, given)
        self.errata += errata
        value, row = (entry.value, entry.printed) if entry else (None, None)
        label = label or (name if table.spec.combine == "add" else f"{name} factor")
        working += ": added" if entry and table.spec.combine == "add" else ""
        self.step(label, working, value, "", source, row=row, assumed=bool(method), errata=errata)
        combine = "service" if name == "service" else "peak" if table.spec.applies_to == "peak" else table.spec.combine
        return Factor(name, value, table.floor(given) if value is None else value, combine, None if method else table)

    def apply(self, name: str) -> float | None:
        """Looks a factor up, and puts it into the required torque."""
        factor = self.look_up(name)
        if factor.value is None and factor.combine != "peak":
            self.refer(off_the_table(name))
        self.add_factor(factor)
        return factor.value

    def _errata_of(self, table: FactorTable, given: dict[str, KeyValue]) -> tuple[str, ...]:
        found = []
        for erratum in self.method.pack.errata:
            if erratum.factor == table.name and not self.series.isdisjoint(erratum.series):
                # The cell is meant, whichever of the words in its row led to it.
                if table.find(given | typed_cell(erratum.cell)) == table.find(given):
                    found.append(erratum.id)
        return tuple(found)


def off_the_table(name: str) -> str:
    return f"the {name} table has no factor for this duty"


def _describe(table: FactorTable, given: dict[str, KeyValue], entry: FactorCell | None, duty: Duty) -> str:
    parts = []
    for at, key in enumerate(table.keys):
        value, band = given[key], entry.conditions[at] if entry else None
        if key == "cylinders":
            counts = duty.cylinders or ()
            parts += [f"{'-'.join(dict.fromkeys(map(str, (counts[0], counts[-1]))))} cylinders"] if counts else []
        elif isinstance(value, int | float):
            parts.append(f"{show(value)} {BAND_UNITS[key]}" + (f" ({band})" if isinstance(band, Band) else ""))
        else:
            parts.append(f"class {value or 'not given'}" if key == "class" else str(value))
    return ", ".join(parts or ["every duty"]) + ("" if entry else ": not in the table")

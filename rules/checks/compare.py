"""The comparison that most checks come down to."""

from collections.abc import Callable

from ...engine.catalogue.series import Assembly, Figure, value_of
from ...engine.numbers import SLACK
from ...engine.trace import FAIL, PASS, UNKNOWN, Check


def at_most(
    rule: str,
    required: float | None,
    figure: Figure | None,
    unit: str,
    assembly: Assembly,
    name: str,
    floor: float = 0.0,
    doubt: str | None = None,
    note: str | None = None,
) -> Check:
    """`required` against a printed limit.

    `floor` is the least that an unknown `required` can be. With a `doubt` the check can fail, but not pass.
    """
    if figure is None:
        return Check(rule, UNKNOWN, required, None, unit, assembly.page_of(name), (), f"no {_label(name)} is printed")
    limit, needed = figure.value, floor if required is None else required
    if needed > limit * SLACK:
        return Check(
            rule, FAIL, needed, limit, unit, figure.source, figure.errata, AT_LEAST if required is None else note
        )
    if figure.ceiling:
        return Check(
            rule,
            UNKNOWN,
            required,
            None,
            unit,
            figure.source,
            figure.errata,
            f"no {_label(name)} is printed for this bore",
        )
    if doubt or required is None:
        return Check(rule, UNKNOWN, required, limit, unit, figure.source, figure.errata, doubt)
    return Check(rule, PASS, required, limit, unit, figure.source, figure.errata, note)


def by_element(gauge: Callable[[Assembly], Check]) -> Callable[[Assembly], Check]:
    """For a check that comes out alike for all sizes with one element."""
    found: dict[str | None, Check] = {}
    return lambda assembly: found.get(assembly.element) or found.setdefault(assembly.element, gauge(assembly))


def within_room(
    rule: str, assembly: Assembly, name: str, room: float | None, unit: str, size: float | None = None
) -> Check:
    """A printed figure against the user's limit. `size` replaces the figure where more goes into it."""
    figure = assembly[name]
    size = size or value_of(figure)
    source, errata = (figure.source, figure.errata) if figure else (assembly.page_of(name), ())
    if size is None:
        return Check(rule, UNKNOWN, None, room, unit, source, (), f"the {name.replace('_', ' ')} is not printed")
    return Check(rule, PASS if size <= (room or 0) * SLACK else FAIL, size, room, unit, source, errata)


def _label(name: str) -> str:
    return _LABELS.get(name) or name.replace("_", " ")


AT_LEAST = "the least it can be: a factor is off the end of its table"
_LABELS = {
    "torque": "torque rating",
    "torque_reversing": "reversing rating",
    "torque_peak": "peak rating",
    "torque_vibratory": "vibratory rating",
    "hub_torque": "hub torque",
    "speed_max": "top speed",
    "diameter": "outer diameter",
    "length": "overall length",
}

"""A pick in the words of an order: its hubs, bores and keys."""

from ..engine.numbers import show
from ..engine.trace import (
    Half,
    Pick,
)
from .wording import amount


def half(side: Half | None, us: bool = False) -> str:
    if side is None:
        return "none"
    parts = [
        side.name,
        f"bush {side.bush}" if side.bush else "",
        f"bore {amount(side.bore_mm, 'mm', us)}" if side.bore_mm else "",
    ]
    low = f"{show(side.bore_min_mm)} to" if side.bore_min_mm else "up to"
    takes = f" (takes {low} {amount(side.bore_max_mm, 'mm')})" if side.bore_max_mm else ""
    return ", ".join(filter(None, parts)) + takes


def halves(pick: Pick, us: bool = False) -> list[str]:
    driver, driven = half(pick.driver, us), half(pick.driven, us)
    return [f"both: {driver}"] if driver == driven else [f"driver: {driver}", f"driven: {driven}"]


def _bores(pick: Pick) -> list[str]:
    sides = [side for side in (pick.driver, pick.driven) if side and side.kind != "flange"]
    bores = [f"{show(side.bore_mm, 1)} mm" if side.bore_mm else "?" for side in sides]
    return [f"bores {' / '.join(bores)}"] if set(bores) - {"?"} else []


def _keys(pick: Pick) -> list[str]:
    keys = [side.key.name if side.key else "-" for side in (pick.driver, pick.driven) if side and side.kind != "flange"]
    return [f"keys {' / '.join(dict.fromkeys(keys))}"] if set(keys) - {"-"} else []


def order_line(pick: Pick) -> str:
    """All that the buyer must state. `check` reads it back."""
    element = [f"element {pick.element_name}"] if pick.element_name not in (None, pick.element) else []
    return "; ".join(
        [pick.designation, *element, *_bores(pick), *_keys(pick), *(f"state {what}" for what in pick.to_state)]
    )


def whole_order(pick: Pick) -> str:
    """With the maker's name, for someone who has nothing else before them."""
    maker, line = pick.name.split()[0], order_line(pick)
    return line if line.startswith(maker) else f"{maker} {line}"

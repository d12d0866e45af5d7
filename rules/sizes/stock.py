"""Whether a shaft's bore is kept in stock."""

from collections.abc import Iterator

from ...engine.inference.sizing import Offer
from ...engine.numbers import show
from ...engine.trace import Source
from ..hubs.bores import bores_of, is_inch, listed
from .designation import in_inches

NEAR_MISS = 0.5  # mm


def _bore_text(bore: float) -> str:
    return f"{in_inches(bore)} in ({show(bore, 1)} mm)" if is_inch(bore) else f"{show(bore, 1)} mm"


def stock_remarks(offer: Offer) -> Iterator[tuple[str, Source | None]]:
    """Whether each shaft is a stock bore, and any near miss between inch and metric."""
    sizing, assembly, duty = offer.sizing, offer.assembly, offer.derivation.duty
    hub_bores = bores_of(sizing.derivation.firing.knowledge, sizing.series)[assembly.size]
    for side, hub, shaft in zip(
        ("driver", "driven"), assembly.pair or (), (duty.driver_shaft, duty.driven_shaft), strict=False
    ):
        stock, source = hub_bores[hub].stock, hub_bores[hub].stock_source
        if not stock and sizing.series.by_bore:
            standard = [figure for name in sorted(sizing.series.by_bore) for figure in assembly.run(name) if figure.at]
            stock = sorted((figure.at or 0.0, False) for figure in standard)
            source = standard[0].source if standard else None
        if not shaft or not stock:
            continue
        if listed(stock, shaft):
            yield f"The {side} shaft, {_bore_text(shaft)}, is a stock bore.", source
            continue
        near = [bore for bore, _ in stock if abs(bore - shaft) <= NEAR_MISS and is_inch(bore) != is_inch(shaft)]
        miss = f" {_bore_text(near[0])} is one: it is close, but will not fit." if near else ""
        yield f"The {side} shaft, {_bore_text(shaft)}, is not a stock bore.{miss}", source

"""The elements and hubs that a site bans, in its house-rules.yaml."""

from ...engine.inference.rulebook import check
from ...engine.inference.sizing import Gauge, Sizing
from ...engine.topics import Topic
from ...engine.trace import FAIL, PASS, Check, Note, Source
from ..sources import ITS_PACK


@check(
    "house.ban", topic=Topic("house rule", "fit"), on_request=True, formula="the element is not banned", source=ITS_PACK
)
def ban(sizing: Sizing) -> Gauge:
    """Rejects the elements that a site bans. Banned kinds of hub are left out when hubs are found."""
    banned, allowed = {}, None
    for house, pack in sizing.derivation.house_rules:
        source = Source(house.catalogue, house.page)
        if house.ban_hubs and any(hub.kind in house.ban_hubs for hub in sizing.series.spec.hubs):
            text = f"{house.id} bans {' and '.join(house.ban_hubs)} hubs. {house.reason}"
            sizing.result.notes.append(Note("house.ban", text, source, pack.id))
        if house.ban_elements or house.ban_hubs:
            allowed = Check("house.ban", PASS, None, None, "", source, (), "no banned element", pack=pack.id)
        for element in filter(None, map(sizing.series.element_named, house.ban_elements)):
            note = f"{house.id} bans {element.id}. {house.reason}"
            banned[element.id] = Check("house.ban", FAIL, None, None, "", source, (), note, pack=pack.id)
    assert allowed is not None
    return lambda assembly: banned.get(assembly.element or "", allowed)

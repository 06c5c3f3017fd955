"""The verdict on a radio link, and how it is drawn on the map and in its profile."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsCategorizedSymbolRenderer, QgsExpression, QgsLineSymbol, QgsRendererCategory, QgsVectorLayer

from ...geodesy_plugin.calc.errors import translatable
from ...geodesy_plugin.translation import tr

FREE_SHARE = 0.6  # of the first Fresnel zone's radius: with that much clear, the ground costs no signal (ITU-R P.530)


class Verdict(NamedTuple):
    key: str
    label: str
    colour: str
    line: str  # so that the verdict shows without colour vision too


CLEAR = Verdict("clear", translatable("Clear"), "#007a5a", "solid")
GRAZING = Verdict("grazing", translatable("Grazing"), "#c77c00", "dash")
BLOCKED = Verdict("blocked", translatable("Blocked"), "#c1272d", "dot")
UNKNOWN = Verdict("unknown", translatable("Unknown"), "#777777", "dash dot")


def verdict_of(clear: float, fresnel: float) -> Verdict:
    """NaN stands for NULL."""
    if clear == 1:
        return GRAZING if fresnel < FREE_SHARE else CLEAR
    return BLOCKED if clear == 0 else UNKNOWN


def links_by_verdict(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    clear, fresnel = (QgsExpression.quotedColumnRef(names[name]) for name in ("clear", "fresnel"))
    # Formats without booleans store numbers or text.
    rule = (
        f"CASE WHEN coalesce(to_string({clear}), '') = '' THEN '{UNKNOWN.key}' "
        f"WHEN lower(to_string({clear})) IN ('false', '0') THEN '{BLOCKED.key}' "
        f"WHEN to_real(nullif({fresnel}, '')) < {FREE_SHARE} THEN '{GRAZING.key}' ELSE '{CLEAR.key}' END"
    )
    categories = [
        QgsRendererCategory(
            each.key,
            QgsLineSymbol.createSimple({"color": each.colour, "width": "0.7", "line_style": each.line}),
            tr(each.label),
        )
        for each in (CLEAR, GRAZING, BLOCKED, UNKNOWN)
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(rule, categories))

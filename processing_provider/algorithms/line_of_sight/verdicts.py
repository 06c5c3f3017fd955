"""The verdict on a line of sight, of a radio link or a dish, and how it is drawn."""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsLineSymbol,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....geodesy_plugin.calc.errors import translatable
from ....geodesy_plugin.translation import tr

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
    """The verdict on a link, where NaN stands for NULL."""
    if clear == 1:
        return GRAZING if fresnel < FREE_SHARE else CLEAR
    return BLOCKED if clear == 0 else UNKNOWN


def links_by_verdict(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    def line(verdict: Verdict) -> QgsLineSymbol:
        return QgsLineSymbol.createSimple({"color": verdict.colour, "width": "0.7", "line_style": verdict.line})

    fresnel = f"to_real(nullif({QgsExpression.quotedColumnRef(names['fresnel'])}, ''))"
    grazing = f"WHEN {fresnel} < {FREE_SHARE} THEN '{GRAZING.key}'"
    layer.setRenderer(_renderer(names["clear"], grazing, (CLEAR, GRAZING, BLOCKED, UNKNOWN), line))


def arrow_by_verdict(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    def arrow(verdict: Verdict) -> QgsLineSymbol:
        shape = QgsArrowSymbolLayer()
        shape.setIsCurved(False)
        shape.setHeadLength(4)
        shape.subSymbol().setColor(QColor(verdict.colour))
        symbol = QgsLineSymbol()
        symbol.changeSymbolLayer(0, shape)  # The constructor would leave Python to free it, which crashes QGIS.
        return symbol

    layer.setRenderer(_renderer(names["visible"], "", (CLEAR, BLOCKED, UNKNOWN), arrow))


def _renderer(
    field: str, more_cases: str, verdicts: tuple[Verdict, ...], symbol: Callable[[Verdict], QgsLineSymbol]
) -> QgsCategorizedSymbolRenderer:
    flag = f"lower(coalesce(to_string({QgsExpression.quotedColumnRef(field)}), ''))"  # Not every format has booleans.
    rule = (
        f"CASE WHEN {flag} = '' THEN '{UNKNOWN.key}' WHEN {flag} IN ('false', '0') THEN '{BLOCKED.key}' "
        f"{more_cases} ELSE '{CLEAR.key}' END"
    )
    return QgsCategorizedSymbolRenderer(
        rule, [QgsRendererCategory(each.key, symbol(each), tr(each.label)) for each in verdicts]
    )

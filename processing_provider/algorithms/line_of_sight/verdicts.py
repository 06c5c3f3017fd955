"""The verdict on a line of sight, of a radio link or a dish, and how it is drawn."""

from __future__ import annotations

import math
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

from ....geodesy_plugin.calc import translatable
from ....geodesy_plugin.calc.algorithms.terrain import FREE_SHARE, link_verdicts
from ....geodesy_plugin.translation import tr
from ...running.amounts import height_text
from ...running.units import Units
from ...writing.showing.labels import Placement, label


class Verdict(NamedTuple):
    key: str
    label: str
    colour: str
    line: str  # so that the verdict shows without colour vision too


CLEAR = Verdict("clear", translatable("Clear"), "#007a5a", "solid")
GRAZING = Verdict("grazing", translatable("Grazing"), "#c77c00", "dash")
BLOCKED = Verdict("blocked", translatable("Blocked"), "#c1272d", "dot")
UNKNOWN = Verdict("unknown", translatable("Unknown"), "#777777", "dash dot")
VERDICTS = (CLEAR, GRAZING, BLOCKED, UNKNOWN)  # in the order of `link_verdicts`


def verdict_of(clear: float, fresnel: float) -> Verdict:
    return VERDICTS[link_verdicts(clear, fresnel).item()]


def least_height_text(metres: float, units: Units) -> str:
    """A height that must be reached, rounded up."""
    tenth = units.height.metres / 10
    return height_text(math.ceil(metres / tenth) * tenth, units)


def links_by_verdict(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    def line(verdict: Verdict) -> QgsLineSymbol:
        return QgsLineSymbol.createSimple({"color": verdict.colour, "width": "0.7", "line_style": verdict.line})

    fresnel = f"to_real(nullif({QgsExpression.quotedColumnRef(names['fresnel'])}, ''))"
    grazing = f"WHEN {fresnel} < {FREE_SHARE} THEN '{GRAZING.key}'"
    layer.setRenderer(_renderer(names["clear"], grazing, VERDICTS, line))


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
    angles = (
        f"{QgsExpression.quotedString(word + ' ')} || format_number({QgsExpression.quotedColumnRef(names[name])}, 1)"
        for word, name in ((tr("Az"), "azimuth"), (tr("El"), "elevation"), (tr("Skew"), "skew"))
    )
    label(layer, " || '°\\n' || ".join(angles) + " || '°'", Placement.Line, gap=2)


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

"""How positions, their ellipses and their observations are drawn, so that none hides another."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...declaring import tr
from ...writing.showing.labels import Placement, label, with_unit
from ...writing.styles import BLUE

_RED = "#d7191c"
_field = QgsExpression.quotedColumnRef


def positions(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw dots, labelled with their group."""
    dot = {"color": "#ffd23f", "size": "2.6", "outline_color": "#222222", "outline_width": "0.4"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(dot)))
    label(layer, _field(names["group_id"]), Placement.AroundPoint, gap=2)


def ellipses(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    tint = {"color": "255,170,0,45", "outline_color": "#c77700", "outline_width": "0.35"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(tint)))


def observations(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw thin lines, and an outlier bold, with its residual."""
    is_outlier = f"lower(to_string({_field(names['outlier'])})) IN ('true', '1')"  # Not every format has booleans.
    has_no_fix = f"coalesce(to_string({_field(names['residual'])}), '') = ''"
    root = QgsRuleBasedRenderer.Rule(None)
    for title, condition, symbol in (
        (tr("Fits"), f"NOT ({has_no_fix} OR {is_outlier})", _line(BLUE, 0.25, "solid")),
        (tr("No position"), has_no_fix, _line("#777777", 0.25, "dash")),
        (tr("Outlier"), is_outlier, _line(_RED, 0.8, "solid")),
    ):
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=title))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    label(layer, f"if({is_outlier}, {with_unit(layer, names['residual'], 1)}, NULL)", Placement.Line, gap=1)


def _line(colour: str, width: float, dashes: str) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "line_style": dashes})

"""The box for a place: QGIS's own point widget, but one that keeps the text that it is handed.

QGIS's reads any value as x,y in the project's CRS, or else as 0,0. So it would move a typed place whenever the
History, a batch or a script fills it in.
"""

from __future__ import annotations

from typing import Any, ClassVar

from qgis import gui
from qgis.core import (
    Qgis,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterPoint,
    QgsProject,
)
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingParameterWidgetContext,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt.QtWidgets import QLineEdit, QWidget

from ...geodesy_plugin.translation import tr
from ..crs.place_text import place_text

_WIDGET_TYPE = "geodesy_place"
# QGIS 4.4 and its previews take a box only from a factory. Earlier versions are given a class: from 3.44 they know
# factories too, but most of them destroy a box that a factory made in Python, and crash.
_ASKS_FACTORIES = Qgis.QGIS_VERSION_INT >= 40300


class PlaceBox(QgsAbstractProcessingParameterWidgetWrapper):
    def __init__(self, parameter: QgsProcessingParameterDefinition, mode: Any) -> None:
        super().__init__(parameter, mode)
        self._point = QgsProcessingParameterPoint(parameter.name(), parameter.description())
        self._point.setFlags(parameter.flags())
        self._point.setHelp(parameter.help())
        self._picker = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(self._point, mode)
        self._line: Any = None

    def setWidgetContext(self, context: QgsProcessingParameterWidgetContext) -> None:
        super().setWidgetContext(context)
        self._picker.setWidgetContext(context)

    def setDialog(self, dialog: QWidget) -> None:
        self._picker.setDialog(dialog)

    def createWidget(self) -> QWidget:
        widget = self._picker.createWrappedWidget(QgsProcessingContext())
        self._line = widget if isinstance(widget, QLineEdit) else widget.findChild(QLineEdit)
        self._line.setPlaceholderText(tr("For example 51.47N 0.46W"))
        self._line.textChanged.connect(self._changed)
        return widget

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        self._line.setText(place_text(value, QgsProject.instance().crs()))

    def widgetValue(self) -> str | None:
        return place_text(self._line.text(), QgsProject.instance().crs()) or None

    def _changed(self, text: str) -> None:
        if text.endswith("[]") and not self._line.isModified() and (named := self.widgetValue()) != text:
            self._line.setText(named)  # The map's CRS may be another by the time that the tool runs.
        self.widgetValueHasChanged.emit(self)


class PlaceBoxes(QgsProcessingParameterWidgetFactoryInterface):
    """Makes the boxes for Processing's dialogs, from `offer` until `withdraw`."""

    _offered: ClassVar[PlaceBoxes | None] = None

    @classmethod
    def offer(cls) -> None:
        cls._offered = cls()
        QgsGui.processingGuiRegistry().addParameterWidgetFactory(cls._offered)

    @classmethod
    def withdraw(cls) -> None:
        if cls._offered is not None:
            QgsGui.processingGuiRegistry().removeParameterWidgetFactory(cls._offered)
            cls._offered = None

    @classmethod
    def metadata(cls) -> dict[str, Any]:
        """What a parameter says to get such a box."""
        if cls._offered is None:
            return {}
        by_class = {"class": f"{__name__}.{PlaceBoxByClass.__name__}"}
        return {"widget_wrapper": {"widget_type": _WIDGET_TYPE} if _ASKS_FACTORIES else by_class}

    def parameterType(self) -> str:
        return _WIDGET_TYPE

    def createWidgetWrapper(self, parameter: QgsProcessingParameterDefinition, mode: Any) -> PlaceBox:
        return PlaceBox(parameter, mode)

    def compatibleParameterTypes(self) -> list[str]:
        return ["point", "string"]

    def compatibleOutputTypes(self) -> list[str]:
        return ["outputString"]


class PlaceBoxByClass:
    """The same for a QGIS that wants to call a class. Its modeler keeps its own widget, which leaves text alone."""

    def __new__(cls, parameter: QgsProcessingParameterDefinition, dialog: Any, row: int, column: int) -> Any:
        if hasattr(dialog, "childId"):
            registry = QgsGui.processingGuiRegistry()
            box = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
        else:
            modes = getattr(Qgis, "ProcessingMode", None) or gui.QgsProcessingGui.WidgetType
            box = PlaceBox(parameter, modes.Batch if "Batch" in type(dialog).__name__ else modes.Standard)
        box.setDialog(dialog)
        return box

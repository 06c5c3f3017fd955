"""How fields are shown in the attribute table: their headings, decimals and widths. Stored values stay whole."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsEditorWidgetSetup, QgsFeatureRequest, QgsField, QgsFields, QgsVectorLayer
from qgis.PyQt.QtGui import QFont, QFontMetrics
from qgis.PyQt.QtXml import QDomDocument

from ...declaring.columns import Column, Quantity
from ...reading.source import Source
from ...running.job import Job
from ...running.units import Units
from ...storage.data_source import DataSource
from ...support.compat import REAL, as_text, has_type, is_null
from ..storing.style_file import spare_file

# Widgets that decide how a value reads. The others are about editing, or belong to the input's relations.
_FORMATS = ("Range", "DateTime", "ValueMap", "ValueRelation", "CheckBox")
_ANY_NUMBER = {"Min": -sys.float_info.max, "Max": sys.float_info.max, "AllowNull": True, "Style": "SpinBox"}
_ROUNDED = "RoundedByGeodesyToolbox"  # marks our formats, so that they are known again among kept fields
_MOST_FORMATTED = 150  # QGIS rebuilds all fields for each that gets a format, and a matrix may have thousands.
_CELLS_MEASURED = 1000
_USUAL_WIDTH, _WIDEST_VALUE, _MARGIN = 100, 300, 30  # pixels; the margin has room for the arrow of a sorted column


class FieldFormat(NamedTuple):
    alias: str = ""
    widget: QgsEditorWidgetSetup | None = None

    @classmethod
    def of_field(cls, field: QgsField) -> FieldFormat:
        widget = field.editorWidgetSetup()
        return cls(field.alias(), widget if widget.type() in _FORMATS else None)

    @classmethod
    def of_column(cls, column: Column, units: Units) -> FieldFormat:
        """A column's format. One with neither a meaning nor a unit is the user's own, from a file or a joined layer."""
        if not column.meaning and column.quantity is Quantity.PLAIN:
            return cls() if column.like is None else cls.of_field(column.like)
        if column.like is not None or not has_type(column.field(), REAL):
            return cls(column.alias(units))
        shown = {**_ANY_NUMBER, "Precision": _decimals(column, units), _ROUNDED: True}
        return cls(column.alias(units), QgsEditorWidgetSetup("Range", shown))


def _decimals(column: Column, units: Units) -> int:
    if column.quantity is Quantity.ANGLE and column.name.endswith(("_lon", "_lat")) and column.name != "sat_lon":
        return 6  # a tenth of a metre on the ground
    is_large = units.distance.metres >= 1000
    return {
        Quantity.LENGTH: 3 if is_large else 2,
        Quantity.AREA: 4 if is_large else 1,
        Quantity.AZIMUTH: 1 if units.azimuth.degrees < 0.1 else 2,
    }.get(column.quantity, 2)


def kept_formats(job: Job, source: Source) -> list[FieldFormat]:
    """The formats of the input's fields. Processing opens a file without the style that holds them."""
    fields = list(source.fields)
    opened_by_run = job.context.temporaryLayerStore().mapLayers()

    def bare_geopackage(layer: QgsVectorLayer) -> str:
        return str(layer.source()) if layer.id() in opened_by_run and layer.storageType() == "GPKG" else ""

    if opened_by_run and (stored := job.arguments.ask_layer(source.parameter, bare_geopackage)):
        styled = {field.name(): field for field in _with_style(stored).fields()}
        fields = [styled.get(field.name(), field) for field in fields]
    return list(map(FieldFormat.of_field, fields))


def _with_style(source: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(source, "", "ogr")
    stored = DataSource.of_layer(layer)
    if stored.is_on_disk and (spare := spare_file(Path(stored.file), stored.table)).is_file():
        document = QDomDocument()
        document.setContent(spare.read_bytes())
        layer.importNamedStyle(document)
    return layer


def told_apart(field_formats: Iterable[FieldFormat]) -> list[FieldFormat]:
    """Number the headings that repeat, as they do when a tool runs on its own result."""
    taken: set[str] = set()
    distinct = []
    for field_format in field_formats:
        numbered = (f"{field_format.alias} {number}" if number > 1 else field_format.alias for number in count(1))
        alias = field_format.alias and next(each for each in numbered if each not in taken)
        taken.add(alias)
        distinct.append(field_format._replace(alias=alias))
    return distinct


def show_fields(layer: QgsVectorLayer, field_formats: dict[str, FieldFormat]) -> None:
    fields = layer.fields()
    form = layer.editFormConfig()
    for name, field_format in field_formats.items():
        if (index := fields.lookupField(name)) >= 0:
            layer.setFieldAlias(index, field_format.alias)
            if field_format.widget is not None and len(fields) <= _MOST_FORMATTED:
                layer.setEditorWidgetSetup(index, field_format.widget)
                # The form would store the rounded value whenever another field of its row is edited.
                form.setReadOnly(index, _ROUNDED in field_format.widget.config())
    layer.setEditFormConfig(form)


def widen_columns(layer: QgsVectorLayer) -> None:
    """Widen the table's columns so that the headings fit, and the values of the first rows."""
    fields: QgsFields = layer.fields()
    request = (
        QgsFeatureRequest()
        .setFlags(QgsFeatureRequest.Flag.NoGeometry)
        .setLimit(1 + _CELLS_MEASURED // max(len(fields), 20))
    )
    rows = [feature.attributes() for feature in layer.getFeatures(request)]
    bold = QFont()
    bold.setBold(True)  # as the heading is while a row is selected
    heading_width = QFontMetrics(bold).horizontalAdvance
    value_width = QFontMetrics(QFont()).horizontalAdvance
    config = layer.attributeTableConfig()
    columns = config.columns()
    for column in columns:
        if (index := fields.indexOf(column.name)) >= 0:
            field = fields.at(index)
            decimals = field.editorWidgetSetup().config().get("Precision") if has_type(field, REAL) else None
            longest = max((_shown(row[index], decimals) for row in rows), key=len, default="")
            width = max(heading_width(field.displayName()), min(value_width(longest), _WIDEST_VALUE)) + _MARGIN
            if width > max(column.width, _USUAL_WIDTH):
                column.width = width
    config.setColumns(columns)
    layer.setAttributeTableConfig(config)


def _shown(value: Any, decimals: int | None) -> str:
    if isinstance(value, float) and isinstance(decimals, int):
        return f"{value:,.{decimals}f}"
    return "" if is_null(value) else as_text(value)[:100]

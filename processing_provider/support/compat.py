"""What differs between QGIS versions."""

from __future__ import annotations

from typing import Any

from qgis import core
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsField,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtCore import QT_VERSION, QDate, QDateTime, QMetaType, Qt, QTime, QVariant

# QMetaType imports on every version, but QgsField accepts it only from 3.38.
if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = QMetaType.Type
    TEXT, MAP = _TYPES.QString, _TYPES.QVariantMap
else:
    _TYPES = QVariant
    TEXT, MAP = _TYPES.String, _TYPES.Map
BOOLEAN, INTEGER, LONG, REAL = _TYPES.Bool, _TYPES.Int, _TYPES.LongLong, _TYPES.Double
MOVES_SKIPPED_TIMES = QT_VERSION >= 0x060000  # Its QDateTime leaves the hour that the machine's zone skips in spring.
_UNSET = getattr(core, "QgsUnsetAttributeValue", ())


def in_qgis_process() -> bool:
    return bool(QgsApplication.platform() == "qgis_process")


def push_warning(feedback: QgsProcessingFeedback, message: str) -> None:
    if Qgis.QGIS_VERSION_INT < 33400 and in_qgis_process():
        feedback.pushInfo(f"WARNING:\t{message}")  # The qgis_process of 3.22 prints no warnings.
    else:
        feedback.pushWarning(message)


def is_null(value: Any) -> bool:
    """Whether a value is NULL: a QVariant in QGIS 3, None in QGIS 4, or one that the provider has yet to give."""
    return value is None or (isinstance(value, QVariant) and value.isNull()) or isinstance(value, _UNSET)


def locale_encoding() -> str:
    """What the output widget passes if the user chose no encoding. From 3.32 it names the locale's."""
    resolve = getattr(QgsProcessingUtils, "resolveDefaultEncoding", str)
    return str(resolve("System"))


def as_text(value: Any) -> str:
    is_qt_date = isinstance(value, (QDate, QDateTime, QTime))
    return str(value.toString(Qt.DateFormat.ISODate) if is_qt_date else value)


def has_type(field: QgsField, *types: Any) -> bool:
    """Whether a field has one of some types. From 3.38 it reports the QVariant type of the QMetaType it was given."""
    return _number(field.type()) in map(_number, types)


def _number(member: Any) -> int:
    return int(getattr(member, "value", member))


def expressions_read_wkt() -> bool:
    """Whether transform() takes WKT. In older versions it leaves a geometry as it is unless it is given codes."""
    mercator = QgsExpression.quotedString(QgsCoordinateReferenceSystem("EPSG:3857").toWkt())
    return bool(QgsExpression(f"x(transform(make_point(1, 0), 'EPSG:4326', {mercator})) > 1").evaluate())

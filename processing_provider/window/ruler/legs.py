"""The ruler's legs: as the panel shows them, as text for a spreadsheet, and as a layer."""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QLocale

from ....geodesy_plugin.calc import Course, translatable
from ....geodesy_plugin.translation import tr
from ...declaring import Column
from ...declaring.common_columns import COURSE
from ...running.amounts import azimuth_text, number_text
from ...running.units import Units
from ...support import INTEGER
from ...writing.showing.field_formats import FieldFormat
from ...writing.showing.presentation import Presentation
from ...writing.styles import route_line

_LEG = Column("leg", translatable("Leg number"), translatable("From 1."), type=INTEGER)
_COLUMNS = (_LEG, *COURSE)
_COPIED_DECIMALS = 6  # 2 mm in the largest unit


class Legs(NamedTuple):
    course: Course  # in metres, and in degrees from the chosen north
    units: Units
    facts: list[str]  # what the numbers rest on
    warnings: list[str]

    def cells(self) -> list[tuple[str, ...]]:
        """Each leg's distance and azimuths, rounded and with their units."""
        return [
            (self._length(distance), *("" if math.isnan(each) else azimuth_text(each, self.units) for each in azimuths))
            for distance, *azimuths in zip(*self.course)
        ]

    def total(self) -> str:
        return self._length(self.course.distance.sum())

    def as_text(self) -> str:
        """A table with tabs. Its numbers have the user's decimal mark and no groups, as spreadsheets want them."""
        locale = QLocale()
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)

        def text(value: float | None) -> str:
            return "" if value is None else str(locale.toString(value, "f", _COPIED_DECIMALS))

        rows = [[column.alias(self.units) for column in _COLUMNS]]
        rows += [[str(leg), *map(text, values)] for leg, values in enumerate(self._values(), 1)]
        rows += [[tr("Total"), text(float(self.course.distance.sum()) / self.units.distance.metres), "", ""]]
        return "".join("\t".join(row) + "\n" for row in rows)

    def as_layer(self, paths: list[QgsGeometry], crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
        """A temporary layer, with the headings and the style of a route."""
        fields = QgsFields()
        for column in _COLUMNS:
            fields.append(column.field())
        layer = QgsMemoryProviderUtils.createMemoryLayer(tr("Ruler"), fields, QgsWkbTypes.Type.MultiLineString, crs)
        features = []
        for leg, (values, path) in enumerate(zip(self._values(), paths), 1):
            features.append(QgsFeature(fields))
            features[-1].setAttributes([leg, *values])
            features[-1].setGeometry(path)
        layer.dataProvider().addFeatures(features)
        layer.updateExtents()
        field_formats = {column.name: FieldFormat.of_column(column, self.units) for column in _COLUMNS}
        Presentation(field_formats, {name: name for name in field_formats}, route_line).show(layer)
        return layer

    def _values(self) -> list[list[float | None]]:
        """The columns of COURSE for each leg, in the chosen units."""
        columns = [(values / column.divisor(self.units)).tolist() for column, values in zip(COURSE, self.course)]
        return [[None if math.isnan(value) else value for value in row] for row in zip(*columns)]

    def _length(self, metres: float) -> str:
        """Always in the chosen unit, unlike a length in the log, so that a column can be compared at a glance."""
        unit = self.units.distance
        return f"{number_text(metres / unit.metres, 3 if unit.metres >= 1000 else 2)} {unit.symbol}"

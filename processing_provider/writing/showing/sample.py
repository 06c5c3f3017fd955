"""A temporary layer with the first rows of a GeoPackage, to try a style on.

QGIS keeps a file open for a while after its layer is gone, and Windows could then not move it.
"""

from __future__ import annotations

from itertools import islice
from pathlib import Path

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...storage.datasets import opened
from ...support.compat import LONG, REAL, TEXT

_CELLS = 2000
_TYPES = {ogr.OFTReal: REAL, ogr.OFTInteger: LONG, ogr.OFTInteger64: LONG}


def sample_of(file: Path, geometry: QgsWkbTypes.Type, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    fields = QgsFields()
    features = []
    with opened(file) as dataset:
        stored = dataset.GetLayer(0)
        kinds = {each.GetName(): _TYPES.get(each.GetType(), TEXT) for each in stored.schema}
        for name, kind in {stored.GetFIDColumn(): LONG, **kinds}.items():
            fields.append(QgsField(name, kind))
        for row in islice(iter(stored.GetNextFeature, None), 1 + _CELLS // max(len(fields), 10)):
            readers = (row.GetFieldAsString if kind == TEXT else row.GetField for kind in kinds.values())
            features.append(QgsFeature(fields))
            features[-1].setAttributes([row.GetFID(), *(read(index) for index, read in enumerate(readers))])
    layer = QgsMemoryProviderUtils.createMemoryLayer("", fields, geometry, crs)
    layer.dataProvider().addFeatures(features)
    return layer

"""A CRS of QGIS as a map for the calculation module."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...geodesy_plugin.calc.geometry import MapFrame, Projection
from ...geodesy_plugin.calc.support import Floats, wrap_longitude
from ...geodesy_plugin.projjson import central_meridian
from ...geodesy_plugin.translation import tr
from .datum import Datum, datum_of
from .reprojection import Reprojection


class Frame(MapFrame):
    """A map that knows its CRS and its datum."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.crs = crs
        self.datum = datum = datum_of(crs)
        projection = None if datum.degrees_per_unit else _projection(crs, datum)
        super().__init__(crs.userFriendlyIdentifier(), datum.ellipsoid, projection, datum.degrees_per_unit or 1)
        self.meridian = datum.prime_meridian + self.centre  # from Greenwich

    def to_greenwich(self, lon: Floats) -> Floats:
        return wrap_longitude(lon + self.meridian)


def _projection(crs: QgsCoordinateReferenceSystem, datum: Datum) -> Projection:
    to_map, from_map = Reprojection(datum.lon_lat, crs), Reprojection(crs, datum.lon_lat)
    metre = QgsUnitTypes.fromUnitToUnitFactor(QgsUnitTypes.DistanceUnit.DistanceMeters, crs.mapUnits())
    radius = float(np.degrees(1) if crs.isGeographic() else datum.ellipsoid.semi_major * metre)
    projection = Projection(to_map, from_map, central_meridian(crs.toProj()), radius)
    return projection if datum.is_projected else projection.with_longitude_first()


def no_way_to_the_datum() -> str:
    return tr("the coordinates cannot be transformed to the first layer's datum")

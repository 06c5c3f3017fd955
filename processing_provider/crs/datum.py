"""The ellipsoid, prime meridian and plain longitude and latitude that underlie a CRS."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import lru_cache

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy_plugin.calc import Ellipsoid, InputError
from ...geodesy_plugin.projjson import CrsDefinition, read_crs

_MOST_KEPT = 32  # definitions, since PROJ takes as long to read one as a tool does for a thousand features


@dataclass(frozen=True)
class Datum(CrsDefinition):
    ellipsoid: Ellipsoid
    lon_lat: QgsCoordinateReferenceSystem  # degrees east of the prime meridian, and geodetic latitude
    for_shifts: QgsCoordinateReferenceSystem  # the same, with the shift that the CRS itself names, as in +towgs84


def datum_of(crs: QgsCoordinateReferenceSystem) -> Datum:
    definition = read_crs(json.loads(_as_json(_wkt_of(crs))), crs.userFriendlyIdentifier())
    semi_major, inverse_flattening, wkt = _figures_and_wkt(json.dumps(definition.lon_lat_json))
    lon_lat = for_shifts = QgsCoordinateReferenceSystem.fromWkt(wkt)
    if definition.bound_json:
        for_shifts = QgsCoordinateReferenceSystem.fromWkt(_figures_and_wkt(json.dumps(definition.bound_json))[2])
    ellipsoid = Ellipsoid(semi_major, inverse_flattening, definition.ellipsoid_name)
    return Datum(**vars(definition), ellipsoid=ellipsoid, lon_lat=lon_lat, for_shifts=for_shifts)


def _wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    if wkt := crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019):
        return str(wkt)
    # QGIS 3.22 can lose the definition of a valid CRS. Its own transforms cannot be trusted with it then.
    raise InputError(
        "QGIS gives no definition for the CRS '{crs}'. Choose the CRS again, or save the project and restart QGIS.",
        crs=crs.userFriendlyIdentifier(),
    )


@lru_cache(maxsize=_MOST_KEPT)
def _as_json(wkt: str) -> str:
    return str(_reference(wkt).ExportToPROJJSON())


@lru_cache(maxsize=_MOST_KEPT)
def _figures_and_wkt(definition: str) -> tuple[float, float, str]:
    reference = _reference(definition)
    return reference.GetSemiMajor(), reference.GetInvFlattening(), reference.ExportToWkt(["FORMAT=WKT2_2018"])


def _reference(definition: str) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.SetFromUserInput(definition)
    return reference

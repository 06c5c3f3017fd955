"""A symbol that points along an azimuth on any map.

North is up on few maps, and many do not keep angles. So each point becomes a very short line along its azimuth on the
ground. QGIS projects that like any other line, and turns a marker to follow it. The expression needs no plugin.
"""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSymbolLayer,
)

from ...crs.datum import datum_of
from ...support.compat import expressions_read_wkt

_STEP = 1e-6  # degrees
_MARGIN = 1e-4  # degrees, so that no step passes a pole or the antimeridian


def step_along(azimuth_field: str, crs: QgsCoordinateReferenceSystem) -> str | None:
    """The expression for the short line, unless expressions cannot work with the CRS."""
    if not crs.isValid():
        return None
    datum = datum_of(crs)
    if datum.degrees_per_unit == 1:
        there = back = "{}"
    elif names := _names(crs, datum.lon_lat, is_earth=datum.ellipsoid.is_earth):
        own, lon_lat = map(QgsExpression.quotedString, names)
        there, back = f"transform({{}}, {own}, {lon_lat})", f"transform({{}}, {lon_lat}, {own})"
    else:
        return None
    azimuth = f"radians({QgsExpression.quotedColumnRef(azimuth_field)})"
    lon = f"if(abs(abs(x(@site)) - 180) < {_MARGIN}, x(@site) * {1 - _MARGIN / 180}, x(@site))"
    lat = f"clamp({_MARGIN - 90}, y(@site), {90 - _MARGIN})"
    east, north = f"{_STEP:f} * sin({azimuth}) / cos(radians(y(@start)))", f"{_STEP:f} * cos({azimuth})"
    line = f"make_line(@start, translate(@start, {east}, {north}))"
    return (
        f"with_variable('site', {there.format('$geometry')},\n"
        f"with_variable('start', make_point({lon}, {lat}),\n{back.format(line)}))"
    )


def turned(marker: QgsMarkerSymbol, azimuth_field: str, step: str) -> QgsMarkerSymbol:
    """A marker that turns along the azimuth. It points up in the legend, and for a row without one."""
    has_azimuth = f"try({QgsExpression.quotedColumnRef(azimuth_field)} IS NOT NULL, false)"
    enabled = QgsSymbolLayer.Property.PropertyLayerEnabled
    upright = marker.symbolLayer(0).clone()
    along = marker.symbolLayer(0).clone()
    upright.setDataDefinedProperty(enabled, QgsProperty.fromExpression(f"NOT {has_azimuth}"))
    along.setDataDefinedProperty(enabled, QgsProperty.fromExpression(has_azimuth))
    along.setAngle(90)

    # QGIS 3.22 crashes after setSubSymbol on a generator, so the sub-symbols are changed in place.
    on_line = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex", "average_angle_length": "0"})
    on_line.subSymbol().changeSymbolLayer(0, along)
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": step, "SymbolType": "Line"})
    generator.subSymbol().changeSymbolLayer(0, on_line)
    symbol = QgsMarkerSymbol()
    symbol.changeSymbolLayer(0, upright)
    symbol.appendSymbolLayer(generator)
    return symbol


def _names(crs: QgsCoordinateReferenceSystem, lon_lat: QgsCoordinateReferenceSystem, *, is_earth: bool) -> list[str]:
    """The names of a CRS and of one with degrees. A code of the user's own would mean nothing on another machine."""
    codes = [crs.authid(), "EPSG:4326" if is_earth else crs.geographicCrsAuthId()]
    if all(QgsCoordinateReferenceSystem(code).isValid() and not code.startswith("USER") for code in codes):
        return codes
    return [each.toWkt() for each in (crs, lon_lat)] if expressions_read_wkt() else []

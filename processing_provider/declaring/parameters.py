"""Short ways to declare parameters, each with its help, and the parameters that tools share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsPropertyDefinition,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...geodesy_plugin.calc.figure import NAMED_FIGURES, WGS84
from ...geodesy_plugin.translation import tr
from ..running.units import UNITS

_SOURCES = QgsProcessing.SourceType
POINTS, LINES, POLYGONS = _SOURCES.TypeVectorPoint, _SOURCES.TypeVectorLine, _SOURCES.TypeVectorPolygon
ANY_GEOMETRY, TABLE = _SOURCES.TypeVectorAnyGeometry, _SOURCES.TypeVector


def described(parameter: Parameter, hint: str) -> Parameter:
    parameter.setHelp(hint)
    return parameter


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def data_defined(parameter: Parameter) -> Parameter:
    template = QgsPropertyDefinition.StandardPropertyTemplate.Double
    parameter.setIsDynamic(True)
    parameter.setDynamicLayerParameterName("INPUT")
    parameter.setDynamicPropertyDefinition(QgsPropertyDefinition(parameter.name(), parameter.description(), template))
    return parameter


def layer(name: str, label: str, hint: str, *kinds: Any, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional), hint)


def field(name: str, label: str, hint: str, *, of: str = "INPUT", optional: bool = True) -> Parameter:
    return described(QgsProcessingParameterField(name, label, parentLayerParameterName=of, optional=optional), hint)


def number(name: str, label: str, hint: str, default: float | None = None, *, least: float | None = None) -> Parameter:
    """Optional unless it has a default."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional=default is None)
    if least is not None:
        parameter.setMinimum(least)
    return described(parameter, hint)


def count(name: str, label: str, hint: str, least: int) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Integer
    return described(QgsProcessingParameterNumber(name, label, kind, least, minValue=least), hint)


def text(name: str, label: str, hint: str, default: str | None = None) -> Parameter:
    return described(QgsProcessingParameterString(name, label, default, optional=default is None), hint)


def flag(name: str, label: str, hint: str, *, default: bool = False) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, label, default), hint)


def choice(name: str, label: str, hint: str, options: Sequence[str]) -> Parameter:
    """Saved models store an option's number, so options are only ever appended."""
    return described(QgsProcessingParameterEnum(name, label, list(options), defaultValue=0), hint)


def output(label: str, kind: Any) -> Parameter:
    hint = tr("A file, a database table or a temporary layer. It may not be one of the inputs.")
    return described(QgsProcessingParameterFeatureSink("OUTPUT", label, kind), hint)


def input_points(label: str) -> Parameter:
    return layer("INPUT", label, tr("Points in any CRS. Each member of a multipoint counts as a point."), POINTS)


def input_lines_or_polygons() -> Parameter:
    return layer("INPUT", tr("Lines or polygons"), tr("In any CRS. Curves are segmentised first."), LINES, POLYGONS)


def id_field(name: str, label: str, of: str = "INPUT") -> Parameter:
    return field(name, label, tr("Names each feature in the result. Without it, the feature id is used."), of=of)


def coordinate_crs() -> Parameter:
    # Unless it is optional, QGIS 3.22 refuses to fall back on the default.
    parameter = QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), "EPSG:4326", optional=True)
    return described(parameter, tr("x is the longitude or easting, and y the latitude or northing."))


def units() -> Parameter:
    hint = tr("For every distance that is given or written, and squared for areas. Heights are always metres.")
    return choice("UNITS", tr("Distance units"), hint, [tr(unit.name) for unit in UNITS])


def path_method() -> Parameter:
    hint = tr("A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.")
    return choice("METHOD", tr("Method"), hint, [tr("Geodesic"), tr("Rhumb line")])


def distance_method() -> Parameter:
    path = path_method()
    hint = tr("The straight line uses Z as the height in metres. The last two report the geodesic's azimuths.")
    options = [*path.options(), tr("Straight line through space"), tr("Andoyer-Lambert approximation")]
    return choice("METHOD", path.description(), f"{path.help()} {hint}", options)


def max_length() -> Parameter:
    hint = tr("The longest segment of a line that is drawn, in the distance units. 50 km when not set.")
    return number("MAX_LENGTH", tr("Maximum segment length"), hint, least=0)


def sector() -> list[Parameter]:
    hint = tr("The sector runs clockwise from its first azimuth to its last, in degrees. Give both or neither.")
    return [
        number("SECTOR_FROM", tr("Sector from azimuth"), hint),
        number("SECTOR_TO", tr("Sector to azimuth"), hint),
    ]


def earth_model() -> list[Parameter]:
    ellipsoids = [figure.name for figure in NAMED_FIGURES if figure.flattening]
    options = [tr("The layer's own ellipsoid"), *ellipsoids, tr("Sphere of radius 6371 km"), tr("Custom")]
    hint = tr("The figure to measure on. It never shifts the datum, and the project's ellipsoid has no effect.")
    semi_major = number(
        "SEMI_MAJOR",
        tr("Custom semi-major axis (m)"),
        tr("The equatorial radius of the custom Earth model."),
        WGS84.semi_major,
    )
    inverse_flattening = number(
        "INVERSE_FLATTENING",
        tr("Custom inverse flattening"),
        tr("1/f of the custom Earth model, or 0 for a sphere."),
        WGS84.inverse_flattening,
    )
    inverse_flattening.setMetadata({"widget_wrapper": {"decimals": 9}})
    return list(
        map(advanced, [choice("EARTH_MODEL", tr("Earth model"), hint, options), semi_major, inverse_flattening])
    )

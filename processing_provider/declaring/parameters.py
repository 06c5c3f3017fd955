"""Short ways to declare parameters, each with its help, and the parameters that tools share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
    QgsPropertyDefinition,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...geodesy_plugin.calc import WGS84
from ...geodesy_plugin.translation import tr
from ..running.arguments import EARTH_MODELS
from ..running.units import AZIMUTH_UNITS, HEIGHT_UNITS, NORTH_NAMES, UNITS
from ..support.compat import is_null
from . import parameters as lenient
from .place_box import PlaceBoxes

_SOURCES = QgsProcessing.SourceType
POINTS, LINES, POLYGONS = _SOURCES.TypeVectorPoint, _SOURCES.TypeVectorLine, _SOURCES.TypeVectorPolygon
ANY_GEOMETRY, TABLE = _SOURCES.TypeVectorAnyGeometry, _SOURCES.TypeVector
AZIMUTH_NAMES = "azimuth|azimut|az|bearing|peilung"
_REAL = QgsProcessingParameterNumber.Type.Double


class NumberParameter(QgsProcessingParameterNumber):
    """A number that may be text, such as 42 gon. Even if dialogs require it, a call may give its twin instead."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        is_left_to_the_run = is_null(value) or isinstance(value, (str, np.number))
        return is_left_to_the_run or bool(super().checkValueIsAcceptable(value, context))


class TextParameter(QgsProcessingParameterString):
    """Text that a call may replace by its twin, even if dialogs show it as required."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return is_null(value) or isinstance(value, str) or bool(super().checkValueIsAcceptable(value, context))


class PlaceParameter(QgsProcessingParameterPoint):
    """A place that may be text as people write it, such as 51.47N 0.46W."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        if isinstance(value, str):
            return bool(value.strip() or self.flags() & self.Flag.FlagOptional)
        return isinstance(value, QgsPointXY) or bool(super().checkValueIsAcceptable(value, context))


def described(parameter: Parameter, hint: str) -> Parameter:
    parameter.setHelp(hint)
    return parameter


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def added(parameter: Parameter) -> Parameter:
    """Mark a parameter that joins a released tool. QGIS 3.22 faults a saved model that lacks it, default or not."""
    if Qgis.QGIS_VERSION_INT < 34000:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def data_defined(parameter: Parameter) -> Parameter:
    template = QgsPropertyDefinition.StandardPropertyTemplate.Double
    parameter.setIsDynamic(True)
    parameter.setDynamicLayerParameterName("INPUT")
    parameter.setDynamicPropertyDefinition(QgsPropertyDefinition(parameter.name(), parameter.description(), template))
    return parameter


def layer(name: str, label: str, hint: str, *kinds: Any, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, label, list(kinds), optional=optional), hint)


def field(
    name: str,
    label: str,
    hint: str,
    *,
    of: str = "INPUT",
    optional: bool = True,
    suggest: str = "",
    in_tables: str = "",
) -> Parameter:
    """A field, preselected by the first of the patterns `a;b` that fits, or by `in_tables` without geometry."""
    parameter = QgsProcessingParameterField(name, label, parentLayerParameterName=of, optional=optional)
    if suggest:
        parameter.setMetadata({"suggest": suggest, "in_tables": in_tables})
    return described(parameter, hint)


def number(
    name: str, label: str, hint: str, default: float | None = None, *, least: float | None = None, needed: bool = False
) -> Parameter:
    """A number, which is optional unless it has a default or is `needed`: then the run wants it or its twin."""
    parameter = lenient.NumberParameter(name, label, _REAL, default, optional=default is None and not needed)
    if least is not None:
        parameter.setMinimum(least)
    return described(parameter, hint)


def distance(
    name: str, label: str, hint: str, default: float | None = None, *, least: float | None = 0, needed: bool = False
) -> Parameter:
    return number(name, tr("{label}, in the distance units", label=label), hint, default, least=least, needed=needed)


def height(name: str, label: str, hint: str, default: float | None, *, least: float | None = None) -> Parameter:
    return number(name, tr("{label}, in the height units", label=label), hint, default, least=least)


def azimuth(name: str, label: str, hint: str, *, needed: bool = False) -> Parameter:
    return number(name, tr("{label} (degrees by default)", label=label), hint, needed=needed)


def place(name: str, label: str, *, optional: bool = False) -> Parameter:
    hint = tr("Click it on the map, or type it: 51.47N 0.46W, or x,y [CRS] such as -0.46,51.47 [EPSG:4326].")
    parameter = lenient.PlaceParameter(name, label, optional=optional)
    parameter.setMetadata(PlaceBoxes.metadata())
    return described(parameter, hint)


def count(name: str, label: str, hint: str, least: int, *, optional: bool = False) -> Parameter:
    kind, default = QgsProcessingParameterNumber.Type.Integer, None if optional else least
    return described(QgsProcessingParameterNumber(name, label, kind, default, optional, minValue=least), hint)


def text(name: str, label: str, hint: str, default: str | None = None, *, needed: bool = False) -> Parameter:
    return described(lenient.TextParameter(name, label, default, optional=default is None and not needed), hint)


def flag(name: str, label: str, hint: str, *, default: bool = False) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, label, default), hint)


def choice(name: str, label: str, hint: str, options: Sequence[str]) -> Parameter:
    """A list of options. Saved models store their numbers, so options are only ever appended."""
    return described(QgsProcessingParameterEnum(name, label, list(options), defaultValue=0), hint)


def output(label: str, kind: Any) -> Parameter:
    hint = tr("A file, a database table or a temporary layer. It may not be one of the inputs.")
    return described(QgsProcessingParameterFeatureSink("OUTPUT", label, kind), hint)


def optional_output(name: str, label: str, hint: str, kind: Any, *, by_default: bool = False) -> Parameter:
    """A further layer, which a call gets only if it asks. With `by_default`, the dialog asks."""
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, optional=True, createByDefault=by_default)
    return described(parameter, hint)


def input_points(label: str) -> Parameter:
    return layer("INPUT", label, tr("Points in any CRS. Each member of a multipoint counts as a point."), POINTS)


def input_lines_or_polygons() -> Parameter:
    return layer("INPUT", tr("Lines or polygons"), tr("In any CRS. Curves are followed to 1 mm."), LINES, POLYGONS)


def id_field(name: str, label: str, of: str = "INPUT") -> Parameter:
    return field(name, label, tr("Names each feature in the result. Without it, the feature id is used."), of=of)


def groups(hint: str, *, suggest: str = "") -> list[Parameter]:
    """GROUP_FIELD, with the hint, and GROUP_EXPRESSION."""
    expression = QgsProcessingParameterExpression("GROUP_EXPRESSION", tr("Group expression"), None, "INPUT", True)
    expression_hint = tr("Rows with the same value belong together. It is used instead of the group field.")
    return [
        field("GROUP_FIELD", tr("Group field"), hint, suggest=suggest),
        advanced(described(expression, expression_hint)),
    ]


def coordinate_crs() -> Parameter:
    # Unless it is optional, QGIS 3.22 refuses to fall back on the default.
    parameter = QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), "EPSG:4326", optional=True)
    return described(parameter, tr("x is the longitude or easting, and y the latitude or northing."))


def edges() -> Parameter:
    """The parameter EDGES. Declaring it is enough: a source then honours it."""
    hint = tr(
        "What lies between two vertices. Borders along parallels, tiles and bounding boxes mean the straight line "
        "on the layer's own map, as QGIS draws it."
    )
    return added(advanced(choice("EDGES", tr("Edges"), hint, [tr("The true path"), tr("Straight on the layer's map")])))


def output_crs() -> Parameter:
    hint = tr("The result is written in this CRS, and cut at this map's edge. Measuring stays on the input's datum.")
    return advanced(described(QgsProcessingParameterCrs("OUTPUT_CRS", tr("Output CRS"), optional=True), hint))


def units() -> Parameter:
    hint = tr("For every distance that is given or written, and squared for areas. Heights have units of their own.")
    return choice("UNITS", tr("Distance units"), hint, [tr(unit.name) for unit in UNITS])


def height_units(*, in_sight: bool = False) -> Parameter:
    """The parameter HEIGHT_UNITS. It follows the tool's heights, and is in sight where they are."""
    hint = tr("For Z, the terrain and every other height that is given or written.")
    parameter = added(choice("HEIGHT_UNITS", tr("Height units"), hint, [tr(unit.name) for unit in HEIGHT_UNITS]))
    return parameter if in_sight else advanced(parameter)


def date() -> Parameter:
    return advanced(text("DATE", tr("Date"), tr("For magnetic north, such as 2026-07-01. Today when not set.")))


def compass(*, is_input: bool = False) -> list[Parameter]:
    """The parameters that say how azimuths count. Where one `is_input`, North is in plain view."""
    units_hint = tr("For every azimuth that is given or written. Text such as 42 gon or 45° is read in its own unit.")
    north_hint = tr(
        "What azimuths count from, at the place where each is measured. The grid is that of the input's CRS."
    )
    declination_hint = tr("With magnetic north, it is used instead of a model. West is negative.")
    north = added(choice("NORTH", tr("North"), north_hint, [tr(name) for name in NORTH_NAMES]))
    azimuth_units = choice("AZIMUTH_UNITS", tr("Azimuth units"), units_hint, [tr(unit.name) for unit in AZIMUTH_UNITS])
    return [
        added(advanced(azimuth_units)),
        north if is_input else advanced(north),
        date(),
        advanced(number("DECLINATION", tr("Declination (degrees east)"), declination_hint)),
    ]


def path_method() -> Parameter:
    hint = tr("A geodesic is the shortest path: the great circle on a sphere. A rhumb line keeps one azimuth.")
    return choice("METHOD", tr("Method"), hint, [tr("Geodesic"), tr("Rhumb line")])


def distance_method() -> Parameter:
    path = path_method()
    hint = tr("The straight line uses Z as the height. The last two report the geodesic's azimuths.")
    options = [*path.options(), tr("Straight line through space"), tr("Andoyer-Lambert approximation")]
    return choice("METHOD", path.description(), f"{path.help()} {hint}", options)


def max_length() -> Parameter:
    hint = tr("The longest segment of a line that is drawn. 50 km when not set.")
    return distance("MAX_LENGTH", tr("Maximum segment length"), hint)


def sector() -> list[Parameter]:
    hint = tr("The sector runs clockwise from its first azimuth to its last. Give both or neither.")
    return [
        azimuth("SECTOR_FROM", tr("Sector from azimuth"), hint),
        azimuth("SECTOR_TO", tr("Sector to azimuth"), hint),
    ]


def earth_model() -> list[Parameter]:
    options = list(map(tr, EARTH_MODELS))
    hint = tr("The ellipsoid to measure on. It never shifts the datum, and the project's ellipsoid has no effect.")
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

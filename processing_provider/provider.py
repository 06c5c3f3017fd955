"""The provider `geodesy` and its tools."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.bearing_intersections import BearingIntersections
from .algorithms.densify import Densify
from .algorithms.destination import Destination
from .algorithms.distance_matrix import DistanceMatrix
from .algorithms.import_coordinates import ImportCoordinates
from .algorithms.intersections import Intersections
from .algorithms.look_angles import LookAngles
from .algorithms.measure import Measure
from .algorithms.meridian_arc import MeridianArc
from .algorithms.range_rings import RangeRings
from .algorithms.satellite_coverage import SatelliteCoverage
from .algorithms.tool import ICONS
from .algorithms.xy_to_line import XyToLine

TOOLS = (
    DistanceMatrix,
    Destination,
    Measure,
    MeridianArc,
    Densify,
    XyToLine,
    RangeRings,
    Intersections,
    BearingIntersections,
    LookAngles,
    SatelliteCoverage,
    ImportCoordinates,
)


class GeodesyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geodesy"

    def name(self) -> str:
        return "Geodesy Toolbox"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "geodesy.svg")

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())

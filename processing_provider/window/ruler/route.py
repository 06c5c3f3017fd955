"""The places that were clicked, and the true paths between them on the project's map."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)

from ....geodesy_plugin.calc import Course, InputError, Method, Points, Ruler
from ....geodesy_plugin.calc.algorithms.drawing import DEFAULT_MAX_LENGTH, GeometryBuilder
from ....geodesy_plugin.calc.geometry import OFF_THE_MAP, Lines, Vertices, has_ambiguous_path
from ....geodesy_plugin.calc.support import Floats, wrap_longitude
from ....geodesy_plugin.translation import explain, tr
from ...crs import DatumShift, Frame
from ...running import Job
from ...running.compass import Compass
from ...support.geos import from_wkb
from .legs import Legs

_DEVIATION = 1e-5  # of a leg's length: a pixel, when the leg is as long as 50 screens
_LEAST_DEVIATION = 0.05  # metres, which is above the noise of equal-area maps
_PIECES = 200  # of a sketch, and of a leg that the map can show only in part


class Place(NamedTuple):
    """A longitude and a latitude in the route's frame."""

    lon: float
    lat: float


class Route:
    """Places in order. Each is also kept in the frame of its click, so that changes of CRS do not add up."""

    def __init__(self) -> None:
        self.options: dict[str, int] = {}  # parameters of Measure
        self.places: list[Place] = []
        self._clicks: list[tuple[Frame, Place]] = []
        self._frame: Frame | None = None
        self._no_frame = ""  # the reason
        self._paths: dict[tuple[Method, Place, Place], QgsGeometry] = {}

    def set_crs(self, crs: QgsCoordinateReferenceSystem) -> None:
        """Carry the places over to another map. If there is no way, as to another planet, they are dropped."""
        clicks = list(self._clicks)
        self.clear()
        self._frame, self._no_frame = None, tr("The project has no CRS. Choose one in its properties.")
        if not crs.isValid():
            return
        try:
            self._frame = frame = Frame(crs)
        except InputError as error:
            self._no_frame = explain(error)
            return
        shifts = QgsProject.instance().transformContext()
        with suppress(InputError):
            carried = [DatumShift(own, frame, shifts)(*_arrays([place])) for own, place in clicks]
            if np.isfinite(carried).all():
                self._clicks, self.places = clicks, [Place(lon.item(), lat.item()) for lon, lat in carried]

    def locate(self, point: QgsPointXY) -> Place | None:
        """The place at a point of the map. None if that is off the globe."""
        if (frame := self._frame) is None:
            return None
        lon, lat = frame.to_lonlat(np.array([point.x()]), np.array([point.y()]))
        x, y = frame.project(lon, lat)
        # Some projections fold what lies beside the globe back onto it, as into the gap of a cone.
        miss = np.hypot(x - point.x(), y - point.y())
        is_folded = not (frame.antimeridian.period or miss < OFF_THE_MAP * frame.radius)
        return None if is_folded or np.isnan(lon + lat) else Place(wrap_longitude(lon).item(), lat.item())

    def add(self, place: Place) -> None:
        """Append a place, unless it repeats the last, as in a double click."""
        if self._frame is not None and [place] != self.places[-1:]:
            self._clicks.append((self._frame, place))
            self.places.append(place)

    def take_back(self) -> None:
        del self._clicks[-1:], self.places[-1:]

    def clear(self) -> None:
        self._clicks, self.places, self._paths = [], [], {}

    def measure(self, pointer: Place | None = None) -> Legs:
        """The legs between the places, and on to the pointer, by the code and the parameters of Measure."""
        notes, context = _Notes(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        job = Job(QgsApplication.processingRegistry().algorithmById("geodesy:measure"), self.options, context, notes)
        units = job.arguments.units
        if (frame := self._frame) is None:
            return Legs(Course(*np.empty((3, 0))), units, [], [self._no_frame])
        points = Points.at(*_arrays([*self.places, pointer] if pointer else self.places))
        start, end, ruler = points[:-1], points[1:], self._ruler(frame)
        course = ruler.measure(start, end)
        try:
            compass = Compass(job, frame)
            course = compass.course(course, start, end)
            about_north = [] if compass.is_true else notes.facts
        except InputError as error:  # The distances hold without a north.
            course, about_north = Course(course.distance, *np.full((2, len(start)), np.nan)), []
            notes.warnings.append(explain(error))
        for leg in np.flatnonzero(has_ambiguous_path(ruler.path, start.lon, start.lat, end.lon, end.lat))[:1]:
            doubt = tr("The ends of leg {leg} are opposite each other, so another way is about as short.", leg=leg + 1)
            notes.warnings.append(doubt)
        return Legs(course, units, [tr("Ellipsoid: {name}.", name=frame.ellipsoid.name), *about_north], notes.warnings)

    def dots(self) -> QgsGeometry:
        """Those of the places that the map can show."""
        shown = zip(*self._frame.from_lonlat(*_arrays(self.places))) if self._frame and self.places else ()
        return QgsGeometry.fromMultiPointXY([QgsPointXY(x, y) for x, y in shown if np.isfinite(x + y)])

    def paths(self) -> list[QgsGeometry]:
        """The path of each leg."""
        keys = [(self._method, *ends) for ends in zip(self.places, self.places[1:])]
        self._paths = {key: self._paths[key] if key in self._paths else self.path(*key[1:]) for key in keys}
        return [self._paths[key] for key in keys]

    def path(self, start: Place, end: Place, *, is_sketch: bool = False) -> QgsGeometry:
        """The true path, cut at the edge of the map, and without what the map cannot show.

        A sketch has even pieces, whose deviation is not checked, so that it keeps up with the pointer.
        """
        if (frame := self._frame) is None:
            return QgsGeometry()
        path = self._ruler(frame).path
        lon, lat = _arrays([start, end])
        length, azimuth, _ = (each.item() for each in path.inverse(lon[:1], lat[:1], lon[1:], lat[1:]))
        if is_sketch:
            builder = GeometryBuilder(frame, path, max(length / _PIECES, _LEAST_DEVIATION))
        else:
            builder = GeometryBuilder(frame, path, DEFAULT_MAX_LENGTH, max(_DEVIATION * length, _LEAST_DEVIATION))
        if whole := _draw(builder, lon, lat):
            return whole[0]
        stops = path.direct(start.lon, start.lat, azimuth, np.linspace(0, length, _PIECES + 1))
        shown = QgsGeometry.collectGeometry(_draw(GeometryBuilder(frame, path), stops.lon, stops.lat)).mergeLines()
        shown.convertToMultiType()
        return shown

    @property
    def _method(self) -> Method:
        return Method(self.options["METHOD"])

    def _ruler(self, frame: Frame) -> Ruler:
        return Ruler(frame.ellipsoid, self._method)


class _Notes(QgsProcessingFeedback):
    """Keeps what a run would write to its log."""

    def __init__(self) -> None:
        super().__init__()
        self.facts: list[str] = []
        self.warnings: list[str] = []

    def pushInfo(self, text: str) -> None:
        self.facts.append(text)

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)


def _arrays(places: list[Place]) -> tuple[Floats, Floats]:
    return np.array([place.lon for place in places]), np.array([place.lat for place in places])


def _draw(builder: GeometryBuilder, lon: Floats, lat: Floats) -> list[QgsGeometry]:
    """The paths from each place to the next, but for those that leave the map."""
    vertices, geometries = Vertices.at(lon, lat), []
    with suppress(InputError):  # too many vertices, close to where the map is infinite
        for built in builder.connect(Lines.between(vertices[:-1], vertices[1:]), len(lon) - 1):
            geometries += [from_wkb(wkb) for wkb in built.geometries if wkb]
    return geometries

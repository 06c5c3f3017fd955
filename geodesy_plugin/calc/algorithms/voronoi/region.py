"""The part of a map that is shared out: an extent, the zone within a distance of the sites, or what both cover."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...ellipsoid import Ellipsoid
from ...errors import InputError
from ...geometry.antimeridian import ALMOST_THE_POLE
from ...geometry.enclosure import drawn_signed_areas
from ...geometry.geometries import Geometries
from ...geometry.lines import OPEN, SHELL, Lines, PlanarVertices
from ...geometry.map_frame import MapFrame, Transform
from ...geometry.winding import Windings, inside
from ...geometry.wkb import decode
from ...paths import Geodesic
from ...planar import Shape, geos
from ...support.angles import wrap_longitude
from ...support.arrays import Bools, Floats, norms
from ..buffer import buffer
from ..drawing import DEFAULT_MAX_LENGTH, Canvas
from ..make_valid.polygonize import geometries
from .bisectors import Sites, angles_between, directions_of, lonlat_of

Box = tuple[float, float, float, float]  # least x and y, then greatest

_WORLD = (-180, -90, 180, 90)
_STEP = 0.005  # radii between the vertices of an extent's outline
_STEPS_ON_ANOTHER_MAP = 64  # at least, for each side
_AROUND_ONE_SITE = 1000  # metres
_WIDEST_CAP = 1.0  # radians


@dataclass(frozen=True)
class Sheet:
    """A canvas with the way back from it, to the frame in which the sites are given."""

    ellipsoid: Ellipsoid
    canvas: Canvas
    carry_back: Transform | None

    def lonlat(self, places: Floats) -> tuple[Floats, Floats]:
        """Where places are in the canvas's own frame."""
        lon, lat = lonlat_of(self.ellipsoid, places)
        return self.canvas.carry(lon, lat) if self.canvas.carry else (lon, lat)

    def project(self, lon: Floats, lat: Floats) -> Floats:
        """Rows of x and y, NaN where the map fails. A pole that it lacks is drawn where polygons end."""
        frame = self.canvas.frame
        xy = np.column_stack(frame.from_lonlat(lon, lat))
        if frame.antimeridian.period and (lost := np.isnan(xy[:, 0]) & (np.abs(lat) > ALMOST_THE_POLE)).any():
            xy[lost] = np.column_stack(frame.from_lonlat(lon[lost], np.copysign(ALMOST_THE_POLE, lat[lost])))
        return xy

    def places(self, lon: Floats, lat: Floats) -> Floats:
        """The way back from `lonlat`."""
        return directions_of(self.ellipsoid, *(self.carry_back(lon, lat) if self.carry_back else (lon, lat)))

    def unproject(self, x: Floats, y: Floats) -> Floats:
        return self.places(*self.canvas.frame.unproject(x, y))


@dataclass(frozen=True)
class Region:
    sheet: Sheet
    shape: Shape

    @cached_property
    def rings(self) -> Lines:
        rings = rings_of([geos().write(self.shape)])
        return rings[rings.role > OPEN]

    @cached_property
    def cap(self) -> tuple[Floats, float]:
        """The centre and the radius, in radians, of a circle round the region."""
        x, y = geos().point_within(self.shape)
        places = self.sheet.unproject(np.append(x, self.rings.vertices.x), np.append(y, self.rings.vertices.y))
        middle = (places.min(axis=0) + places.max(axis=0)) / 2
        if not norms(middle[None])[0] > 0.5:
            return np.array([0.0, 0, 1]), np.pi
        centre = middle / np.linalg.norm(middle)
        radius = 1.1 * float(angles_between(places, centre[None]).max())
        return centre, radius if radius < _WIDEST_CAP else np.pi

    @cached_property
    def box(self) -> Box | None:
        """The region's bounds, if it fills them."""
        x, y = self.rings.vertices.x, self.rings.vertices.y
        box = float(x.min()), float(y.min()), float(x.max()), float(y.max())
        return box if geos().area(self.shape) >= (1 - 1e-12) * np.ptp(x) * np.ptp(y) else None

    @cached_property
    def is_mirrored(self) -> bool:
        """Whether what is on the left on the ground is on the right on the map."""
        frame = self.sheet.canvas.frame
        lon, lat = frame.unproject(*np.array(geos().point_within(self.shape))[:, None])
        lon, lat = np.clip(lon, -179, 179) + np.array([0, 1e-3, 0]), np.clip(lat, -89, 89) + np.array([0, 0, 1e-3])
        x, y = frame.project(lon, lat)
        return bool((x[1] - x[0]) * (y[2] - y[0]) < (y[1] - y[0]) * (x[2] - x[0]))

    def contains(self, x: Floats, y: Floats) -> Bools:
        windings = Windings.on_plane(self.rings)
        found = np.zeros(len(x), dtype=bool)
        found[inside(windings.rings, windings.round(x, y, np.zeros(len(x), dtype=np.int64)))[0]] = True
        return found

    def within(self, sites: Sites, metres: float, max_deviation: float | None) -> Region:
        """The part that is within a distance of the sites."""
        centre, radius = self.cap
        near = angles_between(sites.directions, centre[None]) < radius + 1.1 * metres / sites.ellipsoid.polar_radius
        zone = zone_around(self.sheet, replace(sites, lon=sites.lon[near], lat=sites.lat[near]), metres, max_deviation)
        return replace(self, shape=geos().wait_for(lambda: geos().intersection(self.shape, zone.shape)))


def zone_around(sheet: Sheet, sites: Sites, metres: float, max_deviation: float | None) -> Region:
    points = Geometries.from_points(sites.ellipsoid, sites.lon, sites.lat)
    discs = [wkb for block in buffer(points, metres, sheet.canvas, max_deviation) for wkb in block.geometries]
    if not all(discs):
        raise _off_the_map(sheet.canvas)
    return Region(sheet, geos().wait_for(lambda: geos().union(list(map(geos().read, discs)))))


def extent_around(frame: MapFrame, features: Geometries) -> Box:
    """The box round the vertices of features on their map, grown by a tenth on each side."""
    vertices = features.lines.vertices
    lon, lat = np.append(features.points.lon, vertices.lon), np.append(features.points.lat, vertices.lat)
    lon = wrap_longitude(lon)
    if frame.antimeridian.period and np.ptp(lon % 360) < 180 < np.ptp(lon):
        lon = lon % 360
    xy = np.array(frame.project(lon, lat))
    low, high = np.nanmin(xy, axis=1), np.nanmax(xy, axis=1)
    longer = (high - low).max()
    margin = np.where(high - low > longer / 100, high - low, longer) / 10
    if longer < 1e-10 * frame.radius:
        margin += _AROUND_ONE_SITE * frame.radius / frame.ellipsoid.semi_major
    (west, south), (east, north) = (low - margin).tolist(), (high + margin).tolist()
    return west, south, east, north


def draw_extent(frame: MapFrame, box: Box, canvas: Canvas) -> bytes:
    """What a box on one map holds of the globe, as a polygon on a canvas that takes places from that map."""
    west, south, east, north = box
    if not (west < east and south < north):
        raise InputError("The extent has no area.")
    if frame.degrees_per_unit:
        south, north = np.clip([south, north], -90 / frame.degrees_per_unit, 90 / frame.degrees_per_unit).tolist()
        if south == north or max(west, -east) > 360 / frame.degrees_per_unit:
            raise InputError("The extent lies outside the map of its CRS.")
    if (period := abs(frame.antimeridian.period)) and east - west >= period:
        middle = frame.project(np.zeros(1), np.zeros(1))[0][0]
        west, east = middle - period / 2, middle + period / 2
    outline = _outline((west, south, east, north), _STEP * frame.radius, 1 if canvas.is_own else _STEPS_ON_ANOTHER_MAP)
    ((_, shape),) = geometries(outline)
    lon, lat = frame.to_lonlat(outline.vertices.x, outline.vertices.y, turns=2)
    back = np.array(frame.project(lon, lat)) - [outline.vertices.x, outline.vertices.y]
    fits = (np.abs(lon) <= 180).all() and (np.abs(back) < _STEP * frame.radius).all()
    if canvas.is_own and fits:
        return geos().write(shape)
    if frame.has_outline and not fits and (world := _draw(Canvas(frame), _whole_globe())):
        outline = rings_of([wkb := geos().write(geos().intersection(shape, geos().read(world)))])
        if not len(outline):
            raise InputError("The extent lies outside the map of its CRS.")
        if canvas.is_own:
            return wkb
        lon, lat = frame.to_lonlat(outline.vertices.x, outline.vertices.y)
    if np.isnan(lon).any():
        raise InputError("The extent reaches beyond the map of its CRS. Choose a smaller one.")
    rings = outline.moved_to(lon, lat)
    if not (wkb := _draw(canvas, replace(rings, signed_area=drawn_signed_areas(rings)))):
        raise _off_the_map(canvas)
    return wkb


def rings_of(polygons: list[bytes]) -> Lines:
    shapes = decode(polygons)
    return Lines(PlanarVertices.at(*shapes.coordinates.T), shapes.offsets, shapes.feature, shapes.role)


def _whole_globe() -> Lines:
    outline = _outline(_WORLD, np.degrees(_STEP), 1)
    return outline.moved_to(outline.vertices.x, outline.vertices.y)


def _outline(box: Box, step: float, least_steps: int) -> Lines:
    west, south, east, north = box
    corners = np.array([(west, south), (east, south), (east, north), (west, north), (west, south)], dtype=float)
    counts = np.clip(np.ceil(norms(np.diff(corners, axis=0)) / step), least_steps, 4000).astype(int)
    sides = [np.linspace(*side, endpoint=False) for side in zip(corners, corners[1:], counts)]
    return Lines.of([np.vstack([*sides, corners[:1]])], SHELL)


def _draw(canvas: Canvas, rings: Lines) -> bytes:
    builder = canvas.builder(Geodesic(canvas.frame.ellipsoid), DEFAULT_MAX_LENGTH)
    return next(builder.connect(rings, 1)).geometries[0]


def _off_the_map(canvas: Canvas) -> InputError:
    return InputError(
        "The cells would leave the area where {crs} works. Choose a smaller extent or distance, or another output CRS.",
        crs=canvas.frame.name,
    )

"""What the laws are tried on: seeded shapes with round coordinates, and neighbours from real layers.

Round coordinates make vertices coincide, edges overlap and distances tie, which random ones never do.
"""

import os
import re
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple, Optional

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingUtils,
    QgsRectangle,
    QgsVectorLayer,
)

from ..reference import FOLDER, GEOD
from ..shapes import hills
from ..terrain import raster
from ..tools import layer, saved, transformed

WGS84 = "EPSG:4326"
# The seeds from the first number to below the second, as `make test-laws` sets them.
SEEDS = range(*map(int, os.environ.get("GEODESY_SEEDS", "0 1").split()))
_ROWS = 6
_REACH = 10  # steps from the centre, within which seeded shapes lie


@dataclass(frozen=True)
class Region:
    """Where a scene lies. `distance` is a round number of metres that suits the size of its shapes."""

    crs: str
    other_crs: str
    centre: tuple
    step: float
    distance: float

    def flattened(self, geometry, crs):
        """A geometry on the region's gnomonic map, where geodesics are straight and nothing is cut."""
        return reprojected(geometry, crs, _gnomonic(self))


REGIONS = {
    "town": Region("EPSG:32632", WGS84, (353_400, 5_500_000), 20, 20),
    "parish": Region(WGS84, "EPSG:3857", (0, 0), 0.01, 500),
    "antimeridian": Region(WGS84, "EPSG:3832", (180, -40), 0.5, 50_000),
    "pole": Region("EPSG:3995", WGS84, (0, 0), 20_000, 20_000),
}
_REAL = {
    "Point": ["helsinki_points"],
    "LineString": ["country_roads", "helsinki_roads"],
    "Polygon": ["helsinki_buildings", "farms"],
}


class Row(NamedTuple):
    number: int
    geometry: QgsGeometry


@dataclass(frozen=True, eq=False)
class Scene:
    """An input layer of `rows` in `crs`, and a second layer of `others`, which stays in the region's CRS."""

    name: str
    region: Region
    crs: str
    rows: list
    others: list
    folder: Optional[Path] = None  # where its layers are files, rather than in memory

    def __str__(self):
        shapes = [f"  {row.number}: {row.geometry.asWkt(9)[:600]}" for row in self.rows + self.others]
        return "\n".join([f"{self.name}, in {self.crs}", *shapes])

    def layer(self):
        """Each row has a `code`, a `time` and a `weight`. Points have a `bearing` to one place, at `lon` and `lat`."""
        numbers = np.array([row.number for row in self.rows])
        columns = {"code": [f"r{each}" for each in numbers], "time": 3600.0 * numbers, "weight": 1.0 + numbers % 3}
        if self.rows[0].geometry.constGet().dimension() == 0:
            aim = np.add(self.region.centre, np.multiply(self.region.step, (0.3, 0.4)))
            lon, lat = np.repeat(transformed([aim], self.region.crs, WGS84), len(numbers), axis=0).T
            starts = transformed([min(_vertices(row.geometry)) for row in self.rows], self.crs, WGS84)
            columns.update(bearing=np.round(GEOD.inv(*starts.T, lon, lat)[0]) % 360, lon=lon, lat=lat)
        return self._layer("first", self.rows, self.crs, **columns)

    def second_layer(self):
        """Each row has a `name`."""
        return self._layer("second", self.others, self.region.crs, name=[f"r{row.number}" for row in self.others])

    def terrain(self):
        """A raster of hills under the whole scene."""
        return _terrain(self.region, self.folder)

    def distance(self):
        return self.region.distance

    def start(self):
        return "{!r},{!r} [{}]".format(*next(_vertices(self.rows[0].geometry)), self.crs)

    def end(self):
        return "{!r},{!r} [{}]".format(*next(_vertices(self.others[0].geometry)), self.region.crs)

    def wkb(self):
        return [row.geometry.asWkb().data() for row in self.rows]

    def second_wkb(self):
        return [row.geometry.asWkb().data() for row in self.others]

    def changed(self, change):
        """The scene with a function applied to the rows of both layers."""
        return replace(self, rows=change(self.rows), others=change(self.others))

    def _layer(self, title, rows, crs, **columns):
        made = layer([row.geometry.asWkt(17) for row in rows], crs, **columns)
        if not self.folder:
            return made
        path = self.folder / f"{title}.gpkg"
        return str(path) if path.exists() else saved(made, path)


@cache
def scenes(kinds):
    """For each seed, a scene in each region and a real one. Each of the two layers has each of the kinds in turn."""
    found = []
    for seed in SEEDS:
        for place, (name, region) in enumerate(REGIONS.items()):
            rng = np.random.default_rng([seed, place])
            first, second = (kinds[turn % len(kinds)] for turn in (seed + place, seed // 3 + 2 * place + 2))
            shapes = [_placed(_SHAPES[each](rng), region) for each in [first] * _ROWS + [second] * _ROWS]
            found.append(_scene(f"seed {seed} at the {name}", region, shapes))
        if FOLDER.is_dir():
            turn, kind = divmod(seed, len(kinds))
            layers = _REAL[kinds[-1 - kind]]
            found.append(_real_scene(layers[turn % len(layers)], seed))
    return found


def reprojected(geometry, source, target):
    """A copy with its vertices in another CRS."""
    copy = QgsGeometry(geometry)
    copy.transform(_transform(source, target))
    return copy


def _scene(name, region, shapes):
    rows = [Row(*each) for each in enumerate(shapes)]
    return Scene(name, region, region.crs, rows[:_ROWS], rows[_ROWS:])


def _real_scene(name, seed):
    """The features that are nearest to one of a real layer, by their first parts, dealt out to the two layers."""
    crs, shapes, middles = _real_layer(name)
    chosen = np.random.default_rng(seed).choice(middles)
    near = np.argsort(np.hypot(*(middles - chosen).T))[: 2 * _ROWS]
    shapes = [shapes[at] for at in (*near[::2], *near[1::2])]
    box = QgsGeometry.collectGeometry(shapes).boundingBox()
    step = max(box.width(), box.height(), 20) / (2 * _REACH)
    region = Region(crs, WGS84, tuple(box.center()), step, float(f"{step:.0e}"))
    return _scene(f"seed {seed} in {name}", region, shapes)


@cache
def _real_layer(name):
    source = QgsVectorLayer(f"{FOLDER / 'real_layers.gpkg'}|layername={name}")
    shapes = [feature.geometry().asGeometryCollection()[0] for feature in source.getFeatures()]
    return source.crs().authid(), shapes, np.array([tuple(shape.boundingBox().center()) for shape in shapes])


def _point(rng):
    return QgsGeometry.fromPointXY(QgsPointXY(*rng.integers(-_REACH, _REACH + 1, 2).tolist()))


def _line(rng):
    """A walk that may cross itself and turn back, but does not end where it starts."""
    walk = np.cumsum(rng.integers(-5, 6, (rng.integers(2, 7), 2)), axis=0).clip(-_REACH, _REACH)
    if np.array_equal(walk[0], walk[-1]):
        return _line(rng)
    return QgsGeometry.fromPolylineXY([QgsPointXY(*vertex) for vertex in walk.tolist()])


def _polygon(rng):
    """A star with sharp corners, or boxes with corridors and holes."""
    centre = rng.integers(-5, 6, 2)
    if rng.random() < 0.5:
        count = rng.integers(3, 9)
        rays = rng.uniform(1, 5, count) * np.exp(2j * np.pi * np.sort(rng.random(count)))
        ring = centre + np.round([rays.real, rays.imag]).T
        shape = QgsGeometry.fromPolygonXY([[QgsPointXY(*vertex) for vertex in ring.tolist()]])
    else:
        spans = np.sort([rng.choice(11, 2, replace=False) - 5 for _ in range(8)])
        corners = centre + spans.reshape(4, 2, 2).swapaxes(1, 2)
        *boxes, gap = (QgsGeometry.fromRect(QgsRectangle(*each.ravel().tolist())) for each in corners)
        shape = QgsGeometry.unaryUnion(boxes).difference(gap)
    return shape if shape.area() > 0 and shape.isGeosValid() and not shape.isMultipart() else _polygon(rng)


_SHAPES = {"Point": _point, "LineString": _line, "Polygon": _polygon}


def _placed(shape, region):
    """A shape whose coordinates count steps from the region's centre, in the region's CRS."""

    def place(match):
        x, y = (round(centre + region.step * float(steps), 9) for centre, steps in zip(region.centre, match.groups()))
        return f"{x - 360 if region.crs == WGS84 and x > 180 else x} {y}"

    return QgsGeometry.fromWkt(re.sub(r"(-?\d+) (-?\d+)", place, shape.asWkt(0)))


def _vertices(geometry):
    return ((vertex.x(), vertex.y()) for vertex in geometry.vertices())


@cache
def _gnomonic(region):
    lon, lat = transformed([region.centre], region.crs, WGS84)[0]
    return f"PROJ:+proj=gnom +lon_0={lon} +lat_0={lat} +R=6371000"


@cache
def _transform(source, target):
    return QgsCoordinateTransform(*map(QgsCoordinateReferenceSystem, (source, target)), QgsCoordinateTransformContext())


@cache
def _terrain(region, folder):
    cells = 2 * _REACH + 5
    corner = np.add(region.centre, np.multiply(region.step * cells / 2, (-1, 1)))
    path = folder / "hills.tif" if folder else QgsProcessingUtils.generateTempFilename("hills.tif")
    return raster(path, hills(cells, 0, min(region.distance, 2000)), corner, region.step, region.crs)

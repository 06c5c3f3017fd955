"""Checks on drawn geometries that use nothing of the plugin."""

import numpy as np

from . import HAS_QGIS
from .reference import GEOD, metres_between, random_places

if HAS_QGIS:  # The checks on arrays need neither.
    from osgeo import ogr
    from qgis.core import QgsGeometry, QgsPoint


def parts(geometry):
    """The vertices of each part of a multi-line."""
    shape = ogr.CreateGeometryFromWkb(geometry.asWkb().data())
    return [np.array(part.GetPoints()) for part in shape]


def polygons(geometry):
    shape = ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkb(geometry.asWkb().data()))
    return [[np.array(ring.GetPoints()) for ring in part] for part in shape]


def rings(geometry):
    return [ring for part in polygons(geometry) for ring in part]


def segment_lengths(line):
    return metres_between(line[:-1, 0], line[:-1, 1], line[1:, 0], line[1:, 1])


def ring_area(ring):
    lon, lat = np.array(ring, dtype=float)[:, :2].T
    return abs(GEOD.polygon_area_perimeter(lon.tolist(), lat.tolist())[0])


def geodesic_area(geometry):
    return sum(ring_area(shell) - sum(map(ring_area, holes)) for shell, *holes in polygons(geometry))


def assert_no_streak(line, widest=180):
    """Steps along a pole are no streaks: they close a polygon."""
    along_pole = (np.abs(line[:-1, 1]) == 90) & (line[:-1, 1] == line[1:, 1])
    assert np.all(np.abs(np.diff(line[:, 0]))[~along_pole] <= widest)
    assert np.all(np.abs(line[:, :2]) <= [180, 90])


def along_geodesics(ring, step=25e3):
    """A closed ring with a vertex at least every so many metres, and at least 300."""
    ring = np.array([*ring, ring[0]], dtype=float)[:, :2].clip([-np.inf, -90], [np.inf, 90])
    azimuth, _, length = GEOD.inv(*ring[:-1].T.copy(), *ring[1:].T.copy())
    count = np.maximum(np.ceil(length / min(step, length.sum() / 300)), 1).astype(int)
    edge = np.repeat(np.arange(len(count)), count)
    distance = (np.arange(len(edge)) - (np.cumsum(count) - count)[edge]) * (length / count)[edge]
    dense = np.column_stack(GEOD.fwd(*ring[edge].T.copy(), azimuth[edge], distance)[:2])
    return np.concatenate([dense, dense[:1]])


def winding_counts(ring, lon, lat, step):
    """How often a ring of geodesics winds round places, up to a constant: by angles on a stereographic map."""
    ring, places = _stereographic(*along_geodesics(ring, step).T), _stereographic(lon, lat)
    counts = np.zeros(len(places))
    for row in np.flatnonzero(np.abs(places - ring.mean()) <= np.abs(ring - ring.mean()).max()):
        seen = ring - places[row]
        counts[row] = np.angle(seen[1:] * seen[:-1].conj()).sum() / (2 * np.pi)
    return np.round(counts)


def covered(shapes, lon, lat, outside=None, step=25e3):
    """Which places are inside polygons, each a list of rings. A ring's outside is at a given place, or most of all."""
    everywhere = random_places(np.random.default_rng(0), 600) if outside is None else np.transpose([outside])

    def within(ring, elsewhere):
        counts = winding_counts(ring, np.append(lon, elsewhere[0]), np.append(lat, elsewhere[1]), step)
        levels, sizes = np.unique(counts[len(lon) :], return_counts=True)
        return counts[: len(lon)] != levels[sizes.argmax()]

    return np.any(
        [
            within(shell, everywhere) & ~np.any([within(hole, everywhere) for hole in holes], axis=0)
            for shell, *holes in shapes
        ],
        axis=0,
    )


def drawn_inside(geometry, x, y):
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return np.array([engine.intersects(QgsPoint(*place)) for place in zip(np.array(x, float), np.array(y, float))])


def _stereographic(lon, lat):
    """From a place in no special position."""
    plane = np.tan(np.radians(45 - np.asarray(lat) / 2)) * np.exp(1j * np.radians(lon))
    eye = 3.1 * np.exp(0.93j)
    return (1 + plane * eye.conjugate()) / (plane - eye)

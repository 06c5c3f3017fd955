"""Seeded small features that are hard on a planar buffer, and their distances from places by pyproj alone."""

import numpy as np

from . import HAS_QGIS
from .reference import GEOD

if HAS_QGIS:
    from qgis.core import (
        QgsCoordinateReferenceSystem,
        QgsCoordinateTransform,
        QgsCoordinateTransformContext,
        QgsGeometry,
    )


def building(rng):
    """Right angles, with corners rounded to a millimetre and a vertex in the middle of a wall."""
    width, depth, notch = rng.uniform(0.4, 1), rng.uniform(0.3, 1), rng.uniform(0.1, 0.9)
    outline = np.array([0, 0.5, 1, 1 + 1j, 0.7 + 1j, 0.7 + notch * 1j, 0.3 + notch * 1j, 0.3 + 1j, 1j])
    return [[_ring(np.round(_turned(rng, outline.real * width + 1j * outline.imag * depth), 5))]]


def slit_parcel(rng):
    """A slit, from a hair's breadth up, that leads to a yard."""
    half = 10 ** rng.uniform(-6, -1.2)
    yard = rng.uniform(0.1, 0.4)
    side = np.array([0.5 + 1j, half + 1j, half * rng.uniform(0.5, 1) + 0.8j, yard + 0.75j, yard + 0.1j, 0.5])
    return [[_ring(_turned(rng, np.concatenate([side[[5, 0, 1, 2, 3, 4]], -side[[4, 3, 2, 1, 0, 5]].conj()])))]]


def pinched_parcel(rng):
    """Two sides that nearly touch, and a long one with a dent so shallow that GEOS would pass over it."""
    waist, dent = 10 ** rng.uniform(-6, -1), 10 ** rng.uniform(-4, -2)
    return [[_ring(_turned(rng, np.array([0, 0.3 + dent * 1j, 1, 1 + 0.6j, 0.5 + (dent + waist) * 1j, 0.7j])))]]


def courtyard(rng):
    return [[_star(rng, 0.3, 0.5), _star(rng, 0.05, 0.2)]]


def islands(rng):
    return [[_star(rng, 0.05, 0.25) + place] for place in (-0.27, 0.27)]


def street(rng):
    legs = rng.integers(1, 9)
    return [np.cumsum([0, *(rng.uniform(0.01, 0.2, legs) * np.exp(1j * np.cumsum(rng.normal(0, 0.6, legs))))])]


def scribble(rng):
    return [_scattered(rng, 9), _scattered(rng, 2)]


def roundabout(rng):
    return [_star(rng, 0.3, 0.5)]


def points(rng):
    return list(_scattered(rng, rng.integers(1, 7))[:, None])


POLYGONS = [building, slit_parcel, pinched_parcel, courtyard, islands]
LINES = [street, scribble, roundabout]


class Feature:
    """A shape of about unit size, laid on the ellipsoid. Its `lines` are arrays of longitude and latitude."""

    def __init__(self, shape, centre, size):
        def laid(line):
            lon, lat = (np.full(len(line), float(each)) for each in centre)
            return np.column_stack(_solved(GEOD.fwd, lon, lat, 90 - np.angle(line, deg=True), size * np.abs(line))[:2])

        def text(line):
            return "(" + ", ".join(f"{lon!r} {lat!r}" for lon, lat in laid(line).tolist()) + ")"

        self.is_polygon = isinstance(shape[0], list)
        self.lines = [laid(line) for part in shape for line in (part if self.is_polygon else [part])]
        kind = "MultiPolygon" if self.is_polygon else "MultiLineString" if len(shape[0]) > 1 else "MultiPoint"
        parts = [f"({', '.join(map(text, part))})" if self.is_polygon else text(part) for part in shape]
        self.wkt = f"{kind} ({', '.join(parts)})"

    def distances(self, places):
        """From places to the feature, and negative within it. Each looks at it on its own equidistant map."""
        nearest, is_inside = np.full(len(places), np.inf), np.zeros(len(places), dtype=bool)
        for line in self.lines:
            azimuth, _, distance = _solved(GEOD.inv, places[:, :1], places[:, 1:], line[:, 0], line[:, 1])
            seen = distance * np.exp(1j * np.radians(azimuth))
            start, step = seen[:, :-1], np.diff(seen)
            foot = start + step * np.clip((-start / step).real, 0, 1)
            nearest = np.minimum(nearest, np.abs(np.hstack([seen, foot])).min(axis=1))
            is_inside ^= np.abs(np.angle(seen[:, 1:] * start.conj()).sum(axis=1)) > np.pi
        return np.where(is_inside & self.is_polygon, -nearest, nearest)


def in_degrees(coordinates, crs):
    """Many places of a map at once, in EPSG:4326."""
    line = QgsGeometry.fromWkt("LineString (" + ", ".join(f"{x!r} {y!r}" for x, y in coordinates.tolist()) + ")")
    systems = map(QgsCoordinateReferenceSystem, (crs, "EPSG:4326"))
    line.transform(QgsCoordinateTransform(*systems, QgsCoordinateTransformContext()))
    return np.frombuffer(line.asWkb().data(), offset=9).reshape(-1, 2)


def _solved(solver, *arguments):
    arrays = np.broadcast_arrays(*arguments)
    return [np.reshape(each, arrays[0].shape) for each in solver(*(array.ravel().tolist() for array in arrays))]


def _turned(rng, outline):
    return (outline - outline.mean())[:: rng.choice([-1, 1])] * np.exp(2j * np.pi * rng.random())


def _ring(outline):
    return np.append(outline, outline[0])


def _star(rng, least, most, count=9):
    azimuth = (np.arange(count) + 0.8 * rng.random(count)) * 2 * np.pi / count
    return _ring((rng.uniform(least, most, count) * np.exp(1j * azimuth))[:: rng.choice([-1, 1])])


def _scattered(rng, count):
    return rng.uniform(-0.5, 0.5, (count, 2)) @ [1, 1j]

"""Buffers without QGIS: random features, and the nearest search as the judge of their buffers."""

import json
import re
import struct
from functools import cache

import numpy as np

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.buffer import buffer, edge_tolerance
from geodesy_toolbox.geodesy_plugin.calc.algorithms.drawing import Canvas
from geodesy_toolbox.geodesy_plugin.calc.algorithms.nearest import Index
from geodesy_toolbox.geodesy_plugin.calc.geometry import Geometries, MapFrame, read_geometries
from geodesy_toolbox.geodesy_plugin.calc.geometry.wkb import decode
from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from geodesy_toolbox.geodesy_plugin.calc.support import wrap_longitude

from . import HAS_QGIS
from .reference import GEOD, degrees_between, random_places

DEGREES = "EPSG:4326"
EDGE_OF = {DEGREES: 180, "EPSG:3832": -30, "EPSG:8857": 180}  # the longitude at which each world map ends
_KINDS = ["Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon", "", "CircularString"]


def around(centre, azimuth, distance):
    azimuth, distance = np.broadcast_arrays(azimuth, distance)
    lon, lat = (np.full(len(azimuth), float(each)) for each in centre)
    return np.column_stack(GEOD.fwd(lon, lat, azimuth.astype(float), distance.astype(float))[:2]).tolist()


def line(places):
    return f"LineString {_text(places)}"


def polygon(*rings):
    return "Polygon (" + ", ".join(_text([*ring, ring[0]]) for ring in rings) + ")"


def random_wkt(rng, kind, centre, size, count=24):
    def star(least, most):
        return around(
            centre, np.sort(np.arange(count) + rng.random(count)) * 360 / count, rng.uniform(least, most, count)
        )

    if kind == "polygon":
        return polygon(star(0.55 * size, size), star(0.1 * size, 0.4 * size))
    places = around(centre, rng.uniform(0, 360, count), rng.uniform(0, size, count))
    return f"MultiPoint {_text(places)}" if kind == "points" else line(places)


def as_wkb(geometry):
    """From text, from GeoJSON's mapping, or from WKB itself."""
    if isinstance(geometry, bytes):
        return geometry
    if isinstance(geometry, dict):
        return _encode(_KINDS.index(geometry["type"]) + 1, geometry["coordinates"])
    kind, text = geometry.split(" ", 1)
    text = re.sub(r"([^ (),]+) ([^ (),]+)", r"[\1, \2]", text).replace("(", "[").replace(")", "]")
    return _encode(_KINDS.index(kind) + 1, json.loads(text))


@cache
def map_of(crs):
    """A map by QGIS, if there is one: Debian's pyproj finds no CRS beside it."""
    if HAS_QGIS:
        from qgis.core import QgsCoordinateReferenceSystem

        from geodesy_toolbox.processing_provider.crs import Frame

        return Frame(QgsCoordinateReferenceSystem(f"PROJ:{crs}" if crs.startswith("+") else crs))
    from geodesy_toolbox.geodesy_plugin.library.frames import common_crs, frame_of

    return frame_of(common_crs(crs))


def on_map(places, crs):
    lon, lat = np.reshape(places, (-1, 2)).T
    return np.column_stack(map_of(crs).project(wrap_longitude(lon - map_of(crs).centre), lat))


def in_degrees(coordinates, crs):
    lon, lat = map_of(crs).unproject(*np.reshape(coordinates, (-1, 2)).T)
    return np.column_stack([wrap_longitude(lon + map_of(crs).centre), lat])


def read(geometries, metres, deviation=None, crs=DEGREES, ellipsoid=None):
    frame = map_of(crs) if ellipsoid is None else MapFrame("degrees", ellipsoid)
    tolerance = edge_tolerance(frame.ellipsoid, np.abs(metres).min(), deviation)
    return read_geometries(frame, list(map(as_wkb, geometries)), tolerance)[0]


def buffers_of(geometries, metres, deviation=None, crs=DEGREES, ellipsoid=None, given_in=DEGREES):
    """The buffers on the map of `crs`, none of which may have a fault."""
    shift = map_of(given_in).centre - map_of(crs).centre
    canvas = Canvas(map_of(crs), None if crs == given_in else lambda lon, lat: (wrap_longitude(lon + shift), lat))
    if ellipsoid:
        canvas = Canvas(MapFrame("degrees", ellipsoid))
    blocks = list(buffer(read(geometries, metres, deviation, given_in, ellipsoid), metres, canvas, deviation))
    assert [(rows, cause) for block in blocks for rows, cause in block.faults if len(rows)] == []
    return [wkb for block in blocks for wkb in block.geometries]


def rings_of(wkb):
    shapes = decode([wkb])
    return np.split(shapes.coordinates, shapes.offsets[1:])[:-1]


def outline_of(wkb):
    """The vertices, and the middles of the edges as they are drawn."""
    rings = rings_of(wkb)
    return np.vstack([np.empty((0, 2)), *rings, *((ring[1:] + ring[:-1]) / 2 for ring in rings)])


def contains(wkb, coordinates):
    """For each point, whether an odd number of edges pass to the right of it."""
    start, end = (np.vstack([np.empty((0, 2)), *(ring[part] for ring in rings_of(wkb))]) for part in np.s_[:-1, 1:])
    inside = []
    for point in np.reshape(coordinates, (-1, 2)):
        passes = (start[:, 1] <= point[1]) != (end[:, 1] <= point[1])
        (x1, y1), (x2, y2) = (start[passes] - point).T, (end[passes] - point).T
        inside.append(bool(np.count_nonzero((x1 * y2 - x2 * y1) / (y2 - y1) > 0) % 2))
    return inside


def is_valid(wkb):
    return not wkb or geos().is_valid(geos().read(wkb))


def assert_is_the_buffer(wkb, geometries, distance, deviation, crs=DEGREES, ellipsoid=None, most=400):
    """The outline is at the distance from the geometries, and places are inside exactly if they are within it."""
    assert is_valid(wkb)
    rng, source = np.random.default_rng(0), read(geometries, distance, deviation, ellipsoid=ellipsoid)
    outline = in_degrees(rng.permutation(outline_of(wkb))[:most], crs)

    start = rng.choice(decode(list(map(as_wkb, geometries))).coordinates, most // 2).T
    reach = abs(distance) * rng.uniform(0, 2, most // 2) + 3 * deviation
    trials = np.column_stack(GEOD.fwd(*start, rng.uniform(0, 360, most // 2), reach)[:2])
    if crs in EDGE_OF:
        trials = np.vstack([trials, np.column_stack(random_places(rng, most // 6))])
        outline, trials = (each[~_on_the_edge(each, crs, deviation)] for each in (outline, trials))

    places = Geometries.from_points(ellipsoid or WGS84, *np.vstack([outline, trials]).T)
    away = Index(source).nearest(places).distance
    if distance < 0:
        away = np.where(away > 0, away, -Index(source, to_boundary=True).nearest(places).distance)
    off_outline, beyond = np.split(away - distance, [len(outline)])
    assert np.abs(off_outline).max(initial=0) <= deviation
    decided = np.abs(beyond) > deviation
    assert contains(wkb, on_map(trials[decided], crs)) == (beyond[decided] < 0).tolist()


def checked_buffer(geometry, distance, deviation=None, crs=DEGREES, ellipsoid=None):
    (wkb,) = buffers_of([geometry], distance, deviation, crs, ellipsoid)
    assert_is_the_buffer(wkb, [geometry], distance, deviation or abs(distance) / 1000, crs, ellipsoid)
    return wkb


def _on_the_edge(places, crs, deviation):
    """Equal Earth draws its edge as a curve, whose chords may be as far from it as the deviation."""
    lon, lat = places.T
    aside = np.radians(degrees_between(lon, EDGE_OF[crs])) * np.cos(np.radians(lat)) * 6.3e6
    return (aside < (deviation if crs == "EPSG:8857" else 1e-3)) | (np.abs(lat) > 89.999998)


def _text(places):
    return "(" + ", ".join(f"{float(x)!r} {float(y)!r}" for x, y in places) + ")"


def _encode(kind, nested):
    def run(places):
        return struct.pack("<I", len(places)) + np.array(places, dtype="<f8").tobytes()

    header = struct.pack("<BI", 1, kind)
    if kind in (1, 2, 8):
        return header + (np.array(nested, dtype="<f8").tobytes() if kind == 1 else run(nested))
    members = map(run, nested) if kind == 3 else (_encode(kind - 3, each) for each in nested)
    return header + struct.pack("<I", len(nested)) + b"".join(members)

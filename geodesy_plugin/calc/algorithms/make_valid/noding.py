"""Noding: the vertices that make a map show where rings truly cross themselves.

Straight lines between vertices cross as the geodesics do unless a vertex lies between one of them and its geodesic.
Such segments are divided until none does. A vertex at each true crossing then puts it in its exact place.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...geometry.boxes import Boxes
from ...geometry.densify import Legs, densify, divide
from ...geometry.lines import TOUCHING, Lines, Vertices
from ...geometry.segments import LONGEST_ARC, Segments
from ...geometry.spans import Spans, left_of_line, left_of_path, spanned
from ...index.box_tree import BoxTree
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, starts_group
from ..intersections.solver import Intersections, intersect_segments

_PARTS, _ROUNDS = 4, 7  # Each round leaves a sixteenth of the bow: a millimetre in the end.
_WITHOUT_BOW = 1e-7  # square degrees of a segment's width times its size: its bow is below 0.1 mm


def with_true_sides(path: Geodesic, lines: Lines) -> Lines:
    """Divide short segments until each vertex is on the same side of them in longitude and latitude as in truth."""
    done = lines[np.zeros(len(lines), dtype=bool)]
    for _ in range(_ROUNDS):
        starts = _misleading_segments(path, lines)
        if not len(starts):
            break
        again = np.isin(lines.feature, lines.feature[lines.line_of_vertex[starts]])
        lines = divide(path, lines, starts, Legs.of(path, lines, starts), np.full(len(starts), float(_PARTS)))
        done = done.with_features(lines[~again])
        lines = lines[again]
    return lines.with_features(done)


def add_nodes(path: Geodesic, lines: Lines) -> Lines:
    """Give two segments of a feature the same new vertex where they cross."""
    lines = densify(path, lines, LONGEST_ARC * path.ellipsoid.polar_radius)
    segments, starts = _segments(path, lines)
    feature = lines.feature[lines.line_of_vertex[starts]]
    boxes = Boxes.around_segments(path.ellipsoid, segments, np.arange(len(segments)))
    # Moved apart, the features do not find each other.
    apart = np.cumsum(starts_group(feature))[:, None] * [3 * path.ellipsoid.semi_major, 0, 0]
    boxes = replace(boxes, centre=boxes.centre + apart)
    found = list(intersect_segments(path, segments[:0], segments[:0]))
    for first, second, _ in BoxTree(boxes).candidates(boxes):
        wanted = (starts[second] - starts[first] > 1) & (feature[first] == feature[second])
        first, second = first[wanted], second[wanted]
        if len(first):
            found += [each.named(first, second) for each in intersect_segments(path, segments[first], segments[second])]
    nodes = Intersections.joined(found)
    segment = np.append(nodes.first, nodes.second)
    along = np.append(nodes.first_distance, nodes.second_distance)
    lines = _insert_places(lines, starts[segment], along, segments.length[segment], *np.tile([nodes.lon, nodes.lat], 2))
    return with_true_sides(path, lines)


def with_shared_vertices(path: Geodesic, lines: Lines, others: Lines, reach: float) -> Lines:
    """Lead lines through those vertices of others that lie within reach, so that what nearly coincides does so."""
    lines = densify(path, lines, LONGEST_ARC * path.ellipsoid.polar_radius)
    segments, starts = _segments(path, lines)
    lon, lat = others.vertices.lon, others.vertices.lat
    found = [np.empty((2, 0), dtype=np.int64), *_segments_near(path, segments, lon, lat, reach)]
    vertex, segment = np.concatenate(found, axis=1)
    legs = segments.legs[segment]
    course = path.inverse(legs.lon, legs.lat, lon[vertex], lat[vertex])
    bearing = np.radians(course.azimuth - legs.azimuth)
    along = np.where(np.abs(course.distance * np.sin(bearing)) <= reach, course.distance * np.cos(bearing), np.nan)
    return _insert_places(lines, starts[segment], along, legs.length, lon[vertex], lat[vertex])


def _segments_near(path: Geodesic, segments: Segments, lon: Floats, lat: Floats, reach: float) -> Iterator[Ints]:
    axes = np.broadcast_to(np.eye(3), (len(lon), 3, 3))
    size = np.full((len(lon), 3), reach)
    places = Boxes(path.ellipsoid.position(lon, lat), axes, size, np.full(len(lon), -1))
    for vertex, segment, _ in BoxTree(
        Boxes.around_segments(path.ellipsoid, segments, np.arange(len(segments)))
    ).candidates(places):
        yield np.array([vertex, segment])


def _misleading_segments(path: Geodesic, lines: Lines) -> Ints:
    """The segments that have a vertex of their feature between their straight line and their geodesic."""
    lon, lat, feature = lines.vertices.lon, lines.vertices.lat, lines.feature[lines.line_of_vertex]
    width = np.abs(lines.steps(lon))
    bowed = (width * (width + np.abs(lines.steps(lat))) > _WITHOUT_BOW) & (width < 180)
    spans = Spans.geodesic(path, lines, lines.segments[bowed])
    misleads = np.zeros(len(lon), dtype=bool)
    for span, vertex in spanned(feature, lon, feature[spans.start], np.nextafter(spans.west, np.inf), spans.east):
        close = (lat[vertex] >= spans.south[span]) & (lat[vertex] <= spans.north[span])
        start, place = spans.start[span[close]], (lon[vertex[close]], lat[vertex[close]])
        true = left_of_path(path, lines, start, *place)
        misleads[start[(true * left_of_line(lines, start, *place) <= 0) & (np.abs(true) > TOUCHING)]] = True
    return np.flatnonzero(misleads)


def _segments(path: Geodesic, lines: Lines) -> tuple[Segments, Ints]:
    """The short segments that have a length, and their first vertices."""
    segments = Segments.of(path, Lines.between(lines.vertices[lines.segments], lines.vertices[lines.segments + 1]))
    return segments, lines.segments[segments.feature]


def _insert_places(lines: Lines, starts: Ints, along: Floats, length: Floats, lon: Floats, lat: Floats) -> Lines:
    """Insert places at distances along segments: once each, and only between the ends."""
    rows = np.flatnonzero((along > TOUCHING) & (along < length - TOUCHING))
    rows = rows[np.lexsort((along[rows], starts[rows]))]
    rows = rows[starts_group(starts[rows]) | (np.diff(along[rows], prepend=0) > TOUCHING)]
    after, lon = starts[rows], lon[rows]
    lon = lon + 360 * np.round((lines.vertices.lon[after] - lon) / 360)
    return lines.with_inserted(
        after, Vertices.at(lon, lat[rows], lines.values_along(after, along[rows] / length[rows]))
    )

"""The outline of polygons: their rings, without the edges that have the feature on both sides.

Cutting for a map leaves steps along a pole, and *seams* along a meridian. The two sides of a seam need not have the
same vertices, so each meridian is swept from south to north, counting the edges that have the inside to their west
against those that have it to their east. Parts that touch share a *border*, which may run any way. A *spike* doubles
back just as these do, but has the outside on both sides, and is outline.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic
from ..support.angles import ROUNDING, on_pole, wrap_longitude
from ..support.arrays import Bools, Floats, Ints, earlier_copies, expand, starts_group
from .antimeridian import ALMOST_THE_POLE, SLACK
from .densify import Legs
from .enclosure import rounding_widths, with_signed_areas
from .inside import Interiors
from .lines import HOLE, OPEN, SHELL, TOUCHING, Lines, Vertices
from .spans import Spans, spanned

# A corner that was snapped to another part's edge lies on the map's straight line, and so beside the geodesic.
_MAP_CURVATURE, _WIDEST_GAP = 1e-6, 0.1  # per metre, and metres
_BOX_MARGIN = 1e-5  # degrees: more than that gap, up to a latitude of 85°
_PLACES_IN_A_BAND = 2000
_BESIDE = 1e-3  # metres from a border, where its sides are tried


def outline(ellipsoid: Ellipsoid, lines: Lines, suspects: Ints | None = None) -> Lines:
    """Open lines as they are, and rings as open lines without seams and borders, in the same order and direction.

    If `suspects` are given, only those features can have borders.

    >>> cap = [(-180, 80), (-60, 80), (60, 80), (180, 80), (180, 90), (-180, 90), (-180, 80)]
    >>> outline(WGS84, Lines.of([cap], role=1)).vertices.lon.tolist()
    [-180.0, -60.0, 60.0, 180.0]
    """
    lines, doubled = join_parts(ellipsoid, lines, suspects)
    lines, is_seam = _find_seams(ellipsoid, lines)
    return _without_gaps(lines, is_seam | (_sides_inside(ellipsoid, lines, doubled) == 2))


def without_seams(ellipsoid: Ellipsoid, lines: Lines) -> Lines:
    """Like `outline`, but with the borders between parts."""
    return _without_gaps(*_find_seams(ellipsoid, with_signed_areas(Geodesic(ellipsoid), lines)))


def spikes(ellipsoid: Ellipsoid, lines: Lines) -> Lines:
    """The stretches of rings that double back outside their feature, as open lines."""
    lines, doubled = join_parts(ellipsoid, lines)
    return lines.with_segments(_sides_inside(ellipsoid, lines, doubled) == 0)


def has_seams(ellipsoid: Ellipsoid, lines: Lines) -> Bools:
    """For each line, whether `outline` may leave something of it out. The rings must know what they enclose."""
    divided, is_seam = _divide_meridians(lines)
    reaches_pole = lines.extent(np.abs(lines.vertices.lat))[1] >= ALMOST_THE_POLE - ROUNDING
    has_border = np.isin(lines.feature, join_parts(ellipsoid, lines)[1])
    return (divided.sum_of_segments(is_seam) > 0) | reaches_pole | has_border


def join_parts(ellipsoid: Ellipsoid, lines: Lines, suspects: Ints | None = None) -> tuple[Lines, Ints]:
    """Lead both sides of each border or spike through the same vertices, and say which features have any."""
    path = Geodesic(ellipsoid)
    lines = with_signed_areas(path, lines)
    if suspects is None:
        shells = lines.feature[lines.role == SHELL]
        suspects = np.append(_features_with_repeated_vertex(lines), shells[~starts_group(shells)])
    rings = lines[np.isin(lines.feature, suspects) & (lines.role != OPEN)]
    if not len(rings):
        return lines, rings.feature
    vertex, start, share = _edges_at(path, rings, rings.segments, rings.vertices[rings.segments])
    if not len(vertex):
        return lines, vertex
    touching = rings.feature[rings.line_of_vertex[vertex]] + 1j * rings.vertices.lat[vertex]
    new = np.flatnonzero((share > 0) & (share < 1))
    new = new[np.lexsort((share[new], start[new]))]
    new = new[starts_group(start[new], share[new])]
    lon, lat, after = rings.vertices.lon, rings.vertices.lat, start[new]
    new_lon = lon[vertex[new]] + 360 * np.round((lon[after] - lon[vertex[new]]) / 360)
    rings = rings.with_inserted(after, Vertices.at(new_lon, lat[vertex[new]], rings.values_along(after, share[new])))
    touches = np.isin(rings.feature[rings.line_of_vertex] + 1j * rings.vertices.lat, touching)
    starts = _doubled_edges(path, rings, rings.segments[touches[rings.segments] | touches[rings.segments + 1]])
    doubled = np.unique(rings.feature[rings.line_of_vertex[starts]])
    others = lines[~np.isin(lines.feature, doubled) | (lines.role == OPEN)]
    return others.with_features(rings[np.isin(rings.feature, doubled)]), doubled


def welded(lines: Lines) -> Lines:
    """Give both sides of each seam the very same vertices, so that no crack opens on another map or datum.

    The rings must know what they enclose.
    """
    lines, is_seam = _divide_meridians(lines)
    on_seam = np.zeros(len(lines.vertices), dtype=bool)
    on_seam[lines.segments[is_seam]] = on_seam[lines.segments[is_seam] + 1] = True
    on_seam[lines.firsts] = on_seam[lines.lasts] = on_seam[lines.firsts] | on_seam[lines.lasts]
    lon, lat = lines.vertices.lon.copy(), lines.vertices.lat.copy()
    meridian = _round(wrap_longitude(lon[on_seam]))
    lon[on_seam], lat[on_seam] = np.where(np.abs(meridian) > 180 - SLACK, 180, meridian), _round(lat[on_seam])
    return lines.moved_to(lon, lat)


def _features_with_repeated_vertex(lines: Lines) -> Ints:
    """The features whose rings come to some vertex twice."""
    lon, lat = lines.vertices.lon, lines.vertices.lat
    wanted = (lines.role[lines.line_of_segment] != OPEN) & ((lines.steps(lon) != 0) | (lines.steps(lat) != 0))
    starts, feature = lines.segments[wanted], lines.feature[lines.line_of_segment[wanted]]
    return np.unique(feature[earlier_copies(lon[starts], lat[starts], feature) > 0])


def _edges_at(path: Geodesic, rings: Lines, own: Ints, places: Vertices) -> tuple[Ints, Ints, Floats]:
    """The other edges of their feature that places lie on. An edge is named by its first vertex, as is each's `own`.

    Gives pairs of an own edge and another, and how far along that the place is: exactly 0 or 1 at an end.
    """
    place, start = np.concatenate([np.empty((2, 0), dtype=np.int64), *_in_boxes(path, rings, own, places)], axis=1)
    legs = Legs.of(path, rings, start)
    course = path.inverse(legs.lon, legs.lat, places.lon[place], places.lat[place])
    seen = course.distance * np.exp(1j * np.radians(np.nan_to_num(course.azimuth - legs.azimuth)))
    before, after = seen.real, legs.length - seen.real
    polygon = rings.shells[rings.line_of_vertex]
    gap = np.clip(_MAP_CURVATURE * before * after / 2, 0, _WIDEST_GAP) * (polygon[own[place]] != polygon[start])
    on_edge = (np.abs(seen.imag) <= TOUCHING + gap) & (np.minimum(before, after) >= -TOUCHING)
    share = np.select([before <= TOUCHING, after <= TOUCHING], [0, 1], before / np.maximum(legs.length, TOUCHING))
    return own[place[on_edge]], start[on_edge], share[on_edge]


def _in_boxes(path: Geodesic, rings: Lines, own: Ints, places: Vertices) -> Iterator[Ints]:
    """Places, each with the other edges of its feature whose boxes hold it."""
    boxes = Spans.geodesic(path, rings.with_lon(wrap_longitude(rings.vertices.lon)), rings.segments)
    margin = np.where(boxes.east - boxes.west > 180, 360, _BOX_MARGIN)
    west, east = boxes.west - margin, boxes.east + margin
    south, north = boxes.south - _BOX_MARGIN, boxes.north + _BOX_MARGIN
    # Bands of latitude keep an edge from being tried with all places north and south of it.
    borders = np.sort(places.lat)[::_PLACES_IN_A_BAND]
    band, lowest, highest = (np.searchsorted(borders, each) for each in (places.lat, south, north))
    edges, step = expand(highest - lowest + 1)
    group = rings.feature[rings.line_of_vertex] * (len(borders) + 1)
    spans = group[boxes.start[edges]] + lowest[edges] + step, west[edges], east[edges]
    previous = np.arange(len(group)) - 1
    previous[rings.firsts] = rings.lasts - 1
    is_vertex = (places.lon == rings.vertices.lon[own]) & (places.lat == rings.vertices.lat[own])
    previous = np.where(is_vertex, previous[own], -1)  # the edge that ends there
    for span, place in spanned(group[own] + band, wrap_longitude(places.lon), *spans):
        lat, edge = places.lat[place], edges[span]
        start = boxes.start[edge]
        is_other = (start != own[place]) & (start != previous[place])
        yield np.array([place, start])[:, (lat >= south[edge]) & (lat <= north[edge]) & is_other]


def _doubled_edges(path: Geodesic, rings: Lines, starts: Ints) -> Ints:
    """Those of some edges whose middle lies on another."""
    if not len(starts):
        return starts
    legs = Legs.of(path, rings, starts)
    own, _, share = _edges_at(path, rings, starts, Vertices.at(*legs.at(path, legs.length / 2)[:2]))
    is_repeat = np.isin(own, starts[legs.length <= 2 * TOUCHING])
    return np.unique(own[~is_repeat & (share > 0) & (share < 1)])


def _sides_inside(ellipsoid: Ellipsoid, lines: Lines, features: Ints) -> Ints:
    """For each segment of some features' rings that is doubled, how many of its sides are inside. 1 for any other."""
    path, sides = Geodesic(ellipsoid), np.ones(len(lines.segments), dtype=np.int64)
    if len(features):
        chosen = np.isin(lines.feature, features) & (lines.role != OPEN)
        rings = lines[chosen]
        starts = _doubled_edges(path, rings, rings.segments)
        legs = Legs.of(path, rings, starts)
        middle = legs.at(path, legs.length / 2)
        beside = path.direct(middle.lon, middle.lat, middle.heading + np.array([[-90], [90]]), _BESIDE)
        rows = np.flatnonzero(chosen[lines.line_of_segment])[np.searchsorted(rings.segments, starts)]
        sides[rows] = _count_inside(ellipsoid, rings, starts, beside.lon, beside.lat)
    return sides


def _find_seams(ellipsoid: Ellipsoid, lines: Lines) -> tuple[Lines, Bools]:
    """The lines with their seams as segments of their own, and which those are."""
    lines, is_seam = _divide_meridians(lines)
    if is_seam.any():
        starts, lon, lat = lines.segments[is_seam], lines.vertices.lon, lines.vertices.lat
        reach = np.maximum(2 * rounding_widths(lines)[lines.line_of_vertex[starts]], 10 * ROUNDING)
        beside = lon[starts + on_pole(lat[starts])] + np.array([-reach, reach])
        middle = np.array([(lat[starts] + lat[starts + 1]) / 2] * 2)
        is_seam[is_seam] = _count_inside(ellipsoid, lines, starts, beside, middle) > 0
    return lines, is_seam


def _count_inside(ellipsoid: Ellipsoid, lines: Lines, starts: Ints, lon: Floats, lat: Floats) -> Ints:
    """For some segments, how many of the two places in their column are inside their own feature."""
    feature = lines.feature[lines.line_of_vertex[starts]]
    interiors = Interiors(ellipsoid, lines[np.isin(lines.feature, feature)])
    inside = interiors.containing(lon.ravel(), lat.ravel(), np.tile(feature, 2))[0]
    return np.bincount(inside, minlength=lon.size).reshape(2, -1).sum(axis=0)


def _round(degrees: Floats) -> Floats:
    return np.round(degrees / ROUNDING) / round(1 / ROUNDING)


def _divide_meridians(lines: Lines) -> tuple[Lines, Bools]:
    """Lead each side of a seam through the other's vertices, and say which segments are seams or spikes."""
    lat = lines.vertices.lat
    starts, lon, meridian = _along_meridians(lines)
    # Every end of an edge is a stop on its meridian. Between two stops nothing changes.
    ends = meridian + 1j * _round(lat[np.array([starts, starts + 1])])
    stops, stop = np.unique(ends.ravel(), return_inverse=True)
    first, last = stop.reshape(2, -1)
    line = lines.line_of_vertex[starts]
    # A bow tie may cover exactly 0.
    side = np.where((lines.signed_area[line] < 0) != (lines.role[line] == HOLE), -1, 1)
    is_seam = np.cumsum(np.bincount(first, side, len(stops)) - np.bincount(last, side, len(stops))) == 0

    edge, step = expand(np.abs(last - first))
    way = np.sign(last - first)[edge]
    leaves = first[edge] + way * step
    is_seam = is_seam[np.minimum(leaves, leaves + way)]
    added = (step > 0) & (is_seam | np.roll(is_seam, 1))
    after, added_lat = starts[edge[added]], stops[leaves[added]].imag
    values = lines.values_along(after, (added_lat - lat[after]) / (lat[after + 1] - lat[after]))
    divided = lines.with_inserted(after, Vertices.at(lon[edge[added]], added_lat, values))

    kept = np.ones(len(divided.vertices), dtype=bool)
    kept[(starts[edge] + np.cumsum(added))[is_seam]] = False
    return divided, ~kept[divided.segments]


def _without_gaps(lines: Lines, is_seam: Bools) -> Lines:
    """Leave out seams, steps along a pole, and what is left of vertices that were repeated on them."""
    lon, lat, line = lines.vertices.lon, lines.vertices.lat, lines.line_of_segment
    at_pole = np.abs(lat[lines.segments] + lat[lines.segments + 1]) / 2 >= ALMOST_THE_POLE - ROUNDING
    gap = is_seam | (at_pole & (lines.role[line] != OPEN))
    is_point = np.hypot(wrap_longitude(lines.steps(lon)), lines.steps(lat)) <= 3 * ROUNDING
    stretches = lines.with_segments(~gap)
    first = np.flatnonzero(~gap)[stretches.firsts - np.arange(len(stretches))]
    is_whole = lines.sum_of_segments(gap)[line[first]] == 0
    return stretches[is_whole | (stretches.sum_of_segments(~is_point[~gap]) > 0)]


def _along_meridians(lines: Lines) -> tuple[Ints, Floats, Ints]:
    """The rings' edges that follow a meridian: their first vertices, longitudes, and a number for each meridian."""
    lon, lat, starts = lines.vertices.lon, lines.vertices.lat, lines.segments
    line = lines.line_of_segment
    width = rounding_widths(lines)[line]
    aside = np.abs(wrap_longitude(lines.steps(lon)))
    upright = (aside <= width) & (aside < np.abs(lines.steps(lat)))
    wanted = (lines.role[line] != OPEN) & (upright | on_pole(lat[starts]) | on_pole(lat[starts + 1]))
    starts, width, feature = starts[wanted], width[wanted], lines.feature[line[wanted]]
    lon = np.where(on_pole(lat[starts]), lon[starts + 1], lon[starts])

    place = (lon + 180 + SLACK) % 360  # Both sides of the antimeridian come together.
    order = np.lexsort((place, feature))
    is_next = starts_group(feature[order])
    is_next[1:] |= np.diff(place[order]) > np.maximum(width[order][1:], width[order][:-1])
    meridian = np.empty(len(starts), dtype=np.int64)
    meridian[order] = np.cumsum(is_next)
    return starts, lon, meridian

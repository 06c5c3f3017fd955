"""The true outline of polygons that were cut for a map.

Cutting leaves two kinds of edge that bound nothing: steps along a pole, and stretches of a meridian with the polygon
on both sides. The two sides of such a seam need not have the same vertices, so each meridian is swept from south to
north, counting the edges that have the inside to their west against those that have it to their east.
"""

from __future__ import annotations

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic
from ..support.angles import ROUNDING, on_pole, wrap_longitude
from ..support.arrays import Bools, Floats, Ints, expand, starts_group
from .antimeridian import ALMOST_THE_POLE, SLACK
from .enclosure import rounding_widths, with_signed_areas
from .lines import HOLE, OPEN, Lines, Vertices


def outline(ellipsoid: Ellipsoid, lines: Lines) -> Lines:
    """Open lines as they are, and rings as open lines without their seams, in the same order and direction.

    >>> cap = [(-180, 80), (0, 80), (180, 80), (180, 90), (-180, 90), (-180, 80)]
    >>> outline(WGS84, Lines.of([cap], role=1)).vertices.lon.tolist()
    [-180.0, 0.0, 180.0]
    """
    return _without_gaps(*_divided_at_seams(with_signed_areas(Geodesic(ellipsoid), lines)))


def has_seams(lines: Lines) -> Bools:
    """For each line, whether `outline` may leave something of it out. The rings must know what they enclose."""
    divided, is_seam = _divided_at_seams(lines)
    reaches_pole = lines.extent(np.abs(lines.vertices.lat))[1] >= ALMOST_THE_POLE - ROUNDING
    return (divided.sum_of_segments(is_seam) > 0) | reaches_pole


def welded(lines: Lines) -> Lines:
    """Give both sides of each seam the very same vertices, so that no crack opens on another map or datum.

    The rings must know what they enclose.
    """
    lines, is_seam = _divided_at_seams(lines)
    on_seam = np.zeros(len(lines.vertices), dtype=bool)
    on_seam[lines.segments[is_seam]] = on_seam[lines.segments[is_seam] + 1] = True
    on_seam[lines.firsts] = on_seam[lines.lasts] = on_seam[lines.firsts] | on_seam[lines.lasts]
    lon, lat = lines.vertices.lon.copy(), lines.vertices.lat.copy()
    meridian = _rounded(wrap_longitude(lon[on_seam]))
    lon[on_seam], lat[on_seam] = np.where(np.abs(meridian) > 180 - SLACK, 180, meridian), _rounded(lat[on_seam])
    return lines.moved_to(lon, lat)


def _rounded(degrees: Floats) -> Floats:
    return np.round(degrees / ROUNDING) / round(1 / ROUNDING)


def _divided_at_seams(lines: Lines) -> tuple[Lines, Bools]:
    """Lead each side of a seam through the other's vertices, and say which segments are seams."""
    lat = lines.vertices.lat
    starts, lon, meridian = _along_meridians(lines)
    # Every end of an edge is a stop on its meridian. Between two stops nothing changes.
    ends = meridian + 1j * _rounded(lat[np.array([starts, starts + 1])])
    stops, stop = np.unique(ends.ravel(), return_inverse=True)
    first, last = stop.reshape(2, -1)
    line = lines.line_of_vertex[starts]
    side = np.where(
        (lines.signed_area[line] < 0) != (lines.role[line] == HOLE), -1, 1
    )  # A bow tie may cover exactly 0.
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

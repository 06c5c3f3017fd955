"""What a ring encloses: the one decision that measuring, drawing and the test for points all follow.

A ring divides the globe into places that it winds round more or less often. One of these counts is the outside,
and all others are inside, once. The choice is kept as the ring's *signed area*: the mean over the globe of its winding,
counted from the outside. For a simple ring that is the share of the globe that it encloses, positive if this lies on
its left. Adding vertices, cutting and changing the map all leave it as it is. It only has to name the outside, so
it need not be exact.

- A ring encloses its smaller side: the outside is the count that takes up the most room.
- A ring that reaches exactly once round the globe and back was cut for a map. It encloses what it does there.
- An *oriented* ring encloses what lies on its left.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Geodesic, Path
from ..support.angles import ROUNDING, cos_latitude, wrap_longitude
from ..support.arrays import Bools, Floats, starts_group
from .antimeridian import SLACK, crosses_antimeridian, cut_at_antimeridian, near_pole, touches_pole
from .densify import densify
from .lines import OPEN, Lines
from .winding import Windings, left_shares, turns

# A gap that is narrower than this share of its height is a rounding error.
SLIVER = 2e-5

_ALMOST_ONCE_ROUND = 340  # degrees of arc: a ring shorter than a great circle stays within a hemisphere
_SAMPLES = 1000


def with_signed_areas(path: Path, lines: Lines, *, oriented: bool = False) -> Lines:
    """Decide what the rings enclose, where that is still open.

    >>> octant, cut = [(0, 0), (0, 90), (90, 0), (0, 0)], [(-180, -90), (180, -90), (180, 90), (-180, 90), (-180, -90)]
    >>> with_signed_areas(Geodesic(WGS84), Lines.of([octant, cut], role=1)).signed_area.round(6).tolist()
    [-0.125, 1.0]
    """
    undecided = np.isnan(lines.signed_area) & (lines.role != OPEN)
    if not undecided.any():
        return lines
    lines = lines.moved_to(lines.vertices.lon, np.clip(lines.vertices.lat, -90, 90))
    signed_area = lines.signed_area.copy()
    small = _small_shares(lines[undecided])
    signed_area[undecided] = small - np.floor(small) if oriented else small
    undecided[undecided] = np.isnan(small)
    if not undecided.any():
        return replace(lines, signed_area=signed_area)
    rings = lines[undecided]
    steps = _steps(rings)
    share = left_shares(rings, steps)
    if oriented:
        signed_area[undecided] = share % 1
    else:
        cut = _spans_the_map(rings, steps)
        as_drawn = cut | (cut[rings.shells] & (rings.sum_of_segments(crosses_antimeridian(rings)) == 0))
        signed_area[undecided] = np.where(as_drawn, share, _smaller_signed_areas(path, rings, share, ~as_drawn))
    return replace(lines, signed_area=signed_area)


def drawn_signed_areas(rings: Lines) -> Floats:
    """What rings enclose on a world map, where no edge crosses ±180. NaN for open lines and rings round a pole."""
    steps = _steps(rings)
    return np.where((turns(rings, steps) == 0) & (rings.role != OPEN), left_shares(rings, steps), np.nan)


def smaller_sides(ellipsoid: Ellipsoid, rings: Lines) -> Floats:
    """The area of each ring's smaller side, positive if that is on its left."""
    # Geod miscounts turns around the pole for an edge from longitude 360 over it, and has no call for many rings.
    lon = wrap_longitude(rings.vertices.lon)
    lat = rings.vertices.lat
    offsets = rings.offsets.tolist()
    measure = ellipsoid.geod.polygon_area_perimeter
    return np.array([measure(lon[start:stop], lat[start:stop])[0] for start, stop in zip(offsets, offsets[1:])])


def is_collapsed_box(lines: Lines) -> Bools:
    """For each line, whether it is a ring that is drawn wide, but whose paths only run up and down one meridian."""
    wide = (np.abs(lines.steps(lines.vertices.lon)) >= 180 - SLACK) & ~touches_pole(lines)
    collapsed = (lines.role != OPEN) & (lines.sum_of_segments(wide) > 0)
    if collapsed.any():
        rings = lines[collapsed]
        lon = np.where(near_pole(rings), np.nan, rings.vertices.lon)
        aside = wrap_longitude(2 * (lon - rings.extent(lon)[0][rings.line_of_vertex])) / 2
        share = left_shares(rings, _steps(rings))
        on_meridian = rings.extent(np.abs(aside))[1] <= rounding_widths(rings)
        is_drawn = np.abs(rings.planar_areas(rings.vertices.lon, rings.vertices.lat)) > SLACK
        collapsed[np.flatnonzero(collapsed)] = on_meridian & is_drawn & (np.abs(share - np.round(share)) < SLACK)
    return collapsed


def rounding_widths(rings: Lines) -> Floats:
    """For each ring, the degrees by which two of its meridians may differ and still be meant as one."""
    south, north = rings.extent(rings.vertices.lat)
    return np.clip(SLIVER * (north - south), 2 * ROUNDING, SLACK)


def _small_shares(rings: Lines) -> Floats:
    """Signed areas from the plane of longitude and latitude. NaN if the bows of edges might change a sign."""
    lon, lat = rings.vertices.lon, rings.vertices.lat
    (west, east), (south, north) = rings.extent(lon), rings.extent(lat)
    size, furthest = np.hypot(east - west, north - south), np.radians(np.maximum(-south, north))
    area = rings.planar_areas(lon, lat)
    is_small = (size < 1) & (np.abs(area) > np.diff(rings.offsets) * np.radians(size**3) * (1 + np.tan(furthest)) / 4)
    return np.where(rings.of_same_feature(~is_small), np.nan, area * np.cos(furthest) * np.pi / 360**2)


def _steps(rings: Lines) -> Floats:
    """Each segment's step in longitude. A step at a pole may be any, so the first is made to close the ring."""
    steps = rings.steps(rings.vertices.lon)
    steps = np.where(crosses_antimeridian(rings), wrap_longitude(steps), steps)
    at_pole = np.flatnonzero(touches_pole(rings))
    first = at_pole[starts_group(rings.line_of_segment[at_pole])]
    steps[first] -= 360 * turns(rings, steps)[rings.line_of_segment[first]]
    return steps


def _spans_the_map(rings: Lines, steps: Floats) -> Bools:
    """Whether each ring goes once round the globe and back, wherever the edge of its map was."""
    lon = rings.vertices.lon
    whole_turns = np.zeros(len(rings.vertices))
    whole_turns[rings.segments + 1] = np.round((steps - rings.steps(lon)) / 360)
    unbroken = lon + 360 * np.cumsum(whole_turns)
    # Some maps lose the longitudes of a pole, and some rings have no other vertices.
    widths = [np.ptp(rings.extent(each), axis=0) for each in (unbroken, np.where(near_pole(rings), np.nan, unbroken))]
    return np.any(np.abs(np.array(widths) - 360) <= SLACK, axis=0) & (turns(rings, steps) == 0)


def _smaller_signed_areas(path: Path, rings: Lines, share: Floats, wanted: Bools) -> Floats:
    """The signed areas of smaller sides. The sphere's will do, unless a ring is long enough for half the globe."""
    lon, lat, start = rings.vertices.lon, rings.vertices.lat, rings.segments
    east = wrap_longitude(rings.steps(lon)) * cos_latitude(np.minimum(np.abs(lat[start]), np.abs(lat[start + 1])))
    north = rings.steps(lat)
    long = wanted & (rings.sum_of_segments(np.abs(east) + np.abs(north)) > _ALMOST_ONCE_ROUND)
    signed_area = share - np.round(share)
    if long.any():
        ellipsoid = path.ellipsoid
        dense = densify(path, rings[long], 0.1 * ellipsoid.semi_major)
        exact = smaller_sides(ellipsoid, dense) / ellipsoid.area
        is_half = np.abs(np.abs(exact) - 0.5) < ROUNDING  # Then it is the half that is drawn.
        exact = np.where(is_half, np.copysign(0.5, share[long]), exact)
        signed_area[long] = exact - _commonest_windings(Geodesic(ellipsoid), replace(dense, signed_area=exact))
    return signed_area


def _commonest_windings(path: Geodesic, rings: Lines) -> Floats:
    """The winding number of most of the globe, from evenly spread points. Laps can add up to more than they cover."""
    place = np.arange(_SAMPLES) + 0.5
    lon, lat = wrap_longitude(place * 180 * (np.sqrt(5) - 1)), np.degrees(np.arcsin(2 * place / _SAMPLES - 1))
    wound = Windings.on_ellipsoid(path, cut_at_antimeridian(path, rings)).round(lon, lat)
    times = np.zeros((len(rings), _SAMPLES))
    times[wound.ring, wound.point] = wound.times
    commonest = np.zeros(len(rings))
    for ring in np.flatnonzero(np.ptp(times, axis=1) > 1).tolist():
        counts, points = np.unique(times[ring], return_counts=True)
        commonest[ring] = counts[points.argmax()]
    return commonest

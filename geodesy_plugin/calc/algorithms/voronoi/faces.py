"""The faces into which borders divide a region, and whose they are. GEOS makes them valid and free of gaps."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...geometry.lines import HOLE, OPEN, SHELL, Lines, PlanarVertices
from ...geometry.wkb import multipolygon_of
from ...methods import Points, Ruler
from ...planar import geos
from ...support.arrays import Bools, Floats, Ints, ends_group, expand, expand_in_blocks, norms, offsets_of, starts_group
from ...support.progress import advance, checkpoint
from ..make_valid.polygonize import flat_wkb, geometries, points_within
from ..nearest import Pairing
from .bisectors import Sites, lonlat_of
from .region import Region, rings_of
from .tracing import Tracer

NOBODY = -1

_PAIRS_AT_ONCE = 200_000
_LEAST_TURN = 1e-9  # radians
_AT_THE_EDGE, _BESIDE_THE_EDGE = 179.99, 180 - 1e-7  # degrees


@dataclass(frozen=True)
class Claims:
    """Whose the sites are, and so any place. It searches the sites, and owes nothing to their diagram."""

    sites: Sites
    owner: Ints  # in ascending order

    def nearest(self, places: Floats) -> tuple[Ints, Floats]:
        """The owner of the site that is nearest to each place, and the distance."""
        owner, distance = np.full(len(places), NOBODY), np.full(len(places), np.nan)
        rows = np.flatnonzero(np.isfinite(places[:, 0]))
        for _, pairs in self._pairing.blocks(Points.at(*lonlat_of(self.sites.ellipsoid, places[rows]))):
            owner[rows[pairs.origin]], distance[rows[pairs.origin]] = self.owner[pairs.target], pairs.distance
        return owner, distance

    def distances(self, places: Floats, owner: Ints) -> Floats:
        """From each place to the nearest site of an owner."""
        first, stop = np.searchsorted(self.owner, [owner, owner + 1])
        least = np.full(len(places), np.inf)
        for row, place in expand_in_blocks(stop - first, _PAIRS_AT_ONCE):
            np.minimum.at(least, row, self.sites.measure(places[row], first[row] + place)[0])
        return least

    @cached_property
    def _pairing(self) -> Pairing:
        return Pairing(Ruler(self.sites.ellipsoid), Points.at(self.sites.lon, self.sites.lat), 1)


@dataclass(frozen=True)
class Faces:
    """Polygons on the map. Their rings have the inside on the left, as seen on the ground."""

    region: Region
    wkb: list[bytes]
    rings: Lines
    owner: Ints
    side: Ints  # for each segment of the rings, whose side of a border it is, or NOBODY

    @classmethod
    def between(cls, borders: Lines, left: Ints, right: Ints, region: Region, claims: Claims) -> Faces:
        """Divide a region by lines, given the owners on the two sides of each of their features."""
        edge = borders.feature[borders.line_of_segment]
        sides = np.array([left[edge], right[edge]])
        plain = _plain_cells(*_ends(borders), sides, region)
        faces, inner = cls._polygonize(borders, sides, plain.feature, region)
        if np.isin(faces.side, plain.feature).any():  # Other borders run into those cells.
            plain = plain[plain.feature < 0]
            faces, inner = cls._polygonize(borders, sides, plain.feature, region)
        unknown = np.union1d(np.flatnonzero(faces.owner == NOBODY), faces.disputes()[0])
        if len(unknown):
            faces.owner[unknown] = claims.nearest(region.sheet.unproject(*inner[:, unknown]))[0]
        return cls(
            region,
            faces.wkb + [wkb for _, wkb in flat_wkb(plain)],
            Lines.joined([faces.rings, replace(plain, feature=len(faces.wkb) + np.arange(len(plain)))]),
            np.append(faces.owner, plain.feature),
            np.append(faces.side, plain.feature[plain.line_of_segment]),
        )

    @classmethod
    def _polygonize(cls, borders: Lines, sides: Ints, done: Ints, region: Region) -> tuple[Faces, Floats]:
        """The faces of owners that are not yet done, with the owners that borders show, and a point within each."""
        needed = ~(np.isin(sides[0], done) & np.isin(sides[1], done))
        borders, sides = borders.with_segments(needed), sides[:, needed]
        lines = Lines.joined([borders, region.rings])
        ((_, network),) = geometries(replace(lines, feature=0 * lines.feature, role=np.full(len(lines), OPEN)))
        shapes = geos().wait_for(lambda: geos().faces(network))
        advance(0.6)
        inner = points_within(shapes)
        kept = np.flatnonzero(region.contains(*inner))
        wkb = [multipolygon_of([geos().write(shapes[face])]) for face in kept.tolist()]
        advance(0.8)
        rings = rings_of(wkb)
        is_clockwise = (rings.planar_areas(rings.vertices.x, rings.vertices.y) < 0) ^ region.is_mirrored
        rings = _reverse(rings, is_clockwise ^ (rings.role == HOLE))

        start, end = _ends(borders)
        side = np.append(sides, NOBODY)[_find_segments(*_ends(rings), np.append(start, end), np.append(end, start))]
        face = rings.feature[rings.line_of_segment]
        owner = np.full(len(wkb), NOBODY)
        owner[face[side != NOBODY]] = side[side != NOBODY]
        new = np.unique(face[~np.isin(side, done)])
        wkb = [wkb[row] for row in new.tolist()]
        return cls(region, wkb, rings.of_features(new), owner[new], side[np.isin(face, new)]), inner[:, kept[new]]

    def disputes(self) -> tuple[Ints, Ints]:
        """Faces that lie on another owner's side of a border, as where thin cells are drawn askew, and those owners."""
        face = self._face_of_segment
        disputed = (self.side != NOBODY) & (self.side != self.owner[face])
        return face[disputed], self.side[disputed]

    def wrong_owners(self, claims: Claims, tracer: Tracer) -> Ints:
        """Those whose faces have a vertex that is clearly nearer to another's site. Their own borders are true."""
        owner = self.owner[self._face_of_segment]
        rows = np.flatnonzero(self.side != owner)
        vertices, owner = self.rings.vertices[self.rings.segments[rows]], owner[rows]
        sheet = self.region.sheet
        places = sheet.unproject(vertices.x, vertices.y)
        nearest, distance = claims.nearest(places)
        rows = np.flatnonzero((nearest != owner) & (nearest != NOBODY))
        places, owner, distance = places[rows], owner[rows], distance[rows]
        again = sheet.unproject(*sheet.project(*sheet.lonlat(places)).T)
        blur = 4 * np.nan_to_num(norms(again - places)) * sheet.ellipsoid.semi_major + 100 * claims.sites.noise
        return np.unique(owner[claims.distances(places, owner) - distance > 2 * (tracer.allowed(distance) + blur)])

    def cells(self, count: int) -> list[bytes]:
        """The faces of each owner as one multipolygon."""
        owned: list[list[bytes]] = [[] for _ in range(count)]
        for owner, wkb in zip(self.owner.tolist(), self.wkb):
            if owner != NOBODY:
                owned[owner].append(wkb)
        return [_unite(faces) if len(faces) > 1 else b"".join(faces) for faces in owned]

    def borders(self, claims: Claims) -> tuple[Ints, Ints, list[bytes]]:
        """Each pair of neighbours, the lower number on the left, and the line that their cells share."""
        rings, left = self.rings, self.owner[self._face_of_segment]
        start, end = _ends(rings)
        right = np.append(left, NOBODY)[_find_segments(end, start, start, end)]
        is_border = left < right
        if self.region.sheet.canvas.frame.antimeridian.breaks:
            rows, beyond = self._across_the_edge(np.flatnonzero(right == NOBODY), claims)
            right[rows], is_border[rows] = beyond, True
        pair = np.where(is_border, np.minimum(left, right) * (claims.owner[-1] + 1) + np.maximum(left, right), -1)

        # Start each ring where a border does, so that none is broken there.
        ring, sizes = rings.line_of_segment, np.diff(rings.offsets) - 1
        first = offsets_of(sizes)[:-1]
        changes = np.flatnonzero(starts_group(pair) & ~starts_group(ring))
        shift = np.zeros(len(rings), dtype=np.int64)
        shift[ring[changes]] = changes - first[ring[changes]]
        order = first[ring] + (np.arange(len(ring)) - first[ring] + shift[ring]) % sizes[ring]
        run = np.cumsum(starts_group(pair[order], ring))[is_border[order]]
        order = order[is_border[order]]
        if not len(order):
            return order, order, []
        begins = starts_group(run)
        vertex = np.column_stack([rings.segments[order], rings.segments[order] + 1])
        vertices = rings.vertices[vertex[np.column_stack([begins, np.ones(len(run), dtype=bool)])]]
        offsets = offsets_of(np.diff(np.flatnonzero(begins), append=len(run)) + 1)
        order = order[begins]
        pairs, feature = np.unique(pair[order], return_inverse=True)
        lines = _reverse(Lines(vertices, offsets, feature, np.full(len(order), OPEN)), left[order] > right[order])
        wkb = [each for _, each in flat_wkb(lines[np.argsort(feature, kind="stable")])]
        return pairs // (claims.owner[-1] + 1), pairs % (claims.owner[-1] + 1), wkb

    def _across_the_edge(self, rows: Ints, claims: Claims) -> tuple[Ints, Ints]:
        """Which of some segments are borders that run along the map's eastern edge, and whose the other side is."""
        sheet, vertices, starts = self.region.sheet, self.rings.vertices, self.rings.segments[rows]
        (lon, lat), (next_lon, next_lat) = (
            sheet.canvas.frame.to_lonlat(vertices.x[at], vertices.y[at]) for at in (starts, starts + 1)
        )
        along = (lon > _AT_THE_EDGE) & (next_lon > _AT_THE_EDGE) & (next_lat > lat)
        rows, lat = rows[along], (lat + next_lat)[along] / 2
        here, beyond = (
            claims.nearest(sheet.places(np.full(len(lat), lon), lat))[0]
            for lon in (_BESIDE_THE_EDGE, -_BESIDE_THE_EDGE)
        )
        is_shown = self.region.contains(*sheet.project(np.full(len(lat), -_AT_THE_EDGE), lat).T)
        is_border = is_shown & (here != beyond) & (here == self.owner[self._face_of_segment[rows]])
        return rows[is_border], beyond[is_border]

    @cached_property
    def _face_of_segment(self) -> Ints:
        return self.rings.feature[self.rings.line_of_segment]


def _unite(faces: list[bytes]) -> bytes:
    checkpoint()
    rings = rings_of([geos().write(geos().union(list(map(geos().read, faces))))])
    return next(flat_wkb(rings))[1]


def _plain_cells(start: Floats, end: Floats, sides: Ints, region: Region) -> Lines:
    """The rings of those owners whose borders go once round their mean, inside a box. They need no GEOS.

    The segments run from `start` to `end`, as complex numbers, and `sides` has their left and their right owners.
    """
    if region.box is None or region.is_mirrored or not len(start):
        return rings_of([])
    west, south, east, north = region.box
    start, end, owner = np.append(start, end), np.append(end, start), sides.ravel()
    size = np.bincount(owner)
    mean = ((np.bincount(owner, start.real) + 1j * np.bincount(owner, start.imag)) / np.maximum(size, 1))[owner]
    checkpoint()
    order = np.argsort(owner + np.angle(start - mean) / 7)  # An order that rounding spoils only fails the test.
    start, end, owner, mean = start[order], end[order], owner[order], mean[order]
    following = np.where(ends_group(owner), offsets_of(size)[owner], np.arange(len(owner)) + 1)
    turn = (start - mean).conjugate() * (end - mean)
    fits = (end == start[following]) & (turn.imag > _LEAST_TURN * np.abs(turn))
    fits &= (west < start.real) & (start.real < east) & (south < start.imag) & (start.imag < north)
    is_plain = (size > 0) & (np.bincount(owner, ~fits) == 0)
    places = np.column_stack([start, end])[is_plain[owner, None] & np.column_stack([fits, ends_group(owner)])]
    owners = np.flatnonzero(is_plain)
    vertices = PlanarVertices.at(places.real, places.imag)
    return Lines(vertices, offsets_of(size[owners] + 1), owners, np.full(len(owners), SHELL))


def _reverse(lines: Lines, chosen: Bools) -> Lines:
    line, place = expand(np.diff(lines.offsets))
    rows = np.where(chosen[line], lines.lasts[line] - place, lines.firsts[line] + place)
    return replace(lines, vertices=lines.vertices[rows])


def _ends(lines: Lines) -> tuple[Floats, Floats]:
    """The start and the end of each segment, as complex numbers."""
    places = lines.vertices.x + 1j * lines.vertices.y
    return places[lines.segments], places[lines.segments + 1]


def _find_segments(start: Floats, end: Floats, known_start: Floats, known_end: Floats) -> Ints:
    """For each segment, the known one with the very same start and end, or -1."""
    if not len(known_start):
        return np.full(len(start), -1)
    checkpoint()
    # Sorting one number for each segment is much quicker than sorting four, and mixed bits all but never collide.
    key, known_key = _mix(start, end), _mix(known_start, known_end)
    order = np.argsort(known_key)
    rows = order[np.minimum(np.searchsorted(known_key[order], key), len(order) - 1)]
    return np.where((known_start[rows] == start) & (known_end[rows] == end), rows, -1)


def _mix(start: Floats, end: Floats) -> Ints:
    key = np.zeros(len(start), dtype=np.uint64)
    for column in (start.real, start.imag, end.real, end.imag):
        key = (key ^ (column + 0.0).view(np.uint64)) * np.uint64(0x9E3779B97F4A7C15)
        key ^= key >> np.uint64(32)
    return key.view(np.int64)

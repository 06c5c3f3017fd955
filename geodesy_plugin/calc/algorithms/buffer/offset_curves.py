"""The parts of offset curves that may be a buffer's outline.

Each *stretch* of the walk round a feature is divided into equal *steps*, one for each edge of the finished curve. A
*piece* is a run of steps. The *inner* curve lies closer to the feature, by twice the error of the edges.

Most of a coast's offset curve lies deep inside the buffer, and finding its crossings is what takes time. So the
curve is coarse at first. A piece that lies in the disc round some vertex is dropped, and the others are divided.
What is left must enclose the buffer without a gap, although chords stand in for its arcs. Two things see to that.

- Each run of edges ends in a *hook* that points inwards, further than a chord can sag.
- Pieces are tried on the inner offset curve, through the tips of the hooks, against discs that are smaller by as much.
  So of two offset curves that run side by side only the outer is kept, however close they are, while two that meet
  head-on keep a margin.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.antipodes import largest_radius
from ...geometry.densify import check_vertex_count, parts_needed
from ...geometry.lines import OPEN, SHELL, Lines, Vertices
from ...index.chord_bounds import longest_arc
from ...paths import Geodesic
from ...support.arrays import (
    Bools,
    Floats,
    Ints,
    ends_group,
    expand,
    norms,
    offsets_of,
    slices_within,
    starts_group,
    sum_by,
)
from ...support.progress import advance, stage
from ...support.table import Table
from .stretches import Stretches, following
from .tolerances import Tolerances
from .zones import Zones

_PARTS = 4
# Radians. A first piece is shorter than the distance. A rough one hugs the curve well enough to forecast the vertices.
_FIRST, _ROUGH = 0.7, 0.2
_ROUNDING = 0.05  # of a hook: so that no vertex covers its own arc
_CROWD = 24  # sides of about one length that start within that length of each other
_MOST_STEPS_IN_A_TANGLE = 256
_STRETCHES_AT_ONCE, _EDGES_AT_ONCE = 20_000, 100_000


def offset_curves(zones: Zones) -> Lines:
    """Open lines, among which all outlines run."""
    curves = _OffsetCurves(zones)
    fine = [Lines.of([])]
    with stage(0, 1 / 2):
        pieces = curves.rough_pieces()
    for part in slices_within(pieces.steps, _EDGES_AT_ONCE):
        fine.append(curves.fine_lines(pieces[part]))
        advance((1 + part.stop / len(pieces)) / 2)
    return Lines.joined(fine)


def check_offset_curves(zones: Zones) -> None:
    """Refuse offset curves that would need too many vertices, without making those."""
    with stage(0, 0):
        _OffsetCurves(zones).rough_pieces()


@dataclass(frozen=True)
class _Pieces(Table):
    """Arcs of offset curves: `steps` steps of a stretch from step `first`, with their ends on the inner curve."""

    stretch: Ints
    first: Ints
    steps: Ints
    start: Floats
    end: Floats


class _OffsetCurves:
    def __init__(self, zones: Zones) -> None:
        self._zones, self._path, self._tolerances = zones, zones.path, zones.tolerances
        lines = zones.lines
        step = zones.tolerances.step(zones.path.ellipsoid)
        self._stretches = stretches = Stretches.round(zones.path, lines, np.degrees(step))
        self._feature = stretches.feature
        sweep = np.where(stretches.length > 0, stretches.length / zones.path.ellipsoid.polar_radius, stretches.turn)
        steps = np.maximum(parts_needed(sweep, step[self._feature]), _steps_in_tangles(zones, stretches))
        self._steps = steps.astype(np.int64)
        self._step, self._hook = sweep / self._steps, 2 * zones.tolerances.blur
        self._inner_radius = zones.tolerances.radius - self._hook
        self._wraps = _wraps(zones)

    def rough_pieces(self) -> _Pieces:
        every = np.arange(len(self._stretches))
        onward = following(self._stretches.tour)
        starts = self._inner_points(every, 0 * every)
        found = []
        for block in np.array_split(every, 1 + len(every) // _STRETCHES_AT_ONCE):
            rows = block[~self._stretches.is_gap[block]]
            pieces = _Pieces(rows, 0 * rows, self._steps[rows], starts[rows], starts[onward[rows]])
            pieces = self._divide(pieces, parts_needed(self._sweep(pieces), _FIRST).astype(np.int64))
            pieces = pieces[~self._is_behind(pieces)]
            found.append(self._prune(pieces[~self._is_covered(pieces)], _ROUGH))
            advance(len(found) / (1 + len(every) // _STRETCHES_AT_ONCE))
        pieces = _Pieces.joined(found)
        check_vertex_count(sum_by(self._feature[pieces.stretch], pieces.steps, 0))
        return pieces

    def fine_lines(self, pieces: _Pieces) -> Lines:
        """Join each unbroken run of edges into a line. Its ends come twice: the outer ones are hooks."""
        pieces = self._prune(pieces, 0)
        edges = self._divide(pieces, pieces.steps)
        feature = self._feature[edges.stretch]
        begins = starts_group(feature) | np.any(edges.start != np.roll(edges.end, 1, axis=0), axis=1)
        run = np.cumsum(begins) - 1
        feature = feature[begins]
        offsets = offsets_of(np.bincount(run) + 3)
        vertices = np.empty((offsets[-1], 3))
        firsts = offsets[:-1]
        lasts = offsets[1:] - 1
        vertices[np.arange(len(run)) + 3 * run + 2] = edges.end
        vertices[firsts] = vertices[firsts + 1] = edges.start[begins]
        vertices[lasts] = vertices[lasts - 1]
        outwards = np.repeat(self._hook[feature], np.diff(offsets))
        outwards[firsts] = outwards[lasts] = 0
        lon, lat, heading = vertices.T
        lon, lat, _ = self._path.direct(lon, lat, heading, outwards)
        return Lines(Vertices.at(lon, lat), offsets, feature, np.full(len(feature), OPEN))

    def _prune(self, pieces: _Pieces, widest: float) -> _Pieces:
        """Divide pieces down to an angle, and drop those that are covered. A few edges are not worth the search."""
        done = [pieces[:0]]
        while len(pieces):
            is_wide = (pieces.steps > _PARTS) & (self._sweep(pieces) > widest)
            done.append(pieces[~is_wide])
            pieces = self._divide(pieces[is_wide], np.full(is_wide.sum(), _PARTS))
            pieces = pieces[~self._is_covered(pieces)]
        pieces = _Pieces.joined(done)
        return pieces[np.lexsort((pieces.first, pieces.stretch))]

    def _is_behind(self, pieces: _Pieces) -> Bools:
        """Whether each piece starts behind a polygon's edge, and is too short to reach an outline from there."""
        stretches, feature = self._stretches[pieces.stretch], self._feature[pieces.stretch]
        radius = self._tolerances.radius[feature]
        length = (stretches.length + radius * stretches.turn) * pieces.steps / self._steps[pieces.stretch]
        behind = length < 0.9 * radius
        behind[behind] = self._zones.is_behind(feature[behind], *pieces.start[behind, :2].T)
        return behind

    def _is_covered(self, pieces: _Pieces) -> Bools:
        feature = self._feature[pieces.stretch]
        (lon, lat, _) = np.array([pieces.start, pieces.end]).transpose(2, 0, 1)
        limit = self._inner_radius[feature] - _ROUNDING * self._hook[feature] - self._bulge(pieces, lon, lat)
        return self._zones.ball_tree.covers(feature, lon, lat, limit)

    def _bulge(self, pieces: _Pieces, lon: Floats, lat: Floats) -> Floats:
        """How far a piece can stand out of a disc that holds its ends. An arc of that radius cannot, as a rule."""
        ellipsoid, feature = self._path.ellipsoid, self._feature[pieces.stretch]
        tolerances, beside = self._tolerances[feature], self._stretches.length[pieces.stretch]
        wraps, length = self._wraps[feature], beside * pieces.steps / self._steps[pieces.stretch]
        sag = np.where((beside > 0) | wraps, tolerances.bend(ellipsoid) * self._sweep(pieces) ** 2 / 8, 0)
        length[wraps] = norms(np.subtract(*ellipsoid.position(lon[:, wraps], lat[:, wraps]))) + 2 * sag[wraps]
        # A disc of more than half the globe is hollow, so that even a geodesic stands out of it.
        hollow = (
            -1 / np.tan(np.clip(tolerances.radius / ellipsoid.polar_radius, np.pi / 2, np.pi)) / ellipsoid.polar_radius
        )
        from_shared_turns = np.minimum(beside * tolerances.step(ellipsoid), self._hook[feature])
        return sag + np.minimum(length / 2, hollow * length**2 / 8) + from_shared_turns

    def _divide(self, pieces: _Pieces, parts: Ints) -> _Pieces:
        piece, place = expand(parts)
        whole = pieces[piece]
        inner = np.flatnonzero(place)
        first, stop = (whole.first + whole.steps * each // parts[piece] for each in (place, place + 1))
        whole.start[inner] = whole.end[inner - 1] = self._inner_points(whole.stretch[inner], first[inner])
        return _Pieces(whole.stretch, first, stop - first, whole.start, whole.end)

    def _sweep(self, pieces: _Pieces) -> Floats:
        return self._step[pieces.stretch] * pieces.steps

    def _inner_points(self, rows: Ints, step: Ints) -> Floats:
        return self._stretches[rows].beside(
            self._path, step / self._steps[rows], self._inner_radius[self._feature[rows]]
        )


def _steps_in_tangles(zones: Zones, stretches: Stretches) -> Floats:
    """Steps that let discs cover a side, where many long ones crowd together, and 1 elsewhere.

    A receiver that stands still draws such a tangle. Its sides would all cross each other, deep within the buffer.
    """
    radius = zones.tolerances.radius[stretches.feature]
    rows = np.flatnonzero(stretches.length > radius / 2)
    size = 2 ** np.ceil(np.log2(stretches.length[rows]))
    cell = np.floor(zones.path.ellipsoid.position(stretches.lon[rows], stretches.lat[rows]) / size[:, None])
    keys = np.vstack([cell.T, size, stretches.feature[rows]])
    order = np.lexsort(keys)
    crowd = np.cumsum(starts_group(*keys[:, order]))
    rows = rows[order[np.bincount(crowd)[crowd] > _CROWD]]
    steps = np.ones(len(stretches))
    steps[rows] = np.minimum(parts_needed(stretches.length[rows], radius[rows] / (2 * _PARTS)), _MOST_STEPS_IN_A_TANGLE)
    return steps


def _wraps(zones: Zones) -> Bools:
    """For each feature, whether a disc may reach round the globe to hold nearly all of another's circle."""
    ellipsoid, lines, radius = zones.path.ellipsoid, zones.lines, zones.tolerances.radius
    position = ellipsoid.position(lines.vertices.lon, lines.vertices.lat)
    feature = lines.feature[lines.line_of_vertex]
    from_first = np.zeros(len(radius))
    np.maximum.at(
        from_first, feature, longest_arc(ellipsoid, norms(position - position[np.searchsorted(feature, feature)]))
    )
    far_side = np.pi * ellipsoid.polar_radius * (1 - 3 * ellipsoid.flattening)
    return (radius > np.pi / 2 * ellipsoid.polar_radius) & (radius + 2 * from_first > far_side)


def gives_a_disc(ellipsoid: Ellipsoid, lines: Lines, tolerances: Tolerances) -> Bools:
    """For each line, whether it has no length, is all of its feature, and stays well short of the antipode."""
    moves = lines.sum_of_segments(np.hypot(lines.steps(lines.vertices.lon), lines.steps(lines.vertices.lat))) > 0
    distance = tolerances.distance[lines.feature]
    is_alone = starts_group(lines.feature) & ends_group(lines.feature)
    return ~moves & is_alone & (distance > 0) & (distance < 0.9 * largest_radius(ellipsoid))


def discs(path: Geodesic, points: Lines, tolerances: Tolerances) -> Lines:
    """The buffers of single points, whose offset curves are their outlines."""
    tolerances = tolerances[points.feature]
    edges = tolerances.circle_edges(path.ellipsoid)
    ring, step = expand(edges + 1)
    centres, azimuth = points.vertices[points.firsts[ring]], -360 * (step % edges[ring]) / edges[ring]
    lon, lat, _ = path.direct(centres.lon, centres.lat, azimuth, tolerances.distance[ring])
    signed_area = np.sin(tolerances.distance / (2 * path.ellipsoid.mean_radius)) ** 2
    return Lines(Vertices.at(lon, lat), offsets_of(edges + 1), points.feature, np.full(len(points), SHELL), signed_area)

"""Edges as lines on a map. Each is halved until its straight segments stay close to the true bisector."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...geometry.antimeridian import cut_at_antimeridian, split_at_jumps
from ...geometry.densify import MAX_VERTICES
from ...geometry.lines import OPEN, Lines, Vertices
from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, ends_group, norms, offsets_of
from ...support.progress import advance
from ...support.table import Table
from .bisectors import Bisectors, Sites, angles_between
from .diagram import Edges
from .region import Region, Sheet

USUAL_DEVIATION = 1e-3  # of the distance to the site

_LONGEST = 0.02  # radians
_SAMPLES = (0.2, 0.5, 0.8)
_MARGIN = 0.6  # The worst place may lie between the samples.
_MOST_REFINED = 1e5  # times finer than was asked, for thin cells
_EDGES_AT_ONCE = 20_000
_MOST_HALVINGS = 52
_OVERSHOOT = 0.05  # degrees


@dataclass(frozen=True)
class _Stretches(Table):
    """Parts of edges. The columns after the first have the start and the end."""

    edge: Ints
    along: Floats
    ends: Floats

    def halves(self, sites: Sites, bisectors: Bisectors) -> _Stretches:
        along = self.along.mean(axis=1)
        middle = bisectors.take(self.edge).locate(sites, along, np.zeros(len(self)))[0]
        both = _Stretches.joined([self, self])
        both.along[: len(self), 1] = both.along[len(self) :, 0] = along
        both.ends[: len(self), 1] = both.ends[len(self) :, 0] = middle
        return both


@dataclass(frozen=True)
class Tracer:
    sites: Sites
    region: Region
    max_deviation: float | None
    max_distance: float

    def trace(self, edges: Edges, strictness: Floats) -> Lines:
        """The edges wherever they may be in the region, each as a feature, so many times closer than was asked."""
        found = [Lines.of([]).in_plane(np.empty(0), np.empty(0))]
        room = _room_beside(self.sites, edges)
        for first in range(0, len(edges), _EDGES_AT_ONCE):
            advance(first / len(edges))
            some = slice(first, first + _EDGES_AT_ONCE)
            if len(stretches := self._divide(edges[some], room[some], strictness[some])):
                lines = self._draw(stretches)
                found.append(replace(lines, feature=lines.feature + first))
        return Lines.joined(found)

    def allowed(self, distance: Floats) -> Floats:
        """The deviation at a distance from the nearest site."""
        return USUAL_DEVIATION * distance if self.max_deviation is None else np.full(len(distance), self.max_deviation)

    def _divide(self, edges: Edges, room: Floats, strictness: Floats) -> _Stretches:
        bisectors = Bisectors.between(self.sites, edges.left, edges.right)
        along = bisectors.angles_of(edges.start)
        ends = np.stack([edges.start, edges.end], axis=1)
        waiting = _Stretches(np.arange(len(edges)), np.column_stack([along, along + edges.span]), ends)
        done = [waiting[:0]]
        for _ in range(_MOST_HALVINGS):
            length = np.maximum(np.abs(waiting.along[:, 1] - waiting.along[:, 0]), _chords(waiting))
            matters = self._may_matter(waiting, length, edges.left[waiting.edge])
            waiting, short = waiting[matters], np.flatnonzero(length[matters] < _LONGEST)
            is_final, is_shown = np.zeros((2, len(waiting)), dtype=bool)
            edge = waiting.edge[short]
            pairs = bisectors.pairs[:, edge]
            is_final[short], is_shown[short] = self._judge(waiting[short], pairs, room[edge], strictness[edge])
            done.append(waiting[is_final & is_shown])
            if is_final.all():
                break
            waiting = waiting[~is_final].halves(self.sites, bisectors)
            if len(waiting) + sum(map(len, done)) > MAX_VERTICES / 2:
                raise InputError("The borders would get too many vertices. Allow a larger deviation.")
        found = _Stretches.joined(done)
        return found[np.lexsort((found.along.sum(axis=1) * np.sign(edges.span[found.edge]), found.edge))]

    def _may_matter(self, stretches: _Stretches, length: Floats, site: Ints) -> Bools:
        """False for what is surely outside the region."""
        start = stretches.ends[:, 0]
        centre, radius = self.region.cap
        from_site = angles_between(start, self.sites.directions[site]) - 2 * length
        reach = 1.1 * self.max_distance + 2 * (self.max_deviation or 0)
        is_near = from_site * self.sites.ellipsoid.polar_radius < reach
        return is_near & (angles_between(start, centre[None]) - 2 * length < radius)

    def _judge(self, stretches: _Stretches, pairs: Ints, room: Floats, strictness: Floats) -> tuple[Bools, Bools]:
        """Which stretches need no more halving, and which the map can show."""
        sites, sheet, radius = self.sites, self.region.sheet, self.sites.ellipsoid.semi_major
        ends, length = stretches.ends, _chords(stretches) * radius
        start, end = (sheet.project(*sheet.lonlat(ends[:, side])) for side in (0, 1))
        lost = np.isnan(start[:, 0]).astype(int) + np.isnan(end[:, 0])
        from_site = [norms(ends[:, side] - sites.directions[pairs[0]]) * radius for side in (0, 1)]
        half_gap = norms(sites.directions[pairs[0]] - sites.directions[pairs[1]]) * radius / 2
        allowed = _MARGIN * self.allowed(np.maximum(half_gap, (sum(from_site) - length) / 2))
        wanted = np.maximum(np.clip(room / 4, allowed / _MOST_REFINED, allowed) / strictness, 10 * sites.noise)
        # Some maps do not give a place back exactly, and nothing finer can be told on them.
        misses = [norms(sheet.unproject(*xy.T) - ends[:, side]) for side, xy in enumerate([start, end])]
        blur = 2 * radius * np.fmax(*misses)

        fits = lost == 0
        for share in _SAMPLES:
            rows = np.flatnonzero(fits)
            drawn = sheet.unproject(*(start[rows] + share * (end[rows] - start[rows])).T)
            distance, gradient = sites.measure(drawn, pairs[:, rows])
            steepness = norms(gradient[0] - gradient[1]) / radius
            is_close = np.abs(distance[0] - distance[1]) <= (wanted + blur)[rows] * steepness + 3 * sites.noise
            fits[rows] = is_close & (norms(drawn - ends[rows, 0]) * radius <= (length + blur + wanted)[rows])
        # What never fits leaps over a gap in the map. Only the antimeridian's is cut later.
        step = np.abs(stretches.along[:, 1] - stretches.along[:, 0]) * radius  # Rounding may keep the ends apart.
        is_tiny = step < np.where(lost == 2, self.region.cap[1] * radius / 100, wanted / 2)
        frame = sheet.canvas.frame
        leaps = (norms(end - start) > _LONGEST * frame.radius) & (not frame.antimeridian.breaks)
        return fits | is_tiny, fits | ((lost == 0) & ~leaps)

    def _draw(self, stretches: _Stretches) -> Lines:
        sheet, frame = self.region.sheet, self.region.sheet.canvas.frame
        is_last = ends_group(stretches.edge) | (stretches.along[:, 1] != np.roll(stretches.along[:, 0], -1))
        places = stretches.ends[np.column_stack([np.ones(len(is_last), dtype=bool), is_last])]
        offsets = offsets_of(np.diff(np.flatnonzero(is_last), prepend=-1) + 1)
        edge = stretches.edge[is_last]
        lines = Lines(Vertices.at(*sheet.lonlat(places)), offsets, edge, np.full(len(edge), OPEN))
        if frame.antimeridian.breaks:
            lines = split_at_jumps(cut_at_antimeridian(Geodesic(frame.ellipsoid), lines))
        on_map = lines.in_plane(*sheet.project(lines.vertices.lon, lines.vertices.lat).T)
        if frame.antimeridian.breaks and not frame.degrees_per_unit:
            on_map = on_map.with_features(_overshoots(sheet, lines))
        return on_map.with_segments(np.isfinite(on_map.steps(on_map.vertices.x)))


def _room_beside(sites: Sites, edges: Edges) -> Floats:
    """About half the width of the thinner cell at each edge, in metres. Lines that stray so far would cross."""
    site = np.append(edges.left, edges.right)
    half_gap = norms(sites.directions[edges.left] - sites.directions[edges.right]) * sites.ellipsoid.semi_major / 2
    length = np.tile(np.abs(edges.span), 2) + 1e-15
    width = np.bincount(site, length * np.tile(half_gap, 2))[site] / np.bincount(site, length)[site]
    return np.where(np.bincount(site)[site] > 1, width, np.inf).reshape(2, -1).min(axis=0)


def _chords(stretches: _Stretches) -> Floats:
    return norms(stretches.ends[:, 1] - stretches.ends[:, 0])


def _overshoots(sheet: Sheet, lines: Lines) -> Lines:
    """Short lines that lead off the map where borders reach its edge, so that they are sure to cross its outline."""
    lon, lat = lines.vertices.lon, lines.vertices.lat
    at_pole = np.abs(lat) == 90
    if at_pole.any():  # A pole that is drawn as a point is a vertex of the outline.
        apart = sheet.project(lon[at_pole] / 2 + 45, lat[at_pole]) - sheet.project(lon[at_pole] / 2 - 45, lat[at_pole])
        at_pole[at_pole] = norms(apart) > 1e-3 * sheet.canvas.frame.radius
    rows = np.flatnonzero(at_pole | ((np.abs(lon) == 180) & (np.abs(lat) < 90)))
    lon, lat, at_pole = lon[rows], lat[rows], at_pole[rows]
    edge = sheet.project(lon, lat)
    inner = sheet.project(lon - np.sign(lon) * _OVERSHOOT * ~at_pole, lat - np.sign(lat) * _OVERSHOOT * at_pole)
    found = Lines.between(Vertices.at(*edge.T), Vertices.at(*(2 * edge - inner).T))
    return replace(
        found.in_plane(found.vertices.x, found.vertices.y), feature=lines.feature[lines.line_of_vertex[rows]]
    )

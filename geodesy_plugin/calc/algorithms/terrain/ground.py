"""The height of the ground, at points and along rays.

Between the centres of four cells the ground is one smooth patch, so crests lie on the lines that join the centres.
A ray is sampled wherever it crosses such a line, and halfway between: even steps would cut the top off a thin wall.
Samples come window by window, so that a raster is read about once, however many rays cross it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...ellipsoid import Ellipsoid
from ...support.arrays import Bools, Floats, Ints, ends_group, expand, slices_within, starts_group
from ...support.progress import advance
from ...support.table import Table
from .grid import Grid, Window, group_by_tile, touches
from .rays import Rays, RaySegments, straight_segments

_PIECES_IN_A_PASS = 300_000
_CROSSINGS_AT_ONCE = 20_000  # few enough to stay in the processor's cache


@dataclass(frozen=True)
class Samples(Table):
    """Some of the ground under some rays, with each ray's samples side by side. A missing height is NaN."""

    ray: Ints
    distance: Floats
    height: Floats  # of the ground, or of the water over it
    bed: Floats  # the height without the water
    is_middle: Bools  # whether it lies halfway between its neighbours, on one patch with them

    @classmethod
    def dry(cls, ray: Ints, distance: Floats, height: Floats) -> Samples:
        """Samples of dry ground, with nothing known between them."""
        return cls(ray, distance, height, height, np.zeros(len(ray), dtype=bool))

    @cached_property
    def starts(self) -> Ints:
        return np.flatnonzero(starts_group(self.ray))


class Feet(NamedTuple):
    """The heights under some masts. NaN outside the raster and on no-data."""

    height: Floats  # on which each stands: one of the other two
    interpolated: Floats
    cell: Floats


@dataclass(frozen=True)
class Ground:
    """The surface that masts stand on and that blocks rays: a raster's heights, or the water above them.

    With `on_cell`, a mast stands on the value of its own cell: interpolation turns the edge of a roof into a slope.
    """

    ellipsoid: Ellipsoid
    grid: Grid
    water_level: float = -np.inf
    on_cell: bool = False

    @property
    def may_have_sea(self) -> bool:
        """Whether it is open if the ground below 0 is a sea floor."""
        return self.water_level == -np.inf and self.ellipsoid.is_earth

    def is_too_high(self, height: Floats | float) -> Bools:
        """Whether the parabola that stands in for the body puts the horizon from a height over 0.1% too far."""
        return np.greater(5 / 12 * height, 1e-3 * self.ellipsoid.semi_major)

    def at(self, lon: Floats, lat: Floats) -> Floats:
        """The heights at places. NaN outside the raster and on no-data."""
        return self.feet(lon, lat).interpolated

    def feet(self, lon: Floats, lat: Floats) -> Feet:
        """The heights under masts at places, which are arrays of any shape."""
        column, row = self.grid.to_cells(lon.ravel(), lat.ravel())
        heights = np.full((2, lon.size), np.nan)
        inside = np.flatnonzero(touches(self.grid, column[None], row[None]))
        for tile in group_by_tile(column[inside], row[inside]):
            places = np.array([column[inside[tile]], row[inside[tile]]])
            window = Window(self.grid, *places)
            heights[:, inside[tile]] = window.heights(*places), window.heights(*np.floor(places + 0.5))
        interpolated, cell = np.maximum(heights, self.water_level).reshape(2, *lon.shape)
        return Feet(cell if self.on_cell else interpolated, interpolated, cell)

    def is_atop_wall(self, lon: Floats, lat: Floats) -> Bools:
        """Whether the ground falls by over 45° from each place's cell to one that it is interpolated with.

        Loose ground does not rest so steeply, so that is a wall or a cliff, which interpolation turns into a slope.
        """
        place = np.array(self.grid.to_cells(lon, lat))[:, None]
        own = np.floor(place + 0.5)
        cells = own + np.sign(place - own) * np.array([[0, 1, 0, 1], [0, 0, 1, 1]])[..., None]
        lon, lat = self.grid.from_cells(*cells.reshape(2, -1))
        heights = self.feet(lon, lat).cell.reshape(4, -1)
        centres = self.ellipsoid.position(lon, lat).reshape(4, -1, 3)
        return np.any(heights[0] - heights[1:] > np.linalg.norm(centres[1:] - centres[0], axis=-1), axis=0)

    def sample(self, rays: Rays) -> Iterator[Samples]:
        """Samples of all of every ray, in bounded lots and in no order."""
        done = 0.0
        total = rays.length.sum()
        for pieces, samples in self._sample_in_passes(straight_segments(self.ellipsoid, self.grid, rays)):
            yield samples
            done += np.diff(pieces.distance).sum()
            advance(done / total)

    def _sample_in_passes(self, lots: Iterable[RaySegments]) -> Iterator[tuple[RaySegments, Samples]]:
        """Sample pieces in passes over the raster, each of which serves as many as can be held."""
        held: list[RaySegments] = []
        for lot in lots:
            misses = np.isnan(lot.column[:, 0])
            if misses.any():
                distance = lot.distance[misses].ravel()
                yield lot[misses], Samples.dry(np.repeat(lot.ray[misses], 2), distance, np.full(len(distance), np.nan))
            held.append(lot[~misses])
            if sum(map(len, held)) >= _PIECES_IN_A_PASS:
                yield from self.sample_pieces(_drain(held))
        if held:
            yield from self.sample_pieces(_drain(held))

    def sample_pieces(self, pieces: RaySegments) -> Iterator[tuple[RaySegments, Samples]]:
        """Pieces that are straight on the raster, in bounded lots with their samples."""
        for tile in group_by_tile(pieces.column[:, 0], pieces.row[:, 0]):
            near = pieces[tile[np.argsort(pieces.ray[tile], kind="stable")]]
            window = Window(self.grid, near.column, near.row)
            crossings = 2 + np.abs(np.diff(near.column)) + np.abs(np.diff(near.row))
            for part in slices_within(crossings, _CROSSINGS_AT_ONCE):
                some = near[part]
                piece, share, is_middle = _stations(some)
                distance, column, row = (
                    ends[:, 0].take(piece) + share * np.diff(ends).take(piece)
                    for ends in (some.distance, some.column, some.row)
                )
                bed = window.heights(column, row)
                yield some, Samples(some.ray.take(piece), distance, np.maximum(bed, self.water_level), bed, is_middle)


def outlines(ground: Iterable[Samples], lengths: Floats, steps: int) -> list[Samples]:
    """Each ray's ground in order, thinned for drawing: of each step, a gap or else its highest sample."""

    def thin(samples: Samples) -> Samples:
        step = np.ceil(samples.distance / lengths[samples.ray] * steps).astype(np.int64)
        order = np.lexsort((samples.height, step, samples.ray))  # NaN sorts last.
        return samples[order[ends_group(samples.ray[order], step[order])]]

    kept = thin(Samples.joined(list(map(thin, ground))))
    return [kept[kept.ray == ray] for ray in range(len(lengths))]


def _drain(held: list[RaySegments]) -> RaySegments:
    pieces = RaySegments.joined(held)
    held.clear()
    return pieces


def _stations(pieces: RaySegments) -> tuple[Ints, Floats, Bools]:
    """Where to sample: the piece, the share of the way along it, and whether that is the middle of a patch."""
    # Piece n runs from 2n to 2n + 1, so that one sort orders all. A stable sort only has to merge these four runs.
    starts = 2.0 * np.arange(len(pieces))
    marks = np.concatenate([starts, starts + 1, _whole_numbers(pieces.column), _whole_numbers(pieces.row)])
    marks.sort(kind="stable")
    stations = np.repeat(marks, 2)
    stations[1:-1:2] += np.diff(marks) / 2
    stations = np.delete(stations, 2 * np.searchsorted(marks, starts + 1, side="right") - 1)  # between two pieces
    piece = stations.astype(np.int64) >> 1
    # Each piece has an odd number of stations, which begins and ends with a mark.
    return piece, stations - 2 * piece, (np.arange(len(piece)) + piece) & 1 == 1


def _whole_numbers(ends: Floats) -> Floats:
    """Where a coordinate is whole between the ends of each piece, as marks."""
    start, stop = (ends * np.where(ends[:, :1] > ends[:, 1:], -1, 1)).T
    first = np.floor(start) + 1
    piece, place = expand(np.maximum(np.ceil(stop) - first, 0).astype(np.int64))
    return 2 * piece + ((first - start)[piece] + place) / (stop - start)[piece]

"""The few segments that may be nearest to each cell, found for whole tiles at a time and without a geodesic.

The tree of tiles and the tree of the segments' boxes are descended together. Each tile has an *anchor*: the nearest
place on a segment that it has seen. A box is dropped if, for every place in it, the whole tile lies on the anchor's
side of the plane halfway between the two, by more than the margin of `bisectors`. That is far sharper than comparing
the least and the greatest distance, since moving about a tile changes its distances to neighbouring places almost
alike. A *strand*, which is a thin box of many segments, stays closed until the cells have been aimed.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from typing import NamedTuple

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.boxes import Boxes
from ...geometry.segments import Segments
from ...index.box_tree import BoxTree
from ...methods import Points
from ...support.arrays import Bools, Floats, Ints, expand, norms, offsets_of, slices_within, starts_group
from ...support.progress import checkpoint
from ...support.table import Table
from .bisectors import AimedCells, bisector_margin

_PAIRS_AT_ONCE = 12_000  # They fit the processor's cache.
_MOST_PAIRS = 4 * _PAIRS_AT_ONCE  # while boxes are opened
_ROUND_THE_ANTIPODE = 0.3  # radii
_BOX_TO_TILE = 2  # A box is opened while it is larger than this many times what its tile can tell apart.
_STRAND_LEVEL, _STRAND_THINNESS = 3, 10  # the least of each
_LEVELS_FOR_AN_AIM = 4


@dataclass(frozen=True)
class Tiles:
    """A level of a quadtree of cells, as balls in space. Each holds so many of the level below, from its `first`."""

    centre: Floats
    radius: Floats
    first: Ints
    size: Ints


def z_order(rows: int, columns: int) -> Ints:
    """A code for each cell, row by row. Without its last two bits it is the code of the cell's tile, and so on."""
    bits = np.arange(max(rows, columns).bit_length())
    down, across = (((np.arange(count)[:, None] >> bits & 1) << 2 * bits).sum(axis=1) for count in (rows, columns))
    return (2 * down[:, None] + across).ravel()


def quadtree(positions: Floats, codes: Ints) -> list[Tiles]:
    """The levels from the cells themselves, which are sorted by their codes, up to a single tile."""
    nothing = np.zeros(len(codes), dtype=np.int64)
    levels = [Tiles(positions, np.zeros(len(codes)), nothing, nothing)]
    while len(codes) > 1:
        below, codes = levels[-1], codes >> 2
        first = np.flatnonzero(starts_group(codes))
        size = np.diff(first, append=len(codes))
        centre = np.add.reduceat(below.centre, first) / size[:, None]
        reach = norms(below.centre - np.repeat(centre, size, axis=0)) + below.radius
        levels.append(Tiles(centre, np.maximum.reduceat(reach, first), first, size))
        codes = codes[first]
    return levels


class TileCandidates(NamedTuple):
    """Tiles or cells, in ascending order, each with a node or a segment."""

    tile: Ints
    node: Ints


class CellCandidates(NamedTuple):
    """Cells, in ascending order, each with a segment. Those that were aimed have the margin for it."""

    cell: Ints
    segment: Ints
    position: Floats
    margin: Floats | None


class _Anchors(NamedTuple):
    """For each of a run of tiles, a position that is within `slack` of a place on a segment."""

    position: Floats
    slack: Floats


@dataclass(frozen=True)
class _Kept(Table):
    tile: Ints
    node: Ints
    least: Floats  # the chord from the tile's centre to the node's box


class SegmentTree:
    """The nodes of a box tree in one table, the leaves first."""

    def __init__(self, ellipsoid: Ellipsoid, segments: Segments) -> None:
        self.ellipsoid = ellipsoid
        self._start = ellipsoid.position(segments.lon1, segments.lat1)
        end = ellipsoid.position(segments.lon2, segments.lat2)
        self._chord = end - self._start
        leaves = Boxes.around_arcs(ellipsoid, self._start, end, segments.length, np.arange(len(segments)))
        self._stray = leaves.reach[:, 1].copy()  # of a geodesic from the plane through its chord and the centre
        tree = BoxTree(leaves)
        counts = np.array([len(boxes) for boxes in tree.levels])
        level, place = expand(counts)
        self.boxes = Boxes.joined(tree.levels)
        self.root = len(self.boxes) - 1
        self.radius = norms(self.boxes.reach)
        self.segment = tree.order[np.minimum((2 * place + 1 << level) // 2, len(segments) - 1)]  # one in each node
        self.first_child = offsets_of(counts)[level - 1] + 2 * place
        self.children = np.where(level > 0, np.minimum(counts[level - 1] - 2 * place, 2), 0)
        length, width = np.sort(self.boxes.reach, axis=1).T[:0:-1]
        self.is_strand = (level >= _STRAND_LEVEL) & (length > _STRAND_THINNESS * width)

    def lies_opposite(self, positions: Floats) -> Bools:
        """Whether all segments are so close to each position's antipode that chords can hardly tell them apart."""
        from_antipode = norms(positions + self.boxes.centre[self.root]) + self.radius[self.root]
        return from_antipode < _ROUND_THE_ANTIPODE * self.ellipsoid.semi_major

    def anchors(self, nodes: Ints, positions: Floats) -> _Anchors:
        """Row by row, the place that is about nearest to a position, on one of a node's segments."""
        segment = self.segment[nodes]
        start, chord = self._start.take(segment, axis=0), self._chord.take(segment, axis=0)
        share = np.einsum("ni,ni->n", positions - start, chord) / np.maximum(np.einsum("ni,ni->n", chord, chord), 1e-30)
        foot = start + np.clip(share, 0, 1)[:, None] * chord
        a, b = self.ellipsoid.semi_major, self.ellipsoid.polar_radius
        return _Anchors(foot / norms(foot / [a, a, b])[:, None], self._stray[segment])


@dataclass(frozen=True)
class CandidateSearch:
    """The search for the cells of one quadtree. Nothing further than `limit` is wanted."""

    tree: SegmentTree
    cells: Points
    levels: list[Tiles]
    limit: float

    def blocks(self) -> Iterator[CellCandidates]:
        """Cells with segments, in bounded blocks. A cell has every segment that is the nearest or tied with that."""
        top = len(self.levels) - 1
        root = TileCandidates(np.zeros(1, dtype=np.int64), np.array([self.tree.root]))
        return self._descend(top, 0, root, self.tree.anchors(root.node, self.levels[top].centre))

    def _descend(self, level: int, first: int, pairs: TileCandidates, anchors: _Anchors) -> Iterator[CellCandidates]:
        """Go on with the run of a level's tiles that begins at `first`, from which the pairs count."""
        tiles = self.levels[level]
        run = slice(first, first + len(anchors.slack))
        for sifted in _Sieve(self, tiles.centre[run], tiles.radius[run], anchors).sift(pairs, []):
            if level:
                yield from self._hand_down(level, first, sifted, anchors)
                continue
            has_strand = np.isin(sifted.tile, sifted.tile[self.tree.is_strand[sifted.node]])
            cell, node = first + sifted.tile[~has_strand], sifted.node[~has_strand]
            if len(cell):
                yield CellCandidates(cell, self.tree.segment[node], tiles.centre.take(cell, axis=0), None)
            if has_strand.any():
                yield from self._open_strands(first + sifted.tile[has_strand], sifted.node[has_strand])

    @cached_property
    def cell_size(self) -> float:
        """About half the diagonal of a cell."""
        return float(np.median(self.levels[:2][-1].radius))

    def _open_strands(self, cell: Ints, node: Ints) -> Iterator[CellCandidates]:
        """Go on to the segments by bounds on true distances. Every few levels, each cell is aimed at each node."""
        tree, ellipsoid = self.tree, self.tree.ellipsoid
        for rounds in count():
            checkpoint()
            if len(cell) > _MOST_PAIRS and cell[0] < cell[-1]:
                is_early = cell <= (cell[0] + cell[-1]) // 2
                for half in (is_early, ~is_early):
                    yield from self._open_strands(cell[half], node[half])
                return
            if rounds % _LEVELS_FOR_AN_AIM == 0:
                places = tree.anchors(node, self.levels[0].centre.take(cell, axis=0))
                aimed = AimedCells.at(ellipsoid, self.cells[cell], places.position)
                to_beat = _least_of_each(cell, aimed.distance + places.slack)
            boxes = tree.boxes.take(node)
            size = norms(boxes.centre - aimed.aim) + tree.radius[node]
            least = aimed.bound(ellipsoid, boxes.least_chord_to(aimed.position), size, -1)
            best = np.flatnonzero(least == _least_of_each(cell, least))
            from_best = aimed.take(best)
            place, slack = tree.anchors(node[best], from_best.position)
            most = from_best.bound(ellipsoid, norms(place - from_best.position), norms(place - from_best.aim), 1)
            to_beat[best] = np.minimum(to_beat[best], most + slack)
            to_beat = _least_of_each(cell, to_beat)
            kept = np.flatnonzero(least <= to_beat)
            children = tree.children[node[kept]]
            if not children.any():
                break
            parent, child = expand(np.maximum(children, 1))
            node = np.where(children > 0, tree.first_child[node[kept]], node[kept])[parent] + child
            kept = kept[parent]
            cell, aimed, to_beat = cell[kept], aimed.take(kept), to_beat[kept]
        aimed = aimed.take(kept)
        yield CellCandidates(cell[kept], tree.segment[node[kept]], aimed.position, aimed.margin(ellipsoid, size[kept]))

    def _hand_down(self, level: int, first: int, pairs: TileCandidates, anchors: _Anchors) -> Iterator[CellCandidates]:
        """Go on with the tiles below, each of which starts with its parent's nodes and anchor."""
        tiles, run = self.levels[level], len(anchors.slack)
        tile, node = pairs
        nodes = np.bincount(tile, minlength=run)
        offsets, size = offsets_of(nodes), tiles.size[first : first + run]
        for part in slices_within(nodes * size, _PAIRS_AT_ONCE):
            parent = np.repeat(np.arange(part.start, part.stop), size[part])
            child, place = expand(nodes[parent])
            if len(child):
                inherited = _Anchors(anchors.position.take(parent, axis=0), anchors.slack[parent])
                below = TileCandidates(child, node[offsets[parent][child] + place])
                yield from self._descend(level - 1, int(tiles.first[first + part.start]), below, inherited)


class _Sieve:
    """Drops and opens the boxes of a run of tiles, and improves their anchors in place."""

    def __init__(self, search: CandidateSearch, centre: Floats, radius: Floats, anchors: _Anchors) -> None:
        self._tree, self._limit, self._cell_size = search.tree, search.limit, search.cell_size
        self._centre, self._radius, self._anchors = centre, radius, anchors
        self._to_anchor = norms(anchors.position - centre) + anchors.slack

    def sift(self, pairs: TileCandidates, kept: list[_Kept]) -> Iterator[TileCandidates]:
        """The pairs that are left, in blocks that hold all those of their tiles. Some may have been `kept` already."""
        tree = self._tree
        tile, node = pairs
        while len(tile):
            checkpoint()
            if kept and len(tile) > _MOST_PAIRS and tile[0] < tile[-1]:
                yield from self._sift_halves(TileCandidates(tile, node), _Kept.joined(kept))
                return
            boxes = tree.boxes.take(node)
            least = boxes.least_chord_to(self._centre.take(tile, axis=0))
            self._improve_anchors(tile, node, least)
            may_win = self._may_win(tile, node, least, boxes.centre)
            # From afar, a tile sees only the capes of a coast, so it pays to open boxes much smaller than itself.
            radius = self._radius[tile]
            opens = (tree.radius[node] * (least + radius) >= _BOX_TO_TILE * radius**2) & (tree.children[node] > 0)
            if len(strands := np.flatnonzero(opens & tree.is_strand[node])):
                closed = np.maximum(self._cell_size, bisector_margin(tree.ellipsoid, least[strands]))
                opens[strands] = tree.radius[node[strands]] > closed
            stays = np.flatnonzero(may_win & ~opens)
            kept.append(_Kept(tile, node, least)[stays])
            opened = np.flatnonzero(may_win & opens)
            parent, place = expand(tree.children[node[opened]])
            tile, node = tile[opened][parent], tree.first_child[node[opened]][parent] + place
        left = _Kept.joined(kept)
        if len(kept) > 1:  # The anchors have improved since the first were kept.
            left = left[self._may_win(left.tile, left.node, left.least, tree.boxes.centre.take(left.node, axis=0))]
            left = left[np.argsort(left.tile, kind="stable")]
        yield TileCandidates(left.tile, left.node)

    def _sift_halves(self, pairs: TileCandidates, kept: _Kept) -> Iterator[TileCandidates]:
        middle = (pairs.tile[0] + pairs.tile[-1]) // 2
        for side in (np.less_equal, np.greater):
            rows = side(pairs.tile, middle)
            yield from self.sift(TileCandidates(pairs.tile[rows], pairs.node[rows]), [kept[side(kept.tile, middle)]])

    def _improve_anchors(self, tile: Ints, node: Ints, least: Floats) -> None:
        """Try a place in each tile's nearest box."""
        nearest = np.flatnonzero(least == _least_of_each(tile, least))
        nearest = nearest[starts_group(tile[nearest])]
        tile = tile[nearest]
        centre = self._centre.take(tile, axis=0)
        new = self._tree.anchors(node[nearest], centre)
        chord = norms(new.position - centre) + new.slack
        better = np.flatnonzero(chord < self._to_anchor[tile])
        tile = tile[better]
        self._to_anchor[tile] = chord[better]
        self._anchors.position[tile] = new.position.take(better, axis=0)
        self._anchors.slack[tile] = new.slack[better]

    def _may_win(self, tile: Ints, node: Ints, least: Floats, box_centre: Floats) -> Bools:
        """Whether a box may hold a place that is, for some cell, within the limit and no further than the anchor.

        The difference of the squared chords to two places, over twice the chord between them, is the distance from
        the plane halfway.
        """
        radius, to_anchor = self._radius[tile], self._to_anchor[tile]
        apart = norms(box_centre - self._anchors.position.take(tile, axis=0))
        apart += self._tree.radius[node] + self._anchors.slack[tile]
        margin = bisector_margin(self._tree.ellipsoid, to_anchor + radius)
        return (least**2 - to_anchor**2 <= 2 * (radius + margin) * apart) & (least - radius <= self._limit)


def _least_of_each(tile: Ints, values: Floats) -> Floats:
    """For each row, the least value of its tile."""
    firsts = np.flatnonzero(starts_group(tile))
    return np.repeat(np.minimum.reduceat(values, firsts), np.diff(firsts, append=len(tile)))

"""Geometries with circular arcs, rewritten as plain lines and polygons before they are decoded.

QGIS's own segmentising takes a tolerance in map units, and knows nothing of the true paths between its vertices.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import NamedTuple, Union

import numpy as np

from ..paths import Geodesic, Path
from ..support.arrays import Floats, offsets_of, sum_by
from .arcs import Arcs
from .map_frame import MapFrame

_POINT, _LINE, _POLYGON, _COLLECTION, _TRIANGLE = 1, 2, 3, 7, 17
_CIRCULAR, _COMPOUND, _CURVE_POLYGON, _MULTI_CURVE, _MULTI_SURFACE = range(8, 13)
_STRAIGHT_KINDS = {_CIRCULAR: _LINE, _COMPOUND: _LINE, _CURVE_POLYGON: _POLYGON, _MULTI_CURVE: 5, _MULTI_SURFACE: 6}
_OLD_STYLE_Z = 0x80000000
_HEADER, _COUNT = struct.Struct("=BI"), struct.Struct("=I")
_X_Y_Z_M = 4


class _Stretch(NamedTuple):
    """A part of a line: its vertices, or the first one and then so many arcs from `first_arc` on."""

    vertices: bytes
    first_arc: int = 0
    arcs: int = 0


class _Line(NamedTuple):
    width: int  # numbers for each vertex
    stretches: list[_Stretch]


_Piece = Union[bytes, _Line]  # of a WKB


class Curves:
    """The arcs of some geometries, to be followed within so many metres. Straight stretches are left as they are."""

    def __init__(self, geometries: Sequence[bytes], frame: MapFrame, within: float, path: Path | None = None) -> None:
        self._geometries, self._frame, self._within = geometries, frame, within
        self._path = path or Geodesic(frame.ellipsoid)
        self._pieces: dict[int, list[_Piece]] = {}
        self._three_points: list[Floats] = [np.empty((0, 3, _X_Y_Z_M))]
        self._arc_count = 0
        counts = np.zeros(len(geometries), dtype=np.int64)
        headers = set(filter(may_have_curves, {wkb[: _HEADER.size] for wkb in geometries}))
        for row, wkb in enumerate(geometries if headers else ()):
            if wkb[: _HEADER.size] in headers:
                before = self._arc_count
                self._pieces[row] = []
                self._read(wkb, 0, self._pieces[row])
                counts[row] = self._arc_count - before
        self._offsets = offsets_of(counts)
        self._arcs = Arcs.through(*np.concatenate(self._three_points).transpose(1, 0, 2))

    def added_vertices(self) -> Floats:
        """Roughly how many vertices each geometry will get, so that batches can be kept small."""
        pieces = self._arcs.likely_parts(self._path.ellipsoid, self._frame.radius, self._within)
        count = len(self._geometries)
        return sum_by(np.repeat(np.arange(count), np.diff(self._offsets)), pieces, count)

    def straightened(self, rows: slice = slice(None)) -> list[bytes]:
        """The WKB of a run of the geometries, without curves."""
        if not self._pieces:
            return list(self._geometries[rows])
        start, stop, _ = rows.indices(len(self._geometries))
        first = self._offsets[start]
        arcs = self._arcs[first : self._offsets[stop]]
        arc, pieces = arcs.followed(self._path, self._frame, self._within)
        offsets = offsets_of(np.bincount(arc, minlength=len(arcs)))

        def vertices(stretch: _Stretch, width: int) -> bytes:
            if not stretch.arcs:
                return stretch.vertices
            own = stretch.first_arc - first
            return stretch.vertices + pieces.end[offsets[own] : offsets[own + stretch.arcs], :width].tobytes()

        def written(piece: _Piece) -> bytes:
            if isinstance(piece, bytes):
                return piece
            return _joined([vertices(each, piece.width) for each in piece.stretches], 8 * piece.width)

        return [
            b"".join(map(written, self._pieces[row])) if row in self._pieces else self._geometries[row]
            for row in range(start, stop)
        ]

    def _read(self, wkb: bytes, at: int, pieces: list[_Piece], *, is_ring: bool = False) -> int:
        """Append the pieces of the geometry that starts at a position, and return where it ends."""
        kind, width = _kind_and_width(wkb, at)
        order, code = _HEADER.unpack_from(wkb, at)
        if not is_ring:
            pieces.append(_HEADER.pack(order, code - kind + _STRAIGHT_KINDS.get(kind, kind)))
        if kind in (_LINE, _CIRCULAR, _COMPOUND):
            line = _Line(width, [])
            pieces.append(line)
            return self._read_stretches(wkb, at, line.stretches)
        start = at + _HEADER.size
        count, at = (0, start + 8 * width) if kind == _POINT else (_count(wkb, start), start + _COUNT.size)
        if kind in (_POLYGON, _TRIANGLE):
            for _ in range(count):
                at += _COUNT.size + 8 * width * _count(wkb, at)
            count = 0
        pieces.append(wkb[start:at])
        for _ in range(count):
            at = self._read(wkb, at, pieces, is_ring=kind == _CURVE_POLYGON)
        return at

    def _read_stretches(self, wkb: bytes, at: int, stretches: list[_Stretch]) -> int:
        kind, width = _kind_and_width(wkb, at)
        count = _count(wkb, at + _HEADER.size)
        at += _HEADER.size + _COUNT.size
        if kind == _COMPOUND:
            for _ in range(count):
                at = self._read_stretches(wkb, at, stretches)
            return at
        data = wkb[at : at + 8 * width * count]
        if kind == _LINE or count < 3:
            stretches.append(_Stretch(data))
            return at + len(data)
        points = np.zeros((count, _X_Y_Z_M))
        points[:, :width] = np.frombuffer(data).reshape(-1, width)
        self._three_points.append(points[np.arange(0, count - 2, 2)[:, None] + np.arange(3)])
        arcs = 2 * len(self._three_points[-1])
        stretches.append(_Stretch(data[: 8 * width], self._arc_count, arcs))
        self._arc_count += arcs
        return at + len(data)


def may_have_curves(wkb: bytes) -> bool:
    """Whether a geometry is of a type that can hold arcs. Its header is enough."""
    return bool(wkb) and _COLLECTION <= _kind_and_width(wkb, 0)[0] <= _MULTI_SURFACE


def _kind_and_width(wkb: bytes, at: int) -> tuple[int, int]:
    code = _HEADER.unpack_from(wkb, at)[1]
    if code & _OLD_STYLE_Z:
        return code & ~_OLD_STYLE_Z, 3
    return code % 1000, (2, 3, 3, 4)[code // 1000]


def _count(wkb: bytes, at: int) -> int:
    return int(_COUNT.unpack_from(wkb, at)[0])


def _joined(stretches: list[bytes], size: int) -> bytes:
    """The count and the vertices of a line. Where two stretches meet, the vertex is written once."""
    line = bytearray()
    for stretch in stretches:
        line += stretch[size:] if line[-size:] == stretch[:size] else stretch
    return _COUNT.pack(len(line) // size) + line

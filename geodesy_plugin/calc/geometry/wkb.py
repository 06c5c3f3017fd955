"""Geometries to and from arrays, by way of well-known binary, so that Python never touches a single vertex.

Empty bytes stand for no geometry.
"""

from __future__ import annotations

import struct
import sys
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..support.arrays import Floats, Ints, offsets_of
from .lines import HOLE, OPEN, SHELL

POINT = -1  # a role, beside those of lines

_POINT, _LINE, _POLYGON, _MULTI_LINE, _MULTI_POLYGON, _CIRCULAR, _TRIANGLE = 1, 2, 3, 5, 6, 8, 17
_OLD_STYLE_Z = 0x80000000
# QGIS and Shapely write in the machine's own byte order.
_BYTE_ORDER = int(sys.byteorder == "little")
_HEADER, _COUNT = struct.Struct("=BI"), struct.Struct("=I")


class Dimensions(NamedTuple):
    z: bool = False
    m: bool = False

    @property
    def width(self) -> int:
        return 2 + self.z + self.m

    def header(self, kind: int) -> bytes:
        return _HEADER.pack(_BYTE_ORDER, kind + 1000 * self.z + 2000 * self.m)


FLAT = Dimensions()
_DIMENSIONS = (FLAT, Dimensions(z=True), Dimensions(m=True), Dimensions(z=True, m=True))
_Run = tuple[bytes, Dimensions, int, int]  # coordinates, what they hold, their feature and their role


class Shapes(NamedTuple):
    """Points, lines and rings in map coordinates, laid out like `Lines`."""

    coordinates: Floats  # x, y, then Z and M where `dimensions` has them
    offsets: Ints
    feature: Ints
    role: Ints
    dimensions: Dimensions


def decode(geometries: Sequence[bytes], declared: Dimensions = FLAT) -> Shapes:
    """The coordinates of geometries. Z or M that only some have is 0 in the others.

    Arcs give open lines through their three points: see `Curves` for following them.
    """
    if simple := _all_points_or_all_lines(geometries, declared):
        return simple
    runs: list[_Run] = []
    one_part_forms, size = _one_part_forms(declared), 8 * declared.width
    for feature, wkb in enumerate(geometries):
        prefix, role = one_part_forms.get(wkb[: _HEADER.size], (b"", OPEN))
        data = wkb[len(prefix) + _COUNT.size :]
        if prefix and wkb.startswith(prefix) and len(data) > size and (role == OPEN or data[:16] == data[-size:][:16]):
            runs.append((data, declared, feature, role))
            continue
        if wkb:
            _read(wkb, 0, feature, runs)
    chunks, held, features, roles = zip(*runs) if runs else [()] * 4
    present = {declared, *held}
    dimensions = Dimensions(any(each.z for each in present), any(each.m for each in present))
    if len(present) > 1:
        chunks = tuple(_widen(chunk, given, dimensions) for chunk, given in zip(chunks, held))
    return Shapes(
        np.frombuffer(b"".join(chunks)).reshape(-1, dimensions.width),
        offsets_of(list(map(len, chunks))) // (8 * dimensions.width),
        np.array(features, dtype=np.int64),
        np.array(roles, dtype=np.int64),
        dimensions,
    )


def encode_points(coordinates: Floats, dimensions: Dimensions = FLAT) -> list[bytes]:
    """The WKB of points, empty where x is NaN."""
    header = dimensions.header(_POINT)
    data = coordinates.tobytes()
    size = 8 * dimensions.width
    return [
        b"" if missing else header + data[start : start + size]
        for start, missing in zip(range(0, len(data), size), np.isnan(coordinates[:, 0]).tolist())
    ]


def encode_multipart(shapes: Shapes) -> Iterator[tuple[int, bytes]]:
    """Each feature with its multi-line or multi-polygon."""
    dimensions = shapes.dimensions
    data = shapes.coordinates.tobytes()
    size = 8 * dimensions.width
    offsets = shapes.offsets.tolist()
    roles = shapes.role.tolist()
    line, polygon, multi_line, multi_polygon = map(dimensions.header, (_LINE, _POLYGON, _MULTI_LINE, _MULTI_POLYGON))
    if np.all(np.diff(shapes.feature) > 0) and set(roles) <= {OPEN, SHELL}:
        forms = _one_part_forms(dimensions)
        prefixes = {role: prefix for prefix, role in (forms[multi_line], forms[multi_polygon])}
        for feature, role, start, stop in zip(shapes.feature.tolist(), roles, offsets, offsets[1:]):
            yield feature, prefixes[role] + _COUNT.pack(stop - start) + data[start * size : stop * size]
        return
    part_starts = np.flatnonzero(shapes.role != HOLE)
    ring_counts = dict(zip(part_starts.tolist(), np.diff(part_starts, append=len(roles)).tolist()))
    features, firsts = np.unique(shapes.feature, return_index=True)
    for feature, first, stop in zip(features.tolist(), firsts.tolist(), [*firsts.tolist()[1:], len(roles)]):
        body, parts = [], 0
        for run in range(first, stop):
            if roles[run] != HOLE:
                body.append(line if roles[run] == OPEN else polygon + _COUNT.pack(ring_counts[run]))
                parts += 1
            body += [_COUNT.pack(offsets[run + 1] - offsets[run]), data[offsets[run] * size : offsets[run + 1] * size]]
        header = multi_line if roles[first] == OPEN else multi_polygon
        yield feature, b"".join([header, _COUNT.pack(parts), *body])


def multipolygon_of(polygons: Sequence[bytes]) -> bytes:
    """Flat polygons as one geometry, or as none."""
    return b"".join([FLAT.header(_MULTI_POLYGON), _COUNT.pack(len(polygons)), *polygons]) if polygons else b""


def _kind(wkb: bytes, at: int) -> tuple[int, Dimensions]:
    code = _HEADER.unpack_from(wkb, at)[1]
    if code & _OLD_STYLE_Z:
        return code & ~_OLD_STYLE_Z, Dimensions(z=True)
    return code % 1000, _DIMENSIONS[code // 1000]


def _all_points_or_all_lines(geometries: Sequence[bytes], declared: Dimensions) -> Shapes | None:
    """Decode the common cases, in which the coordinates are all that follows a header of fixed size."""
    headers = {wkb[: _HEADER.size] for wkb in geometries}
    kind = _kind(geometries[0], 0) if len(headers) == 1 and b"" not in headers else None
    if kind not in ((_POINT, declared), (_LINE, declared)):
        return None
    start, role, least = (_HEADER.size, POINT, 1) if kind[0] == _POINT else (_HEADER.size + _COUNT.size, OPEN, 2)
    coordinates = np.frombuffer(b"".join([wkb[start:] for wkb in geometries])).reshape(-1, declared.width)
    sizes = (np.array(list(map(len, geometries))) - start) // (8 * declared.width)
    if sizes.min() < least or np.isnan(coordinates[:, :2]).any():
        return None
    return Shapes(coordinates, offsets_of(sizes), np.arange(len(sizes)), np.full(len(sizes), role), declared)


def _one_part_forms(dimensions: Dimensions) -> dict[bytes, tuple[bytes, int]]:
    """By header, how a geometry of a single line or ring begins, and its role. Most buildings and streets are such."""
    line, polygon, multi_line, multi_polygon = map(dimensions.header, (_LINE, _POLYGON, _MULTI_LINE, _MULTI_POLYGON))
    one = _COUNT.pack(1)
    return {
        line: (line, OPEN),
        polygon: (polygon + one, SHELL),
        multi_line: (multi_line + one + line, OPEN),
        multi_polygon: (multi_polygon + one + polygon + one, SHELL),
    }


def _read(wkb: bytes, at: int, feature: int, runs: list[_Run]) -> int:
    """Append the runs of the geometry that starts at a position, and return where it ends."""
    kind, dimensions = _kind(wkb, at)
    at, size = at + _HEADER.size, 8 * dimensions.width
    if kind == _POINT:
        if not np.isnan(np.frombuffer(wkb, count=2, offset=at)).all():  # NaN is how an empty point is written.
            runs.append((wkb[at : at + size], dimensions, feature, POINT))
        return at + size
    if kind in (_LINE, _CIRCULAR):
        roles = [OPEN]
    else:
        (count,) = _COUNT.unpack_from(wkb, at)
        at = at + _COUNT.size
        if kind not in (_POLYGON, _TRIANGLE):
            for _ in range(count):
                at = _read(wkb, at, feature, runs)
            return at
        roles = [SHELL, *[HOLE] * count][:count]
    for role in roles:
        start = at + _COUNT.size
        at = start + size * _COUNT.unpack_from(wkb, at)[0]
        data = wkb[start:at]
        if len(data) == size or (role != OPEN and data[:16] != data[-size:][:16]):  # a lone vertex, or an open ring
            data += data[:size]
        if data:
            runs.append((data, dimensions, feature, role))
    return at


def _widen(data: bytes, given: Dimensions, dimensions: Dimensions) -> bytes:
    narrow = np.frombuffer(data).reshape(-1, given.width)
    wide = np.zeros((len(narrow), 4))
    wide[:, [True, True, *given]] = narrow
    return wide[:, [True, True, *dimensions]].tobytes()

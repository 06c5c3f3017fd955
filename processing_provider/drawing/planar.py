"""The planar polygon work that is left to GEOS."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy_plugin.calc.shapes.lines import HOLE, OPEN
from ...geodesy_plugin.calc.support.arrays import Floats, Ints, offsets_of
from ..support.wkb import Shapes, decode, encode_polygon


def valid_polygons(rings: Sequence[Sequence[Floats]], roles: Ints) -> tuple[Shapes, bool]:
    """One feature's shells less their holes, as valid flat polygons, and whether a ring had to be mended.

    Each ring is given as the outlines of polygons whose symmetric difference is its inside.
    """
    parts: list[QgsGeometry] = []
    was_mended = False
    for outlines, role in zip(rings, roles):
        given = [encode_polygon(outline) for outline in outlines if len(outline) > 3]
        valid = [polygon.isGeosValid() for polygon in given]
        pieces = list(filter(None, (polygon if sound else _mended(polygon) for polygon, sound in zip(given, valid))))
        was_mended |= not (pieces and all(valid))
        inside = reduce(QgsGeometry.symDifference, pieces) if pieces else QgsGeometry()
        if role != HOLE:
            parts.append(inside)
        elif parts and not (parts[-1].isEmpty() or inside.isEmpty()):
            parts[-1] = parts[-1].difference(inside)
    return _rings_of(QgsGeometry.unaryUnion([part for part in parts if not part.isEmpty()])), was_mended


def matching_rows(points: Floats, known: Floats) -> Ints:
    """For each point, its row among the known ones, or -1. Both hold x and y in their first columns."""
    keys, known_keys = points[:, 0] + 1j * points[:, 1], known[:, 0] + 1j * known[:, 1]
    order = np.argsort(known_keys, kind="stable")
    rows = order[np.minimum(np.searchsorted(known_keys[order], keys), len(order) - 1)]
    return np.where(known_keys[rows] == keys, rows, -1)


def carried_values(flat: Shapes, rows: Ints, values: Floats) -> Floats:
    """Z and M, which GEOS drops, for its result. A vertex that it added gets them from its neighbours in the ring."""
    carried = values[np.maximum(rows, 0)]
    for start, stop in zip(flat.offsets, flat.offsets[1:]):
        known = rows[start:stop] >= 0
        if values.shape[1] and known.any() and not known.all():
            along = np.append(0, np.cumsum(np.hypot(*np.diff(flat.coordinates[start:stop], axis=0).T)))
            for column in carried[start:stop].T:
                column[~known] = np.interp(along[~known], along[known], column[known], period=along[-1])
    return carried


def _mended(polygon: QgsGeometry) -> QgsGeometry | None:
    """None for a polygon that has collapsed to a line."""
    areas = [part for part in polygon.makeValid().asGeometryCollection() if part.area() > 0]
    return QgsGeometry.unaryUnion(areas) if areas else None


def _rings_of(geometry: QgsGeometry) -> Shapes:
    shapes = decode([geometry.asWkb().data()])
    sizes, is_ring = np.diff(shapes.offsets), shapes.role > OPEN
    coordinates = shapes.coordinates[np.repeat(is_ring, sizes)]
    return Shapes(
        coordinates, offsets_of(sizes[is_ring]), shapes.owner[is_ring], shapes.role[is_ring], shapes.dimensions
    )

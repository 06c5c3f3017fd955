"""The layer that distances are measured to, held whole."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....geodesy_plugin.calc import Ellipsoid
from ....geodesy_plugin.calc.geometry import Geometries
from ....geodesy_plugin.calc.support import Floats
from ...declaring import tr
from ...reading import GeometryBatch, Source, values
from ...running import Job

_LARGEST_ID = 2**53 - 1  # A raster's widest type holds whole numbers exactly up to here.


@dataclass(frozen=True)
class RasterTargets:
    features: Geometries
    ids: Floats  # NaN for an unusable feature, which has no shape
    corners: Floats  # rows of x and y on the layer's own map, which reach as far as the usable features

    @classmethod
    def read(cls, job: Job, source: Source, ellipsoid: Ellipsoid, *, with_ids: bool) -> RasterTargets:
        id_values = values.field_values(source, "ID_FIELD", values.NUMBER) if with_ids else None
        shapes, ids, corners = [], [np.empty(0)], [np.empty((0, 2))]
        for batch in source.shapes():
            own_ids = _whole(batch, id_values(batch)) if id_values else batch.ids.astype(float)
            ids.append(np.where(batch.usable, own_ids, np.nan))
            shapes.append(batch.as_geometries(ellipsoid).flat())
            is_usable = np.repeat(batch.usable[batch.shapes.feature], np.diff(batch.shapes.offsets))
            if len(xy := batch.shapes.coordinates[is_usable, :2]):
                corners.append(np.array([xy.min(axis=0), xy.max(axis=0)]))
        return cls(Geometries.joined(ellipsoid, shapes), np.concatenate(ids), np.concatenate(corners))


def _whole(batch: GeometryBatch, ids: Floats) -> Floats:
    batch.reject((ids % 1 != 0) | (np.abs(ids) > _LARGEST_ID), tr("the id is not a whole number of up to 15 digits"))
    return ids

"""A layer as weighted points in groups, held whole."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....geodesy_plugin.calc import Ellipsoid
from ....geodesy_plugin.calc.algorithms.centres import WeightedPoints
from ....geodesy_plugin.calc.geometry import FeaturePoints
from ....geodesy_plugin.calc.support import Bools, Floats, Ints
from ....geodesy_plugin.calc.support.arrays import as_objects, sum_by
from ...declaring import tr
from ...reading import EdgeTolerance, GeometryBatch, Source, values
from ...reading.gather import features_of
from ...reading.groups import Groups
from ...running import Job
from .row_centroids import centroids_of


@dataclass(frozen=True)
class GroupedPoints:
    """The groups in the order in which they first appear. `points` has only those with weight, numbered anew."""

    ids: Any
    count: Ints
    weight: Floats
    points: WeightedPoints

    @classmethod
    def read(cls, job: Job, source: Source, groups: Groups, ellipsoid: Ellipsoid) -> GroupedPoints:
        weights = values.field_values(source, "WEIGHT_FIELD", values.NUMBER)
        ids: dict[int, Any] = {}
        gathered = [WeightedPoints(np.empty(0), np.empty(0), np.empty(0), np.empty(0, dtype=np.int64))]
        for batch in source.shapes(tolerance=EdgeTolerance(keeps_area=True)):
            weight = weights(batch) if weights else np.ones(len(batch))
            batch.reject(weight < 0, tr("the weight is negative"))
            places = _places(job, batch, ellipsoid)
            group_id, group = groups.of(batch)
            ids.update(zip(group[batch.usable].tolist(), group_id[batch.usable]))
            places = places[batch.usable[places.feature]]
            gathered.append(WeightedPoints(places.lon, places.lat, weight[places.feature], group[places.feature]))

        points = WeightedPoints.joined(gathered)
        count = np.bincount(points.group, minlength=len(ids))
        weight = sum_by(points.group, points.weight, len(ids))
        points = points[points.weight > 0]
        points = replace(points, group=(np.cumsum(weight > 0) - 1)[points.group])
        return cls(as_objects(list(ids.values())), count, weight, points[np.argsort(points.group, kind="stable")])

    @property
    def has_weight(self) -> Bools:
        return self.weight > 0


def _places(job: Job, batch: GeometryBatch, ellipsoid: Ellipsoid) -> FeaturePoints:
    """Each point of the features that have nothing else, and the centroids of the others."""
    features = features_of(ellipsoid, batch)
    rows = np.unique(features.lines.feature)
    points = features.points[~np.isin(features.points.feature, rows)]
    if not len(rows):
        return points
    # One point each keeps the other rows from being taken for features without a centroid.
    stand_ins = points[np.unique(points.feature, return_index=True)[1]]
    beside_lines = features.points[np.isin(features.points.feature, rows)]
    found = centroids_of(job, batch, replace(features, points=FeaturePoints.joined([stand_ins, beside_lines])))
    return FeaturePoints.joined([points, FeaturePoints(found.lon[rows], found.lat[rows], rows)])

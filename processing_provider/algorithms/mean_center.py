"""geodesy:meancenter"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import Ellipsoid, InputError
from ...geodesy_plugin.calc.algorithms.centres import Centres, WeightedPoints, mean_center
from ...geodesy_plugin.calc.geometry import FeaturePoints
from ...geodesy_plugin.calc.support import Bools, Floats, Ints, as_objects, scattered, sum_by
from ..declaring import MEASURING, About, Column, Quantity, Tool, declare, tr, translatable
from ..geometry import OutputMap, outside_the_crs
from ..reading import EdgeTolerance, GeometryBatch, Source, values
from ..reading.groups import Groups
from ..reading.places import with_hemispheres
from ..running import Job
from ..running.amounts import length_text
from ..support import INTEGER, TEXT, as_text
from ..writing import Output
from .centroids import CENTRE_COLUMNS, centre_diamonds, centre_points, find_centroids

GROUP_ID = Column("group_id", translatable("Group"), translatable("The points' group, or NULL."), type=TEXT)
COLUMNS = (
    Column("count", translatable("Points"), translatable("How many usable points the group has."), type=INTEGER),
    Column("weight", translatable("Weight"), translatable("The sum of their weights.")),
    *CENTRE_COLUMNS,
    Column(
        "mean_dist",
        translatable("Mean distance"),
        translatable("The weighted mean of the distances from the centre, in the distance units."),
        Quantity.LENGTH,
    ),
    Column(
        "std_dist",
        translatable("Standard distance"),
        translatable("The root of the weighted mean of their squares."),
        Quantity.LENGTH,
    ),
    Column(
        "max_dist",
        translatable("Greatest distance"),
        translatable("To the farthest point whose weight is not 0."),
        Quantity.LENGTH,
    ),
)


class MeanCenter(Tool):
    about = About(
        "meancenter",
        translatable("Mean and median centre"),
        MEASURING,
        translatable(
            "mean center, median center, mean coordinates, average location, centre of population, geometric median, "
            "Weber, standard distance, midpoint, meeting place, depot, weighted"
        ),
        translatable(
            "Finds the centre of each group of points, by true distances. The mean has the least weighted sum of "
            "squared distances, and the median the least sum of distances, so that outliers move it less."
        ),
        translatable("The mean of (179 0) and (-177 0) is (-179 0)."),
        (GROUP_ID, *COLUMNS),
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.layer(
                "INPUT",
                tr("Input features"),
                tr("Each member of a multipoint counts as a point. A line or a polygon counts by its centroid."),
                declare.ANY_GEOMETRY,
            ),
            declare.field("WEIGHT_FIELD", tr("Weight field"), tr("Numbers from 0 up. Without it, all weigh the same.")),
            *declare.groups(tr("Each of its values gets a centre. Without it, all features are one group.")),
            declare.choice(
                "CENTER",
                tr("Centre"),
                tr("The median is the place from which the total travel is least. It often lies on one of the points."),
                [tr("Mean"), tr("Median")],
            ),
            declare.units(),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Centres"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        frame = source.frame
        ellipsoid = job.arguments.ellipsoid(frame.ellipsoid)
        median = job.arguments.option("CENTER") == 1
        groups = Groups(job, source)
        output_map = OutputMap(job, frame)
        columns = [groups.column(GROUP_ID), *COLUMNS]
        output = Output(job, columns, geometry=QgsWkbTypes.Type.Point, crs=frame.crs, style=centre_diamonds)

        job.stage(0, 0.5)
        grouped = GroupedPoints.read(job, source, groups, ellipsoid)
        if not len(grouped.ids):
            job.log.answer(tr("Centres found: {count}.", count=0))
            return
        if not grouped.has_weight.any():
            raise InputError("All weights are 0, so there is no centre.")

        job.stage(0.5, 1)
        found = mean_center(ellipsoid, grouped.points, median=median)
        values = scattered(
            {
                "center_lon": found.lon,
                "center_lat": found.lat,
                "mean_dist": found.mean_distance,
                "std_dist": found.standard_distance,
                "max_dist": found.greatest_distance,
            },
            grouped.has_weight,
            len(grouped.ids),
        )
        points, is_off_the_map = centre_points(output_map, values["center_lon"], values["center_lat"])
        values["center_lon"] = frame.to_greenwich(values["center_lon"])
        output.write({"group_id": grouped.ids, "count": grouped.count, "weight": grouped.weight, **values}, points)
        _report(job, groups, grouped, found, is_off_the_map)
        job.log.answer(_answer(job, values, median=median))


def _report(job: Job, groups: Groups, grouped: GroupedPoints, found: Centres, is_off_the_map: Bools) -> None:
    problems = job.problems_of(tr("Centres"), is_single=not groups.is_set)
    for is_faulty, cause in (
        (~grouped.has_weight, tr("all weights of the group are 0")),
        (is_off_the_map, outside_the_crs()),
    ):
        problems.add(cause, int(is_faulty.sum()), map(as_text, grouped.ids[is_faulty]))
    for is_doubtful, remark in (
        (
            found.is_spread,
            tr("the points are spread over more than a hemisphere, so places far apart may do almost as well"),
        ),
        (
            found.is_midway,
            tr("the points are in line and split evenly, so the median was put midway between the halves"),
        ),
        (~found.is_settled, tr("the search did not settle, so the centre is approximate")),
    ):
        names = map(as_text, grouped.ids[grouped.has_weight][is_doubtful])
        problems.add(remark, int(is_doubtful.sum()), names, still_used=True)


def _answer(job: Job, values: dict[str, Any], *, median: bool) -> str:
    if len(values["center_lon"]) > 1:
        return tr("Centres found: {count}.", count=int(np.isfinite(values["center_lon"]).sum()))
    place = with_hemispheres(values["center_lon"][0], values["center_lat"][0])
    distance = length_text(values["mean_dist"][0], job.arguments.units)
    if median:
        return tr(
            "The median centre is at {place}, on average {distance} from the points.", place=place, distance=distance
        )
    return tr("The mean centre is at {place}, on average {distance} from the points.", place=place, distance=distance)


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
    features = batch.as_geometries(ellipsoid).flat()
    rows = np.unique(features.lines.feature)
    points = features.points[~np.isin(features.points.feature, rows)]
    if not len(rows):
        return points
    # One point each keeps the other rows from being taken for features without a centroid.
    stand_ins = points[np.unique(points.feature, return_index=True)[1]]
    beside_lines = features.points[np.isin(features.points.feature, rows)]
    found = find_centroids(job, batch, replace(features, points=FeaturePoints.joined([stand_ins, beside_lines])))
    return FeaturePoints.joined([points, FeaturePoints(found.lon[rows], found.lat[rows], rows)])

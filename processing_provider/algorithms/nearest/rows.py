"""The rows of the join, with the geometry that was asked for."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc import Ellipsoid, Geodesic
from ....geodesy_plugin.calc.algorithms.nearest import NeighbourBlock, Neighbours
from ....geodesy_plugin.calc.geometry import Lines, Vertices
from ....geodesy_plugin.calc.support import Bools, Ints, scattered, wrap_longitude
from ...declaring import Column, Quantity, translatable
from ...geometry import KeptGeometries, OutputMap, outside_the_crs
from ...reading import Batch, GeometryBatch, Source
from ...running import Job
from ...running.compass import Compass
from ...support import INTEGER, LONG, TEXT, encode_points
from ...writing import Output
from .targets import Targets

COLUMNS = (
    Column("near_id", translatable("Target id"), translatable("The target's feature id."), type=LONG),
    Column("rank", translatable("Rank"), translatable("1 for the nearest target."), type=INTEGER),
    Column(
        "distance",
        translatable("Distance"),
        translatable("The shortest geodesic between the two features, in the distance units."),
        Quantity.LENGTH,
    ),
    Column(
        "azimuth",
        translatable("Azimuth"),
        translatable("Of that geodesic, where it leaves the input feature. NULL at distance 0."),
        Quantity.AZIMUTH,
    ),
    Column(
        "near_lon",
        translatable("Nearest longitude"),
        translatable("Of the nearest point on the target, in degrees from Greenwich, on the input's datum."),
        Quantity.ANGLE,
    ),
    Column("near_lat", translatable("Nearest latitude"), translatable("Of the same point."), Quantity.ANGLE),
)
LINE_COLUMNS = (
    Column(
        "along",
        translatable("Distance along"),
        translatable("For a target line: from its start to the nearest point."),
        Quantity.LENGTH,
    ),
    Column(
        "side",
        translatable("Side"),
        translatable("For a target line: 'left' or 'right' of its direction. NULL on it."),
        type=TEXT,
    ),
)

OWN_GEOMETRY, NEAREST_POINT, CONNECTING_LINE = range(3)
_SIDES = np.array([None, "right", "left"], dtype=object)  # by a side's sign


class JoinedRows:
    """Writes the rows of the join. `each` is the least number of neighbours that a feature will have."""

    def __init__(
        self, job: Job, source: Source, targets: Targets, ellipsoid: Ellipsoid, *, each: int, repeats: bool
    ) -> None:
        given, self._source, self._targets = job.arguments, source, targets
        self._geometry = given.option("GEOMETRY")
        self._discards = given.flag("DISCARD_NONMATCHING")
        self._compass = Compass(job, source.frame)
        self._map = OutputMap(job, source.frame)
        self._kept = KeptGeometries(job, source, Geodesic(ellipsoid))
        self._builder = self._map.builder(Geodesic(ellipsoid), given.max_length)
        self.unmatched = 0
        kind = (self._kept.type, QgsWkbTypes.Type.Point, QgsWkbTypes.Type.MultiLineString)[self._geometry]
        columns = [*targets.columns, *COLUMNS, *LINE_COLUMNS]
        each = max(each, not self._discards)
        self._output = Output.extending(job, source, columns, kind, repeats=repeats, each=each)

    def begin(self, batch: GeometryBatch) -> None:
        if self._geometry == OWN_GEOMETRY:
            batch.reject_strays(self._source.kind)
            self._own_geometries = self._kept.of(batch)

    def write(self, batch: GeometryBatch, found: NeighbourBlock) -> None:
        near = found.neighbours
        alone = np.setdiff1d(found.origins, near.origin)
        self.unmatched += int(batch.usable[alone].sum())
        rows = near.origin if self._discards else np.sort(np.concatenate([near.origin, alone]))
        if not len(rows):
            return
        matched = np.isin(rows, near.origin)
        joined = batch.spread(rows)
        values = scattered(self._values(near), matched, len(rows))
        if self._geometry == CONNECTING_LINE:
            lines = Lines.between(Vertices.at(near.lon, near.lat), Vertices.at(near.near_lon, near.near_lat))
            blocks = self._builder.connect(replace(lines, feature=np.flatnonzero(matched)), len(rows))
            self._output.write_built(joined, blocks, values)
        else:
            geometries = self._geometries(joined, rows, matched, near)
            self._output.write_features(joined, np.arange(len(rows)), values, geometries)

    def _values(self, near: Neighbours) -> dict[Any, Any]:
        return {
            **{at: column[near.target] for at, column in enumerate(self._targets.values)},
            "near_id": self._targets.ids[near.target],
            "rank": near.rank,
            "distance": near.distance,
            "azimuth": self._compass.from_true(near.azimuth, near.lon, near.lat),
            "near_lon": self._source.frame.to_greenwich(near.near_lon),
            "near_lat": near.near_lat,
            "along": near.along,
            "side": _SIDES[near.side],
        }

    def _geometries(self, joined: Batch, rows: Ints, matched: Bools, near: Neighbours) -> list[bytes]:
        if self._geometry == OWN_GEOMETRY:
            return [self._own_geometries[row] for row in rows.tolist()]
        x, y = np.full((2, len(rows)), np.nan)
        x[matched], y[matched] = self._map.from_lonlat(wrap_longitude(near.near_lon), near.near_lat)
        joined.reject(matched & np.isnan(x), outside_the_crs())
        return encode_points(np.column_stack([x, y]))

"""Whole layers as arrays, for the tools that pair every feature with others. Features themselves are not held."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...geodesy_plugin.calc import Ellipsoid, Points
from ...geodesy_plugin.calc.geometry import FeaturePoints, Geometries, Lines
from ...geodesy_plugin.calc.support import Floats, Table
from .batches import GeometryBatch, PointBatch


@dataclass(frozen=True)
class Named(Table):
    ids: Any  # for the result
    names: Any  # for warnings


@dataclass(frozen=True)
class NamedPoints(Named):
    lon: Floats
    lat: Floats
    height: Floats

    @classmethod
    def of(cls, batch: PointBatch) -> NamedPoints:
        return cls(batch.ids, batch.names, batch.vertices.lon, batch.vertices.lat, batch.heights)[batch.usable]

    @classmethod
    def gathered(cls, batches: Iterable[PointBatch]) -> NamedPoints:
        return cls.joined([cls(*np.empty((2, 0), dtype=object), *np.empty((3, 0))), *map(cls.of, batches)])

    @property
    def points(self) -> Points:
        return Points(self.lon, self.lat, self.height)


def gathered_lines(batches: Iterable[GeometryBatch]) -> tuple[Named, Lines]:
    """The usable features, and their flat lines, which are numbered by position among those features."""
    ids = [Named(*np.empty((2, 0), dtype=object))]
    groups = [Lines.of([])]
    count = 0
    for batch in batches:
        lines = batch.lines.flat()
        position = count + np.cumsum(batch.usable) - 1
        groups.append(replace(lines, feature=position[lines.feature]))
        ids.append(Named(batch.ids, batch.names)[batch.usable])
        count += len(ids[-1])
    return Named.joined(ids), Lines.joined(groups)


def features_of(ellipsoid: Ellipsoid, batch: GeometryBatch) -> Geometries:
    """A batch's rows as features to search, without Z and M. An unusable row's has no shape."""
    points = batch.points
    return Geometries(
        ellipsoid, len(batch), FeaturePoints(points.lon, points.lat, batch.point_feature), batch.lines.flat()
    )

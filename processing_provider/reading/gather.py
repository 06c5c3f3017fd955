"""Whole layers as arrays, for the tools that pair every feature with others. Features themselves are not held."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...geodesy_plugin.calc.methods import Points
from ...geodesy_plugin.calc.shapes.lines import Lines
from ...geodesy_plugin.calc.support.arrays import Floats
from ...geodesy_plugin.calc.support.table import Table
from .batches import GeometryBatch, PointBatch


@dataclass(frozen=True)
class NamedPoints(Table):
    ids: Any
    lon: Floats
    lat: Floats
    height: Floats

    @classmethod
    def of(cls, batch: PointBatch) -> NamedPoints:
        return cls(batch.ids, batch.vertices.lon, batch.vertices.lat, batch.heights)[batch.usable]

    @classmethod
    def gathered(cls, batches: Iterable[PointBatch]) -> NamedPoints:
        return cls.joined([cls(np.empty(0, dtype=object), *np.empty((3, 0))), *map(cls.of, batches)])

    @property
    def points(self) -> Points:
        return Points(self.lon, self.lat, self.height)


def gathered_lines(batches: Iterable[GeometryBatch]) -> tuple[Any, Lines]:
    """The ids of the usable features, and their flat lines, owned by position among those ids."""
    ids, groups, count = [np.empty(0, dtype=object)], [Lines.of([])], 0
    for batch in batches:
        lines, position = batch.lines, count + np.cumsum(batch.usable) - 1
        flat = replace(lines.vertices, values=lines.vertices.values[:, :0])
        groups.append(replace(lines, vertices=flat, owner=position[lines.owner]))
        ids.append(batch.ids[batch.usable])
        count += len(ids[-1])
    return np.concatenate(ids), Lines.joined(groups)

"""Whole layers as arrays, for the tools that pair every feature with others. Features themselves are not held."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...geodesy_plugin.calc import Points
from ...geodesy_plugin.calc.support import Floats, Table
from .batches import PointBatch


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
    def from_batch(cls, batch: PointBatch) -> NamedPoints:
        return cls(batch.ids, batch.names, batch.vertices.lon, batch.vertices.lat, batch.heights)[batch.usable]

    @classmethod
    def gather(cls, batches: Iterable[PointBatch]) -> NamedPoints:
        return cls.joined([cls(*np.empty((2, 0), dtype=object), *np.empty((3, 0))), *map(cls.from_batch, batches)])

    @property
    def points(self) -> Points:
        return Points(self.lon, self.lat, self.height)

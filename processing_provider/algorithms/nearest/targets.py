"""The layer of targets, held whole: its shapes, and the fields that are copied."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ....geodesy_plugin.calc import Ellipsoid
from ....geodesy_plugin.calc.algorithms.make_valid import true_outline
from ....geodesy_plugin.calc.geometry import NEW, OPEN, Geometries, Vertices
from ....geodesy_plugin.calc.support import Ints
from ...crs import Frame
from ...declaring import Column, tr
from ...reading import GeometryBatch, Source
from ...reading.batches import Move
from ...running import Job


@dataclass(frozen=True)
class Targets:
    """The target layer. Unusable features keep their rows here, and have no shapes."""

    features: Geometries
    ids: Any
    columns: list[Column]
    values: list[Any]  # an array of objects for each column
    added: Vertices  # those that were put in to follow edges as they are drawn

    @classmethod
    def read(
        cls, job: Job, source: Source, batches: Iterable[GeometryBatch], frame: Frame, ellipsoid: Ellipsoid
    ) -> Targets:
        given = job.arguments
        as_names = getattr(given.tool, "parameterAsStrings", None) or given.tool.parameterAsFields  # its older name
        names = as_names(given.parameters, "FIELDS_TO_COPY", given.context)
        fields = [source.index_of(name) for name in names] or source.fields.allAttributesList()
        shapes = []
        added = [Vertices.at([], [])]
        cells = [[np.empty(0, dtype=object)] * (1 + len(fields))]
        to_frame = job.shift(source.frame, frame)
        for batch in batches:
            shapes.append(_move_features(ellipsoid, batch, to_frame, with_outlines=given.flag("TO_BOUNDARY")))
            new = batch.lines.vertices[batch.lines.vertices.source == NEW]
            added.append(Vertices.at(new.lon, new.lat))
            cells.append([batch.ids, *map(batch.column, fields)])
        features = Geometries.joined(ellipsoid, shapes)
        if not features.count:
            job.log.warn(tr("'{layer}' has no features, so nothing has a neighbour.", layer=source.name))
        ids, *values = map(np.concatenate, zip(*cells))
        copied = map(source.fields.at, fields)
        columns = [Column(given.text("PREFIX") + each.name(), like=each, number=at) for at, each in enumerate(copied)]
        return cls(features, ids, columns, values, Vertices.joined(added))

    def rows_of(self, ids: Any) -> Ints:
        """The rows of some ids, or one beyond the last for a feature that is not among the targets."""
        return np.array([self._row_of_id.get(each, len(self.ids)) for each in ids])

    @cached_property
    def _row_of_id(self) -> dict[int, int]:
        return {each: row for row, each in enumerate(self.ids)}


def _move_features(ellipsoid: Ellipsoid, batch: GeometryBatch, to_frame: Move, *, with_outlines: bool) -> Geometries:
    """The features in another frame. Outlines are found first, since on another datum seams follow no meridian."""
    rings = batch.lines[batch.lines.role != OPEN]
    batch.move(to_frame)
    features = batch.as_geometries(ellipsoid).flat()
    if not with_outlines:
        return features
    edges = true_outline(ellipsoid, rings[batch.usable[rings.feature]])
    places = Vertices.at(*to_frame(edges.vertices.lon, edges.vertices.lat))
    return replace(features, outlines=replace(edges, vertices=places))

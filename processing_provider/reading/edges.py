"""The parameter EDGES: how a layer's edges are read, and what the run says of that."""

from __future__ import annotations

import numpy as np

from ...geodesy_plugin.calc import Geodesic
from ...geodesy_plugin.calc.geometry import (
    EdgeTolerance,
    Lines,
    Shapes,
    follow_edges,
    gross_differences,
    has_ambiguous_path,
    has_only_drawn_edges,
    likely_added_vertices,
)
from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.translation import tr
from ..crs.frame import Frame
from ..running.job import Job
from .batches import GeometryBatch


def means_edges_as_drawn(job: Job) -> bool:
    return job.arguments.is_set("EDGES") and job.arguments.option("EDGES") == 1


def with_hint_at_edges(job: Job, remark: str) -> str:
    """Add a hint at EDGES to a remark about a polygon that may be sound as it is drawn."""
    if means_edges_as_drawn(job):
        return remark
    hint = tr("if its edges are long and meant straight on the map, change 'Edges' (EDGES) in the advanced parameters")
    return f"{remark}; {hint}"


class EdgeReader:
    """Gives the batches of a layer their lines. It collects where the two readings differ grossly, to say so once."""

    def __init__(self, job: Job, layer: str, frame: Frame, tolerance: EdgeTolerance) -> None:
        self._job, self._layer, self._frame, self._tolerance = job, layer, frame, tolerance
        self._path = tolerance.path or Geodesic(frame.ellipsoid)
        self._as_drawn = means_edges_as_drawn(job)
        self._doubts: dict[str, object] = {}  # each with the first feature that raised it

    def added_vertices(self, shapes: Shapes, count: int) -> Floats:
        """Roughly how many vertices each feature will get, so that batches can be kept small."""
        return likely_added_vertices(self._frame, shapes, count, self._tolerance, as_drawn=self._as_drawn)

    def read(self, batch: GeometryBatch) -> None:
        given = batch.given_lines
        xy = batch.shapes.coordinates[:, :2]
        as_drawn = np.full(len(given), True) if self._as_drawn else has_only_drawn_edges(given)
        lines = follow_edges(self._frame, given, xy[given.vertices.source], as_drawn, self._tolerance)
        lost = lines.feature[lines.line_of_vertex[np.isnan(lines.vertices.lon)]]
        batch.reject(np.unique(lost), tr("an edge, as it is drawn, leaves the map of its CRS"))
        batch.lines = lines
        if not self._as_drawn:
            remark = tr("the polygon's true edges enclose nothing, so its straight lines on the map were used")
            batch.report(np.unique(given.feature[as_drawn]), remark, still_used=True)
            true = batch.lines[~np.isin(batch.lines.feature, given.feature[as_drawn])]
            self._report_antipodes(batch, true)
            for doubt, rows in gross_differences(self._frame, self._path, true, xy[true.vertices.source], self._doubts):
                if len(rows):
                    self._doubts.setdefault(doubt, batch.names[rows[0]])

    def tell(self) -> None:
        if self._doubts and self._job.arguments.is_set("EDGES"):
            doubt, name = next(iter(self._doubts.items()))  # One example is enough, since all have the same remedy.
            notice = tr(
                "In '{layer}', {doubt} (id: {id}). That is right for routes. For borders or boxes that are meant "
                "as you see them, set {parameter} to '{option}' in the advanced parameters.",
                layer=self._layer,
                doubt=tr(doubt),
                id=name,
                parameter=self._job.arguments.label("EDGES"),
                option=tr("Straight on the layer's map"),
            )
            self._job.log.inform(notice)

    def _report_antipodes(self, batch: GeometryBatch, lines: Lines) -> None:
        lon, lat, start = lines.vertices.lon, lines.vertices.lat, lines.segments
        found = has_ambiguous_path(self._path, lon[start], lat[start], lon[start + 1], lat[start + 1])
        if isinstance(self._path, Geodesic):
            doubt = tr("an edge has nearly antipodal ends, so its path could run anywhere; add a vertex to choose one")
        else:
            doubt = tr("an edge spans 180° of longitude, so its rhumb line could go either way; add a vertex to choose")
        batch.report(np.unique(lines.feature[lines.line_of_segment[found]]), doubt, still_used=True)

"""What the three tools share: the reference, held whole, and the distance of each input feature."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....geodesy_plugin.calc.algorithms.proximity import Tally, Vicinity
from ....geodesy_plugin.calc.geometry import Geometries
from ....geodesy_plugin.calc.support import Bools, Floats, Ints
from ...declaring import declare, tr
from ...reading import GeometryBatch, Source, values
from ...reading.copies import Copies
from ...reading.places import place_on_layer
from ...running import Job
from ...running.problems import ProblemCounts
from ...storage.same_layer import is_one_layer


def reference_parameters(*, with_site: bool) -> list[declare.Parameter]:
    hint = tr("Points, lines or polygons. If this is the input layer, a feature is not near itself.")
    distance_hint = tr("The limit is included. 0 finds what touches, as a point does inside a polygon.")
    return [
        declare.layer("REFERENCE", tr("Reference features"), hint, declare.ANY_GEOMETRY, optional=with_site),
        *([declare.place("SITE", tr("Reference place"), optional=True)] if with_site else []),
        declare.data_defined(declare.distance("DISTANCE", tr("Distance"), distance_hint, needed=True)),
        declare.units(),
    ]


class Search:
    """Reads the reference, and then asks it about each batch of the input."""

    def __init__(self, job: Job, source: Source) -> None:
        given, self._job, self._source = job.arguments, job, source
        self.ellipsoid = given.ellipsoid(source.frame.ellipsoid)
        if (distances := values.row_values(job, source, "DISTANCE", values.NUMBER)) is None:
            raise given.missing("DISTANCE")
        self._distances = distances
        self._copies: Copies | None = None
        self._own_rows: dict[int, int] | None = None  # by feature id, if both layers are one
        self.features = 0  # that were searched from
        job.stage(0, 0.2)
        if given.is_set("SITE"):
            if given.is_given("REFERENCE"):
                job.log.warn(given.overrides("SITE", "REFERENCE"))
            place = place_on_layer(job, "SITE", source.frame)
            self._vicinity = Vicinity(Geometries.from_points(self.ellipsoid, *place))
        elif given.is_given("REFERENCE"):
            self._vicinity = self._read_reference()
        else:
            has_site = given.tool.parameterDefinition("SITE") is not None
            raise given.neither("REFERENCE", "SITE") if has_site else given.missing("REFERENCE")

    def batches(self) -> Iterator[GeometryBatch]:
        self._job.stage(0.2, 1)
        batches = self._source.shapes()
        for batch in self._copies.of_input(batches) if self._copies else batches:
            self.features += len(batch)
            yield batch
        if self._copies and self._copies.are_found:
            doubt = tr(
                "The reference repeats the input's own features, so these are near themselves. "
                "To leave them out, choose the very same layer for both."
            )
            self._job.log.warn(doubt)

    def is_near(self, batch: GeometryBatch) -> Bools:
        return self._vicinity.is_near(*self._question(batch))

    def tally(self, batch: GeometryBatch) -> Tally:
        return self._vicinity.tally(*self._question(batch))

    def _question(self, batch: GeometryBatch) -> tuple[Geometries, Floats, Ints | None]:
        distance = self._distances(batch)
        batch.reject(distance < 0, tr("the distance is negative"))
        with np.errstate(over="ignore"):
            metres = distance * self._job.arguments.unit.metres
        rows = self._own_rows
        own = None if rows is None else np.array([rows.get(each, len(rows)) for each in batch.ids])
        return batch.as_geometries(self.ellipsoid).flat(), metres, own

    def _read_reference(self) -> Vicinity:
        job, source = self._job, self._source
        reference = Source(job, "REFERENCE")
        batches = reference.shapes(source.frame)
        if is_own := is_one_layer(job, "INPUT", "REFERENCE"):
            job.log.inform(tr("Both layers are the same, so a feature is not its own neighbour."))
        else:
            self._copies = Copies(source, reference)
            batches = self._copies.of_targets(batches)
        weight_of = values.field_values(reference, "WEIGHT_FIELD", values.NUMBER, may_be_empty=True)
        if is_own and reference.count == source.count and not weight_of:
            reference.problems = ProblemCounts(reference.name)  # Its problems are reported once, as the input's.

        shapes: list[Geometries] = []
        ids: list[int] = []
        weights: list[Floats] = [np.empty(0)]
        for batch in batches:
            if weight_of:
                weights.append(weight_of(batch))
                remark = tr("the weight is empty, so the feature is counted but adds nothing to the sum")
                batch.report(np.flatnonzero(np.isnan(weights[-1]) & batch.usable), remark, still_used=True)
            shapes.append(batch.as_geometries(self.ellipsoid).flat())
            ids += batch.ids.tolist() if is_own else []
        if not shapes:
            job.log.warn(tr("'{layer}' has no features, so nothing has a neighbour.", layer=reference.name))
        if is_own:
            self._own_rows = {each: row for row, each in enumerate(ids)}
        features = Geometries.joined(self.ellipsoid, shapes)
        return Vicinity(features, np.nan_to_num(np.concatenate(weights)) if weight_of else None)

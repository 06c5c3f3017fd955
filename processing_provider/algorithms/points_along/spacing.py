"""Where the parameters put each feature's points, and how many that makes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingParameters

from ....geodesy_plugin.calc import InputError
from ....geodesy_plugin.calc.geometry import outline
from ....geodesy_plugin.calc.geometry.waypoints import Spacing, Walk
from ....geodesy_plugin.calc.paths import Path
from ....geodesy_plugin.calc.support import Floats
from ...declaring import tr
from ...reading import EdgeTolerance, LineBatch, Source, values
from ...running import Job

MAX_POINTS = 10_000_000
_SHARE_WORTH_COUNTING = 0.05

Spaced = Callable[[LineBatch, Floats], Spacing]


def read_spacing(job: Job, source: Source) -> Spaced:
    """A function from a batch and its features' lengths to their spacing."""
    given = job.arguments
    steps = values.row_values(job, source, "DISTANCE", values.NUMBER)
    include_end = given.flag("INCLUDE_END")
    offsets = values.required_row_values(job, source, "START_OFFSET", values.NUMBER)
    if steps is None:
        if not given.is_set("PARTS"):
            raise given.neither("DISTANCE", "PARTS")
        if QgsProcessingParameters.isDynamic(given.parameters, "START_OFFSET") or given.number("START_OFFSET"):
            job.log.warn(tr("The start offset is ignored with equal parts."))
        parts = given.whole_number("PARTS", 1)
        return lambda batch, length: Spacing.in_parts(parts, length, include_end=include_end)
    if given.is_set("PARTS"):
        job.log.warn(tr("The number of parts is ignored, because a spacing is given."))
    if not (given.is_set("DISTANCE_FIELD") or QgsProcessingParameters.isDynamic(given.parameters, "DISTANCE")):
        given.length("DISTANCE")  # It refuses 0 by the parameter's name.

    def spaced(batch: LineBatch, length: Floats) -> Spacing:
        step = steps(batch) * given.unit.metres
        first = offsets(batch) * given.unit.metres
        batch.reject(step <= 0, tr("the spacing is not greater than zero"))
        batch.reject(first < 0, tr("the start offset is negative"))
        return Spacing.every(step, first, length, include_end=include_end)

    return spaced


def _walks(source: Source, path: Path, spaced: Spaced) -> Iterator[tuple[LineBatch, Walk, Spacing]]:
    """Each batch with its lines and their spacing. An unusable feature keeps one row."""
    for batch in source.lines(None, EdgeTolerance(path=path)):
        walk = Walk(path, outline(path.ellipsoid, batch.lines), len(batch))
        batch.reject(np.isnan(walk.length), tr("the polygon covers the whole globe, and has no outline"))
        spacing = spaced(batch, walk.length)
        batch.reject(spacing.size == 0, tr("the line ends before the start offset"))
        yield batch, walk, replace(spacing, size=np.where(batch.usable, spacing.size, 1))


def with_least_total(
    job: Job, source: Source, path: Path, spaced: Spaced
) -> Iterator[tuple[LineBatch, Walk, Spacing, int]]:
    """The walks, each with the number of points that there will be at least.

    As soon as the batches so far suggest many, all are counted, so that too many are refused before the work.
    """
    so_far, read, total = 0.0, 0, None
    for batch, walk, spacing in _walks(source, path, spaced):
        so_far += spacing.size.sum()
        read += len(batch)
        if total is None and so_far * max(source.count / read, 1) > _SHARE_WORTH_COUNTING * MAX_POINTS:
            total = _count_points(job, path, spaced)
        yield batch, walk, spacing, total or int(so_far)


def _count_points(job: Job, path: Path, spaced: Spaced) -> int:
    """Count the points in a reading of their own, and refuse too many."""
    total = 0.0
    source = Source(job.silent(), "INPUT")
    for _, _, spacing in _walks(source, path, spaced):
        job.advance(0)
        if (total := total + spacing.size.sum()) > MAX_POINTS:
            raise InputError(
                "There would be at least {count:,.0f} points, and the limit is {limit:,}. "
                "Choose a wider spacing or fewer parts, and check the distance units.",
                count=min(total, 1e18),
                limit=MAX_POINTS,
            )
    return int(total)

"""Where the parameters put each feature's points, and how many that makes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingParameters

from ....geodesy_plugin.calc import InputError
from ....geodesy_plugin.calc.paths import Path
from ....geodesy_plugin.calc.shapes import outline
from ....geodesy_plugin.calc.shapes.waypoints import Spacing, Walk
from ....geodesy_plugin.calc.support import Floats
from ...declaring import tr
from ...reading import EdgeTolerance, LineBatch, Source, values
from ...running import Job

MAX_POINTS = 10_000_000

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


def walks(source: Source, path: Path, spaced: Spaced) -> Iterator[tuple[LineBatch, Walk, Spacing]]:
    """Each batch with its lines and their spacing. An unusable feature keeps one row."""
    for batch in source.lines(None, EdgeTolerance(path=path)):
        walk = Walk(path, outline(path.ellipsoid, batch.lines), len(batch))
        batch.reject(np.isnan(walk.length), tr("the polygon covers the whole globe, and has no outline"))
        spacing = spaced(batch, walk.length)
        batch.reject(spacing.size == 0, tr("the line ends before the start offset"))
        yield batch, walk, replace(spacing, size=np.where(batch.usable, spacing.size, 1))


def count_points(job: Job, path: Path, spaced: Spaced) -> int:
    """Count the points in a first reading of the layer, so that too many are refused before any is written."""
    given, total, read = job.arguments, 0.0, 0
    source = Source(Job(given.tool, given.parameters, job.context, None), "INPUT")  # Only the second reading logs.
    for batch, _, spacing in walks(source, path, spaced):
        read += len(batch)
        job.advance(read / max(source.count, read))
        if (total := total + spacing.size.sum()) > MAX_POINTS:
            raise InputError(
                "There would be at least {count:,.0f} points, and the limit is {limit:,}. "
                "Choose a wider spacing or fewer parts, and check the distance units.",
                count=min(total, 1e18),
                limit=MAX_POINTS,
            )
    return int(total)

"""The centroids of a batch's rows, whose polygons may be invalid."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....geodesy_plugin.calc.algorithms.centres import Centroids, centroids
from ....geodesy_plugin.calc.algorithms.make_valid import make_valid
from ....geodesy_plugin.calc.geometry import Geometries
from ....geodesy_plugin.translation import tr
from ...geometry import encloses_nothing
from ...reading.batches import Batch
from ...reading.edges import with_hint_at_edges
from ...running.job import Job


def centroids_of(job: Job, batch: Batch, features: Geometries) -> Centroids:
    """The centroid of a feature for each row. Rows without one are rejected, and doubtful ones are reported."""
    lines, self_crossing = make_valid(features.ellipsoid, features.lines)
    found = centroids(replace(features, lines=lines))
    batch.reject(found.is_balanced, tr("the feature is balanced round the Earth's centre, and so has no centroid"))
    batch.reject(np.isnan(found.lon), encloses_nothing())
    overlap = with_hint_at_edges(job, tr("the polygon crosses or overlaps itself, and what it covers is counted once"))
    batch.report(self_crossing[batch.usable[self_crossing]], overlap, still_used=True)
    doubt = tr("the feature is almost balanced round the Earth's centre, so a small change moves its centroid far")
    batch.report(np.flatnonzero(found.is_nearly_balanced & batch.usable), doubt, still_used=True)
    return found

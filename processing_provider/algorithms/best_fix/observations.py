"""The output OBSERVATIONS: each bearing as a line and each range as an arc, with what it misses the fix by."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ....geodesy_plugin.calc.algorithms.fixes import Fixes, LinesOfPosition, ObservationModel, Observations
from ...declaring import Column, Quantity, translatable
from ...geometry import OutputMap
from ...reading import Batch, Source
from ...reading.groups import Groups
from ...reading.stations import Stations
from ...running import Job
from ...running.units import Unit
from ...support import BOOLEAN, TEXT
from ...writing import Output
from . import styles
from .rows import GROUP_ID

RESIDUAL = Column(
    "residual",
    translatable("Residual"),
    translatable("Observed minus fitted, in the azimuth or distance units. NULL if the group has no position."),
)
DETAILS = (
    Column("weight", translatable("Weight"), translatable("What the estimator gave it, from 0 to 1.")),
    Column("kind", translatable("Kind"), translatable("Either bearing or range."), type=TEXT),
    Column(
        "outlier",
        translatable("Outlier"),
        translatable("Whether it disagrees with the rest of its group."),
        type=BOOLEAN,
    ),
)


class ObservationRows:
    """A row for each observation, after its station's fields. `features` must be filled as stations are read."""

    def __init__(self, job: Job, source: Source, groups: Groups, model: ObservationModel) -> None:
        given = job.arguments
        self.features: list[QgsFeature] = []
        self._source = source
        self._model = model
        self._builder = OutputMap(job, source.frame).builder(model.geodesic, given.max_length)
        self._divisors = 1.0, 1.0
        if given.is_set("AZIMUTH_FIELD") and given.is_set("RANGE_FIELD"):  # The one column then has two units.
            residual = RESIDUAL
            self._divisors = given.units.azimuth.degrees, given.unit.metres
        elif given.is_set("RANGE_FIELD"):
            residual = replace(RESIDUAL, quantity=Quantity.LENGTH)
        else:  # A difference of azimuths has their unit, but no north.
            residual = replace(RESIDUAL, quantity=Quantity.AZIMUTH, unit=Unit(*given.units.azimuth))
        self._output = Output.extending(
            job,
            source,
            [groups.column(GROUP_ID), residual, *DETAILS],
            QgsWkbTypes.Type.MultiLineString,
            repeats=residual is RESIDUAL or source.may_be_multipoint,
            style=styles.observations,
            parameter="OBSERVATIONS",
        )

    def write(self, fixes: Fixes, observations: Observations, stations: Stations) -> None:
        """Write some groups' observations. `stations` has a row for each."""
        misfits = fixes.misfits
        values = {
            "group_id": stations.group_id,
            "residual": misfits.residual / np.take(self._divisors, observations.is_range),
            "weight": misfits.weight,
            "kind": np.where(observations.is_range, "range", "bearing").astype(object),
            "outlier": np.where(np.isnan(misfits.residual), np.nan, misfits.is_outlier),
        }
        batch = Batch([self.features[each] for each in stations.feature.tolist()], self._source.problems, None)
        plotted = LinesOfPosition.from_fixes(self._model, observations, fixes)
        max_length = self._builder.max_length
        for built in self._builder.generate(
            plotted.vertex_counts(max_length), lambda rows: plotted[rows].lines(self._model.geodesic, max_length)
        ):
            for rows, cause in built.faults:  # The observation was used all the same, so it keeps its numbers.
                batch.report(rows, cause, still_used=True)
            self._output.write_features(batch, built.rows, built.select(values), built.geometries)

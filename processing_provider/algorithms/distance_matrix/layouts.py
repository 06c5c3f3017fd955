"""The shapes in which the distance matrix is written."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc.algorithms.nearest import PairBlock, Pairing, summarise
from ....geodesy_plugin.calc.geometry import Lines, Vertices
from ....geodesy_plugin.calc.support import Floats, Ints, place_in_group, slices_within
from ...declaring import Column, Quantity, tr, translatable
from ...declaring.common_columns import AZIMUTH, BACK_AZIMUTH, DISTANCE, INPUT_ID
from ...geometry import OutputMap
from ...reading import NamedPoints, Source
from ...running import Job
from ...running.compass import Compass
from ...support import INTEGER, LONG, as_text
from ...writing import Output

TARGET_ID = Column("target_id", translatable("Target id"), translatable("The id of the target."))
RANK = Column(
    "rank", translatable("Rank"), translatable("1 for the nearest target, if only the nearest are kept."), type=INTEGER
)
STATISTICS = (
    Column("count", translatable("Targets"), translatable("In the summary: the number of targets."), type=LONG),
    Column("min", translatable("Least distance"), translatable("In the summary: the least distance."), Quantity.LENGTH),
    Column(
        "max",
        translatable("Greatest distance"),
        translatable("In the summary: the greatest distance."),
        Quantity.LENGTH,
    ),
    Column("mean", translatable("Mean distance"), translatable("In the summary: the mean distance."), Quantity.LENGTH),
    Column(
        "stddev",
        translatable("Standard deviation"),
        translatable("In the summary: the population standard deviation of the distances."),
        Quantity.LENGTH,
    ),
)
COLUMNS = (INPUT_ID, TARGET_ID, DISTANCE, AZIMUTH, BACK_AZIMUTH, RANK, *STATISTICS)

_CELLS_AT_ONCE = 200_000


@dataclass
class Layout:
    job: Job
    source: Source
    target: Source
    targets: NamedPoints
    pairing: Pairing
    compass: Compass

    def __post_init__(self) -> None:
        self.output = self.open()

    def open(self) -> Output:
        raise NotImplementedError

    def write(self, origins: NamedPoints, block: PairBlock) -> None:
        raise NotImplementedError

    def azimuths(self, true: Floats, places: NamedPoints, rows: Ints) -> Floats:
        """True azimuths as counted from the run's north at each of those rows' places."""
        return true if self.compass.is_true else self.compass.from_true(true, places.lon[rows], places.lat[rows])


class PairLayout(Layout):
    geometry = QgsWkbTypes.Type.NoGeometry

    def open(self) -> Output:
        pairing, source = self.pairing, self.source
        columns = [source.id_column(INPUT_ID), self.target.id_column(TARGET_ID), DISTANCE, AZIMUTH, BACK_AZIMUTH]
        is_own = self.target is source
        origins = len(self.targets) if is_own else source.count
        choices = len(self.targets) - is_own
        is_filtered = pairing.max_distance is not None or pairing.sector is not None
        return Output(
            self.job,
            [*columns, RANK] if pairing.nearest else columns,
            geometry=self.geometry,
            crs=None if self.geometry == PairLayout.geometry else source.frame.crs,
            rows=0 if is_filtered else origins * min(pairing.nearest or choices, choices),
        )

    def write(self, origins: NamedPoints, block: PairBlock) -> None:
        self.output.write(self.values(origins, block))

    def values(self, origins: NamedPoints, block: PairBlock) -> dict[str, Any]:
        pairs = block.pairs
        return {
            "input_id": origins.ids[pairs.origin],
            "target_id": self.targets.ids[pairs.target],
            "distance": pairs.distance,
            "azimuth": self.azimuths(pairs.azimuth, origins, pairs.origin),
            "back_az": self.azimuths(pairs.back_azimuth, self.targets, pairs.target),
            **({"rank": place_in_group(pairs.origin) + 1} if self.pairing.nearest else {}),
        }


class LineLayout(PairLayout):
    geometry = QgsWkbTypes.Type.MultiLineString

    def open(self) -> Output:
        self._builder = OutputMap(self.job, self.source.frame).builder(
            self.pairing.ruler.path, self.job.arguments.max_length
        )
        self._problems = self.job.problems_of(tr("Pairs"))
        return super().open()

    def write(self, origins: NamedPoints, block: PairBlock) -> None:
        start = origins[block.pairs.origin]
        end = self.targets[block.pairs.target]
        values = self.values(origins, block)
        lines = Lines.between(Vertices.at(start.lon, start.lat), Vertices.at(end.lon, end.lat))
        for built in self._builder.connect(lines, len(lines)):
            for rows, cause in built.faults:
                self._problems.add_pairs(cause, start.names[rows], end.names[rows])
            sound = built.rows[list(map(bool, built.geometries))]
            self.output.write(
                {name: each[sound] for name, each in values.items()}, list(filter(None, built.geometries))
            )


class CellLayout(Layout):
    def open(self) -> Output:
        self._of_azimuths = self.job.arguments.option("CELL_VALUE") == 1
        quantity = Quantity.AZIMUTH if self._of_azimuths else Quantity.LENGTH
        cells = [
            Column("NULL" if name is None else as_text(name), quantity=quantity, number=at)
            for at, name in enumerate(self.targets.ids)
        ]
        return Output(self.job, [self.source.id_column(INPUT_ID), *cells], rows=self.source.count)

    def write(self, origins: NamedPoints, block: PairBlock) -> None:
        for part in slices_within(np.full(len(block.origins), len(self.targets)), _CELLS_AT_ONCE):
            rows = block.origins[part]
            pairs = block.pairs[(block.pairs.origin >= rows[0]) & (block.pairs.origin <= rows[-1])]
            cells = np.full((len(self.targets), len(rows)), np.nan)
            cells[pairs.target, np.searchsorted(rows, pairs.origin)] = (
                self.azimuths(pairs.azimuth, origins, pairs.origin) if self._of_azimuths else pairs.distance
            )
            self.output.write({"input_id": origins.ids[rows], **dict(enumerate(cells))})
            self.job.stop_if_cancelled()


class SummaryLayout(Layout):
    def open(self) -> Output:
        return Output(self.job, [self.source.id_column(INPUT_ID), *STATISTICS], rows=self.source.count)

    def write(self, origins: NamedPoints, block: PairBlock) -> None:
        found = summarise(block)
        statistics = {"min": found.least, "max": found.greatest, "mean": found.mean, "stddev": found.deviation}
        self.output.write({"input_id": origins.ids[block.origins], "count": found.size, **statistics})

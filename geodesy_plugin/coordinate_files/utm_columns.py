"""Positions from eastings and northings beside a column of UTM zones, where the CRS is geographic."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..calc.errors import translatable
from ..notation.remarks import Remark, warning
from .options import ImportOptions
from .positions import Finding, Positions
from .references import References
from .table import CellBlock, CellTable
from .two_columns import TwoNumbers
from .zones import ZoneColumns


class UtmColumns:
    def __init__(self, table: CellTable, numbers: TwoNumbers, zones: ZoneColumns, options: ImportOptions) -> None:
        self._table, self._numbers, self._zones = table, numbers, zones
        self._name = "', '".join(table.name(column) for column in dict.fromkeys(zones))
        self._references = References(self._name, self._all_texts, options)
        self.sources = self._numbers.sources

    @property
    def remarks(self) -> list[Remark]:
        return self._numbers.remarks + self._references.remarks

    def read(self, block: CellBlock) -> Positions:
        numbers = self._numbers.read(block)
        positions = self._references.read(self._texts(block, numbers))
        unread = [row for row, is_read in enumerate(positions.is_lon_lat) if not is_read]
        # A row is counted under its first cause only, so this is for what the others leave.
        cause = warning(translatable("'{name}' and the coordinates beside it are no UTM reference"), name=self._name)
        others = [Finding(unread, cause)] if unread else []
        return positions._replace(findings=numbers.findings + positions.findings + others)

    def _texts(self, block: CellBlock, numbers: Positions) -> list[str]:
        """Each row's reference, as it would be written in one cell."""
        return [
            "" if math.isnan(x + y) else f"{zone.strip()} {x:.15g} {y:.15g}"
            for zone, x, y in zip(self._zones.read(block, self._table.titles), numbers.x.tolist(), numbers.y.tolist())
        ]

    def _all_texts(self) -> Iterator[str]:
        for block in self._table.blocks():
            yield from self._texts(block, self._numbers.read(block))

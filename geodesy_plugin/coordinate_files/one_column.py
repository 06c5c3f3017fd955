"""Positions from a column that holds both coordinates."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..calc.errors import InputError, translatable
from ..calc.notation.compass import with_o_as
from ..calc.notation.places import Pair, read_pair
from ..calc.remarks import Remark, note, warning
from . import causes
from .cells import is_coordinate
from .options import ImportOptions, Order
from .positions import Positions
from .signs import meaning_of_o
from .table import CellBlock, CellTable
from .titles import is_y_first

_SHARE_BEYOND_DOUBT = 0.05  # Fewer first numbers beyond 90 may be slips, and must not turn all other rows round.


class OneColumn:
    def __init__(self, table: CellTable, column: int, options: ImportOptions) -> None:
        self._table, self._column, self._options = table, column, options
        self._name = table.name(column)
        self.sources = [self._name] * 2
        self.remarks: list[Remark] = []

    def read(self, block: CellBlock) -> Positions:
        x, y, found = zip(*map(self._position, block.columns[self._column]))
        examples = "51.47N 0.46W; 51.47, -0.46" if self._options.in_degrees else "POINT (512345 5412345)"
        return Positions(np.array(x), np.array(y), causes.findings(found, self._name, examples))

    def _position(self, cell: str) -> tuple[float, float, str]:
        pair = _pair(cell)
        if pair is None and "O" in cell and _pair(with_o_as("E", cell)):
            if self._o == "O":
                return math.nan, math.nan, causes.LONE_O
            pair = _pair(with_o_as(self._o, cell))
        if pair is None:
            return math.nan, math.nan, causes.NO_PAIR if cell else causes.EMPTY
        if pair.is_degrees and not self._options.in_degrees:
            return math.nan, math.nan, causes.DEGREES_ON_A_MAP
        if pair.srid and pair.srid != self._options.epsg:
            raise InputError(
                "'{name}' says that its points are in EPSG:{code}. Choose that CRS.", name=self._name, code=pair.srid
            )
        return (pair.second, pair.first, "") if not pair.is_ordered and self._is_y_first else (*pair[:2], "")

    @cached_property
    def _o(self) -> str:
        return meaning_of_o(self._table.column(self._column))

    @cached_property
    def _is_y_first(self) -> bool:
        order = self._options.order
        y_first = is_y_first(self._table.titles[self._column]) if order == Order.UNKNOWN else order == Order.Y_FIRST
        if y_first is None and self._options.in_degrees:
            y_first = self._order_in_cells()
        if y_first is not None:
            text = (
                translatable("In '{name}', the latitude or y comes first.")
                if y_first
                else translatable("In '{name}', the longitude or x comes first.")
            )
            self.remarks.append(note(text, name=self._name))
            return y_first
        text = (
            translatable(
                "'{name}' was read with the latitude first, as is the custom. If that is wrong, set the order."
            )
            if self._options.is_geographic
            else translatable("'{name}' was read with x first, as is the custom. If that is wrong, set the order.")
        )
        self.remarks.append(warning(text, name=self._name))
        return self._options.is_geographic

    def _order_in_cells(self) -> bool | None:
        count = first = second = 0
        for pair in map(_pair, self._table.column(self._column)):
            if pair and not pair.is_ordered:
                count += 1
                first += abs(pair.second) <= 90 < abs(pair.first) <= 360
                second += abs(pair.first) <= 90 < abs(pair.second) <= 360
        return second > first if abs(first - second) > _SHARE_BEYOND_DOUBT * count and not (first and second) else None


def _pair(cell: str) -> Pair | None:
    """Read a cell of a column of pairs. There 48,5 is more likely half a position than 48° N 5° E."""
    pair = read_pair(cell)
    return None if pair and not pair.is_ordered and "." not in cell and is_coordinate(cell) else pair

"""Positions from a column that holds both coordinates, or grid references."""

from __future__ import annotations

import math
from functools import cached_property, partial

import numpy as np

from ..calc import InputError, translatable
from ..calc.text.compass import with_o_as
from ..notation.places import Pair, read_pair
from .cells import is_coordinate, meaning_of_o
from .header import Evidence
from .options import ImportOptions, Order
from .positions import DOUBLY_SIGNED, EMPTY, LONE_O, Positions, group_findings
from .references import References
from .table import CellBlock, CellTable
from .titles import is_y_first, names_locators, names_zoned_references

_SHARE_BEYOND_DOUBT = 0.05  # Fewer first numbers beyond 90 may be slips, and must not turn all other rows round.
_NO_PAIR = translatable("'{name}' cannot be read as two coordinates, such as {examples}")
_NOT_PACKED_ALIKE = translatable("the halves of '{name}' are not packed alike, as in 0030N 00130W; zeros may be lost")
_DEGREES_ON_A_MAP = translatable("'{name}' is in degrees, but the CRS is not")


class OneColumn:
    def __init__(self, table: CellTable, column: int, options: ImportOptions) -> None:
        self._table, self._column, self._options = table, column, options
        self._name = table.name(column)
        self.sources = [self._name] * 2
        is_of_references = table.header.evidence == Evidence.REFERENCES
        is_asked_for = is_of_references or bool(options.x or options.y)
        self.references = References(
            table,
            self._name,
            partial(table.column, column),
            options,
            with_locators=is_asked_for and (names_locators(self._name) or not names_zoned_references(self._name)),
            with_polar=is_asked_for,
        )
        pairs = "51.47N 0.46W; 51.47, -0.46" if options.in_degrees else "POINT (512345 5412345)"
        self._examples = "18TWL8040007900; 32U 691000 5334000; JN58td" if is_of_references else pairs

    def read(self, block: CellBlock) -> Positions:
        cells = block.columns[self._column]
        x, y, malformed, is_lon_lat = self.references.read(cells)
        found = [""] * len(cells)
        for row in np.flatnonzero(~is_lon_lat).tolist():
            x[row], y[row], found[row] = self._position(cells[row])
        # What was read as a pair is no malformed reference, whatever its shape.
        faults = [each._replace(rows=rows) for each in malformed if (rows := [at for at in each.rows if found[at]])]
        return Positions(x, y, faults + group_findings(found, self._name, self._examples), is_lon_lat)

    def _position(self, cell: str) -> tuple[float, float, str]:
        pair = _pair(cell)
        if pair is None and "O" in cell and _pair(with_o_as("E", cell)):
            if self._meaning_of_o == "O":
                return math.nan, math.nan, LONE_O
            pair = _pair(with_o_as(self._meaning_of_o, cell))
        if pair is None:
            return math.nan, math.nan, _NO_PAIR if cell else EMPTY
        if pair.may_lack_zeros:
            return math.nan, math.nan, _NOT_PACKED_ALIKE
        if pair.is_doubly_signed:
            self._table.note(DOUBLY_SIGNED, name=self._name)
        if pair.is_degrees and not self._options.in_degrees:
            return math.nan, math.nan, _DEGREES_ON_A_MAP
        if pair.srid and pair.srid != self._options.epsg:
            raise InputError(
                "'{name}' says that its points are in EPSG:{code}. Choose that CRS.", name=self._name, code=pair.srid
            )
        return (pair.second, pair.first, "") if not pair.is_ordered and self._is_y_first else (*pair[:2], "")

    @cached_property
    def _meaning_of_o(self) -> str:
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
            self._table.note(text, name=self._name)
            return y_first
        text = (
            translatable(
                "'{name}' was read with the latitude first, as is the custom. If that is wrong, set the order."
            )
            if self._options.is_geographic
            else translatable("'{name}' was read with x first, as is the custom. If that is wrong, set the order.")
        )
        self._table.warn(text, name=self._name)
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

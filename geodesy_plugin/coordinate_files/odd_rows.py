"""Rows that give a point where there is nothing: a row of totals, and a row whose cells have slipped."""

from __future__ import annotations

import math
import re
from functools import cached_property
from itertools import compress

import numpy as np

from ..calc import translatable
from .cells import value_of
from .positions import Positions
from .table import CellBlock, CellTable

_LABEL = re.compile(
    r"(?:grand )?(?:total[es]?|sum(?:me|a)?|somme|gesamt\w*|average|mean|mittel(?:wert)?|moyenne|media|promedio):?",
    re.IGNORECASE,
)
_ROUNDING = 0.01
_LINES_NAMED = 5
_LEAST_MARGIN = 0.1  # of a value, around a column whose few rows are much alike


class Totals:
    """Watches the rows. The label alone is not enough, since Total is also a brand of fuel."""

    def __init__(self) -> None:
        self._count = 0
        self._sums = np.zeros(2)
        self._last = np.full(2, np.nan)
        self._line = 0  # of the last row, if it has such a label

    def see(self, block: CellBlock, positions: Positions) -> None:
        points = np.column_stack([positions.x, positions.y])
        placed = points[np.isfinite(points).all(axis=1)]
        self._count += len(placed)
        self._sums += placed.sum(axis=0)
        self._last = points[-1]
        self._line = block.lines[-1] if any(_LABEL.fullmatch(cells[-1]) for cells in block.columns) else 0

    def warn(self, table: CellTable) -> None:
        if not self._line or self._count < 3:
            return
        sums = self._sums - self._last
        if any(np.allclose(self._last, each, rtol=0, atol=_ROUNDING) for each in (sums, sums / (self._count - 1))):
            text = translatable("Line {line} looks like a row of totals or means, but was made a point like any other.")
            table.warn(text, line=self._line)


class SlippedRows:
    """Watches for rows that lack a cell before or among their coordinates, so that the later ones moved left.

    Many files leave off empty cells at the end, so a row must also have a cell that fits only a later column.
    """

    def __init__(self, table: CellTable, coordinates: tuple[int, ...]) -> None:
        self._sample = table.sample
        self._is_spaced = table.header.sheet.name == " "  # Then any row may be short, since a blank leaves no trace.
        self._watched = {max(min(coordinates) - 1, 0), *coordinates}
        usual = (at for at, cells in enumerate(table.sample) if 2 * cells.count("") <= len(cells))
        self._last = max(usual, default=0)  # the last column that most rows fill
        self._lines: list[int] = []

    def see(self, block: CellBlock, positions: Positions) -> None:
        for row in range(len(block.lines)) if self._is_spaced else block.short:
            if not block.columns[self._last][row] and np.isfinite(positions.x[row] + positions.y[row]):
                self._lines += [block.lines[row]] * self._has_slipped([cells[row] for cells in block.columns])

    def warn(self, table: CellTable) -> None:
        text = translatable(
            "These lines seem to lack a cell, so that their coordinates may come from the wrong columns. "
            "The first are: {lines}."
        )
        if self._lines:
            table.warn(text, lines=", ".join(map(str, self._lines[:_LINES_NAMED])))

    def _has_slipped(self, cells: list[str]) -> bool:
        lacking = self._last - max(at for at, cell in enumerate(cells) if cell)
        for column in self._watched:
            if (value := value_of(cells[column])) is not None:
                fits = [low <= value <= high for low, high in self._ranges[column:][: max(lacking, 0) + 1]]
                if any(fits) and not fits[0]:
                    return True
        return False

    @cached_property
    def _ranges(self) -> list[tuple[float, float]]:
        """The numbers that each column could hold, to judge by the whole rows. A column of text holds none."""
        ranges = []
        for cells in self._sample[: self._last + 1]:
            whole = compress(cells, self._sample[self._last])
            values = [value for value in map(value_of, whole) if value is not None] or [math.nan]
            margin = max(max(values) - min(values), _LEAST_MARGIN * abs(values[0]))
            ranges.append((min(values) - margin, max(values) + margin))
        return ranges

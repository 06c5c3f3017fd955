"""A last row that sums up the others, and so gives a point where there is nothing."""

from __future__ import annotations

import re

import numpy as np

from ..calc.errors import translatable
from ..notation.remarks import Remark, warning
from .positions import Positions
from .table import CellBlock

_LABEL = re.compile(
    r"(?:grand )?(?:total[es]?|sum(?:me|a)?|somme|gesamt\w*|average|mean|mittel(?:wert)?|moyenne|media|promedio):?",
    re.IGNORECASE,
)
_ROUNDING = 0.01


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

    @property
    def remarks(self) -> list[Remark]:
        if not self._line or self._count < 3:
            return []
        sums = self._sums - self._last
        if not any(np.allclose(self._last, each, rtol=0, atol=_ROUNDING) for each in (sums, sums / (self._count - 1))):
            return []
        text = translatable("Line {line} looks like a row of totals or means, but was made a point like any other.")
        return [warning(text, line=self._line)]

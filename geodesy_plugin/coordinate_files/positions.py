"""The positions of some rows, and what was found wrong with them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..calc.support.arrays import Bools, Floats
from ..notation.remarks import Remark


class Finding(NamedTuple):
    """A cause that applies to some rows of a batch."""

    rows: list[int]
    cause: Remark
    still_used: bool = False


class Positions(NamedTuple):
    """The rows' coordinates, NaN where a finding says why."""

    x: Floats
    y: Floats
    findings: list[Finding]
    # If given, the rows that are in degrees from Greenwich, whatever the CRS.
    is_lon_lat: Bools = np.zeros(0, dtype=bool)

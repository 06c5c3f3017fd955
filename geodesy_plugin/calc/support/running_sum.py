"""Distances from the start of each feature."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, Ints, place_in_group


def running_sum(values: Floats, group: Ints) -> Floats:
    """Within each group alone: a sum over the whole layer would cost the later features their last digits."""
    total, place, reach = values.copy(), place_in_group(group), 1
    while len(rows := np.flatnonzero(place >= reach)):
        total[rows] += total[rows - reach]
        reach *= 2
    return total

"""The array types, angles and threads that every calculation uses."""

from .angles import sector_width, wrap_azimuth, wrap_longitude
from .arrays import (
    Bools,
    Floats,
    Ints,
    ends_group,
    expand,
    expand_in_blocks,
    place_in_group,
    slices_within,
    starts_group,
)
from .progress import advance, checkpoint, stage
from .table import Table
from .threads import one_ahead

__all__ = [
    "Bools",
    "Floats",
    "Ints",
    "Table",
    "advance",
    "checkpoint",
    "ends_group",
    "expand",
    "expand_in_blocks",
    "one_ahead",
    "place_in_group",
    "sector_width",
    "slices_within",
    "stage",
    "starts_group",
    "wrap_azimuth",
    "wrap_longitude",
]

"""The array types, angles and threads that every calculation uses."""

from .angles import sector_width, wrap_azimuth, wrap_longitude
from .arrays import (
    Bools,
    Floats,
    Ints,
    as_objects,
    ends_group,
    expand,
    expand_in_blocks,
    place_in_group,
    scattered,
    slices_within,
    starts_group,
    sum_by,
)
from .progress import Cancelled, advance, checkpoint, stage, watched
from .table import Table
from .threads import one_ahead

__all__ = [
    "Bools",
    "Cancelled",
    "Floats",
    "Ints",
    "Table",
    "advance",
    "as_objects",
    "checkpoint",
    "ends_group",
    "expand",
    "expand_in_blocks",
    "one_ahead",
    "place_in_group",
    "scattered",
    "sector_width",
    "slices_within",
    "stage",
    "starts_group",
    "sum_by",
    "watched",
    "wrap_azimuth",
    "wrap_longitude",
]

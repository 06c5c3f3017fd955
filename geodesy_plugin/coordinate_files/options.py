"""What the user has said about a file."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from ..calc import WGS84, Ellipsoid


class Order(IntEnum):
    """The order of two bare numbers in one cell."""

    UNKNOWN = 0
    Y_FIRST = 1
    X_FIRST = 2


class Zone(NamedTuple):
    number: int
    is_utm: bool
    is_south: bool


@dataclass(frozen=True)
class ImportOptions:
    """The user's settings. `x` and `y` are columns by title or number, or "" to find them. The last are of the CRS."""

    x: str = ""
    y: str = ""
    order: Order = Order.UNKNOWN
    null_values: frozenset[str] = frozenset()  # words that stand for an empty cell
    is_geographic: bool = True
    in_degrees: bool = True  # A geographic CRS may count in grads.
    metres_per_unit: float = 1  # of a projected CRS
    zone: Zone | None = None
    epsg: int | None = None
    ellipsoid: Ellipsoid = WGS84

    @property
    def names_both(self) -> bool:
        return bool(self.x and self.y)

    @property
    def numbers(self) -> list[int]:
        """The columns from 0, if they were given by number."""
        given = [name.strip() for name in (self.x, self.y) if name]
        return [int(name) - 1 for name in given] if all(name.isdecimal() and int(name) for name in given) else []

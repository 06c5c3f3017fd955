"""The fields that tools write, described once for the table, its aliases, the help and the manual."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Any

from qgis.core import QgsField

from ...geodesy_plugin.translation import tr
from ..running.units import NORTH_NAMES, North, Unit, Units
from ..support.compat import REAL


class Quantity(Enum):
    """What a column measures, with the pattern of its unit. Values reach the output in metres and degrees."""

    PLAIN = ""
    ANGLE = "°"
    AZIMUTH = "{0.azimuth.symbol}"  # follows AZIMUTH_UNITS and NORTH
    LENGTH = "{0.distance.symbol}"
    AREA = "{0.distance.symbol}²"
    HEIGHT = "{0.height.symbol}"
    MILLISECONDS = "ms"
    SECONDS = "s"
    SPEED = "m/s"


@dataclass(frozen=True)
class Column:
    """An output field. `label` and `meaning` are translated when shown. `like` is a field whose type is copied."""

    name: str
    label: str = ""
    meaning: str = ""
    quantity: Quantity = Quantity.PLAIN
    type: Any = REAL
    like: QgsField | None = None
    number: int | None = None  # tells apart the columns that the user's data names, whose names may repeat
    unit: Unit | None = None  # one that the tool chooses for itself, such as knots

    @property
    def key(self) -> str | int:
        """What the column's values are handed to the output under."""
        return self.name if self.number is None else self.number

    def field(self) -> QgsField:
        if self.like is None:
            return QgsField(self.name, self.type)
        like = self.like
        return QgsField(self.name, like.type(), like.typeName(), like.length(), like.precision(), "", like.subType())

    def alias(self, units: Units) -> str:
        label = tr(self.label) if self.label else self.name
        symbol = self.unit.symbol if self.unit else self.quantity.value.format(units)
        if self.quantity is Quantity.AZIMUTH and units.north != North.TRUE and not self.unit:
            symbol += f", {tr(NORTH_NAMES[units.north])}"
        return f"{label} ({symbol})" if symbol else label

    def divisor(self, units: Units) -> float:
        if self.unit:
            return self.unit.metres
        return {
            Quantity.AZIMUTH: units.azimuth.degrees,
            Quantity.LENGTH: units.distance.metres,
            Quantity.AREA: units.distance.metres**2,
            Quantity.HEIGHT: units.height.metres,
        }.get(self.quantity, 1)

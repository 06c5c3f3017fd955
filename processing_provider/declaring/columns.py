"""The fields that tools write, described once for the table, its aliases, the help and the manual."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Any

from qgis.core import QgsField

from ...geodesy_plugin.translation import tr
from ..running.units import Unit
from ..support.compat import REAL


class Quantity(Enum):
    """Each value is the pattern of its unit. Lengths and areas are handed to the output in metres."""

    PLAIN = ""
    ANGLE = "°"
    LENGTH = "{}"
    AREA = "{}²"
    MILLISECONDS = "ms"


@dataclass(frozen=True)
class Column:
    """`label` and `meaning` are translated when they are shown. `like` is a field whose type is copied."""

    name: str
    label: str = ""
    meaning: str = ""
    quantity: Quantity = Quantity.PLAIN
    type: Any = REAL
    like: QgsField | None = None

    def field(self) -> QgsField:
        if self.like is None:
            return QgsField(self.name, self.type)
        like = self.like
        return QgsField(self.name, like.type(), like.typeName(), like.length(), like.precision(), "", like.subType())

    def alias(self, unit: Unit) -> str:
        label, symbol = tr(self.label) if self.label else self.name, self.quantity.value.format(unit.symbol)
        return f"{label} ({symbol})" if symbol else label

    def divisor(self, unit: Unit) -> float:
        return {Quantity.LENGTH: unit.metres, Quantity.AREA: unit.metres**2}.get(self.quantity, 1)

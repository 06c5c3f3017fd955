"""The units of distance, in the order of the UNITS options."""

from __future__ import annotations

from typing import NamedTuple

from ...geodesy_plugin.calc.errors import translatable


class Unit(NamedTuple):
    name: str
    symbol: str
    metres: float


UNITS = (
    Unit(translatable("Metres"), "m", 1),
    Unit(translatable("Kilometres"), "km", 1000),
    Unit(translatable("Statute miles"), "mi", 1609.344),
    Unit(translatable("Nautical miles"), "NM", 1852),
    Unit(translatable("Feet"), "ft", 0.3048),
    Unit(translatable("US survey feet"), "ftUS", 1200 / 3937),
    Unit(translatable("Yards"), "yd", 0.9144),
)

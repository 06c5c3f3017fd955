"""The units that a run reads and writes in. Each list is in the order of its parameter's options."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

from ...geodesy_plugin.calc import translatable


class Unit(NamedTuple):
    name: str
    symbol: str
    metres: float


METRE = Unit(translatable("Metres"), "m", 1)
KILOMETRE = Unit(translatable("Kilometres"), "km", 1000)
MILE = Unit(translatable("Statute miles"), "mi", 1609.344)
NAUTICAL_MILE = Unit(translatable("Nautical miles"), "NM", 1852)
FOOT = Unit(translatable("Feet"), "ft", 0.3048)
SURVEY_FOOT = Unit(translatable("US survey feet"), "ftUS", 1200 / 3937)
YARD = Unit(translatable("Yards"), "yd", 0.9144)

UNITS = (METRE, KILOMETRE, MILE, NAUTICAL_MILE, FOOT, SURVEY_FOOT, YARD)
HEIGHT_UNITS = (METRE, FOOT, SURVEY_FOOT)
SPEED_UNITS = (  # with their metres in a second
    Unit(translatable("Metres per second"), "m/s", 1),
    Unit(translatable("Kilometres per hour"), "km/h", 1000 / 3600),
    Unit(translatable("Knots"), "kn", 1852 / 3600),
    Unit(translatable("Miles per hour"), "mph", 1609.344 / 3600),
)


class AzimuthUnit(NamedTuple):
    name: str
    symbol: str
    degrees: float


MIL = AzimuthUnit(translatable("Mils (6400 to the circle)"), "mil", 360 / 6400)
AZIMUTH_UNITS = (
    AzimuthUnit(translatable("Degrees"), "°", 1),
    AzimuthUnit(translatable("Gons (400 to the circle)"), "gon", 360 / 400),
    MIL,
)


class North(IntEnum):
    TRUE = 0
    GRID = 1
    MAGNETIC = 2


NORTH_NAMES = (translatable("True north"), translatable("Grid north"), translatable("Magnetic north"))


class Units(NamedTuple):
    distance: Unit
    height: Unit
    azimuth: AzimuthUnit
    north: North

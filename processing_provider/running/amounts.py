"""Amounts as text for the log: with the marks of the user's locale, and in a unit that suits their size."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QLocale

from .units import FOOT, KILOMETRE, METRE, MILE, NAUTICAL_MILE, SURVEY_FOOT, YARD, Unit, Units

_SMALLER = {KILOMETRE: METRE, MILE: FOOT, NAUTICAL_MILE: METRE}
_LARGER = {METRE: KILOMETRE, FOOT: MILE, SURVEY_FOOT: MILE, YARD: MILE}
# The measure of land that goes with each small unit, and how many of its squares that holds.
_LAND = {METRE: ("ha", 10_000), FOOT: ("ac", 43_560), SURVEY_FOOT: ("ac", 43_560), YARD: ("ac", 4_840)}


def number_text(value: float, decimals: int) -> str:
    """A number with so many decimals, and never as -0."""
    return str(QLocale().toString(round(float(value), decimals) + 0.0, "f", decimals))


def length_text(metres: float, units: Units) -> str:
    """A distance, such as 879.699 km, 120.50 m or 0.023 m."""
    unit = _suiting(abs(metres), units.distance)
    value = metres / unit.metres
    return f"{number_text(value, 3 if unit in _SMALLER or abs(value) < 10 else 2)} {unit.symbol}"


def area_text(square_metres: float, units: Units) -> str:
    """An area, such as 357.022 km². One the size of a plot is given in hectares or acres too."""
    unit = _suiting(abs(square_metres) ** 0.5, units.distance, larger_from=1)
    value = square_metres / unit.metres**2
    if unit not in _LAND:
        return f"{number_text(value, 3)} {unit.symbol}²"
    symbol, squares = _LAND[unit]
    return f"{number_text(value, 1)} {unit.symbol}² ({number_text(value / squares, 4)} {symbol})"


def height_text(metres: float, units: Units) -> str:
    """A height in the run's height unit, to a tenth."""
    return f"{number_text(metres / units.height.metres, 1)} {units.height.symbol}"


def azimuth_text(degrees: float, units: Units) -> str:
    """An azimuth in the run's unit, to a hundredth, and never as a full circle."""
    unit = units.azimuth
    value = round(degrees % 360 / unit.degrees, 2) % round(360 / unit.degrees)
    return f"{number_text(value, 2)}{'' if unit.degrees == 1 else ' '}{unit.symbol}"


def round_step(span: float, most: int) -> float:
    """The least of 1, 2 or 5 times a power of ten that divides a span into no more than so many steps."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power * most >= span)


def _suiting(metres: float, chosen: Unit, larger_from: float = 10) -> Unit:
    """The chosen unit, or its neighbour in the same system where the number would be tiny or huge."""
    if chosen in _SMALLER:
        return _SMALLER[chosen] if metres < chosen.metres else chosen
    larger = _LARGER.get(chosen, chosen)
    return larger if metres >= larger_from * larger.metres else chosen

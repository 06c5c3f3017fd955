"""What a tool says about itself: its texts, parameters and output fields."""

from ...geodesy_plugin.calc import translatable
from ...geodesy_plugin.translation import tr
from . import parameters as declare
from .columns import Column, Quantity
from .tool import CROSSINGS, DRAWING, IMPORTING, MEASURING, PROXIMITY, SATELLITES, TERRAIN, About, Tool

__all__ = [
    "CROSSINGS",
    "DRAWING",
    "IMPORTING",
    "MEASURING",
    "PROXIMITY",
    "SATELLITES",
    "TERRAIN",
    "About",
    "Column",
    "Quantity",
    "Tool",
    "declare",
    "tr",
    "translatable",
]

"""The parameters and fields of the tools that look over terrain."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from ...geodesy_plugin.calc import translatable
from ...geodesy_plugin.translation import tr
from . import parameters as declare
from .columns import Column, Quantity

DISH_COLUMNS = (
    Column(
        "horizon",
        translatable("Horizon"),
        translatable("With a terrain: the highest geometric elevation of the ground along the azimuth."),
        Quantity.ANGLE,
    ),
    Column(
        "clearance",
        translatable("Clearance"),
        translatable("With a terrain: the elevation less the horizon; negative behind the ground."),
        Quantity.ANGLE,
    ),
    Column(
        "obst_dist",
        translatable("Obstacle distance"),
        translatable("With a terrain: to the ground that makes the horizon, in the distance units."),
        Quantity.LENGTH,
    ),
    Column(
        "min_mast",
        translatable("Least mast height"),
        translatable(
            "With a terrain: the least mast that clears the ground, in the height units; 0 if none is needed."
        ),
        Quantity.HEIGHT,
    ),
)


def raster(*, optional: bool) -> declare.Parameter:
    hint = tr("A raster of heights in any CRS, in the height units. A surface model adds trees and buildings.")
    return declare.described(QgsProcessingParameterRasterLayer("TERRAIN", tr("Terrain"), optional=optional), hint)


def surface() -> list[declare.Parameter]:
    """The parameters that say what masts stand on."""
    level_hint = tr(
        "Ground below it is water at this level, on which masts stand: 0 for a raster with a sea floor. "
        "Without it, all ground is dry."
    )
    no_data_hint = tr("Cells without a value are water at the water level, or else at 0.")
    on_cell_hint = tr(
        "For roofs in a surface model: a mast stands on the value of its own cell. "
        "Otherwise it stands on the ground that is interpolated between cells, which slopes at a roof's edge."
    )
    return [
        declare.advanced(declare.height("WATER_LEVEL", tr("Water level"), level_hint, None)),
        declare.added(declare.advanced(declare.flag("NODATA_IS_WATER", tr("No-data is water"), no_data_hint))),
        declare.added(declare.advanced(declare.flag("ON_CELL", tr("Masts stand on their cells"), on_cell_hint))),
    ]


def k_factor(label: str, hint: str, default: float) -> declare.Parameter:
    return declare.advanced(declare.number("K_FACTOR", label, hint, default, least=0))


def mast_height() -> declare.Parameter:
    hint = tr("How far the dish stands above the terrain.")
    return declare.added(declare.height("MAST_HEIGHT", tr("Mast height"), hint, 2, least=0))


def terrain_range() -> declare.Parameter:
    hint = tr("How far from the site the terrain is searched. 50 km when not set.")
    return declare.advanced(declare.distance("TERRAIN_RANGE", tr("Terrain range"), hint))


def by_row(parameter: declare.Parameter, field_label: str) -> list[declare.Parameter]:
    """Make a number data-defined, with a twin for a field, since qgis_process 3.22 takes no expressions."""
    twin = declare.field(f"{parameter.name()}_FIELD", field_label, tr("Used instead of the number."))
    return [declare.data_defined(parameter), declare.advanced(twin)]

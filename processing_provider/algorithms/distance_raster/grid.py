"""The grid that was asked for: a template's, or else an extent in cells of some size."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ....geodesy_plugin.calc import InputError
from ....geodesy_plugin.calc.support import Bools, Floats, wrap_longitude
from ...crs import DatumShift, Frame
from ...geometry import OutputMap
from ...reading.extents import read_extent
from ...running import Job
from ...storage.datasets import opened
from ...writing.raster import RasterGrid
from .targets import RasterTargets

CELLS_BY_DEFAULT = 1000  # along the longer side

_SAMPLES = 201  # along each side of an extent that is taken to another map
_ROUNDING = 1e-6  # cells


class _Extent(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, x: Floats, y: Floats) -> _Extent | None:
        known = np.isfinite(x + y)
        x, y = x[known], y[known]
        return cls(float(x.min()), float(y.min()), float(x.max()), float(y.max())) if len(x) else None

    def holds(self, x: Floats, y: Floats) -> Bools:
        return (x >= self.west) & (x <= self.east) & (y >= self.south) & (y <= self.north)


def given_grid(job: Job, frame: Frame) -> RasterGrid | None:
    """The grid, unless it depends on the features, which are in `frame`."""
    given = job.arguments
    if given.is_set("TEMPLATE"):
        _tell_of_unused_settings(job)
        return _grid_of_template(job)
    crs = given.output_crs(frame.crs)
    extent = _given_extent(job, crs)
    return _grid_over(job, crs, extent) if extent else None


def grid_around(job: Job, frame: Frame, targets: RasterTargets) -> RasterGrid:
    """The grid over the extent of the features."""
    if not targets.features.count:
        raise InputError(
            "There are no features to take an extent from. Give {one} or {other}.",
            one=job.arguments.label("EXTENT"),
            other=job.arguments.label("TEMPLATE"),
        )
    output_map = OutputMap(job, frame)
    if output_map.is_own:
        extent = _Extent.around(*targets.corners.T)
    else:
        segments = targets.features.segments
        lon, lat = np.concatenate([[segments.lon1, segments.lat1], [segments.lon2, segments.lat2]], axis=1)
        extent = _Extent.around(*output_map.from_lonlat(wrap_longitude(lon), lat))
    if extent is None or (extent.west == extent.east and extent.south == extent.north):
        raise InputError(
            "The features have no extent on the raster's map, as a single point has none. Give {one} or {other}.",
            one=job.arguments.label("EXTENT"),
            other=job.arguments.label("TEMPLATE"),
        )
    return _grid_over(job, output_map.frame.crs, extent)


def _grid_over(job: Job, crs: QgsCoordinateReferenceSystem, extent: _Extent) -> RasterGrid:
    """Square cells from the extent's top left corner. The last ones may reach beyond it."""
    given = job.arguments
    width, height = extent.east - extent.west, extent.north - extent.south
    size = given.positive_number("CELL_SIZE") if given.is_set("CELL_SIZE") else max(width, height) / CELLS_BY_DEFAULT
    if size > max(width, height) * (1 + _ROUNDING):
        raise InputError(
            "{parameter} is larger than the whole extent, which is {width:g} by {height:g}. "
            "It is in the units of the raster's CRS, which may be degrees.",
            parameter=given.label("CELL_SIZE"),
            width=width,
            height=height,
        )
    columns, rows = (max(1, math.ceil(min(side / size, 1e15) - _ROUNDING)) for side in (width, height))
    # Features in a row lie on the centres of their cells, and not on an edge.
    west = extent.west - (0 if width else size / 2)
    north = extent.north + (0 if height else size / 2)
    return RasterGrid(crs, (west, size, 0, north, 0, -size), columns, rows)


def _given_extent(job: Job, crs: QgsCoordinateReferenceSystem) -> _Extent | None:
    """EXTENT on the raster's map. Numbers that name no CRS are on that map, where QGIS would assume the project's."""
    if (given := read_extent(job, crs)) is None:
        return None
    extent, own = _Extent(*given[0]), given[1]
    return extent if own == crs else _carried(job, extent, Frame(own), Frame(crs))


def _carried(job: Job, extent: _Extent, source: Frame, target: Frame) -> _Extent:
    """The extent on another map. QGIS's own way gives it back unchanged if it fails."""
    x, y = np.meshgrid(*np.linspace([extent.west, extent.south], [extent.east, extent.north], _SAMPLES).T)
    shifts = job.context.transformContext()
    own_lon, own_lat = source.to_lonlat(x.ravel(), y.ravel(), turns=np.inf)
    lon, lat = DatumShift(source, target, shifts)(wrap_longitude(own_lon), own_lat)
    if source.degrees_per_unit and target.degrees_per_unit:  # Longitudes may run on past 180 on both.
        lon = own_lon + wrap_longitude(lon - own_lon)
    else:  # The extent may hold a stretch of the new map's edge, or a pole, between the samples.
        edge_lon, edge_lat = (each.ravel() for each in np.meshgrid([-180.0, 180.0], np.linspace(-90, 90, _SAMPLES)))
        is_within = extent.holds(*source.from_lonlat(*DatumShift(target, source, shifts)(edge_lon, edge_lat)))
        lon, lat = np.append(lon, edge_lon[is_within]), np.append(lat, edge_lat[is_within])
    if (carried := _Extent.around(*target.from_lonlat(lon, lat))) is None:
        raise InputError("{parameter} lies outside the raster's map.", parameter=job.arguments.label("EXTENT"))
    return carried


def _grid_of_template(job: Job) -> RasterGrid:
    given = job.arguments
    layer: QgsRasterLayer | None = given.tool.parameterAsRasterLayer(given.parameters, "TEMPLATE", job.context)
    if layer is None or not (layer.width() and layer.height()):
        raise InputError("{parameter} is not a raster with a grid of its own.", parameter=given.label("TEMPLATE"))
    if not layer.crs().isValid():
        raise InputError("'{layer}' has no CRS. Assign the one that its coordinates are in.", layer=layer.name())
    if layer.providerType() == "gdal":  # QGIS shows a grid that is turned or upside down as a warped copy.
        with suppress(OSError), opened(layer.source(), gdal.OF_RASTER) as dataset:
            if geotransform := dataset.GetGeoTransform(can_return_null=True):
                return RasterGrid(layer.crs(), geotransform, dataset.RasterXSize, dataset.RasterYSize)
    box = layer.extent()
    geotransform = box.xMinimum(), box.width() / layer.width(), 0, box.yMaximum(), 0, -box.height() / layer.height()
    return RasterGrid(layer.crs(), geotransform, layer.width(), layer.height())


def _tell_of_unused_settings(job: Job) -> None:
    given = job.arguments
    unused = [name for name in ("EXTENT", "CELL_SIZE") if given.is_set(name)]
    if given.output_crs(QgsCoordinateReferenceSystem()).isValid():
        unused.append("OUTPUT_CRS")
    for name in unused:
        job.log.warn(given.overrides("TEMPLATE", name))

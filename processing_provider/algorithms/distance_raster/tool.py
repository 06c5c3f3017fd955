"""The distance raster's parameters, and the search for each window's cells."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterRasterLayer, QgsUnitTypes

from ....geodesy_plugin.calc import InputError
from ....geodesy_plugin.calc.algorithms.distance_raster import Proximity
from ....geodesy_plugin.calc.support import Floats, stage
from ...crs import DatumShift, Frame
from ...declaring import PROXIMITY, About, Tool, declare, tr, translatable
from ...declaring.rasters import raster_output
from ...reading import Source
from ...reading.places import with_hemispheres
from ...running import Job
from ...running.amounts import length_text, number_text
from ...writing.raster import RasterGrid, RasterOutput
from ...writing.raster_file import GridWindow
from .grid import given_grid, grid_around
from .rasters import Rasters
from .targets import RasterTargets


class DistanceRaster(Tool):
    about = About(
        "distanceraster",
        translatable("Distance raster"),
        PROXIMITY,
        translatable(
            "proximity, voronoi, thiessen, euclidean distance, distance to coast, allocation, direction, nearest, "
            "raster, grid, remoteness, pole of inaccessibility, median line"
        ),
        translatable(
            "Makes a raster of the true distance from each cell's centre to the nearest point, line or polygon. "
            "It can also give the azimuth to that feature, and its id, which makes a true Voronoi map."
        ),
        translatable("The cell centred on (1 0) is 111319.49 m from the point (0 0), at azimuth 270."),
    )

    def parameters(self) -> list[declare.Parameter]:
        template = QgsProcessingParameterRasterLayer("TEMPLATE", tr("Take the grid from"), optional=True)
        extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
        cell_size = declare.number(
            "CELL_SIZE",
            tr("Cell size, in the units of the raster's CRS"),
            tr("Degrees in a geographic CRS. When not set, the longer side has 1,000 cells."),
            least=0,
        )
        cell_size.setMetadata({"widget_wrapper": {"decimals": 9}})
        crs = declare.output_crs()
        crs.setFlags(crs.flags() & ~declare.Parameter.Flag.FlagAdvanced)
        compass = declare.compass()
        north = next(each for each in compass if each.name() == "NORTH")
        north.setHelp(tr("What the directions count from, at each cell. The grid is that of the raster's CRS."))
        return [
            declare.layer(
                "INPUT", tr("Input features"), tr("Points, lines or polygons, in any CRS."), declare.ANY_GEOMETRY
            ),
            declare.described(
                template, tr("A raster whose CRS and cells are used, instead of the next three settings.")
            ),
            declare.described(extent, tr("The input's when not set. Numbers without a CRS are in the raster's.")),
            cell_size,
            declare.described(crs, tr("The raster's CRS, if not the input's. Measuring stays on the input's datum.")),
            declare.distance("MAX_DISTANCE", tr("Maximum distance"), tr("Cells that are further away are no-data.")),
            declare.units(),
            declare.flag(
                "TO_BOUNDARY",
                tr("Measure to the outlines of polygons"),
                tr("From inside too, as for the distance to a coast or a border."),
            ),
            declare.advanced(
                declare.field(
                    "ID_FIELD",
                    tr("Id field"),
                    tr("Whole numbers for the allocation. Without it, the feature id is used."),
                )
            ),
            declare.edges(),
            *compass,
            *declare.earth_model(),
            raster_output("OUTPUT", tr("Distance"), tr("From each cell's centre, in the distance units.")),
            raster_output(
                "DIRECTION",
                tr("Direction"),
                tr("The azimuth at each cell towards the nearest feature. No-data at distance 0."),
                optional=True,
            ),
            raster_output(
                "ALLOCATION",
                tr("Allocation"),
                tr("The id of the nearest feature. Ties go to the earlier one."),
                optional=True,
            ),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        frame = source.frame
        ellipsoid = given.ellipsoid(frame.ellipsoid)
        limit = given.length("MAX_DISTANCE", may_be_zero=True)
        allocates = RasterOutput.is_wanted(job, "ALLOCATION")
        if given.is_set("ID_FIELD") and not allocates:
            unused = tr(
                "{parameter} is ignored, because {other} is not made.",
                parameter=given.label("ID_FIELD"),
                other=given.label("ALLOCATION"),
            )
            job.log.warn(unused)
        grid = given_grid(job, frame)

        job.stage(0, 0.1)
        targets = RasterTargets.read(job, source, ellipsoid, with_ids=allocates)
        grid = grid or grid_around(job, frame, targets)
        own = Frame(grid.crs)
        shift = job.shift(own, frame)
        _describe(job, grid)
        rasters = Rasters(job, grid, frame, own, targets.ids)
        proximity = Proximity(
            targets.features, np.inf if limit is None else limit, to_boundary=given.flag("TO_BOUNDARY")
        )

        job.stage(0.15, 1)
        cells = grid.columns * grid.rows
        done = on_the_map = 0
        farthest = (-np.inf, 0.0, 0.0)
        for window in grid.windows():
            lon, lat = _places(grid, window, own, shift)
            with stage(done / cells, (done + lon.size) / cells):
                found = proximity.nearest_to_cells(lon, lat, with_ties_inside=allocates)
            rasters.write(window, lon, lat, found)
            if not np.isnan(found.distance).all():
                cell = int(np.nanargmax(found.distance))
                farthest = max(farthest, (found.distance.item(cell), lon.item(cell), lat.item(cell)))
            done += lon.size
            on_the_map += int(np.isfinite(lon).sum())
            job.advance(done / cells)
        if not on_the_map:
            raise InputError(
                "No cell lies on the map of the raster's CRS. Check the extent, and the CRS that it is in."
            )
        _answer(job, frame, *farthest)


def _places(grid: RasterGrid, window: GridWindow, own: Frame, shift: DatumShift) -> tuple[Floats, Floats]:
    """The centres of a window's cells in the input's frame, NaN off the map."""
    x, y = grid.centres(window)
    lon, lat = own.to_lonlat(x.ravel(), y.ravel(), turns=np.inf)
    lon, lat = shift(np.fmod(lon, 360), lat)
    return lon.reshape(x.shape), lat.reshape(x.shape)


def _describe(job: Job, grid: RasterGrid) -> None:
    size = float(np.hypot(grid.geotransform[1], grid.geotransform[4]))
    description = tr(
        "Grid: {columns} by {rows} cells of {size} {unit}, in {crs}.",
        columns=grid.columns,
        rows=grid.rows,
        size=number_text(size, len(np.format_float_positional(size, 6, fractional=False, trim="-").partition(".")[2])),
        unit=QgsUnitTypes.toAbbreviatedString(grid.crs.mapUnits()),
        crs=grid.crs.userFriendlyIdentifier(),
    )
    job.log.inform(description)


def _answer(job: Job, frame: Frame, distance: float, lon: float, lat: float) -> None:
    if distance < 0:
        job.log.warn(tr("No cell has a feature within reach, so all are no-data."))
        return
    length = length_text(distance, job.arguments.units)
    place = with_hemispheres(float(frame.to_greenwich(np.array(lon))), lat)
    job.log.answer(tr("The greatest distance is {distance}, in the cell at {place}.", distance=length, place=place))

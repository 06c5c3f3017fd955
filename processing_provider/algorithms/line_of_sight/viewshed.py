"""geodesy:viewshed"""

from __future__ import annotations

from contextlib import closing
from pathlib import Path
from tempfile import gettempdir

import numpy as np
from osgeo import gdal

from ....geodesy_plugin.calc.algorithms.terrain import Ground
from ....geodesy_plugin.calc.algorithms.terrain.viewshed import Cutout, Tally, View, bounds_of, views
from ...declaring import MEASURING, About, Column, Quantity, Tool, declare, terrain, tr, translatable
from ...declaring.rasters import raster_output
from ...reading.raster import Raster
from ...reading.terrain import (
    ReadsTerrain,
    ground_on,
    read_height,
    read_raster,
    sea_would_change,
    too_high,
    with_hint_at_water,
)
from ...running import Job
from ...running.amounts import area_text, height_text
from ...writing.failures import failing_clearly
from ...writing.raster import RasterGrid, RasterOutput
from .observers import Observers, Post
from .viewshed_styles import by_count, by_least_height

AREA = Column(
    "AREA",
    translatable("Visible area"),
    translatable("The true area that any observer sees, in the distance units squared."),
    Quantity.AREA,
)

_NO_HEIGHT = -9999
_DEEP_SHADOW = 100  # metres
_LOOKING = 0.02, 0.85  # its stretch of the progress bar


class Viewshed(ReadsTerrain, Tool):
    about = About(
        "viewshed",
        translatable("Viewshed"),
        MEASURING,
        translatable(
            "visibility, visible area, line of sight, coverage, zone of visual influence, ZTV, mast, DEM, SRTM"
        ),
        translatable(
            "Finds from where a place can be seen, and counts the observers that see each cell of a terrain. "
            "It works in any CRS, degrees too, and allows for the Earth's curvature and for refraction."
        ),
        translatable("from 2 m above the sea, the water is seen up to 5.5 km away."),
        numbers=(AREA,),
    )

    def parameters(self) -> list[declare.Parameter]:
        observers = tr("Points in any CRS. Without them, the site is the only observer.")
        eye = declare.height("OBSERVER_HEIGHT", tr("Observer height"), tr("Above the ground."), 2, least=0)
        target = tr("Of what is to be seen, above the ground.")
        reach = tr("When not set, the whole raster up to 200 km away.")
        refraction = tr("Refraction, as a factor on the Earth's radius: 7/6 for light, 4/3 for radio, and 1 for none.")
        counts = tr("How many observers see each cell. No-data out of reach, and where missing terrain leaves it open.")
        heights = tr("The least height above the ground at which any observer sees a target, in the height units.")
        return [
            terrain.raster(optional=False),
            declare.place("SITE", tr("Site"), optional=True),
            declare.layer("INPUT", tr("Observers"), observers, declare.POINTS, optional=True),
            *terrain.by_row(eye, tr("Observer height field")),
            declare.height("TARGET_HEIGHT", tr("Target height"), target, 0, least=0),
            *terrain.by_row(
                declare.distance("MAX_DISTANCE", tr("Maximum distance"), reach), tr("Maximum distance field")
            ),
            declare.units(),
            *map(declare.advanced, declare.sector()),
            terrain.k_factor(tr("k-factor (7/6 for light, 4/3 for radio)"), refraction, 7 / 6),
            *terrain.surface(),
            declare.height_units(),
            *declare.compass(),
            *declare.earth_model(),
            raster_output("OUTPUT", tr("Viewshed"), counts),
            raster_output("MIN_HEIGHT", tr("Least visible height"), heights, optional=True),
        ]

    def execute(self, job: Job) -> None:
        given, unit = job.arguments, job.arguments.units.height
        observers = Observers(job)
        raster = read_raster(job, observers.frame)
        ground = ground_on(job, raster, given.ellipsoid(observers.frame.ellipsoid))
        target = read_height(job, "TARGET_HEIGHT")
        if ground.is_too_high(target):
            job.log.warn(f"{given.label('TARGET_HEIGHT')}: {too_high()}.")
        keeps_heights = RasterOutput.is_wanted(job, "MIN_HEIGHT")
        job.stage(0, _LOOKING[0])
        posts = list(observers.posts(ground, np.inf if keeps_heights else target))

        block = bounds_of(raster, (post.cutout for post in posts))
        grid = _grid_of(raster, block)
        tally = job.at_end.enter_context(closing(Tally(block, len(posts), target, keeps_heights=keeps_heights)))
        no_count = np.iinfo(tally.count_type).max
        counts = RasterOutput(job, "OUTPUT", grid, tally.count_type, no_count, style=by_count)
        heights = None
        if keeps_heights:
            heights = RasterOutput(job, "MIN_HEIGHT", grid, np.float32, _NO_HEIGHT, unit.symbol, by_least_height)

        marks = np.linspace(*_LOOKING, len(posts) + 1)
        for post, start, end in zip(posts, marks, marks[1:]):
            job.stage(start, end)
            _look(job, ground, post, tally, target, keeps_heights)

        job.stage(_LOOKING[1], 1)
        area = deepest = 0.0
        has_values = False
        for done, tile in enumerate(tally.tiles()):
            job.advance(done / len(tally))
            area += tally.area_seen(ground.ellipsoid, tile)
            has_values |= bool(np.any(tile.seen_by != no_count))
            counts.write(tile.column, tile.row, tile.seen_by)
            if heights:
                heights.write(tile.column, tile.row, tile.least_height / unit.metres)
                deepest = np.fmax.reduce(tile.least_height, axis=None, initial=deepest)
        if deepest > _DEEP_SHADOW:
            doubt = tr(
                "The least visible height reaches {height}. In deep shadow it is an estimate, which can be off by a "
                "tenth behind steep ground. Check a place that matters with Line of sight between two points.",
                height=height_text(deepest, given.units),
            )
            job.log.inform(doubt)
        if posts and not has_values:
            job.log.warn(tr("No cell is within reach, so all are no-data. Check the distance and its units."))
        job.give_number(AREA.name, area / AREA.divisor(given.units))
        job.log.answer(
            tr(
                "A target {height} above the ground is seen on {area}.",
                height=height_text(target, given.units),
                area=area_text(area, given.units),
            )
        )


def _grid_of(raster: Raster, block: Cutout) -> RasterGrid:
    geotransform = list(raster.geotransform)
    geotransform[0::3] = gdal.ApplyGeoTransform(raster.geotransform, block.left, block.top)
    return RasterGrid(raster.frame.crs, tuple(geotransform), block.columns, block.rows)


def _look(job: Job, ground: Ground, post: Post, tally: Tally, target: float, keeps_heights: bool) -> None:
    """Add one observer's views, and report what puts them in doubt."""

    def gist(view: View) -> tuple[int, int]:
        total_height = round(np.nansum(view.least_height, dtype=float)) if keeps_heights else 0
        return int(np.count_nonzero(view.clears(target))), total_height

    sea = ground.with_sea
    gists = []
    has_gap = dips = is_coarse = False
    for view in views(ground, post.observer, post.cutout, job.advance):
        with failing_clearly(Path(gettempdir())):
            has_gap |= tally.add(view)
        dips |= view.dips_below_zero
        is_coarse |= view.is_coarse
        if sea:
            gists.append(gist(view))
    if has_gap:
        post.remark(with_hint_at_water(job, tr("the terrain has a gap, which leaves open what is seen behind it")))
    if is_coarse:
        post.remark(
            tr(
                "the terrain's map is too bent here, as degrees are near a pole, so the view is coarser than its "
                "cells; shorten MAX_DISTANCE, or warp the terrain to a map of that region"
            )
        )
    if dips and sea:
        at_sea = map(gist, views(sea, post.observer, post.cutout, job.advance))
        if change := next(((dry, wet) for dry, wet in zip(gists, at_sea) if dry != wet), None):
            (dry_count, _), (wet_count, _) = change
            post.remark(sea_would_change(verdict=dry_count != wet_count))

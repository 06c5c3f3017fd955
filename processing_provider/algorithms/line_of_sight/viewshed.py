"""geodesy:viewshed"""

from __future__ import annotations

import math
from pathlib import Path
from tempfile import gettempdir

import numpy as np
from osgeo import gdal
from qgis.core import QgsGradientColorRamp, QgsRasterLayer
from qgis.PyQt.QtGui import QColor

from ....geodesy_plugin.calc.algorithms.terrain import Cutout, Doubts, ViewshedTally
from ...declaring import TERRAIN, About, Column, Quantity, Tool, declare, terrain, tr, translatable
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
from ...running.amounts import area_text, height_text, number_text
from ...writing.failures import failing_clearly
from ...writing.raster import RasterGrid, RasterOutput
from ...writing.raster_styles import colour_by_value, value_range
from .observers import Observers, Post

AREA = Column(
    "AREA",
    translatable("Visible area"),
    translatable("The true area that any observer sees, in the distance units squared."),
    Quantity.AREA,
)

_NO_HEIGHT = -9999
_DEEP_SHADOW = 100  # metres
_LOOKING = 0.02, 0.85  # its stretch of the progress bar
_MOST_CLASSES = 6
_HEIGHTS = (0, 2, 10, 30, 100, 300)
_OPACITY = 0.55


class Viewshed(ReadsTerrain, Tool):
    about = About(
        "viewshed",
        translatable("Viewshed"),
        TERRAIN,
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
            declare.height_units(in_sight=True),
            *terrain.by_row(
                declare.distance("MAX_DISTANCE", tr("Maximum distance"), reach), tr("Maximum distance field")
            ),
            declare.units(),
            *map(declare.advanced, declare.sector()),
            terrain.k_factor(tr("k-factor (7/6 for light, 4/3 for radio)"), refraction, 7 / 6),
            *terrain.surface(),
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
        posts = list(observers.posts(ground))

        viewshed = ViewshedTally(ground, [post.observer for post in posts], target, keeps_heights=keeps_heights)
        job.at_end.callback(viewshed.close)
        grid = _output_grid(raster, viewshed.block)
        no_count = np.iinfo(viewshed.count_type).max
        counts = RasterOutput(job, "OUTPUT", grid, viewshed.count_type, no_count, style=by_count)
        heights = None
        if keeps_heights:
            heights = RasterOutput(job, "MIN_HEIGHT", grid, np.float32, _NO_HEIGHT, unit.symbol, by_least_height)

        job.stage(*_LOOKING)
        with failing_clearly(Path(gettempdir())):
            doubts = viewshed.look()
        for post, own in zip(posts, doubts):
            _report(job, post, own)

        job.stage(_LOOKING[1], 1)
        area = deepest = 0.0
        has_values = False
        for tile in viewshed.tiles():
            area += viewshed.area_seen(tile)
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


def _output_grid(raster: Raster, block: Cutout) -> RasterGrid:
    geotransform = list(raster.geotransform)
    geotransform[0::3] = gdal.ApplyGeoTransform(raster.geotransform, block.left, block.top)
    return RasterGrid(raster.frame.crs, tuple(geotransform), block.columns, block.rows)


def _report(job: Job, post: Post, doubts: Doubts) -> None:
    if doubts.has_gap:
        post.remark(with_hint_at_water(job, tr("the terrain has a gap, which leaves open what is seen behind it")))
    if doubts.is_coarse:
        post.remark(
            tr(
                "the terrain's map is too bent here, as degrees are near a pole, so the view is coarser than its "
                "cells; shorten MAX_DISTANCE, or warp the terrain to a map of that region"
            )
        )
    if doubts.shows_sea:
        post.remark(
            tr(
                "terrain below 0 lies in view, and was taken for dry land; "
                "set WATER_LEVEL to 0 for the sea, or below the ground for dry land"
            )
        )
    elif doubts.sea_changes_heights:
        post.remark(sea_would_change(verdict=False))


def by_count(layer: QgsRasterLayer) -> None:
    """Tint what is seen, more deeply the more observers see it. What is hidden is only dimmed."""
    most = max(int(value_range(layer)[1]), 1)
    tops = np.linspace(0, most, min(most, _MOST_CLASSES) + 1).round().astype(int).tolist()
    labels = [str(top) if top == below + 1 else f"{below + 1} \u2013 {top}" for below, top in zip(tops, tops[1:])]
    seen = zip([*tops[1:-1], math.inf], _tints("#ffc400", "#c1121f", len(labels)), labels if most > 1 else [tr("Seen")])
    colour_by_value(layer, [(0, QColor(0, 0, 0, 35), tr("Hidden")), *seen], blend=False)


def by_least_height(layer: QgsRasterLayer) -> None:
    labels = [*(f"≤ {number_text(top, 0)}" for top in _HEIGHTS), f"> {number_text(_HEIGHTS[-1], 0)}"]
    tints = _tints("#ffe14d", "#2b2a7a", len(labels))
    colour_by_value(layer, list(zip([*_HEIGHTS, math.inf], tints, labels)), blend=False)


def _tints(first: str, last: str, count: int) -> list[QColor]:
    ends = [QColor(first), QColor(last)]
    for colour in ends:
        colour.setAlphaF(_OPACITY)
    ramp = QgsGradientColorRamp(*ends)
    return [ramp.color(share) for share in np.linspace(0, 1, count)]

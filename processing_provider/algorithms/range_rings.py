"""geodesy:rangerings"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc.algorithms.rings import Sectors, draw_sectors
from ...geodesy_plugin.calc.support import Floats, expand_in_blocks, sector_width, wrap_azimuth
from ..declaring import DRAWING, About, Column, Quantity, Tool, declare, tr, translatable
from ..geometry import OutputMap
from ..reading import PointBatch, Source, values
from ..running import Job
from ..running.compass import Compass
from ..support import INTEGER
from ..writing import Output, styles

COLUMNS = (
    Column("ring", translatable("Ring"), translatable("The ring's number, from 1."), type=INTEGER),
    Column(
        "radius", translatable("Radius"), translatable("The ring's radius, in the distance units."), Quantity.LENGTH
    ),
)

_RINGS_AT_ONCE = 20_000


class RangeRings(Tool):
    about = About(
        "rangerings",
        translatable("Range rings and sectors"),
        DRAWING,
        translatable(
            "buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole, pacific, proximity, kilometer"
        ),
        translatable(
            "Draws the area within a true distance of each point, as a circle or a sector. "
            "Rings may cross the antimeridian and hold one pole or both."
        ),
        translatable("a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_points(tr("Centres")),
            declare.data_defined(declare.distance("RADIUS", tr("Radius"), tr("Of the first ring."), needed=True)),
            declare.advanced(declare.field("RADIUS_FIELD", tr("Radius field"), tr("Used instead of the radius."))),
            declare.units(),
            declare.count("RINGS", tr("Number of rings"), tr("Ring n has n times the radius."), 1),
            *map(declare.data_defined, declare.sector()),
            declare.flag("OUTLINE", tr("Outlines only"), tr("Draws lines instead of polygons.")),
            declare.advanced(declare.max_length()),
            declare.output_crs(),
            *declare.compass(is_input=True),
            *declare.earth_model(),
            declare.output(tr("Range rings"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        ellipsoid = given.ellipsoid(source.frame.ellipsoid)
        compass = Compass(job, source.frame)
        rings = given.whole_number("RINGS", 1)
        outline = given.flag("OUTLINE")
        radii = values.required_row_values(job, source, "RADIUS", values.NUMBER)
        sector_ends = [_sector_end(job, source, name, compass) for name in ("SECTOR_FROM", "SECTOR_TO")]
        output_map, max_length = OutputMap(job, source.frame), given.max_length
        kind = source.dimensions.added_to(
            QgsWkbTypes.Type.MultiLineString if outline else QgsWkbTypes.Type.MultiPolygon
        )
        repeats = rings > 1 or source.may_be_multipoint
        output = Output.extending(job, source, COLUMNS, kind, repeats=repeats, each=rings, style=styles.range_rings)

        for batch in source.points():
            radius = radii(batch) * given.unit.metres
            centres = batch.vertices
            ends = (compass.to_true(batch, end(batch), centres.lon, centres.lat) for end in sector_ends)
            first = _first_sectors(batch, radius, *ends)
            for row, place in expand_in_blocks(np.where(batch.usable, rings, 1), _RINGS_AT_ONCE):
                sectors = replace(first[row], radius=np.where(batch.usable, first.radius, np.nan)[row] * (place + 1))
                blocks = draw_sectors(
                    ellipsoid, centres[row], sectors, output_map, max_length, as_lines=outline, source=batch.shapes
                )
                output.write_built(batch.spread(row), blocks, {"ring": place + 1, "radius": sectors.radius})


def _sector_end(job: Job, source: Source, name: str, compass: Compass) -> values.Values:
    given = job.arguments
    chosen = values.row_values(job, source, name, compass.parse, may_be_empty=True)
    if chosen is None and (given.is_set("SECTOR_FROM") or given.is_set("SECTOR_TO")):
        raise given.missing(name)
    return chosen or (lambda batch: np.full(len(batch), np.nan))


def _first_sectors(batch: PointBatch, radius: Floats, start: Floats, end: Floats) -> Sectors:
    """The innermost sector of each row, which is a whole circle if neither end is given."""
    width = np.where(np.isnan(start), 360, sector_width(start, end))
    batch.reject(np.isnan(start) != np.isnan(end), tr("the sector has only one of its two azimuths"))
    sectors = Sectors(radius, wrap_azimuth(np.nan_to_num(start)), width)
    batch.reject_each(sectors.faults())
    return sectors

"""geodesy:rangerings"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy_plugin.calc import InputError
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

_ENDS, _BEAM = ("SECTOR_FROM", "SECTOR_TO"), ("AZIMUTH", "WIDTH")
_RINGS_AT_ONCE = 20_000


class RangeRings(Tool):
    about = About(
        "rangerings",
        translatable("Range rings and sectors"),
        DRAWING,
        translatable(
            "buffer, circle, radius, range, sector, wedge, pie, antenna, date line, pole, pacific, proximity, "
            "kilometer, annulus, cell site, beam width"
        ),
        translatable(
            "Draws the area within a true distance of each point, as a circle or a sector. "
            "Rings may cross the antimeridian and hold one pole or both."
        ),
        translatable("a radius of 500 km and 3 rings give discs of 500, 1000 and 1500 km around each airport."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        cell_site = [
            declare.distance(
                "INNER_RADIUS", tr("Inner radius"), tr("What lies within it is left out of every ring."), 0
            ),
            declare.azimuth("AZIMUTH", tr("Beam azimuth"), tr("The middle of a sector that is given by its width.")),
            declare.azimuth("WIDTH", tr("Beam width"), tr("The whole angle of the sector, half of it to each side.")),
        ]
        return [
            declare.input_points(tr("Centres")),
            declare.data_defined(declare.distance("RADIUS", tr("Radius"), tr("Of the first ring."), needed=True)),
            declare.advanced(declare.field("RADIUS_FIELD", tr("Radius field"), tr("Used instead of the radius."))),
            declare.units(),
            declare.count("RINGS", tr("Number of rings"), tr("Ring n has n times the radius."), 1),
            *map(declare.data_defined, declare.sector()),
            *(declare.added(declare.advanced(declare.data_defined(each))) for each in cell_site),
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
        inner_radii = values.row_values(job, source, "INNER_RADIUS", values.NUMBER, may_be_empty=True)
        angles = _SectorAngles(job, source, compass)
        output_map, max_length = OutputMap(job, source.frame), given.max_length
        kind = source.dimensions.added_to(
            QgsWkbTypes.Type.MultiLineString if outline else QgsWkbTypes.Type.MultiPolygon
        )
        repeats = rings > 1 or source.may_be_multipoint
        output = Output.extending(job, source, COLUMNS, kind, repeats=repeats, each=rings, style=styles.range_rings)

        for batch in source.points():
            radius = radii(batch) * given.unit.metres
            inner_radius = (
                np.nan_to_num(inner_radii(batch)) * given.unit.metres if inner_radii else np.zeros(len(batch))
            )
            centres = batch.vertices
            first = Sectors(radius, *angles.read(batch), inner_radius)
            batch.reject_each(first.faults())
            for row, place in expand_in_blocks(np.where(batch.usable, rings, 1), _RINGS_AT_ONCE):
                sectors = replace(first[row], radius=np.where(batch.usable, first.radius, np.nan)[row] * (place + 1))
                blocks = draw_sectors(
                    ellipsoid, centres[row], sectors, output_map, max_length, as_lines=outline, source=batch.shapes
                )
                output.write_built(batch.spread(row), blocks, {"ring": place + 1, "radius": sectors.radius})


class _SectorAngles:
    """Where each row's sector begins and how wide it is: from its two ends, or from its middle and its width."""

    def __init__(self, job: Job, source: Source, compass: Compass) -> None:
        given, self._compass = job.arguments, compass
        ends, beam = ([name for name in names if given.is_set(name)] for names in (_ENDS, _BEAM))
        if ends and beam:
            raise InputError(
                "{one} and {other} are two ways to give the sector. Leave one of them empty.",
                one=given.label(ends[0]),
                other=given.label(beam[0]),
            )
        self._is_beam = bool(beam)
        self._readers = []
        for name in _BEAM if beam else _ENDS if ends else ():
            if (reader := values.row_values(job, source, name, compass.parse, may_be_empty=True)) is None:
                raise given.missing(name)
            self._readers.append(reader)

    def read(self, batch: PointBatch) -> tuple[Floats, Floats]:
        """The true azimuths and the widths, in degrees. A row with neither value is a whole circle."""
        first, second = [read(batch) for read in self._readers] or np.full((2, len(batch)), np.nan)
        to_true = partial(self._compass.to_true, batch, lon=batch.vertices.lon, lat=batch.vertices.lat)
        start: Floats
        if self._is_beam:
            width = self._compass.degrees(second)
            is_whole = np.abs(width - 360) < 1e-9
            batch.reject(
                (np.isnan(first) != np.isnan(width)) & ~is_whole, tr("the beam lacks its azimuth or its width")
            )
            batch.reject((width > 360) & ~is_whole, tr("the beam is wider than a full circle"))
            start = np.where(is_whole, 0, to_true(first) - width / 2)
            width = np.where(is_whole | np.isnan(width), 360, width)
        else:
            start, end = to_true(first), to_true(second)
            batch.reject(np.isnan(start) != np.isnan(end), tr("the sector has only one of its two azimuths"))
            width = np.where(np.isnan(start), 360, sector_width(start, end))
        return wrap_azimuth(np.nan_to_num(start)), width

"""geodesy:sightline"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy_plugin.calc import Geodesic, Points
from ....geodesy_plugin.calc.algorithms.terrain import Ground
from ....geodesy_plugin.calc.geometry import Lines, Vertices
from ...declaring import TERRAIN, About, Tool, declare, terrain, tr, translatable
from ...geometry import OutputMap
from ...reading import PointBatch, frame_for_places, place_frame, require_place, typed_place
from ...reading.terrain import ReadsTerrain, announce_ground, read_height
from ...running import Job
from ...running.amounts import height_text, length_text, number_text
from ...running.units import Units
from ...writing import Output
from . import links
from .verdicts import BLOCKED, GRAZING, UNKNOWN, least_height_text, links_by_verdict, verdict_of

NUMBERS = tuple(
    replace(column, name=column.name.upper()) for column in links.COLUMNS if column.name in ("clear", "clearance")
)


class Sightline(ReadsTerrain, Tool):
    about = About(
        "sightline",
        translatable("Line of sight between two points"),
        TERRAIN,
        translatable("sightline, intervisibility, visibility, radio link, Fresnel zone, mast, path profile, DEM, LOS"),
        translatable(
            "Finds whether two places that are clicked or typed see each other over the terrain, and which masts "
            "would do. It allows for the Earth's curvature, for refraction and for the Fresnel zone."
        ),
        translatable("over level ground, a mast of 10 m sees one 30 km away if that is 17 m high."),
        links.COLUMNS,
        NUMBERS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.place("START", tr("Start")),
            declare.place("END", tr("End")),
            terrain.raster(optional=False),
            links.mast("START_HEIGHT", tr("Start height")),
            links.mast("END_HEIGHT", tr("End height")),
            declare.height_units(in_sight=True),
            links.frequency(),
            links.refraction(),
            *terrain.surface(),
            declare.units(),
            declare.output_crs(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Line of sight"), declare.LINES),
            links.profile(tr("Profile"), tr("A page with a chart of ground, ray and Fresnel zone."), by_default=True),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        frame = frame_for_places(job)
        first = typed_place(job, "START", frame)
        batch = typed_place(job, "END", frame)
        radio = links.RadioLinks(job, frame, self.displayName(), grid=place_frame(job, "START"))
        start = _antenna(job, radio.ground, first, "START_HEIGHT")
        end = _antenna(job, radio.ground, batch, "END_HEIGHT")
        batch.problems.subject = self.displayName()  # From here on, its faults are those of the whole line.
        kind = QgsWkbTypes.Type.MultiLineString
        output = Output(job, links.COLUMNS, geometry=kind, crs=frame.crs, rows=1, style=links_by_verdict)

        megahertz = np.array([given.number("FREQUENCY") if given.is_set("FREQUENCY") else np.nan])
        results = radio.check(batch, start, end, megahertz, lambda row: None)
        require_place(batch)
        builder = OutputMap(job, frame).builder(Geodesic(radio.ellipsoid), given.max_length)
        line = Lines.between(Vertices.at(start.lon, start.lat), Vertices.at(end.lon, end.lat))
        output.write_built(batch, builder.connect(line, 1), results)
        require_place(batch)

        found = {name: values.item() for name, values in results.items()}
        for number in NUMBERS:
            job.give_number(number.name, found[number.name.lower()] / number.divisor(given.units))
        job.log.answer(_verdict(found, given.units))
        for sentence in _heights_that_clear(found, given.units):
            job.log.answer(sentence)


def _antenna(job: Job, ground: Ground, place: PointBatch, mast: str) -> Points:
    announce_ground(job, ground, place)
    return Points.at(place.vertices.lon, place.vertices.lat, read_height(job, mast))


def _verdict(found: dict[str, float], units: Units) -> str:
    verdict = verdict_of(found["clear"], found["fresnel"])
    facts = {
        "length": length_text(found["distance"], units),
        "height": height_text(abs(found["clearance"]), units),
        "distance": length_text(found["obst_dist"], units),
    }
    if verdict == BLOCKED:
        return tr(
            "Blocked: the ground rises {height} above the line of {length}, at {distance} from the start.", **facts
        )
    if verdict == UNKNOWN:
        return tr("Unknown: the line of {length} clears the known ground by {height}, but some is missing.", **facts)
    if verdict == GRAZING:
        return tr(
            "Grazing: the line of {length} clears the ground by {height}, but by only {radii} of the Fresnel radius.",
            radii=number_text(math.floor(100 * found["fresnel"]) / 100, 2),
            **facts,
        )
    return tr("Clear: the line of {length} stays at least {height} above the ground.", **facts)


def _heights_that_clear(found: dict[str, float], units: Units) -> Iterator[str]:
    if not math.isnan(start := found["min_start"]):
        yield tr("With the end as it is, the start needs a height of {height}.", height=least_height_text(start, units))
    if not math.isnan(end := found["min_end"]):
        yield tr("With the start as it is, the end needs a height of {height}.", height=least_height_text(end, units))
    if math.isnan(start + end):
        yield tr("An antenna on the ground has no free Fresnel zone, however high the other one is.")

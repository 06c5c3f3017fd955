"""The matrix's parameters, and the pairing of its points."""

from __future__ import annotations

import numpy as np

from ....geodesy_plugin.calc import Method, Ruler
from ....geodesy_plugin.calc.algorithms.nearest import Pairing
from ...declaring import MEASURING, About, Tool, declare, tr, translatable
from ...reading import NamedPoints, Source
from ...reading.copies import Copies
from ...running import Job
from ...running.compass import Compass
from ...storage.same_layer import is_one_layer
from .layouts import COLUMNS, CellLayout, Layout, LineLayout, PairLayout, SummaryLayout

ONE_ROW_PER_PAIR, ONE_COLUMN_PER_TARGET, SUMMARY = range(3)


class DistanceMatrix(Tool):
    about = About(
        "distancematrix",
        translatable("Distance and azimuth matrix"),
        MEASURING,
        translatable(
            "distance, bearing, azimuth, great circle, haversine, vincenty, nearest, closest, neighbour, neighbor, "
            "hub, rhumb, OD matrix, nautical, Luftlinie, proximity, kilometer"
        ),
        translatable(
            "Finds the distance and azimuths from each point to each target, or to the truly nearest ones. "
            "The distance limit and the sector apply before the nearest are chosen, and ties go to the earlier target."
        ),
        translatable("from (0 0) to (1 0) on WGS 84 it is 111319.491 m, at azimuth 90 and back azimuth 270."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_points(tr("Input points")),
            declare.id_field("INPUT_FIELD", tr("Input id field")),
            declare.layer(
                "TARGET",
                tr("Target points"),
                tr("Without targets, each input point is paired with all the others."),
                declare.POINTS,
                optional=True,
            ),
            declare.id_field("TARGET_FIELD", tr("Target id field"), "TARGET"),
            declare.choice(
                "MATRIX_TYPE",
                tr("Layout"),
                tr("With one column per target, the cell of a pair that is left out is NULL."),
                [tr("One row per pair"), tr("One column per target"), tr("Summary for each input point")],
            ),
            declare.count(
                "NEAREST_POINTS", tr("Only the nearest targets"), tr("How many to keep for each point; 0 keeps all."), 0
            ),
            declare.advanced(
                declare.distance(
                    "MAX_DISTANCE",
                    tr("Maximum distance"),
                    tr("Only targets within this distance. 0 keeps only those at the same place."),
                )
            ),
            declare.advanced(declare.distance_method()),
            declare.units(),
            declare.flag("DRAW_LINES", tr("Draw lines"), tr("With one row per pair, gives each pair its path.")),
            declare.advanced(
                declare.choice(
                    "CELL_VALUE",
                    tr("Cell value"),
                    tr("What the cells hold, with one column per target."),
                    [tr("Distance"), tr("Azimuth")],
                )
            ),
            *map(declare.advanced, [*declare.sector(), declare.max_length()]),
            declare.output_crs(),
            *declare.compass(),
            declare.height_units(),
            *declare.earth_model(),
            declare.output(tr("Distance matrix"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT", "INPUT_FIELD")
        ruler = Ruler(given.ellipsoid(source.frame.ellipsoid), Method(given.option("METHOD")))
        nearest = given.whole_number("NEAREST_POINTS", 0)
        max_distance = given.length("MAX_DISTANCE", may_be_zero=True)
        compass = Compass(job, source.frame)
        sector = _sector(job, compass)

        job.stage(0, 0.05)
        target = Source(job, "TARGET", "TARGET_FIELD") if given.is_set("TARGET") else source
        if ruler.method == Method.THROUGH_SPACE:
            for layer in dict.fromkeys([source, target]):
                layer.announce_heights()
        copies = Copies(source, target)
        targets = NamedPoints.gather(copies.of_targets(target.points(source.frame)))
        pairing = Pairing(ruler, targets.points, nearest, max_distance, sector, compass.north)
        layout = _layout(job)(job, source, target, targets, pairing, compass)

        job.stage(0.05, 1)
        if target is source:
            for block in pairing.blocks(targets.points, own_row=np.arange(len(targets))):
                layout.write(targets, block)
            return
        for origins in map(NamedPoints.from_batch, copies.of_input(source.points())):
            for block in pairing.blocks(origins.points):
                layout.write(origins, block)
        # A whole matrix has its diagonal of zeros in plain sight. The nearest and a summary hide it.
        hides_zeros = (nearest or given.option("MATRIX_TYPE") == SUMMARY) and sector is None
        if hides_zeros and (copies.are_found or is_one_layer(job, "INPUT", "TARGET")):
            doubt = tr(
                "The targets repeat the input's own points, so these find themselves, at distance 0. "
                "To pair each with the others only, leave {parameter} empty.",
                parameter=given.label("TARGET"),
            )
            job.log.warn(doubt)


def _sector(job: Job, compass: Compass) -> tuple[float, float] | None:
    names = "SECTOR_FROM", "SECTOR_TO"
    if not any(map(job.arguments.is_set, names)):
        return None
    start, end = compass.degrees(np.array([job.arguments.number(name, compass.parse) for name in names]))
    return start, end


def _layout(job: Job) -> type[Layout]:
    given = job.arguments
    kind = given.option("MATRIX_TYPE")
    if kind == ONE_ROW_PER_PAIR:
        return LineLayout if given.flag("DRAW_LINES") else PairLayout
    if given.flag("DRAW_LINES"):
        job.log.warn(tr("Lines are drawn only with one row per pair."))
    return CellLayout if kind == ONE_COLUMN_PER_TARGET else SummaryLayout

"""The join's parameters, and the search for each batch's neighbours."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterField

from ....geodesy_plugin.calc.algorithms.nearest import Index
from ...declaring import PROXIMITY, About, Tool, declare, tr, translatable
from ...reading import Source
from ...reading.copies import Copies
from ...running import Job
from ...running.problems import ProblemCounts
from ...storage.same_layer import is_one_layer
from .doubts import doubts_about
from .rows import COLUMNS, LINE_COLUMNS, JoinedRows
from .targets import Targets


class JoinByNearest(Tool):
    about = About(
        "nearest",
        translatable("Join by true nearest"),
        PROXIMITY,
        translatable(
            "nearest, closest, neighbour, join, distance to coast, cross track, shortest line, snap, chainage, "
            "proximity, kilometer"
        ),
        translatable(
            "Finds the nearest points, lines or polygons to each feature, along the surface, and copies their fields. "
            "The distance is 0 where two features touch or one is inside the other, and ties go to the earlier target."
        ),
        translatable("(5.5 52) is 23767.724 m from the line (5 52, 6 51.4), on its left."),
        (*COLUMNS, *LINE_COLUMNS),
    )

    def parameters(self) -> list[declare.Parameter]:
        fields = QgsProcessingParameterField(
            "FIELDS_TO_COPY",
            tr("Fields to copy"),
            parentLayerParameterName="INPUT_2",
            allowMultiple=True,
            optional=True,
        )
        return [
            declare.layer(
                "INPUT",
                tr("Input features"),
                tr("In any CRS. A multipart feature counts as one."),
                declare.ANY_GEOMETRY,
            ),
            declare.layer(
                "INPUT_2",
                tr("Targets"),
                tr("If this is the input layer, a feature is not its own neighbour."),
                declare.ANY_GEOMETRY,
            ),
            declare.described(fields, tr("From the targets. All of them when none is chosen.")),
            declare.advanced(
                declare.text("PREFIX", tr("Prefix for copied fields"), tr("Tells them from the input's own fields."))
            ),
            declare.count("NEIGHBORS", tr("Neighbours"), tr("How many of the nearest targets get a row each."), 1),
            declare.distance(
                "MAX_DISTANCE",
                tr("Maximum distance"),
                tr("Only targets within this distance. 0 keeps those that touch."),
            ),
            declare.units(),
            declare.advanced(
                declare.flag(
                    "DISCARD_NONMATCHING",
                    tr("Leave out features without a neighbour"),
                    tr("Otherwise such a feature keeps one row, with NULLs."),
                )
            ),
            declare.flag(
                "TO_BOUNDARY",
                tr("Measure to the outlines of target polygons"),
                tr("From inside too, as for the distance to a coast or a border."),
            ),
            declare.choice(
                "GEOMETRY",
                tr("Geometry of the result"),
                tr("The connecting line is the shortest geodesic between the two features."),
                [tr("The input's"), tr("The nearest point on the target"), tr("The connecting line")],
            ),
            declare.advanced(declare.max_length()),
            declare.edges(),
            declare.output_crs(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Nearest"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        other = Source(job, "INPUT_2")
        ellipsoid = given.ellipsoid(source.frame.ellipsoid)
        to_boundary = given.flag("TO_BOUNDARY")
        wanted = given.whole_number("NEIGHBORS", 1)
        limit = given.length("MAX_DISTANCE", may_be_zero=True)
        if is_own := is_one_layer(job, "INPUT", "INPUT_2"):
            job.log.inform(tr("Both layers are the same, so a feature is not its own neighbour."))
            if other.count == source.count:
                other.problems = ProblemCounts(other.name)  # Its problems are reported once, as the input's.

        if source.dimensions.z or other.dimensions.z:
            job.log.inform(tr("Z is not used: distances are along the surface."))

        job.stage(0, 0.1)
        copies = Copies(source, other)
        targets = Targets.read(job, other, copies.of_targets(other.shapes()), source.frame, ellipsoid)
        each = min(wanted, len(targets.ids) - is_own) if limit is None else 0
        rows = JoinedRows(job, source, targets, ellipsoid, each=each, repeats=wanted > 1)

        job.stage(0.1, 0.2)
        index = Index(targets.features, to_boundary=to_boundary)
        doubts = list(doubts_about(job, targets, source.frame, to_boundary=to_boundary))
        job.stage(0.2, 1)
        for batch in copies.of_input(source.shapes()):
            rows.begin(batch)
            own = targets.rows_of(batch.ids) if is_own else None
            for found in index.blocks(
                batch.as_geometries(ellipsoid).flat(), wanted, np.inf if limit is None else limit, own
            ):
                rows.write(batch, found)
                for kind in doubts:
                    kind.note(batch, found.neighbours)
        for kind in doubts:
            kind.tell()
        if copies.are_found and not is_own:
            doubt = tr(
                "The targets repeat the input's own features, so these find themselves, at distance 0. "
                "To leave them out, choose the very same layer for both."
            )
            job.log.warn(doubt)
        if rows.unmatched:
            job.log.inform(tr("Features without a neighbour: {count}.", count=rows.unmatched))

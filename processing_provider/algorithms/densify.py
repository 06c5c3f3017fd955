"""geodesy:densify"""

from __future__ import annotations

import numpy as np

from ...geodesy_plugin.calc import Method, Ruler
from ...geodesy_plugin.calc.algorithms.densify import densify, edge_tolerance
from ..declaring import DRAWING, About, Tool, declare, tr, translatable
from ..geometry import OutputMap, built_type
from ..reading import Source
from ..reading.edges import with_hint_at_edges
from ..running import Job
from ..writing import Output


class Densify(Tool):
    about = About(
        "densify",
        translatable("Densify along geodesics"),
        DRAWING,
        translatable(
            "great circle, geodesic, rhumb, antimeridian, date line, split, pole, flight path, segmentize, pacific"
        ),
        translatable(
            "Adds vertices so that lines and polygon edges follow their true paths, and cuts them at the edge of the "
            "map. The original vertices are kept, Z and M are interpolated by distance, and a ring encloses its "
            "smaller side."
        ),
        translatable("the line (170 10, -170 10) becomes two parts that meet the antimeridian at latitude 10.152081."),
    )

    def parameters(self) -> list[declare.Parameter]:
        return [
            declare.input_lines_or_polygons(),
            declare.path_method(),
            declare.max_length(),
            declare.distance(
                "MAX_DEVIATION",
                tr("Maximum deviation"),
                tr(
                    "Adds only the vertices needed to keep the line, drawn straight in the output's CRS, within this "
                    "distance of the true path. If a segment length is set too, both hold."
                ),
            ),
            declare.units(),
            declare.flag(
                "SPLIT",
                tr("Cut at the map edge"),
                tr("Otherwise longitudes run on without a jump, as in 170, 180, 190."),
                default=True,
            ),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Densified"), declare.ANY_GEOMETRY),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        frame = source.frame
        deviation = given.length("MAX_DEVIATION")
        split = given.flag("SPLIT")
        path = Ruler(given.ellipsoid(frame.ellipsoid), Method(given.option("METHOD"))).path
        max_length = np.inf if deviation and not given.is_set("MAX_LENGTH") else given.max_length
        output_map = OutputMap(job, frame)
        if not split and output_map.frame.has_outline:
            job.log.warn(tr("Coordinates cannot run on past the edge of this projection, so lines are cut there."))
        output = Output.extending(job, source, (), built_type(source))

        remark = with_hint_at_edges(job, tr("the polygon crossed or touched itself and was made valid"))
        for batch in source.lines(tolerance=edge_tolerance(path, max_length, deviation)):
            batch.reject_strays(source.kind)
            lines = batch.as_geometries(path.ellipsoid)
            for built in densify(lines, output_map, max_length, deviation, path=path, split=split, source=batch.shapes):
                batch.report(np.array(sorted(built.repaired), dtype=np.int64), remark, still_used=True)
                output.write_built(batch, [built], {})

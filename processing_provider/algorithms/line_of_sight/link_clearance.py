"""geodesy:linkclearance"""

from __future__ import annotations

from collections import Counter
from typing import Callable

import numpy as np
from qgis.core import QgsFeature

from ....geodesy_plugin.calc import Geodesic, Points
from ....geodesy_plugin.calc.algorithms.terrain import Hops, link_verdicts
from ....geodesy_plugin.calc.geometry import Lines
from ....geodesy_plugin.calc.support import Bools, Ints
from ...declaring import TERRAIN, About, Column, Tool, declare, terrain, tr, translatable
from ...geometry import KeptGeometries, OutputMap
from ...geometry.kept import built_type
from ...reading import Batch, Source, values
from ...reading.terrain import ReadsTerrain, heights_above_ground
from ...running import Job
from ...running.amounts import number_text
from ...support.compat import INTEGER, TEXT, as_text, has_type
from ...writing import Output
from . import links
from .verdicts import VERDICTS, links_by_verdict

HOP = Column(
    "hop", translatable("Hop"), translatable("With a link for each segment: its number, from 1."), type=INTEGER
)


class LinkClearance(ReadsTerrain, Tool):
    about = About(
        "linkclearance",
        translatable("Radio link over terrain"),
        TERRAIN,
        translatable("line of sight, Fresnel zone, microwave, antenna, mast, path profile, intervisibility, DEM, WLAN"),
        translatable(
            "Finds whether the ray between two antennas clears the ground, and by how much. "
            "It allows for the Earth's curvature, for refraction and for the Fresnel zone."
        ),
        translatable("over level ground, two masts of 10 m see each other up to 26 km apart."),
        (*links.COLUMNS, HOP),
    )

    def parameters(self) -> list[declare.Parameter]:
        name = tr("Names each link in the profile. Without it, the layer's display field is used if it holds text.")
        per_segment = tr("Each segment is a link of its own. Inner vertices carry masts of the end height.")
        page = tr("A page with a chart of ground, ray and Fresnel zone for the first 100 links.")
        return [
            declare.layer("INPUT", tr("Links"), tr("Each line runs from its first vertex to its last."), declare.LINES),
            terrain.raster(optional=False),
            *terrain.by_row(links.mast("START_HEIGHT", tr("Start height")), tr("Start height field")),
            *terrain.by_row(links.mast("END_HEIGHT", tr("End height")), tr("End height field")),
            declare.height_units(in_sight=True),
            *terrain.by_row(links.frequency(), tr("Frequency field")),
            links.refraction(),
            *terrain.surface(),
            declare.added(declare.flag("PER_SEGMENT", tr("A link for each segment"), per_segment)),
            declare.units(),
            declare.advanced(declare.field("NAME_FIELD", tr("Name field"), name)),
            declare.output_crs(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Radio links"), declare.LINES),
            links.profile(tr("Profiles"), page, by_default=False),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT", "NAME_FIELD")
        per_segment = job.arguments.flag("PER_SEGMENT")
        radio = links.RadioLinks(job, source.frame, tr("Link profiles: {layer}", layer=source.name))
        masts = [heights_above_ground(job, source, name) for name in ("START_HEIGHT", "END_HEIGHT")]
        frequencies = values.row_values(job, source, "FREQUENCY", values.NUMBER, may_be_empty=True)
        if source.dimensions.z:
            job.log.inform(tr("The antennas stand above the terrain. The lines' Z is not used."))
        name_field = _name_field(source)
        path = Geodesic(radio.ellipsoid)
        output_map = OutputMap(job, source.frame)
        kept = KeptGeometries(job, source, path)
        columns = [*links.COLUMNS, *([HOP] if per_segment else [])]
        kind = built_type(source) if per_segment else kept.type
        output = Output.extending(job, source, columns, kind, repeats=per_segment, style=links_by_verdict)

        tally: Counter[int] = Counter()
        for batch in source.lines():
            batch.reject_strays(source.kind)
            if per_segment:
                batch.reject(_have_arcs(batch), tr("the line has an arc, which is no segment"))
            first_mast, mast = (heights(batch) for heights in masts)
            megahertz = frequencies(batch) if frequencies else np.full(len(batch), np.nan)
            lines = batch.lines
            hops = (Hops.per_segment if per_segment else Hops.end_to_end)(lines, len(batch))
            rows = batch.spread(hops.feature) if per_segment else batch
            start_mast = np.where(hops.begins_part, first_mast[hops.feature], mast[hops.feature])
            first, last = hops.ends(lines.vertices)
            start, end = Points(first[0], first[1], start_mast), Points(last[0], last[1], mast[hops.feature])
            results = radio.check(rows, start, end, megahertz[hops.feature], _namer(rows, name_field, hops))
            if per_segment:
                _doubt_added_vertices(rows, hops.straight_on(path, start, end))
                builder = output_map.builder(path, job.arguments.max_length, source=batch.shapes)
                output.write_built(rows, builder.connect(hops.lines(lines), len(rows)), results | {"hop": hops.number})
            else:
                _doubt_detours(batch, path, lines)
                output.write_features(batch, np.arange(len(batch)), results, kept.of(batch))
            tally.update(link_verdicts(results["clear"], results["fresnel"])[rows.usable].tolist())
        counts = (f"{tr(VERDICTS[index].label)}: {number_text(count, 0)}." for index, count in sorted(tally.items()))
        if tally:
            job.log.answer(" ".join(counts))


def _have_arcs(batch: Batch) -> Bools:
    geometries = map(QgsFeature.geometry, batch.features)
    return np.array([not each.isNull() and each.constGet().hasCurvedSegments() for each in geometries])


def _doubt_added_vertices(rows: Batch, hops: Ints) -> None:
    doubt = tr(
        "a mast stands on a vertex that lies exactly on the way, and may only have been added to draw the line; "
        "without PER_SEGMENT the line is one link"
    )
    rows.report(hops[rows.usable[hops]], doubt, still_used=True)


def _doubt_detours(batch: Batch, path: Geodesic, lines: Lines) -> None:
    doubt = tr(
        "the line has bends or separate parts, which a link from its first vertex to its last does not follow; "
        "set PER_SEGMENT to check each segment"
    )
    batch.report(Hops.detours(path, lines, len(batch)), doubt, still_used=True)


def _name_field(source: Source) -> int | None:
    if (chosen := source.field_index("NAME_FIELD")) is not None:
        return chosen
    shown = source.fields.lookupField(source.facts.display_field)
    return shown if shown >= 0 and has_type(source.fields.at(shown), TEXT) else None


def _namer(rows: Batch, field: int | None, hops: Hops) -> Callable[[int], str | None]:
    """What gives the name of a row's link, if it has one."""
    names = np.full(len(rows), None) if field is None else rows.column(field)
    number = hops.number
    has_several = np.bincount(hops.feature)[hops.feature] > 1

    def name_of(row: int) -> str | None:
        name = None if names[row] is None else as_text(names[row])
        return tr("{name}, hop {number}", name=name, number=number[row]) if name and has_several[row] else name

    return name_of

"""geodesy:connectplaces"""

from __future__ import annotations

from typing import Any

import numpy as np

from ....geodesy_plugin.calc import Points
from ...declaring import DRAWING, About, Tool, declare, tr, translatable
from ...declaring.common_columns import COURSE
from ...reading import Batch, Source, values
from ...running import Job
from ...running.compass import Compass
from ...support import as_text
from .lines import Connections

Gazetteer = dict[str, set[tuple[float, float]]]

_CODE = "iata|code|icao|airport|port|name|id"
_PLACE = _CODE.replace("|", ";")
_START = f"(from|origin|source|src|start)([_ ]?({_CODE}))?"
_END = f"(to|destination|dest|dst|end|target)([_ ]?({_CODE}))?"


class ConnectPlaces(Tool):
    about = About(
        "connectplaces",
        translatable("Lines between places"),
        DRAWING,
        translatable(
            "origin, destination, OD matrix, flow, desire lines, hub lines, airport codes, flight routes, pacific"
        ),
        translatable(
            "Draws the true path between the two places that each row of a table names. "
            "The places are looked up in a point layer, and the lines are in that layer's CRS."
        ),
        translatable("a table with LHR and JFK in a row, and a layer of airports, become a map of flight routes."),
        COURSE,
    )

    def parameters(self) -> list[declare.Parameter]:
        hint = tr("Names match as text, without the spaces around them. Capitals matter.")
        return [
            declare.layer("INPUT", tr("Table of connections"), tr("One row for each line."), declare.TABLE),
            declare.field("FROM_FIELD", tr("Start name field"), hint, optional=False, suggest=_START),
            declare.field("TO_FIELD", tr("End name field"), hint, optional=False, suggest=_END),
            declare.layer("PLACES", tr("Places"), tr("Points in any CRS, each with its own name."), declare.POINTS),
            declare.field("PLACES_FIELD", tr("Place name field"), hint, of="PLACES", optional=False, suggest=_PLACE),
            declare.path_method(),
            declare.units(),
            declare.advanced(declare.max_length()),
            declare.output_crs(),
            *declare.compass(),
            *declare.earth_model(),
            declare.output(tr("Lines"), declare.LINES),
        ]

    def execute(self, job: Job) -> None:
        source = Source(job, "INPUT")
        places = Source(job, "PLACES", "PLACES_FIELD")
        fields = [values.required_field(job, source, name) for name in ("FROM_FIELD", "TO_FIELD")]
        frame = places.frame
        output = Connections(job, frame, job.arguments.ellipsoid(frame.ellipsoid), Compass(job, frame), source)

        job.stage(0, 0.1)
        gazetteer = _gazetteer(places, values.required_field(job, places, "PLACES_FIELD"))
        job.stage(0.1, 1)
        for batch in source.rows():
            output.write(batch, *(_look_up(batch, source, field, gazetteer) for field in fields))


def _gazetteer(places: Source, field: int) -> Gazetteer:
    gazetteer: Gazetteer = {}
    for batch in places.points():
        usable = batch.vertices[batch.usable]
        for name, lon, lat in zip(batch.column(field)[batch.usable], usable.lon.tolist(), usable.lat.tolist()):
            gazetteer.setdefault(_key(name), set()).add((lon, lat))
    return gazetteer


def _look_up(batch: Batch, source: Source, field: int, gazetteer: Gazetteer) -> Points:
    names = np.array(list(map(_key, batch.column(field))), dtype=object)
    title = source.fields.at(field).name()
    found = [gazetteer.get(name, set()) for name in names]
    matches = np.array(list(map(len, found)))
    batch.reject(names == "", tr("'{name}' is empty", name=title))
    for lost, cause in (
        (matches == 0, tr("the name in '{field}' is not among the places", field=title)),
        (matches > 1, tr("the name in '{field}' stands for more than one place", field=title)),
    ):
        rows = np.flatnonzero(lost & batch.usable)
        batch.problems.add(cause, len(rows), (f"{batch.names[row]} '{names[row]}'" for row in rows))
        batch.usable[rows] = False
    return Points.at(*np.array([next(iter(each), (np.nan, np.nan)) for each in found]).T)


def _key(value: Any) -> str:
    """A name as it is looked up. A whole number is the same in a real field as in an integer or text one."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else as_text(value).strip()

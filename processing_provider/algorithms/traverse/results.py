"""What a traverse gives: a line for each leg, its outline, and its numbers."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....geodesy_plugin.calc.algorithms.traverse import (
    Traverse,
    enclosed_area,
    leg_lines,
    leg_vertex_counts,
    outline,
)
from ...crs import Frame
from ...declaring import Column, Quantity, tr, translatable
from ...geometry import OutputMap, encloses_nothing
from ...reading import Batch
from ...reading.places import in_crs_of_place, with_hemispheres
from ...running import Job
from ...running.amounts import area_text, azimuth_text, length_text, number_text
from ...support import INTEGER, TEXT
from ...writing import Output
from ...writing.showing.labels import Placement, label
from .field_book import FieldBook

COLUMNS = (
    Column("leg", translatable("Leg"), translatable("The leg's number, from 1."), type=INTEGER),
    Column(
        "distance",
        translatable("Distance"),
        translatable("On the ground and as adjusted. For a curve, its chord."),
        Quantity.LENGTH,
    ),
    Column(
        "azimuth",
        translatable("Azimuth"),
        translatable("As adjusted, from the same north and meridian as those given."),
        Quantity.AZIMUTH,
    ),
    Column("end_lon", translatable("End longitude"), translatable("Of the leg's end, on WGS 84."), Quantity.ANGLE),
    Column("end_lat", translatable("End latitude"), translatable("Of the leg's end, on WGS 84."), Quantity.ANGLE),
    Column(
        "arc", translatable("Arc"), translatable("The length of a curve. NULL for a straight leg."), Quantity.LENGTH
    ),
    Column("given_az", translatable("Given bearing"), translatable("As it was written."), type=TEXT),
    Column(
        "given_dist", translatable("Given distance"), translatable("As it was written, with any radius."), type=TEXT
    ),
    Column("end_x", translatable("End x"), translatable("Of the leg's end, in the CRS in which the start was given.")),
    Column("end_y", translatable("End y"), translatable("Of the leg's end, in the CRS in which the start was given.")),
    Column("remark", translatable("Remark"), translatable("The words after a call, such as its monument."), type=TEXT),
)
NUMBERS = (
    Column(
        "LENGTH", translatable("Length"), translatable("Of all legs as given, round their curves."), Quantity.LENGTH
    ),
    Column(
        "MISCLOSURE",
        translatable("Misclosure"),
        translatable("From the known end to the computed one, before any adjustment."),
        Quantity.LENGTH,
    ),
    Column(
        "MISCLOSURE_AZIMUTH",
        translatable("Azimuth of the misclosure"),
        translatable("At the known end, towards the computed one."),
        Quantity.AZIMUTH,
    ),
    Column("PRECISION", translatable("Precision, 1 in"), translatable("The length divided by the misclosure.")),
    Column("AREA", translatable("Area"), translatable("Within a closed traverse, on the ground."), Quantity.AREA),
)
_IN_OUTLINE = [replace(each, name=each.name.lower()) for each in NUMBERS if each.name != "MISCLOSURE_AZIMUTH"]

_BROWN = "#8c3b12"


class Results:
    def __init__(self, job: Job, frame: Frame, book: FieldBook) -> None:
        self._job = job
        self._book = book
        self._closed = job.arguments.flag("CLOSED")
        self._map = OutputMap(job, frame)
        self._frame = frame
        source = book.table.source if book.table else None
        has_remarks = source is not None and source.fields.lookupField("remark") >= 0
        self._problems = source.problems if source else job.problems_of(tr("Legs"))
        kinds = QgsWkbTypes.Type
        self._legs = Output(
            job,
            [column for column in COLUMNS if column.name != "remark" or not has_remarks],
            keep=source,
            geometry=kinds.MultiLineString,
            crs=frame.crs,
            rows=len(book.calls),
            style=_style_legs,
        )
        self._outline: Output | None = None
        if Output.is_wanted(job, "OUTLINE"):
            kind = kinds.MultiPolygon if self._closed else kinds.MultiLineString
            self._outline = Output(
                job, _IN_OUTLINE, geometry=kind, crs=frame.crs, style=_style_outline, parameter="OUTLINE"
            )

    def write(self, traverse: Traverse, scale: float) -> None:
        """Write everything. `scale` is the height factor."""
        job = self._job
        self._write_legs(traverse)
        length = float(self._book.calls.length.sum())
        misclosure = traverse.misclosure
        numbers = {
            "LENGTH": length,
            "MISCLOSURE": misclosure.distance,
            "MISCLOSURE_AZIMUTH": misclosure.azimuth,
            "PRECISION": misclosure.precision(length),
            "AREA": self._area(traverse) / scale**2 if self._closed else math.nan,
        }
        for column in NUMBERS:
            job.give_number(column.name, float(numbers[column.name] / column.divisor(job.arguments.units)))
        if self._outline:
            self._write_outline(self._outline, traverse, numbers)
        job.log.answer(" ".join(_sentences(job, traverse, numbers)))

    def _write_legs(self, traverse: Traverse) -> None:
        calls = traverse.calls
        number = np.arange(len(calls)) + 1
        x, y = in_crs_of_place(self._job, "START", self._frame, traverse.lon[1:], traverse.lat[1:])
        values = {
            "end_x": x,
            "end_y": y,
            "leg": number,
            "distance": calls.distance,
            "azimuth": np.where(calls.distance > 0, calls.azimuth, np.nan),
            "end_lon": traverse.lon[1:],
            "end_lat": traverse.lat[1:],
            "arc": np.where(calls.turn != 0, calls.length, np.nan),
            **self._book.as_given,
        }
        builder = self._map.builder(traverse.path, self._job.arguments.max_length)
        sizes = leg_vertex_counts(traverse, builder.max_length)
        batch = Batch(self._book.table.features if self._book.table else [], self._problems, None)
        for built in builder.generate(sizes, lambda rows: leg_lines(traverse, rows, sizes)):
            for rows, cause in built.faults:  # Such a leg keeps its numbers, since the next one starts from them.
                self._problems.add(cause, len(rows), number[rows])
            if self._book.table:
                self._legs.write_features(batch, built.rows, built.select(values), built.geometries)
            else:
                self._legs.write(built.select(values), built.geometries)
            self._job.advance(built.progress / len(calls))

    def _write_outline(self, output: Output, traverse: Traverse, numbers: dict[str, float]) -> None:
        builder = self._map.builder(traverse.path, self._job.arguments.max_length)
        size = leg_vertex_counts(traverse, builder.max_length).sum(keepdims=True)
        problems = self._job.problems_of(tr("Outline"), is_single=True)
        for built in builder.generate(size, lambda _: outline(traverse, builder.max_length, closed=self._closed)):
            for rows, cause in built.faults:
                problems.add(cause, len(rows), rows)
            output.write({name.lower(): np.array([value]) for name, value in numbers.items()}, built.geometries)

    def _area(self, traverse: Traverse) -> float:
        area, crosses_itself = enclosed_area(traverse)
        if math.isnan(area):
            self._job.log.warn(tr("There is no area, since {cause}.", cause=encloses_nothing()))
        elif crosses_itself:
            self._job.log.warn(tr("The traverse crosses itself, so its area is what all its loops cover."))
        return area


def _sentences(job: Job, traverse: Traverse, numbers: dict[str, float]) -> list[str]:
    units = job.arguments.units
    length = length_text(numbers["LENGTH"], units)
    summary = tr("Legs: {count}. The traverse is {length} long.", count=len(traverse.calls), length=length)
    if math.isnan(numbers["MISCLOSURE"]):
        place = with_hemispheres(traverse.lon[-1], traverse.lat[-1])
        return [summary, tr("It ends at {place}.", place=place)]
    sentences = [summary]
    if math.isnan(numbers["PRECISION"]):
        sentences.append(tr("It closes exactly."))
    else:
        azimuth = numbers["MISCLOSURE_AZIMUTH"]
        sentences.append(
            tr(
                "The misclosure is {misclosure} towards {azimuth}, or 1 in {precision}.",
                misclosure=length_text(numbers["MISCLOSURE"], units),
                azimuth="?" if math.isnan(azimuth) else azimuth_text(azimuth, units),
                precision=number_text(numbers["PRECISION"], 0),
            )
        )
        if job.arguments.option("ADJUST"):
            sentences.append(tr("The compass rule has spread it over the legs."))
    if not math.isnan(numbers["AREA"]):
        sentences.append(tr("The area is {area}.", area=area_text(numbers["AREA"], units)))
    return sentences


def _style_legs(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw a plat: lines that end in their stations, labelled as they were given."""
    station = {"color": "white", "size": "1.8", "outline_color": _BROWN, "outline_width": "0.4"}
    symbol = QgsLineSymbol.createSimple({"color": _BROWN, "width": "0.45", "capstyle": "round"})
    for placement in ("firstvertex", "lastvertex"):
        ends = QgsMarkerLineSymbolLayer.create({"placement": placement})
        ends.setSubSymbol(QgsMarkerSymbol.createSimple(station))
        symbol.appendSymbolLayer(ends)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    bearing, distance = (QgsExpression.quotedColumnRef(names[column]) for column in ("given_az", "given_dist"))
    label(layer, f"concat({bearing}, '\\n', {distance})", Placement.Line, gap=0.8)


def _style_outline(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    """Draw a faint band or tint, through which the legs show."""
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        symbol = QgsLineSymbol.createSimple({"color": "240,160,60,90", "width": "1.6", "joinstyle": "round"})
    else:
        symbol = QgsFillSymbol.createSimple({"color": "240,160,60,55", "outline_color": _BROWN, "outline_width": "0.2"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))

"""geodesy:splitlines"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsLineSymbol,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geodesy_plugin.calc import InputError, Method, Ruler
from ...geodesy_plugin.calc.algorithms.along import Spacing, Walk
from ...geodesy_plugin.calc.algorithms.densify import densify
from ...geodesy_plugin.calc.geometry import Geometries
from ...geodesy_plugin.calc.support import Floats, expand_in_blocks, scattered
from ..declaring import DRAWING, About, Column, Quantity, Tool, declare, tr, translatable
from ..geometry import OutputMap
from ..reading import EdgeTolerance, LineBatch, Source, values
from ..running import Job
from ..running.amounts import length_text
from ..support import INTEGER
from ..writing import Output
from ..writing.styles import BLUE, ORANGE

COLUMNS = (
    Column("part", translatable("Piece"), translatable("Its number within the feature, from 1."), type=INTEGER),
    Column(
        "from_dist",
        translatable("From distance"),
        translatable("From the start of the feature to that of the piece."),
        Quantity.LENGTH,
    ),
    Column(
        "to_dist",
        translatable("To distance"),
        translatable("From the start of the feature to the end of the piece."),
        Quantity.LENGTH,
    ),
    Column("length", translatable("Length"), translatable("Of the piece, in the distance units."), Quantity.LENGTH),
)

_PIECES_AT_ONCE = 20_000
_MAX_PIECES = 10_000_000


class SplitLines(Tool):
    about = About(
        "splitlines",
        translatable("Cut lines by true distance"),
        DRAWING,
        translatable(
            "split lines by maximum length, line substring, divide, trim, stretch, section, chainage, "
            "linear referencing, great circle, rhumb"
        ),
        translatable(
            "Cuts lines into pieces of a true length or into equal parts, or takes the stretch between two distances. "
            "The count runs on from one part of a feature to the next, and Z and M are interpolated."
        ),
        translatable("(0 0, 1 0) in pieces of 50 km gives three, of 50, 50 and 11.319 km."),
        COLUMNS,
    )

    def parameters(self) -> list[declare.Parameter]:
        cuts = [
            declare.distance("LENGTH", tr("Piece length"), tr("The last piece is what remains.")),
            declare.count(
                "PARTS", tr("Equal parts"), tr("Without a piece length, divides each line evenly."), 1, optional=True
            ),
            declare.distance("START_DISTANCE", tr("Start distance"), tr("What lies before it is left out.")),
            declare.distance("END_DISTANCE", tr("End distance"), tr("What lies beyond it is left out.")),
        ]
        return [
            declare.layer("INPUT", tr("Lines"), tr("In any CRS. Curves are followed to 1 mm."), declare.LINES),
            *map(declare.data_defined, cuts),
            declare.units(),
            declare.path_method(),
            declare.advanced(declare.max_length()),
            declare.edges(),
            declare.output_crs(),
            *declare.earth_model(),
            declare.output(tr("Pieces"), declare.LINES),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        source = Source(job, "INPUT")
        ellipsoid = given.ellipsoid(source.frame.ellipsoid)
        path, max_length = Ruler(ellipsoid, Method(given.option("METHOD"))).path, given.max_length
        cuts = _Cuts(job, source)
        output_map = OutputMap(job, source.frame)
        kind = source.dimensions.added_to(QgsWkbTypes.Type.MultiLineString)
        output = Output.extending(job, source, COLUMNS, kind, repeats=True, style=_alternating_colours)
        count, total = 0, 0.0

        for batch in source.lines(tolerance=EdgeTolerance(path=path)):
            walk = Walk(batch.as_geometries(ellipsoid), path)
            spacing = cuts.read(batch, walk)
            sizes = np.where(batch.usable, spacing.size - 1, 1)  # An unusable feature keeps one row.
            _check_count(output.rows + sizes.sum())
            for row, place in expand_in_blocks(sizes.astype(np.int64), _PIECES_AT_ONCE):
                pieces = batch.spread(row)
                usable = np.flatnonzero(pieces.usable)
                start, end = (spacing[row[usable]].along(place[usable] + step) for step in (0, 1))
                lines = walk.stretches(row[usable], start, end)
                stretches = Geometries.from_lines(ellipsoid, replace(lines, feature=usable[lines.feature]), len(row))
                results = scattered({"from_dist": start, "to_dist": end, "length": end - start}, usable, len(row))
                blocks = densify(stretches, output_map, max_length, path=path, source=batch.shapes)
                output.write_built(pieces, blocks, {"part": place + 1, **results})
                count, total = count + int(pieces.usable.sum()), total + results["length"][pieces.usable].sum()
        job.log.answer(
            tr("Pieces: {count}. Their total length is {length}.", count=count, length=length_text(total, given.units))
        )


class _Cuts:
    """Where the parameters cut each feature."""

    def __init__(self, job: Job, source: Source) -> None:
        self._metres = job.arguments.unit.metres
        self._start, self._end = (
            values.row_values(job, source, name, values.NUMBER, may_be_empty=True)
            for name in ("START_DISTANCE", "END_DISTANCE")
        )
        self._length, self._parts = (
            values.row_values(job, source, name, values.NUMBER) for name in ("LENGTH", "PARTS")
        )
        if self._length and self._parts:
            job.log.warn(job.arguments.overrides("LENGTH", "PARTS"))

    def read(self, batch: LineBatch, walk: Walk) -> Spacing:
        """The ends of each row's pieces. Rows without any are rejected."""
        start, end = self._distances(batch, self._start, 0), self._distances(batch, self._end, np.inf)
        batch.reject_each(walk.faults(start, end))
        end = np.minimum(end, walk.length)
        if self._length:
            step = self._distances(batch, self._length, np.nan)
            batch.reject(step <= 0, tr("the piece length is not greater than zero"))
            return Spacing.every(np.minimum(step, end), start, end, include_end=True)
        parts = self._parts(batch) if self._parts else np.ones(len(batch))
        batch.reject(
            (parts < 1) | (parts != np.floor(parts)), tr("the number of parts is not a whole number from 1 up")
        )
        return Spacing.in_parts(parts, start, end, include_end=True)

    def _distances(self, batch: LineBatch, read: values.Values | None, default: float) -> Floats:
        given = read(batch) if read else np.full(len(batch), np.nan)
        with np.errstate(over="ignore"):
            return np.where(np.isnan(given), default, given * self._metres)


def _check_count(count: float) -> None:
    if count > _MAX_PIECES:
        raise InputError(
            "There would be at least {count:,.0f} pieces, and the limit is {limit:,}. "
            "Choose longer pieces or fewer parts, and check the distance units.",
            count=min(count, 1e18),
            limit=_MAX_PIECES,
        )


def _alternating_colours(layer: QgsVectorLayer, names: dict[str, str]) -> None:
    symbol = QgsLineSymbol.createSimple({"color": ORANGE, "width": "0.7", "capstyle": "flat", "joinstyle": "round"})
    colour = QgsProperty.fromExpression(f"if({QgsExpression.quotedColumnRef(names['part'])} % 2, @value, '{BLUE}')")
    symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeColor, colour)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))

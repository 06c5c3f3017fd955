"""geodesy:importcoordinates"""

from __future__ import annotations

from itertools import islice
from pathlib import Path

import numpy as np
from qgis.core import QgsFeature, QgsProcessingParameterFile, QgsWkbTypes

from ...geodesy_plugin.calc.support import Floats
from ...geodesy_plugin.tables.column_types import converted
from ...geodesy_plugin.tables.coordinate_file import CoordinateFile
from ...geodesy_plugin.tables.delimited import LEGACY_ENCODING
from ...geodesy_plugin.tables.header import Wanted
from ...geodesy_plugin.tables.sheet import Row
from ..crs import Frame
from ..declaring import IMPORTING, About, Column, Tool, declare, tr, translatable
from ..reading import Batch, values
from ..running import Job
from ..support import LONG, REAL, TEXT, encode_points
from ..writing import Output

_TYPES = {int: LONG, float: REAL, str: TEXT}
_ROWS_AT_ONCE = 5000


class ImportCoordinates(Tool):
    about = About(
        "importcoordinates",
        translatable("Points from a coordinate file"),
        IMPORTING,
        translatable("csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import"),
        translatable(
            "Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, "
            "separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and "
            "unusable rows are named by their line."
        ),
        translatable("a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings."),
    )

    def parameters(self) -> list[declare.Parameter]:
        formats = f"{tr('Coordinate files')} (*.csv *.tsv *.txt *.xlsx *.ods);;{tr('All files')} (*)"
        column = tr("Otherwise it is found by its usual names, such as lon and lat, x and y, or easting and northing.")
        return [
            declare.described(
                QgsProcessingParameterFile("FILE", tr("Coordinate file"), fileFilter=formats),
                tr("CSV, TSV, TXT, XLSX or ODS, with a header row."),
            ),
            declare.text("X_FIELD", tr("x column"), column),
            declare.text("Y_FIELD", tr("y column"), column),
            declare.coordinate_crs(),
            declare.advanced(
                declare.text(
                    "SHEET", tr("Sheet"), tr("For a workbook. Otherwise the first one with coordinates is read.")
                )
            ),
            declare.advanced(
                declare.text(
                    "ENCODING", tr("Encoding"), tr("For text that is neither Unicode nor Windows-1252, such as cp1251.")
                )
            ),
            declare.output(tr("Points"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        frame, path = Frame(given.crs("CRS")), Path(given.text("FILE"))
        wanted = Wanted(given.text("X_FIELD"), given.text("Y_FIELD"), frame.crs.isGeographic())
        file = CoordinateFile(path, wanted, encoding=given.text("ENCODING"), sheet=given.text("SHEET"))
        _describe(job, file, wanted)
        columns = [Column(name, type=_TYPES[kind]) for _, name, kind in file.columns]
        output = Output(job, columns, geometry=QgsWkbTypes.Type.Point, crs=frame.crs, rows=file.row_count)

        tally, rows = job.tally(path.name), file.rows()
        while some := list(islice(rows, _ROWS_AT_ONCE)):
            batch = Batch([QgsFeature(row.number) for row in some], tally, None)
            cells = [
                batch.by_row([converted(row.cells[index], kind) for row in some]) for index, _, kind in file.columns
            ]
            output.write(cells, encode_points(_coordinates(batch, some, file, frame)))
            tally.any_usable |= bool(batch.usable.any())
            job.advance(output.rows / file.row_count)
        tally.require_usable()


def _coordinates(batch: Batch, rows: list[Row], file: CoordinateFile, frame: Frame) -> Floats:
    x, y = (
        values.read_numbers(batch, [row.cells[column] for row in rows], file.titles[column], parse)
        for column, parse in zip((file.x, file.y), values.coordinate_parsers(frame))
    )
    values.located(batch, frame, x, y)
    return np.where(batch.usable[:, None], np.column_stack([x, y]), np.nan)


def _describe(job: Job, file: CoordinateFile, wanted: Wanted) -> None:
    header, sheet = file.header, file.header.sheet.name
    if file.encoding:
        separator = {",": tr("comma"), ";": tr("semicolon"), "\t": tr("tab"), " ": tr("space")}.get(sheet, sheet)
        job.log.inform(tr("Encoding: {encoding}. Separator: {separator}.", encoding=file.encoding, separator=separator))
    else:
        job.log.inform(tr("Sheet: {sheet}.", sheet=sheet))
    x, y = file.titles[file.x], file.titles[file.y]
    job.log.inform(tr("Header in line {line}. x from '{x}', y from '{y}'.", line=header.row.number, x=x, y=y))
    if file.encoding == LEGACY_ENCODING and not job.arguments.is_set("ENCODING"):
        job.log.warn(
            tr("The file is not Unicode, so Windows-1252 was assumed. If letters look wrong, name its encoding.")
        )
    if file.other_sheets:
        job.log.warn(
            tr("These sheets have coordinates too, and were not read: {sheets}.", sheets=", ".join(file.other_sheets))
        )
    if file.unapplied_formats:
        job.log.warn(
            tr(
                "These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of "
                "day, or be read as days. To keep them as they are shown, save the sheet as CSV.",
                formats=", ".join(file.unapplied_formats),
            )
        )
    if file.has_doubtful_coordinates and not wanted.in_degrees:
        job.log.warn(
            tr("Coordinates like 1.500 were read with a decimal point, but it may separate thousands in this file.")
        )
    if header.names_angles and not wanted.in_degrees:
        job.log.warn(tr("'{x}' sounds like degrees, but the CRS is projected. Check the CRS.", x=x))

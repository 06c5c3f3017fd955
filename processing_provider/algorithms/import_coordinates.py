"""geodesy:importcoordinates"""

from __future__ import annotations

import csv
import re
from contextlib import closing
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterFile, QgsUnitTypes, QgsWkbTypes

from ...geodesy_plugin.calc.support import Floats, advance, stage, wrap_longitude
from ...geodesy_plugin.coordinate_files import FIXED_WIDTH, CoordinateFile, ImportOptions, Order, Remark, Rows, Zone
from ..crs import Frame
from ..declaring import IMPORTING, About, Column, Tool, declare, tr, translatable
from ..reading import Batch, values
from ..running import Job
from ..running.problems import ProblemCounts
from ..support import LONG, REAL, TEXT, encode_points
from ..writing import Output

_TYPES = {int: LONG, float: REAL, str: TEXT}
_FIRST_PASS = 0.25  # its share of the time


class ImportCoordinates(Tool):
    about = About(
        "importcoordinates",
        translatable("Points from a coordinate file"),
        IMPORTING,
        translatable(
            "csv, excel, xlsx, ods, spreadsheet, text, xy, latitude, longitude, dms, import, mgrs, usng, utm, "
            "maidenhead, locator"
        ),
        translatable(
            "Makes one point for each row of a text file or workbook, and keeps every column. It finds the encoding, "
            "separator, header and coordinate columns, and names them in the log. Ids such as 007 stay text, and "
            "unusable rows are named by their line. MGRS, UTM and Maidenhead are read too, in any mixture of zones."
        ),
        translatable("a file with the header Name;Lat;Long and the row Paris;48°51'N;2,35 needs no settings."),
    )

    def parameters(self) -> list[declare.Parameter]:
        formats = f"{tr('Coordinate files')} (*.csv *.tsv *.txt *.dat *.tab *.xlsx *.ods);;{tr('All files')} (*)"
        column = tr(
            "Its title, or its number from 1. Otherwise it is found by its cells and its usual names, such as lon and "
            "lat, x and y, or easting and northing. The x column alone can name a column that holds both coordinates, "
            "or grid references."
        )
        orders = [tr("Automatic"), tr("Latitude or y first"), tr("Longitude or x first")]
        order = declare.choice(
            "ORDER", tr("Order within one cell"), tr("For two bare numbers, such as 40.64, -73.78."), orders
        )
        null_values = declare.text(
            "NULL_VALUES",
            tr("Words for an empty cell"),
            tr("Separated by commas, such as NA, -9999. They count in every column, in just this spelling."),
        )
        return [
            declare.described(
                QgsProcessingParameterFile("FILE", tr("Coordinate file"), fileFilter=formats),
                tr("Text with separators or fixed widths, XLSX or ODS."),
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
            declare.advanced(declare.added(order)),
            declare.advanced(declare.added(null_values)),
            declare.output(tr("Points"), declare.POINTS),
        ]

    def execute(self, job: Job) -> None:
        given = job.arguments
        frame = Frame(given.crs("CRS"))
        path = Path(given.text("FILE"))
        options = _options(job, frame)
        with stage(0, _FIRST_PASS):
            file = CoordinateFile(path, options, encoding=given.text("ENCODING"), sheet=given.text("SHEET"))
        with closing(file), stage(_FIRST_PASS, 1):
            _import(job, file, frame, path)


def _import(job: Job, file: CoordinateFile, frame: Frame, path: Path) -> None:
    _describe(job, file)
    columns = [Column(name, type=_TYPES[kind], number=at) for at, (name, kind) in enumerate(file.fields)]
    output = Output(job, columns, geometry=QgsWkbTypes.Type.Point, crs=frame.crs, rows=file.row_count, name=path.stem)

    problems = job.problems_of(path.name)
    for rows in file.rows():
        cells = {at: np.array(each, dtype=object) for at, each in enumerate(rows.values)}
        output.write(cells, encode_points(_coordinates(rows, problems, frame)))
        advance(output.rows / file.row_count)
    for remark in file.remarks:
        job.log.remark(remark)
    problems.require_usable()


def _options(job: Job, frame: Frame) -> ImportOptions:
    given, crs = job.arguments, frame.crs
    authority, _, code = crs.authid().partition(":")
    return ImportOptions(
        given.text("X_FIELD"),
        given.text("Y_FIELD"),
        Order(given.option("ORDER")),
        null_values=_split_list(given.text("NULL_VALUES")),
        is_geographic=crs.isGeographic(),
        in_degrees=frame.degrees_per_unit == 1,
        metres_per_unit=QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters),
        zone=_zone(crs),
        epsg=int(code) if authority == "EPSG" else 4326 if code == "CRS84" else None,
        ellipsoid=frame.ellipsoid,
    )


def _split_list(text: str) -> frozenset[str]:
    """The words between commas. One that holds a comma itself stands in quotes."""
    rows = csv.reader(text.splitlines(), skipinitialspace=True)
    return frozenset(word.strip() for row in rows for word in row) - {""}


def _zone(crs: QgsCoordinateReferenceSystem) -> Zone | None:
    definition = crs.toProj()
    utm = re.search(r"\+proj=utm \+zone=(\d+)", definition)
    number = utm or re.search(r"\bzone (\d\d?)(?!\d)", crs.description(), re.IGNORECASE)
    return Zone(int(number[1]), is_utm=bool(utm), is_south="+south" in definition) if number else None


def _coordinates(rows: Rows, problems: ProblemCounts, frame: Frame) -> Floats:
    x, y, findings, is_lon_lat = rows.positions
    batch = Batch([], problems, None, np.arange(len(x)))
    batch.ids = np.array(rows.lines)
    for some, cause, still_used in findings:
        if still_used:
            batch.report(np.array(some), _cause(cause), still_used=True)
        else:
            batch.reject(np.array(some), _cause(cause))
    if is_lon_lat.any():
        lon = wrap_longitude(x[is_lon_lat] - frame.meridian)
        x[is_lon_lat], y[is_lon_lat] = frame.from_lonlat(lon, y[is_lon_lat])
        batch.reject(is_lon_lat & np.isnan(x), tr("the reference lies outside the map of the CRS"))
    values.located(batch, frame, x, y)
    problems.any_usable |= bool(batch.usable.any())
    return np.where(batch.usable[:, None], np.column_stack([x, y]), np.nan)


def _describe(job: Job, file: CoordinateFile) -> None:
    if file.encoding:
        names = {
            ",": tr("comma"),
            ";": tr("semicolon"),
            "\t": tr("tab"),
            " ": tr("space"),
            FIXED_WIDTH: tr("fixed widths"),
        }
        separator = names.get(file.sheet, file.sheet)
        job.log.inform(tr("Encoding: {encoding}. Separator: {separator}.", encoding=file.encoding, separator=separator))
    else:
        job.log.inform(tr("Sheet: {sheet}.", sheet=file.sheet))
    job.log.remark(file.summary)


def _cause(remark: Remark) -> str:
    """A cause as a part of a sentence, though a malformed reference is told its fault in a whole one."""
    return tr(remark.template, **remark.values).removesuffix(".")

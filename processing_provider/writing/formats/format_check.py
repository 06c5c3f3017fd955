"""Whether a result fits its format. What cannot fit stops the run, and what is left out is said."""

from __future__ import annotations

import re
import struct
import zipfile
from math import isnan
from pathlib import Path
from typing import Any

from qgis.core import QgsFields

from ....geodesy_plugin.translation import tr
from ...running.log import Log
from ...storage.formats import CSV, ODS, Format
from ...support.compat import TEXT, has_type
from ..sink import SinkRows
from .csv_text import quote_numeric_names
from .encoding import UTF8

_SHORTEST_SHAPE = 21  # bytes of WKB, for a point
_STARTS = ("=", "+", "-", "@", "\t", "\r")
_HARMLESS = re.compile(r"[-+]?[\d.,]*([eE][-+]?\d+)?")  # a number, or a sign alone
_ODS_FORMULA = re.compile(rb'<table:table-cell table:formula="([^"]*)"\s*/>')
_ODS_TEXT = rb'<table:table-cell office:value-type="string"><text:p>\1</text:p></table:table-cell>'


class FormatCheck:
    def __init__(self, file_format: Format, fields: QgsFields, has_geometry: bool, encoding: str, log: Log) -> None:
        self._format, self._encoding, self._log = file_format, encoding, log
        self._has_geometry = has_geometry
        self._names = fields.names()
        self._texts = [index for index, field in enumerate(fields) if has_type(field, TEXT)]
        self._formulas = _count_formulas(self._names) if file_format is CSV else 0
        self.rows_left_out = 0
        for name in self._names:
            self._check_text(name, name)

    def announce(self) -> None:
        """Say before the work what the format will leave out."""
        file_format, log, name = self._format, self._log, self._format.name
        if not file_format.holds_fields and self._names:
            log.warn(tr("{format} holds no fields, so only the geometries are written.", format=name))
        if not file_format.holds_geometry and self._has_geometry:
            log.inform(tr("{format} holds no geometry, so only the fields are written.", format=name))
        if not file_format.holds_null:
            log.warn(tr("{format} has no NULL, so a missing number is read back as 0.", format=name))

    def check_columns(self, columns: list[Any]) -> None:
        if self._format is CSV:
            self._formulas += sum(_count_formulas(columns[index].tolist()) for index in self._texts)

    def fitting(self, rows: SinkRows) -> SinkRows:
        """The rows that the format takes."""
        for index in self._texts:
            if self._format is CSV:
                self._formulas += _count_formulas([text for text in rows.column(index) if isinstance(text, str)])
            elif self._format.text_bytes:
                for text in rows.column(index):
                    self._check_text(text, self._names[index])
        if not (self._format.needs_geometry and self._has_geometry):
            return rows
        has_shape = list(map(_has_shape, rows.geometries))
        self.rows_left_out += has_shape.count(False)
        return (rows if self._format.holds_fields else SinkRows({}, None, rows.geometries)).chosen(has_shape)

    def mend(self, file: Path) -> None:
        """Correct what GDAL wrote, once the file is closed."""
        if self._format is CSV:
            quote_numeric_names(file)
        elif self._format is ODS and (cells := _turn_formulas_into_text(file)):
            message = tr(
                "Text cells that begin with 'of:=': {count}. They are stored as text, but QGIS calculates them when it "
                "reads an ODS file. XLSX shows them as they are.",
                count=cells,
            )
            self._log.warn(message)

    def report(self) -> None:
        """Say after the work what was left out."""
        if self.rows_left_out:
            message = tr(
                "Rows without geometry that were left out, because {format} cannot hold them: {count}. "
                "A GeoPackage keeps them.",
                count=self.rows_left_out,
                format=self._format.name,
            )
            self._log.warn(message)
        if self._formulas:
            message = tr(
                "Text cells that begin with a sign such as = or @: {count}. A spreadsheet would run them as formulas. "
                "They are written as they are. For a spreadsheet, write to XLSX or ODS.",
                count=self._formulas,
            )
            self._log.warn(message)

    def _check_text(self, text: Any, field: str) -> None:
        """Refuse text that GDAL would cut short, or write as question marks."""
        limit = self._format.text_bytes
        if not (limit and isinstance(text, str)):
            return
        try:
            size = len(text.encode(self._encoding))
        except UnicodeEncodeError as error:
            reason = tr(
                "the encoding {encoding} has no '{letter}', which is in '{field}'; choose {other}",
                encoding=self._encoding,
                letter=text[error.start],
                field=field,
                other=UTF8,
            )
            raise OSError(reason) from None
        if size > limit:
            raise OSError(tr("text in '{field}' is longer than the format's {limit} bytes", field=field, limit=limit))


def _has_shape(wkb: bytes) -> bool:
    """Whether WKB is not empty. An empty point has NaN for coordinates, and other shapes nothing after the header."""
    if len(wkb) < _SHORTEST_SHAPE:
        return False
    kind, x = struct.unpack_from("<Id", wkb, 1)
    return (kind & 0xFFFF) % 1000 != 1 or not isnan(x)


def _count_formulas(cells: list[object]) -> int:
    """Count the cells that a spreadsheet would run. Ids are much repeated, so each text is looked at once."""
    risky = {
        text
        for text in set(cells)
        if isinstance(text, str) and text.startswith(_STARTS) and not _HARMLESS.fullmatch(text)
    }
    return sum(map(risky.__contains__, cells)) if risky else 0


def _turn_formulas_into_text(path: Path) -> int:
    """Turn back into text, and count, the cells that GDAL wrote to an ODS file as formulas for beginning with of:=."""
    copy = path.with_name(f"{path.name}.text")
    with zipfile.ZipFile(path) as book:
        content, formulas = _ODS_FORMULA.subn(_ODS_TEXT, book.read("content.xml"))
        if not formulas:
            return 0
        with zipfile.ZipFile(copy, "w") as repaired:
            for member in book.infolist():
                data = content if member.filename == "content.xml" else book.read(member)
                repaired.writestr(member.filename, data, member.compress_type)
    copy.replace(path)
    return formulas

"""The legs in a table, whose cells are judged as those of a coordinate file are."""

from __future__ import annotations

import re
from itertools import groupby
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature

from ....geodesy_plugin.calc import InputError, may_be_thousands
from ....geodesy_plugin.calc.text.numbers import read_number
from ....geodesy_plugin.coordinate_files.cells import are_units
from ....geodesy_plugin.coordinate_files.column_types import ColumnType
from ....geodesy_plugin.coordinate_files.titles import words
from ....geodesy_plugin.coordinate_files.workbook import unapplied_formats
from ....geodesy_plugin.notation.legs import LegText, unit_sizes
from ...declaring import tr
from ...reading import Source, values
from ...running import Job
from ...running.units import FOOT
from ...storage.data_source import DataSource
from ...support.compat import as_text, is_null

_DEGREES_IN = {"deg": 1, "degrees": 1, "gon": 0.9, "gons": 0.9, "mil": 0.05625, "mils": 0.05625}
_NO_RUN_HAS = ("rad", "radians", "dms", "mmss", "ddmmss", "dddmmss")
_TOTAL = re.compile(r"(?:total[es]?|sum(?:me|a)?|somme|gesamt):?", re.IGNORECASE)
_OTHER_MEANING = ("ch", "rd")  # a chord, and a road


class LegTable:
    """The rows of INPUT in the legs' order: their `features`, their `cells` to read, and their `labels` to show."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self.source = source = Source(job, "INPUT")
        fields = [values.required_field(job, source, name) for name in ("AZIMUTH_FIELD", "DISTANCE_FIELD")]
        if (radius := source.field_index("RADIUS_FIELD")) is not None:
            fields.append(radius)
        features = [feature for batch in source.rows() for feature in batch.features if not self._is_blank(feature)]
        units = [_text(features[0].attribute(field)) if features else "" for field in fields]
        if is_of_units := are_units(units):
            job.log.inform(tr("The first row holds units, and was skipped."))
        if features and any(_TOTAL.fullmatch(_text(value)) for value in features[-1].attributes()):
            job.log.warn(tr("The last row looks like a row of totals, but was read as a leg like any other."))
        self.features = _in_order(source, features[is_of_units:])

        columns: list[list[str]] = []
        labels = []
        for field, unit in zip(fields, units):
            name, stored = source.fields.at(field).name(), [feature.attribute(field) for feature in self.features]
            cells = list(map(_text, stored))
            if all(isinstance(value, str) or is_null(value) for value in stored):
                cells = _with_one_mark(name, cells)
            if any(read_number(cell) is not None for cell in cells):
                self._check_unit(name, unit * is_of_units, is_azimuth=not columns)
            columns.append(cells)
            labels.append(list(map(_label, stored)))
        self.cells, self.labels = ([LegText(*row) for row in zip(*each)] for each in (columns, labels))
        self._check_formats()

    def _is_blank(self, feature: QgsFeature) -> bool:
        cells = zip(self.source.fields, feature.attributes())
        return not any(_text(value) and not self.source.has_key(field.name()) for field, value in cells)

    def _check_unit(self, title: str, unit: str, *, is_azimuth: bool) -> None:
        """Warn where a column's title, or the unit below it, is not the unit in which its numbers are read."""
        given = self._job.arguments
        for word in (*words(title)[-1:], *words(unit)):
            if is_azimuth:
                own = given.units.azimuth.degrees
                is_at_odds = word in _NO_RUN_HAS or abs(_DEGREES_IN.get(word, own) / own - 1) > 0.01
            else:
                metres, feet = unit_sizes(word)
                size = metres or (feet or 0) * FOOT.metres
                is_at_odds = bool(size) and word not in _OTHER_MEANING and abs(size / given.unit.metres - 1) > 0.01
            if is_at_odds:
                doubt = tr(
                    "'{name}' says '{unit}', but its numbers were read in another unit. Check {parameter}.",
                    name=title,
                    unit=word,
                    parameter=given.label("AZIMUTH_UNITS" if is_azimuth else "UNITS"),
                )
                self._job.log.warn_once(title, doubt)

    def _check_formats(self) -> None:
        """Warn of a workbook's angles in a format for hours, which GDAL reads as days."""
        stored = self._job.arguments.ask_layer("INPUT", lambda layer: (layer.providerType(), layer.source()))
        path = Path(DataSource.of_source(*stored).file if stored else "")
        if path.suffix.lower() not in (".xlsx", ".xlsm") or not path.is_file():
            return
        if formats := [code for code in unapplied_formats(path) if "[h" in code.lower()]:
            doubt = tr(
                "These cell formats are not applied: {formats}. Such cells may lose their leading zeros or time of "
                "day, or be read as days. To keep them as they are shown, save the sheet as CSV.",
                formats=", ".join(formats),
            )
            self._job.log.warn(doubt)


def _with_one_mark(name: str, cells: list[str]) -> list[str]:
    """The cells with numbers such as 1,500 spelt as the rest of their column shows them to be meant."""
    column = ColumnType()
    column.see([cell for cell in cells if read_number(cell) is not None])
    doubtful = {cell for cell in cells if may_be_thousands(cell.replace(".", ","))}
    if column.thousands_mark:
        return [cell.replace(column.thousands_mark, "") if cell in doubtful else cell for cell in cells]
    if column.decimal_mark != ",":
        return cells
    if odd := next((cell for cell in cells if cell in doubtful and "." in cell), None):
        raise InputError(
            "'{name}' has decimal commas, so '{text}' can be read in two ways. Write {thousands} or {decimals}.",
            name=name,
            text=odd,
            thousands=odd.replace(".", ""),
            decimals=odd.replace(".", ","),
        )
    return [cell.replace(",", ".") if cell in doubtful else cell for cell in cells]


def _in_order(source: Source, features: list[QgsFeature]) -> list[QgsFeature]:
    """The features by ORDER_FIELD: by number, or else by text in which L2 comes before L10."""
    field = source.field_index("ORDER_FIELD")
    if field is None:
        return features
    texts = [_text(feature.attribute(field)) for feature in features]
    name = source.fields.at(field).name()
    if "" in texts:
        raise InputError(
            "'{field}' is empty in the feature with id {id}.", field=name, id=features[texts.index("")].id()
        )
    keys: list[Any] = list(map(read_number, texts))
    if None in keys:
        keys = [[int(part) if odd % 2 else part for odd, part in enumerate(re.split(r"(\d+)", text))] for text in texts]
    order = sorted(range(len(features)), key=keys.__getitem__)
    for _, (first, *same) in groupby(order, keys.__getitem__):
        if same:
            raise InputError(
                "The features with ids {one} and {other} both have {value} in '{field}', so their order is in doubt.",
                one=features[first].id(),
                other=features[same[0]].id(),
                value=texts[first],
                field=name,
            )
    return [features[row] for row in order]


def _text(value: Any) -> str:
    return "" if is_null(value) else as_text(value).strip()


def _label(value: Any) -> str:
    """A cell as text, without the last digits of a number that was calculated."""
    return f"{value:.4f}".rstrip("0").rstrip(".") if isinstance(value, float) else _text(value)

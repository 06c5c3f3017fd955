"""The fields of an output, and its rows as QGIS wants them."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsFeature, QgsField, QgsFields

from ..declaring.columns import Column
from ..reading.source import Source
from ..storage.formats import GEOPACKAGE, Format
from ..support.compat import BOOLEAN, INTEGER, LONG, MAP, TEXT, as_text, has_type, is_null
from .sink import SinkRows

_GDAL_WITH_ALIASES = 3_07_00_00
_WITH_COMMENTS = ("PostgreSQL",)


class Schema:
    """The fields of `keep`, if that is given, and then the tool's `columns`, named as the format allows."""

    def __init__(self, file_format: Format, columns: Sequence[Column], keep: Source | None) -> None:
        self._format = file_format
        kept = list(keep.fields) if keep else []
        given = [*kept, *(column.field() for column in columns)]
        # Few formats hold nested values, and none does in QGIS 3.22, so they become JSON text.
        self._nested = [index for index, field in enumerate(given) if has_type(field, MAP)]
        wanted = [QgsField(field.name(), TEXT) if has_type(field, MAP) else QgsField(field) for field in given]
        file_format.check_columns(len(wanted))

        # Any other field called fid would be taken for the GeoPackage's key, and lose its values or its rows.
        own_key = "fid" if keep and keep.has_key("fid") else None
        self.fields = QgsFields()
        for field, name in zip(wanted, file_format.unique_names((each.name() for each in wanted), allowed=own_key)):
            field.setName(name)
            self.fields.append(field)
        self.has_nested_values = bool(self._nested)
        self._own_fields = wanted[len(kept) :]
        self.names = [(column, field.name()) for column, field in zip(columns, self._own_fields)]

    @property
    def renamed(self) -> list[tuple[Column, str]]:
        """The tool's answers whose name was taken, each with the name that it got instead."""
        usual = self._format.unique_names
        return [(column, name) for column, name in self.names if column.label and [name] != usual([column.name])]

    def stored_fields(self, headings: Mapping[str, str]) -> QgsFields:
        """The fields for a sink, without the aliases and comments that it cannot store and would warn of."""
        stores_headings = self._format is GEOPACKAGE and int(gdal.VersionInfo()) >= _GDAL_WITH_ALIASES
        stored = QgsFields()
        for field in map(QgsField, self.fields if self._format.holds_fields else ()):
            field.setAlias(headings.get(field.name(), "") if stores_headings else "")
            if not stores_headings and self._format.name not in _WITH_COMMENTS:
                field.setComment("")
            stored.append(field)
        return stored

    def rows(self, columns: Sequence[Any], kept: Sequence[QgsFeature] | None, geometries: Sequence[bytes]) -> SinkRows:
        first = len(self.fields) - len(self._own_fields)
        values = dict(enumerate(map(_python_values, self._own_fields, columns), first))
        rows = SinkRows(values, kept, geometries)
        values.update({index: list(map(_as_json, rows.column(index))) for index in self._nested})
        return rows


def _python_values(field: QgsField, values: Any) -> list[Any]:
    """A column as Python's own values, since a memory layer rejects numpy's scalars."""
    if values.dtype.kind != "f":
        return list(values.tolist())
    kind = bool if has_type(field, BOOLEAN) else np.int64 if has_type(field, INTEGER, LONG) else float
    finite = np.isfinite(values)
    if finite.all():
        return list(values.astype(kind).tolist())
    objects = np.where(finite, values, 0).astype(kind).astype(object)
    objects[~finite] = None
    return list(objects.tolist())


def _as_json(value: Any) -> str | None:
    if is_null(value):
        return None
    return json.dumps(value, ensure_ascii=False, default=lambda inner: None if is_null(inner) else as_text(inner))

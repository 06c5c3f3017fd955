"""A result's headings, formats and style, wherever it is seen: loaded, stored beside a GeoPackage, or replaced.

A layer remembers what it was given. When its result is replaced, whatever differs from that is the user's, and stays.
"""

from __future__ import annotations

import hashlib
import json
import re
from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...reading.source import Source
from ...running.job import Job
from ..schema import Schema
from .field_formats import FieldFormat, kept_formats, show_fields, told_apart, widen_columns
from .labels import renew_units

# Takes the layer, and for each of the tool's columns the name that it got there.
Style = Callable[[QgsVectorLayer, dict[str, str]], None]

_GIVEN = "geodesy_toolbox/given"
_Part = QgsMapLayer.StyleCategory
_TABLE = _Part.Fields | _Part.Forms | _Part.AttributeTable | _Part.CustomProperties
_DRAWING = _Part.Symbology | _Part.Labeling


@dataclass(frozen=True)
class Presentation:
    field_formats: dict[str, FieldFormat]
    names: dict[str, str]
    style: Style | None

    @classmethod
    def of(cls, job: Job, schema: Schema, keep: Source | None, style: Style | None) -> Presentation:
        field_formats = kept_formats(job, keep) if keep else []
        field_formats += [FieldFormat.of_column(column, job.arguments.units) for column, _ in schema.names]
        names = {column.name: name for column, name in schema.names if column.number is None}
        return cls(dict(zip(schema.fields.names(), told_apart(field_formats))), names, style)

    def show_fields(self, layer: QgsVectorLayer) -> None:
        show_fields(layer, self.field_formats)

    def show(self, layer: QgsVectorLayer) -> None:
        self._show(layer, self.field_formats, with_style=True)

    def renew(self, layer: QgsVectorLayer) -> None:
        """Update a layer that showed the previous result."""
        given = json.loads(layer.customProperty(_GIVEN) or "{}")
        aliases = given.get("aliases", {})
        field_formats = self.field_formats
        outdated = {
            name: field_formats.get(name, FieldFormat())
            for name, alias in ((field.name(), field.alias()) for field in layer.fields())
            if alias == aliases.get(name, "") != field_formats.get(name, FieldFormat()).alias
        }
        # QGIS drops a style when the kind of geometry changes.
        is_ours = given.get("style") == fingerprint(layer) or given.get("kind", _kind(layer)) != _kind(layer)
        self._show(layer, outdated, with_style=is_ours)
        renew_units(layer)

    @property
    def headings(self) -> dict[str, str]:
        return {name: field_format.alias for name, field_format in self.field_formats.items() if field_format.alias}

    @property
    def is_empty(self) -> bool:
        return not self.style and not any(map(any, self.field_formats.values()))

    def as_qml(self, layer: QgsVectorLayer) -> str:
        self.show(layer)
        return qml_of(layer, _TABLE | _DRAWING if self.style else _TABLE)

    def _show(self, layer: QgsVectorLayer, field_formats: dict[str, FieldFormat], *, with_style: bool) -> None:
        show_fields(layer, field_formats)
        widen_columns(layer)
        # A format may have no geometry, or no fields to draw by.
        can_be_styled = layer.isSpatial() and all(layer.fields().lookupField(name) >= 0 for name in self.names.values())
        if with_style and can_be_styled and self.style:
            layer.setLabelsEnabled(False)
            self.style(layer, self.names)
            layer.emitStyleChanged()
            layer.triggerRepaint()
        given = {"aliases": self.headings, "kind": _kind(layer), "style": with_style and fingerprint(layer)}
        layer.setCustomProperty(_GIVEN, json.dumps(given))


def qml_of(layer: QgsMapLayer, parts: QgsMapLayer.StyleCategories) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), QgsMapLayer.StyleCategories(parts))
    return str(document.toString())


def fingerprint(layer: QgsMapLayer) -> str:
    """A hash of a layer's style. Qt writes attributes in an order that changes from one start to the next."""
    settings = sorted(re.findall(r'\w+="[^"]*"', qml_of(layer, _DRAWING)))
    return hashlib.sha256("".join(settings).encode()).hexdigest()


def _kind(layer: QgsVectorLayer) -> int:
    return int(layer.geometryType())
